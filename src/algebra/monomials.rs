//! The table in which the engine keeps each monomial once.
//!
//! Beside the ring's variables, every monomial has an exponent of one more variable, the *tag*,
//! which the order looks at first. It serves as the variable to eliminate, and it tells the two
//! components of a pair (polynomial, quotient) apart.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::select_unpredictable;

use super::{MAX_DEGREE, Order, Poly};
use crate::run::{Charge, Context, Error, ErrorKind, Result};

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

/// What is computed once about each monomial.
#[derive(Clone, Copy)]
struct Summary {
    /// If a divides b, the mask of a is within that of b.
    mask: u64,
    /// A smaller rank means a smaller monomial; an equal rank says nothing.
    rank: u64,
    degree: u64,
}

pub(crate) struct Monomials {
    order: Order,
    /// The ring's variables and the tag, which comes last.
    width: usize,
    exponents: Vec<u32>,
    /// Linear in the exponents, so that a product's hash is a sum.
    hashes: Vec<u64>,
    summaries: Vec<Summary>,
    /// Open addressing, at most half full.
    slots: Vec<(u64, Monomial)>,
    hash_weights: Vec<u64>,
    /// While each exponent stays below this, the hash packs them all and equal hashes are proof.
    packed_below: Vec<u32>,
    largest_exponents: Vec<u32>,
    scratch: Vec<u32>,
    charge: Charge,
}

/// The bits of a mask that stand for variables. More variables than this must share them.
pub(super) const MASK_BITS: u32 = 63;

/// An odd number, so that multiplying by it scrambles the bits and loses none.
const SCRAMBLE: u64 = 0x9e37_79b9_7f4a_7c15;

