//! Saturations from algebraic statistics and geometry.

use std::ops::Range;

use super::maker::{extensions, minors, monomials};
use super::{Maker, Poly, System};

impl Maker {
    /// The adjacent 2×2 minors of a generic matrix, to be saturated by the product of its entries.
    pub fn adjacent_minors(&self, rows: usize, columns: usize) -> System {
        let corners = (0..(rows - 1) * columns).filter(|i| i % columns != columns - 1);
        let minor = |i| self.term(1, [i, i + columns + 1]) - self.term(1, [i + 1, i + columns]);
        self.system(rows * columns, corners.map(minor), [self.term(1, 0..rows * columns)])
    }

    /// The critical points of Σ uᵢ·log xᵢ + aᵢ·xᵢ on a quadric, off the coordinate hyperplanes.
    pub fn likelihood(&mut self, n: usize) -> System {
        let f = self.quadric(n);
        let objective: Vec<_> = (0..n).map(|i| self.form([vec![], vec![i]])).collect();
        let side = |i, j: usize| self.term(1, [i]) * &f.derivative(i) * &objective[j];
        let minors = (0..n - 1).map(|i| side(i, n - 1) - side(n - 1, i));
        self.system(n, [f.clone()].into_iter().chain(minors), [self.term(1, 0..n)])
    }

    /// The critical points of Σ uᵢ·log xᵢ on a hypersurface, off the coordinate hyperplanes.
    pub fn log_likelihood(&mut self, n: usize, degree: usize) -> System {
        let f = self.dense(n, degree);
        let data: Vec<_> = (0..n).map(|i| self.datum(i)).collect();
        let normal: Vec<_> = (0..n).map(|i| self.term(1, [i]) * &f.derivative(i)).collect();
        self.system(n, [f].into_iter().chain(minors(&data, &normal)), [self.term(1, 0..n)])
    }

    /// The graph of a map from the plane to 3-space by four forms.
    pub fn rees(&mut self, degree: usize) -> System {
        let forms = [(); 4].map(|()| self.form(monomials(3, degree)));
        self.system(7, self.parallel(3..7, &forms), [forms[0].clone()])
    }

    /// The singular vectors of a tensor, to be saturated by the ideal that makes one of them zero.
    pub fn tensor(&mut self, sizes: &[usize]) -> System {
        let (mut vectors, mut products, mut end) = (Vec::new(), vec![Vec::new()], 0);
        for size in sizes {
            vectors.push(end..end + size);
            products = extensions(&products, |_| end..end + size);
            end += size;
        }
        let form = self.form(products.clone());
        let minors = vectors.into_iter().flat_map(|vector| {
            self.parallel(vector.clone(), &Vec::from_iter(vector.map(|v| form.derivative(v))))
        });
        self.system(end, minors, products.into_iter().map(|product| self.term(1, product)))
    }

    /// The minors which say that a vector of variables is parallel to `vector`.
    pub fn parallel(&self, variables: Range<usize>, vector: &[Poly]) -> Vec<Poly> {
        minors(&Vec::from_iter(variables.map(|v| self.term(1, [v]))), vector)
    }
}
