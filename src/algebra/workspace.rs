//! A ring as the engine sees it: the way in and out for polynomials, and their plain arithmetic.

use std::sync::Arc;

use super::hilbert::{self, Size};
use super::{Coefficients, Field, Monomial, Monomials, Order, Poly, Polynomial, Ring, Support};
use crate::run::{Context, Result};

/// A field and a table of monomials. A [`Poly`] has a meaning only in its workspace.
pub(crate) struct Workspace {
    pub field: Field,
    pub monomials: Monomials,
    /// A zero for each monomial, which matrix building borrows so as not to clear its own.
    pub marks: Vec<u32>,
}

impl Workspace {
    pub fn new(field: &Field, variables: usize, order: Order, context: &Context) -> Result<Self> {
        Ok(Self {
            field: field.clone(),
            monomials: Monomials::new(variables, order, context)?,
            marks: Vec::new(),
        })
    }

    /// A copy, in which the monomials so far have the same meaning.
    pub fn fork(&self, context: &Context) -> Result<Self> {
        Ok(Self {
            field: self.field.clone(),
            monomials: self.monomials.fork(context)?,
            marks: Vec::new(),
        })
    }

    pub fn variables(&self) -> usize {
        self.monomials.variables()
    }

    /// The tag, as a monomial.
    pub fn tag(&mut self) -> Result<Monomial> {
        self.monomials.variable(self.variables())
    }

    /// The sum of `terms`, made monic, and the leading coefficient that it had.
    pub fn scaled_sum(
        &self,
        mut terms: Vec<(Monomial, u64)>,
        context: &mut Context,
    ) -> Result<Option<(u64, Poly)>> {
        context.spend(60 * terms.len())?;
        let field = &self.field;
        terms.sort_by(|a, b| self.monomials.compare(b.0, a.0));
        let sums = terms.chunk_by(|a, b| a.0 == b.0);
        let sums =
            sums.map(|like| (like[0].0, like.iter().fold(0, |sum, term| field.add(sum, term.1))));
        let mut sums = sums.filter(|&(_, sum)| sum != 0);
        let Some((lead, scale)) = sums.next() else { return Ok(None) };
        let inverse = field.inv(scale);
        let (mut tail, mut coefficients) = (Vec::new(), field.zeros(0));
        for (monomial, sum) in sums {
            tail.push(monomial);
            coefficients.push(field.mul(sum, inverse));
        }
        Ok(Some((scale, Poly::new(lead, Support::new(tail, context)?, coefficients, context)?)))
    }

    /// The sum of `terms`, made monic, or `None` if it is zero.
    pub fn sum(&self, terms: Vec<(Monomial, u64)>, context: &mut Context) -> Result<Option<Poly>> {
        Ok(self.scaled_sum(terms, context)?.map(|(_, poly)| poly))
    }

    /// The sum of the products scalar · monomial · polynomial, made monic.
    pub fn combination<'a>(
        &mut self,
        summands: impl IntoIterator<Item = (u64, Monomial, &'a Poly)>,
        context: &mut Context,
    ) -> Result<Option<Poly>> {
        // A monomial's mark is its place among the terms, from 1.
        let (field, mut places) = (&self.field, std::mem::take(&mut self.marks));
        let (mut terms, mut products) = (Vec::new(), Vec::new());
        for (scalar, multiplier, poly) in summands.into_iter().filter(|summand| summand.0 != 0) {
            context.spend(10 * poly.tail().len())?;
            products.resize(poly.tail().len() + 1, 0);
            products[0] = self.monomials.product(multiplier, poly.lead())?.0;
            self.monomials.products(multiplier, poly.tail(), &mut products[1..])?;
            places.resize(self.monomials.len(), 0);
            let coefficients = std::iter::once(1).chain(poly.coefficients().iter());
            for (&product, coefficient) in products.iter().zip(coefficients).filter(|it| it.1 != 0)
            {
                let place = &mut places[product as usize];
                if *place == 0 {
                    terms.push((Monomial(product), 0));
                    *place = terms.len() as u32;
                }
                let sum = &mut terms[*place as usize - 1].1;
                *sum = field.mul_add(*sum, scalar, coefficient);
            }
        }
        terms.iter().for_each(|term| places[term.0.index()] = 0);
        self.marks = places;
        self.sum(terms, context)
    }

    pub fn product(&mut self, a: &Poly, b: &Poly, context: &mut Context) -> Result<Poly> {
        let product =
            self.combination(a.terms().map(|(monomial, scalar)| (scalar, monomial, b)), context)?;
        Ok(product.expect("a polynomial ring has no zero divisor"))
    }

    /// A combination of `polys` with uniformly random scalars.
    pub fn random_combination(
        &mut self,
        polys: &[Poly],
        context: &mut Context,
    ) -> Result<Option<Poly>> {
        let summands =
            polys.iter().map(|poly| (self.field.random(&mut context.rng), Monomial::ONE, poly));
        self.combination(summands.collect::<Vec<_>>(), context)
    }

    /// The image of `polys` under a map of monomials that keeps their order, such as a product
    /// with one monomial. Shared supports stay shared.
    pub fn map_monomials(
        &mut self,
        polys: &[Poly],
        context: &mut Context,
        mut map: impl FnMut(&mut Monomials, Monomial) -> Result<Monomial>,
    ) -> Result<Vec<Poly>> {
        let mut supports = hashbrown::HashMap::new();
        let mut images = Vec::with_capacity(polys.len());
        for poly in polys {
            context.poll()?;
            let key = Arc::as_ptr(poly.support());
            if !supports.contains_key(&key) {
                let monomials =
                    poly.support().monomials().iter().map(|&m| map(&mut self.monomials, m));
                supports.insert(key, Support::new(monomials.collect::<Result<_>>()?, context)?);
            }
            let lead = map(&mut self.monomials, poly.lead())?;
            images.push(Poly::new(
                lead,
                supports[&key].clone(),
                poly.coefficients().to_values(),
                context,
            )?);
        }
        Ok(images)
    }

