//! The roots and factors of polynomials in one variable over a finite field.

use rand::Rng;

use super::{Dense, Field, trimmed};

impl Field {
    fn power_modulo(&self, base: &[u64], exponent: u64, modulus: &[u64]) -> Dense {
        (0..=exponent.ilog2()).rev().fold(vec![1], |power, bit| {
            let square = self.product_modulo(&power, &power, modulus);
            if exponent >> bit & 1 == 1 {
                self.product_modulo(base, &square, modulus)
            } else {
                square
            }
        })
    }

    fn frobenius(&self, poly: &[u64], modulus: &[u64]) -> Dense {
        self.power_modulo(poly, self.size(), modulus)
    }

    pub fn is_squarefree(&self, poly: &[u64]) -> bool {
        self.gcd(poly, &self.derivative(poly)).len() == 1
    }

    /// Whether `poly`, of degree 2 or more, is a product of distinct factors whose degrees divide this.
    pub fn splits(&self, poly: &[u64], degree: usize) -> bool {
        (0..degree).fold(vec![0, 1], |power, _| self.frobenius(&power, poly)) == [0, 1]
    }

    /// The distinct roots of a nonzero polynomial.
    pub fn roots(&self, poly: &[u64], rng: &mut impl Rng) -> Vec<u64> {
        let all = self.difference(self.frobenius(&[0, 1], poly), &[0, 1]);
        let factors = self.factors(self.gcd(poly, &all), 1, rng);
        factors.iter().map(|factor| self.neg(factor[0])).collect()
    }

    pub fn is_irreducible(&self, poly: &[u64]) -> bool {
        self.by_degree(poly).next().is_some_and(|(degree, _)| degree + 1 == poly.len())
    }

    /// The degrees of the factors of a monic, squarefree polynomial, from the least on, each with
    /// the product of those factors. The first degree is right for any polynomial.
    pub fn by_degree(&self, poly: &[u64]) -> impl Iterator<Item = (usize, Dense)> {
        let (mut rest, mut power, mut degree) = (poly.to_vec(), vec![0, 1], 0);
        std::iter::from_fn(move || {
            while 2 * (degree + 1) < rest.len() {
                (degree, power) = (degree + 1, self.frobenius(&power, &rest));
                let factors = self.gcd(&rest, &self.difference(power.clone(), &[0, 1]));
                if factors.len() > 1 {
                    rest = self.divide(std::mem::take(&mut rest), &factors).0;
                    return Some((degree, factors));
                }
            }
            (rest.len() > 1).then(|| (rest.len() - 1, std::mem::take(&mut rest)))
        })
    }

    /// The factors of a product of distinct ones of this degree (Cantor and Zassenhaus).
    pub fn factors(&self, product: Dense, degree: usize, rng: &mut impl Rng) -> Vec<Dense> {
        let (mut factors, mut waiting) = (Vec::new(), vec![product]);
        while let Some(product) = waiting.pop() {
            if product.len() <= degree + 1 {
                factors.extend((product.len() > 1).then_some(product));
                continue;
            }
            let residue = trimmed((0..2 * degree).map(|_| self.random(rng)).collect());
            let half = self.gcd(&product, &self.splitter(residue, degree, &product));
            waiting.extend([self.divide(product, &half).0, half]);
        }
        factors
    }

    /// A function of `residue` that is zero modulo about half of the factors of this degree: whether
    /// its norm is a square, or in characteristic 2 its trace.
    fn splitter(&self, residue: Dense, degree: usize, product: &[u64]) -> Dense {
        if self.characteristic() == 2 {
            return (1..degree * self.size().ilog2() as usize).fold(residue.clone(), |trace, _| {
                self.difference(self.product_modulo(&trace, &trace, product), &residue)
            });
        }
        let norm = (1..degree).fold(residue.clone(), |norm, _| {
            self.product_modulo(&residue, &self.frobenius(&norm, product), product)
        });
        self.difference(self.power_modulo(&norm, self.size() / 2, product), &[1])
    }
}
