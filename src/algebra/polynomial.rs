//! Polynomials as callers hold them.

use std::sync::Arc;

use super::{Number, Order, Ratio, Ring, Values};
use crate::run::{Error, ErrorKind, Result};

/// The largest total degree of a monomial. The sum of two fits 32 bits.
pub(crate) const MAX_DEGREE: u64 = (1 << 31) - 1;

/// Exponent vectors end to end. The polynomials of a basis share one pool.
pub(crate) type Pool = Arc<Vec<u32>>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Coefficients {
    Modular(Values),
    Rational(Vec<Number>),
    Extended(Vec<Ratio>),
}

/// A polynomial. It never changes, and cloning is cheap.
#[derive(Clone, Debug)]
pub struct Polynomial(Arc<Parts>);

#[derive(Debug)]
struct Parts {
    ring: Ring,
    pool: Pool,
    /// Each term's place in the pool, largest monomial first.
    monomials: Vec<u32>,
    /// None is zero.
    coefficients: Coefficients,
}

impl Polynomial {
    /// The polynomial with these terms, in any order; like terms are added. `exponents` holds one
    /// exponent per variable for the first term, then for the second, and so on.
    pub fn new(
        ring: &Ring,
        coefficients: impl IntoIterator<Item = impl Into<Number>>,
        exponents: &[u32],
    ) -> Result<Self> {
        let numbers = coefficients.into_iter().map(Into::into);
        Self::from_terms(ring, Coefficients::convert(ring, numbers)?, exponents.to_vec())
    }

