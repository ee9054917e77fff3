//! The plainest polynomials over Q and GF(p), and their way into and out of the library.

use std::collections::BTreeMap;
use std::{array, fmt, ops};

use dashu_base::{RemEuclid, UnsignedAbs};
use dashu_int::IBig;
use dashu_ratio::RBig;
use nondeg::{Ideal, Number, Order, Polynomial, Ring};

/// Slot 0 belongs to an extra variable, which every order eliminates.
pub const SLOTS: usize = 7;

#[derive(Clone, Debug, PartialEq)]
pub enum Scalar {
    Rational(RBig),
    Modular { value: u128, prime: u128 },
}

impl Scalar {
    fn combine(
        &self,
        other: &Self,
        rational: impl Fn(&RBig, &RBig) -> RBig,
        modular: impl Fn(u128, u128) -> u128,
    ) -> Self {
        match (self, other) {
            (Self::Rational(a), Self::Rational(b)) => Self::Rational(rational(a, b)),
            (&Self::Modular { value, prime }, &Self::Modular { value: other, .. }) => {
                Self::Modular { value: modular(value, other) % prime, prime }
            }
            _ => panic!("two fields are mixed"),
        }
    }

    fn plus(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a + b, |a, b| a + b)
    }

    fn times(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a * b, |a, b| a * b)
    }

    fn negated(&self) -> Self {
        match *self {
            Self::Rational(ref a) => Self::Rational(-a),
            Self::Modular { value, prime } => {
                Self::Modular { value: (prime - value) % prime, prime }
            }
        }
    }

    fn inverse(&self) -> Self {
        match *self {
            Self::Rational(ref a) => Self::Rational(RBig::ONE / a),
            Self::Modular { value, prime } => {
                let step = |power: u128, bit: u32| {
                    power * power % prime * value.pow(((prime - 2) >> bit & 1) as u32) % prime
                };
                Self::Modular { value: (0..=prime.ilog2()).rev().fold(1, step), prime }
            }
        }
    }

    fn to_rational(&self) -> RBig {
        match self {
            Self::Rational(a) => a.clone(),
            Self::Modular { value, .. } => (*value).into(),
        }
    }

    fn is_zero(&self) -> bool {
        matches!(self, Self::Modular { value: 0, .. }) || *self == Self::Rational(RBig::ZERO)
    }
}

/// `key` is the order's matrix times the exponents, so that monomials compare as arrays.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial {
    key: [i32; SLOTS],
    pub exponents: [i32; SLOTS],
}

impl Monomial {
    fn shifted(self, by: Self, sign: i32) -> Self {
        Self {
            key: array::from_fn(|i| self.key[i] + sign * by.key[i]),
            exponents: array::from_fn(|i| self.exponents[i] + sign * by.exponents[i]),
        }
    }

    pub fn over(self, divisor: Self) -> Self {
        self.shifted(divisor, -1)
    }

    pub fn divides(self, other: Self) -> bool {
        self.exponents.iter().zip(other.exponents).all(|(&a, b)| a <= b)
    }

