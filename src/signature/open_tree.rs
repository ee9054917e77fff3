//! The sGB tree over a finite field, with the contract that callers are promised.

use std::sync::Arc;

use super::{Content, NodeId, SgbTree};
use crate::algebra::{Order, Poly, Polynomial, Ring, Workspace};
use crate::groebner::{export, extend, normal_forms, remainder};
use crate::run::{Context, Result};

/// Takes and gives the caller's polynomials, under any order.
pub(crate) struct OpenTree {
    ring: Ring,
    workspace: Workspace,
    tree: SgbTree,
    /// For each node, what its last `syzygy` call left.
    colons: Vec<Option<Colon>>,
}

/// The part of a colon ideal that the caller already has.
struct Colon {
    /// The I(<ν) that this is about.
    above: Arc<[Poly]>,
    /// The reduced basis of I(<ν) and of the first `answers` answers.
    generated: Vec<Poly>,
    answers: usize,
    /// Syzygies that the tree gave and the caller has not seen, the smallest last.
    waiting: Vec<Poly>,
}

impl OpenTree {
    pub fn new(ring: &Ring, context: &Context) -> Result<Self> {
        let (field, variables) = (ring.finite_field(), ring.variables().len());
        let workspace = Workspace::new(field, variables, Order::Grevlex, context)?;
        Ok(Self { ring: ring.clone(), workspace, tree: SgbTree::default(), colons: Vec::new() })
    }

    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.colons.len()
    }

    /// Adds a node above `child`, or else a leaf below `parent`.
    pub fn insert(
        &mut self,
        polynomial: &Polynomial,
        parent: Option<NodeId>,
        child: Option<NodeId>,
        context: &mut Context,
    ) -> Result<NodeId> {
        self.workspace.monomials.charge_to(context)?;
        let content =
            Content::Polys(self.workspace.import(std::slice::from_ref(polynomial), context)?);
        self.colons.push(None);
        Ok(match child {
            Some(child) => self.tree.insert_above(child, content),
            None => self.tree.insert_below(parent, content),
        })
    }

    pub fn basis(&mut self, node: NodeId, context: &mut Context) -> Result<Vec<Polynomial>> {
        self.workspace.monomials.charge_to(context)?;
        let basis = self.tree.basis(node, &mut self.workspace, context)?;
        export(&self.ring, &mut self.workspace, &basis, context)
    }

    /// The smallest element of I(<ν) : poly(ν) that I(<ν) and `answers` do not generate, in normal
    /// form modulo these. From call to call, `answers` may only grow.
    pub fn syzygy(
        &mut self,
        node: NodeId,
        answers: &[Polynomial],
        context: &mut Context,
    ) -> Result<Option<Polynomial>> {
        let ring = &mut self.workspace;
        ring.monomials.charge_to(context)?;
        let above = self.tree.basis_above(node, ring, context)?;
        // A failure below drops the state, and the next call starts the node's syzygies over.
        let mut colon =
            match self.colons[node].take().filter(|colon| ring.are_all_equal(&colon.above, &above))
            {
                Some(colon) => colon,
                None => {
                    // The earlier answers are syzygies still, and need not be found again.
                    let earlier = ring.import(answers, context)?;
                    let generated = if earlier.is_empty() {
                        above.to_vec()
                    } else {
                        extend(ring, &above, &earlier, context)?
                    };
                    self.tree.rewind(node, generated.iter().map(Poly::lead).collect());
                    Colon { generated, above, answers: answers.len(), waiting: Vec::new() }
                }
            };
        let answer = loop {
            if colon.waiting.is_empty() {
                colon.waiting.extend(self.tree.syzygies(node, ring, context)?.into_iter().rev());
            }
            // It waits until `answers` generate it, so that asking twice gives the same answer.
            let Some(candidate) = colon.waiting.last().cloned() else { break None };
            if colon.answers < answers.len() {
                let new = ring.import(&answers[colon.answers..], context)?;
                (colon.generated, colon.answers) =
                    (extend(ring, &colon.generated, &new, context)?, answers.len());
            }
            if let Some(form) = normal_forms(ring, &colon.generated, &[candidate], context)?.pop() {
                break Some(in_ring_order(&self.ring, ring, &colon.generated, form, context)?);
            }
            colon.waiting.pop();
        };
        self.colons[node] = Some(colon);
        Ok(answer)
    }
}

/// The monic normal form under the order of `ring` of `form`, which is one under grevlex.
fn in_ring_order(
    ring: &Ring,
    workspace: &mut Workspace,
    basis: &[Poly],
    form: Poly,
    context: &mut Context,
) -> Result<Polynomial> {
    let form = workspace.export(&ring.with_order(Order::Grevlex)?, &[form], 1, context)?.remove(0);
    if *ring.order() == Order::Grevlex {
        return Ok(form);
    }
    let basis = export(ring, workspace, basis, context)?;
    remainder(ring, &basis, &form, true, context)
}
