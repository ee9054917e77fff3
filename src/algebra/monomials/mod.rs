//! The table in which the engine keeps each monomial once.
//!
//! Beside the ring's variables, every monomial has an exponent of one more variable, the *tag*,
//! which the order looks at first. It serves as the variable to eliminate, and it tells the two
//! components of a pair (polynomial, quotient) apart.

mod keys;
mod lookup;
mod summary;

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};

use self::keys::{Key, Packing};
use self::lookup::Slot;
use self::summary::Summary;
pub(super) use self::summary::{MASK_BITS, exponent_mask};
use super::{Order, Poly};
use crate::run::{Charge, Context, Result};

/// A monomial, by its place in a [`Monomials`] table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Monomial(pub u32);

impl Monomial {
    pub const ONE: Self = Self(0);
    /// Marks an empty slot.
    const NONE: Self = Self(u32::MAX);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

pub(crate) struct Monomials {
    order: Order,
    /// The ring's variables and the tag, which comes last.
    width: usize,
    exponents: Vec<u32>,
    keys: Vec<Key>,
    summaries: Vec<Summary>,
    /// Open addressing, at most half full.
    slots: Vec<Slot>,
    packing: Packing,
    scratch: Vec<u32>,
    charge: Charge,
}

impl Monomials {
    pub fn new(variables: usize, order: Order, context: &Context) -> Result<Self> {
        let width = variables + 1;
        let mut table = Self {
            order,
            width,
            exponents: Vec::new(),
            keys: Vec::new(),
            summaries: Vec::new(),
            slots: Vec::new(),
            packing: Packing::new(variables),
            scratch: vec![0; width],
            charge: context.charge(0)?,
        };
        table.grow()?;
        table.intern(&vec![0; width])?;
        Ok(table)
    }

    /// Charges further growth to another call.
    pub fn charge_to(&mut self, context: &Context) -> Result<()> {
        self.charge = context.charge(0)?;
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    /// The number of the ring's variables; also the index of the tag.
    pub fn variables(&self) -> usize {
        self.width - 1
    }

    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The exponents of the variables, then of the tag.
    #[inline]
    pub fn exponents(&self, monomial: Monomial) -> &[u32] {
        &self.exponents[monomial.index() * self.width..][..self.width]
    }

    /// The exponents of the ring's variables alone.
    #[inline]
    pub fn ring_exponents(&self, monomial: Monomial) -> &[u32] {
        &self.exponents(monomial)[..self.width - 1]
    }

    #[inline]
    pub fn tag(&self, monomial: Monomial) -> u32 {
        self.exponents(monomial)[self.width - 1]
    }

    /// The degree under the order's weights. The tag does not count.
    #[inline]
    pub fn degree(&self, monomial: Monomial) -> u64 {
        self.summaries[monomial.index()].degree
    }

    #[inline]
    pub fn mask(&self, monomial: Monomial) -> u64 {
        self.summaries[monomial.index()].mask
    }

    /// A hash that depends on the exponents alone.
    fn hash(&self, monomial: Monomial) -> u64 {
        self.keys[monomial.index()].hash
    }

    /// A hash of `label` and of the monomials of `polys`, which is the same at nearly all primes.
    pub fn fingerprint(&self, polys: &[Poly], label: impl Hash) -> u64 {
        let mut hasher = DefaultHasher::new();
        (&self.order, self.width, label).hash(&mut hasher);
        for poly in polys {
            let terms = poly.terms().fold(0_u64, |sum, term| sum.wrapping_add(self.hash(term.0)));
            (self.hash(poly.lead()), terms).hash(&mut hasher);
        }
        hasher.finish()
    }

    #[inline]
    pub fn divides(&self, a: Monomial, b: Monomial) -> bool {
        self.mask(a) & !self.mask(b) == 0 && divides(self.exponents(a), self.exponents(b))
    }

    pub fn are_coprime(&self, a: Monomial, b: Monomial) -> bool {
        self.exponents(a).iter().zip(self.exponents(b)).all(|(a, b)| *a.min(b) == 0)
    }

    /// Whether `divisor` divides a / gcd(a, b).
    #[inline]
    pub fn divides_quotient(&self, divisor: Monomial, a: Monomial, b: Monomial) -> bool {
        let quotient =
            self.exponents(a).iter().zip(self.exponents(b)).map(|(a, b)| a.saturating_sub(*b));
        self.exponents(divisor).iter().zip(quotient).all(|(&d, q)| d <= q)
    }

    #[inline]
    pub fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        let rank = |monomial: Monomial| self.summaries[monomial.index()].rank;
        rank(a).cmp(&rank(b)).then_with(|| self.compare_in_full(a, b))
    }

