//! The systems of the paper.

use super::{Maker, Poly, System};

impl Maker {
    pub fn cyclic(&self, n: usize) -> System {
        let product = |start, length| self.term(1, (start..start + length).map(|i| i % n));
        let sums = (1..n).map(|length| self.sum((0..n).map(|start| product(start, length))));
        self.system(n, sums.chain([product(0, n) - self.term(1, [])]), [])
    }

    /// Pairs of points on a curve that have the same last two coordinates.
    pub fn pseudo(&mut self, n: usize) -> System {
        let hidden = n / 2 - 1;
        let curve: Vec<_> = (0..n / 2).map(|_| self.quadric(hidden + 2)).collect();
        let first = curve.iter().map(|f| f.rename(|v| if v < hidden { v } else { v + hidden }));
        self.system(n, first.chain(curve.iter().map(|f| f.rename(|v| v + hidden))), [])
    }

    /// The critical points of a sum of squares of quadrics, to be saturated by the quadrics.
    pub fn squares(&mut self, n: usize, squares: usize) -> System {
        let quadrics: Vec<_> = (0..squares).map(|_| self.quadric(n)).collect();
        let f = self.sum(quadrics.iter().map(|g| g * g));
        self.system(n, critical_points(f, n), quadrics)
    }

    /// The critical points of the resultant of two quadrics.
    pub fn sing(&mut self, n: usize) -> System {
        let [a, b] = [(); 2].map(|()| self.quadric(n + 1).coefficients::<3>(n));
        let minor = |i: usize, j: usize| &a[i] * &b[j] - &a[j] * &b[i];
        let resultant = minor(2, 0) * &minor(2, 0) - minor(2, 1) * &minor(1, 0);
        self.system(n, critical_points(resultant, n), [])
    }

    /// The conics U tangent to some conics A: the cubic det(U + t·A) has a double root.
    pub fn tangent_conics(&mut self, conics: usize) -> System {
        const T: usize = 5;
        let equations = (0..conics).map(|_| {
            let [a, b, c, d, e, f] = [0, 1, 2, 3, 4, 5]
                .map(|u| self.term(1, (u < T).then_some(u)) + self.form([vec![T]]));
            let number = |value| self.term(value, []);
            let determinant = number(4) * &a * &c * &f + &b * &d * &e
                - &a * &e * &e
                - &c * &d * &d
                - &f * &b * &b;
            let [c0, c1, c2, c3] = determinant.coefficients(T);
            &c1 * &c1 * &c2 * &c2 + number(18) * &c0 * &c1 * &c2 * &c3
                - number(4) * &(&c0 * &c2 * &c2 * &c2 + &c1 * &c1 * &c1 * &c3)
                - number(27) * &c0 * &c0 * &c3 * &c3
        });
        let equations = Vec::from_iter(equations);
        self.system(5, equations, [])
    }
}

/// Of the first coordinate on the hypersurface f = 0.
fn critical_points(f: Poly, variables: usize) -> impl Iterator<Item = Poly> {
    (0..variables).map(move |v| if v == 0 { f.clone() } else { f.derivative(v) })
}
