//! Lists of monomials to be searched for divisors, and their colon ideals.

use std::ops::Range;
use std::sync::OnceLock;

use super::monomials::{MASK_BITS, divides};
use super::sieve::Sieve;
use super::{Monomial, Monomials};

/// Monomials with their masks side by side, so that a search reads one array.
#[derive(Clone, Default)]
pub(crate) struct Divisors {
    monomials: Vec<Monomial>,
    masks: Vec<u64>,
    /// Made on demand, and dropped at any change.
    sieve: OnceLock<Sieve>,
}

impl Divisors {
    pub fn new(table: &Monomials, monomials: impl IntoIterator<Item = Monomial>) -> Self {
        let (monomials, masks) = monomials.into_iter().map(|m| (m, table.mask(m))).unzip();
        Self { monomials, masks, sieve: OnceLock::new() }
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
        self.sieve.take();
        self.monomials.insert(place, monomial);
        self.masks.insert(place, table.mask(monomial));
    }

    pub fn push(&mut self, table: &Monomials, monomial: Monomial) {
        self.insert(table, self.masks.len(), monomial);
    }

    pub fn remove(&mut self, place: usize) {
        self.sieve.take();
        self.monomials.remove(place);
        self.masks.remove(place);
    }

    /// The place of the last divisor of `multiple`.
    pub fn last_dividing(&self, table: &Monomials, multiple: Monomial) -> Option<usize> {
        self.last_dividing_among(table, multiple, 0..self.masks.len())
    }

    /// As `last_dividing`, for a list that is searched very often before it changes.
    #[inline]
    pub fn last_dividing_often(&self, table: &Monomials, multiple: Monomial) -> Option<usize> {
        if self.masks.len() < 48 {
            return self.last_dividing(table, multiple);
        }
        let (sieve, exponents) =
            (self.sieve.get_or_init(|| Sieve::new(&self.masks)), table.exponents(multiple));
        sieve.last_within(table.mask(multiple), |place| {
            divides(table.exponents(self.monomials[place]), exponents)
        })
    }

    /// The last of `places` that holds a divisor of `multiple`.
    pub fn last_dividing_among(
        &self,
        table: &Monomials,
        multiple: Monomial,
        places: Range<usize>,
    ) -> Option<usize> {
        let exponents = table.exponents(multiple);
        self.last_within(table.mask(multiple), places, |place| {
            divides(table.exponents(self.monomials[place]), exponents)
        })
    }

