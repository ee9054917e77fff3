//! Seeded generators of the benchmark's systems.

use std::ops::Range;

use rand::{Rng, SeedableRng, rngs::SmallRng};

use crate::polynomial::Poly;

/// Over Q, random coefficients are nonzero integers up to this size.
const LARGEST_COEFFICIENT: i128 = 20;

pub struct System {
    pub variables: usize,
    pub characteristic: u32,
    pub equations: Vec<Poly>,
    /// What to saturate by.
    pub by: Vec<Poly>,
}

impl System {
    /// The system with a name such as `cyclic-7`, `sos-6-4` or `tensor-2x3x3`.
    pub fn generate(name: &str, characteristic: u32, seed: u64) -> Option<Self> {
        let (family, sizes) = name.split_at(name.find(char::is_numeric).unwrap_or(name.len()));
        let sizes = sizes.split_terminator(['-', 'x']).map(|size| size.parse().ok());
        let sizes: Vec<usize> = sizes.map(|size| size.filter(|&n| n > 0)).collect::<Option<_>>()?;
        let mut maker = Maker { characteristic, rng: SmallRng::seed_from_u64(seed) };
        Some(match (family.trim_end_matches('-'), &sizes[..]) {
            ("cyclic", &[n]) => maker.cyclic(n),
            ("katsura", &[n]) => maker.katsura(n),
            ("pseudo", &[n]) if n.is_multiple_of(2) => maker.pseudo(n),
            ("sos", &[n, squares]) => System { by: Vec::new(), ..maker.squares(n, squares) },
            ("sing", &[n]) => maker.sing(n),
            ("steiner", []) => maker.steiner(),
            ("squares", &[n, squares]) => maker.squares(n, squares),
            ("adjacent-minors", &[rows, columns]) => maker.adjacent_minors(rows, columns),
            ("likelihood", &[n]) => maker.likelihood(n),
            ("rees", &[degree]) => maker.rees(degree),
            ("tensor", [_, ..]) => maker.tensor(&sizes),
            _ => return None,
        })
    }

    pub fn variable_list(&self) -> String {
        Vec::from_iter((1..=self.variables).map(|index| format!("x{index}"))).join(",")
    }

    /// As a `.ms` file.
    pub fn text(&self) -> String {
        format!("{}\n{}\n{}\n", self.variable_list(), self.characteristic, list(&self.equations))
    }

    /// Appends a random combination of the polynomials to saturate by, as `msolve -S` takes it.
    pub fn with_one_divisor(mut self, seed: u64) -> Self {
        let rng = SmallRng::seed_from_u64(!seed);
        let mut maker = Maker { characteristic: self.characteristic, rng };
        let multiples: Vec<_> = self.by.iter().map(|f| maker.form([Vec::new()]) * f).collect();
        self.equations.push(maker.sum(multiples));
        self
    }
}

pub fn list(polys: &[Poly]) -> String {
    Vec::from_iter(polys.iter().map(Poly::text)).join(",\n")
}

struct Maker {
    characteristic: u32,
    rng: SmallRng,
}

impl Maker {
    fn cyclic(&self, n: usize) -> System {
        let product = |start, length| self.term(1, (start..start + length).map(|i| i % n));
        let sums = (1..n).map(|length| self.sum((0..n).map(|start| product(start, length))));
        self.system(n, sums.chain([product(0, n) - self.term(1, [])]), [])
    }

    /// It has n variables and 2^(n-1) solutions.
    fn katsura(&self, n: usize) -> System {
        let indices = || 1 - n as isize..n as isize;
        let quadric = |m: usize| {
            let pairs = indices().map(|i| [i.unsigned_abs(), i.abs_diff(m as isize)]);
            let products = pairs.filter(|pair| pair[1] < n).map(|pair| self.term(1, pair));
            self.sum(products) - self.term(1, [m])
        };
        let total = self.sum(indices().map(|i| self.term(1, [i.unsigned_abs()])));
        self.system(n, [total - self.term(1, [])].into_iter().chain((0..n - 1).map(quadric)), [])
    }

    /// Pairs of points on a curve that have the same last two coordinates.
    fn pseudo(&mut self, n: usize) -> System {
        let hidden = n / 2 - 1;
        let curve: Vec<_> = (0..n / 2).map(|_| self.quadric(hidden + 2)).collect();
        let first = curve.iter().map(|f| f.rename(|v| if v < hidden { v } else { v + hidden }));
        self.system(n, first.chain(curve.iter().map(|f| f.rename(|v| v + hidden))), [])
    }

    /// The critical points of a sum of squares of quadrics, to be saturated by the quadrics.
    fn squares(&mut self, n: usize, squares: usize) -> System {
        let quadrics: Vec<_> = (0..squares).map(|_| self.quadric(n)).collect();
        let f = self.sum(quadrics.iter().map(|g| g * g));
        self.system(n, critical_points(f, n), quadrics)
    }

