//! Registers of 512 bits.

use std::arch::x86_64::*;

use super::{Kernel, kernel, narrow::Words, wide::Longs};

pub(super) const KERNEL: Kernel = kernel!("avx512", __m512i, __m512i, is_x86_feature_detected!("avx512bw"), #[target_feature(enable = "avx512f,avx512bw")]);

// SAFETY, for every block: the caller has checked for AVX-512BW, and slices are cut to a
// register's length before their pointer is used.
impl Longs for __m512i {
    const WIDTH: usize = 8;

    #[inline(always)]
    unsafe fn load(values: &[u64]) -> Self {
        unsafe { _mm512_loadu_si512(values[..8].as_ptr().cast()) }
    }

    #[inline(always)]
    unsafe fn store(self, values: &mut [u64]) {
        unsafe { _mm512_storeu_si512(values[..8].as_mut_ptr().cast(), self) }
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

impl Words for __m512i {
    const WIDTH: usize = 16;

    #[inline(always)]
    unsafe fn load(values: &[u32]) -> Self {
        unsafe { _mm512_loadu_si512(values[..16].as_ptr().cast()) }
    }

    #[inline(always)]
    unsafe fn store(self, values: &mut [u32]) {
        unsafe { _mm512_storeu_si512(values[..16].as_mut_ptr().cast(), self) }
    }

    #[inline(always)]
    unsafe fn splat(value: u32) -> Self {
        unsafe { _mm512_set1_epi32(value as i32) }
    }

    #[inline(always)]
    unsafe fn add(self, other: Self) -> Self {
        unsafe { _mm512_add_epi32(self, other) }
    }

    #[inline(always)]
    unsafe fn mul(self, other: Self) -> Self {
        unsafe { _mm512_mullo_epi32(self, other) }
    }

    #[inline(always)]
    unsafe fn mul_halves(self, other: Self) -> Self {
        unsafe { _mm512_madd_epi16(self, other) }
    }

    #[inline(always)]
    unsafe fn high(self) -> Self {
        unsafe { _mm512_srai_epi32::<16>(self) }
    }
}
