//! The syzygies of a node that holds K, below I, are I : K.
//!
//! One signature run finds them, with no random choice and no check.

use crate::ideal::vocabulary::{Ideal, Result, Tree};

pub fn colon(ideal: &Ideal, by: &Ideal) -> Result<Ideal> {
    let mut tree = Tree::new(ideal)?;
    let node = tree.insert_zero_divisor_below(Tree::ROOT, by);
    Ok(tree.syzygies(node)?.unwrap_or_else(|| ideal.clone()))
}
