//! From images modulo primes back to the rationals.

use crate::algebra::{Polynomial, Ring};
use crate::ideal::Job;
use crate::run::{Context, Error, ErrorKind, Result};

/// Does `job` over the rationals.
pub(crate) fn solve(
    _job: Job,
    _ring: &Ring,
    _generators: &[Polynomial],
    _operands: &[Polynomial],
    _context: &mut Context,
) -> Result<Vec<Polynomial>> {
    Err(Error::new(ErrorKind::Unsupported, "the rationals are not built yet"))
}