    pub fn degree(self) -> i32 {
        self.exponents.iter().sum()
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Poly(BTreeMap<Monomial, Scalar>);

impl Poly {
    pub fn lead(&self) -> Option<Monomial> {
        self.0.keys().next_back().copied()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn degree(&self) -> i32 {
        self.0.keys().map(|monomial| monomial.degree()).max().unwrap_or(0)
    }

    pub fn monic(&self) -> Self {
        let Some((_, lead)) = self.0.last_key_value() else { return Self::default() };
        self * &Self([(Monomial::default(), lead.inverse())].into())
    }

    fn add_term(&mut self, monomial: Monomial, scalar: Scalar) {
        let sum = self.0.remove(&monomial).map(|old| old.plus(&scalar)).unwrap_or(scalar);
        if !sum.is_zero() {
            self.0.insert(monomial, sum);
        }
    }

    fn add_multiple(&mut self, other: &Self, monomial: Monomial, scalar: &Scalar) {
        for (m, c) in &other.0 {
            self.add_term(m.shifted(monomial, 1), c.times(scalar));
        }
    }

    /// The sum of the quotients, and the remainder, on division by monic polynomials.
    pub fn divide(mut self, divisors: &[Self]) -> (Self, Self) {
        let (mut quotient, mut remainder) = (Self::default(), Self::default());
        let leads: Vec<_> = divisors.iter().map(|divisor| divisor.lead().unwrap()).collect();
        while let Some((&monomial, scalar)) = self.0.last_key_value() {
            if let Some(index) = leads.iter().position(|lead| lead.divides(monomial)) {
                let (multiplier, scalar) = (monomial.over(leads[index]), scalar.clone());
                self.add_multiple(&divisors[index], multiplier, &scalar.negated());
                quotient.add_term(multiplier, scalar);
            } else {
                remainder.0.extend(self.0.pop_last());
            }
        }
        (quotient, remainder)
    }
}

impl ops::Add<&Poly> for Poly {
    type Output = Poly;
    fn add(mut self, other: &Poly) -> Poly {
        other.0.iter().for_each(|(&monomial, scalar)| self.add_term(monomial, scalar.clone()));
        self
    }
}

impl ops::Sub<&Poly> for Poly {
    type Output = Poly;
    fn sub(mut self, other: &Poly) -> Poly {
        other.0.iter().for_each(|(&monomial, scalar)| self.add_term(monomial, scalar.negated()));
        self
    }
}

impl ops::Mul for &Poly {
    type Output = Poly;
    fn mul(self, other: &Poly) -> Poly {
        let mut product = Poly::default();
        other.0.iter().for_each(|(&monomial, scalar)| product.add_multiple(self, monomial, scalar));
        product
    }
}

/// As Singular and the command read it, in the variables x1, x2 and so on.
impl fmt::Debug for Poly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (monomial, scalar) in self.0.iter().rev() {
            let number = scalar.to_rational();
            let first = self.lead() == Some(*monomial);
            write!(f, "{}{number}", if first || number < RBig::ZERO { "" } else { "+" })?;
            for (slot, exponent) in monomial.exponents.iter().enumerate().filter(|(_, e)| **e > 0) {
                write!(f, "*x{slot}^{exponent}")?;
            }
        }
        if self.is_zero() { write!(f, "0") } else { Ok(()) }
    }
}

/// A ring, for the library and for [`Poly`].
#[derive(Clone)]
pub struct Space {
    pub ring: Ring,
    matrix: [[i32; SLOTS]; SLOTS],
}

impl Space {
    pub fn new(variables: usize, characteristic: u64, order: Order) -> Self {
        let (blocks, weights) = match &order {
            Order::Lex => (vec![1; variables], vec![1; variables]),
            Order::Weighted(weights) => (vec![variables], weights.clone()),
            Order::Block(sizes) => (sizes.clone(), vec![1; variables]),
            _ => (vec![variables], vec![1; variables]),
        };
        let (mut matrix, mut start) = ([[0; SLOTS]; SLOTS], 1);
        matrix[0][0] = 1;
        for size in blocks {
            for offset in 0..size {
                matrix[start][start + offset] = weights[start + offset - 1] as i32;
                if offset > 0 {
                    matrix[start + offset][start + size - offset] = -1;
                }
            }
            start += size;
        }
        let ring = Ring::new((1..=variables).map(|slot| format!("x{slot}")), characteristic);
        Self { ring: ring.unwrap().with_order(order).unwrap(), matrix }
    }

    pub fn with_order(&self, order: Order) -> Self {
        Self::new(self.variables(), self.ring.characteristic(), order)
    }

    pub fn variables(&self) -> usize {
        self.ring.variables().len()
    }

    pub fn monomial(&self, exponents: [i32; SLOTS]) -> Monomial {
        let key = self.matrix.map(|row| row.iter().zip(exponents).map(|(w, e)| w * e).sum());
        Monomial { key, exponents }
    }