    /// The last of `places` whose mask lies within `mask`, and which passes `test`.
    #[inline]
    pub fn last_within(
        &self,
        mask: u64,
        places: Range<usize>,
        test: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let absent = !mask;
        let divides_at = |&place: &usize| self.masks[place] & absent == 0 && test(place);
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

    /// The places of the multiples of `divisor`, from the last.
    pub fn multiples_of(&self, table: &Monomials, divisor: Monomial) -> Vec<usize> {
        let mask = table.mask(divisor);
        let is_multiple = |&place: &usize| {
            mask & !self.masks[place] == 0 && table.divides(divisor, self.monomials[place])
        };
        (0..self.masks.len()).rev().filter(is_multiple).collect()
    }

    /// As [`minimal_quotients`].
    pub fn minimal_quotients(
        &self,
        table: &Monomials,
        monomial: Monomial,
    ) -> impl Iterator<Item = usize> + use<> {
        by_masks(table, &self.monomials, |place| self.masks[place], monomial)
            .into_iter()
            .map(|quotient| quotient.place)
    }

    /// Whether `monomial` is in the ideal of the list.
    pub fn contains(&self, table: &Monomials, monomial: Monomial) -> bool {
        self.last_dividing(table, monomial).is_some()
    }
}

/// The places of the `generators` whose quotients generate (`generators`) : `monomial` minimally.
/// Of several that give the same, a late one or one of low degree is named.
pub(crate) fn minimal_quotients(
    table: &Monomials,
    generators: &[Monomial],
    monomial: Monomial,
) -> impl Iterator<Item = usize> + use<> {
    let minimal = by_masks(table, generators, |place| table.mask(generators[place]), monomial);
    minimal.into_iter().map(|quotient| quotient.place)
}

fn by_masks(
    table: &Monomials,
    generators: &[Monomial],
    mask_at: impl Fn(usize) -> u64,
    monomial: Monomial,
) -> Vec<Quotient> {
    let (divisor, absent) = (table.exponents(monomial), !table.mask(monomial));
    let exponents = |place: usize| table.exponents(generators[place]).iter().zip(divisor);
    let divides = |a: &Quotient, place: usize, mask: u64| {
        a.mask & !mask == 0
            && (a.is_exact
                || exponents(a.place).zip(exponents(place)).all(|((a, m), (b, _))| a <= b.max(m)))
    };
    let size = |place: usize| (table.degree(generators[place]), table.tag(generators[place]));
    // The bits of the quotients so far that are one variable. They rule out most others at once.
    let (mut minimal, mut variables) = (Vec::<Quotient>::new(), 0);
    for place in (0..generators.len()).rev() {
        let mask = mask_at(place) & absent;
        if mask & variables != 0 && !mask.is_power_of_two() {
            continue;
        }
        let rival = minimal.iter().find(|other| divides(other, place, mask));
        if rival.is_some_and(|rival| rival.mask != mask || size(rival.place) <= size(place)) {
            continue;
        }
        let degree = exponents(place).map(|(a, m)| a.saturating_sub(*m)).sum();
        if rival.is_some_and(|rival| rival.degree < degree) {
            continue;
        }
        let is_exact = table.variables() <= MASK_BITS as usize && mask.count_ones() == degree;
        let quotient = Quotient { place, degree, mask, is_exact };
        variables |= if is_exact && degree == 1 { mask } else { 0 };
        // Only those of at least its degree can be its multiples.
        let lower = minimal.partition_point(|other| other.degree < degree);
        let is_multiple = |other: &mut Quotient| divides(&quotient, other.place, other.mask);
        if minimal[lower..].iter().any(|other| mask & !other.mask == 0) {
            minimal.extract_if(lower.., is_multiple).for_each(drop);
        }
        minimal.insert(minimal.partition_point(|other| other.degree <= degree), quotient);
    }
    minimal
}

/// A generator divided by its common factor with a monomial.
struct Quotient {
    place: usize,
    degree: u32,
    /// The bits that the generator's mask has and the monomial's lacks.
    mask: u64,
    /// Whether each unit of the degree has a bit of its own, so that masks decide what it divides.
    is_exact: bool,
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng, rngs::SmallRng};

    use super::*;
    use crate::algebra::Order;
    use crate::run::{Context, Options, Result};

    #[test]
    fn minimal_quotients_are_the_minimal_ones_of_all_quotients() -> Result<()> {
        let rng = &mut SmallRng::seed_from_u64(1);
        let shapes = [(2, 40), (4, 9), (13, 7), (21, 5), (40, 3), (63, 3), (64, 2), (130, 3)];
        for (variables, top) in shapes.into_iter().cycle().take(400) {
            let table =
                &mut Monomials::new(variables, Order::Grevlex, &Context::new(&Options::new()))?;
            let mut draw = |_| {
                let mut exponents = vec![0; variables + 1];
                for _ in 0..4 {
                    exponents[rng.random_range(0..=variables)] = rng.random_range(1..top);
                }
                table.intern(&exponents)
            };
            let all = (0..80).map(&mut draw).collect::<Result<Vec<_>>>()?;
            let (monomial, generators) = (all[0], &all[1..]);
            let quotients = generators.iter().map(|&generator| table.quotient(generator, monomial));
            let quotients = quotients.collect::<Result<Vec<_>>>()?;
            let places = minimal_quotients(table, generators, monomial);
            let mut found = Vec::from_iter(places.map(|place| quotients[place]));
            found.sort_by(|&a, &b| table.compare(a, b));
            assert_eq!(found, Divisors::minimal(table, quotients).monomials());
        }
        Ok(())
    }
}
