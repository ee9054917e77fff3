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
use crate::ideal::Request;
use crate::run::{Context, Result};

fn solve(request: &Request, ring: &Ring, context: &mut Context) -> Result<Vec<Polynomial>> {
    context.report()?;
    match ring.prime_field() {
        Some(_) => crate::ideal::solve(request, ring, context),
        None => crate::lift::solve(request, ring, context),
    }
}
