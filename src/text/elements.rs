//! The arithmetic of coefficients while a text over a field with generators is read.

use dashu_base::BitTest;

use super::scalars::{Rationals, Scalars};
use crate::algebra::{Coefficients, Extension, MAX_RATIO_DEGREE, Number, Polynomial, Ratio};

/// More steps than any text may take.
const PROHIBITIVE: usize = usize::MAX / 4;

#[derive(Clone, Copy)]
pub(super) struct Elements<'a> {
    pub field: &'a Extension,
    /// The names of the generators are numbered after these.
    pub variables: u32,
}

impl Scalars for Elements<'_> {
    type Value = Ratio;
    const ZERO_DENOMINATOR: &'static str = "this denominator is zero in the field";

    fn one(self) -> Ratio {
        self.field.one()
    }

    fn is_zero(self, value: &Ratio) -> bool {
        value.is_zero()
    }

    fn integer(self, digits: &str) -> Ratio {
        self.field.constant(Rationals.integer(digits)).expect("an integer has no denominator")
    }

    fn fraction(self, number: Number) -> Option<Ratio> {
        self.field.constant(number)
    }

    fn generator(self, name: u32) -> Option<Ratio> {
        Some(self.field.generator(name.checked_sub(self.variables)? as usize))
    }

    fn negative(self, value: &Ratio) -> Ratio {
        value.negated()
    }

    fn sum(self, a: &Ratio, b: &Ratio) -> Ratio {
        a.add(b)
    }

    fn product(self, a: &Ratio, b: &Ratio) -> Ratio {
        self.field.product(a, b)
    }

    fn inverse(self, value: &Ratio) -> Ratio {
        self.field.inverse(value)
    }

    fn coefficients(self, values: Vec<Ratio>) -> Coefficients {
        Coefficients::Extended(values)
    }

    fn cost(self, a: &Ratio, b: &Ratio) -> usize {
        let degree = |it: &Ratio| it.polynomials().map(Polynomial::degree).max().unwrap_or(0);
        if degree(a).max(degree(b)) > MAX_RATIO_DEGREE {
            return PROHIBITIVE;
        }
        let (mut products, mut bits) = (terms(a).saturating_mul(terms(b)), height(a) + height(b));
        if let Some(minimal) = &self.field.minimal {
            let steps = (degree(a) + degree(b) + 1).saturating_sub(minimal.degree()) as usize;
            products += steps * minimal.term_count();
            bits += steps * height(&minimal.clone().into());
        }
        self.steps(products, bits)
    }

    fn inverse_cost(self, value: &Ratio) -> usize {
        let Some(minimal) = &self.field.minimal else { return 0 };
        let (rows, degree) = (value.numerator.degree() as usize, minimal.degree() as usize);
        let bits = degree * height(value) + rows * height(&minimal.clone().into());
        self.steps(4 * rows * degree, bits)
    }

    fn heap_bytes(self, value: &Ratio) -> usize {
        256 + terms(value) * (64 + 4 * self.field.ring.variables().len() + height(value) / 8)
    }
}

impl Elements<'_> {
    /// The steps of so many products of terms, whose numbers grow to `bits` over Q.
    fn steps(self, products: usize, bits: usize) -> usize {
        let words = if self.field.ring.characteristic() == 0 { bits / 64 } else { 0 };
        let each = 4 + words + words.saturating_pow(2) / 16 + self.field.ring.variables().len() / 4;
        1 + (products.saturating_mul(each) / 16).min(PROHIBITIVE)
    }
}

fn terms(value: &Ratio) -> usize {
    value.polynomials().map(Polynomial::term_count).sum()
}

/// The bits of the longest number.
fn height(value: &Ratio) -> usize {
    let numbers = value.polynomials().flat_map(|polynomial| match polynomial.coefficients() {
        Coefficients::Rational(numbers) => &numbers[..],
        _ => &[],
    });
    numbers.map(|it| it.numerator.bit_len() + it.denominator.bit_len() - 1).max().unwrap_or(0)
}
