//! The sGB tree: nodes that each continue from the basis of their parent, when asked.

use std::sync::Arc;

use super::step::SignatureRun;
use crate::algebra::{Monomials, Poly, Workspace};
use crate::groebner::{extend, interreduce, is_whole_ring, whole_ring};
use crate::linalg::Arithmetic;
use crate::run::{Context, Result};

/// Nodes are numbered from 0 as they are inserted.
pub(crate) type NodeId = usize;

/// What a node adds to the ideal above it.
pub(crate) enum Content {
    /// None stands for zero. The syzygies of several are those common to all, and the cheapest
    /// should come first.
    Polys(Vec<Poly>),
    /// The reduced basis of an ideal that contains all that is above the node, now or later.
    Basis(Vec<Poly>),
}

struct Node {
    content: Content,
    parent: Option<NodeId>,
    children: Vec<NodeId>,
    /// Whether the next run should carry quotients from its start.
    expects_syzygies: bool,
    /// `None` until the node is asked something, and again after an insertion above it.
    work: Option<Work>,
}

/// What is known of a node ν relative to the present I(<ν).
#[derive(Default)]
struct Work {
    run: Option<SignatureRun>,
    basis: Option<Arc<[Poly]>>,
    /// The syzygies that were handed out.
    taken: usize,
    /// Whether they were all.
    is_exhausted: bool,
}

#[derive(Default)]
pub(crate) struct SgbTree {
    nodes: Vec<Node>,
}

impl SgbTree {
    /// Adds a leaf, or the first node.
    pub fn insert_below(&mut self, parent: Option<NodeId>, content: Content) -> NodeId {
        let node = self.nodes.len();
        self.nodes.push(Node {
            content,
            parent,
            children: Vec::new(),
            expects_syzygies: false,
            work: None,
        });
        if let Some(parent) = parent {
            self.nodes[parent].children.push(node);
        }
        node
    }

