//! The locus: as a part of the ideal, or where the basis of that is out of reach, by Algorithm 1 of
//! the paper with every saturation proved.

use super::certificates::carry;
use super::prover::{Basis, Prover, homogenized};
use crate::algebra::{Polynomial, Ring};
use crate::ideal::{self, Generators, Request};
use crate::lift::random_prime;
use crate::run::{Patience, Result};

/// A proved basis of less work than this is not worth a second thought.
const HARMLESS_WORK: u64 = 200_000_000;
/// Modulo a prime, a basis is within reach if it takes at most so many times the work of the locus.
const REACH: u64 = 20;

impl Prover<'_> {
    pub fn locus(&mut self, equations: &Generators) -> Result<Basis> {
        let count = equations.polynomials.len();
        if count > self.last_codimension(equations)? {
            return self.whole_ring();
        }
        self.context.begin_attempt(Patience::Work(HARMLESS_WORK));
        let basis = self.basis(equations);
        let basis = match self.context.end_attempt(basis)? {
            Some(basis) => basis,
            None if self.is_within_reach(equations)? => self.basis(equations)?,
            None => return self.locus_by_steps(&self.adopt(equations)?.polynomials),
        };
        self.first_part(basis, count, &(count..=count))
    }

    fn is_within_reach(&mut self, equations: &Generators) -> Result<bool> {
        let (equations, field) =
            (self.adopt(equations)?.polynomials, random_prime(&mut self.context.rng));
        let image = |ring: &Ring, polynomials: &[Polynomial]| {
            let ring = ring.over(Some(field.clone()));
            carry(polynomials, &ring).ok().map(|polynomials| (ring, Generators::new(polynomials)))
        };
        let (wider, forms) = homogenized(&self.ring, &equations)?;
        let Some(((ring, equations), (wider, ideal))) =
            image(&self.ring, &equations).zip(image(&wider, &forms))
        else {
            return Ok(true);
        };
        let started = self.context.work();
        ideal::solve(&Request::Locus { equations }, &ring, self.context)?;
        let patience = Patience::Work(HARMLESS_WORK.max(REACH * (self.context.work() - started)));
        let basis = self
            .context
            .attempt(patience, |it| ideal::solve(&Request::Basis { ideal }, &wider, it))?;
        Ok(basis.is_some())
    }

    pub(super) fn locus_by_steps(&mut self, equations: &[Polynomial]) -> Result<Basis> {
        let (mut so_far, mut cleaners) = (Basis::new(), Vec::new());
        for equation in equations {
            let mut regular = self.saturation(&so_far, &Generators::new(vec![equation.clone()]))?;
            if regular != so_far {
                cleaners.push(Generators::new(self.beside(&so_far, &regular)?));
            }
            regular.push(equation.clone());
            so_far = self.basis(&Generators::new(regular))?;
            for cleaner in &cleaners {
                so_far = self.saturation(&so_far, cleaner)?;
            }
        }
        Ok(so_far)
    }
}
