//! Linear algebra in R/I: what matrices on the staircase say about the zeros of I.

mod fibre;
mod finite_part;
mod interpolation;
mod line;
mod torsion;

pub(crate) use fibre::Multiplicities;
pub(crate) use finite_part::torsion;
pub(crate) use interpolation::Interpolation;
pub(crate) use line::{are_coprime_on_a_line, likely_linear_factors};
