//! Polynomials in one variable over a finite field: their coefficients from the constant on,
//! of which the last is not zero.

use super::Field;

pub(crate) type Dense = Vec<u64>;

pub(crate) fn trimmed(mut poly: Vec<u64>) -> Dense {
    poly.truncate(poly.iter().rposition(|&value| value != 0).map_or(0, |last| last + 1));
    poly
}

impl Field {
    /// Adds `factor` times `source` to the start of `target`.
    pub fn add_multiple(&self, target: &mut [u64], factor: u64, source: &[u64]) {
        let pairs = target.iter_mut().zip(source);
        match self {
            Self::Short(prime) => {
                let factor = prime.factor(factor as u32);
                pairs.for_each(|(sum, &b)| {
                    *sum = prime.add(*sum as u32, prime.times(b as u32, factor)).into()
                })
            }

            _ => pairs.for_each(|(sum, &b)| *sum = self.mul_add(*sum, factor, b)),
        }
    }

    pub fn scaled(&self, poly: &[u64], factor: u64) -> Dense {
        poly.iter().map(|&value| self.mul(value, factor)).collect()
    }

    pub fn difference(&self, mut a: Dense, b: &[u64]) -> Dense {
        a.resize(a.len().max(b.len()), 0);
        self.add_multiple(&mut a, self.neg(1), b);
        trimmed(a)
    }

    pub fn product(&self, a: &[u64], b: &[u64]) -> Dense {
        let mut product = vec![0; a.len() + b.len()];
        for (start, &factor) in a.iter().enumerate() {
            self.add_multiple(&mut product[start..], factor, b);
        }
        trimmed(product)
    }

    /// The quotient and the remainder.
    pub fn divide(&self, mut poly: Dense, divisor: &[u64]) -> (Dense, Dense) {
        let (&lead, tail) = divisor.split_last().expect("the divisor is not zero");
        let inverse = self.inv(lead);
        for top in (tail.len()..poly.len()).rev() {
            poly[top] = self.mul(poly[top], inverse);
            let factor = self.neg(poly[top]);
            self.add_multiple(&mut poly[top - tail.len()..], factor, tail);
        }
        (poly.split_off(tail.len().min(poly.len())), trimmed(poly))
    }

    pub fn value(&self, poly: &[u64], at: u64) -> u64 {
        poly.iter().rev().fold(0, |sum, &value| self.mul_add(value, sum, at))
    }

    /// The monic polynomial with these roots.
    pub fn with_roots(&self, roots: &[u64]) -> Dense {
        roots.iter().fold(vec![1], |poly, &root| self.product(&[self.neg(root), 1], &poly))
    }

    /// `poly` divided by the linear factor of one of its roots.
    pub fn without_root(&self, poly: &[u64], root: u64) -> Dense {
        let mut rest = poly[1..].to_vec();
        for place in (1..rest.len()).rev() {
            rest[place - 1] = self.mul_add(rest[place - 1], rest[place], root);
        }
        rest
    }

    /// For each of the distinct `nodes`, the polynomial that is 1 there and 0 at the others.
    pub fn lagrange_basis(&self, nodes: &[u64]) -> Vec<Dense> {
        let all = self.with_roots(nodes);
        let one_at = |&node: &u64| {
            let others = self.without_root(&all, node);
            self.scaled(&others, self.inv(self.value(&others, node)))
        };
        nodes.iter().map(one_at).collect()
    }

    /// For each of the coprime `factors` and each power of x below its degree, the polynomial that is
    /// that power modulo it and 0 modulo the others.
    pub fn remainder_basis(&self, factors: &[Dense]) -> Vec<Dense> {
        let (all, mut basis) =
            (factors.iter().fold(vec![1], |all, it| self.product(it, &all)), Vec::new());
        for factor in factors {
            let others = self.divide(all.clone(), factor).0;
            let one = self.product(&self.inverse_modulo(others.clone(), factor), &others);
            let next = |power: &Dense| Some(self.product_modulo(&[0, 1], power, &all));
            basis.extend(std::iter::successors(Some(one), next).take(factor.len() - 1));
        }
        basis
    }

    /// The first row (r, s) of Euclid's algorithm whose two lengths `fit`. Each row has a nonzero
    /// r = s·`poly` modulo `modulus`.
    pub fn euclid_until(
        &self,
        modulus: &[u64],
        poly: Dense,
        fit: impl Fn(usize, usize) -> bool,
    ) -> Option<(Dense, Dense)> {
        let (mut older, mut row) = ((modulus.to_vec(), Vec::new()), (poly, vec![1]));
        while let Some(&lead) = row.0.last() {
            if fit(row.0.len(), row.1.len()) {
                return Some(row);
            }
            let inverse = self.neg(self.inv(lead));
            while let Some(shift) = older.0.len().checked_sub(row.0.len()) {
                let factor = self.mul(older.0[older.0.len() - 1], inverse);
                older.1.resize(older.1.len().max(shift + row.1.len()), 0);
                self.add_multiple(&mut older.0[shift..], factor, &row.0);
                self.add_multiple(&mut older.1[shift..], factor, &row.1);
                older.0 = trimmed(older.0);
            }
            (older, row) = (row, older);
        }
        None
    }

    /// The monic greatest common divisor. Not both are zero.
    pub fn gcd(&self, a: &[u64], b: &[u64]) -> Dense {
        let (mut a, mut b) = (a.to_vec(), b.to_vec());
        while !b.is_empty() {
            a = self.divide(a, &b).1;
            std::mem::swap(&mut a, &mut b);
        }
        self.scaled(&a, self.inv(a[a.len() - 1]))
    }

    /// The inverse of `poly`, which is prime to `modulus`.
    pub fn inverse_modulo(&self, poly: Dense, modulus: &[u64]) -> Dense {
        let poly = self.divide(poly, modulus).1;
        let (unit, factor) =
            self.euclid_until(modulus, poly, |rest, _| rest == 1).expect("it is a unit");
        self.scaled(&factor, self.inv(unit[0]))
    }

    pub fn product_modulo(&self, a: &[u64], b: &[u64], modulus: &[u64]) -> Dense {
        self.divide(self.product(a, b), modulus).1
    }

    pub fn derivative(&self, poly: &[u64]) -> Dense {
        let terms = (0..).zip(poly).skip(1);
        trimmed(terms.map(|(degree, &value)| self.mul(self.natural(degree), value)).collect())
    }
}