    /// Adds a node on the edge above `child`. The work from `child` down will be redone against
    /// the larger ideal.
    pub fn insert_above(&mut self, child: NodeId, content: Content) -> NodeId {
        let parent = self.nodes[child].parent;
        if let Some(parent) = parent {
            self.nodes[parent].children.retain(|&sibling| sibling != child);
        }
        let node = self.insert_below(parent, content);
        self.nodes[node].children.push(child);
        self.nodes[child].parent = Some(node);
        let mut stale = vec![child];
        while let Some(below) = stale.pop() {
            if self.nodes[below].work.take().is_some() {
                stale.extend(&self.nodes[below].children);
            }
        }
        node
    }

    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.nodes[node].parent
    }

    /// Hints that `node` holds a zero divisor.
    pub fn expect_syzygies(&mut self, node: NodeId) {
        self.nodes[node].expects_syzygies = true;
    }

    /// Makes the syzygies of `node` start over.
    pub fn rewind(&mut self, node: NodeId) {
        if let Some(work) = self.nodes[node].work.as_mut().filter(|work| work.taken > 0) {
            (work.taken, work.is_exhausted) = (0, false);
        }
    }

    /// The reduced basis of I(<ν).
    pub fn basis_above<F: Arithmetic>(
        &mut self,
        node: NodeId,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<Arc<[Poly]>> {
        self.parent(node).map_or(Ok(Arc::default()), |parent| self.basis(parent, ring, context))
    }

    /// The reduced basis of I(<ν) + poly(ν).
    pub fn basis<F: Arithmetic>(
        &mut self,
        node: NodeId,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<Arc<[Poly]>> {
        let (mut unfinished, mut basis) = (Vec::new(), Arc::default());
        for ancestor in std::iter::successors(Some(node), |&node| self.parent(node)) {
            if let Some(known) =
                self.nodes[ancestor].work.as_ref().and_then(|work| work.basis.clone())
            {
                basis = known;
                break;
            }
            unfinished.push(ancestor);
        }
        for &node in unfinished.iter().rev() {
            let Node { content, work, .. } = &mut self.nodes[node];
            basis = work.get_or_insert_default().complete(content, basis, ring, context)?;
        }
        Ok(basis)
    }

    /// The next elements of I(<ν) : poly(ν), by increasing lead; none if there is no more. With
    /// I(<ν), all those since the last insertion above ν form a Gröbner basis of the colon ideal.
    pub fn syzygies<F: Arithmetic>(
        &mut self,
        node: NodeId,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let above = self.basis_above(node, ring, context)?;
        let Node { content, work, expects_syzygies, .. } = &mut self.nodes[node];
        let work = work.get_or_insert_default();
        match content {
            _ if work.is_exhausted || is_whole_ring(&above) => Ok(Vec::new()),
            Content::Polys(none) if none.is_empty() => {
                whole_ring(context).inspect(|_| (work.taken, work.is_exhausted) = (1, true))
            }
            Content::Polys(polys)
                if polys.iter().any(|poly| has_coprime_lead(&ring.monomials, poly, &above)) =>
            {
                Ok(Vec::new())
            }
            Content::Polys(polys) => {
                work.next_syzygies(polys, &above, std::mem::take(expects_syzygies), ring, context)
            }
            Content::Basis(_) => unreachable!("a basis has no syzygies"),
        }
    }

    /// All remaining syzygies of a node.
    pub fn all_syzygies<F: Arithmetic>(
        &mut self,
        node: NodeId,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let mut all = Vec::new();
        while let more @ [_, ..] = &self.syzygies(node, ring, context)?[..] {
            all.extend_from_slice(more);
        }
        Ok(all)
    }
}

/// If so, `poly` is no zero divisor, and forms a Gröbner basis with `basis` as it stands.
fn has_coprime_lead(table: &Monomials, poly: &Poly, basis: &[Poly]) -> bool {
    basis.iter().all(|other| table.are_coprime(poly.lead(), other.lead()))
}

// A run is taken out of its node while it steps, so that a failure leaves none half-stepped.
impl Work {
    fn complete<F: Arithmetic>(
        &mut self,
        content: &Content,
        above: Arc<[Poly]>,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<Arc<[Poly]>> {
        let basis = match content {
            _ if is_whole_ring(&above) => above,
            Content::Polys(none) if none.is_empty() => above,
            Content::Basis(basis) => basis[..].into(),
            Content::Polys(several) if several.len() > 1 => {
                extend(ring, &above, several, context)?.into()
            }
            Content::Polys(one) if has_coprime_lead(&ring.monomials, &one[0], &above) => {
                interreduce(ring, [&above[..], one].concat(), context)?.into()
            }
            Content::Polys(one) => {
                let mut run = self
                    .run
                    .take()
                    .map_or_else(|| SignatureRun::new(ring, &above, one, false, context), Ok)?;
                while run.step(ring, context)? {}
                let basis = run.basis(ring, context)?.into();
                self.is_exhausted |= !run.has_vanished;
                self.run = (run.has_quotients && !self.is_exhausted).then_some(run);
                basis
            }
        };
        Ok(self.basis.insert(basis).clone())
    }

    /// Quotients double the work and most polynomials have no syzygy, so a run starts without
    /// them and starts over with them at its first reduction to zero.
    fn next_syzygies<F: Arithmetic>(
        &mut self,
        vector: &[Poly],
        above: &[Poly],
        are_expected: bool,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let is_zero_divisor = are_expected || self.basis.is_some() || self.taken > 0;
        let mut run = self
            .run
            .take()
            .map_or_else(|| SignatureRun::new(ring, above, vector, is_zero_divisor, context), Ok)?;
        while run.syzygies.len() <= self.taken {
            if run.has_vanished && !run.has_quotients {
                run = SignatureRun::new(ring, above, vector, true, context)?;
            } else if !run.step(ring, context)? {
                self.is_exhausted = true;
                break;
            }
        }
        let fresh = run.syzygies[self.taken..].to_vec();
        self.taken = run.syzygies.len();
        self.run = Some(run);
        Ok(fresh)
    }
}
