//! The sGB tree and its three operations, on whole ideals.

use super::{Ideal, PolyRing, Result};
use crate::signature::{Content, SgbTree};

pub type Node = crate::signature::NodeId;

/// I(<ν) is the ideal of all that the ancestors of the node ν hold.
pub struct Tree {
    ring: PolyRing,
    nodes: SgbTree,
}

impl Tree {
    pub const ROOT: Node = 0;

    /// A tree whose root holds `ideal`.
    pub fn new(ideal: &Ideal) -> Result<Self> {
        let mut nodes = SgbTree::default();
        nodes.insert_below(None, Content::Basis(ideal.basis()?.to_vec()));
        Ok(Self { ring: ideal.ring().clone(), nodes })
    }

    /// Adds a leaf that holds the generators of `ideal`.
    pub fn insert_below(&mut self, parent: Node, ideal: &Ideal) -> Node {
        // The run is mostly one on the first polynomial, so the simplest goes there.
        let polys = ideal.simplest_first().generators().to_vec();
        self.nodes.insert_below(Some(parent), Content::Polys(polys))
    }

    /// Adds a leaf that is known to have syzygies, which spares the search for the first.
    pub fn insert_zero_divisor_below(&mut self, parent: Node, ideal: &Ideal) -> Node {
        let node = self.insert_below(parent, ideal);
        self.nodes.expect_syzygies(node);
        node
    }

    /// Adds a node just above `child`. It holds an ideal that contains I(<`child`).
    pub fn insert_above(&mut self, child: Node, larger: &Ideal) -> Result<Node> {
        Ok(self.nodes.insert_above(child, Content::Basis(larger.basis()?.to_vec())))
    }

    /// I(<ν) plus what ν holds.
    pub fn basis(&mut self, node: Node) -> Result<Ideal> {
        let basis = self.ring.engine(|ring, context| self.nodes.basis(node, ring, context))?;
        Ok(self.ring.ideal_of_reduced_basis(basis.to_vec()))
    }

    /// The same, as the last question: the runs are freed.
    pub fn into_basis(mut self, node: Node) -> Result<Ideal> {
        self.basis(node)
    }

    /// The same, unless a syzygy turns up first.
    pub fn basis_before_any_syzygy(&mut self, node: Node) -> Result<Option<Ideal>> {
        let nodes = &mut self.nodes;
        let basis =
            self.ring.engine(|ring, context| nodes.basis_before_any_syzygy(node, ring, context))?;
        Ok(basis.map(|basis| self.ring.ideal_of_reduced_basis(basis.to_vec())))
    }

    /// Whether the work so far shows that ν has no further syzygy.
    pub fn is_out_of_syzygies(&self, node: Node) -> bool {
        self.nodes.is_exhausted(node)
    }

    /// I(<ν) divided by what ν holds, if that is more than I(<ν). It is given once after each
    /// insertion above ν.
    pub fn syzygies(&mut self, node: Node) -> Result<Option<Ideal>> {
        let (above, syzygies) = self.ring.engine(|ring, context| {
            let syzygies = self.nodes.all_syzygies(node, ring, context)?;
            Result::Ok((self.nodes.basis_above(node, ring, context)?, syzygies))
        })?;
        let colon = || self.ring.ideal_of_basis([&above[..], &syzygies].concat());
        (!syzygies.is_empty()).then(colon).transpose()
    }
}