    fn compare_in_full(&self, a: Monomial, b: Monomial) -> Ordering {
        if a == b {
            return Ordering::Equal;
        }
        let by_order = || self.order.compare(self.ring_exponents(a), self.ring_exponents(b));
        self.tag(a).cmp(&self.tag(b)).then_with(by_order)
    }

    /// Compares the tags, then the exponents from the first variable on.
    pub fn compare_lex(&self, a: Monomial, b: Monomial) -> Ordering {
        (self.tag(a), self.exponents(a)).cmp(&(self.tag(b), self.exponents(b)))
    }

    /// Compares the products a₀a₁ and b₀b₁, tags aside, under a graded order.
    pub fn compare_products(&self, a: [Monomial; 2], b: [Monomial; 2]) -> Ordering {
        debug_assert!(self.order.is_graded());
        let degree = |[x, y]: [Monomial; 2]| self.degree(x) + self.degree(y);
        let reversed = |[x, y]: [Monomial; 2]| {
            self.ring_exponents(x).iter().zip(self.ring_exponents(y)).rev().map(|(x, y)| x + y)
        };
        degree(a).cmp(&degree(b)).then_with(|| reversed(b).cmp(reversed(a)))
    }

    /// Sorts from the largest monomial to the smallest.
    pub fn sort_descending(&self, monomials: &mut [Monomial]) {
        let mut ranked: Vec<_> =
            monomials.iter().map(|&m| (!self.summaries[m.index()].rank, m)).collect();
        ranked.sort_unstable_by_key(|&(rank, _)| rank);
        for tied in ranked.chunk_by_mut(|a, b| a.0 == b.0) {
            tied.sort_unstable_by(|a, b| self.compare_in_full(b.1, a.1));
        }
        for (place, (_, monomial)) in monomials.iter_mut().zip(ranked) {
            *place = monomial;
        }
    }
}

#[inline]
pub(crate) fn divides(a: &[u32], b: &[u32]) -> bool {
    // Masks have ruled out most that fail, so there is no early exit. Exponents are below 2^31.
    a.iter().zip(b).fold(0, |signs, (a, b)| signs | b.wrapping_sub(*a)) >> 31 == 0
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng, rngs::SmallRng};

    use super::*;
    use crate::run::Options;

    #[test]
    fn shortcuts_agree_with_the_exponents() -> Result<()> {
        let rng = &mut SmallRng::seed_from_u64(1);
        for (variables, top) in [
            (1, 5000),
            (3, 4),
            (3, 2000),
            (12, 3),
            (12, 70),
            (15, 20),
            (16, 20),
            (21, 9),
            (30, 3),
            (100, 5),
        ] {
            let mut table =
                Monomials::new(variables, Order::Grevlex, &Context::new(&Options::new()))?;
            let mut draw = || {
                Vec::from_iter(
                    (0..variables).map(|_| rng.random_range(0..top) * rng.random_range(0..2)),
                )
            };
            let all = (0..60).map(|_| table.intern(&draw())).collect::<Result<Vec<_>>>()?;
            let mut products = vec![0; all.len()];
            for &a in &all {
                table.products(a, &all, &mut products)?;
                for (&b, &product) in all.iter().zip(&products) {
                    let (x, y) = (table.ring_exponents(a), table.ring_exponents(b));
                    assert_eq!(table.compare(a, b), Order::Grevlex.compare(x, y));
                    assert_eq!(table.divides(a, b), divides(x, y));
                    assert!(table.divides(a, Monomial(product)));
                    assert!(
                        x.iter()
                            .zip(y)
                            .map(|(x, y)| x + y)
                            .eq(table.ring_exponents(Monomial(product)).to_vec())
                    );
                }
            }
        }
        Ok(())
    }
}
