//! The usual benchmarks of Gröbner bases.

use super::maker::{gradient, minors};
use super::{Maker, System};

impl Maker {
    /// It has n variables and 2^(n-1) solutions.
    pub fn katsura(&self, n: usize) -> System {
        let indices = || 1 - n as isize..n as isize;
        let quadric = |m: usize| {
            let pairs = indices().map(|i| [i.unsigned_abs(), i.abs_diff(m as isize)]);
            let products = pairs.filter(|pair| pair[1] < n).map(|pair| self.term(1, pair));
            self.sum(products) - self.term(1, [m])
        };
        let total = self.sum(indices().map(|i| self.term(1, [i.unsigned_abs()])));
        self.system(n, [total - self.term(1, [])].into_iter().chain((0..n - 1).map(quadric)), [])
    }

    /// The fibre of a random quadratic map over the data, with 2^n points.
    pub fn quadrics(&mut self, n: usize) -> System {
        let equations = Vec::from_iter((0..n).map(|i| self.quadric(n) - self.datum(i)));
        self.system(n, equations, [])
    }

    /// The critical points of the distance from the data to a smooth hypersurface.
    pub fn nearest(&mut self, n: usize, degree: usize) -> System {
        let f = self.dense(n, degree);
        let offset: Vec<_> = (0..n).map(|i| self.term(1, [i]) - self.datum(i)).collect();
        let parallel = minors(&offset, &gradient(&f, n));
        self.system(n, [f].into_iter().chain(parallel), [])
    }

    /// Morgan's model of an economy, with 2^(n-2) solutions.
    pub fn eco(&self, n: usize) -> System {
        let last = n - 1;
        let equation = |k: usize| {
            let products = (k..last).map(|i| self.term(1, [i - k, i, last]));
            self.sum(products) + self.term(1, [k - 1, last]) - self.term(k as i128, [])
        };
        let total = self.sum((0..last).map(|i| self.term(1, [i]))) + self.term(1, []);
        self.system(n, (1..n).map(equation).chain([total]), [])
    }

    /// Noonburg's network of n neurons.
    pub fn noon(&self, n: usize) -> System {
        let equation = |i| {
            let others = (0..n).filter(|&j| j != i).map(|j| self.term(10, [i, j, j]));
            self.sum(others) - self.term(11, [i]) + self.term(10, [])
        };
        self.system(n, (0..n).map(equation), [])
    }

    /// The alternating sums of the powers 2 to n + 1 are all one half.
    pub fn reimer(&self, n: usize) -> System {
        let equation = |degree| {
            let powers = (0..n).map(|i| self.term([2, -2][i % 2], vec![i; degree]));
            self.sum(powers) - self.term(1, [])
        };
        self.system(n, (2..=n + 1).map(equation), [])
    }

    /// The equilibria of n + 1 equal oscillators, each coupled to all; the last has the angle 0.
    pub fn kuramoto(&self, n: usize) -> System {
        let (cos, sin) = (|i: usize| 2 * i, |i: usize| 2 * i + 1);
        let pull = |i, j| self.term(1, [sin(i), cos(j)]) - self.term(1, [cos(i), sin(j)]);
        let balance = |i| self.sum((0..n).map(|j| pull(i, j))) + self.term(1, [sin(i)]);
        let circle = |i| self.term(1, [cos(i); 2]) + self.term(1, [sin(i); 2]) - self.term(1, []);
        self.system(2 * n, (0..n).map(balance).chain((0..n).map(circle)), [])
    }
}
