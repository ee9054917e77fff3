//! Fields that are given by generators over Q or GF(p), and the arithmetic of their elements.
//!
//! It serves reading and building polynomials. The jobs compute in images of the field instead.

use std::sync::OnceLock;

use super::irreducible::is_irreducible;
use super::{Dense, Field, Number, Order, Polynomial, Ring};
use crate::run::{Context, Error, ErrorKind, Patience, Result};

/// The largest degree of a minimal polynomial.
const MAX_FIELD_DEGREE: u32 = 128;
/// The largest degree of a numerator or denominator that a caller gives.
pub(crate) const MAX_RATIO_DEGREE: u64 = 1 << 20;
/// The work after which the test of a minimal polynomial is given up: some seconds.
const IRREDUCIBILITY_WORK: u64 = 1 << 32;

/// k(a) with a minimal polynomial, or else the rational functions k(t₁, ..., tₘ).
#[derive(Debug)]
pub(crate) struct Extension {
    /// The polynomials in the generators, under grevlex.
    pub ring: Ring,
    /// It is monic and irreducible.
    pub minimal: Option<Polynomial>,
    /// For a number field, the primes that split it, if that was looked at and they are not rare.
    pub splitting: OnceLock<Option<Splitting>>,
    /// See [`Extension::finite`].
    finite: OnceLock<Option<(Field, u64)>>,
}

/// The primes modulo which a minimal polynomial has only small factors.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Splitting {
    /// The largest degree of a factor: 1, or 2 where such primes are rare.
    pub degree: usize,
    /// They are at least one in so many.
    pub rarity: usize,
    /// If the generator is a root of unity, an even multiple of its order. They are then the primes
    /// that are 1 modulo this.
    pub order: Option<u64>,
}

/// An element of an [`Extension`]. That of k(a) is reduced, and has no denominator.
#[derive(Clone, Debug)]
pub(crate) struct Ratio {
    pub numerator: Polynomial,
    /// It is monic and not constant, but may share a factor with the numerator.
    pub denominator: Option<Polynomial>,
}

impl Extension {
    pub fn of_parameters(ring: &Ring) -> Result<Self> {
        if ring.extension().is_some() {
            let message =
                "a field has either one algebraic generator or parameters, over Q or GF(p)";
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        let (minimal, splitting, finite) = Default::default();
        Ok(Self { ring: ring.with_order(Order::Grevlex)?, minimal, splitting, finite })
    }

    pub fn algebraic(minimal: &Polynomial, context: &mut Context) -> Result<Self> {
        let free = Self::of_parameters(minimal.ring())?;
        let refuse = |kind, reason: &str| {
            let mut text = minimal.to_string();
            if let Some((end, _)) = text.char_indices().nth(200) {
                text.replace_range(end.., "...");
            }
            Err(Error::new(kind, format!("the minimal polynomial {text} {reason}")))
        };
        if free.ring.variables().len() != 1 {
            return refuse(ErrorKind::Unsupported, "must belong to a ring with one variable");
        } else if minimal.is_constant() {
            return refuse(ErrorKind::InvalidArgument, "is constant");
        } else if minimal.exponents(0)[0] > MAX_FIELD_DEGREE {
            let reason = format!("passes the limit of degree {MAX_FIELD_DEGREE}");
            return refuse(ErrorKind::Limit, &reason);
        }
        let monic = minimal.to_ring(&free.ring)?.over_lead_of(minimal);
        let test = |it: &mut _| is_irreducible(&dense(&monic), free.ring.base_field(), it);
        match context.attempt(Patience::Work(IRREDUCIBILITY_WORK), test)? {
            Some(true) => Ok(Self { minimal: Some(monic), ..free }),
            Some(false) => {
                let base = match free.ring.characteristic() {
                    0 => "Q".into(),
                    prime => format!("GF({prime})"),
                };
                let reason = format!("is reducible over {base}, so it gives no field");
                refuse(ErrorKind::InvalidArgument, &reason)
            }
            None => refuse(ErrorKind::Limit, "passes the limit of work on showing it irreducible"),
        }
    }

    /// The degree of the minimal polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.minimal.as_ref().map(|minimal| minimal.exponents(0)[0] as usize)
    }

    /// The minimal polynomial in a prime field, unless its characteristic divides a denominator.
    pub fn modulus(&self, field: &Field) -> Option<Dense> {
        dense(self.minimal.as_ref()?).iter().map(|number| field.embed(number)).collect()
    }

    /// GF(pᵏ) as a field of the engine's, and the generator in it, if its elements fit a word.
    pub fn finite(&self) -> Option<&(Field, u64)> {
        let base = self.ring.base_field()?;
        self.finite.get_or_init(|| base.with_root(&self.modulus(base)?)).as_ref()
    }

    /// `None` if the characteristic divides the denominator.
    pub fn constant(&self, number: Number) -> Option<Ratio> {
        let none = vec![0; self.ring.variables().len()];
        Polynomial::new(&self.ring, [number], &none).ok().map(Ratio::from)
    }

    pub fn one(&self) -> Ratio {
        self.constant(1.into()).expect("1 has no denominator")
    }

    pub fn generator(&self, index: usize) -> Ratio {
        self.reduced(Polynomial::variable(&self.ring, index)).into()
    }

