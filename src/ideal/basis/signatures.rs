//! The incremental signature algorithm is an sGB tree that is one path.
//!
//! A regular sequence has no reduction to zero on the way. F4 is faster all the same, since the
//! bases of the first generators can be far larger than the last.

use crate::ideal::vocabulary::{Ideal, Result, Tree};

pub fn basis(ideal: &Ideal) -> Result<Ideal> {
    let (ring, generators) = (ideal.ring(), ideal.generators());
    let mut so_far = ring.zero_ideal();
    for (index, generator) in generators.iter().enumerate() {
        ring.announce_equation(index + 1, generators.len());
        let mut tree = Tree::new(&so_far)?;
        let node = tree.insert_below(Tree::ROOT, &ring.principal(generator));
        so_far = tree.basis(node)?;
    }
    Ok(so_far)
}
