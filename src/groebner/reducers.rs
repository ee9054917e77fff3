//! Finding the multiple of a basis element that has a given leading monomial.

use super::Multiple;
use crate::algebra::{Divisors, Monomial, Monomials, Poly};
use crate::run::Result;

/// Polynomials of at most this many terms gain nothing from a shared support.
const SHORT: usize = 8;

/// Polynomials to reduce by. The better ones come later, and the last one that divides is taken.
#[derive(Clone, Default)]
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

    /// Leaves in `polys` those with minimal leads, from the smallest, and returns them as reducers.
    pub fn minimal(table: &Monomials, polys: &mut Vec<Poly>) -> Self {
        polys.sort_by(|a, b| table.compare(a.lead(), b.lead()));
        let mut minimal = Self::default();
        polys.retain(|poly| {
            let is_minimal = !minimal.leads.contains(table, poly.lead());
            if is_minimal {
                minimal.insert(table, poly.clone());
            }
            is_minimal
        });
        minimal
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

    /// If so, a matrix would change nothing, and setting one up is most of what a small call costs.
    pub fn is_short_remainder(&self, table: &Monomials, poly: &Poly) -> bool {
        self.has_short_reduced_tail(table, poly) && !self.leads.contains(table, poly.lead())
    }

    pub fn has_short_reduced_tail(&self, table: &Monomials, poly: &Poly) -> bool {
        poly.tail().len() < SHORT
            && !poly.tail().iter().any(|&monomial| self.leads.contains(table, monomial))
    }

    /// A multiple whose leading monomial is `monomial`.
    pub fn find(&self, table: &mut Monomials, monomial: Monomial) -> Result<Option<Multiple<'_>>> {
        let place = self.leads.last_dividing_often(table, monomial);
        place.map(|place| Multiple::leading_with(table, monomial, &self.polys[place])).transpose()
    }
}

/// A shorter reducer is better. Of two alike, the lexicographically larger lead leaves a multiplier
/// in smaller variables, whose multiple mostly stays under the staircase and calls for fewer
/// reducers in its turn.
pub(crate) fn is_better_reducer(table: &Monomials, a: &Poly, b: &Poly) -> bool {
    b.tail().len().cmp(&a.tail().len()).then_with(|| table.compare_lex(a.lead(), b.lead())).is_gt()
}
