//! The nondegenerate locus by whatever is fastest.
//!
//! One Gröbner basis of the input usually settles it: either there is nothing to remove, or the
//! system is square and linear algebra finds the isolated points. Otherwise the tree does it.
//! Either can be far harder than the other, so they take turns by the clock; the answer is the same
//! whichever ends.

use std::time::{Duration, Instant};

use super::isolated;
use super::locus_tree::{self, Cleaning, Locus};
use crate::algebra::{Poly, Workspace};
use crate::groebner::{F4, interreduce};
use crate::linalg::Arithmetic;
use crate::run::{Context, Patience, Result};

/// The shortest turn that is worth taking.
const FIRST_TURN: Duration = Duration::from_millis(4);

/// `given` and `sorted` are the same equations, in the caller's order and by leading monomial.
pub(super) fn locus<F: Arithmetic>(
    ring: &mut Workspace<F>,
    given: &[Poly],
    sorted: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let is_square = given.len() == ring.variables();
    let mut tree = Locus::new(given, Cleaning::AfterEach);
    if context.tree_has_won {
        return tree.finish(ring, context);
    }

    // The basis of the input can be far harder than the locus, though seldom for a square system.
    let (share, mut length) = if is_square { (16, 64 * FIRST_TURN) } else { (2, FIRST_TURN) };
    let (mut f4, mut since) = (F4::new(ring, &[], sorted, context)?, Instant::now());
    while f4.step(ring, context)? {
        let earned = since.elapsed() / share;
        if earned >= length {
            let patience = Patience::Until(Instant::now() + earned);
            if let Some(locus) = context.attempt(patience, |context| tree.finish(ring, context))? {
                context.tree_has_won = true;
                return Ok(locus);
            }
            (context.progress.equation, length, since) = (0, 2 * earned, Instant::now());
        }
    }
    let basis = f4.complete(ring, context)?;
    let basis = interreduce(ring, basis, context)?;

    // An ideal with as many generators as its codimension is unmixed.
    if ring.size(&basis, context)?.is_none_or(|size| size.codimension == given.len()) {
        return Ok(basis);
    }
    if is_square {
        let points = isolated::points(ring, basis, context)?;
        return points.map_or_else(|| locus_tree::locus(ring, sorted, context), Ok);
    }
    context.tree_has_won = true;
    tree.finish(ring, context)
}
