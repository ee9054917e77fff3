//! The syzygies of a tree over Q, from trees modulo primes that are kept from call to call.

use std::collections::HashMap;
use std::sync::Mutex;

use rand::Rng;

use super::model::Model;
use super::problem::{Source, bits};
use super::search;
use super::tally::Image;
use crate::algebra::{Field, Polynomial, Ring};
use crate::run::{Context, Result, Tracing};
use crate::signature::{NodeId, OpenTree};

/// Each tree takes the memory of a whole computation, so only those of the first primes are kept.
const MOST_KEPT: usize = 32;

/// A node, and those next to it at the time when it was inserted.
pub(crate) struct Insertion {
    pub polynomial: Polynomial,
    pub above: Option<NodeId>,
    pub below: Option<NodeId>,
}

#[derive(Default)]
pub(crate) struct TreeImages {
    /// All calls draw the same primes. Right answers do not depend on them, so for each call they
    /// are as good as fresh ones.
    seed: Option<[u8; 32]>,
    trees: Mutex<HashMap<u64, OpenTree>>,
}

impl TreeImages {
    /// As [`OpenTree::syzygy`], in the tree that `insertions` make.
    pub fn syzygy(
        &mut self,
        ring: &Ring,
        insertions: &[Insertion],
        node: NodeId,
        answers: &[Polynomial],
        context: &mut Context,
    ) -> Result<Option<Polynomial>> {
        self.seed.get_or_insert_with(|| context.rng.random());
        let question = Question { images: self, ring, insertions, node, answers };
        Ok(search::search(&question, context)?.finish(ring, context)?.pop())
    }
}

struct Question<'a> {
    images: &'a TreeImages,
    ring: &'a Ring,
    insertions: &'a [Insertion],
    node: NodeId,
    answers: &'a [Polynomial],
}

impl Source for Question<'_> {
    fn image(&self, field: &Field, context: &mut Context) -> Result<Option<Image>> {
        // What is kept must not rest on a replay.
        context.tracing = Tracing::Off;
        let model = Model::new(self.ring, field, &[]);
        let kept = self.images.trees.lock().ok().and_then(|mut trees| trees.remove(&field.size()));
        let mut tree = kept.map_or_else(|| OpenTree::new(&model.ring, context), Ok)?;
        for Insertion { polynomial, above, below } in &self.insertions[tree.len()..] {
            let mut reduced = polynomial.clone();
            let Some(_charge) = model.carry([&mut reduced].into_iter(), context)? else {
                return Ok(None);
            };
            tree.insert(&reduced, *above, *below, context)?;
        }
        let mut answers = self.answers.to_vec();
        let Some(_charge) = model.carry(answers.iter_mut(), context)? else { return Ok(None) };
        let polynomials = Vec::from_iter(tree.syzygy(self.node, &answers, context)?);
        if let Some(mut trees) = self.images.trees.lock().ok().filter(|all| all.len() < MOST_KEPT) {
            trees.insert(field.size(), tree);
        }
        Ok(Some(Image { field: field.clone(), polynomials }))
    }

    fn bits(&self) -> usize {
        self.insertions.iter().map(|each| &each.polynomial).chain(self.answers).map(bits).sum()
    }

    fn seed(&self, _: &mut Context) -> [u8; 32] {
        self.images.seed.unwrap_or_default()
    }
}
