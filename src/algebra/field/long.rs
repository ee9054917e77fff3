//! Prime fields whose elements take up to 63 bits.
//!
//! Elements stand for themselves. Only a factor that is about to be used is put in Montgomery's form.

/// The integers modulo an odd number below 2^63, which outside [`is_prime`] is a prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LongPrime {
    prime: u64,
    /// Its inverse modulo 2^64.
    inverse: u64,
    /// 2^128 modulo the prime.
    square: u64,
}

/// An element times 2^64, by which others are multiplied at half the cost.
#[derive(Clone, Copy)]
pub(crate) struct Factor(u64);

impl LongPrime {
    pub const LIMIT: u64 = 1 << 63;

    pub fn new(prime: u64) -> Self {
        // Each of Newton's steps doubles the right bits, of which the first guess has three.
        let newton = |x: u64, _| x.wrapping_mul(2_u64.wrapping_sub(prime.wrapping_mul(x)));
        let square = (u128::MAX % u128::from(prime) + 1) as u64;
        Self { prime, inverse: (0..5).fold(prime, newton), square }
    }

    #[inline(always)]
    pub fn size(self) -> u64 {
        self.prime
    }

    #[inline(always)]
    pub fn add(self, a: u64, b: u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.prime))
    }

    #[inline(always)]
    pub fn neg(self, a: u64) -> u64 {
        if a == 0 { 0 } else { self.prime - a }
    }

    #[inline(always)]
    pub fn mul(self, a: u64, b: u64) -> u64 {
        self.times(a, self.factor(b))
    }

    #[inline(always)]
    pub fn factor(self, a: u64) -> Factor {
        Factor(self.times(a, Factor(self.square)))
    }

    #[inline(always)]
    pub fn times(self, a: u64, factor: Factor) -> u64 {
        self.over_word(u128::from(a) * u128::from(factor.0))
    }

    /// The residue of a value below 2^64 p.
    #[inline(always)]
    pub fn reduce(self, value: u128) -> u64 {
        self.times(self.over_word(value), Factor(self.square))
    }

    /// The residue of a value below 2^64 p, divided by 2^64.
    #[inline(always)]
    fn over_word(self, value: u128) -> u64 {
        let multiple =
            u128::from((value as u64).wrapping_mul(self.inverse)) * u128::from(self.prime);
        let rest = ((value >> 64) as u64).wrapping_sub((multiple >> 64) as u64);
        rest.min(rest.wrapping_add(self.prime))
    }

    /// The inverse of a nonzero element.
    pub fn inv(self, a: u64) -> u64 {
        super::inverse(a, self.prime)
    }
}

/// Miller and Rabin's test, below 2^63. The bases 2, 7 and 61 make it exact for 32 bits (Jaeschke),
/// and the first twelve primes for 64 (Sorenson and Webster).
pub(crate) fn is_prime(n: u64) -> bool {
    const FIRST_PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || FIRST_PRIMES.iter().any(|&prime| n.is_multiple_of(prime)) {
        return FIRST_PRIMES.contains(&n);
    }
    let (residues, twos) = (LongPrime::new(n), (n - 1).trailing_zeros());
    let odd = (n - 1) >> twos;
    let bases = if n >> 32 == 0 { &[2, 7, 61][..] } else { &FIRST_PRIMES };
    bases.iter().filter(|&&base| base != n).all(|&base| {
        let power = super::power(base % n, odd, |a, b| residues.mul(a, b));
        let squares = std::iter::successors(Some(power), |&x| Some(residues.mul(x, x)));
        power == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}
