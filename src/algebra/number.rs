//! Exact numbers of any size.

use std::fmt;

use dashu_base::{Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::run::{Error, Result};

/// A rational number in lowest terms. An element of GF(p) is the integer from 0 to p - 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Number {
    pub(crate) numerator: IBig,
    pub(crate) denominator: UBig,
}

impl Number {
    pub(crate) fn integer(numerator: impl Into<IBig>) -> Self {
        Self { numerator: numerator.into(), denominator: UBig::ONE }
    }

    /// The fraction in lowest terms. The denominator is not zero.
    pub(crate) fn fraction(numerator: IBig, denominator: UBig) -> Self {
        if denominator.is_one() {
            return Self { numerator, denominator };
        }
        let common = (&numerator).gcd(&denominator);
        Self { numerator: numerator / &common, denominator: denominator / common }
    }

    /// A fraction from its sign and the little-endian bytes of its two magnitudes.
    pub fn from_le_bytes(negative: bool, numerator: &[u8], denominator: &[u8]) -> Result<Self> {
        let denominator = UBig::from_le_bytes(denominator);
        if denominator.is_zero() {
            return Err(Error::invalid("a denominator is zero"));
        }
        let sign = if negative { Sign::Negative } else { Sign::Positive };
        Ok(Self::fraction(IBig::from_parts(sign, UBig::from_le_bytes(numerator)), denominator))
    }

    /// The magnitude of the numerator, as little-endian bytes.
    pub fn numerator_le_bytes(&self) -> Vec<u8> {
        (&self.numerator).unsigned_abs().to_le_bytes().into()
    }

    /// The denominator, as little-endian bytes.
    pub fn denominator_le_bytes(&self) -> Vec<u8> {
        self.denominator.to_le_bytes().into()
    }

    /// Whether the number is below zero.
    pub fn is_negative(&self) -> bool {
        self.numerator.sign() == Sign::Negative
    }

    /// Whether the number is zero.
    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// The number, if it is an integer that fits.
    pub fn to_i64(&self) -> Option<i64> {
        i64::try_from(&self.numerator).ok().filter(|_| self.denominator.is_one())
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        Self::fraction(
            &self.numerator * &other.denominator + &other.numerator * &self.denominator,
            &self.denominator * &other.denominator,
        )
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        Self::fraction(&self.numerator * &other.numerator, &self.denominator * &other.denominator)
    }

    pub(crate) fn negated(&self) -> Self {
        Self { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }

    /// The inverse of a nonzero number.
    pub(crate) fn inverse(&self) -> Self {
        let numerator = IBig::from_parts(self.numerator.sign(), self.denominator.clone());
        Self { numerator, denominator: (&self.numerator).unsigned_abs() }
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self::integer(value)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.numerator)?;
        if self.denominator.is_one() { Ok(()) } else { write!(f, "/{}", self.denominator) }
    }
}
