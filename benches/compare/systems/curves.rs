//! Systems with fewer equations than variables.

use super::{Maker, Poly, System};

impl Maker {
    pub fn cyclic_but_last(&self, n: usize) -> System {
        let mut system = self.cyclic(n);
        system.equations.pop();
        system
    }

    /// The polar curve of a sum of squares of quadrics: every partial derivative but the first.
    pub fn polar(&mut self, n: usize, squares: usize) -> System {
        let critical_points = self.squares(n, squares).equations;
        self.system(n, critical_points.into_iter().skip(1), [])
    }

    /// The squares of the four conditions for an explicit Runge-Kutta method to have order 3.
    pub fn runge_kutta(&self, stages: usize) -> System {
        // The strictly lower triangle of the tableau comes first, by rows, and then the weights.
        let triangle = |rows: usize| rows * rows.saturating_sub(1) / 2;
        let a = |i, j: usize| self.term(1, [triangle(i) + j]);
        let node = |i| self.sum((0..i).map(|j| a(i, j)));
        let condition = |denominator, value: &dyn Fn(usize) -> Poly| {
            let weighted = |i| self.term(denominator, [triangle(stages) + i]) * &value(i);
            self.sum((0..stages).map(weighted)) - self.term(1, [])
        };
        let conditions = [
            condition(1, &|_| self.term(1, [])),
            condition(2, &node),
            condition(6, &|i| self.sum((0..i).map(|j| a(i, j) * &node(j)))),
            condition(3, &|i| node(i) * &node(i)),
        ];
        self.system(triangle(stages) + stages, conditions.iter().map(|f| f * f), [])
    }
}
