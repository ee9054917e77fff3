//! The sGB tree as callers see it.

use super::{Basis, solve};
use crate::algebra::{Polynomial, Ring};
use crate::ideal::{Job, OpenTree};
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
    /// The parent and the child that the node had when it was inserted.
    inserted_between: [Option<Node>; 2],
    /// The syzygies returned so far.
    answers: Vec<Polynomial>,
}

/// The sGB tree: a rooted tree of polynomials. I(<ν) is the ideal of a node's proper ancestors.
pub struct Tree {
    ring: Ring,
    entries: Vec<Entry>,
    root: Option<Node>,
    /// The work so far, over a prime field. Over Q every call lifts its own answer.
    engine: Option<OpenTree>,
    statistics: Statistics,
}

impl Tree {
    /// A tree without nodes.
    pub fn new(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            entries: Vec::new(),
            root: None,
            engine: None,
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
        self.entries.push(Entry {
            polynomial: polynomial.clone(),
            parent,
            inserted_between: [parent, child],
            answers: Vec::new(),
        });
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
        let (polynomials, statistics) =
            self.call(node, options, |tree, context| match &mut tree.engine {
                Some(engine) => engine.basis(node.0, context),
                None => solve(Job::Basis, &tree.ring, &tree.path(Some(node)), &[], context),
            })?;
        Ok(Basis::new(&self.ring, polynomials, statistics))
    }

    /// An element of I(<ν) : poly(ν) whose leading monomial is divisible by none of I(<ν) and by
    /// none returned for ν before. `None` exactly when I(<ν) and the earlier answers generate the
    /// colon ideal; after an insertion above ν there may be more.
    pub fn syzygy(&mut self, node: Node, options: &Options) -> Result<Option<Polynomial>> {
        let (answer, _) = self.call(node, options, |tree, context| {
            let Entry { polynomial, parent, answers, .. } = &tree.entries[node.0];
            if let Some(engine) = &mut tree.engine {
                return engine.syzygy(node.0, answers, context);
            }
            let operands = [std::slice::from_ref(polynomial), answers].concat();
            Ok(solve(Job::NextSyzygy, &tree.ring, &tree.path(*parent), &operands, context)?.pop())
        })?;
        self.entries[node.0].answers.extend(answer.clone());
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

    /// The polynomials from the root down to `last`.
    fn path(&self, last: Option<Node>) -> Vec<Polynomial> {
        let upwards = std::iter::successors(last, |node| self.entries[node.0].parent);
        let mut polynomials: Vec<_> =
            upwards.map(|node| self.entries[node.0].polynomial.clone()).collect();
        polynomials.reverse();
        polynomials
    }

    /// Runs `work` about `node`, once the engine has heard of every insertion.
    fn call<T>(
        &mut self,
        node: Node,
        options: &Options,
        work: impl FnOnce(&mut Self, &mut Context) -> Result<T>,
    ) -> Result<(T, Statistics)> {
        self.entry(node)?;
        let mut context = Context::new(options);
        let result = self.catch_up(&mut context).and_then(|()| work(self, &mut context));
        let statistics = context.finish();
        self.statistics.add(&statistics);
        Ok((result?, statistics))
    }

    fn catch_up(&mut self, context: &mut Context) -> Result<()> {
        let Some(field) = self.ring.prime_field() else { return Ok(()) };
        context.report()?;
        let engine = match &mut self.engine {
            Some(engine) => engine,
            none => none.insert(OpenTree::new(&self.ring, field, context)?),
        };
        for entry in &self.entries[engine.len()..] {
            let [parent, child] = entry.inserted_between.map(|node| node.map(|node| node.0));
            engine.insert(&entry.polynomial, parent, child, context)?;
        }
        Ok(())
    }
}
