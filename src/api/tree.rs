//! The sGB tree as callers see it.

use super::{Basis, solve};
use crate::algebra::{Polynomial, Ring};
use crate::ideal::Job;
use crate::run::{Context, Error, ErrorKind, Options, Result, Statistics};

/// A node of a [`Tree`]. Nodes are numbered from 0 as they are inserted, and keep their number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Node(pub usize);

/// Where to insert a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Position {
    /// As the root: the first node, or above the present root.
    Root,
    /// As a new leaf under this node.
    Below(Node),
    /// On the edge just above this node.
    Above(Node),
}

struct Entry {
    polynomial: Polynomial,
    parent: Option<Node>,
    answers: Vec<Polynomial>,
}

/// The sGB tree: a rooted tree of polynomials. I(<ν) is the ideal of a node's proper ancestors.
pub struct Tree {
    ring: Ring,
    entries: Vec<Entry>,
    root: Option<Node>,
    statistics: Statistics,
}

impl Tree {
    /// A tree without nodes.
    pub fn new(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            entries: Vec::new(),
            root: None,
            statistics: Statistics::default(),
        }
    }

    /// Adds a node that holds `polynomial`. Nothing is computed.
    pub fn insert(&mut self, polynomial: &Polynomial, position: Position) -> Result<Node> {
        self.ring.check_same(polynomial.ring(), "the polynomial")?;
        let node = Node(self.entries.len());
        let (parent, child) = match position {
            Position::Root => (None, self.root),
            Position::Below(parent) => (self.entry(parent).map(|_| Some(parent))?, None),
            Position::Above(child) => (self.entry(child)?.parent, Some(child)),
        };
        self.entries.push(Entry { polynomial: polynomial.clone(), parent, answers: Vec::new() });
        if let Some(child) = child {
            self.entries[child.0].parent = Some(node);
        }
        if parent.is_none() {
            self.root = Some(node);
        }
        Ok(node)
    }

    /// The reduced basis of I(<ν) + poly(ν).
    pub fn basis(&mut self, node: Node, options: &Options) -> Result<Basis> {
        let mut generators = self.ancestors(node)?;
        generators.push(self.entries[node.0].polynomial.clone());
        let mut context = Context::new(options);
        let polynomials = solve(Job::Basis, &self.ring, &generators, &[], &mut context)?;
        Ok(Basis::new(&self.ring, polynomials, context.finish()))
    }

    /// An element of I(<ν) : poly(ν) whose leading monomial is divisible by none of I(<ν) and by
    /// none returned for ν before. `None` exactly when I(<ν) and the earlier answers generate the
    /// colon ideal; after an insertion above ν there may be more.
    pub fn syzygy(&mut self, node: Node, options: &Options) -> Result<Option<Polynomial>> {
        let generators = self.ancestors(node)?;
        let entry = &mut self.entries[node.0];
        let operands = [std::slice::from_ref(&entry.polynomial), &entry.answers].concat();
        let context = &mut Context::new(options);
        let answer = solve(Job::NextSyzygy, &self.ring, &generators, &operands, context)?.pop();
        entry.answers.extend(answer.clone());
        Ok(answer)
    }

    /// The ring of the tree.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// All nodes, in the order of their insertion.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = Node> + use<> {
        (0..self.entries.len()).map(Node)
    }

    /// The node just above `node`; `None` for the root.
    pub fn parent(&self, node: Node) -> Result<Option<Node>> {
        Ok(self.entry(node)?.parent)
    }

    /// The polynomial that `node` holds.
    pub fn polynomial(&self, node: Node) -> Result<&Polynomial> {
        Ok(&self.entry(node)?.polynomial)
    }

    /// What all calls on this tree have cost.
    pub fn statistics(&self) -> &Statistics {
        &self.statistics
    }

    fn entry(&self, node: Node) -> Result<&Entry> {
        self.entries.get(node.0).ok_or_else(|| {
            let message =
                format!("unknown node {}: the tree has {} nodes", node.0, self.entries.len());
            Error::new(ErrorKind::UnknownNode, message)
        })
    }

    fn ancestors(&self, node: Node) -> Result<Vec<Polynomial>> {
        let upwards =
            std::iter::successors(self.entry(node)?.parent, |node| self.entries[node.0].parent);
        let mut polynomials: Vec<_> =
            upwards.map(|node| self.entries[node.0].polynomial.clone()).collect();
        polynomials.reverse();
        Ok(polynomials)
    }
}
