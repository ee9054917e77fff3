//! The entries of a matrix being built: products of monomials and supports, each found once.

use std::sync::Arc;

use hashbrown::HashMap;

use crate::algebra::{Monomial, Monomials, Poly, Support};
use crate::run::{Charge, Context, Result};

/// The entries that wait before they are filled in. Threads cannot see each other's new monomials,
/// so a larger batch would leave more to do again.
const BATCH: usize = 1 << 18;
/// The entries that a thread takes at a time.
const SHARE: usize = 1 << 13;

/// The work of one product.
const ENTRY_WORK: usize = 6;

/// The product of a monomial and a support, as far as any row has needed it, from the back.
struct Strip {
    end: usize,
    claimed: usize,
}

/// Products that are still to be written, from the entry `start` on.
#[derive(Clone, Copy)]
struct Gap<'a> {
    start: usize,
    multiplier: Monomial,
    factors: &'a [Monomial],
}

pub(super) struct Strips<'a> {
    /// All strips, end to end: monomials at first, and columns once these are sorted.
    pub entries: Vec<u32>,
    /// Each monomial met, once.
    pub monomials: Vec<Monomial>,
    /// Nonzero for the monomials met.
    pub marks: Vec<u32>,
    strips: HashMap<(Monomial, *const Support), Strip>,
    gaps: Vec<Gap<'a>>,
    /// The entries in the gaps.
    missing: usize,
    charge: Charge,
}

impl<'a> Strips<'a> {
    /// `marks` are all zero.
    pub fn new(marks: Vec<u32>, context: &Context) -> Result<Self> {
        let (entries, monomials, strips, gaps) = Default::default();
        Ok(Self { entries, monomials, marks, strips, gaps, missing: 0, charge: context.charge(0)? })
    }

    /// Makes room for `multiplier` times the tail of `poly`, and returns where it ends. It is
    /// written by the next `fill` at the latest.
    pub fn claim(
        &mut self,
        table: &mut Monomials,
        multiplier: Monomial,
        poly: &'a Poly,
        context: &mut Context,
    ) -> Result<usize> {
        let (support, tail) = (poly.support(), poly.tail());
        let fresh = Strip { end: self.entries.len() + support.monomials().len(), claimed: 0 };
        let strip = self.strips.entry((multiplier, Arc::as_ptr(support))).or_insert(fresh);
        let end = strip.end;
        if let Some(more) = end.checked_sub(self.entries.len()) {
            self.charge.reserve(&mut self.entries, more)?;
            self.entries.resize(end, 0);
        }
        if tail.len() > strip.claimed {
            let factors = &tail[..tail.len() - strip.claimed];
            self.gaps.push(Gap { start: end - tail.len(), multiplier, factors });
            (strip.claimed, self.missing) = (tail.len(), self.missing + factors.len());
        }
        if self.missing >= BATCH {
            self.fill(table, context)?;
        }
        Ok(end)
    }

    /// Writes all that was claimed, and meets its monomials.
    pub fn fill(&mut self, table: &mut Monomials, context: &mut Context) -> Result<()> {
        self.marks.resize(table.len(), 0);
        context.spend(ENTRY_WORK * self.missing)?;
        let threads = context.threads_for(std::mem::take(&mut self.missing), 4 * SHARE);
        if threads > 1 {
            self.fill_familiar(table, threads, context)?;
        }
        while let Some(Gap { start, multiplier, factors }) = self.gaps.pop() {
            if self.gaps.len() % 128 == 127 {
                context.poll()?;
            }
            table.products(multiplier, factors, &mut self.entries[start..][..factors.len()])?;
            self.marks.resize(table.len(), 0);
            for place in start..start + factors.len() {
                self.mark(Monomial(self.entries[place]));
            }
        }
        Ok(())
    }

    /// Frees what only further claims would need.
    pub fn forget_supports(&mut self) {
        (self.strips, self.gaps) = Default::default();
    }

    /// Takes note of a monomial that is in no strip.
    pub fn meet(&mut self, table: &Monomials, monomial: Monomial) {
        self.marks.resize(table.len(), 0);
        self.mark(monomial);
    }

    #[inline]
    fn mark(&mut self, monomial: Monomial) {
        if self.marks[monomial.index()] == 0 {
            self.marks[monomial.index()] = 1;
            self.monomials.push(monomial);
        }
    }

    /// Writes the products that were met before, which are nearly all, and leaves gaps for the rest.
    fn fill_familiar(
        &mut self,
        table: &Monomials,
        threads: usize,
        context: &mut Context,
    ) -> Result<()> {
        self.gaps.sort_unstable_by_key(|gap| gap.start);
        let mut shares = Vec::new();
        let (mut rest, mut size) = (&mut self.entries[..], SHARE);
        for gap in self.gaps.drain(..).rev() {
            if size >= SHARE {
                size = 0;
                shares.push(Vec::new());
            }
            size += gap.factors.len();
            let (before, from) = rest.split_at_mut(gap.start);
            rest = before;
            let last = shares.len() - 1;
            shares[last].push((gap, &mut from[..gap.factors.len()]));
        }
        let is_met =
            |product: &u32| self.marks.get(*product as usize).is_some_and(|&mark| mark != 0);
        let left = context.map(shares, threads, |share, _| {
            let mut left = Vec::new();
            for (gap, products) in share {
                table.known_products(gap.multiplier, gap.factors, products);
                let mut done = 0;
                while let Some(skipped) =
                    products[done..].iter().position(|product| !is_met(product))
                {
                    let first = done + skipped;
                    done = first
                        + products[first..].iter().take_while(|product| !is_met(product)).count();
                    left.push(Gap {
                        start: gap.start + first,
                        factors: &gap.factors[first..done],
                        ..gap
                    });
                }
            }
            Ok(left)
        })?;
        self.gaps.extend(left.into_iter().flatten());
        Ok(())
    }
}
