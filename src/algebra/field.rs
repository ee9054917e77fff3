//! Finite fields whose elements fit a word.

use rand::Rng;

/// A finite field. Elements are words, with 0 and 1 standing for themselves.
pub(crate) trait Field: Copy + Send + Sync + 'static {
    /// The number of elements.
    fn size(self) -> u32;
    fn add(self, a: u32, b: u32) -> u32;
    fn neg(self, a: u32) -> u32;
    fn mul(self, a: u32, b: u32) -> u32;
    /// The inverse of a nonzero element.
    fn inv(self, a: u32) -> u32;

    fn power(self, base: u32, exponent: u32) -> u32 {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }

    fn random(self, rng: &mut impl Rng) -> u32 {
        rng.random_range(0..self.size())
    }

    /// The sum of the products of `pairs`.
    fn dot(self, pairs: impl Iterator<Item = (u32, u32)>) -> u32;

    /// How many random vectors must fall into a proper subspace for the chance to be below
    /// 2^-`bits`.
    fn trials_for(self, bits: u32) -> usize {
        (f64::from(bits) / f64::from(self.size()).log2()).ceil() as usize
    }
}

/// The integers modulo a prime below 2^31.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PrimeField {
    prime: u32,
    /// ⌊(2^64 - 1) / prime⌋, for Barrett's reduction.
    reciprocal: u64,
    /// 2^32 modulo the prime, and that residue times 2^32 / prime.
    carry: (u32, u32),
    /// The multiple of the prime that is nearest to 2^16.
    half_word: u32,
}

impl PrimeField {
    pub const LIMIT: u64 = 1 << 31;

    pub fn new(prime: u32) -> Self {
        debug_assert!(u64::from(prime) < Self::LIMIT && is_prime(prime));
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

    /// Shoup's product with a factor that comes with its multiple by 2^32 / prime.
    #[inline(always)]
    fn times(self, x: u32, (factor, scaled): (u32, u32)) -> u32 {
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
}

impl Field for PrimeField {
    #[inline]
    fn size(self) -> u32 {
        self.prime
    }

    #[inline]
    fn add(self, a: u32, b: u32) -> u32 {
        (a + b).min((a + b).wrapping_sub(self.prime))
    }

    #[inline]
    fn neg(self, a: u32) -> u32 {
        if a == 0 { 0 } else { self.prime - a }
    }

    #[inline]
    fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    fn dot(self, pairs: impl Iterator<Item = (u32, u32)>) -> u32 {
        let sum: u128 = pairs.map(|(a, b)| u128::from(u64::from(a) * u64::from(b))).sum();
        (sum % u128::from(self.prime)) as u32
    }

    fn inv(self, a: u32) -> u32 {
        debug_assert!(a != 0);
        let (mut rest, mut next_rest) = (self.prime, a);
        let (mut factor, mut next_factor) = (0_i64, 1_i64);
        while next_rest > 1 {
            let quotient = rest / next_rest;
            (rest, next_rest) = (next_rest, rest - quotient * next_rest);
            (factor, next_factor) = (next_factor, factor - i64::from(quotient) * next_factor);
        }
        (if next_factor < 0 { next_factor + i64::from(self.prime) } else { next_factor }) as u32
    }
}

/// Miller and Rabin's test, which the bases 2, 7 and 61 make exact for 32 bits.
pub(crate) fn is_prime(n: u32) -> bool {
    if n < 2 || n.is_multiple_of(2) {
        return n == 2;
    }
    let modulus = u64::from(n);
    let twos = (n - 1).trailing_zeros();
    let odd = (n - 1) >> twos;
    [2, 7, 61].into_iter().filter(|base| base % modulus != 0).all(|base| {
        let power = (0..=odd.ilog2()).rev().fold(1, |power, bit| {
            let square = power * power % modulus;
            if odd >> bit & 1 == 1 { square * base % modulus } else { square }
        });
        let squares = std::iter::successors(Some(power), |x| Some(x * x % modulus));
        power == 1 || squares.take(twos as usize).any(|x| x == modulus - 1)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primality_agrees_with_trial_division() {
        for n in (0..3000).chain(2_147_483_000..=2_147_483_647_u32) {
            let by_division = n > 1 && (2..=n.isqrt()).all(|d| n % d != 0);
            assert_eq!(is_prime(n), by_division, "{n}");
        }
    }

    #[test]
    fn arithmetic_agrees_with_the_integers() {
        for prime in [2, 3, 65521, 2_147_483_647] {
            let field = PrimeField::new(prime);
            for value in [0, 1, u64::from(prime), u64::MAX - 1, u64::MAX] {
                assert_eq!(u64::from(field.reduce(value)), value % u64::from(prime));
            }
            for a in [1, prime / 2, prime - 1] {
                assert_eq!(field.mul(a, field.inv(a)), 1);
                assert_eq!(field.add(a, field.neg(a)), 0);
            }
        }
    }
}
