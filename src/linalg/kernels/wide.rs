//! Sums of 64 bits, for primes from 2^16 on: two cache lines to a column.
//!
//! After every two products a sum is *folded*, to stay below 2^32 p.

use super::{LANES, Lanes, Line, RUN};
use crate::algebra::ShortPrime;

/// A register of 64-bit lanes. Every method needs the instruction set of the implementing type.
pub(super) trait Longs: Copy {
    const WIDTH: usize;
    /// Reads the first `WIDTH` values.
    unsafe fn load(values: &[u64]) -> Self;
    /// Writes the first `WIDTH` values.
    unsafe fn store(self, values: &mut [u64]);
    unsafe fn splat(value: u64) -> Self;
    /// Puts `value` in the low half of each lane, and anything in the high half.
    unsafe fn splat_low(value: u32) -> Self;
    /// Moves the low halves to where a multiplication looks for them.
    #[inline(always)]
    unsafe fn packed(self) -> Self {
        self
    }
    /// Adds the products of the low halves of `a`, which is packed, and of `b`, which is a splat.
    unsafe fn add_product(self, a: Self, b: Self) -> Self;
    /// Subtracts the [`bound`] from the lanes that reach it. They are below twice as much.
    unsafe fn fold(self, bound: Self) -> Self;
    /// The same for a bound whose low half need not be zero.
    #[inline(always)]
    unsafe fn fold_by_any(self, bound: Self) -> Self {
        // SAFETY: the caller's promise is passed on.
        unsafe { self.fold(bound) }
    }
}

/// A multiple of the prime that exceeds any two products, is below 2^63, and has a low half of zero.
#[inline(always)]
pub(super) fn bound(field: ShortPrime) -> u64 {
    u64::from(field.size()) << 32
}

/// # Safety
/// The processor has the instruction set of `L`.
#[inline(always)]
pub(super) unsafe fn subtract_products<L: Longs>(
    field: ShortPrime,
    sums: &mut [Line],
    columns: &[u32],
    factors: &[Line],
    rows: &[&[u32]],
) {
    macro_rules! for_each_height {
        ($($height:literal)*) => {
            match rows.len() {
                $($height => run::<L, $height>(field, Lanes::within(sums), columns, factors, rows),)*
                _ => unreachable!("a run has from 1 to {RUN} rows"),
            }
        };
    }
    // SAFETY: the caller's promise is passed on.
    unsafe { for_each_height!(1 2 3 4 5 6 7 8) }
}

/// With the height fixed, the inner loops unroll and the factors stay in registers.
#[inline(always)]
unsafe fn run<L: Longs, const HEIGHT: usize>(
    field: ShortPrime,
    sums: &mut [Lanes<u64>],
    columns: &[u32],
    factors: &[Line],
    rows: &[&[u32]],
) {
    let rows: [&[u32]; HEIGHT] = std::array::from_fn(|i| &rows[i][..columns.len()]);
    let mut negated = [[0; LANES]; HEIGHT];
    for (negated, factors) in negated.iter_mut().zip(factors) {
        for (negated, &factor) in negated.iter_mut().zip(&factors.0) {
            *negated = u64::from(field.size() - factor);
        }
    }
    // SAFETY: the caller has checked the instruction set, and each row was cut to the length of
    // `columns` above.
    unsafe {
        for factors in negated.as_flattened_mut().chunks_exact_mut(L::WIDTH) {
            L::load(factors).packed().store(factors);
        }
        let bound = L::splat(bound(field));
        for (j, &column) in columns.iter().enumerate() {
            // With the bounds check first, each entry is broadcast straight from memory.
            let lanes = &mut sums[column as usize].0;
            let mut entries = [bound; HEIGHT];
            for i in 0..HEIGHT {
                entries[i] = L::splat_low(*rows[i].get_unchecked(j));
            }
            for part in 0..LANES / L::WIDTH {
                let start = part * L::WIDTH;
                let mut sum = L::load(&lanes[start..]);
                for i in 0..HEIGHT {
                    sum = sum.add_product(L::load(&negated[i][start..]), entries[i]);
                    if i % 2 == 1 || i + 1 == HEIGHT {
                        sum = sum.fold(bound);
                    }
                }
                sum.store(&mut lanes[start..]);
            }
        }
    }
}

/// Below 2^16 a prime never overflows a sum, so none is folded.
#[inline(always)]
pub(super) fn add_multiple(field: ShortPrime, sums: &mut [u64], factor: u32, row: &[u32]) {
    let terms = sums.iter_mut().zip(row.iter().map(|&entry| u64::from(factor) * u64::from(entry)));
    if field.size() < 1 << 16 {
        return terms.for_each(|(sum, product)| *sum += product);
    }
    terms.for_each(|(sum, product)| {
        let folded = (*sum + product).wrapping_sub(field.sum_bound());
        *sum = if (folded as i64) < 0 { *sum + product } else { folded };
    })
}

#[inline(always)]
pub(super) fn settle(field: ShortPrime, sums: &[u64], elements: &mut [u32]) {
    for (element, &sum) in elements.iter_mut().zip(sums) {
        *element = field.reduce_by_halves(sum);
    }
}
