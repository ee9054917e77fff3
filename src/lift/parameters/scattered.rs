//! Rational functions from their values at points that others have chosen, by linear algebra.
//!
//! A coefficient c = N/D gives a relation among the values of the monomials μ and of the products cμ.
//! If these are taken from the least on, the first relation is in lowest terms. Finding it takes the
//! cube of the number of points, so the denominators that are known are tried first.

use super::nodes::Nodes;
use crate::algebra::{Dense, Evaluation, Field, Polynomial, Ratio, Ring, Values, trimmed};
use crate::linalg::Relations;
use crate::run::{Charge, Context, Error, Result};

/// Values that belong to no such function pass with a chance below 2^-`CERTAINTY_BITS`.
const CERTAINTY_BITS: u32 = 60;

pub(in crate::lift) struct Scattered<'a> {
    /// The polynomials in the parameters.
    ring: &'a Ring,
    /// From the least on, a few fewer than the points, and their values there.
    monomials: Vec<Vec<u32>>,
    columns: Vec<Values>,
    polynomials: Relations,
    /// Each with its values.
    denominators: Vec<(Polynomial, Values)>,
    _charge: Charge,
}

impl<'a> Scattered<'a> {
    /// Fails if the points lie on a hypersurface of so low a degree that it could hide a term.
    pub fn new(ring: &'a Ring, points: &[&[u64]], context: &mut Context) -> Result<Self> {
        let field = ring.finite_field();
        let _charge = context.charge(6 * field.bytes() * points.len().pow(2))?;
        let count = points.len().saturating_sub(field.trials_for(CERTAINTY_BITS));
        let monomials = least_monomials(ring.variables().len(), count);
        let mut at = Vec::from_iter(points.iter().map(|point| Evaluation::new(field, point)));
        let column =
            |monomial: &Vec<u32>| field.collect(at.iter_mut().map(|it| it.monomial(monomial)));
        let (columns, mut polynomials) =
            (Vec::from_iter(monomials.iter().map(column)), Relations::new(field));
        for column in &columns {
            context.spend(polynomials.rank() * points.len())?;
            if polynomials.insert(column, context).is_some() {
                return Err(Error::invalid(format!(
                    "the points modulo {} satisfy an equation of low degree; draw them at random, in a field that is large enough",
                    field.size()
                )));
            }
        }
        Ok(Self { ring, monomials, columns, polynomials, denominators: Vec::new(), _charge })
    }

    /// Whether there are points enough to bear out even a constant.
    pub fn has_evidence(&self) -> bool {
        !self.monomials.is_empty()
    }

    /// The function with these values, unless the points are too few.
    pub fn ratio(&mut self, values: &Values, context: &mut Context) -> Result<Option<Ratio>> {
        let field = self.ring.finite_field();
        let work = self.polynomials.rank() * values.len();
        context.spend(work)?;
        if let Some(above) = self.polynomials.express(values, context) {
            return Ok(Some(self.polynomial(above.into_iter())?.into()));
        }
        for (below, weights) in self.denominators.iter().rev() {
            context.spend(work)?;
            let Some(above) = self.polynomials.express(&times(field, values, weights), context)
            else {
                continue;
            };
            let numerator = self.polynomial(above.into_iter())?;
            if are_coprime(&numerator, below, context)? {
                return Ok(Some(Ratio { numerator, denominator: Some(below.clone()) }));
            }
        }
        self.with_new_denominator(values, context)
    }

    fn with_new_denominator(
        &mut self,
        values: &Values,
        context: &mut Context,
    ) -> Result<Option<Ratio>> {
        let field = self.ring.finite_field();
        let Some(relation) = self.first_relation(values, context)? else { return Ok(None) };
        let below = Vec::from_iter(relation.iter().copied().skip(1).step_by(2));
        let Some(&lead) = below.iter().rfind(|&&it| it != 0) else { return Ok(None) };
        let scale = field.inv(lead);
        let numerator =
            self.polynomial(relation.iter().step_by(2).map(|&it| field.mul(it, field.neg(scale))))?;
        let below = field.scaled(&below, scale);
        let weights = field.combination(values.len(), below.iter().copied().zip(&self.columns));
        let denominator = self.polynomial(below.into_iter())?;
        // A denominator that vanishes at a point only covers up a wrong value there.
        if weights.all().count_nonzero() < weights.len() {
            return Ok(None);
        }
        self.denominators.push((denominator.clone(), weights));
        Ok(Some(Ratio { numerator, denominator: Some(denominator) }))
    }

    /// The first among the monomials and their products with `values`, taken in turn.
    fn first_relation(&self, values: &Values, context: &mut Context) -> Result<Option<Vec<u64>>> {
        let field = self.ring.finite_field();
        let mut relations = Relations::new(field);
        let both = self.columns.iter().flat_map(|it| [it.clone(), times(field, values, it)]);
        for vector in both.take(self.columns.len()) {
            context.spend(relations.rank() * vector.len())?;
            if let Some(relation) = relations.insert(&vector, context) {
                return Ok(Some(relation));
            }
        }
        Ok(None)
    }

    fn polynomial(&self, coefficients: impl Iterator<Item = u64>) -> Result<Polynomial> {
        let terms = Vec::from_iter(coefficients.zip(&self.monomials).filter(|term| term.0 != 0));
        let exponents = Vec::from_iter(terms.iter().flat_map(|term| term.1).copied());
        Polynomial::new(self.ring, terms.iter().map(|term| term.0 as i64), &exponents)
    }
}

fn times(field: &Field, a: &Values, b: &Values) -> Values {
    field.collect(a.iter().zip(b.iter()).map(|(a, b)| field.mul(a, b)))
}

/// The first `count` monomials under grevlex.
fn least_monomials(variables: usize, count: usize) -> Vec<Vec<u32>> {
    let (mut all, mut of_degree) = (Vec::new(), vec![vec![0; variables]]);
    loop {
        all.extend(of_degree.iter().take(count - all.len()).cloned());
        if all.len() == count {
            return all;
        }
        // Each is reached once, through its last variable. The later that is, the smaller it is.
        let multiples = (0..variables).rev().flat_map(|last| {
            let earlier = of_degree.iter().filter(move |it| it[last + 1..].iter().all(|&e| e == 0));
            earlier.map(move |it| [&it[..last], &[it[last] + 1], &it[last + 1..]].concat())
        });
        of_degree = multiples.take(count).collect();
    }
}

/// Whether the two are coprime on a random line on which `below` keeps its degree.
fn are_coprime(above: &Polynomial, below: &Polynomial, context: &mut Context) -> Result<bool> {
    let (field, length) = (below.ring().finite_field(), above.degree().max(below.degree()) + 1);
    if length > field.size() {
        return Ok(false);
    }
    let nodes = Nodes::new(field, &Vec::from_iter(0..length), context)?;
    let draw = |_| [(); 2].map(|()| field.random(&mut context.rng));
    let line = Vec::from_iter(below.ring().variables().iter().map(draw));
    let restrict = |polynomial: &Polynomial| -> Dense {
        let values = nodes.places.iter().map(|&place| {
            let point = Vec::from_iter(line.iter().map(|on| field.value(on, place)));
            Evaluation::new(field, &point).polynomial(polynomial).unwrap_or_default()
        });
        trimmed(nodes.interpolate(field, values, length as usize).iter().collect())
    };
    let (on_above, on_below) = (restrict(above), restrict(below));
    Ok(on_below.len() as u64 > below.degree() && field.gcd(&on_below, &on_above).len() == 1)
}
