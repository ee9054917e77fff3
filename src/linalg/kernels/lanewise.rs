//! A program without branches, run in sixteen lanes of which each has its own odd prime.
//!
//! The slots hold elements times 2^32 (Montgomery). The loops over the lanes are left to the
//! compiler's vectoriser.

use super::{LANES, Lanes, Line};
use crate::algebra::ShortPrime;

#[derive(Clone, Copy, Debug)]
pub(in crate::linalg) enum Instruction {
    /// `start` plus the products of the next `count` pairs of slots.
    Sum {
        target: u32,
        start: u32,
        count: u32,
    },
    Inverse {
        target: u32,
        of: u32,
    },
}

pub(in crate::linalg) struct Primes {
    primes: Line,
    /// The inverse of each modulo 2^32.
    inverses: Line,
    /// 2^64 modulo each.
    squares: Line,
}

impl Primes {
    pub fn new(fields: [ShortPrime; LANES]) -> Self {
        // Each of Newton's steps doubles the right bits, of which the first guess has three.
        let inverse = |odd: u32| {
            (0..4).fold(odd, |x, _| x.wrapping_mul(2_u32.wrapping_sub(odd.wrapping_mul(x))))
        };
        let primes = fields.map(ShortPrime::size);
        let squares = Lanes(fields.map(|field| field.add(field.reduce(u64::MAX), 1)));
        Self { primes: Lanes(primes), inverses: Lanes(primes.map(inverse)), squares }
    }

    /// The slot that stands for these elements.
    pub fn slot(&self, elements: &Line) -> Line {
        self.product(elements, &self.squares)
    }

    pub fn elements(&self, slot: &Line) -> Line {
        self.over_word(slot.0.map(u64::from))
    }

    /// Sums below 2^32 p, divided by 2^32.
    #[inline(always)]
    fn over_word(&self, sums: [u64; LANES]) -> Line {
        let mut line = Line::default();
        for (lane, (element, sum)) in line.0.iter_mut().zip(sums).enumerate() {
            let (prime, times) =
                (self.primes.0[lane], (sum as u32).wrapping_mul(self.inverses.0[lane]));
            let rest = (sum.wrapping_sub(u64::from(times) * u64::from(prime)) >> 32) as u32;
            *element = rest.min(rest.wrapping_add(prime));
        }
        line
    }

    #[inline(always)]
    fn product(&self, a: &Line, b: &Line) -> Line {
        let mut products = [0; LANES];
        for (product, (&a, &b)) in products.iter_mut().zip(a.0.iter().zip(&b.0)) {
            *product = u64::from(a) * u64::from(b);
        }
        self.over_word(products)
    }

    /// The powers with the exponents p - 2. The two chains of products run side by side.
    #[inline(always)]
    fn inverse(&self, slot: &Line) -> Line {
        let (mut power, mut square) = (*slot, *slot);
        for bit in 1..=self.primes.0.iter().fold(0, |any, prime| any | prime).ilog2() {
            square = self.product(&square, &square);
            let product = self.product(&power, &square);
            for (power, (product, prime)) in
                power.0.iter_mut().zip(product.0.iter().zip(self.primes.0))
            {
                *power = if (prime - 2) >> bit & 1 == 1 { *product } else { *power };
            }
        }
        power
    }
}

/// Returns a line that is zero in the lanes which have not divided by zero.
#[inline(always)]
pub(super) fn run(
    primes: &Primes,
    code: &[Instruction],
    mut pairs: &[[u32; 2]],
    slots: &mut [Line],
) -> Line {
    let (mut failures, bounds) = (Line::default(), primes.primes.0.map(|it| u64::from(it) << 32));
    for &instruction in code {
        match instruction {
            Instruction::Sum { target, start, count } => {
                let (own, mut sums) = (&pairs[..count as usize], [0; LANES]);
                for (sum, &start) in sums.iter_mut().zip(&slots[start as usize].0) {
                    *sum = u64::from(start) << 32;
                }
                for &[a, b] in own {
                    let (a, b) = (&slots[a as usize].0, &slots[b as usize].0);
                    for lane in 0..LANES {
                        let sum = sums[lane] + u64::from(a[lane]) * u64::from(b[lane]);
                        let folded = sum.wrapping_sub(bounds[lane]);
                        sums[lane] = if (folded as i64) < 0 { sum } else { folded };
                    }
                }
                (slots[target as usize], pairs) = (primes.over_word(sums), &pairs[own.len()..]);
            }
            Instruction::Inverse { target, of } => {
                for (failure, &element) in failures.0.iter_mut().zip(&slots[of as usize].0) {
                    *failure |= u32::from(element == 0);
                }
                slots[target as usize] = primes.inverse(&slots[of as usize]);
            }
        }
    }
    failures
}
