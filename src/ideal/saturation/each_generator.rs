//! I : K^∞ is the intersection of the I : k^∞ over the generators k of K, and a few are mostly enough.
//!
//! This wins where I and K are sparse, since short divisors keep the bases so.

use super::one_element::objection;
use crate::ideal::vocabulary::{Ideal, Poly, Result};

pub struct EachGenerator<'a> {
    ideal: &'a Ideal,
    /// The generators that are still to take, the simplest last.
    waiting: Vec<Poly>,
    taken: Ideal,
    so_far: Option<Ideal>,
}

impl<'a> EachGenerator<'a> {
    pub fn new(ideal: &'a Ideal, by: &Ideal) -> Self {
        let waiting = by.simplest_first().generators().iter().rev().cloned().collect();
        Self { ideal, waiting, taken: ideal.ring().zero_ideal(), so_far: None }
    }

    /// Takes one more generator, and gives the answer if the others would not change it.
    pub fn step(&mut self) -> Result<Option<Ideal>> {
        let (ideal, ring) = (self.ideal, self.ideal.ring());
        let k = self.waiting.pop().expect("the last generator gives the answer");
        let part = ideal.saturate_by(&k)?;
        let answer = self.so_far.take().map_or(Ok(part.clone()), |rest| rest.intersect(&part))?;
        (self.taken, self.so_far) = (self.taken.plus(&k), Some(answer.clone()));
        let rest = ring.ideal(self.waiting.clone());
        let doubt = || objection(ideal, &rest, &answer, &self.taken, Ideal::saturate_by);
        let is_done =
            self.waiting.is_empty() || answer.sum(&rest).check("generators", doubt)?.is_none();
        Ok(is_done.then_some(answer))
    }
}
