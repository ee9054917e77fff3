//! GF(p)[a]/(m) where that is no field of the engine's: its elements pass a word, or m has factors.
//!
//! a becomes one more variable, and m one more equation. Under an order that looks at a last, the
//! basis is m and the basis over that ring.

use std::sync::Arc;

use super::support::residues_of;
use super::vote::{Count, Job};
use crate::algebra::{Coefficients, Field, Order, Polynomial, Ring};
use crate::ideal::{self, Generators, Request};
use crate::run::{Charge, Context, Result};

pub(super) struct AsVariable {
    /// The caller's variables and order over GF(p).
    ring: Ring,
    /// m, in the ring that has a as well.
    relation: Polynomial,
    degree: usize,
}

impl AsVariable {
    /// `modulus` is monic and squarefree.
    pub fn new(ring: &Ring, field: &Field, modulus: &[u64]) -> Result<Self> {
        let ring = ring.over(Some(field.clone()));
        Ok(Self { relation: relation(&ring, modulus)?, ring, degree: modulus.len() - 1 })
    }

    /// The answer, unless the input has no faithful image. Each of its polynomials comes as one over
    /// GF(p) for each power of a.
    pub fn solve(
        &self,
        request: &Request,
        context: &mut Context,
    ) -> Result<Option<Vec<Polynomial>>> {
        let (mut request, relation) = (request.clone(), &self.relation);
        let Some(mut charge) = self.carry(request.polynomials_mut(), context)? else {
            return Ok(None);
        };
        match &mut request {
            Request::Part { ideal, codimensions } => {
                *codimensions =
                    codimensions.start().saturating_add(1)..=codimensions.end().saturating_add(1);
                ideal
            }
            Request::Basis { ideal }
            | Request::Locus { equations: ideal }
            | Request::Saturation { ideal, .. }
            | Request::Quotient { ideal, .. }
            | Request::NormalForm { basis: ideal, .. } => ideal,
        }
        .polynomials
        .insert(0, relation.clone());
        let (answer, mut components) =
            (ideal::solve(&request, relation.ring(), context)?, Vec::new());
        for polynomial in answer.iter().filter(|&polynomial| polynomial != relation) {
            // A lead with a shows that the factors of m disagree.
            let is_basis = !matches!(request, Request::NormalForm { .. });
            if is_basis && polynomial.exponents(0).last() != Some(&0) {
                return Ok(None);
            }
            context.poll()?;
            charge.grow(polynomial.term_count() * (8 + 4 * self.ring.variables().len()))?;
            components.extend(self.components(polynomial));
        }
        Ok(Some(components))
    }

    /// As `solve`, for a job whose answer holds no coefficients.
    pub fn count<const N: usize, T: Count>(
        &self,
        job: Job<N, T>,
        inputs: &[Generators; N],
        context: &mut Context,
    ) -> Result<Option<T>> {
        let mut images = inputs.clone();
        let polynomials = images.iter_mut().flat_map(|given| &mut given.polynomials);
        let Some(_charge) = self.carry(polynomials, context)? else { return Ok(None) };
        images[0].polynomials.insert(0, self.relation.clone());
        Ok(Some(job(&images, self.relation.ring(), context)?.of_one_conjugate(self.degree)))
    }

    fn carry<'a>(
        &self,
        polynomials: impl Iterator<Item = &'a mut Polynomial>,
        context: &mut Context,
    ) -> Result<Option<Charge>> {
        let (mut charge, variables) = (context.charge(0)?, self.relation.ring().variables().len());
        for polynomial in polynomials {
            context.spend(100 * polynomial.term_count())?;
            charge.grow(polynomial.term_count() * self.degree * (12 + 4 * variables))?;
            let Some((values, exponents)) = self.terms(polynomial) else { return Ok(None) };
            *polynomial = Polynomial::from_terms(self.relation.ring(), values, exponents)?;
        }
        Ok(Some(charge))
    }

    /// The terms of the image. `None` if a denominator or the leading coefficient vanishes.
    fn terms(&self, polynomial: &Polynomial) -> Option<(Coefficients, Vec<u32>)> {
        let field = self.ring.finite_field();
        let (mut values, mut exponents) = (field.zeros(0), Vec::new());
        for (term, ratio) in polynomial.elements().iter().enumerate() {
            for (number, power) in ratio.numerator.terms() {
                values.push(field.embed(&number)?);
                exponents.extend(polynomial.exponents(term).iter().chain(power));
            }
            if values.all().is_zero() {
                return None;
            }
        }
        Some((Coefficients::Modular(values), exponents))
    }

    /// The coefficients of the powers of a.
    fn components(&self, polynomial: &Polynomial) -> impl Iterator<Item = Polynomial> {
        let (variables, mut pool) = (self.ring.variables().len(), Vec::new());
        let mut components = vec![(Vec::new(), self.ring.finite_field().zeros(0)); self.degree];
        for (term, value) in residues_of(polynomial).iter().enumerate() {
            let (monomial, power) = polynomial.exponents(term).split_at(variables);
            if !pool.ends_with(monomial) {
                pool.extend_from_slice(monomial);
            }
            let (monomials, values) = &mut components[power[0] as usize];
            monomials.push((pool.len() / variables - 1) as u32);
            values.push(value);
        }
        let pool = Arc::new(pool);
        components.into_iter().map(move |(monomials, values)| {
            Polynomial::from_parts(
                &self.ring,
                pool.clone(),
                monomials,
                Coefficients::Modular(values),
            )
        })
    }
}

/// `modulus` in a last variable, which the order looks at after all of `ring`'s.
fn relation(ring: &Ring, modulus: &[u64]) -> Result<Polynomial> {
    let variables = ring.variables().len();
    let order = match ring.order() {
        Order::Grevlex => Order::Block(vec![variables, 1]),
        Order::Block(sizes) => Order::Block([sizes, &[1][..]].concat()),
        Order::Lex => Order::Lex,
        other => {
            let rows = [other.rows(variables)?, Order::Block(vec![variables]).rows(variables)?];
            Order::Matrix(rows.concat().into_iter().map(|row| [row, vec![0]].concat()).collect())
        }
    };
    let wider = ring.sibling(variables + 1, order)?;
    let exponents = (0..modulus.len() as u32)
        .flat_map(|power| std::iter::repeat_n(0, variables).chain([power]));
    Polynomial::new(&wider, modulus.iter().map(|&value| value as i64), &Vec::from_iter(exponents))
}