    pub fn term(&self, coefficient: impl Into<RBig>, monomial: Monomial) -> Poly {
        let (number, prime) = (coefficient.into(), u128::from(self.ring.characteristic()));
        let residue = |integer: IBig| {
            let value = integer.rem_euclid(IBig::from(prime)).try_into().unwrap();
            Scalar::Modular { value, prime }
        };
        let scalar = if prime == 0 {
            Scalar::Rational(number)
        } else {
            let (numerator, denominator) = number.into_parts();
            residue(numerator).times(&residue(denominator.into()).inverse())
        };
        let mut term = Poly::default();
        term.add_term(monomial, scalar);
        term
    }

    pub fn constant(&self, value: impl Into<RBig>) -> Poly {
        self.term(value, Monomial::default())
    }

    pub fn variable(&self, slot: usize) -> Poly {
        self.term(1, self.monomial(array::from_fn(|i| i32::from(i == slot))))
    }

    /// Reads expanded polynomials between commas.
    pub fn parse(&self, text: &str) -> Vec<Poly> {
        let factor = |text: &str| match text.strip_prefix('x') {
            Some(power) => {
                let (slot, exponent) = power.split_once('^').unwrap_or((power, "1"));
                let mut exponents = [0; SLOTS];
                exponents[slot.parse::<usize>().unwrap()] = exponent.parse().unwrap();
                self.term(1, self.monomial(exponents))
            }
            None => self.constant(text.parse::<RBig>().expect(text)),
        };
        let term = |text: &str| text.split('*').map(factor).reduce(|a, b| &a * &b).unwrap();
        let sum = |text: &str| {
            let terms = text.split('+').filter(|text| !text.is_empty()).map(term);
            terms.fold(Poly::default(), |sum, term| sum + &term)
        };
        let text = text.replace(' ', "").replace('-', "+-1*");
        text.split_terminator(',').map(sum).collect()
    }

    /// The same polynomials under this space's order and field.
    pub fn adopt(&self, polys: &[Poly]) -> Vec<Poly> {
        let term =
            |(m, c): (&Monomial, &Scalar)| self.term(c.to_rational(), self.monomial(m.exponents));
        let sum = |poly: &Poly| poly.0.iter().map(term).fold(Poly::default(), |sum, t| sum + &t);
        polys.iter().map(sum).collect()
    }

    pub fn export(&self, poly: &Poly) -> Polynomial {
        let numbers = poly.0.values().map(|scalar| {
            let (numerator, denominator) = scalar.to_rational().into_parts();
            let (negative, magnitude) = (numerator < IBig::ZERO, numerator.unsigned_abs());
            Number::from_le_bytes(negative, &magnitude.to_le_bytes(), &denominator.to_le_bytes())
        });
        let exponents = poly.0.keys().flat_map(|m| &m.exponents[1..=self.variables()]);
        let exponents: Vec<_> = exponents.map(|&exponent| exponent as u32).collect();
        Polynomial::new(&self.ring, numbers.map(Result::unwrap), &exponents).unwrap()
    }

    pub fn ideal(&self, generators: &[Poly]) -> Ideal {
        Ideal::new(&self.ring, generators.iter().map(|poly| self.export(poly))).unwrap()
    }

    /// Also checks that the terms come sorted, nonzero and in lowest terms.
    pub fn import(&self, polynomial: &Polynomial) -> Poly {
        assert_eq!(polynomial.ring(), &self.ring);
        let mut poly = Poly::default();
        for (number, powers) in polynomial.terms() {
            let exponent = |slot: usize| powers.get(slot.wrapping_sub(1)).map_or(0, |&e| e as i32);
            let monomial = self.monomial(array::from_fn(exponent));
            assert!(poly.0.keys().next().is_none_or(|&last| monomial < last), "{polynomial:?}");
            let term = self.term(number.to_string().parse::<RBig>().unwrap(), monomial);
            assert_eq!(term.0[&monomial].to_rational().to_string(), number.to_string());
            poly = poly + &term;
        }
        poly
    }

    pub fn import_all(&self, polynomials: &[Polynomial]) -> Vec<Poly> {
        polynomials.iter().map(|polynomial| self.import(polynomial)).collect()
    }
}
