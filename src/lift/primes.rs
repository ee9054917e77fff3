//! The random primes of a lift, and how many of them must confirm it.

use rand::{Rng, rngs::SmallRng};

use crate::algebra::{Field, is_prime};

/// A wrong lift passes one confirmation with a chance below 2^-`ERROR_BITS`.
const ERROR_BITS: f64 = 34.0;

/// Primes of 31 bits, or of 63.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Size {
    Short,
    Long,
}

impl Size {
    fn bits(self) -> usize {
        if self == Self::Short { 31 } else { 63 }
    }

    /// There are more such primes than 2 to this power.
    pub fn stock(self) -> f64 {
        if self == Self::Short { 25.5 } else { 56.5 }
    }

    /// A uniformly random prime that is 1 modulo the even `step`.
    pub fn draw(self, step: u64, rng: &mut SmallRng) -> Field {
        let multiples =
            (1_u64 << (self.bits() - 1)).div_ceil(step)..=((1 << self.bits()) - 2) / step;
        loop {
            let candidate = rng.random_range(multiples.clone()) * step + 1;
            if is_prime(candidate) {
                return Field::of_prime(candidate);
            }
        }
    }

    /// How many fresh primes must confirm a lift, when input and answer have `bits` bits. The primes
    /// that a wrong lift can fool divide one integer, which we take to be twice as long.
    pub fn confirmations(self, bits: usize) -> usize {
        let fooled = (bits / (self.bits() / 2) + 1) as f64;
        (ERROR_BITS / (self.stock() - fooled.log2()).max(1.0)).ceil() as usize
    }
}

pub(crate) fn random_prime(rng: &mut SmallRng) -> Field {
    Size::Short.draw(2, rng)
}
