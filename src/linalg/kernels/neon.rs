//! Arm's registers of 128 bits, two at a time.
//!
//! A multiplication here widens: it takes the lower or the upper half of a register of packed
//! factors. So the factors of two registers are first gathered into one.

use std::arch::aarch64::*;

use super::{Kernel, kernel, narrow::Words, wide::Longs};

pub(super) const KERNEL: Kernel = kernel!("neon", int32x4x2_t, uint64x2x2_t, true);

// SAFETY, for every block: this file is compiled only where NEON is a given, and slices are cut to
// the length of two registers before their pointer is used.
impl Longs for uint64x2x2_t {
    const WIDTH: usize = 4;

    #[inline(always)]
    unsafe fn load(values: &[u64]) -> Self {
        unsafe { Self(vld1q_u64(values[..2].as_ptr()), vld1q_u64(values[2..4].as_ptr())) }
    }

    #[inline(always)]
    unsafe fn store(self, values: &mut [u64]) {
        unsafe {
            vst1q_u64(values[..2].as_mut_ptr(), self.0);
            vst1q_u64(values[2..4].as_mut_ptr(), self.1);
        }
    }

    #[inline(always)]
    unsafe fn splat(value: u64) -> Self {
        unsafe { Self(vdupq_n_u64(value), vdupq_n_u64(value)) }
    }

    #[inline(always)]
    unsafe fn splat_low(value: u32) -> Self {
        unsafe {
            let both_halves = vreinterpretq_u64_u32(vdupq_n_u32(value));
            Self(both_halves, both_halves)
        }
    }

    #[inline(always)]
    unsafe fn packed(self) -> Self {
        unsafe {
            let low = vuzp1q_u32(vreinterpretq_u32_u64(self.0), vreinterpretq_u32_u64(self.1));
            Self(vreinterpretq_u64_u32(low), self.1)
        }
    }

    #[inline(always)]
    unsafe fn add_product(self, a: Self, b: Self) -> Self {
        unsafe {
            let (a, b) = (vreinterpretq_u32_u64(a.0), vreinterpretq_u32_u64(b.0));
            Self(vmlal_u32(self.0, vget_low_u32(a), vget_low_u32(b)), vmlal_high_u32(self.1, a, b))
        }
    }

    #[inline(always)]
    unsafe fn fold(self, bound: Self) -> Self {
        // There is no minimum of 64 bits, but the bound changes only the high half of a lane.
        unsafe {
            let fold = |sum, bound| {
                let (sum, bound) = (vreinterpretq_u32_u64(sum), vreinterpretq_u32_u64(bound));
                vreinterpretq_u64_u32(vminq_u32(sum, vsubq_u32(sum, bound)))
            };
            Self(fold(self.0, bound.0), fold(self.1, bound.1))
        }
    }

    #[inline(always)]
    unsafe fn fold_by_any(self, bound: Self) -> Self {
        unsafe {
            let fold = |sum, bound| vsubq_u64(sum, vandq_u64(vcgeq_u64(sum, bound), bound));
            Self(fold(self.0, bound.0), fold(self.1, bound.1))
        }
    }
}

impl Words for int32x4x2_t {
    const WIDTH: usize = 8;

    #[inline(always)]
    unsafe fn load(values: &[u32]) -> Self {
        let [first, second] = [&values[..4], &values[4..8]].map(|four| four.as_ptr().cast());
        unsafe { Self(vld1q_s32(first), vld1q_s32(second)) }
    }

    #[inline(always)]
    unsafe fn store(self, values: &mut [u32]) {
        unsafe {
            vst1q_s32(values[..4].as_mut_ptr().cast(), self.0);
            vst1q_s32(values[4..8].as_mut_ptr().cast(), self.1);
        }
    }

    #[inline(always)]
    unsafe fn splat(value: u32) -> Self {
        unsafe { Self(vdupq_n_s32(value as i32), vdupq_n_s32(value as i32)) }
    }

    #[inline(always)]
    unsafe fn add(self, other: Self) -> Self {
        unsafe { Self(vaddq_s32(self.0, other.0), vaddq_s32(self.1, other.1)) }
    }

    #[inline(always)]
    unsafe fn mul(self, other: Self) -> Self {
        unsafe { Self(vmulq_s32(self.0, other.0), vmulq_s32(self.1, other.1)) }
    }

    #[inline(always)]
    unsafe fn mul_halves(self, other: Self) -> Self {
        unsafe {
            let halves =
                |x: Self| vuzpq_s16(vreinterpretq_s16_s32(x.0), vreinterpretq_s16_s32(x.1));
            let (int16x8x2_t(a, c), int16x8x2_t(b, d)) = (halves(self), halves(other));
            let first = vmull_s16(vget_low_s16(a), vget_low_s16(b));
            Self(
                vmlal_s16(first, vget_low_s16(c), vget_low_s16(d)),
                vmlal_high_s16(vmull_high_s16(a, b), c, d),
            )
        }
    }

    #[inline(always)]
    unsafe fn high(self) -> Self {
        unsafe { Self(vshrq_n_s32::<16>(self.0), vshrq_n_s32::<16>(self.1)) }
    }
}
