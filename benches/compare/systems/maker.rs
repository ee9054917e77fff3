//! The parts from which the generators build their systems.

use std::ops::Range;

use rand::{Rng, rngs::SmallRng};

use super::{Poly, System};

/// Over Q, random coefficients are nonzero integers up to this size.
const LARGEST_COEFFICIENT: i128 = 20;

pub struct Maker {
    pub characteristic: u32,
    pub rng: SmallRng,
}

impl Maker {
    pub fn quadric(&mut self, variables: usize) -> Poly {
        self.dense(variables, 2)
    }

    /// With every monomial up to this degree.
    pub fn dense(&mut self, variables: usize, degree: usize) -> Poly {
        self.form((0..=degree).flat_map(|degree| monomials(variables, degree)))
    }

    /// These monomials with random nonzero coefficients.
    pub fn form(&mut self, monomials: impl IntoIterator<Item = Vec<usize>>) -> Poly {
        let characteristic = self.characteristic.into();
        let mut coefficient = || match characteristic {
            0 if self.rng.random() => self.rng.random_range(1..=LARGEST_COEFFICIENT),
            0 => -self.rng.random_range(1..=LARGEST_COEFFICIENT),
            prime => self.rng.random_range(1..prime),
        };
        Poly::new(characteristic, monomials.into_iter().map(|monomial| (monomial, coefficient())))
    }

    pub fn term(&self, coefficient: i128, variables: impl IntoIterator<Item = usize>) -> Poly {
        Poly::new(self.characteristic.into(), [(Vec::from_iter(variables), coefficient)])
    }

    pub fn sum(&self, polys: impl IntoIterator<Item = Poly>) -> Poly {
        polys.into_iter().fold(self.term(0, []), |sum, poly| sum + poly)
    }

    pub fn system(
        &self,
        variables: usize,
        equations: impl IntoIterator<Item = Poly>,
        by: impl IntoIterator<Item = Poly>,
    ) -> System {
        let (equations, by) = (Vec::from_iter(equations), Vec::from_iter(by));
        System { variables, characteristic: self.characteristic, equations, by }
    }
}

pub fn monomials(variables: usize, degree: usize) -> Vec<Vec<usize>> {
    (0..degree).fold(vec![Vec::new()], |lower, _| {
        extensions(&lower, |monomial| *monomial.last().unwrap_or(&0)..variables)
    })
}

/// Each monomial times each of the variables that `next` allows it.
pub fn extensions(
    monomials: &[Vec<usize>],
    next: impl Fn(&[usize]) -> Range<usize>,
) -> Vec<Vec<usize>> {
    monomials.iter().flat_map(|m| next(m).map(move |v| [&m[..], &[v]].concat())).collect()
}

/// Each (i, j) with i < j < n.
pub fn pairs(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |i| (i + 1..n).map(move |j| (i, j)))
}

/// The 2×2 minors of the matrix with these two rows.
pub fn minors(top: &[Poly], bottom: &[Poly]) -> Vec<Poly> {
    pairs(top.len()).map(|(i, j)| &top[i] * &bottom[j] - &top[j] * &bottom[i]).collect()
}
