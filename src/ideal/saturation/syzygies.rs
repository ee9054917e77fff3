//! Put the syzygies of K above it until there is none, and what is above is I : K^∞.
//!
//! This is the paper's way, and `tree`. It wins where I is finite, and where all of a sparse K
//! is cheaper than its elements.

use crate::ideal::vocabulary::{Ideal, Result, Tree};

pub fn saturate(ideal: &Ideal, by: &Ideal) -> Result<Ideal> {
    let (mut tree, mut saturated) = (Tree::new(ideal)?, ideal.clone());
    let node = tree.insert_below(Tree::ROOT, by);
    while let Some(colon) = tree.syzygies(node)? {
        tree.insert_above(node, &colon)?;
        saturated = colon;
    }
    Ok(saturated)
}
