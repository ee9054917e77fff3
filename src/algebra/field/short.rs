//! Prime fields whose elements fit 32 bits: the tuned case.

use super::is_prime;

/// The integers modulo a prime below 2^31.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ShortPrime {
    prime: u32,
    /// ⌊(2^64 - 1) / prime⌋, for Barrett's reduction.
    reciprocal: u64,
    /// 2^32 modulo the prime, and that residue times 2^32 / prime.
    carry: (u32, u32),
    /// The multiple of the prime that is nearest to 2^16.
    half_word: u32,
}

impl ShortPrime {
    pub const LIMIT: u64 = 1 << 31;

    pub fn new(prime: u32) -> Self {
        debug_assert!(u64::from(prime) < Self::LIMIT && is_prime(prime.into()));
        let modulus = u64::from(prime);
        let carry = (1 << 32) % modulus;
        Self {
            prime,
            reciprocal: u64::MAX / modulus,
            carry: (carry as u32, ((carry << 32) / modulus) as u32),
            half_word: (0x1_0000 + prime / 2) / prime * prime,
        }
    }

    #[inline(always)]
    pub fn multiple_near_half_word(self) -> u32 {
        self.half_word
    }

    /// 2p², below which sums of products are kept.
    #[inline(always)]
    pub fn sum_bound(self) -> u64 {
        2 * u64::from(self.prime).pow(2)
    }

    /// As `reduce`, by products of 32 bits, which vector units have.
    #[inline(always)]
    pub fn reduce_by_halves(self, value: u64) -> u32 {
        self.add(self.times((value >> 32) as u32, self.carry), self.reduce_word(value as u32))
    }

    #[inline(always)]
    pub fn reduce_signed(self, value: i32) -> u32 {
        let wrapped = self.reduce_word(value as u32);
        self.add(wrapped, if value < 0 { self.prime - self.carry.0 } else { 0 })
    }

    #[inline(always)]
    fn reduce_word(self, value: u32) -> u32 {
        self.times(value, (1, (self.reciprocal >> 32) as u32))
    }

    /// An element and its multiple by 2^32 / prime, for `times`.
    #[inline]
    pub fn factor(self, a: u32) -> (u32, u32) {
        (a, ((u64::from(a) << 32) / u64::from(self.prime)) as u32)
    }

    /// Shoup's product.
    #[inline(always)]
    pub fn times(self, x: u32, (factor, scaled): (u32, u32)) -> u32 {
        let quotient = ((u64::from(x) * u64::from(scaled)) >> 32) as u32;
        let rest = x.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(self.prime));
        rest.min(rest.wrapping_sub(self.prime))
    }

    #[inline]
    pub fn reduce(self, value: u64) -> u32 {
        let quotient = ((u128::from(value) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = (value - quotient * u64::from(self.prime)) as u32;
        rest.min(rest.wrapping_sub(self.prime))
    }

    #[inline]
    pub fn size(self) -> u32 {
        self.prime
    }

    #[inline]
    pub fn add(self, a: u32, b: u32) -> u32 {
        (a + b).min((a + b).wrapping_sub(self.prime))
    }

    #[inline]
    pub fn neg(self, a: u32) -> u32 {
        if a == 0 { 0 } else { self.prime - a }
    }

    #[inline]
    pub fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    /// The sum of the products of `pairs`.
    pub fn dot(self, pairs: impl Iterator<Item = (u32, u32)>) -> u32 {
        let sum: u128 = pairs.map(|(a, b)| u128::from(u64::from(a) * u64::from(b))).sum();
        (sum % u128::from(self.prime)) as u32
    }

    /// The inverse of a nonzero element.
    pub fn inv(self, a: u32) -> u32 {
        super::inverse(a.into(), self.prime.into()) as u32
    }
}
