//! The sGB tree: nodes that each continue from the basis of their parent, when asked.

use std::sync::Arc;

use super::node::{Content, Work};
use crate::algebra::{Monomial, Poly, Workspace};
use crate::groebner::extend;
use crate::run::{Context, Result};

/// Nodes are numbered from 0 as they are inserted.
pub(crate) type NodeId = usize;

struct Node {
    content: Content,
    parent: Option<NodeId>,
    children: Vec<NodeId>,
    work: Work,
    /// Its last basis before an insertion above it, and how many nodes there were with that basis.
    earlier: Option<(Arc<[Poly]>, usize)>,
    /// Whether it, or a node below it, may have work that an insertion above would outdate.
    is_in_use: bool,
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
            work: Work::default(),
            earlier: None,
            is_in_use: false,
        });
        if let Some(parent) = parent {
            self.nodes[parent].children.push(node);
        }
        node
    }

    /// Adds a node on the edge above `child`. The bases from `child` down will continue from
    /// what they were.
    pub fn insert_above(&mut self, child: NodeId, content: Content) -> NodeId {
        let parent = self.nodes[child].parent;
        if let Some(parent) = parent {
            self.nodes[parent].children.retain(|&sibling| sibling != child);
        }
        // A whole basis leaves nothing to continue from.
        let is_addition = matches!(content, Content::Polys(_));
        let node = self.insert_below(parent, content);
        self.nodes[node].children.push(child);
        self.nodes[child].parent = Some(node);
        let mut stale = vec![child];
        while let Some(below) = stale.pop() {
            let Node { work, earlier, children, is_in_use, .. } = &mut self.nodes[below];
            let basis = std::mem::take(work).basis.map(|basis| (basis, node));
            *earlier = basis.or(earlier.take()).filter(|_| is_addition);
            if std::mem::take(is_in_use) {
                stale.extend(&*children);
            }
        }
        node
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.nodes[node].parent
    }

    /// Hints that `node` holds a zero divisor.
    pub fn expect_syzygies(&mut self, node: NodeId) {
        self.nodes[node].work.expects_syzygies = true;
    }

    pub fn is_exhausted(&self, node: NodeId) -> bool {
        self.nodes[node].work.is_exhausted
    }

    /// Makes the syzygies of `node` start over, but lets it skip those with these leads.
    pub fn rewind(&mut self, node: NodeId, known_leads: Vec<Monomial>) {
        self.nodes[node].work.rewind(known_leads);
    }

    /// The reduced basis of I(<ν).
    pub fn basis_above(
        &mut self,
        node: NodeId,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Arc<[Poly]>> {
        self.mark_in_use(node);
        self.parent(node).map_or(Ok(Arc::default()), |parent| self.basis(parent, ring, context))
    }

    /// The reduced basis of I(<ν) + poly(ν).
    pub fn basis(
        &mut self,
        node: NodeId,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Arc<[Poly]>> {
        // From the nearest basis on the way up, present or earlier.
        let (mut waiting, mut basis, mut above) = (Vec::new(), Arc::default(), Some(node));
        self.mark_in_use(node);
        while let Some(ancestor) = above {
            if let Some(known) = self.caught_up(ancestor, ring, context)? {
                basis = known;
                break;
            }
            waiting.push(ancestor);
            above = self.parent(ancestor);
        }
        // Only a fork is sure to be worth its basis. F4 takes a stretch between two at once.
        let mut stretch = Vec::new();
        while let Some(next) = waiting.pop() {
            let Node { content, work, children, .. } = &mut self.nodes[next];
            match content {
                Content::Polys(polys)
                    if !stretch.is_empty() || children.len() == 1 && next != node =>
                {
                    stretch.extend_from_slice(polys);
                    if children.len() != 1 || next == node {
                        basis =
                            extend(ring, &basis, &std::mem::take(&mut stretch), context)?.into();
                        work.basis = Some(basis.clone());
                    }
                }
                _ => {
                    stretch.clear();
                    basis = work.complete(content, basis, ring, context)?;
                }
            }
        }
        Ok(basis)
    }

    /// As `basis`, unless a syzygy turns up first.
    pub fn basis_before_any_syzygy(
        &mut self,
        node: NodeId,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Option<Arc<[Poly]>>> {
        let above = self.basis_above(node, ring, context)?;
        let Node { content, work, .. } = &mut self.nodes[node];
        work.advance(content, above, true, ring, context)
    }

    fn mark_in_use(&mut self, node: NodeId) {
        let mut next = Some(node);
        while let Some(node) = next.filter(|&node| !self.nodes[node].is_in_use) {
            (self.nodes[node].is_in_use, next) = (true, self.parent(node));
        }
    }

    /// `node` and its ancestors, upwards.
    fn path(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(Some(node), |&node| self.parent(node))
    }

    /// The basis of a node that has had one: the earlier one and what was inserted above it since.
    fn caught_up(
        &mut self,
        node: NodeId,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Option<Arc<[Poly]>>> {
        if let (None, Some((earlier, nodes))) =
            (&self.nodes[node].work.basis, &self.nodes[node].earlier)
        {
            let later = self.path(node).filter(|ancestor| ancestor >= nodes);
            let polys =
                Vec::from_iter(later.flat_map(|later| self.nodes[later].content.polys()).cloned());
            self.nodes[node].work.basis = Some(extend(ring, earlier, &polys, context)?.into());
            self.nodes[node].earlier = None;
        }
        Ok(self.nodes[node].work.basis.clone())
    }

    /// The next elements of I(<ν) : poly(ν), by increasing lead; none if there is no more. With
    /// I(<ν), all those since the last insertion above ν form a Gröbner basis of the colon ideal.
    pub fn syzygies(
        &mut self,
        node: NodeId,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let above = self.basis_above(node, ring, context)?;
        let Node { content, work, .. } = &mut self.nodes[node];
        work.syzygies(content, &above, ring, context)
    }

    /// All remaining syzygies of a node.
    pub fn all_syzygies(
        &mut self,
        node: NodeId,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let mut all = Vec::new();
        while let more @ [_, ..] = &self.syzygies(node, ring, context)?[..] {
            all.extend_from_slice(more);
        }
        Ok(all)
    }
}
