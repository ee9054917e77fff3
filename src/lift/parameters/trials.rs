//! Random points at which an answer over GF(p)(t) must hold before it is believed.
//!
//! The points that a wrong answer can fool lie on a hypersurface, whose degree we take to be twice
//! that of input and answer in the parameters. The field grows from one trial to the next, since
//! t^q = t holds on all of GF(q).

use crate::algebra::{Field, Polynomial, Ratio};
use crate::run::Context;

/// A wrong answer passes all trials with a chance below 2^-`ERROR_BITS`.
const ERROR_BITS: f64 = 36.0;
/// A trial is worth this many bits at least, unless the field would pass the most.
const LEAST_BITS: u32 = 18;
const MOST_BITS: u32 = 29;

pub(in crate::lift) struct Trials {
    base: Field,
    /// The logarithm of the hypersurface's degree.
    fooled: f64,
    /// The size of the next field.
    bits: u32,
    doubt: f64,
}

impl Trials {
    pub fn new<'a>(
        base: &Field,
        input: impl Iterator<Item = &'a Polynomial>,
        answer: &[Polynomial],
    ) -> Self {
        let degree = |polynomial: &Polynomial| {
            let halves = polynomial.elements().iter().flat_map(Ratio::polynomials);
            halves.map(Polynomial::degree).max().unwrap_or(0)
        };
        let degrees =
            4 + input.map(degree).sum::<u64>() + answer.iter().map(degree).max().unwrap_or(0);
        let fooled = (2.0 * degrees as f64).log2();
        Self {
            base: base.clone(),
            fooled,
            bits: fooled.ceil() as u32 + LEAST_BITS,
            doubt: ERROR_BITS,
        }
    }

    /// The field of the next trial, unless enough are passed.
    pub fn next_field(&mut self, context: &mut Context) -> Option<Field> {
        if self.doubt <= 0.0 {
            return None;
        }
        let field = self.base.with_bits(self.bits.min(MOST_BITS), &mut context.rng);
        self.bits = field.size().ilog2() + 1;
        Some(field)
    }

    pub fn pass(&mut self, field: &Field) {
        self.doubt -= ((field.size() as f64).log2() - self.fooled).max(1.0);
    }

    /// Forgets the trials so far, for a new candidate.
    pub fn restart(&mut self) {
        self.doubt = ERROR_BITS;
    }
}
