//! The loops, written once for any vector type.

use super::{LANES, Lanes, RUN};
use crate::algebra::{Field, PrimeField};

/// A register of 64-bit lanes. Every method needs the instruction set of the implementing type.
pub(super) trait Vector: Copy {
    const WIDTH: usize;
    /// Reads the first `WIDTH` values.
    unsafe fn load(values: &[u64]) -> Self;
    /// Writes the first `WIDTH` values.
    unsafe fn store(self, values: &mut [u64]);
    unsafe fn splat(value: u64) -> Self;
    /// Puts `value` in the low half of each lane, and anything in the high half.
    unsafe fn splat_low(value: u32) -> Self;
    /// Adds the products of the low halves of `a` and `b`.
    unsafe fn add_product(self, a: Self, b: Self) -> Self;
    /// Subtracts `bound` from the lanes that reach it. They are below twice `bound`.
    unsafe fn fold(self, bound: Self) -> Self;
}

/// A kernel from a vector type, compiled with the given attributes.
macro_rules! kernel {
    ($name:literal, $vector:ty, $is_supported:expr $(, #[$attribute:meta])?) => {
        {
            use super::{Lanes, loops};
            use crate::algebra::PrimeField;

            $(#[$attribute])?
            unsafe fn add_products(field: PrimeField, sums: &mut [Lanes], columns: &[u32], factors: &[Lanes], rows: &[&[u32]]) {
                // SAFETY: the caller has checked the instruction set.
                unsafe { loops::add_products::<$vector>(field, sums, columns, factors, rows) }
            }

            $(#[$attribute])?
            unsafe fn add_multiple(field: PrimeField, sums: &mut [u64], factor: u32, row: &[u32]) {
                loops::add_multiple(field, sums, factor, row)
            }

            $(#[$attribute])?
            unsafe fn settle(field: PrimeField, sums: &[u64], elements: &mut [u32]) {
                loops::settle(field, sums, elements)
            }

            super::Kernel { name: $name, is_supported: || $is_supported, add_products, add_multiple, settle }
        }
    };
}
pub(super) use kernel;

/// 2p², for a prime large enough to need folding.
#[inline(always)]
fn fold_bound(field: PrimeField) -> Option<u64> {
    (field.size() >= 1 << 16).then(|| 2 * u64::from(field.size()).pow(2))
}

/// # Safety
/// The processor has the instruction set of `V`.
#[inline(always)]
pub(super) unsafe fn add_products<V: Vector>(
    field: PrimeField,
    sums: &mut [Lanes],
    columns: &[u32],
    factors: &[Lanes],
    rows: &[&[u32]],
) {
    macro_rules! for_each_height {
        ($($height:literal)*) => {
            match (rows.len(), fold_bound(field)) {
                $(
                    ($height, None) => add_run::<V, $height, false>(0, sums, columns, factors, rows),
                    ($height, Some(bound)) => add_run::<V, $height, true>(bound, sums, columns, factors, rows),
                )*
                _ => unreachable!("a run has from 1 to {RUN} rows"),
            }
        };
    }
    // SAFETY: the caller's promise is passed on.
    unsafe { for_each_height!(1 2 3 4 5 6 7 8) }
}

/// With the height fixed, the inner loops unroll and the factors stay in registers.
#[inline(always)]
unsafe fn add_run<V: Vector, const HEIGHT: usize, const FOLD: bool>(
    bound: u64,
    sums: &mut [Lanes],
    columns: &[u32],
    factors: &[Lanes],
    rows: &[&[u32]],
) {
    let rows: [&[u32]; HEIGHT] = std::array::from_fn(|i| &rows[i][..columns.len()]);
    let factors: [Lanes; HEIGHT] = std::array::from_fn(|i| factors[i]);
    // SAFETY: the caller has checked the instruction set, and each row was cut to the length of
    // `columns` above.
    unsafe {
        let bound = V::splat(bound);
        for (j, &column) in columns.iter().enumerate() {
            // With the bounds check first, each entry is broadcast straight from memory.
            let lanes = &mut sums[column as usize].0;
            let mut entries = [bound; HEIGHT];
            for i in 0..HEIGHT {
                entries[i] = V::splat_low(*rows[i].get_unchecked(j));
            }

            for part in 0..LANES / V::WIDTH {
                let start = part * V::WIDTH;
                let mut sum = V::load(&lanes[start..]);
                for i in 0..HEIGHT {
                    sum = sum.add_product(V::load(&factors[i].0[start..]), entries[i]);
                    if FOLD && (i % 2 == 1 || i + 1 == HEIGHT) {
                        sum = sum.fold(bound);
                    }
                }
                sum.store(&mut lanes[start..]);
            }
        }
    }
}

#[inline(always)]
pub(super) fn add_multiple(field: PrimeField, sums: &mut [u64], factor: u32, row: &[u32]) {
    let terms = sums.iter_mut().zip(row.iter().map(|&entry| u64::from(factor) * u64::from(entry)));
    match fold_bound(field) {
        None => terms.for_each(|(sum, product)| *sum += product),
        Some(bound) => terms.for_each(|(sum, product)| {
            let folded = (*sum + product).wrapping_sub(bound);
            *sum = if (folded as i64) < 0 { *sum + product } else { folded };
        }),
    }
}

#[inline(always)]
pub(super) fn settle(field: PrimeField, sums: &[u64], elements: &mut [u32]) {
    for (element, &sum) in elements.iter_mut().zip(sums) {
        *element = field.reduce_by_halves(sum);
    }
}
