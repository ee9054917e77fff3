//! The table in which the engine keeps each monomial once.
//!
//! Beside the ring's variables, every monomial has an exponent of one more variable, the *tag*,
//! which the order looks at first. It serves as the variable to eliminate, and it tells the two
//! components of a pair (polynomial, quotient) apart.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::select_unpredictable;

use super::keys::{Key, NO_PROOF, Packing};
use super::summary::Summary;
use super::{MAX_DEGREE, Order, Poly};
use crate::run::{Charge, Context, Error, ErrorKind, Result, large_vector};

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

#[derive(Clone, Copy)]
struct Slot {
    hash: u64,
    /// See [`Packing::proof`].
    proof: u32,
    monomial: Monomial,
}

const EMPTY: Slot = Slot { hash: 0, proof: NO_PROOF, monomial: Monomial::NONE };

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

    /// A copy of the table.
    pub fn fork(&self, context: &Context) -> Result<Self> {
        fn copy<T: Copy>(items: &[T], room: usize) -> Vec<T> {
            let mut copy = large_vector(room);
            copy.extend_from_slice(items);
            copy
        }
        let room = self.slots.len() / 2;
        Ok(Self {
            charge: context.charge(room * self.bytes_each())?,
            exponents: copy(&self.exponents, room * self.width),
            keys: copy(&self.keys, room),
            summaries: copy(&self.summaries, room),
            slots: copy(&self.slots, 2 * room),
            order: self.order.clone(),
            width: self.width,
            packing: self.packing.clone(),
            scratch: self.scratch.clone(),
        })
    }

    /// Forgets all monomials but the first `length`.
    pub fn truncate(&mut self, length: usize) {
        let last = self.slots.len() - 1;
        for index in (length..self.len()).rev() {
            let mut hole = self.first_slot(self.keys[index].hash);
            while self.slots[hole].monomial.index() != index {
                hole = (hole + 1) & last;
            }
            // Each later slot of the cluster moves into the hole, if that is on its way.
            let mut next = (hole + 1) & last;
            while self.slots[next].monomial != Monomial::NONE {
                let first = self.first_slot(self.slots[next].hash);
                if next.wrapping_sub(first) & last >= next.wrapping_sub(hole) & last {
                    (self.slots[hole], hole) = (self.slots[next], next);
                }
                next = (next + 1) & last;
            }
            self.slots[hole] = EMPTY;
        }
        self.exponents.truncate(length * self.width);
        self.keys.truncate(length);
        self.summaries.truncate(length);
    }

    fn bytes_each(&self) -> usize {
        4 * self.width + size_of::<(Key, Summary)>() + 2 * size_of::<Slot>()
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

    /// The monomial with these exponents; those left out at the end are zero.
    pub fn intern(&mut self, exponents: &[u32]) -> Result<Monomial> {
        self.scratch[..exponents.len()].copy_from_slice(exponents);
        self.scratch[exponents.len()..].fill(0);
        self.hash_and_intern()
    }

    /// One variable, or the tag.
    pub fn variable(&mut self, index: usize) -> Result<Monomial> {
        self.scratch.fill(0);
        self.scratch[index] = 1;
        self.hash_and_intern()
    }

    pub fn product(&mut self, a: Monomial, b: Monomial) -> Result<Monomial> {
        let key = self.keys[a.index()].plus(self.keys[b.index()]);
        match self.find(key.hash, |slot| slot.proof == key.degree) {
            Ok(found) => Ok(found),
            Err(_) => self.combine(a, b, |a, b| a + b).intern_scratch(key.hash),
        }
    }

    /// a / gcd(a, b), which is a / b if b divides a.
    pub fn quotient(&mut self, a: Monomial, b: Monomial) -> Result<Monomial> {
        self.combine(a, b, u32::saturating_sub).hash_and_intern()
    }

    /// a / b, where b divides a.
    pub fn exact_quotient(&mut self, a: Monomial, b: Monomial) -> Result<Monomial> {
        let hash = self.hash(a).wrapping_sub(self.hash(b));
        self.combine(a, b, |a, b| a - b).intern_scratch(hash)
    }

    /// Writes the products of `multiplier` and each of `factors`.
    pub fn products(
        &mut self,
        multiplier: Monomial,
        factors: &[Monomial],
        products: &mut [u32],
    ) -> Result<()> {
        if !self.known_products(multiplier, factors, products) {
            for (product, &factor) in products.iter_mut().zip(factors) {
                if *product == Monomial::NONE.0 {
                    *product = self.product(multiplier, factor)?.0;
                }
            }
        }
        Ok(())
    }

    /// As `products`, but writes `u32::MAX` for those that are not in the table, and returns
    /// whether all are. This is the inner loop of symbolic preprocessing.
    pub fn known_products(
        &self,
        multiplier: Monomial,
        factors: &[Monomial],
        products: &mut [u32],
    ) -> bool {
        let (key, mut are_known) = (self.keys[multiplier.index()], true);
        let key = |factor: Monomial| key.plus(self.keys[factor.index()]);
        // A first pass tries one slot each without a branch, so that its cache misses overlap.
        for (product, &factor) in products.iter_mut().zip(factors) {
            let (Key { hash, degree }, slot) = (key(factor), self.first_slot(key(factor).hash));
            let is_proved = (self.slots[slot].hash == hash) & (self.slots[slot].proof == degree);
            *product = select_unpredictable(is_proved, self.slots[slot].monomial, Monomial::NONE).0;
        }
        for (product, &factor) in products.iter_mut().zip(factors) {
            if *product == Monomial::NONE.0 {
                let Key { hash, degree } = key(factor);
                let found = self.find(hash, |slot| {
                    let pairs = || self.exponents(multiplier).iter().zip(self.exponents(factor));
                    slot.proof == degree
                        || self.has_exponents(slot.monomial, pairs().map(|(a, b)| a + b))
                });
                are_known &= found.is_ok();
                *product = found.unwrap_or(Monomial::NONE).0;
            }
        }
        are_known
    }

    /// Fills `scratch`.
    #[inline]
    fn combine(
        &mut self,
        a: Monomial,
        b: Monomial,
        operation: impl Fn(u32, u32) -> u32,
    ) -> &mut Self {
        let of =
            |monomial: Monomial| &self.exponents[monomial.index() * self.width..][..self.width];
        for ((result, &a), &b) in self.scratch.iter_mut().zip(of(a)).zip(of(b)) {
            *result = operation(a, b);
        }
        self
    }

    /// Without an early exit, so that it compiles to a few vector instructions.
    #[inline]
    fn has_exponents(&self, monomial: Monomial, exponents: impl Iterator<Item = u32>) -> bool {
        exponents.zip(self.exponents(monomial)).fold(0, |differ, (a, b)| differ | (a ^ b)) == 0
    }

    #[inline]
    fn first_slot(&self, hash: u64) -> usize {
        (hash >> (self.slots.len() as u64 - 1).leading_zeros()) as usize
    }

    /// The monomial with this hash that passes `test`, or else the slot for it.
    #[inline]
    fn find(&self, hash: u64, test: impl Fn(Slot) -> bool) -> std::result::Result<Monomial, usize> {
        let last = self.slots.len() - 1;
        let mut slot = self.first_slot(hash);
        loop {
            match self.slots[slot] {
                Slot { monomial: Monomial::NONE, .. } => return Err(slot),
                found if found.hash == hash && test(found) => return Ok(found.monomial),
                _ => slot = (slot + 1) & last,
            }
        }
    }

    fn hash_and_intern(&mut self) -> Result<Monomial> {
        self.intern_scratch(self.packing.hash(&self.scratch))
    }

    fn intern_scratch(&mut self, hash: u64) -> Result<Monomial> {
        let is_scratch =
            |slot: Slot| self.has_exponents(slot.monomial, self.scratch.iter().copied());
        let slot = match self.find(hash, is_scratch) {
            Ok(found) => return Ok(found),
            Err(slot) => slot,
        };
        let total = Order::Grevlex.degree(&self.scratch);
        if total > MAX_DEGREE {
            let message =
                format!("the exponents of a monomial grew past the limit of {MAX_DEGREE}");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        if 2 * self.len() >= self.slots.len() {
            self.grow()?;
            return self.intern_scratch(hash);
        }
        let monomial = Monomial(self.len() as u32);
        let key = Key::new(hash, total, self.scratch[self.width - 1]);
        self.slots[slot] = Slot { hash, proof: self.packing.proof(&self.scratch, key), monomial };
        self.keys.push(key);
        self.summaries.push(Summary::new(&self.order, &self.scratch));
        self.exponents.extend_from_slice(&self.scratch);
        Ok(monomial)
    }

    #[cold]
    fn grow(&mut self) -> Result<()> {
        let more = self.len().max(32);
        if self.len() + more > 1 << 31 {
            return Err(Error::new(
                ErrorKind::Limit,
                "a computation passes the limit of 2^31 monomials",
            ));
        }
        // Twice the final size, since old and new arrays stand side by side for a moment.
        let each = self.bytes_each();
        self.charge.grow(2 * more * each)?;
        self.exponents.reserve_exact(more * self.width);
        self.keys.reserve_exact(more);
        self.summaries.reserve_exact(more);
        // The high bits choose the slot, so this writes the new array from front to back.
        let mut larger = large_vector(2 * (self.len() + more));
        larger.resize(2 * (self.len() + more), EMPTY);
        for old in std::mem::replace(&mut self.slots, larger) {
            if old.monomial != Monomial::NONE
                && let Err(slot) = self.find(old.hash, |_| false)
            {
                self.slots[slot] = old;
            }
        }
        self.charge.shrink(more * each);
        Ok(())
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
