//! The finite fields that the engine computes in.
//!
//! The field is a value and not a type, so the engine is compiled once. The loops that matter ask
//! for its kind once per row.

mod galois;
mod logarithms;
mod long;
mod recorder;
mod short;
mod values;

use std::sync::Arc;

use dashu_base::UnsignedAbs;
use rand::Rng;

pub(crate) use self::galois::Galois;
pub(crate) use self::long::{LongPrime, is_prime};
pub(crate) use self::recorder::{Recorder, Recording, Step};
pub(crate) use self::short::ShortPrime;
pub(crate) use self::values::{Slice, Values, Word, remove_places};
use super::Number;

/// An element is a `u64`, with 0 and 1 standing for themselves.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Short(ShortPrime),
    Long(LongPrime),
    Galois(Arc<Galois>),
    Recorded(Arc<Recorder>),
}

impl Field {
    /// GF(p), for a prime below 2^63.
    pub fn of_prime(prime: u64) -> Self {
        match prime {
            ..ShortPrime::LIMIT => Self::Short(ShortPrime::new(prime as u32)),
            _ => Self::Long(LongPrime::new(prime)),
        }
    }

    /// This prime field with a root of the monic, irreducible `modulus`, and that root. `None` if
    /// the elements would not fit a word.
    pub fn with_root(&self, modulus: &[u64]) -> Option<(Self, u64)> {
        match (self, modulus) {
            (_, &[constant, _]) => Some((self.clone(), self.neg(constant))),
            (&Self::Short(prime), _) if Galois::fits(prime, modulus.len() - 1) => {
                let field = Arc::new(Galois::new(prime, modulus.to_vec()));
                Some((Self::Galois(field.clone()), field.generator()))
            }
            _ => None,
        }
    }

    /// The smallest field over this prime field with 2^`bits` elements or more, for `bits` ≤ 31.
    pub fn with_bits(&self, bits: u32, rng: &mut impl Rng) -> Self {
        loop {
            let lower = (0..self.trials_for(bits)).map(|_| self.random(rng));
            let modulus = Vec::from_iter(lower.chain([1]));
            if self.is_irreducible(&modulus) {
                return self.with_root(&modulus).expect("31 bits and the spare ones fit").0;
            }
        }
    }

    /// The number of elements.
    pub fn size(&self) -> u64 {
        match self {
            Self::Short(field) => field.size().into(),
            Self::Long(field) => field.size(),
            Self::Galois(field) => field.size(),
            Self::Recorded(recorder) => recorder.field.size(),
        }
    }

    pub fn characteristic(&self) -> u64 {
        match self {
            Self::Galois(field) => field.prime().size().into(),
            Self::Recorded(recorder) => recorder.field.characteristic(),
            _ => self.size(),
        }
    }

    /// How many random vectors must fall into a proper subspace for the chance to be below
    /// 2^-`bits`.
    pub fn trials_for(&self, bits: u32) -> usize {
        (f64::from(bits) / (self.size() as f64).log2()).ceil() as usize
    }

    #[inline(always)]
    pub fn random(&self, rng: &mut impl Rng) -> u64 {
        match self {
            Self::Short(field) => rng.random_range(0..field.size()).into(),
            _ => self.random_long(rng),
        }
    }

    fn random_long(&self, rng: &mut impl Rng) -> u64 {
        match self {
            Self::Short(_) | Self::Long(_) => rng.random_range(0..self.size()),
            Self::Galois(field) => field.random(rng),
            Self::Recorded(recorder) => {
                recorder.given(Step::Random, recorder.field.random(rng).max(1))
            }
        }
    }

    /// The image of a number, unless the characteristic divides its denominator.
    pub fn embed(&self, number: &Number) -> Option<u64> {
        if let Self::Recorded(recorder) = self {
            return recorder.constant(number);
        }
        let prime = self.characteristic();
        let magnitude = (&number.numerator).unsigned_abs() % prime;
        let numerator = if number.is_negative() { self.neg(magnitude) } else { magnitude };
        match &number.denominator % prime {
            0 => None,
            1 => Some(numerator),
            denominator => Some(self.div(numerator, denominator)),
        }
    }

    /// The image of a natural number.
    pub fn natural(&self, number: u64) -> u64 {
        match self {
            Self::Recorded(_) => self.embed(&Number::integer(number)).unwrap_or_default(),
            _ if number < self.characteristic() => number,
            _ => number % self.characteristic(),
        }
    }

    /// The coefficient of a power of the generator, below the field's degree.
    #[inline]
    pub fn digit(&self, a: u64, power: usize) -> u64 {
        if let Self::Galois(field) = self { field.digit(a, power).into() } else { a }
    }

