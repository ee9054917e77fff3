//! A variable that has no zero on the ideal so far, away from the cleaners, is a unit there.
//!
//! As a factor of an equation it only adds components, often of high multiplicity, that the
//! cleaners must remove again. So it is struck from each later equation.

use super::cleaners::Cleaners;
use crate::ideal::saturation::syzygies;
use crate::ideal::vocabulary::{Ideal, Poly, Result};

#[derive(Default)]
pub struct Units(Vec<usize>);

impl Units {
    /// `f` without the variables that are units on `ideal`.
    pub fn strike_from(&mut self, f: &Poly, ideal: &Ideal, cleaners: &Cleaners) -> Result<Poly> {
        let ring = ideal.ring();
        for variable in ring.variables_dividing(f) {
            if cleaners.applied().is_empty() || self.0.contains(&variable) {
                continue;
            }
            let mut zeros = ideal.plus(&ring.variable(variable)?);
            for cleaner in cleaners.applied() {
                zeros = syzygies::saturate(&zeros, &cleaner.modulo(&zeros)?)?;
            }
            self.0.extend(zeros.is_whole()?.then_some(variable));
        }
        ring.without_variables(f, &self.0)
    }
}
