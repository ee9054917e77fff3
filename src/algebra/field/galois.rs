//! The fields GF(pᵏ) whose elements fit a word.

use rand::Rng;

use super::logarithms::Logarithms;
use super::{ShortPrime, power};

/// Up to this p, a product tabulates the multiples of a factor by each digit.
const MOST_MULTIPLES: usize = 7;

/// An element holds its k digits, the constant one lowest. So those of GF(p) stand for themselves.
#[derive(Debug)]
pub(crate) struct Galois {
    prime: ShortPrime,
    /// The monic minimal polynomial of the generator, from the constant on.
    modulus: Vec<u64>,
    /// The bits of a digit. For an odd p one is to spare, so that all digits are added at once.
    width: usize,
    /// The word whose digits are all 1.
    ones: u64,
    /// The k-th power of the generator.
    top_power: u64,
    logarithms: Option<Logarithms>,
}

impl Galois {
    /// `modulus` is monic and irreducible, of a degree from 2 on that [`Galois::fits`].
    pub fn new(prime: ShortPrime, modulus: Vec<u64>) -> Self {
        let (width, ones, top_power, logarithms) = (width(prime), 0, 0, None);
        let mut field = Self { prime, modulus, width, ones, top_power, logarithms };
        field.ones = field.with_digits(std::iter::repeat_n(1, field.degree()));
        let lower = field.modulus[..field.degree()].iter();
        field.top_power = field.with_digits(lower.map(|&digit| prime.neg(digit as u32)));
        field.logarithms = Logarithms::of(&field);
        field
    }

    pub fn fits(prime: ShortPrime, degree: usize) -> bool {
        degree < 64 && degree * width(prime) <= 64
    }

    #[inline]
    pub fn prime(&self) -> ShortPrime {
        self.prime
    }

    #[inline]
    pub fn is_binary(&self) -> bool {
        self.width == 1
    }

    #[inline]
    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub fn size(&self) -> u64 {
        u64::from(self.prime.size()).pow(self.degree() as u32)
    }

    pub fn generator(&self) -> u64 {
        1 << self.width
    }

    #[inline]
    pub fn digit(&self, a: u64, place: usize) -> u32 {
        (a >> (place * self.width) & ((1 << self.width) - 1)) as u32
    }

    /// The element that has only this digit.
    #[inline]
    pub fn digit_at(&self, place: usize, digit: u32) -> u64 {
        u64::from(digit) << (place * self.width)
    }

    #[inline]
    fn with_digits(&self, digits: impl Iterator<Item = u32>) -> u64 {
        digits.enumerate().map(|(place, digit)| self.digit_at(place, digit)).sum()
    }

    /// The element whose digits are those of `rank` in base p.
    pub(super) fn with_rank(&self, rank: u64) -> u64 {
        let base = u64::from(self.prime.size());
        let quotients = std::iter::successors(Some(rank), |rest| Some(rest / base));
        self.with_digits(quotients.take(self.degree()).map(|rest| (rest % base) as u32))
    }

    pub fn random(&self, rng: &mut impl Rng) -> u64 {
        self.with_rank(rng.random_range(0..self.size()))
    }

    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        if self.is_binary() { a ^ b } else { self.fold(a + b) }
    }

    #[inline]
    pub fn neg(&self, a: u64) -> u64 {
        if self.is_binary() { a } else { self.fold(self.ones * u64::from(self.prime.size()) - a) }
    }

    /// Takes p from the digits that reach it, which the spare bit shows.
    #[inline]
    fn fold(&self, digits: u64) -> u64 {
        let (prime, spare) = (u64::from(self.prime.size()), self.width - 1);
        let reaching = (digits + self.ones * ((1 << spare) - prime)) >> spare & self.ones;
        digits - reaching * prime
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        match &self.logarithms {
            Some(logarithms) => logarithms.mul(a, b),
            None => self.mul_without_tables(a, b),
        }
    }

    fn mul_without_tables(&self, a: u64, b: u64) -> u64 {
        match self.degree() {
            degree if self.is_binary() => (0..degree).rev().fold(0, |product, bit| {
                self.binary_times_generator(product) ^ (a * (b >> bit & 1))
            }),
            _ if self.prime.size() as usize <= MOST_MULTIPLES => self.horner(a, b),
            // With a known degree the loops unroll.
            2 => self.schoolbook::<3>(a, b, 2),
            3 => self.schoolbook::<5>(a, b, 3),
            4 => self.schoolbook::<7>(a, b, 4),
            degree => self.schoolbook::<23>(a, b, degree),
        }
    }

    /// For a tiny p there are many digits, and it pays to add them all at once.
    fn horner(&self, a: u64, b: u64) -> u64 {
        let (mut of_a, mut of_top) = ([0; MOST_MULTIPLES], [0; MOST_MULTIPLES]);
        for digit in 1..self.prime.size() as usize {
            of_a[digit] = self.fold(of_a[digit - 1] + a);
            of_top[digit] = self.fold(of_top[digit - 1] + self.top_power);
        }
        let last = self.degree() - 1;
        (0..=last).rev().fold(0, |product, place| {
            let top = self.digit(product, last);
            let shifted = (product - self.digit_at(last, top)) << self.width;
            self.fold(
                self.fold(shifted + of_a[self.digit(b, place) as usize]) + of_top[top as usize],
            )
        })
    }

    /// A sum has fewer than 2k products, and k digits fit a word, so none overflows.
    #[inline(always)]
    fn schoolbook<const ROOM: usize>(&self, a: u64, b: u64, degree: usize) -> u64 {
        let mut sums = [0_u64; ROOM];
        for start in 0..degree {
            let factor = u64::from(self.digit(a, start));
            for (place, sum) in sums[start..][..degree].iter_mut().enumerate() {
                *sum += factor * u64::from(self.digit(b, place));
            }
        }
        for top in (degree..2 * degree - 1).rev() {
            let factor = u64::from(self.prime.neg(self.prime.reduce(sums[top])));
            for (sum, digit) in sums[top - degree..top].iter_mut().zip(&self.modulus) {
                *sum += factor * digit;
            }
        }
        self.with_digits(sums[..degree].iter().map(|&sum| self.prime.reduce(sum)))
    }

    /// In characteristic 2, a shift.
    #[inline]
    pub fn binary_times_generator(&self, a: u64) -> u64 {
        let overflow = (a >> (self.degree() - 1)).wrapping_neg();
        (a << 1 & self.ones) ^ (overflow & self.top_power)
    }

    /// The inverse of a nonzero element.
    pub fn inv(&self, a: u64) -> u64 {
        match &self.logarithms {
            Some(logarithms) => logarithms.inv(a),
            None => power(a, self.size() - 2, |a, b| self.mul(a, b)),
        }
    }
}

fn width(prime: ShortPrime) -> usize {
    if prime.size() == 2 { 1 } else { prime.size().ilog2() as usize + 2 }
}

impl PartialEq for Galois {
    fn eq(&self, other: &Self) -> bool {
        (self.prime, &self.modulus) == (other.prime, &other.modulus)
    }
}

impl Eq for Galois {}
