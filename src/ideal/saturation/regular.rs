//! If a signature run on f ends with no reduction to zero, then f divides no zero, and I : f^∞ = I.
//!
//! Such a run carries no quotients, so this wins wherever there is nothing to remove. It declines
//! at the first syzygy, which mostly comes early.

use crate::ideal::vocabulary::{Ideal, Poly, Result, Tree};

pub fn saturate(ideal: &Ideal, f: &Poly) -> Result<Option<Ideal>> {
    let mut tree = Tree::new(ideal)?;
    let node = tree.insert_below(Tree::ROOT, &ideal.ring().principal(f));
    tree.basis_before_any_syzygy(node)?;
    Ok(tree.is_out_of_syzygies(node).then(|| ideal.clone()))
}
