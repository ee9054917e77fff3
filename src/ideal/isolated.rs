//! The isolated points of an ideal, from its Gröbner basis.
//!
//! Take the elements of R/I that a polynomial in one variable x annihilates. They vanish on every
//! component along which x varies, and at no isolated point do they all vanish. So saturating by
//! them removes those components and keeps the points.

use hashbrown::HashSet;

use super::by_tree;
use super::torsion::Torsion;
use crate::algebra::{Divisors, Monomial, Monomials, Poly, Workspace, minimal_quotients};
use crate::groebner::whole_ring;
use crate::linalg::Arithmetic;
use crate::run::{Context, Result};

/// A larger finite part would take square matrices of gigabytes.
const LARGEST_FINITE_PART: usize = 40_000;

/// The intersection of the isolated zero-dimensional components of the ideal of a reduced basis.
/// `None` if the linear algebra would be too large.
pub(super) fn points<F: Arithmetic>(
    ring: &mut Workspace<F>,
    mut basis: Vec<Poly>,
    context: &mut Context,
) -> Result<Option<Vec<Poly>>> {
    for next in (0..ring.variables()).rev() {
        if ring.is_finite(&basis) {
            break;
        }
        let finite = finite_part(&mut ring.monomials, &basis, context)?;
        if finite.len() > LARGEST_FINITE_PART {
            return Ok(None);
        }
        let Some(degree) = finite.iter().map(|&monomial| ring.monomials.degree(monomial)).max()
        else {
            return whole_ring(context).map(Some);
        };
        // The last variables are the cheapest to multiply by. One that varies along every
        // component does all the work at once, and shows it by leads within the finite part.
        let mut generators = Vec::new();
        for variable in (0..=next).rev() {
            let Some(torsion) = Torsion::new(ring, &basis, variable, degree, context)? else {
                return Ok(None);
            };
            let is_finite = torsion.leads().all(|lead| finite.contains(&lead));
            if is_finite || variable == next {
                generators = torsion.generators(ring, &basis, context)?;
            }
            if is_finite {
                break;
            }
        }
        basis = by_tree::saturate_to_points(ring, &basis, &generators, context)?;
    }
    Ok(ring.is_finite(&basis).then_some(basis))
}

/// The monomials of (L : m^∞) \ L, for the leading ideal L and the ideal m of all variables.
/// That finite set holds the leads of every finite-dimensional submodule of R/I. The count stops
/// once it is too large.
fn finite_part(
    table: &mut Monomials,
    basis: &[Poly],
    context: &mut Context,
) -> Result<HashSet<Monomial>> {
    let leads = Divisors::new(table, basis.iter().map(Poly::lead));
    // The standard ones of the generators of L : x^∞, intersected over the variables so far.
    let mut generators = vec![Monomial::ONE];
    for variable in (0..table.variables()).rev() {
        let without_variable = leads.monomials().iter().map(|&lead| {
            let mut exponents = table.ring_exponents(lead).to_vec();
            exponents[variable] = 0;
            table.intern(&exponents)
        });
        let saturation = without_variable.collect::<Result<Vec<_>>>()?;
        let saturation = Divisors::minimal(table, saturation);
        let mut multiples = Vec::new();
        for generator in generators {
            context.poll()?;
            if saturation.contains(table, generator) {
                multiples.push(generator);
                continue;
            }
            for place in minimal_quotients(table, saturation.monomials(), generator) {
                let multiplier = table.quotient(saturation.monomials()[place], generator)?;
                multiples.push(table.product(generator, multiplier)?);
            }
        }
        multiples.retain(|&multiple| !leads.contains(table, multiple));
        generators = Divisors::minimal(table, multiples).monomials().to_vec();
    }

    let (mut finite, mut charge) = (HashSet::new(), context.charge(0)?);
    while let Some(monomial) = generators.pop().filter(|_| finite.len() <= LARGEST_FINITE_PART) {
        if !finite.contains(&monomial) && !leads.contains(table, monomial) {
            context.poll()?;
            charge.grow(16)?;
            finite.insert(monomial);
            for variable in 0..table.variables() {
                let variable = table.variable(variable)?;
                generators.push(table.product(monomial, variable)?);
            }
        }
    }
    Ok(finite)
}
