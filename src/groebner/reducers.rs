//! Finding the multiple of a basis element that has a given leading monomial.

use super::Multiple;
use crate::algebra::{Divisors, Monomial, Monomials, Poly};
use crate::run::Result;

/// Polynomials to reduce by. The better ones come later, and the last one that divides is taken.
#[derive(Default)]
pub(crate) struct Reducers {
    polys: Vec<Poly>,
    leads: Divisors,
}

impl Reducers {
    pub fn new(table: &Monomials, polys: &[Poly]) -> Self {
        let mut reducers = Self::default();
        for poly in polys {
            reducers.insert(table, poly.clone());
        }
        reducers
    }

    pub fn polys(&self) -> &[Poly] {
        &self.polys
    }

    pub fn leads(&self) -> &Divisors {
        &self.leads
    }

    /// Returns the place that `poly` takes.
    pub fn insert(&mut self, table: &Monomials, poly: Poly) -> usize {
        let lead = poly.lead();
        let place = self.polys.partition_point(|other| is_better_reducer(table, &poly, other));
        self.leads.insert(table, place, lead);
        self.polys.insert(place, poly);
        place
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

/// A shorter reducer is better. Of two alike, the lexicographically larger lead leaves a multiplier
/// in smaller variables, whose multiple mostly stays under the staircase and calls for fewer
/// reducers in its turn.
pub(crate) fn is_better_reducer(table: &Monomials, a: &Poly, b: &Poly) -> bool {
    b.tail().len().cmp(&a.tail().len()).then_with(|| table.compare_lex(a.lead(), b.lead())).is_gt()
}
