//! Seeded generators of the benchmark's systems.

mod bases;
mod configurations;
mod curves;
mod field;
mod maker;
mod networks;
mod paper;
mod polynomial;
mod reported;
mod saturations;

use rand::{SeedableRng, rngs::SmallRng};

pub use field::{Field, Generators};
use maker::Maker;
use polynomial::{Poly, variable_name};

pub struct System {
    pub variables: usize,
    pub field: Field,
    pub equations: Vec<Poly>,
    /// What to saturate by.
    pub by: Vec<Poly>,
}

impl System {
    /// The system with a name such as `cyclic-7`, `sos-6-4` or `tensor-2x3x3`.
    pub fn generate(name: &str, field: Field, seed: u64) -> Option<Self> {
        let (family, sizes) = name.split_at(name.find(char::is_numeric).unwrap_or(name.len()));
        let sizes = sizes.split_terminator(['-', 'x']).map(|size| size.parse().ok());
        let sizes: Vec<usize> = sizes.map(|size| size.filter(|&n| n > 0)).collect::<Option<_>>()?;
        let mut maker = Maker { field, rng: SmallRng::seed_from_u64(seed) };
        Some(match (family.trim_end_matches('-'), &sizes[..]) {
            ("cyclic", &[n]) => maker.cyclic(n),
            ("katsura", &[n]) => maker.katsura(n),
            ("pseudo", &[n]) if n.is_multiple_of(2) => maker.pseudo(n),
            ("sos", &[n, squares]) => System { by: Vec::new(), ..maker.squares(n, squares) },
            ("sing", &[n]) => maker.sing(n),
            ("steiner", []) => maker.tangent_conics(5),
            ("eco", &[n]) => maker.eco(n),
            ("noon", &[n]) => maker.noon(n),
            ("reimer", &[n]) => maker.reimer(n),
            ("kuramoto", &[n]) => maker.kuramoto(n),
            ("quadrics", &[n]) => maker.quadrics(n),
            ("nearest", &[n, degree]) => maker.nearest(n, degree),
            ("cyclic-but-last", &[n]) => maker.cyclic_but_last(n),
            ("tangent-conics", &[conics]) => maker.tangent_conics(conics),
            ("polar", &[n, squares]) => maker.polar(n, squares),
            ("runge-kutta", &[stages]) => maker.runge_kutta(stages),
            ("phosphorylation", &[sites]) => maker.phosphorylation(sites),
            ("network", &[species]) if species > 2 => maker.random_network(species),
            ("distance", &[n, degree]) => maker.distance(n, degree),
            ("klein", &[power]) => maker.klein(power),
            ("klein-on-cube", &[power]) => maker.klein_on_cube(power),
            ("icosahedron", &[power]) => maker.icosahedron(power),
            ("fermat", &[n, power]) => maker.fermat(n, power),
            ("symbolic-minors", &[rows, columns, power]) => maker.minors(rows, columns, power),
            ("lattice", &[n, rank]) if n > 1 => maker.lattice(n, rank),
            ("principal", &[n, degree]) if n > 1 => maker.principal(n, degree),
            ("squares", &[n, squares]) => maker.squares(n, squares),
            ("adjacent-minors", &[rows, columns]) => maker.adjacent_minors(rows, columns),
            ("likelihood", &[n]) => maker.likelihood(n),
            ("log-likelihood", &[n, degree]) => maker.log_likelihood(n, degree),
            ("rees", &[degree]) => maker.rees(degree),
            ("tensor", [_, ..]) => maker.tensor(&sizes),
            _ => return None,
        })
    }

    pub fn variable_list(&self) -> String {
        Vec::from_iter((0..self.variables).map(variable_name)).join(",")
    }

    /// As a `.ms` file.
    pub fn text(&self) -> String {
        format!("{}\n{}\n{}\n", self.variable_list(), self.field.text(), list(&self.equations))
    }

    /// Appends a random combination of the polynomials to saturate by, as `msolve -S` takes it.
    pub fn with_one_divisor(mut self, seed: u64) -> Self {
        let rng = SmallRng::seed_from_u64(!seed);
        let mut maker = Maker { field: self.field, rng };
        let multiples: Vec<_> = self.by.iter().map(|f| maker.form([Vec::new()]) * f).collect();
        self.equations.push(maker.sum(multiples));
        self
    }
}

pub fn list(polys: &[Poly]) -> String {
    Vec::from_iter(polys.iter().map(Poly::text)).join(",\n")
}
