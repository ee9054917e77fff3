//! Operations on ideals over a prime field.

use crate::algebra::{Polynomial, Ring};
use crate::run::{Context, Error, ErrorKind, Result};

/// What to compute from a list of generators and a list of operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Job {
    Basis,
    Locus,
    /// The generators' ideal saturated by the operands' ideal.
    Saturate,
    /// The generators' ideal divided by the operands' ideal.
    Quotient,
    /// The normal form of each operand. The generators are a reduced basis.
    NormalForm,
    /// The smallest element of (generators) : (first operand) that the generators and the other
    /// operands do not generate, if there is one.
    NextSyzygy,
}

/// Does `job` over a prime field. A basis comes reduced, monic and by increasing leading monomial.
pub(crate) fn solve(
    _job: Job,
    _ring: &Ring,
    _generators: &[Polynomial],
    _operands: &[Polynomial],
    _context: &mut Context,
) -> Result<Vec<Polynomial>> {
    Err(Error::new(ErrorKind::Unsupported, "the engine is not built yet"))
}
