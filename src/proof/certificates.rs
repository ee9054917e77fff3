//! Whether a candidate over Q is the answer. A `true` is a proof, whatever the prime; a `false` may
//! also mean that the prime was unlucky. docs/proofs.md has the arguments.
//!
//! Each is an inclusion that exact division shows, and a count that one prime bounds. A monic basis
//! whose denominators the prime spares is a basis modulo the prime too, of all that its ideal gives.

use super::division::Division;
use crate::algebra::hilbert::size_of_basis;
use crate::algebra::{Number, Polynomial, Ring, divides};
use crate::ideal::{self, Generators, Request};
use crate::run::{Context, Result};

/// A ring over Q, and the same modulo a prime.
pub(super) struct Witness<'a> {
    pub ring: &'a Ring,
    pub image: Ring,
}

impl Witness<'_> {
    /// Of homogeneous `generators`, whose Hilbert function can only grow modulo a prime (Arnold).
    pub fn is_basis(
        &self,
        candidate: &[Polynomial],
        generators: &[Polynomial],
        context: &mut Context,
    ) -> Result<bool> {
        let ideal = Generators::new(generators.to_vec());
        Ok(self.agrees(candidate, Request::Basis { ideal }, context)?
            && self.is_basis_around(candidate, generators, context)?)
    }

    /// Of the ideal of the grevlex `basis`, under the witness's order.
    pub fn is_same_ideal(
        &self,
        candidate: &[Polynomial],
        basis: &[Polynomial],
        context: &mut Context,
    ) -> Result<bool> {
        let Some(ring) = basis.first().map(Polynomial::ring) else {
            return Ok(candidate.is_empty());
        };
        let ideal = Generators::new(carry(basis, self.ring)?);
        Ok(self.agrees(candidate, Request::Basis { ideal }, context)?
            && Division::by(basis, ring, context)?.divides_all(candidate, context)?)
    }

    pub fn is_quotient(
        &self,
        candidate: &[Polynomial],
        basis: &[Polynomial],
        by: &Generators,
        context: &mut Context,
    ) -> Result<bool> {
        let request =
            Request::Quotient { ideal: Generators::of_basis(basis.to_vec()), by: by.clone() };
        Ok(self.agrees(candidate, request, context)?
            && self.is_sent_into(basis, candidate, by, 1, context)?)
    }

    pub fn is_saturation(
        &self,
        candidate: &[Polynomial],
        basis: &[Polynomial],
        by: &Generators,
        context: &mut Context,
    ) -> Result<bool> {
        let [ideal, saturation] = [basis, candidate].map(|it| Generators::of_basis(it.to_vec()));
        let request = Request::Saturation { ideal: ideal.clone(), by: by.clone() };
        if !self.agrees(candidate, request, context)? {
            return Ok(false);
        }
        let mut inputs = [ideal, by.clone(), saturation];
        for given in &mut inputs {
            given.polynomials = carry(&given.polynomials, &self.image)?;
        }
        let exponent = ideal::exponent(&inputs, &self.image, context)?;
        self.is_sent_into(basis, candidate, by, exponent, context)
    }

    /// An ideal that is unmixed modulo a prime is so over Q. If it contains another of its dimension
    /// and degree, it is the top part of that.
    pub fn is_top_part(
        &self,
        candidate: &[Polynomial],
        basis: &[Polynomial],
        context: &mut Context,
    ) -> Result<bool> {
        let (ideal, codimensions) = (Generators::of_basis(candidate.to_vec()), 0..=usize::MAX);
        Ok(is_reduced(candidate)
            && size_of_basis(candidate, context)? == size_of_basis(basis, context)?
            && self.is_basis_around(candidate, basis, context)?
            && self.agrees(candidate, Request::Part { ideal, codimensions }, context)?)
    }

    /// Whether `candidate` is a Gröbner basis of an ideal that holds `inner`.
    fn is_basis_around(
        &self,
        candidate: &[Polynomial],
        inner: &[Polynomial],
        context: &mut Context,
    ) -> Result<bool> {
        let mut division = Division::by(candidate, self.ring, context)?;
        Ok(division.divides_all(inner, context)? && division.is_by_a_basis(context)?)
    }

    /// Whether this power of each of `by`, times each of `elements`, is in the ideal of `basis`.
    fn is_sent_into(
        &self,
        basis: &[Polynomial],
        elements: &[Polynomial],
        by: &Generators,
        exponent: u64,
        context: &mut Context,
    ) -> Result<bool> {
        let mut division = Division::by(basis, self.ring, context)?;
        let factors = by.polynomials.iter().map(|factor| division.import(factor, context));
        let factors = factors.collect::<Result<Vec<_>>>()?;
        for element in elements {
            let element = division.import(element, context)?;
            let element = division.remainder(element, context)?;
            for factor in factors.iter().filter(|factor| !factor.is_zero()) {
                let (mut left, mut power) = (element.clone(), 0);
                while !left.is_zero() {
                    if power == exponent {
                        return Ok(false);
                    }
                    let product = division.product(factor, &left, context)?;
                    (left, power) = (division.remainder(product, context)?, power + 1);
                }
            }
        }
        Ok(true)
    }

    /// Whether `candidate` has the form of a reduced basis, and modulo the prime is the answer.
    pub fn agrees(
        &self,
        candidate: &[Polynomial],
        mut request: Request,
        context: &mut Context,
    ) -> Result<bool> {
        debug_assert!(context.deterministic);
        for polynomial in request.polynomials_mut() {
            let Ok(image) = polynomial.to_ring(&self.image) else { return Ok(false) };
            *polynomial = image;
        }
        let Ok(expected) = carry(candidate, &self.image) else { return Ok(false) };
        Ok(is_reduced(candidate) && ideal::solve(&request, &self.image, context)? == expected)
    }
}

/// Whether the polynomials are monic, and no lead divides any other term.
fn is_reduced(candidate: &[Polynomial]) -> bool {
    let is_monic =
        |it: &Polynomial| it.terms().next().is_some_and(|lead| lead.0 == Number::from(1));
    let divisors = |term| candidate.iter().filter(|it| divides(it.exponents(0), term)).count();
    let mut seen = hashbrown::HashSet::new();
    let tails = candidate.iter().flat_map(|it| (1..it.term_count()).map(|term| it.exponents(term)));
    candidate.iter().all(is_monic)
        && candidate.iter().all(|polynomial| divisors(polynomial.exponents(0)) == 1)
        && tails.filter(|&term| seen.insert(term)).all(|term| divisors(term) == 0)
}

pub(super) fn carry(polynomials: &[Polynomial], ring: &Ring) -> Result<Vec<Polynomial>> {
    polynomials.iter().map(|polynomial| polynomial.to_ring(ring)).collect()
}