    /// The element of a caller's polynomials in the generators; `None` if it divides by zero.
    pub fn ratio(&self, numerator: &Polynomial, denominator: &Polynomial) -> Result<Option<Ratio>> {
        let element = |given: &Polynomial| {
            let polynomial = given.to_ring(&self.ring)?;
            let limit = self.degree().map_or(MAX_RATIO_DEGREE, |_| 8 * u64::from(MAX_FIELD_DEGREE));
            if polynomial.degree() > limit {
                let message = format!("a coefficient passes the limit of degree {limit}");
                return Err(Error::new(ErrorKind::Limit, message));
            }
            Ok(Ratio::from(self.reduced(polynomial)))
        };
        let (numerator, denominator) = (element(numerator)?, element(denominator)?);
        Ok((!denominator.is_zero()).then(|| self.product(&numerator, &self.inverse(&denominator))))
    }

    pub fn product(&self, a: &Ratio, b: &Ratio) -> Ratio {
        let denominator = match &a.denominator {
            Some(first) => Some(times(first, &b.denominator)),
            None => b.denominator.clone(),
        };
        Ratio::new(self.reduced(a.numerator.times(&b.numerator)), denominator)
    }

    /// The inverse of a nonzero element.
    pub fn inverse(&self, a: &Ratio) -> Ratio {
        let (mut rest, mut factor) =
            (a.numerator.clone(), a.denominator.clone().unwrap_or_else(|| self.one().numerator));
        if let Some(minimal) = &self.minimal {
            // Euclid's algorithm, which keeps rest = factor·a in the field.
            let mut older = (minimal.clone(), Polynomial::zero(&self.ring));
            while !rest.is_constant() {
                let row = (rest.over_lead_of(&rest), factor.over_lead_of(&rest));
                let (quotient, remainder) = self.divide(&older.0, &row.0);
                (rest, factor) = (remainder, older.1.plus(&quotient.negated().times(&row.1)));
                older = row;
            }
        }
        let denominator = (!rest.is_constant()).then(|| rest.over_lead_of(&rest));
        Ratio::new(factor.over_lead_of(&rest), denominator)
    }

    fn reduced(&self, polynomial: Polynomial) -> Polynomial {
        match &self.minimal {
            Some(minimal) if polynomial.degree() >= minimal.degree() => {
                self.divide(&polynomial, minimal).1
            }
            _ => polynomial,
        }
    }

    /// The quotient and the remainder, in one variable, by a monic divisor of no higher degree.
    fn divide(&self, dividend: &Polynomial, divisor: &Polynomial) -> (Polynomial, Polynomial) {
        let (mut values, degree) = (dense(dividend), divisor.degree() as usize);
        for top in (degree..values.len()).rev() {
            if let Some(field) = self.ring.base_field() {
                values[top] = Number::integer(field.embed(&values[top]).unwrap_or(0));
            }
            let factor = values[top].negated();
            for (number, exponents) in divisor.terms().skip(1) {
                let sum = &mut values[top - degree + exponents[0] as usize];
                *sum = sum.add(&factor.mul(&number));
            }
        }
        let sparse = |values: &[Number]| {
            let exponents = Vec::from_iter(0..values.len() as u32);
            Polynomial::new(&self.ring, values.to_vec(), &exponents).expect("they are in the field")
        };
        (sparse(&values[degree..]), sparse(&values[..degree]))
    }
}

impl PartialEq for Extension {
    fn eq(&self, other: &Self) -> bool {
        (&self.ring, &self.minimal) == (&other.ring, &other.minimal)
    }
}

impl Eq for Extension {}

/// The coefficients of a polynomial in one variable, from the constant on.
fn dense(polynomial: &Polynomial) -> Vec<Number> {
    let mut values = vec![Number::from(0); polynomial.degree() as usize + 1];
    polynomial.terms().for_each(|(number, exponents)| values[exponents[0] as usize] = number);
    values
}

impl Ratio {
    fn new(numerator: Polynomial, denominator: Option<Polynomial>) -> Self {
        Self { denominator: denominator.filter(|_| !numerator.is_zero()), numerator }
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// The element as a number, if it is written as one.
    pub fn to_number(&self) -> Option<Number> {
        (self.denominator.is_none() && self.numerator.is_constant())
            .then(|| self.numerator.terms().next().map_or(0.into(), |(number, _)| number))
    }

    /// The numerator, and the denominator if there is one.
    pub fn polynomials(&self) -> impl Iterator<Item = &Polynomial> {
        std::iter::once(&self.numerator).chain(&self.denominator)
    }

    pub fn negated(&self) -> Self {
        Self { numerator: self.numerator.negated(), denominator: self.denominator.clone() }
    }

    pub fn add(&self, other: &Self) -> Self {
        if self.denominator == other.denominator {
            return Self::new(self.numerator.plus(&other.numerator), self.denominator.clone());
        }
        let sum = times(&self.numerator, &other.denominator)
            .plus(&times(&other.numerator, &self.denominator));
        let denominator = self.denominator.as_ref().map(|first| times(first, &other.denominator));
        Self::new(sum, denominator.or_else(|| other.denominator.clone()))
    }
}

fn times(polynomial: &Polynomial, factor: &Option<Polynomial>) -> Polynomial {
    factor.as_ref().map_or_else(|| polynomial.clone(), |factor| polynomial.times(factor))
}

impl From<Polynomial> for Ratio {
    fn from(numerator: Polynomial) -> Self {
        Self { numerator, denominator: None }
    }
}

impl PartialEq for Ratio {
    fn eq(&self, other: &Self) -> bool {
        match self.denominator == other.denominator {
            true => self.numerator == other.numerator,
            false => {
                times(&self.numerator, &other.denominator)
                    == times(&other.numerator, &self.denominator)
            }
        }
    }
}
