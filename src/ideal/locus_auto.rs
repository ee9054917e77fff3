//! The nondegenerate locus by whatever is fastest.
//!
//! One Gröbner basis of the input usually settles it: either there is nothing to remove, or the
//! system is square and linear algebra finds the isolated points. Otherwise the tree does it. No
//! way wins everywhere, so they take turns by the clock; the answer is the same whichever ends.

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
    let mut trees =
        [Locus::new(given, Cleaning::AfterEach), Locus::new(sorted, Cleaning::AtTheEnd)];
    if let Some(winner) = context.winner {
        return trees[winner].finish(ring, context);
    }
    let mut turn = |tree: usize, length, ring: &mut Workspace<F>, context: &mut Context| {
        let patience = Patience::Until(Instant::now() + length);
        let locus = context.attempt(patience, |context| trees[tree].finish(ring, context))?;
        context.winner = locus.is_some().then_some(tree);
        Ok(locus)
    };

    // The basis of the input can be far harder than the locus, though seldom for a square system.
    let (share, mut length) = if is_square { (16, 64 * FIRST_TURN) } else { (2, FIRST_TURN) };
    let (mut f4, mut since) = (F4::new(ring, &[], sorted, context)?, Instant::now());
    while f4.step(ring, context)? {
        let earned = since.elapsed() / share;
        if earned >= length {
            if let Some(locus) = turn(0, earned, ring, context)? {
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
    length = length.max(2 * FIRST_TURN);
    loop {
        for tree in [1, 0] {
            if let Some(locus) = turn(tree, length, ring, context)? {
                return Ok(locus);
            }
        }
        length = length.saturating_mul(3);
    }
}
