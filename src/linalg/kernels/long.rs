//! Primes from 2^31 on, by the same products of 32 bits: four cache lines to a column.
//!
//! An entry is cut into three limbs of 21 bits. The factor is multiplied by each limb's weight
//! modulo p, and cut into halves. A sum is `low + 2^32·high`, one part for each half. The six
//! products take 53 bits each, so a whole run is added before a part is folded.

use super::wide::Longs;
use super::{LANES, Lanes, Line, RUN};
use crate::algebra::LongPrime;

pub(super) const LINES: usize = 4;
const LIMBS: usize = 3;
const LIMB_BITS: usize = 21;
/// The columns whose entries are cut at a time.
const CHUNK: usize = 32;

/// A multiple of the prime from 2^61 to 2^63, below which both parts stay.
#[inline(always)]
pub(super) fn bound(field: LongPrime) -> u64 {
    field.size() << field.size().leading_zeros().saturating_sub(2)
}

pub(super) fn take(field: LongPrime, column: &mut [Line]) -> Lanes<u64> {
    let [low, high] = [0, 1].map(|part| std::mem::take(&mut Lanes::<u64>::within(column)[part]).0);
    Lanes(std::array::from_fn(|i| field.reduce(u128::from(low[i]) + (u128::from(high[i]) << 32))))
}

/// # Safety
/// The processor has the instruction set of `L`.
#[inline(always)]
pub(super) unsafe fn subtract_products<L: Longs>(
    field: LongPrime,
    sums: &mut [Line],
    columns: &[u32],
    factors: &[Lanes<u64>],
    rows: &[&[u64]],
) {
    // SAFETY: the caller's promise is passed on.
    unsafe {
        match rows.len() {
            1 => run::<L, 1>(field, Lanes::within(sums), columns, factors, rows),
            _ => run::<L, RUN>(field, Lanes::within(sums), columns, factors, rows),
        }
    }
}

/// There is room for `MOST` rows. A lone short row cannot afford to clear that of a run.
#[inline(always)]
unsafe fn run<L: Longs, const MOST: usize>(
    field: LongPrime,
    sums: &mut [Lanes<u64>],
    columns: &[u32],
    factors: &[Lanes<u64>],
    rows: &[&[u64]],
) {
    let (weight, count) = (field.factor(1 << LIMB_BITS), LIMBS * rows.len());
    let mut halves = [[[Lanes([0; LANES]); 2]; LIMBS]; MOST];
    for (halves, factors) in halves.iter_mut().zip(factors) {
        for (lane, &factor) in factors.0.iter().enumerate() {
            let mut weighted = field.neg(factor);
            for [low, high] in halves.iter_mut() {
                (low.0[lane], high.0[lane]) = (weighted, weighted >> 32);
                weighted = field.times(weighted, weight);
            }
        }
    }
    let (halves, mut limbs) =
        (&mut halves.as_flattened_mut()[..count], [[[0; CHUNK]; LIMBS]; MOST]);
    // SAFETY: the caller has checked the instruction set.
    unsafe {
        for half in halves.as_flattened_mut() {
            half.0.chunks_exact_mut(L::WIDTH).for_each(|it| L::load(it).packed().store(it));
        }
        let bound = L::splat(bound(field));
        for (columns, start) in columns.chunks(CHUNK).zip((0..).step_by(CHUNK)) {
            for (limbs, row) in limbs.iter_mut().zip(rows) {
                cut(&row[start..][..columns.len()], limbs);
            }
            for (j, &column) in (0..CHUNK).zip(columns) {
                let parts = &mut sums[2 * column as usize..][..2];
                let mut totals = [[bound; LANES]; 2];
                for (totals, part) in totals.iter_mut().zip(&*parts) {
                    for (total, lanes) in totals.iter_mut().zip(part.0.chunks_exact(L::WIDTH)) {
                        *total = L::load(lanes);
                    }
                }
                for (halves, limbs) in halves.iter().zip(limbs.as_flattened()) {
                    let limb = L::splat_low(limbs[j]);
                    for (totals, half) in totals.iter_mut().zip(halves) {
                        for (total, lanes) in totals.iter_mut().zip(half.0.chunks_exact(L::WIDTH)) {
                            *total = total.add_product(L::load(lanes), limb);
                        }
                    }
                }
                for (totals, part) in totals.iter().zip(parts) {
                    for (total, lanes) in totals.iter().zip(part.0.chunks_exact_mut(L::WIDTH)) {
                        total.fold_by_any(bound).store(lanes);
                    }
                }
            }
        }
    }
}

#[inline(always)]
fn cut(entries: &[u64], limbs: &mut [[u32; CHUNK]; LIMBS]) {
    for (place, limbs) in limbs.iter_mut().enumerate() {
        for (limb, entry) in limbs.iter_mut().zip(entries) {
            *limb = (entry >> (place * LIMB_BITS)) as u32 & ((1 << LIMB_BITS) - 1);
        }
    }
}
