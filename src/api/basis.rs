//! The answer of a computation.

use super::solve;
use crate::algebra::{Number, Polynomial, Ring, hilbert};
use crate::ideal::{Generators, Request};
use crate::run::{Context, Options, Result, Statistics};

/// A reduced Gröbner basis under the order of its ring.
#[derive(Clone, Debug)]
pub struct Basis {
    ring: Ring,
    polynomials: Vec<Polynomial>,
    statistics: Statistics,
    note: Option<String>,
}

impl Basis {
    pub(crate) fn new(ring: &Ring, polynomials: Vec<Polynomial>, statistics: Statistics) -> Self {
        Self { ring: ring.clone(), polynomials, statistics, note: None }
    }

    pub(super) fn with_note(self, note: Option<String>) -> Self {
        Self { note, ..self }
    }

    pub(super) fn as_generators(&self) -> Generators {
        Generators { polynomials: self.polynomials.clone(), known_basis: self.polynomials.len() }
    }

    /// The ring of the basis.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The polynomials: monic, by increasing leading monomial, and none for the zero ideal.
    pub fn polynomials(&self) -> &[Polynomial] {
        &self.polynomials
    }

    /// Whether the ideal is (1), which has no solution.
    pub fn is_whole_ring(&self) -> bool {
        self.polynomials.first().is_some_and(|first| first.exponents(0).iter().all(|&e| e == 0))
    }

    /// The dimension of the zero set, -1 if it is empty, and the degree: the multiplicity read from
    /// the Hilbert series of the leading monomials. Under grevlex that is the degree of the ideal.
    pub fn dimension_and_degree(&self, options: &Options) -> Result<(i64, Number)> {
        let leads = self.polynomials.iter().map(|polynomial| polynomial.exponents(0));
        Ok(match hilbert::size(leads, &mut Context::new(options))? {
            Some(size) => (
                (self.ring.variables().len() - size.codimension) as i64,
                Number::integer(size.degree),
            ),
            None => (-1, Number::integer(0)),
        })
    }

    /// The remainder of `polynomial` on division by the basis.
    pub fn normal_form(&self, polynomial: &Polynomial, options: &Options) -> Result<Polynomial> {
        self.ring.check_same(polynomial.ring(), "the polynomial")?;
        let request =
            Request::NormalForm { basis: self.as_generators(), dividend: polynomial.clone() };
        Ok(solve(&request, &self.ring, &mut Context::new(options))?.remove(0))
    }

    /// What the computation cost.
    pub fn statistics(&self) -> &Statistics {
        &self.statistics
    }

    /// A remark for the user on an answer that may surprise, such as a locus that is empty because
    /// an equation is repeated.
    pub fn note(&self) -> Option<&str> {
        self.note.as_deref()
    }
}

impl PartialEq for Basis {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring && self.polynomials == other.polynomials
    }
}

impl Eq for Basis {}
