//! Eight lanes to a register.

use std::arch::x86_64::*;

use super::loops::{Vector, kernel};

pub(super) const KERNEL: super::Kernel = kernel!("avx512", __m512i, is_x86_feature_detected!("avx512f"), #[target_feature(enable = "avx512f")]);

// SAFETY, for every block: the caller has checked for AVX-512F, and slices are cut to a
// register's length before their pointer is used.
impl Vector for __m512i {
    const WIDTH: usize = 8;

    #[inline(always)]
    unsafe fn load(values: &[u64]) -> Self {
        unsafe { _mm512_loadu_si512(values[..Self::WIDTH].as_ptr().cast()) }
    }

    #[inline(always)]
    unsafe fn store(self, values: &mut [u64]) {
        unsafe { _mm512_storeu_si512(values[..Self::WIDTH].as_mut_ptr().cast(), self) }
    }

    #[inline(always)]
    unsafe fn splat(value: u64) -> Self {
        unsafe { _mm512_set1_epi64(value as i64) }
    }

    #[inline(always)]
    unsafe fn splat_low(value: u32) -> Self {
        unsafe { _mm512_set1_epi32(value as i32) }
    }

    #[inline(always)]
    unsafe fn add_product(self, a: Self, b: Self) -> Self {
        unsafe { _mm512_add_epi64(self, _mm512_mul_epu32(a, b)) }
    }

    #[inline(always)]
    unsafe fn fold(self, bound: Self) -> Self {
        unsafe { _mm512_min_epu64(self, _mm512_sub_epi64(self, bound)) }
    }
}
