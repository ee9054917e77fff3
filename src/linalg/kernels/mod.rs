//! The innermost loops, for the best instruction set that the processor has.
//!
//! Sums of products are reduced only when they are read. `narrow`, `wide` and `long` have the loops
//! for primes of 16, 31 and 63 bits, written once for any kind of register.

mod arithmetic;
#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod binary;
mod digits;
mod lanewise;
mod long;
mod narrow;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
mod portable;
mod wide;

use once_cell::race::OnceRef;

pub(super) use self::arithmetic::Arithmetic;
pub(super) use self::lanewise::{Instruction, Primes};
use crate::algebra::{LongPrime, ShortPrime, Word};

/// The rows that are reduced at once.
pub(super) const LANES: usize = 16;
/// The most pivot rows that are applied in one pass over their columns.
pub(super) const RUN: usize = 8;

/// An element for each row being reduced.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C, align(64))]
pub(super) struct Lanes<W>(pub [W; LANES]);

/// A cache line: short elements, or room for sums.
pub(super) type Line = Lanes<u32>;

impl<W: Word> Lanes<W> {
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(W::default(), |any, &lane| any | lane).element() == 0
    }

    /// The same memory in words of this width.
    #[inline(always)]
    pub fn within(lines: &mut [Line]) -> &mut [Self] {
        let length = size_of_val(lines) / size_of::<Self>();
        // SAFETY: both types are plain integers without padding, and have the same alignment.
        unsafe { std::slice::from_raw_parts_mut(lines.as_mut_ptr().cast(), length) }
    }
}

/// Asks for an item that will soon be read. The place may lie beyond the end.
#[inline(always)]
fn prefetch<T>(items: &[T], place: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults, whatever the address.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(items.as_ptr().wrapping_add(place).cast());
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: as above.
    unsafe {
        let address = items.as_ptr().wrapping_add(place);
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) address, options(nostack, readonly, preserves_flags));
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    let _ = (items, place);
}

type SubtractProducts<F, W> = unsafe fn(F, &mut [Line], &[u32], &[Lanes<W>], &[&[W]]);

type Run = unsafe fn(&Primes, &[Instruction], &[[u32; 2]], &mut [Line]) -> Line;

/// The loops for one instruction set. They may be called only if `is_supported` says so.
struct Kernel {
    name: &'static str,
    is_supported: fn() -> bool,
    /// For narrow sums, then for wide ones.
    subtract_products: [SubtractProducts<ShortPrime, u32>; 2],
    subtract_long_products: SubtractProducts<LongPrime, u64>,
    take: unsafe fn(ShortPrime, &mut [Line]) -> Line,
    add_multiple: unsafe fn(ShortPrime, &mut [u64], u32, &[u32]),
    settle: unsafe fn(ShortPrime, &[u64], &mut [u32]),
    run: Run,
}

/// A kernel from its two kinds of register, compiled with the given attributes.
macro_rules! kernel {
    ($name:literal, $words:ty, $longs:ty, $is_supported:expr $(, #[$attribute:meta])?) => {{
        use super::{Instruction, Lanes, Line, Primes, lanewise, long, narrow, wide};
        use crate::algebra::{LongPrime, ShortPrime};

        $(#[$attribute])?
        unsafe fn in_narrow(field: ShortPrime, sums: &mut [Line], columns: &[u32], factors: &[Line], rows: &[&[u32]]) {
            // SAFETY: the caller has checked the instruction set.
            unsafe { narrow::subtract_products::<$words>(field, sums, columns, factors, rows) }
        }

        $(#[$attribute])?
        unsafe fn in_wide(field: ShortPrime, sums: &mut [Line], columns: &[u32], factors: &[Line], rows: &[&[u32]]) {
            // SAFETY: the caller has checked the instruction set.
            unsafe { wide::subtract_products::<$longs>(field, sums, columns, factors, rows) }
        }

        $(#[$attribute])?
        unsafe fn subtract_long_products(field: LongPrime, sums: &mut [Line], columns: &[u32], factors: &[Lanes<u64>], rows: &[&[u64]]) {
            // SAFETY: the caller has checked the instruction set.
            unsafe { long::subtract_products::<$longs>(field, sums, columns, factors, rows) }
        }

        $(#[$attribute])?
        unsafe fn take(field: ShortPrime, column: &mut [Line]) -> Line {
            if let [sums] = column {
                return narrow::elements(field, &std::mem::take(sums));
            }
            let mut elements = Line::default();
            wide::settle(field, &std::mem::take(&mut Lanes::<u64>::within(column)[0]).0, &mut elements.0);
            elements
        }

        $(#[$attribute])?
        unsafe fn add_multiple(field: ShortPrime, sums: &mut [u64], factor: u32, row: &[u32]) {
            wide::add_multiple(field, sums, factor, row)
        }

        $(#[$attribute])?
        unsafe fn settle(field: ShortPrime, sums: &[u64], elements: &mut [u32]) {
            wide::settle(field, sums, elements)
        }

        $(#[$attribute])?
        unsafe fn run(primes: &Primes, code: &[Instruction], pairs: &[[u32; 2]], slots: &mut [Line]) -> Line {
            lanewise::run(primes, code, pairs, slots)
        }

        let subtract_products = [in_narrow, in_wide];
        super::Kernel { name: $name, is_supported: || $is_supported, subtract_products, subtract_long_products, take, add_multiple, settle, run }
    }};
}
use kernel;

/// From the best to the plainest.
const KERNELS: &[Kernel] = &[
    #[cfg(target_arch = "x86_64")]
    avx512::KERNEL,
    #[cfg(target_arch = "x86_64")]
    avx2::KERNEL,
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    neon::KERNEL,
    portable::KERNEL,
];

/// The best supported kernel, or the one that the variable `NONDEG_KERNEL` names.
#[inline]
fn chosen() -> &'static Kernel {
    // It takes no lock, which a fork could leave held.
    static CHOSEN: OnceRef<Kernel> = OnceRef::new();
    CHOSEN.get_or_init(|| {
        let wanted = std::env::var("NONDEG_KERNEL").unwrap_or_default();
        let supported = KERNELS.iter().filter(|kernel| (kernel.is_supported)());
        supported.min_by_key(|kernel| kernel.name != wanted).unwrap_or(&portable::KERNEL)
    })
}

// SAFETY, for every block from here on: `chosen` returns only supported kernels.

/// `sums[j] += factor · row[j]`.
#[inline]
pub(super) fn add_multiple(field: ShortPrime, sums: &mut [u64], factor: u32, row: &[u32]) {
    unsafe { (chosen().add_multiple)(field, sums, factor, row) }
}

/// Writes the elements that `sums` stand for.
#[inline]
pub(super) fn settle(field: ShortPrime, sums: &[u64], elements: &mut [u32]) {
    unsafe { (chosen().settle)(field, sums, elements) }
}

/// See [`lanewise::run`].
pub(super) fn run(
    primes: &Primes,
    code: &[Instruction],
    pairs: &[[u32; 2]],
    slots: &mut [Line],
) -> Line {
    unsafe { (chosen().run)(primes, code, pairs, slots) }
}

#[cfg(test)]
mod tests;
