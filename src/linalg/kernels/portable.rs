//! Plain Rust, for any processor. The compiler vectorises what it can.

use super::loops::{Vector, kernel};

pub(super) const KERNEL: super::Kernel = kernel!("portable", u64, true);

impl Vector for u64 {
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
