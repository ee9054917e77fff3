//! Sums of products that are reduced only when they are read. A *sum* is a `u64` that stands for
//! an element, and every element stands for itself.

use std::borrow::Borrow;

use super::kernels;
use crate::algebra::{Field, ShortPrime, Slice, Values, Word};

impl ShortPrime {
    #[inline]
    pub(super) fn add_product(self, sum: u64, a: u32, b: u32) -> u64 {
        let sum = sum + u64::from(a) * u64::from(b);
        sum.min(sum.wrapping_sub(self.sum_bound()))
    }
}

impl Field {
    /// `sum + a·b`.
    #[inline]
    pub(super) fn add_product(&self, sum: u64, a: u64, b: u64) -> u64 {
        match self {
            Self::Short(field) => field.add_product(sum, a as u32, b as u32),
            Self::Long(field) => field.add(sum, field.times(b, field.factor(a))),
            Self::Galois(field) => field.add(sum, field.mul(a, b)),
            Self::Recorded(recorder) => recorder.add_product(sum, a, b),
        }
    }

    /// `sums[j] += factor · row[j]`.
    pub fn accumulate(&self, sums: &mut [u64], factor: u64, row: Slice) {
        if let Self::Short(field) = self {
            return kernels::add_multiple(*field, sums, factor as u32, u32::of(row));
        }
        let pairs = sums.iter_mut().zip(u64::of(row));
        if let Self::Long(field) = self {
            let factor = field.factor(factor);
            return pairs.for_each(|(sum, &it)| *sum = field.add(*sum, field.times(it, factor)));
        }
        pairs.for_each(|(sum, &entry)| *sum = self.add_product(*sum, factor, entry));
    }

    /// The element that `sum` stands for.
    #[inline]
    pub fn settle(&self, sum: u64) -> u64 {
        match self {
            Self::Short(field) => field.reduce(sum).into(),
            Self::Recorded(recorder) => recorder.settle(sum),
            Self::Long(_) | Self::Galois(_) => sum,
        }
    }

    pub fn settle_all(&self, sums: &[u64]) -> Values {
        let Self::Short(field) = self else {
            return self.collect(sums.iter().map(|&sum| self.settle(sum)));
        };
        let mut elements = vec![0; sums.len()];
        kernels::settle(*field, sums, &mut elements);
        Values::Short(elements)
    }

    /// The first `length` entries of the sum of the rows, each times its factor.
    pub fn combination(
        &self,
        length: usize,
        terms: impl Iterator<Item = (u64, impl Borrow<Values>)>,
    ) -> Values {
        let mut sums = vec![0; length];
        terms.for_each(|(factor, row)| self.accumulate(&mut sums, factor, row.borrow().all()));
        self.settle_all(&sums)
    }

    /// Multiplies each element by `factor`.
    pub fn scale(&self, elements: &mut Values, factor: u64) {
        match (self, elements) {
            _ if factor == 1 => {}
            (Self::Short(field), Values::Short(words)) => {
                words.iter_mut().for_each(|word| *word = field.mul(*word, factor as u32))
            }
            (_, elements) => {
                *elements = self.collect(elements.iter().map(|it| self.mul(it, factor)))
            }
        }
    }
}
