//! Sums of terms, and multiplying them out.
//!
//! A monomial lists only the variables that occur in it, so that the number of variables of the
//! ring costs nothing until the polynomial is built.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::budget::{Budget, reserve};
use super::limits;
use super::scalars::Scalars;
use crate::algebra::{MAX_DEGREE, Polynomial, Ring};
use crate::run::{Charge, Context, Result};

/// A variable and its exponent, which is not zero.
pub(super) type Power = (u32, u32);

/// Storing a new term takes longer than adding to a known one.
const NEW_TERM_STEPS: usize = 4;

pub(super) fn check_degree(degree: u64) -> Result<u64> {
    if degree > MAX_DEGREE {
        let message = format!("the exponents of a term add up past the limit of {MAX_DEGREE}");
        return Err(limits::passed(message));
    }
    Ok(degree)
}

pub(super) fn degree_of(monomial: &[Power]) -> u64 {
    monomial.iter().map(|&(_, exponent)| u64::from(exponent)).sum()
}

/// Terms with nonzero coefficients. Like terms and repeated variables may occur.
pub(super) struct Terms<S: Scalars> {
    scalars: S,
    coefficients: Vec<S::Value>,
    /// Where the monomial of each term ends in `powers`.
    ends: Vec<usize>,
    powers: Vec<Power>,
    charge: Charge,
}

