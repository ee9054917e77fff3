//! The limits of the reader, which `docs/limits.md` states.

use crate::run::{Error, ErrorKind, Result};

/// The length of the longest text that can be read.
pub const MAX_TEXT_BYTES: usize = 512 << 20;

pub(super) const MAX_POLYNOMIALS: usize = 1_000_000;

pub(super) const MAX_NESTING: usize = 10_000;

/// The most digits of a number, and the largest power of ten after its `e`.
pub(super) const MAX_DIGITS: usize = 1_000_000;

/// The most work on multiplying out. A step is about one product of two small terms.
pub(super) const MAX_STEPS: usize = 5_000_000;

const MAX_TERMS: usize = 50_000_000;

/// The room for the terms of one text. Each term stores an exponent for every variable, so without
/// a bound on their product a short text could fill any memory.
#[derive(Clone, Copy)]
pub(super) struct Room {
    variables: usize,
    max_exponents: usize,
    pub terms_used: usize,
}

impl Room {
    pub fn new(variables: usize, text_bytes: usize) -> Self {
        Self { variables, max_exponents: text_bytes.saturating_mul(8).max(1 << 27), terms_used: 0 }
    }

    /// How many more terms fit.
    pub fn left(&self) -> usize {
        MAX_TERMS.min(self.max_exponents / self.variables.max(1)).saturating_sub(self.terms_used)
    }

    /// Fails unless `more` terms fit.
    #[inline]
    pub fn check(&self, more: usize) -> Result<()> {
        let Self { variables, max_exponents, terms_used } = *self;
        match terms_used + more {
            terms if terms > MAX_TERMS => {
                Err(passed(format!("the terms pass the limit of {MAX_TERMS}")))
            }
            terms if terms.saturating_mul(variables) > max_exponents => Err(passed(format!(
                "{terms} terms times {variables} variables pass the limit of {max_exponents}"
            ))),
            _ => Ok(()),
        }
    }
}

pub(super) fn passed(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Limit, message)
}
