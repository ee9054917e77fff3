//! Bases, quotients and saturations by the sGB tree.

use super::by_ideal::Division;
use crate::algebra::{Order, Poly, Workspace};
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
        let (mut tree, node) = path(&basis, generator);
        basis = tree.basis(node, ring, context)?.to_vec();
    }
    Ok(basis)
}

/// I : f, or I : f^∞, from the reduced basis of I.
pub(super) fn divide<F: Arithmetic>(
    division: Division,
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &Poly,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let (mut tree, node) = path(basis, by);
    if division == Division::Quotient {
        return colon(&mut tree, node, ring, context);
    }
    if std::env::var("XDRAIN2").is_ok() {
        while let s @ [_, ..] = &tree.all_syzygies(node, ring, context)?[..] {
            let above = tree.basis_above(node, ring, context)?;
            let b = interreduce(ring, [&above, s].concat(), context)?;
            tree.insert_above(node, Content::Basis(b));
        }
    }
    while let zero_divisors @ [_, ..] = &tree.syzygies(node, ring, context)?[..] {
        tree.insert_above(node, Content::Several(zero_divisors.to_vec()));
    }
    Ok(tree.basis_above(node, ring, context)?.to_vec())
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
    interreduce(ring, [&above, &syzygies[..]].concat(), context)
}

/// I : K^∞. Without random choices, the generators k₀, k₁, ... of K are combined with the powers
/// of a slack variable t. No prime of R contains k₀ + k₁t + ... unless it contains them all.
pub(super) fn saturate<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    if !context.deterministic || by.len() <= 1 {
        let divide = |ring: &mut _, poly: &_, context: &mut _| {
            divide(Division::Saturation, ring, basis, poly, context)
        };
        return Division::Saturation.by_ideal(ring, basis, by, context, divide);
    }
    let variables = ring.variables();
    let slack = &mut Workspace::new(ring.field, variables + 1, Order::Grevlex, context)?;
    let widen = |from: &[u32], _, to: &mut [u32]| to[..variables].copy_from_slice(from);
    let (basis, by) =
        (slack.transfer(ring, basis, context, widen)?, slack.transfer(ring, by, context, widen)?);
    let (t, mut power, mut summands) =
        (slack.monomials.variable(variables)?, crate::algebra::Monomial::ONE, Vec::new());
    for generator in by.iter().rev() {
        summands.push((1, power, generator));
        power = slack.monomials.product(power, t)?;
    }
    let generic =
        slack.combination(summands, context)?.expect("the summands differ in their power of t");
    // The saturation is an extension of an ideal of R, so its reduced basis is free of t.
    let saturation = divide(Division::Saturation, slack, &basis, &generic, context)?;
    ring.transfer(slack, &saturation, context, |from, _, to| to.copy_from_slice(&from[..variables]))
}

/// A tree with `basis` at its root and `poly` in the node below.
fn path(basis: &[Poly], poly: &Poly) -> (SgbTree, NodeId) {
    let mut tree = SgbTree::default();
    let root = tree.insert_below(None, Content::Basis(basis.to_vec()));
    let node = tree.insert_below(Some(root), Content::One(poly.clone()));
    (tree, node)
}