    /// As [`Polynomial::new`], with coefficients that are already in the ring's field.
    pub(crate) fn from_terms(
        ring: &Ring,
        coefficients: Coefficients,
        exponents: Vec<u32>,
    ) -> Result<Self> {
        let (terms, variables) = (coefficients.len(), ring.variables().len());
        if Some(exponents.len()) != terms.checked_mul(variables) {
            return Err(Error::invalid(format!(
                "{} exponents do not fit {terms} terms in {variables} variables",
                exponents.len()
            )));
        }
        let too_high = |monomial| Order::Grevlex.degree(monomial) > MAX_DEGREE;
        if let Some(term) = exponents.chunks(variables).position(too_high) {
            let message =
                format!("the exponents of term {} add up past the limit of {MAX_DEGREE}", term + 1);
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let terms = u32::try_from(terms).map_err(|_| {
            Error::new(ErrorKind::Limit, "a polynomial passes the limit of 2^32 terms")
        })?;
        Ok(Self::sorted(ring, Arc::new(exponents), &Vec::from_iter(0..terms), &coefficients))
    }

    fn sorted(ring: &Ring, pool: Pool, monomials: &[u32], coefficients: &Coefficients) -> Self {
        let variables = ring.variables().len();
        let exponents = |term: usize| &pool[monomials[term] as usize * variables..][..variables];
        let mut terms = Vec::from_iter(0..monomials.len());
        terms.sort_by(|&a, &b| ring.order().compare(exponents(b), exponents(a)));
        let like_terms = terms.chunk_by(|&a, &b| exponents(a) == exponents(b));
        let (monomials, coefficients) = match (coefficients, ring.base_field()) {
            (Coefficients::Modular(values), Some(field)) => {
                let sum = |like: &[usize]| {
                    like.iter().fold(0, |sum, &term| field.add(sum, values.get(term)))
                };
                let sums = like_terms.map(|like| (monomials[like[0]], sum(like)));
                let (monomials, values): (_, Vec<_>) = sums.filter(|&(_, sum)| sum != 0).unzip();
                (monomials, Coefficients::Modular(field.collect(values)))
            }
            (Coefficients::Extended(values), _) => {
                let sum = |like: &[usize]| {
                    like[1..].iter().fold(values[like[0]].clone(), |sum, &it| sum.add(&values[it]))
                };
                let sums = like_terms.map(|like| (monomials[like[0]], sum(like)));
                let (monomials, values) = sums.filter(|(_, sum)| !sum.is_zero()).unzip();
                (monomials, Coefficients::Extended(values))
            }
            _ => {
                let sum = |like: &[usize]| {
                    let rest = like[1..].iter().map(|&term| coefficients.get(term));
                    rest.fold(coefficients.get(like[0]), |sum, value| sum.add(&value))
                };
                let sums = like_terms.map(|like| (monomials[like[0]], sum(like)));
                let (monomials, values) = sums.filter(|(_, sum)| !sum.is_zero()).unzip();
                (monomials, Coefficients::Rational(values))
            }
        };
        Self::from_parts(ring, pool, monomials, coefficients)
    }

    /// The terms are sorted, distinct and nonzero.
    pub(crate) fn from_parts(
        ring: &Ring,
        pool: Pool,
        monomials: Vec<u32>,
        coefficients: Coefficients,
    ) -> Self {
        debug_assert_eq!(monomials.len(), coefficients.len());
        Self(Arc::new(Parts { ring: ring.clone(), pool, monomials, coefficients }))
    }

    /// The zero polynomial.
    pub fn zero(ring: &Ring) -> Self {
        let none = match ring.base_field() {
            _ if ring.extension().is_some() => Coefficients::Extended(Vec::new()),
            Some(field) => Coefficients::Modular(field.zeros(0)),
            None => Coefficients::Rational(Vec::new()),
        };
        Self::from_parts(ring, Pool::default(), Vec::new(), none)
    }

    /// The variables of `ring`.
    pub(crate) fn variables(ring: &Ring) -> Vec<Self> {
        (0..ring.variables().len()).map(|index| Self::variable(ring, index)).collect()
    }

    pub(crate) fn variable(ring: &Ring, index: usize) -> Self {
        let exponents = (0..ring.variables().len()).map(|other| u32::from(other == index));
        Self::new(ring, [1], &Vec::from_iter(exponents)).expect("a variable is within all limits")
    }

    /// The sum of the terms of `polynomials` in another ring over the same field. `map` gets the
    /// index of a polynomial and the exponents of a term, and gives the new ones if the term stays.
    pub(crate) fn gather(
        ring: &Ring,
        polynomials: &[Self],
        map: impl Fn(usize, &[u32]) -> Option<Vec<u32>>,
    ) -> Result<Self> {
        let (mut numbers, mut ratios, mut exponents) = (Vec::new(), Vec::new(), Vec::new());
        for (index, polynomial) in polynomials.iter().enumerate() {
            for term in 0..polynomial.term_count() {
                if let Some(image) = map(index, polynomial.exponents(term)) {
                    match polynomial.coefficients() {
                        Coefficients::Extended(values) => ratios.push(values[term].clone()),
                        values => numbers.push(values.get(term)),
                    }
                    exponents.extend(image);
                }
            }
        }
        let coefficients = match ring.extension() {
            Some(_) => Coefficients::Extended(ratios),
            None => Coefficients::convert(ring, numbers.into_iter())?,
        };
        Self::from_terms(ring, coefficients, exponents)
    }

    /// The same terms in a ring with as many variables: under another order, or modulo a prime.
    /// An element of GF(p) is read as the integer from 0 to p - 1. Generators of the field go to
    /// those of the other one, whose minimal polynomial must be the image of this one's.
    pub fn to_ring(&self, ring: &Ring) -> Result<Self> {
        if ring.variables().len() != self.ring().variables().len() {
            let message = "the rings differ in their number of variables";
            return Err(Error::new(ErrorKind::RingMismatch, message));
        }
        let coefficients = match self.ring().extension() {
            Some(_) => self.elements_in(ring)?,
            None => Coefficients::convert(ring, self.terms().map(|(number, _)| number))?,
        };
        Ok(Self::sorted(ring, self.0.pool.clone(), &self.0.monomials, &coefficients))
    }

    /// The ring of the polynomial.
    pub fn ring(&self) -> &Ring {
        &self.0.ring
    }

    /// The number of terms.
    pub fn term_count(&self) -> usize {
        self.0.monomials.len()
    }

    /// Whether there is no term.
    pub fn is_zero(&self) -> bool {
        self.0.monomials.is_empty()
    }

    /// The coefficient and exponents of each term, the leading term first.
    ///
    /// # Panics
    /// At a coefficient that is no number. Over a field with generators, use [`Polynomial::ratios`].
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (Number, &[u32])> {
        (0..self.term_count()).map(|term| (self.0.coefficients.get(term), self.exponents(term)))
    }

    pub(crate) fn exponents(&self, term: usize) -> &[u32] {
        let variables = self.ring().variables().len();
        &self.0.pool[self.0.monomials[term] as usize * variables..][..variables]
    }

    /// The same for clones, and different for all other polynomials that are alive.
    pub(crate) fn identity(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    pub(crate) fn pool(&self) -> &Pool {
        &self.0.pool
    }

    /// Each term's place in the pool.
    pub(crate) fn monomials(&self) -> &[u32] {
        &self.0.monomials
    }

    pub(crate) fn coefficients(&self) -> &Coefficients {
        &self.0.coefficients
    }
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.ring() == other.ring()
            && self.coefficients() == other.coefficients()
            && (0..self.term_count()).all(|term| self.exponents(term) == other.exponents(term))
    }
}

impl Eq for Polynomial {}

impl Coefficients {
    pub fn convert(ring: &Ring, numbers: impl Iterator<Item = Number>) -> Result<Self> {
        let values = Self::in_prime_field(ring, numbers)?;
        let Some(extension) = ring.extension() else { return Ok(values) };
        let constants = (0..values.len()).flat_map(|term| extension.constant(values.get(term)));
        Ok(Self::Extended(constants.collect()))
    }

    fn in_prime_field(ring: &Ring, numbers: impl Iterator<Item = Number>) -> Result<Self> {
        let Some(field) = ring.base_field() else {
            return Ok(Self::Rational(numbers.collect()));
        };
        let residue = |(term, number): (usize, Number)| {
            field.embed(&number).ok_or_else(|| {
                Error::invalid(format!(
                    "the denominator of term {} is zero modulo {}",
                    term + 1,
                    field.size()
                ))
            })
        };
        Ok(Self::Modular(
            field.collect(numbers.enumerate().map(residue).collect::<Result<Vec<_>>>()?),
        ))
    }

    fn len(&self) -> usize {
        match self {
            Self::Modular(values) => values.len(),
            Self::Rational(values) => values.len(),
            Self::Extended(values) => values.len(),
        }
    }

    fn get(&self, term: usize) -> Number {
        match self {
            Self::Modular(values) => Number::integer(values.get(term)),
            Self::Rational(values) => values[term].clone(),
            Self::Extended(values) => {
                values[term].to_number().expect("the coefficient is no number; use `ratios`")
            }
        }
    }
}
