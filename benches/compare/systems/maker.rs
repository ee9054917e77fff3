//! The parts from which the generators build their systems.

use std::ops::Range;

use rand::{Rng, rngs::SmallRng};

use super::polynomial::generator;
use super::{Field, Generators, Poly, System};

/// Over Q, random coefficients are nonzero integers up to this size.
const LARGEST_COEFFICIENT: i128 = 20;

pub struct Maker {
    pub field: Field,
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

    /// These monomials with random coefficients, in which no parameter occurs.
    pub fn form(&mut self, monomials: impl IntoIterator<Item = Vec<usize>>) -> Poly {
        let characteristic = self.field.characteristic.into();
        let degree = self.field.degree();
        let mut coefficient = || match characteristic {
            0 if self.rng.random() => self.rng.random_range(1..=LARGEST_COEFFICIENT),
            0 => -self.rng.random_range(1..=LARGEST_COEFFICIENT),
            prime if degree > 1 => self.rng.random_range(0..prime),
            prime => self.rng.random_range(1..prime),
        };
        let with_powers = monomials.into_iter().flat_map(|monomial| {
            (0..degree).map(move |power| [monomial.clone(), vec![generator(0); power]].concat())
        });
        Poly::new(characteristic, with_powers.map(|monomial| (monomial, coefficient())))
    }

    /// A coordinate of a problem's data: a parameter while they last, and then a random number.
    pub fn datum(&mut self, index: usize) -> Poly {
        match self.field.generators {
            Generators::Parameters(count) if index < count => self.term(1, [generator(index)]),
            _ => self.form([vec![]]),
        }
    }

    pub fn term(&self, coefficient: i128, variables: impl IntoIterator<Item = usize>) -> Poly {
        Poly::new(self.field.characteristic.into(), [(Vec::from_iter(variables), coefficient)])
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
        let equations = equations.into_iter().map(|f| self.reduced(f)).collect();
        let by = by.into_iter().map(|f| self.reduced(f)).collect();
        System { variables, field: self.field, equations, by }
    }

    pub fn reduced(&self, f: Poly) -> Poly {
        match self.field.minimal_polynomial() {
            Some(minimal) => f.modulo(&minimal),
            None => f,
        }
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

pub fn gradient(f: &Poly, variables: usize) -> Vec<Poly> {
    (0..variables).map(|v| f.derivative(v)).collect()
}

/// The 2×2 minors of the matrix with these two rows.
pub fn minors(top: &[Poly], bottom: &[Poly]) -> Vec<Poly> {
    pairs(top.len()).map(|(i, j)| &top[i] * &bottom[j] - &top[j] * &bottom[i]).collect()
}
