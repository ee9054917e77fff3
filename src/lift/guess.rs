//! Rational coefficients that fit the images so far.

use dashu_base::{Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig, Word, fast_div::ConstDivisor};

use crate::algebra::{Field, Number, Values};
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
    pub fn residues(&self, field: &Field) -> Values {
        let (mut reducer, mut residues) = (Reducer { field, powers: vec![1] }, field.zeros(0));
        for run in &self.runs {
            let denominator = reducer.reduce(run.denominator.as_words());
            let inverse = if denominator == 0 { 0 } else { field.inv(denominator) };
            for (sign, words) in run.numerators.iter().map(IBig::as_sign_words) {
                let magnitude = field.mul(reducer.reduce(words), inverse);
                residues.push(if sign == Sign::Negative {
                    field.neg(magnitude)
                } else {
                    magnitude
                });
            }
        }
        residues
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
struct Reducer<'a> {
    field: &'a Field,
    /// The residues of the powers of 2^32.
    powers: Vec<u64>,
}

impl Reducer<'_> {
    fn reduce(&mut self, words: &[Word]) -> u64 {
        const HALVES: usize = Word::BITS as usize / 32;
        let field = self.field;
        while self.powers.len() < HALVES * words.len() {
            self.powers.push(field.mul(self.powers[self.powers.len() - 1], field.natural(1 << 32)));
        }
        let pairs = words.iter().zip(self.powers.chunks_exact(HALVES));
        let sum: u128 = match field {
            Field::Short(_) => pairs.map(|(&word, it)| u128::from(word) * u128::from(it[0])).sum(),
            // A whole word times a long residue leaves no room for sums.
            _ => pairs
                .flat_map(|(&word, powers)| {
                    let half = move |(place, &power)| {
                        u128::from((word >> (32 * place)) as u32) * u128::from(power)
                    };
                    powers.iter().enumerate().map(half)
                })
                .sum(),
        };
        (sum % u128::from(field.size())) as u64
    }
}
