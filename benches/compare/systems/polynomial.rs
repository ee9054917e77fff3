//! Just enough arithmetic to write the systems down.

use std::collections::BTreeMap;
use std::ops;

/// The generators of the field are variables too, numbered from here.
const FIRST_GENERATOR: usize = 1 << 20;

pub fn generator(index: usize) -> usize {
    FIRST_GENERATOR + index
}

/// The variables are x1, x2 and so on, and the generators a, b and so on.
pub fn variable_name(variable: usize) -> String {
    match variable.checked_sub(FIRST_GENERATOR) {
        Some(index) => char::from(b'a' + index as u8).into(),
        None => format!("x{}", variable + 1),
    }
}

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
            let sum: &mut i128 = sums.entry(monomial).or_default();
            *sum += coefficient;
            *sum = sum.checked_rem_euclid(characteristic).unwrap_or(*sum);
        }
        sums.retain(|_, sum| *sum != 0);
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

    /// The remainder by a monic polynomial in the field's generator.
    pub fn modulo(mut self, minimal: &Self) -> Self {
        let leading = minimal.terms.keys().next_back().expect("it is monic");
        loop {
            let quotient = self.map(|monomial, c| match monomial.strip_suffix(&leading[..]) {
                Some(rest) => (rest.into(), c),
                None => (Vec::new(), 0),
            });
            if quotient.terms.is_empty() {
                return self;
            }
            self = self - quotient * minimal;
        }
    }

    /// As every contestant reads it.
    pub fn text(&self) -> String {
        let term = |(monomial, coefficient): (&Vec<usize>, &i128)| {
            let powers = monomial.chunk_by(|a, b| a == b).map(|power| match power.len() {
                1 => format!("*{}", variable_name(power[0])),
                exponent => format!("*{}^{exponent}", variable_name(power[0])),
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
