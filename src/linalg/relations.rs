//! The linear relations among vectors of one length, which come one at a time.

use super::dense::Span;
use crate::algebra::{Field, Values};
use crate::run::Context;

/// Independent vectors. The places after each record which of the given ones it is made of.
pub(crate) struct Relations {
    field: Field,
    span: Span,
    rank: usize,
}

impl Relations {
    pub fn new(field: &Field) -> Self {
        Self { field: field.clone(), span: Span::new(field), rank: 0 }
    }

    /// The number of vectors that were added.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// Adds a vector, or else gives the relation among the earlier ones and it, which ends in 1.
    pub fn insert(&mut self, vector: &Values, context: &mut Context) -> Option<Vec<u64>> {
        let mut reduced = self.reduced(vector, context);
        reduced.push(1);
        if reduced.part(..vector.len()).is_zero() {
            return Some(reduced.part(vector.len()..).iter().collect());
        }
        self.span.insert(&mut reduced);
        self.rank += 1;
        None
    }

    /// `vector` as a combination of those so far, if it is one.
    pub fn express(&mut self, vector: &Values, context: &mut Context) -> Option<Vec<u64>> {
        let reduced = self.reduced(vector, context);
        let combination = reduced.part(vector.len()..).iter().map(|it| self.field.neg(it));
        reduced.part(..vector.len()).is_zero().then(|| combination.collect())
    }

    fn reduced(&mut self, vector: &Values, context: &mut Context) -> Values {
        let mut reduced = vector.clone();
        reduced.resize(vector.len() + self.rank);
        self.span.reduce(&mut reduced, context);
        reduced
    }
}
