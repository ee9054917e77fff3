//! Finding a monomial in the table, and entering it if it is new.

use std::hint::select_unpredictable;

use super::keys::{Key, NO_PROOF};
use super::{Monomial, Monomials, Summary};
use crate::algebra::{MAX_DEGREE, Order};
use crate::run::{Context, Error, ErrorKind, Result, large_vector};

#[derive(Clone, Copy)]
pub(super) struct Slot {
    hash: u64,
    /// See [`Packing::proof`].
    proof: u32,
    monomial: Monomial,
}

const EMPTY: Slot = Slot { hash: 0, proof: NO_PROOF, monomial: Monomial::NONE };

impl Monomials {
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
    pub(super) fn grow(&mut self) -> Result<()> {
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
}
