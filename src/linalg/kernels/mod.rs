//! The innermost loops, for the best instruction set that the processor has.
//!
//! Sums of products wait in 64 bits and are reduced only when they are read. Below 2^16 a prime
//! never overflows them. For a larger prime p, every sum is *folded* to stay below 2p².

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx2_pairs;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod loops;
mod portable;

use once_cell::race::OnceRef;

use crate::algebra::{Field, PrimeField};

/// The rows that are reduced at once.
pub(super) const LANES: usize = 16;
/// The most pivot rows that are applied in one pass over their columns.
pub(super) const RUN: usize = 8;

/// One column of the rows being reduced.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(align(64))]
pub(crate) struct Lanes(pub [u64; LANES]);

impl Lanes {
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |any, lane| any | lane) == 0
    }
}

/// The bulk operations that elimination asks of a field. A *sum* is a `u64` that stands for an
/// element; every element is a sum.
pub(crate) trait Arithmetic: Field {
    /// `sums[columns[j]] += Σᵢ factors[i] · rows[i][j]`, for one to [`RUN`] rows.
    fn add_products(self, sums: &mut [Lanes], columns: &[u32], factors: &[Lanes], rows: &[&[u32]]);
    /// `sums[j] += factor · row[j]`.
    fn add_multiple(self, sums: &mut [u64], factor: u32, row: &[u32]);
    /// Writes the elements that `sums` stand for.
    fn settle(self, sums: &[u64], elements: &mut [u32]);
}

type AddProducts = unsafe fn(PrimeField, &mut [Lanes], &[u32], &[Lanes], &[&[u32]]);

/// The loops for one instruction set. They may be called only if `is_supported` says so.
struct Kernel {
    name: &'static str,
    is_supported: fn() -> bool,
    add_products: AddProducts,
    add_multiple: unsafe fn(PrimeField, &mut [u64], u32, &[u32]),
    settle: unsafe fn(PrimeField, &[u64], &mut [u32]),
}

/// From the best to the plainest.
const KERNELS: &[Kernel] = &[
    #[cfg(target_arch = "x86_64")]
    avx512::KERNEL,
    #[cfg(target_arch = "x86_64")]
    avx2::KERNEL,
    portable::KERNEL,
];

/// The best supported kernel, or the one that the variable `NONDEG_KERNEL` names.
#[inline]
fn kernel() -> &'static Kernel {
    // It takes no lock, which a fork could leave held.
    static CHOSEN: OnceRef<Kernel> = OnceRef::new();
    CHOSEN.get_or_init(|| {
        let wanted = std::env::var("NONDEG_KERNEL").unwrap_or_default();
        let supported = KERNELS.iter().filter(|kernel| (kernel.is_supported)());
        supported.min_by_key(|kernel| kernel.name != wanted).unwrap_or(&portable::KERNEL)
    })
}

impl Arithmetic for PrimeField {
    #[inline]
    fn add_products(self, sums: &mut [Lanes], columns: &[u32], factors: &[Lanes], rows: &[&[u32]]) {
        // SAFETY: `kernel` returns only supported kernels.
        unsafe { (kernel().add_products)(self, sums, columns, factors, rows) }
    }

    #[inline]
    fn add_multiple(self, sums: &mut [u64], factor: u32, row: &[u32]) {
        // SAFETY: `kernel` returns only supported kernels.
        unsafe { (kernel().add_multiple)(self, sums, factor, row) }
    }

    #[inline]
    fn settle(self, sums: &[u64], elements: &mut [u32]) {
        // SAFETY: `kernel` returns only supported kernels.
        unsafe { (kernel().settle)(self, sums, elements) }
    }
}

#[cfg(test)]
mod tests;
