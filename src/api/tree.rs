//! The sGB tree as callers see it.

use std::collections::HashSet;

use super::{Basis, solve};
use crate::algebra::{Order, Polynomial, Ring};
use crate::ideal::{Generators, Request};
use crate::lift::{Insertion, TreeImages};
use crate::run::{Context, Error, ErrorKind, Options, Result, Statistics};
use crate::signature::OpenTree;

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
    parent: Option<Node>,
    /// The syzygies returned so far.
    answers: Vec<Polynomial>,
    /// Unless the field is GF(p), the last basis returned, and how many nodes there were then.
    basis: Option<(Basis, usize)>,
    /// For a proof, or over a field with generators, the basis of I(<ν) : poly(ν), and how many nodes there were.
    colon: Option<(Vec<Polynomial>, usize)>,
}

/// The work so far.
enum Engine {
    Modular(Option<Box<OpenTree>>),
    Rational(TreeImages),
    /// Over a field with generators each answer is a job on ideals.
    Extended,
}

/// The sGB tree: a rooted tree of polynomials. I(<ν) is the ideal of a node's proper ancestors.
pub struct Tree {
    ring: Ring,
    insertions: Vec<Insertion>,
    entries: Vec<Entry>,
    root: Option<Node>,
    engine: Engine,
    /// Whether the work so far rests on random choices.
    is_probable: bool,
    statistics: Statistics,
}

impl Tree {
    /// A tree without nodes.
    pub fn new(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            insertions: Vec::new(),
            entries: Vec::new(),
            root: None,
            engine: match ring.base_field() {
                _ if ring.extension().is_some() => Engine::Extended,
                Some(_) => Engine::Modular(None),
                None => Engine::Rational(TreeImages::default()),
            },
            is_probable: false,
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
        self.entries.push(Entry { parent, answers: Vec::new(), basis: None, colon: None });
        let [above, below] = [parent, child].map(|node| node.map(|node| node.0));
        self.insertions.push(Insertion { polynomial: polynomial.clone(), above, below });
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
        let (polynomials, statistics) = self.call(node, options, |tree, context| {
            let Engine::Modular(engine) = &mut tree.engine else {
                let ideal = tree.generators_down_to(node);
                return solve(&Request::Basis { ideal }, &tree.ring, context);
            };
            caught_up(engine, &tree.ring, &tree.insertions, context)?.basis(node.0, context)
        })?;
        let basis = Basis::new(&self.ring, polynomials, statistics);
        // Under another order a basis is a worse start than the polynomials that it came from.
        if !matches!(self.engine, Engine::Modular(_)) && *self.ring.order() == Order::Grevlex {
            self.entries[node.0].basis = Some((basis.clone(), self.entries.len()));
        }
        Ok(basis)
    }

    /// An element of I(<ν) : poly(ν) whose leading monomial is divisible by none of I(<ν) and by
    /// none returned for ν before. `None` exactly when I(<ν) and the earlier answers generate the
    /// colon ideal; after an insertion above ν there may be more.
    pub fn syzygy(&mut self, node: Node, options: &Options) -> Result<Option<Polynomial>> {
        let (answer, _) = self.call(node, options, |tree, context| {
            let (ring, insertions) = (&tree.ring, &tree.insertions);
            let answers = &tree.entries[node.0].answers;
            match &mut tree.engine {
                Engine::Modular(engine) => {
                    caught_up(engine, ring, insertions, context)?.syzygy(node.0, answers, context)
                }
                Engine::Rational(images) if !context.deterministic => {
                    images.syzygy(ring, insertions, node.0, answers, context)
                }
                _ => tree.syzygy_from_colon(node, context),
            }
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
        self.entry(node).map(|_| &self.insertions[node.0].polynomial)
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

    /// Generators of I(<ν) + poly(ν): the nearest basis on the way up, and what that lacks.
    fn generators_down_to(&self, node: Node) -> Generators {
        let path = Vec::from_iter(std::iter::successors(Some(node), |n| self.entries[n.0].parent));
        let known =
            |(steps, node): (usize, &Node)| Some((steps, self.entries[node.0].basis.as_ref()?));
        let (mut generators, steps, nodes) = match path.iter().enumerate().find_map(known) {
            Some((steps, (basis, nodes))) => (basis.as_generators(), steps, *nodes),
            None => (Generators::default(), 0, 0),
        };
        let lacking =
            path.iter().enumerate().filter(|&(step, node)| step < steps || node.0 >= nodes);
        let lacking = lacking.rev().map(|(_, node)| self.insertions[node.0].polynomial.clone());
        generators.polynomials.extend(lacking);
        generators
    }

    /// The first element of the colon ideal's basis whose lead the caller does not have yet.
    fn syzygy_from_colon(
        &mut self,
        node: Node,
        context: &mut Context,
    ) -> Result<Option<Polynomial>> {
        let (parent, nodes) = (self.entries[node.0].parent, self.entries.len());
        let mut ideal = parent.map_or_else(Generators::default, |it| self.generators_down_to(it));
        let entry = &mut self.entries[node.0];
        let colon = match entry.colon.take().filter(|&(_, then)| then == nodes) {
            Some((colon, _)) => colon,
            None => {
                let polynomials = vec![self.insertions[node.0].polynomial.clone()];
                let by = Generators::new(polynomials);
                solve(&Request::Quotient { ideal: ideal.clone(), by }, &self.ring, context)?
            }
        };
        let (colon, _) = entry.colon.insert((colon, nodes));
        ideal.polynomials.extend_from_slice(&entry.answers);
        let known = solve(&Request::Basis { ideal }, &self.ring, context)?;
        // A minimal lead of the colon ideal that the smaller ideal has is a minimal one there too.
        let leads: HashSet<_> = known.iter().map(|polynomial| polynomial.exponents(0)).collect();
        Ok(colon.iter().find(|syzygy| !leads.contains(syzygy.exponents(0))).cloned())
    }

    fn forget_work(&mut self) {
        self.engine = Self::new(&self.ring).engine;
        self.entries.iter_mut().for_each(|entry| (entry.basis, entry.colon) = (None, None));
    }

    /// Runs `work` about `node`, and adds its cost to the tree's.
    fn call<T>(
        &mut self,
        node: Node,
        options: &Options,
        work: impl FnOnce(&mut Self, &mut Context) -> Result<T>,
    ) -> Result<(T, Statistics)> {
        self.entry(node)?;
        let mut context = Context::new(options);
        if context.deterministic && self.is_probable {
            self.forget_work();
        }
        self.is_probable = !context.deterministic;
        let result = context.report().and_then(|()| work(self, &mut context));
        let statistics = context.finish();
        self.statistics.add(&statistics);
        Ok((result?, statistics))
    }
}

/// The engine, once it has heard of every insertion.
fn caught_up<'a>(
    engine: &'a mut Option<Box<OpenTree>>,
    ring: &Ring,
    insertions: &[Insertion],
    context: &mut Context,
) -> Result<&'a mut OpenTree> {
    let engine = match engine {
        Some(engine) => engine,
        none => none.insert(Box::new(OpenTree::new(ring, context)?)),
    };
    for Insertion { polynomial, above, below } in &insertions[engine.len()..] {
        engine.insert(polynomial, *above, *below, context)?;
    }
    Ok(engine)
}
