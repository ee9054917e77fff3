//! Plain Rust, for any processor. The compiler vectorises what it can.

use super::{Kernel, kernel, narrow::Words, wide::Longs};

pub(super) const KERNEL: Kernel = kernel!("portable", i32, u64, true);

impl Longs for u64 {
    const WIDTH: usize = 1;

    #[inline(always)]
    unsafe fn load(values: &[u64]) -> Self {
        values[0]
    }

    #[inline(always)]
    unsafe fn store(self, values: &mut [u64]) {
        values[0] = self;
    }

    #[inline(always)]
    unsafe fn splat(value: u64) -> Self {
        value
    }

    #[inline(always)]
    unsafe fn splat_low(value: u32) -> Self {
        value.into()
    }

    #[inline(always)]
    unsafe fn add_product(self, a: Self, b: Self) -> Self {
        self + u64::from(a as u32) * u64::from(b as u32)
    }

    #[inline(always)]
    unsafe fn fold(self, bound: Self) -> Self {
        self.min(self.wrapping_sub(bound))
    }
}

impl Words for i32 {
    const WIDTH: usize = 1;

    #[inline(always)]
    unsafe fn load(values: &[u32]) -> Self {
        values[0] as i32
    }

    #[inline(always)]
    unsafe fn store(self, values: &mut [u32]) {
        values[0] = self as u32;
    }

    #[inline(always)]
    unsafe fn splat(value: u32) -> Self {
        value as i32
    }

    #[inline(always)]
    unsafe fn add(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    #[inline(always)]
    unsafe fn mul(self, other: Self) -> Self {
        self.wrapping_mul(other)
    }

    #[inline(always)]
    unsafe fn mul_halves(self, other: Self) -> Self {
        (i32::from(self as i16) * i32::from(other as i16))
            .wrapping_add((self >> 16) * (other >> 16))
    }

    #[inline(always)]
    unsafe fn high(self) -> Self {
        self >> 16
    }
}
