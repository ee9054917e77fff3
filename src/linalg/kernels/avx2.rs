//! Four lanes to a register.

use std::arch::x86_64::*;

use super::loops::{Vector, kernel};
use super::{Kernel, Lanes, avx2_pairs};
use crate::algebra::PrimeField;

const PLAIN: Kernel =
    kernel!("avx2", __m256i, is_x86_feature_detected!("avx2"), #[target_feature(enable = "avx2")]);

pub(super) const KERNEL: Kernel = Kernel { add_products, ..PLAIN };

unsafe fn add_products(
    field: PrimeField,
    sums: &mut [Lanes],
    columns: &[u32],
    factors: &[Lanes],
    rows: &[&[u32]],
) {
    // SAFETY: the caller has checked for AVX2.
    unsafe {
        if avx2_pairs::is_worthwhile(field, rows.len(), columns.len()) {
            avx2_pairs::add_products(field, sums, columns, factors, rows)
        } else {
            (PLAIN.add_products)(field, sums, columns, factors, rows)
        }
    }
}

// SAFETY, for every block: the caller has checked for AVX2, and slices are cut to a
// register's length before their pointer is used.
impl Vector for __m256i {
    const WIDTH: usize = 4;

    #[inline(always)]
    unsafe fn load(values: &[u64]) -> Self {
        unsafe { _mm256_loadu_si256(values[..Self::WIDTH].as_ptr().cast()) }
    }

    #[inline(always)]
    unsafe fn store(self, values: &mut [u64]) {
        unsafe { _mm256_storeu_si256(values[..Self::WIDTH].as_mut_ptr().cast(), self) }
    }

    #[inline(always)]
    unsafe fn splat(value: u64) -> Self {
        unsafe { _mm256_set1_epi64x(value as i64) }
    }

    #[inline(always)]
    unsafe fn splat_low(value: u32) -> Self {
        unsafe { _mm256_set1_epi32(value as i32) }
    }

    #[inline(always)]
    unsafe fn add_product(self, a: Self, b: Self) -> Self {
        unsafe { _mm256_add_epi64(self, _mm256_mul_epu32(a, b)) }
    }

    #[inline(always)]
    unsafe fn fold(self, bound: Self) -> Self {
        // There is no unsigned minimum here; the sign of the difference chooses instead.
        unsafe {
            let less = _mm256_castsi256_pd(_mm256_sub_epi64(self, bound));
            _mm256_castpd_si256(_mm256_blendv_pd(less, _mm256_castsi256_pd(self), less))
        }
    }
}
