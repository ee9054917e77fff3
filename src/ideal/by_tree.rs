//! Bases, quotients and saturations by the sGB tree.

use super::by_ideal::{Division, outside_radical, simplest_first, thin};
use crate::algebra::{Poly, Workspace};
use crate::groebner::interreduce;
use crate::linalg::Arithmetic;
use crate::run::{Context, Result};
use crate::signature::{Content, NodeId, SgbTree};

/// The incremental signature algorithm: a tree that is one path.
pub(super) fn basis<F: Arithmetic>(
    ring: &mut Workspace<F>,
    generators: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let mut basis = Vec::new();
    context.progress.equations = generators.len();
    for (index, generator) in generators.iter().enumerate() {
        context.progress.equation = index + 1;
        let (mut tree, node) = path(&basis, Content::one(generator));
        basis = tree.basis(node, ring, context)?.to_vec();
    }
    Ok(basis)
}

/// I : K, from the reduced basis of I and the generators of K.
pub(super) fn quotient<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let (mut tree, node) = path(basis, divisors(ring, by));
    tree.expect_syzygies(node);
    colon(&mut tree, node, ring, context)
}

/// I : K^∞: the syzygies of K go above it until there is none.
pub(super) fn saturate_by_all<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let (mut tree, node) = path(basis, divisors(ring, by));
    loop {
        let colon = colon(&mut tree, node, ring, context)?;
        if colon[..] == tree.basis_above(node, ring, context)?[..] {
            return Ok(colon);
        }
        tree.insert_above(node, Content::Basis(colon));
    }
}

/// I : f^∞.
pub(super) fn saturate<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &Poly,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    saturate_by_all(ring, basis, std::slice::from_ref(by), context)
}

/// I : K^∞ where that is expected to be zero-dimensional.
///
/// One run on an element h of K gives both I : h and I + h. If K vanishes wherever I + h does, then
/// h can stand for K. An h of the least degree is much the cheapest, and usually does.
pub(super) fn saturate_to_points<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    if let Some(element) = ring.lowest_combination(by, context)? {
        let (mut tree, node) = path(basis, Content::one(&element));
        tree.expect_syzygies(node);
        let colon = colon(&mut tree, node, ring, context)?;
        let sum = tree.basis(node, ring, context)?;
        drop(tree);
        if colon == basis {
            return Ok(colon);
        }
        if outside_radical(ring, &sum, by, context, saturate)?.is_none() {
            return saturate(ring, &colon, &element, context);
        }
    }
    let by = thin(ring, basis, by, context, saturate)?;
    Division::Saturation.by_ideal(ring, basis, &by, context, saturate)
}

/// The reduced basis of I(<ν) : poly(ν), for a node whose syzygies are all still to be taken.
pub(super) fn colon<F: Arithmetic>(
    tree: &mut SgbTree,
    node: NodeId,
    ring: &mut Workspace<F>,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let syzygies = tree.all_syzygies(node, ring, context)?;
    let above = tree.basis_above(node, ring, context)?;
    if syzygies.is_empty() {
        return Ok(above.to_vec());
    }
    interreduce(ring, [&above, &syzygies[..]].concat(), context)
}

/// The run is mostly one on the first polynomial, so the simplest goes there.
fn divisors<F>(ring: &Workspace<F>, by: &[Poly]) -> Content {
    Content::Polys(simplest_first(ring, by))
}

/// A tree with `basis` at its root and `content` in the node below.
fn path(basis: &[Poly], content: Content) -> (SgbTree, NodeId) {
    let mut tree = SgbTree::default();
    let root = tree.insert_below(None, Content::Basis(basis.to_vec()));
    let node = tree.insert_below(Some(root), content);
    (tree, node)
}