    /// `poly` without its factor in these variables, if it has one.
    pub fn without_factor(
        &mut self,
        poly: &Poly,
        variables: &[usize],
        context: &mut Context,
    ) -> Result<Option<Poly>> {
        let mut exponents = Vec::new();
        for &variable in variables {
            // The first term that lacks the variable ends the search.
            let exponent = |term: (Monomial, u64)| self.monomials.exponents(term.0)[variable];
            let least =
                poly.terms().map(exponent).try_fold(u32::MAX, |a, b| (b > 0).then(|| a.min(b)));
            if let Some(least) = least {
                exponents.resize(self.variables(), 0);
                exponents[variable] = least;
            }
        }
        if exponents.is_empty() {
            return Ok(None);
        }
        let factor = self.monomials.intern(&exponents)?;
        let terms =
            poly.terms().map(|term| Ok((self.monomials.exact_quotient(term.0, factor)?, term.1)));
        let terms = terms.collect::<Result<_>>()?;
        self.sum(terms, context)
    }

    pub fn are_equal(&self, a: &Poly, b: &Poly) -> bool {
        let mut others = b.terms();
        let is_next = |(monomial, value)| {
            others.next().is_some_and(|it| it.0 == monomial && self.field.are_equal(it.1, value))
        };
        a.terms().all(is_next) && others.next().is_none()
    }

    pub fn are_all_equal(&self, a: &[Poly], b: &[Poly]) -> bool {
        a.len() == b.len() && a.iter().zip(b).all(|(a, b)| self.are_equal(a, b))
    }

    pub fn divides(&self, variable: usize, poly: &Poly) -> bool {
        poly.terms().all(|term| self.monomials.exponents(term.0)[variable] > 0)
    }

    /// Under a graded order.
    pub fn is_homogeneous(&self, poly: &Poly) -> bool {
        let last = poly.coefficients().iter().rposition(|coefficient| coefficient != 0);
        last.is_none_or(|last| {
            self.monomials.degree(poly.tail()[last]) == self.monomials.degree(poly.lead())
        })
    }

    /// Codimension and degree of the ideal of a reduced basis; `None` for the whole ring.
    pub fn size(&self, basis: &[Poly], context: &mut Context) -> Result<Option<Size>> {
        hilbert::size(basis.iter().map(|poly| self.monomials.ring_exponents(poly.lead())), context)
    }

    /// Whether the ideal of a reduced basis has finitely many zeros, or none: each variable has a
    /// power among the leads.
    pub fn is_finite(&self, basis: &[Poly]) -> bool {
        let is_power_of = |variable: usize, poly: &Poly| {
            let exponents = self.monomials.ring_exponents(poly.lead());
            exponents.iter().enumerate().all(|(other, &e)| other == variable || e == 0)
        };
        (0..self.variables()).all(|variable| basis.iter().any(|poly| is_power_of(variable, poly)))
    }

    /// A caller's polynomial over this field: its leading coefficient and its monic multiple.
    pub fn import_scaled(
        &mut self,
        polynomial: &Polynomial,
        context: &mut Context,
    ) -> Result<Option<(u64, Poly)>> {
        let Coefficients::Modular(coefficients) = polynomial.coefficients() else {
            unreachable!("the rationals are reduced modulo primes before they reach the engine")
        };
        let _charge = context.charge(16 * coefficients.len())?;
        let terms = coefficients.iter().enumerate();
        let terms =
            terms.map(|(term, c)| Ok((self.monomials.intern(polynomial.exponents(term))?, c)));
        let terms = terms.collect::<Result<_>>()?;
        self.scaled_sum(terms, context)
    }

    /// The nonzero ones of a caller's polynomials, made monic.
    pub fn import(
        &mut self,
        polynomials: &[Polynomial],
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let imported = polynomials.iter().map(|polynomial| self.import_scaled(polynomial, context));
        imported
            .filter_map(|result| result.map(|scaled| scaled.map(|(_, poly)| poly)).transpose())
            .collect()
    }

    /// `polys` times `scale`, as polynomials of `ring`, which has this field and this order.
    pub fn export(
        &self,
        ring: &Ring,
        polys: &[Poly],
        scale: u64,
        context: &mut Context,
    ) -> Result<Vec<Polynomial>> {
        let mut charge = context.charge(4 * self.monomials.len())?;
        let (mut places, mut pool) = (vec![u32::MAX; self.monomials.len()], Vec::new());
        let (mut parts, mut pooled) = (Vec::with_capacity(polys.len()), 0);
        for poly in polys {
            context.poll()?;
            let length = poly.terms().count();
            charge.grow((4 + self.field.bytes()) * length)?;
            let (mut monomials, mut coefficients) =
                (Vec::with_capacity(length), self.field.room_for(length));
            for (monomial, coefficient) in poly.terms() {
                if places[monomial.index()] == u32::MAX {
                    places[monomial.index()] = pooled;
                    pooled += 1;
                    charge.extend(&mut pool, self.monomials.ring_exponents(monomial))?;
                }
                monomials.push(places[monomial.index()]);
                coefficients.push(if scale == 1 {
                    coefficient
                } else {
                    self.field.mul(scale, coefficient)
                });
            }
            parts.push((monomials, Coefficients::Modular(coefficients)));
        }
        let pool = Arc::new(pool);
        let build = |(monomials, coefficients)| {
            Polynomial::from_parts(ring, pool.clone(), monomials, coefficients)
        };
        Ok(parts.into_iter().map(build).collect())
    }
}
