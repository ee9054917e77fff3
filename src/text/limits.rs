//! The limits of the reader, which `docs/limits.md` states.

use crate::run::{Error, ErrorKind};

/// The length of the longest text that can be read.
pub const MAX_TEXT_BYTES: usize = 512 << 20;

pub(super) const MAX_POLYNOMIALS: usize = 1_000_000;

pub(super) const MAX_NESTING: usize = 10_000;

/// The most digits of a number, and the largest power of ten after its `e`.
pub(super) const MAX_DIGITS: usize = 1_000_000;

/// The most work on multiplying out. A step is about one product of two small terms.
pub(super) const MAX_STEPS: usize = 5_000_000;

/// The most terms times variables in a text of this length, since every term stores an exponent
/// for every variable.
pub(super) fn max_exponents(text_bytes: usize) -> usize {
    text_bytes.saturating_mul(8).max(1 << 27)
}

pub(super) fn passed(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Limit, message)
}
