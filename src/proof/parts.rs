//! The parts, by their definitions, from ideals that are proved one by one.

use std::ops::RangeInclusive;

use super::prover::{Basis, Prover};
use crate::algebra::Polynomial;
use crate::algebra::hilbert::size_of_basis;
use crate::ideal::Generators;
use crate::run::Result;

impl Prover<'_> {
    /// The first part whose codimension is among these, or (1).
    pub fn part(
        &mut self,
        given: &Generators,
        codimensions: &RangeInclusive<usize>,
    ) -> Result<Basis> {
        let last = self.last_codimension(given)?;
        if *codimensions.start() > last {
            return self.whole_ring();
        }
        let basis = self.basis(given)?;
        self.first_part(basis, last, codimensions)
    }

    /// No isolated component has a higher one (Krull), and what is left at this one is unmixed.
    pub fn last_codimension(&self, given: &Generators) -> Result<usize> {
        Ok(self.adopt(given)?.polynomials.len().min(self.ring.variables().len()))
    }

    /// As `part`, of what is left of the ideal.
    pub fn first_part(
        &mut self,
        basis: Basis,
        last: usize,
        codimensions: &RangeInclusive<usize>,
    ) -> Result<Basis> {
        let mut rest = basis;
        while let Some(size) = size_of_basis(&rest, self.context)? {
            if size.codimension > *codimensions.end() {
                break;
            }
            let top = if size.codimension == last { rest.clone() } else { self.top_part(&rest)? };
            if codimensions.contains(&size.codimension) {
                return Ok(top);
            }
            rest = self.beside(&rest, &top)?;
        }
        self.whole_ring()
    }

    /// `ideal` saturated by a `larger` one, which the elements with new leads generate modulo it.
    pub fn beside(&mut self, ideal: &Basis, larger: &Basis) -> Result<Basis> {
        let is_new = |it: &&Polynomial| ideal.iter().all(|old| old.exponents(0) != it.exponents(0));
        match Vec::from_iter(larger.iter().filter(is_new).cloned()) {
            none if none.is_empty() => self.whole_ring(),
            polynomials => self.saturation(ideal, &Generators::new(polynomials)),
        }
    }

    pub fn whole_ring(&self) -> Result<Basis> {
        Ok(vec![Polynomial::new(&self.ring, [1], &vec![0; self.ring.variables().len()])?])
    }
}
