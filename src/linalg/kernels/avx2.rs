//! Registers of 256 bits.

use std::arch::x86_64::*;

use super::{Kernel, kernel, narrow::Words, wide::Longs};

pub(super) const KERNEL: Kernel = kernel!("avx2", __m256i, __m256i, is_x86_feature_detected!("avx2"), #[target_feature(enable = "avx2")]);

// SAFETY, for every block: the caller has checked for AVX2, and slices are cut to a
// register's length before their pointer is used.
impl Longs for __m256i {
    const WIDTH: usize = 4;

    #[inline(always)]
    unsafe fn load(values: &[u64]) -> Self {
        unsafe { _mm256_loadu_si256(values[..4].as_ptr().cast()) }
    }

    #[inline(always)]
    unsafe fn store(self, values: &mut [u64]) {
        unsafe { _mm256_storeu_si256(values[..4].as_mut_ptr().cast(), self) }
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

impl Words for __m256i {
    const WIDTH: usize = 8;

    #[inline(always)]
    unsafe fn load(values: &[u32]) -> Self {
        unsafe { _mm256_loadu_si256(values[..8].as_ptr().cast()) }
    }

    #[inline(always)]
    unsafe fn store(self, values: &mut [u32]) {
        unsafe { _mm256_storeu_si256(values[..8].as_mut_ptr().cast(), self) }
    }

    #[inline(always)]
    unsafe fn splat(value: u32) -> Self {
        unsafe { _mm256_set1_epi32(value as i32) }
    }

    #[inline(always)]
    unsafe fn add(self, other: Self) -> Self {
        unsafe { _mm256_add_epi32(self, other) }
    }

    #[inline(always)]
    unsafe fn mul(self, other: Self) -> Self {
        unsafe { _mm256_mullo_epi32(self, other) }
    }

    #[inline(always)]
    unsafe fn mul_halves(self, other: Self) -> Self {
        unsafe { _mm256_madd_epi16(self, other) }
    }

    #[inline(always)]
    unsafe fn high(self) -> Self {
        unsafe { _mm256_srai_epi32::<16>(self) }
    }
}
