//! Products in a small GF(pᵏ), by a table of the powers of a primitive element.

use super::{Galois, power};

/// Larger tables miss the cache, and take longer to build than a small job.
const MOST_ELEMENTS: u64 = 1 << 16;

#[derive(Debug)]
pub(super) struct Logarithms {
    /// The number that the lower half of the digits spell in base p, by those digits.
    half_ranks: Vec<u16>,
    half_bits: u32,
    /// The weight of the upper half.
    half_size: usize,
    /// By rank.
    logarithms: Vec<u16>,
    /// Two whole cycles, so that a sum of logarithms needs no reduction.
    powers: Vec<u32>,
}

impl Logarithms {
    pub fn of(field: &Galois) -> Option<Self> {
        if field.size() > MOST_ELEMENTS {
            return None;
        }
        let half = field.degree().div_ceil(2);
        let (half_bits, half_size) =
            (field.digit_at(half, 1).ilog2(), (field.prime().size() as usize).pow(half as u32));
        let mut half_ranks = vec![0; 1 << half_bits];
        (0..half_size).for_each(|it| half_ranks[field.with_rank(it as u64) as usize] = it as u16);

        let (primitive, order) = (primitive_element(field), field.size() as usize - 1);
        let (logarithms, powers) = (vec![0; order + 1], Vec::new());
        let mut tables = Self { half_ranks, half_bits, half_size, logarithms, powers };
        // A product with the primitive element is the sum of those of the two halves.
        let [low, high] = [1, half_size].map(|weight| {
            let half = (0..half_size).map(|rank| field.with_rank((rank * weight) as u64));
            Vec::from_iter(half.map(|it| field.mul(it, primitive)))
        });
        let next =
            |&power: &u64| Some(tables.halves(power)).map(|it| field.add(low[it[0]], high[it[1]]));
        let cycle =
            Vec::from_iter(std::iter::successors(Some(1), next).take(order).map(|it| it as u32));
        tables.powers = cycle.repeat(2);
        for (logarithm, element) in cycle.into_iter().enumerate() {
            let rank = tables.rank(element.into());
            tables.logarithms[rank] = logarithm as u16;
        }
        Some(tables)
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        if a == 0 || b == 0 { 0 } else { self.powers[self.logarithm(a) + self.logarithm(b)].into() }
    }

    pub fn inv(&self, a: u64) -> u64 {
        self.powers[self.powers.len() / 2 - self.logarithm(a)].into()
    }

    #[inline]
    fn logarithm(&self, a: u64) -> usize {
        self.logarithms[self.rank(a)].into()
    }

    #[inline]
    fn rank(&self, a: u64) -> usize {
        let [low, high] = self.halves(a);
        low + high * self.half_size
    }

    #[inline]
    fn halves(&self, a: u64) -> [usize; 2] {
        let rank = |digits: u64| usize::from(self.half_ranks[digits as usize]);
        [rank(a & ((1 << self.half_bits) - 1)), rank(a >> self.half_bits)]
    }
}

fn primitive_element(field: &Galois) -> u64 {
    let order = field.size() - 1;
    let small = (1..=order.isqrt()).filter(|&divisor| order.is_multiple_of(divisor));
    let proper = Vec::from_iter(small.flat_map(|it| [it, order / it]).filter(|&it| it < order));
    let generates = |&a: &u64| proper.iter().all(|&it| power(a, it, |a, b| field.mul(a, b)) != 1);
    let mut outside_prime_field =
        (field.prime().size().into()..=order).map(|it| field.with_rank(it));
    outside_prime_field.find(generates).expect("the units are a cyclic group")
}
