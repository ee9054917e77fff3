//! The values of coefficients at a point, which gives each generator an element of a finite field.

use foldhash::HashMap;

use super::{Coefficients, Field, Polynomial, Ratio};

/// Higher powers of a generator are not kept.
const MOST_POWERS: usize = 4096;

pub(crate) struct Evaluation<'a> {
    field: &'a Field,
    /// Of each generator, from 1 on.
    powers: Vec<Vec<u64>>,
    /// The inverses of the denominators so far, which many coefficients share. Each is kept alive.
    inverses: HashMap<usize, (Polynomial, u64)>,
}

impl<'a> Evaluation<'a> {
    pub fn new(field: &'a Field, point: &[u64]) -> Self {
        let powers = point.iter().map(|&value| vec![1, value]).collect();
        Self { field, powers, inverses: HashMap::default() }
    }

    pub fn monomial(&mut self, exponents: &[u32]) -> u64 {
        let (field, mut product) = (self.field, 1);
        for (powers, &exponent) in self.powers.iter_mut().zip(exponents).filter(|it| *it.1 > 0) {
            while powers.len() <= exponent as usize && exponent as usize <= MOST_POWERS {
                powers.push(field.mul(powers[powers.len() - 1], powers[1]));
            }
            let power = powers.get(exponent as usize).copied();
            product = field
                .mul(product, power.unwrap_or_else(|| field.power(powers[1], exponent.into())));
        }
        product
    }

    /// The coefficient of a term, unless one of its denominators vanishes.
    pub fn coefficient(&mut self, polynomial: &Polynomial, term: usize) -> Option<u64> {
        match polynomial.coefficients() {
            Coefficients::Modular(values) => Some(self.field.natural(values.get(term))),
            Coefficients::Rational(numbers) => self.field.embed(&numbers[term]),
            Coefficients::Extended(ratios) => self.ratio(&ratios[term]),
        }
    }

    fn ratio(&mut self, ratio: &Ratio) -> Option<u64> {
        let numerator = self.polynomial(&ratio.numerator)?;
        let Some(below) = &ratio.denominator else { return Some(numerator) };
        if !self.inverses.contains_key(&below.identity()) {
            let value = self.polynomial(below).filter(|&value| value != 0)?;
            self.inverses.insert(below.identity(), (below.clone(), self.field.inv(value)));
        }
        Some(self.field.mul(numerator, self.inverses[&below.identity()].1))
    }

    /// The value of a polynomial in the generators.
    pub fn polynomial(&mut self, polynomial: &Polynomial) -> Option<u64> {
        (0..polynomial.term_count()).try_fold(0, |sum, term| {
            let scalar = self.coefficient(polynomial, term)?;
            Some(self.field.mul_add(sum, scalar, self.monomial(polynomial.exponents(term))))
        })
    }
}
