//! The objects that callers hold, over any field.

mod basis;
mod ideal;
mod images;
mod tree;

pub use basis::Basis;
pub use ideal::Ideal;
pub use images::Images;
pub use tree::{Node, Position, Tree};

use crate::algebra::{Polynomial, Ring};
use crate::ideal::Job;
use crate::run::{Context, Result};

fn solve(
    job: Job,
    ring: &Ring,
    generators: &[Polynomial],
    operands: &[Polynomial],
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    context.report()?;
    match ring.prime_field() {
        Some(_) => crate::ideal::solve(job, ring, generators, operands, context),
        None => crate::lift::solve(job, ring, generators, operands, context),
    }
}