    /// The critical points of the resultant of two quadrics.
    fn sing(&mut self, n: usize) -> System {
        let [a, b] = [(); 2].map(|()| self.quadric(n + 1).coefficients::<3>(n));
        let minor = |i: usize, j: usize| &a[i] * &b[j] - &a[j] * &b[i];
        let resultant = minor(2, 0) * &minor(2, 0) - minor(2, 1) * &minor(1, 0);
        self.system(n, critical_points(resultant, n), [])
    }

    /// The conics U tangent to five conics A: the cubic det(U + t·A) has a double root.
    fn steiner(&mut self) -> System {
        const T: usize = 5;
        let equations = [(); 5].map(|()| {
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
        self.system(5, equations, [])
    }

    /// The adjacent 2×2 minors of a generic matrix, to be saturated by the product of its entries.
    fn adjacent_minors(&self, rows: usize, columns: usize) -> System {
        let corners = (0..(rows - 1) * columns).filter(|i| i % columns != columns - 1);
        let minor = |i| self.term(1, [i, i + columns + 1]) - self.term(1, [i + 1, i + columns]);
        self.system(rows * columns, corners.map(minor), [self.term(1, 0..rows * columns)])
    }

    /// The critical points of Σ uᵢ·log xᵢ + aᵢ·xᵢ on a quadric, off the coordinate hyperplanes.
    fn likelihood(&mut self, n: usize) -> System {
        let f = self.quadric(n);
        let objective: Vec<_> = (0..n).map(|i| self.form([vec![], vec![i]])).collect();
        let side = |i, j: usize| self.term(1, [i]) * &f.derivative(i) * &objective[j];
        let minors = (0..n - 1).map(|i| side(i, n - 1) - side(n - 1, i));
        self.system(n, [f.clone()].into_iter().chain(minors), [self.term(1, 0..n)])
    }

    /// The graph of a map from the plane to 3-space by four forms.
    fn rees(&mut self, degree: usize) -> System {
        let forms = [(); 4].map(|()| self.form(monomials(3, degree)));
        self.system(7, self.parallel(3..7, &forms), [forms[0].clone()])
    }

    /// The singular vectors of a tensor, to be saturated by the ideal that makes one of them zero.
    fn tensor(&mut self, sizes: &[usize]) -> System {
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
    fn parallel(&self, variables: Range<usize>, vector: &[Poly]) -> Vec<Poly> {
        let product = |i, j: usize| self.term(1, [variables.start + i]) * &vector[j];
        let pairs = (0..vector.len()).flat_map(|i| (i + 1..vector.len()).map(move |j| (i, j)));
        pairs.map(|(i, j)| product(i, j) - product(j, i)).collect()
    }

    fn quadric(&mut self, variables: usize) -> Poly {
        self.form((0..=2).flat_map(|degree| monomials(variables, degree)))
    }

    /// These monomials with random nonzero coefficients.
    fn form(&mut self, monomials: impl IntoIterator<Item = Vec<usize>>) -> Poly {
        let characteristic = self.characteristic.into();
        let mut coefficient = || match characteristic {
            0 if self.rng.random() => self.rng.random_range(1..=LARGEST_COEFFICIENT),
            0 => -self.rng.random_range(1..=LARGEST_COEFFICIENT),
            prime => self.rng.random_range(1..prime),
        };
        Poly::new(characteristic, monomials.into_iter().map(|monomial| (monomial, coefficient())))
    }

    fn term(&self, coefficient: i128, variables: impl IntoIterator<Item = usize>) -> Poly {
        Poly::new(self.characteristic.into(), [(Vec::from_iter(variables), coefficient)])
    }

    fn sum(&self, polys: impl IntoIterator<Item = Poly>) -> Poly {
        polys.into_iter().fold(self.term(0, []), |sum, poly| sum + poly)
    }

    fn system(
        &self,
        variables: usize,
        equations: impl IntoIterator<Item = Poly>,
        by: impl IntoIterator<Item = Poly>,
    ) -> System {
        let (equations, by) = (Vec::from_iter(equations), Vec::from_iter(by));
        System { variables, characteristic: self.characteristic, equations, by }
    }
}

/// Of the first coordinate on the hypersurface f = 0.
fn critical_points(f: Poly, variables: usize) -> impl Iterator<Item = Poly> {
    (0..variables).map(move |v| if v == 0 { f.clone() } else { f.derivative(v) })
}

fn monomials(variables: usize, degree: usize) -> Vec<Vec<usize>> {
    (0..degree).fold(vec![Vec::new()], |lower, _| {
        extensions(&lower, |monomial| *monomial.last().unwrap_or(&0)..variables)
    })
}

/// Each monomial times each of the variables that `next` allows it.
fn extensions(
    monomials: &[Vec<usize>],
    next: impl Fn(&[usize]) -> Range<usize>,
) -> Vec<Vec<usize>> {
    monomials.iter().flat_map(|m| next(m).map(move |v| [&m[..], &[v]].concat())).collect()
}
