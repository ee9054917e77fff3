//! Just enough arithmetic to write the systems down.

use std::collections::BTreeMap;
use std::ops;

/// A polynomial over the integers or modulo a prime. A monomial lists its variables in order, each
/// as often as its exponent says.
#[derive(Clone)]
pub struct Poly {
    terms: BTreeMap<Vec<usize>, i128>,
    characteristic: i128,
}

impl Poly {
    pub fn new(characteristic: i128, terms: impl IntoIterator<Item = (Vec<usize>, i128)>) -> Self {
        let mut sums = BTreeMap::new();
        for (mut monomial, coefficient) in terms {
            monomial.sort_unstable();
            *sums.entry(monomial).or_insert(0) += coefficient;
        }
        sums.retain(|_, sum: &mut i128| {
            *sum = sum.checked_rem_euclid(characteristic).unwrap_or(*sum);
            *sum != 0
        });
        Self { terms: sums, characteristic }
    }

    fn map(&self, term: impl Fn(&[usize], i128) -> (Vec<usize>, i128)) -> Self {
        Self::new(self.characteristic, self.terms.iter().map(|(monomial, &c)| term(monomial, c)))
    }

    pub fn rename(&self, new_name: impl Fn(usize) -> usize) -> Self {
        self.map(|monomial, c| (monomial.iter().map(|&v| new_name(v)).collect(), c))
    }

    pub fn derivative(&self, variable: usize) -> Self {
        self.map(|monomial, c| {
            let (mut power, mut rest): (Vec<_>, Vec<_>) =
                monomial.iter().partition(|&&v| v == variable);
            let exponent = power.len() as i128;
            power.pop();
            rest.append(&mut power);
            (rest, c * exponent)
        })
    }

    /// The coefficients of the first powers of `variable`.
    pub fn coefficients<const COUNT: usize>(&self, variable: usize) -> [Self; COUNT] {
        std::array::from_fn(|exponent| {
            self.map(|monomial, c| {
                let rest: Vec<_> = monomial.iter().copied().filter(|&v| v != variable).collect();
                let wanted = monomial.len() - rest.len() == exponent;
                (rest, if wanted { c } else { 0 })
            })
        })
    }

    /// In the variables x1, x2 and so on, as every contestant reads it.
    pub fn text(&self) -> String {
        let term = |(monomial, coefficient): (&Vec<usize>, &i128)| {
            let powers = monomial.chunk_by(|a, b| a == b).map(|power| match power.len() {
                1 => format!("*x{}", power[0] + 1),
                exponent => format!("*x{}^{exponent}", power[0] + 1),
            });
            format!("{coefficient:+}{}", String::from_iter(powers))
        };
        let text: String = self.terms.iter().rev().map(term).collect();
        if text.is_empty() { "0".into() } else { text.trim_start_matches('+').into() }
    }
}

impl ops::Add for Poly {
    type Output = Poly;
    fn add(self, other: Poly) -> Poly {
        Poly::new(self.characteristic, self.terms.into_iter().chain(other.terms))
    }
}

impl ops::Sub for Poly {
    type Output = Poly;
    fn sub(self, other: Poly) -> Poly {
        let negated = other.terms.into_iter().map(|(monomial, c)| (monomial, -c));
        Poly::new(self.characteristic, self.terms.into_iter().chain(negated))
    }
}

impl ops::Mul<&Poly> for &Poly {
    type Output = Poly;
    fn mul(self, other: &Poly) -> Poly {
        let products = self
            .terms
            .iter()
            .flat_map(|(m, a)| other.terms.iter().map(move |(n, b)| ([&m[..], n].concat(), a * b)));
        Poly::new(self.characteristic, products)
    }
}

impl ops::Mul<&Poly> for Poly {
    type Output = Poly;
    fn mul(self, other: &Poly) -> Poly {
        &self * other
    }
}
