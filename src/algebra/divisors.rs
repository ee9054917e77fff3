//! Lists of monomials to be searched for divisors, and their colon ideals.

use std::ops::Range;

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

    /// The minimal generators of the ideal of `monomials`, from the smallest.
    pub fn minimal(table: &Monomials, mut monomials: Vec<Monomial>) -> Self {
        table.sort_descending(&mut monomials);
        let mut minimal = Self::default();
        for monomial in monomials.into_iter().rev() {
            if !minimal.contains(table, monomial) {
                minimal.push(table, monomial);
            }
        }
        minimal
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
        self.last_dividing_among(table, multiple, 0..self.masks.len())
    }

    /// The last of `places` that holds a divisor of `multiple`.
    pub fn last_dividing_among(
        &self,
        table: &Monomials,
        multiple: Monomial,
        places: Range<usize>,
    ) -> Option<usize> {
        let (absent, exponents) = (!table.mask(multiple), table.exponents(multiple));
        let divides_at = |&place: &usize| {
            self.masks[place] & absent == 0
                && divides(table.exponents(self.monomials[place]), exponents)
        };
        // Eight masks are tested at once, without a branch: a zero sets the top bit here.
        let mut end = places.end;
        for masks in self.masks[places.clone()].rchunks_exact(8) {
            let zeros = masks
                .iter()
                .map(|mask| mask & absent)
                .fold(0, |any, rest| any | rest.wrapping_sub(1) & !rest);
            if zeros >> 63 == 1
                && let Some(place) = (end - 8..end).rev().find(divides_at)
            {
                return Some(place);
            }
            end -= 8;
        }
        (places.start..end).rev().find(divides_at)
    }

    /// Whether `monomial` is in the ideal of the list.
    pub fn contains(&self, table: &Monomials, monomial: Monomial) -> bool {
        self.last_dividing(table, monomial).is_some()
    }
}

/// The minimal generators of (`generators`) : `monomial`, each with the place of the generator
/// that gives it. Of several that give the same, a late one or one of low degree is named.
pub(crate) fn minimal_quotients(
    table: &mut Monomials,
    generators: &[Monomial],
    monomial: Monomial,
) -> Result<Vec<(usize, Monomial)>> {
    let divisor = table.exponents(monomial).to_vec();
    let quotient = |place: usize| {
        table.exponents(generators[place]).iter().zip(&divisor).map(|(a, b)| a.saturating_sub(*b))
    };
    // Most quotients are multiples of one that is a single variable, and are dropped at a glance.
    let (mut singles, mut candidates) = (Vec::new(), Vec::new());
    for place in (0..generators.len()).rev() {
        let generator = table.exponents(generators[place]);
        if singles.iter().any(|&variable: &usize| generator[variable] > divisor[variable]) {
            continue;
        }
        let degree: u32 = quotient(place).sum();
        if degree == 1 {
            singles.extend(quotient(place).position(|exponent| exponent == 1));
        }
        let variables = quotient(place)
            .enumerate()
            .fold(0_u64, |all, (variable, e)| all | u64::from(e > 0) << (variable % 64));
        candidates.push(((degree, variables), place));
    }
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