impl<S: Scalars> Terms<S> {
    pub fn new(scalars: S, context: &Context) -> Result<Self> {
        let charge = context.charge(size_of::<Self>())?;
        Ok(Self { scalars, coefficients: Vec::new(), ends: Vec::new(), powers: Vec::new(), charge })
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether a coefficient is a fraction or a long number.
    pub fn is_costly_to_add(&self) -> bool {
        self.coefficients.iter().any(|value| self.scalars.cost(value, value) > 0)
    }

    /// Drops the terms, and gives their memory back.
    pub fn clear(&mut self, context: &Context) -> Result<()> {
        *self = Self::new(self.scalars, context)?;
        Ok(())
    }

    fn monomial(&self, term: usize) -> &[Power] {
        &self.powers[term.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[term]]
    }

    pub fn iter(&self) -> impl Iterator<Item = (&S::Value, &[Power])> {
        self.coefficients.iter().enumerate().map(|(term, value)| (value, self.monomial(term)))
    }

    fn degree(&self) -> u64 {
        self.iter().map(|(_, monomial)| degree_of(monomial)).max().unwrap_or(0)
    }

    #[inline]
    pub fn push(&mut self, coefficient: S::Value, monomial: &[Power]) -> Result<()> {
        if self.scalars.is_zero(&coefficient) {
            return Ok(());
        }
        reserve(&mut self.coefficients, 1, &mut self.charge)?;
        reserve(&mut self.ends, 1, &mut self.charge)?;
        reserve(&mut self.powers, monomial.len(), &mut self.charge)?;
        if let bytes @ 1.. = self.scalars.heap_bytes(&coefficient) {
            self.charge.grow(bytes)?;
        }
        self.coefficients.push(coefficient);
        self.powers.extend_from_slice(monomial);
        self.ends.push(self.powers.len());
        Ok(())
    }

    /// Adds the product of `group` and one term.
    pub fn add_multiple(
        &mut self,
        group: &Self,
        (coefficient, monomial): (&S::Value, &[Power]),
        budget: &mut Budget,
    ) -> Result<()> {
        check_degree(group.degree() + degree_of(monomial))?;
        let mut product = Vec::new();
        group.iter().try_for_each(|term| {
            let value =
                multiply(self.scalars, term, (coefficient, monomial), &mut product, budget)?;
            self.push(value, &product)
        })
    }

    /// The same sum without like terms and repeated variables.
    pub fn collected(&self, budget: &mut Budget) -> Result<Self> {
        let mut sum = Collector::new(self.scalars, budget)?;
        let mut sorted = Vec::new();
        for (coefficient, monomial) in self.iter() {
            monomial.clone_into(&mut sorted);
            normalise(&mut sorted);
            sum.add(coefficient.clone(), &sorted, budget)?;
        }
        sum.finish(budget)
    }

    pub fn times(&self, other: &Self, budget: &mut Budget) -> Result<Self> {
        check_degree(self.degree() + other.degree())?;
        budget.spend(1)?;
        let mut sum = Collector::new(self.scalars, budget)?;
        let mut product = Vec::new();
        for left in self.iter() {
            for right in other.iter() {
                let value = multiply(self.scalars, left, right, &mut product, budget)?;
                let before = sum.terms.len();
                sum.add(value, &product, budget)?;
                budget.spend(NEW_TERM_STEPS * (sum.terms.len() - before))?;
            }
        }
        sum.finish(budget)
    }

    /// The power of a sum of several terms. Since the base is short beside its powers, one factor
    /// at a time takes fewer steps than squaring.
    pub fn power(&self, exponent: u32, budget: &mut Budget) -> Result<Self> {
        check_degree(self.degree() * u64::from(exponent))?;
        let mut one = Self::new(self.scalars, budget.context)?;
        one.push(self.scalars.one(), &[])?;
        (0..exponent).try_fold(one, |power, _| power.times(self, budget))
    }

    /// The polynomial, whose memory is added to `held`.
    pub fn into_polynomial(self, ring: &Ring, held: &mut Charge) -> Result<Polynomial> {
        const OVERHEAD: usize = 256;
        let variables = ring.variables().len();
        // Sorting takes two indices and a second coefficient for each term.
        let per_term = 4 * variables + 32 + 2 * size_of::<S::Value>();
        let digits: usize = self.coefficients.iter().map(|c| self.scalars.heap_bytes(c)).sum();
        held.grow(OVERHEAD + digits + self.len() * per_term)?;
        let mut exponents = vec![0; self.len() * variables];
        for (row, (_, monomial)) in exponents.chunks_mut(variables).zip(self.iter()) {
            for &(variable, exponent) in monomial {
                row[variable as usize] += exponent;
            }
        }
        drop((self.ends, self.powers));
        Polynomial::from_terms(ring, self.scalars.coefficients(self.coefficients), exponents)
    }
}

/// Multiplies two terms: gives the coefficient, and leaves the monomial in `product`.
fn multiply<S: Scalars>(
    scalars: S,
    (a, left): (&S::Value, &[Power]),
    (b, right): (&S::Value, &[Power]),
    product: &mut Vec<Power>,
    budget: &mut Budget,
) -> Result<S::Value> {
    budget.spend(1 + (left.len() + right.len()) / 6 + scalars.cost(a, b))?;
    left.clone_into(product);
    product.extend_from_slice(right);
    normalise(product);
    Ok(scalars.product(a, b))
}

/// Sorts the variables of a monomial and lets each occur once.
pub(super) fn normalise(monomial: &mut Vec<Power>) {
    monomial.sort_by_key(|&(variable, _)| variable);
    monomial.dedup_by(|later, first| {
        let same = later.0 == first.0;
        first.1 += if same { later.1 } else { 0 };
        same
    });
}

/// A sum that adds like terms as they come.
struct Collector<S: Scalars> {
    terms: Terms<S>,
    /// The hash of each monomial, and its term.
    places: HashTable<(u64, usize)>,
    hasher: RandomState,
}

impl<S: Scalars> Collector<S> {
    fn new(scalars: S, budget: &Budget) -> Result<Self> {
        let terms = Terms::new(scalars, budget.context)?;
        Ok(Self { terms, places: HashTable::new(), hasher: RandomState::default() })
    }

    fn add(&mut self, value: S::Value, monomial: &[Power], budget: &mut Budget) -> Result<()> {
        let (terms, hash) = (&mut self.terms, self.hasher.hash_one(monomial));
        let like = self.places.find(hash, |&(_, term)| terms.monomial(term) == monomial);
        if let Some(&(_, term)) = like {
            let sum = &mut terms.coefficients[term];
            budget.spend(terms.scalars.cost(sum, &value))?;
            *sum = terms.scalars.sum(sum, &value);
            return Ok(());
        }
        if self.places.len() == self.places.capacity() {
            terms.charge.grow(40 * self.places.len())?;
        }
        terms.push(value, monomial)?;
        self.places.insert_unique(hash, (hash, terms.len() - 1), |&(hash, _)| hash);
        Ok(())
    }

    /// The terms that have not cancelled.
    fn finish(self, budget: &Budget) -> Result<Terms<S>> {
        let Self { terms, .. } = self;
        if !terms.coefficients.iter().any(|value| terms.scalars.is_zero(value)) {
            return Ok(terms);
        }
        let mut nonzero = Terms::new(terms.scalars, budget.context)?;
        terms.iter().try_for_each(|(value, monomial)| nonzero.push(value.clone(), monomial))?;
        Ok(nonzero)
    }
}
