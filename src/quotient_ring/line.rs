//! Polynomials restricted to a line.

use super::univariate::{gcd, trim};
use crate::algebra::{Field, Poly, Workspace};
use crate::run::{Context, Result};

/// Restricting takes time in the square of the degree for each term.
const LARGEST_DEGREE: u64 = 200;

/// Whether `a` and `b` are coprime on a random line on which one keeps its degree. A common factor
/// would keep its degree too, so this proves that they have none.
pub(crate) fn are_coprime_on_a_line<F: Field>(
    ring: &Workspace<F>,
    a: &Poly,
    b: &Poly,
    context: &mut Context,
) -> Result<bool> {
    let (field, degree) = (ring.field, |poly: &Poly| ring.monomials.degree(poly.lead()));
    if degree(a).max(degree(b)) > LARGEST_DEGREE {
        return Ok(false);
    }
    let mut draw = |_| [(); 2].map(|()| field.random(&mut context.rng));
    let line = Vec::from_iter((0..ring.variables()).map(&mut draw));
    let (on_a, on_b) = (restrict(ring, a, &line, context)?, restrict(ring, b, &line, context)?);
    let keeps_degree = on_a.len() as u64 > degree(a) || on_b.len() as u64 > degree(b);
    Ok(keeps_degree && gcd(field, on_a, on_b).len() == 1)
}

/// `poly`, with each variable replaced by start + slope·t.
fn restrict<F: Field>(
    ring: &Workspace<F>,
    poly: &Poly,
    line: &[[u32; 2]],
    context: &mut Context,
) -> Result<Vec<u32>> {
    let (field, length) = (ring.field, ring.monomials.degree(poly.lead()) as usize + 1);
    let (mut sum, mut term) = (vec![0; length], Vec::new());
    for (monomial, coefficient) in poly.terms() {
        context.spend(2 * length * length)?;
        term.clear();
        term.push(coefficient);
        for (&[start, slope], &exponent) in line.iter().zip(ring.monomials.exponents(monomial)) {
            for _ in 0..exponent {
                term.push(0);
                let mut lower = 0;
                for value in &mut term {
                    let shifted = field.mul(slope, std::mem::replace(&mut lower, *value));
                    *value = field.add(field.mul(start, *value), shifted);
                }
            }
        }
        sum.iter_mut().zip(&term).for_each(|(sum, &value)| *sum = field.add(*sum, value));
    }
    trim(&mut sum);
    Ok(sum)
}
