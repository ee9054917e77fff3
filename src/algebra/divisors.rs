//! Lists of monomials to be searched for divisors, and their colon ideals.

use super::monomials::divides;
use super::{Monomial, Monomials};
use crate::run::Result;

/// Monomials with their masks side by side, so that a search reads one array.
#[derive(Clone, Default)]
pub(crate) struct Divisors {
    monomials: Vec<Monomial>,
    masks: Vec<u64>,
}

impl Divisors {
    pub fn new(table: &Monomials, monomials: impl IntoIterator<Item = Monomial>) -> Self {
        let (monomials, masks) = monomials.into_iter().map(|m| (m, table.mask(m))).unzip();
        Self { monomials, masks }
    }

    pub fn monomials(&self) -> &[Monomial] {
        &self.monomials
    }

    pub fn insert(&mut self, table: &Monomials, place: usize, monomial: Monomial) {
        self.monomials.insert(place, monomial);
        self.masks.insert(place, table.mask(monomial));
    }

    pub fn push(&mut self, table: &Monomials, monomial: Monomial) {
        self.insert(table, self.masks.len(), monomial);
    }

    pub fn remove(&mut self, place: usize) {
        self.monomials.remove(place);
        self.masks.remove(place);
    }

    /// The place of the last divisor of `multiple`.
    pub fn last_dividing(&self, table: &Monomials, multiple: Monomial) -> Option<usize> {
        self.last_dividing_before(table, multiple, self.masks.len())
    }

    /// The place of the last divisor of `multiple` before `end`.
    pub fn last_dividing_before(
        &self,
        table: &Monomials,
        multiple: Monomial,
        mut end: usize,
    ) -> Option<usize> {
        let (absent, exponents) = (!table.mask(multiple), table.exponents(multiple));
        loop {
            end = self.masks[..end].iter().rposition(|mask| mask & absent == 0)?;
            if divides(table.exponents(self.monomials[end]), exponents) {
                return Some(end);
            }
        }
    }

    /// Whether `monomial` is in the ideal of the list.
    pub fn contains(&self, table: &Monomials, monomial: Monomial) -> bool {
        self.last_dividing(table, monomial).is_some()
    }
}

/// The minimal generators of (`generators`) : `monomial`, each with the place of the generator
/// that gives it. Of several that give the same, the one of least degree is named, then the last.
pub(crate) fn minimal_quotients(
    table: &mut Monomials,
    generators: &[Monomial],
    monomial: Monomial,
) -> Result<Vec<(usize, Monomial)>> {
    let divisor = table.exponents(monomial).to_vec();
    let excess = |table: &Monomials, place: usize| {
        let differences = table
            .exponents(generators[place])
            .iter()
            .zip(&divisor)
            .map(|(a, b)| a.saturating_sub(*b));
        differences.enumerate().fold((0, 0_u64), |(degree, variables), (variable, e)| {
            (degree + e, variables | u64::from(e > 0) << variable.min(63))
        })
    };
    let mut candidates: Vec<_> =
        (0..generators.len()).rev().map(|place| (excess(table, place), place)).collect();
    // Most quotients are multiples of one that is a single variable.
    let singles = candidates
        .iter()
        .filter(|((degree, _), _)| *degree == 1)
        .fold(0, |all, ((_, v), _)| all | v);
    candidates
        .retain(|&((degree, variables), _)| degree <= 1 || variables & singles & !(1 << 63) == 0);
    let size = |place: usize| (table.degree(generators[place]), table.tag(generators[place]));
    candidates.sort_by_key(|&((degree, _), place)| (degree, size(place)));

    let mut minimal: Vec<(u64, usize, Monomial)> = Vec::new();
    for ((_, variables), place) in candidates {
        let generator = table.exponents(generators[place]);
        let is_multiple = minimal.iter().any(|&(other_variables, _, other)| {
            let mut exponents = table.exponents(other).iter().zip(generator).zip(&divisor);
            other_variables & !variables == 0
                && exponents.all(|((&q, a), b)| q <= a.saturating_sub(*b))
        });
        if !is_multiple {
            minimal.push((variables, place, table.quotient(generators[place], monomial)?));
        }
    }
    Ok(minimal.into_iter().map(|(_, place, quotient)| (place, quotient)).collect())
}
