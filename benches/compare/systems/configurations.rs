//! Symbolic powers of points in the plane whose equations need an algebraic number.

use super::maker::{gradient, minors};
use super::polynomial::generator;
use super::{Maker, System};

impl Maker {
    /// The 31 axes of the icosahedron, if the generator is the golden ratio. On them the invariant
    /// sextic has a radial gradient.
    pub fn icosahedron(&self, power: usize) -> System {
        let planes = |i: usize| {
            self.term(1, [generator(0), generator(0), i, i]) - self.term(1, [(i + 1) % 3; 2])
        };
        let sextic = planes(0) * &planes(1) * &planes(2);
        self.saturated_power(3, &self.parallel(0..3, &gradient(&sextic, 3)), power)
    }

    /// Klein's 49 points, if the generator is a seventh root of unity, in the coordinates in which
    /// the symmetries of the cube permute them.
    pub fn klein_on_cube(&self, power: usize) -> System {
        let period = self.sum([1, 2, 4].map(|k| self.term(3, vec![generator(0); k])));
        let part = |i| self.term(1, [i; 4]) + self.term(1, [i, (i + 1) % 3].repeat(2)) * &period;
        let quartic = self.sum((0..3).map(part));
        let rows = Vec::from_iter(gradient(&quartic, 3).iter().map(|f| gradient(f, 3)));
        let cofactors = minors(&rows[1], &rows[2]);
        let hessian =
            &rows[0][0] * &cofactors[2] - &rows[0][1] * &cofactors[1] + &rows[0][2] * &cofactors[0];
        self.saturated_power(3, &minors(&gradient(&quartic, 3), &gradient(&hessian, 3)), power)
    }

    /// Fermat's n² + 3 points, less the 2n with x = y or x = ζ·y and no zero coordinate. The n-th
    /// root of unity ζ is the generator, or in a finite field a power of it.
    pub fn fermat(&self, n: usize, power: usize) -> System {
        let step = self.field.size().map_or(1, |size| (size - 1) / n);
        let root = |k: usize| self.term(1, vec![generator(0); k * step]);
        let line = |k| self.term(1, [0]) - self.reduced(root(k)) * &self.term(1, [1]);
        let pencil = |i, j| self.term(1, vec![i; n]) - self.term(1, vec![j; n]);
        let generators = [
            self.term(1, [0]) * &pencil(1, 2),
            self.term(1, [1]) * &pencil(2, 0),
            (2..n).fold(self.term(1, [2]), |product, k| product * &line(k)),
        ];
        self.saturated_power(3, &generators, power)
    }
}
