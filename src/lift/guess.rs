//! Rational coefficients that fit the images so far.

use dashu_base::{Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig, Word, fast_div::ConstDivisor};

use crate::algebra::{Number, ShortPrime, Values};
use crate::run::{Context, Result};

/// The coefficients of one polynomial, as runs over a common denominator.
#[derive(Default)]
pub(super) struct Guess {
    runs: Vec<Run>,
}

struct Run {
    denominator: UBig,
    numerators: Vec<IBig>,
}

impl Guess {
    pub fn push(&mut self, numerator: IBig, denominator: &UBig) {
        match self.runs.last_mut() {
            Some(run) if run.denominator == *denominator => run.numerators.push(numerator),
            _ => self
                .runs
                .push(Run { denominator: denominator.clone(), numerators: vec![numerator] }),
        }
    }

    /// The denominator of the last coefficient, most of which the next polynomial tends to share.
    pub fn last_denominator(&self) -> Option<UBig> {
        let Run { denominator, numerators } = self.runs.last()?;
        Some(denominator / numerators.last()?.gcd(denominator))
    }

    /// The coefficients modulo a prime. Those whose denominator vanishes give zero.
    pub fn residues(&self, field: ShortPrime) -> Values {
        let (mut reducer, mut residues) = (Reducer::new(field), Vec::new());
        for run in &self.runs {
            let denominator = reducer.reduce(run.denominator.as_words());
            let inverse = if denominator == 0 { 0 } else { field.inv(denominator) };
            residues.extend(run.numerators.iter().map(|numerator| {
                let (sign, words) = numerator.as_sign_words();
                let magnitude = field.mul(reducer.reduce(words), inverse);
                if sign == Sign::Negative { field.neg(magnitude) } else { magnitude }
            }));
        }
        Values::Short(residues)
    }

    /// The coefficients in lowest terms.
    pub fn into_numbers(self, context: &mut Context) -> Result<Vec<Number>> {
        let mut numbers =
            Vec::with_capacity(self.runs.iter().map(|run| run.numerators.len()).sum());
        for run in self.runs {
            let cancelling = run.cancelling_part(context)?;
            for numerator in run.numerators {
                context.poll()?;
                numbers.push(if is_trivial(&numerator, &run.denominator) {
                    Number::integer(numerator.signum())
                } else {
                    let common = (&numerator).gcd(&cancelling);
                    Number {
                        numerator: numerator / &common,
                        denominator: &run.denominator / common,
                    }
                });
            }
        }
        Ok(numbers)
    }
}

impl Run {
    /// The factor of the denominator that can cancel against a numerator. It is mostly small, and
    /// a product per numerator costs far less than a long gcd.
    fn cancelling_part(&self, context: &mut Context) -> Result<UBig> {
        if self.numerators.len() < 4 || self.denominator.as_words().len() <= 2 {
            return Ok(self.denominator.clone());
        }
        let (divisor, mut product) = (ConstDivisor::new(self.denominator.clone()), UBig::ONE);
        for numerator in self.numerators.iter().filter(|n| !is_trivial(n, &self.denominator)) {
            context.poll()?;
            product = (numerator * product).unsigned_abs() % &divisor;
        }
        Ok(product.gcd(&self.denominator))
    }
}

/// Whether the fraction is 0, 1 or -1.
fn is_trivial(numerator: &IBig, denominator: &UBig) -> bool {
    numerator.is_zero() || numerator.as_sign_words().1 == denominator.as_words()
}

/// Reduces many long integers modulo one prime, each by a dot product.
struct Reducer {
    field: ShortPrime,
    /// The residues of the powers of the word base.
    powers: Vec<u32>,
    two_to_the_64: u32,
}

impl Reducer {
    fn new(field: ShortPrime) -> Self {
        Self { field, powers: vec![1], two_to_the_64: field.add(field.reduce(u64::MAX), 1) }
    }

    fn reduce(&mut self, words: &[Word]) -> u32 {
        let field = self.field;
        while self.powers.len() < words.len() {
            let base = field.add(field.reduce(u64::MAX >> (64 - Word::BITS)), 1);
            self.powers.push(field.mul(self.powers[self.powers.len() - 1], base));
        }
        let products = words.iter().zip(&self.powers).map(|(&w, &p)| u128::from(w) * u128::from(p));
        let sum: u128 = products.sum();
        let high = field.mul(field.reduce((sum >> 64) as u64), self.two_to_the_64);
        field.add(high, field.reduce(sum as u64))
    }
}
