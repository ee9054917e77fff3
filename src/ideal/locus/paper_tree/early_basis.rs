//! An equation that lowers the dimension vanishes on no component, so its syzygies do not matter.
//!
//! Any that it has come from embedded components, which lie in the cleaners' zeros. Where degrees
//! fall, the basis shows this long before the signature run could end.

use crate::ideal::vocabulary::{Ideal, Node, Result, Tree};

/// As `Tree::syzygies`, below an ideal of this codimension, but none if they are seen not to matter.
pub fn syzygies_if_needed(
    tree: &mut Tree,
    node: Node,
    codimension: usize,
) -> Result<Option<Ideal>> {
    match tree.basis_before_any_syzygy(node)? {
        Some(cut) if cut.codimension()? != Some(codimension) => Ok(None),
        _ => tree.syzygies(node),
    }
}