    /// Use this and not `==`, but with 0: a recorder has many numbers for one element.
    pub fn are_equal(&self, a: u64, b: u64) -> bool {
        a == b || matches!(self, Self::Recorded(it) if it.value(a) == it.value(b))
    }

    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        match self {
            Self::Short(field) => field.add(a as u32, b as u32).into(),
            _ => self.add_long(a, b),
        }
    }

    fn add_long(&self, a: u64, b: u64) -> u64 {
        match self {
            Self::Long(field) => field.add(a, b),
            Self::Galois(field) => field.add(a, b),
            _ => self.mul_add_long(a, b, 1),
        }
    }

    #[inline]
    pub fn neg(&self, a: u64) -> u64 {
        match self {
            Self::Short(field) => field.neg(a as u32).into(),
            Self::Long(field) => field.neg(a),
            Self::Galois(field) => field.neg(a),
            Self::Recorded(recorder) => recorder.neg(a),
        }
    }

    #[inline]
    pub fn sub(&self, a: u64, b: u64) -> u64 {
        self.add(a, self.neg(b))
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.mul_add(0, a, b)
    }

    /// `sum + a·b`.
    #[inline]
    pub fn mul_add(&self, sum: u64, a: u64, b: u64) -> u64 {
        match self {
            Self::Short(field) => field.reduce(sum + a * b).into(),
            _ => self.mul_add_long(sum, a, b),
        }
    }

    /// Apart, so that only the tuned case is copied into every loop.
    fn mul_add_long(&self, sum: u64, a: u64, b: u64) -> u64 {
        match self {
            Self::Short(_) => self.mul_add(sum, a, b),
            Self::Long(field) => field.add(sum, field.mul(a, b)),
            Self::Galois(field) => field.add(sum, field.mul(a, b)),
            Self::Recorded(recorder) => recorder.mul_add(sum, a, b),
        }
    }

    /// The inverse of a nonzero element.
    pub fn inv(&self, a: u64) -> u64 {
        match self {
            Self::Short(field) => field.inv(a as u32).into(),
            Self::Long(field) => field.inv(a),
            Self::Galois(field) => field.inv(a),
            Self::Recorded(recorder) => recorder.inv(a),
        }
    }

    pub fn div(&self, a: u64, b: u64) -> u64 {
        self.mul(a, self.inv(b))
    }

    pub fn power(&self, base: u64, exponent: u64) -> u64 {
        power(base, exponent, |a, b| self.mul(a, b))
    }

    /// The sum of the products of `pairs`.
    pub fn dot(&self, pairs: impl Iterator<Item = (u64, u64)>) -> u64 {
        match self {
            Self::Short(field) => field.dot(pairs.map(|(a, b)| (a as u32, b as u32))).into(),
            _ => pairs.fold(0, |sum, (a, b)| self.mul_add(sum, a, b)),
        }
    }

    /// The bytes of an element in [`Values`].
    pub fn bytes(&self) -> usize {
        if matches!(self, Self::Short(_)) { 4 } else { 8 }
    }

    pub fn zeros(&self, length: usize) -> Values {
        match self {
            Self::Short(_) => Values::Short(vec![0; length]),
            _ => Values::Long(vec![0; length]),
        }
    }

    /// An empty list with room for so many elements.
    pub fn room_for(&self, length: usize) -> Values {
        match self {
            Self::Short(_) => Values::Short(Vec::with_capacity(length)),
            _ => Values::Long(Vec::with_capacity(length)),
        }
    }

    pub fn collect(&self, elements: impl IntoIterator<Item = u64>) -> Values {
        match self {
            Self::Short(_) => Values::Short(elements.into_iter().map(Word::new).collect()),
            _ => Values::Long(elements.into_iter().collect()),
        }
    }

    /// The list that holds just 1.
    pub fn one(&self) -> Slice<'static> {
        if matches!(self, Self::Short(_)) { Slice::Short(&[1]) } else { Slice::Long(&[1]) }
    }
}

/// The inverse of a nonzero residue modulo a prime below 2^63, by Euclid's algorithm.
#[inline(always)]
fn inverse(a: u64, prime: u64) -> u64 {
    debug_assert!(a != 0);
    let (mut rest, mut next_rest) = (prime, a);
    let (mut factor, mut next_factor) = (0_i64, 1_i64);
    while next_rest > 1 {
        let quotient = rest / next_rest;
        (rest, next_rest) = (next_rest, rest - quotient * next_rest);
        (factor, next_factor) = (next_factor, factor - quotient as i64 * next_factor);
    }
    (if next_factor < 0 { next_factor + prime as i64 } else { next_factor }) as u64
}

fn power(base: u64, exponent: u64, mul: impl Fn(u64, u64) -> u64) -> u64 {
    let Some(top) = exponent.checked_ilog2() else { return 1 };
    (0..top).rev().fold(base, |power, bit| {
        let square = mul(power, power);
        if exponent >> bit & 1 == 1 { mul(square, base) } else { square }
    })
}

#[cfg(test)]
mod tests;
