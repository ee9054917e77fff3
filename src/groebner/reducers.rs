//! Finding the multiple of a basis element that has a given leading monomial.

use super::Multiple;
use crate::algebra::{Divisors, Monomial, Monomials, Poly};
use crate::run::Result;

/// Polynomials to reduce by. Later ones are preferred: they are more reduced, and their
/// multipliers are smaller, so that more rows share their columns.
#[derive(Default)]
pub(crate) struct Reducers {
    polys: Vec<Poly>,
    leads: Divisors,
}

impl Reducers {
    pub fn new(table: &Monomials, polys: &[Poly]) -> Self {
        Self { polys: polys.to_vec(), leads: Divisors::new(table, polys.iter().map(Poly::lead)) }
    }

    pub fn polys(&self) -> &[Poly] {
        &self.polys
    }

    pub fn leads(&self) -> &Divisors {
        &self.leads
    }

    pub fn push(&mut self, table: &Monomials, poly: Poly) {
        self.leads.push(table, poly.lead());
        self.polys.push(poly);
    }

    pub fn remove(&mut self, place: usize) {
        self.leads.remove(place);
        self.polys.remove(place);
    }

    /// A multiple whose leading monomial is `monomial`.
    pub fn find(&self, table: &mut Monomials, monomial: Monomial) -> Result<Option<Multiple<'_>>> {
        let place = self.leads.last_dividing(table, monomial);
        place.map(|place| Multiple::leading_with(table, monomial, &self.polys[place])).transpose()
    }
}