impl Monomials {
    pub fn new(variables: usize, order: Order, context: &Context) -> Result<Self> {
        let width = variables + 1;
        let bits = (62 / variables).min(31);
        let (hash_weights, packed_below) = if bits >= 4 {
            let tag_bits = (64 - bits * variables).min(31);
            let limit = |variable| 1 << if variable < variables { bits } else { tag_bits };
            (0..width).map(|variable| (SCRAMBLE << (bits * variable), limit(variable))).unzip()
        } else {
            let next = |&x: &u64| Some((x ^ x >> 29).wrapping_mul(SCRAMBLE).wrapping_add(1));
            (std::iter::successors(Some(SCRAMBLE), next).take(width).collect(), vec![0; width])
        };
        let mut table = Self {
            order,
            width,
            exponents: Vec::new(),
            hashes: Vec::new(),
            summaries: Vec::new(),
            slots: Vec::new(),
            hash_weights,
            packed_below,
            largest_exponents: vec![0; width],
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
        self.hashes.len()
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
        self.hashes[monomial.index()]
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
        self.intern_scratch()
    }

    /// One variable, or the tag.
    pub fn variable(&mut self, index: usize) -> Result<Monomial> {
        self.scratch.fill(0);
        self.scratch[index] = 1;
        self.intern_scratch()
    }

    pub fn product(&mut self, a: Monomial, b: Monomial) -> Result<Monomial> {
        self.combine(a, b, |a, b| a + b)
    }

    /// a / gcd(a, b), which is a / b if b divides a.
    pub fn quotient(&mut self, a: Monomial, b: Monomial) -> Result<Monomial> {
        self.combine(a, b, u32::saturating_sub)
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
        let room = self.packed_below.iter().zip(&self.largest_exponents);
        let packed = room
            .zip(self.exponents(multiplier))
            .all(|((&limit, &largest), &e)| largest + e < limit);
        let (multiplier_hash, mut are_known) = (self.hash(multiplier), true);
        let hash = |factor| multiplier_hash.wrapping_add(self.hash(factor));
        // A first pass tries one slot each without a branch, so that its cache misses overlap.
        for (product, &factor) in products.iter_mut().zip(factors) {
            let (found_hash, found) = self.slots[self.first_slot(hash(factor))];
            *product = select_unpredictable(found_hash == hash(factor), found, Monomial::NONE).0;
        }
        for (product, &factor) in products.iter_mut().zip(factors) {
            let is_product = |found| {
                let pairs = self.exponents(multiplier).iter().zip(self.exponents(factor));
                self.has_exponents(found, pairs.map(|(a, b)| a + b))
            };
            if *product == Monomial::NONE.0 || !(packed || is_product(Monomial(*product))) {
                let found = self.find(hash(factor), |found| packed || is_product(found));
                are_known &= found.is_ok();
                *product = found.unwrap_or(Monomial::NONE).0;
            }
        }
        are_known
    }

    #[inline]
    fn combine(
        &mut self,
        a: Monomial,
        b: Monomial,
        operation: impl Fn(u32, u32) -> u32,
    ) -> Result<Monomial> {
        let of =
            |monomial: Monomial| &self.exponents[monomial.index() * self.width..][..self.width];
        for ((result, &a), &b) in self.scratch.iter_mut().zip(of(a)).zip(of(b)) {
            *result = operation(a, b);
        }
        self.intern_scratch()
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
    fn find(
        &self,
        hash: u64,
        test: impl Fn(Monomial) -> bool,
    ) -> std::result::Result<Monomial, usize> {
        let last = self.slots.len() - 1;
        let mut slot = self.first_slot(hash);
        loop {
            match self.slots[slot] {
                (_, Monomial::NONE) => return Err(slot),
                (found_hash, found) if found_hash == hash && test(found) => return Ok(found),
                _ => slot = (slot + 1) & last,
            }
        }
    }

    fn intern_scratch(&mut self) -> Result<Monomial> {
        let terms = self.scratch.iter().zip(&self.hash_weights);
        let hash =
            terms.fold(0_u64, |sum, (&e, weight)| sum.wrapping_add(weight.wrapping_mul(e.into())));
        let is_scratch = |found| self.has_exponents(found, self.scratch.iter().copied());
        let slot = match self.find(hash, is_scratch) {
            Ok(found) => return Ok(found),
            Err(slot) => slot,
        };
        if Order::Grevlex.degree(&self.scratch) > MAX_DEGREE {
            let message =
                format!("the exponents of a monomial grew past the limit of {MAX_DEGREE}");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        if 2 * self.len() >= self.slots.len() {
            self.grow()?;
            return self.intern_scratch();
        }
        let monomial = Monomial(self.len() as u32);
        self.slots[slot] = (hash, monomial);
        self.hashes.push(hash);
        self.summaries.push(self.summarize(&self.scratch));
        self.exponents.extend_from_slice(&self.scratch);
        for (largest, &exponent) in self.largest_exponents.iter_mut().zip(&self.scratch) {
            *largest = exponent.max(*largest);
        }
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
        let each = 4 * self.width + size_of::<(u64, Summary)>() + 2 * size_of::<(u64, Monomial)>();
        self.charge.grow(2 * more * each)?;
        self.exponents.reserve_exact(more * self.width);
        self.hashes.reserve_exact(more);
        self.summaries.reserve_exact(more);
        self.slots = vec![(0, Monomial::NONE); 2 * (self.len() + more)];
        for (index, &hash) in self.hashes.iter().enumerate() {
            if let Err(slot) = self.find(hash, |_| false) {
                self.slots[slot] = (hash, Monomial(index as u32));
            }
        }
        self.charge.shrink(more * each);
        Ok(())
    }

    fn summarize(&self, exponents: &[u32]) -> Summary {
        let (variables, tag) = (&exponents[..self.width - 1], exponents[self.width - 1]);
        let degree = self.order.degree(variables);
        let mask = divisor_mask(variables) | u64::from(tag > 0) << MASK_BITS;
        Summary { mask, rank: self.rank(tag, degree, variables), degree }
    }

    /// Packs the first things that the order looks at, up to the first that does not fit.
    fn rank(&self, tag: u32, degree: u64, exponents: &[u32]) -> u64 {
        let rank = u64::from(tag.min(15)) << 60;
        if tag >= 15 || !self.order.is_graded() {
            return rank;
        }
        let mut rank = rank | degree.min(1023) << 50;
        if degree >= 1023 {
            return rank;
        }
        // The first exponent follows from the degree and the others.
        let bits = (50 / (exponents.len() - 1).max(1)).clamp(2, 16);
        let full = (1 << bits) - 1;
        for (place, &exponent) in (1..=50 / bits).zip(exponents[1..].iter().rev()) {
            if exponent >= full {
                break;
            }
            rank |= u64::from(full - exponent) << (50 - place * bits);
        }
        rank
    }
}

/// Up to `share` low bits, set as `exponent` reaches 1, 2, 3, 4, 6, 8, 12, ...
pub(super) fn exponent_mask(exponent: u32, share: u32) -> u64 {
    let level = match exponent {
        ..=4 => exponent,
        _ => 2 * exponent.ilog2() + (exponent >> (exponent.ilog2() - 1) & 1),
    };
    (1 << level.min(share)) - 1
}

/// Each variable has its share of the bits.
fn divisor_mask(exponents: &[u32]) -> u64 {
    let share = (MASK_BITS / exponents.len() as u32).max(1);
    let mut start = 0;
    exponents.iter().fold(0, |mask, &e| {
        let bits = exponent_mask(e, share) << start;
        start = if start + 2 * share > MASK_BITS { 0 } else { start + share };
        mask | bits
    })
}

#[inline]
pub(crate) fn divides(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng, rngs::SmallRng};

    use super::*;
    use crate::run::Options;

    #[test]
    fn shortcuts_agree_with_the_exponents() -> Result<()> {
        let rng = &mut SmallRng::seed_from_u64(1);
        for (variables, top) in
            [(1, 5000), (3, 4), (3, 2000), (12, 3), (12, 70), (15, 20), (100, 5)]
        {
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
