//! Saturations of the kinds that users report as slow.

use rand::Rng;

use super::maker::{gradient, minors, monomials, pairs};
use super::{Maker, Poly, System};

impl Maker {
    /// The critical points of the distance to a random point on the cone over a hypersurface.
    /// Those away from the vertex number its distance degree.
    pub fn distance(&mut self, n: usize, degree: usize) -> System {
        let f = self.form(monomials(n, degree));
        let offset: Vec<_> = (0..n).map(|i| self.term(1, [i]) - self.datum(i)).collect();
        let normal = gradient(&f, n);
        self.system(n, [f].into_iter().chain(minors(&offset, &normal)), [normal[0].clone()])
    }

    /// A symbolic power of the 49 points of Klein's configuration in the plane. There the
    /// gradients of his quartic and of its Hessian are parallel.
    pub fn klein(&self, power: usize) -> System {
        let cyclic_sum = |a, b| {
            self.sum((0..3).map(|i| self.term(1, [vec![i; a], vec![(i + 1) % 3; b]].concat())))
        };
        let (quartic, hessian) =
            (cyclic_sum(3, 1), cyclic_sum(1, 5) - self.term(5, [0, 0, 1, 1, 2, 2]));
        self.saturated_power(3, &minors(&gradient(&quartic, 3), &gradient(&hessian, 3)), power)
    }

    /// A symbolic power of the 2×2 minors of a generic matrix.
    pub fn minors(&self, rows: usize, columns: usize, power: usize) -> System {
        let row = |i: usize| Vec::from_iter((0..columns).map(|j| self.term(1, [i * columns + j])));
        let generators: Vec<_> = pairs(rows).flat_map(|(i, j)| minors(&row(i), &row(j))).collect();
        self.saturated_power(rows * columns, &generators, power)
    }

    /// The binomials of a random lattice's basis. Their saturation is the ideal of the lattice.
    pub fn lattice(&mut self, n: usize, rank: usize) -> System {
        const DEGREE: usize = 5;
        let mut binomials = Vec::new();
        for _ in 0..rank {
            let mut vector = vec![0_isize; n];
            for step in [1, -1].repeat(DEGREE) {
                vector[self.rng.random_range(0..n)] += step;
            }
            let side = |sign: isize| {
                self.term(1, (0..n).flat_map(|i| vec![i; (sign * vector[i]).max(0) as usize]))
            };
            binomials.push(side(1) - side(-1));
        }
        self.system(n, binomials, [self.term(1, 0..n)])
    }

    /// One polynomial, from which the square of a linear factor is to be removed.
    pub fn principal(&mut self, n: usize, degree: usize) -> System {
        let factor = self.term(1, [0]) + self.term(1, [1]);
        let product = self.dense(n, degree) * &factor * &factor;
        self.system(n, [product], [factor])
    }

    /// A power of an ideal, to be saturated by the ideal of the origin.
    pub fn saturated_power(&self, n: usize, generators: &[Poly], power: usize) -> System {
        let product = |factors: Vec<usize>| {
            factors
                .iter()
                .fold(self.term(1, []), |product, &i| self.reduced(product * &generators[i]))
        };
        let products = monomials(generators.len(), power).into_iter().map(product);
        self.system(n, products, (0..n).map(|i| self.term(1, [i])))
    }
}
