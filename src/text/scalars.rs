//! The arithmetic of coefficients while a text is read: modulo a prime, or in the rationals.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::scanner::value_of;
use crate::algebra::{Coefficients, Field, Number};

/// The most digits that always fit 64 bits.
const WORD_DIGITS: usize = 19;

pub(super) trait Scalars: Copy {
    type Value: Clone;
    const ZERO_DENOMINATOR: &str;

    fn one(self) -> Self::Value;
    fn is_zero(self, value: &Self::Value) -> bool;
    fn integer(self, digits: &str) -> Self::Value;
    /// `None` if the denominator is zero in the field.
    fn fraction(self, number: Number) -> Option<Self::Value>;
    fn negative(self, value: &Self::Value) -> Self::Value;
    fn sum(self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn product(self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    /// The inverse of a nonzero value.
    fn inverse(self, value: &Self::Value) -> Self::Value;
    fn coefficients(self, values: Vec<Self::Value>) -> Coefficients;

    /// The element that the name with this number stands for, unless that is a variable.
    #[inline]
    fn generator(self, _name: u32) -> Option<Self::Value> {
        None
    }

    /// The steps that inverting takes.
    fn inverse_cost(self, _value: &Self::Value) -> usize {
        0
    }

    /// The steps that adding or multiplying takes, beyond those for small numbers.
    fn cost(self, _a: &Self::Value, _b: &Self::Value) -> usize {
        0
    }

    /// The memory that a value points to.
    fn heap_bytes(self, _value: &Self::Value) -> usize {
        0
    }
}

impl Scalars for &Field {
    type Value = u64;
    const ZERO_DENOMINATOR: &'static str =
        "the denominator is zero modulo the characteristic; clear it, or take another prime";

    fn one(self) -> u64 {
        1
    }

    fn is_zero(self, value: &u64) -> bool {
        *value == 0
    }

    #[inline]
    fn integer(self, digits: &str) -> u64 {
        digits.as_bytes().chunks(9).fold(0, |value, chunk| {
            let append = |value, digit: &u8| 10 * value + u64::from(digit - b'0');
            match self {
                Field::Short(field) => field.reduce(chunk.iter().fold(value, append)).into(),
                _ => self.mul_add(
                    chunk.iter().fold(0, append),
                    value,
                    10_u64.pow(chunk.len() as u32),
                ),
            }
        })
    }

    fn fraction(self, number: Number) -> Option<u64> {
        self.embed(&number)
    }

    fn negative(self, value: &u64) -> u64 {
        self.neg(*value)
    }

    fn sum(self, a: &u64, b: &u64) -> u64 {
        self.add(*a, *b)
    }

    fn product(self, a: &u64, b: &u64) -> u64 {
        self.mul(*a, *b)
    }

    fn inverse(self, value: &u64) -> u64 {
        self.inv(*value)
    }

    fn coefficients(self, values: Vec<u64>) -> Coefficients {
        Coefficients::Modular(self.collect(values))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Rationals;

impl Scalars for Rationals {
    type Value = Number;
    const ZERO_DENOMINATOR: &str = "the denominator is zero";

    fn one(self) -> Number {
        Number::from(1)
    }

    fn is_zero(self, value: &Number) -> bool {
        value.is_zero()
    }

    fn integer(self, digits: &str) -> Number {
        Number::integer(natural(digits))
    }

    fn fraction(self, number: Number) -> Option<Number> {
        Some(number)
    }

    fn negative(self, value: &Number) -> Number {
        value.negated()
    }

    fn sum(self, a: &Number, b: &Number) -> Number {
        a.add(b)
    }

    fn product(self, a: &Number, b: &Number) -> Number {
        a.mul(b)
    }

    fn inverse(self, value: &Number) -> Number {
        value.inverse()
    }

    fn coefficients(self, values: Vec<Number>) -> Coefficients {
        Coefficients::Rational(values)
    }

    fn cost(self, a: &Number, b: &Number) -> usize {
        let (m, n) = (words(a), words(b));
        if a.denominator.is_one() && b.denominator.is_one() {
            (m + n).div_ceil(4) + m.saturating_mul(n) / 256
        } else {
            // Lowest terms take a greatest common divisor, in quadratic time.
            1 + 4 * (m + n) + (m + n).saturating_pow(2) / 64
        }
    }

    fn heap_bytes(self, value: &Number) -> usize {
        8 * words(value)
    }
}

/// The whole 64-bit words in the numerator and the denominator.
fn words(number: &Number) -> usize {
    (number.numerator.bit_len() + number.denominator.bit_len()) / 64
}

fn natural(digits: &str) -> UBig {
    if digits.len() <= WORD_DIGITS {
        return value_of(digits).into();
    }
    digits.parse().expect("the scanner gives digits only")
}

/// The number `digits` × 10^`power`.
pub(super) fn decimal(digits: &str, power: i64) -> Number {
    let scale = UBig::from(10_u8).pow(power.unsigned_abs() as usize);
    match power {
        0.. => Number::integer(natural(digits) * scale),
        _ => Number::fraction(natural(digits).into(), scale),
    }
}

/// The steps that [`decimal`] takes, beyond those for a number of ordinary length.
pub(super) fn decimal_cost(digits: &str, power: i64) -> usize {
    let words = (digits.len() + power.unsigned_abs() as usize) / WORD_DIGITS;
    words + words.saturating_pow(2) / 256
}
