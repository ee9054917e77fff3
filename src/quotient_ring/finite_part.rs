//! The finite-dimensional submodules of R/I, whose leads the leading ideal bounds.

use hashbrown::HashSet;

use super::torsion::Torsion;
use crate::algebra::{Divisors, Monomial, Monomials, Poly, Workspace, minimal_quotients};
use crate::run::{Context, Result};

/// A larger finite part would take square matrices of gigabytes.
const LARGEST_FINITE_PART: usize = 40_000;
/// In many variables, the generators of an intersection can grow exponentially.
const MOST_MULTIPLES: usize = 1 << 20;

/// Generators of an ideal that holds every finite-dimensional submodule of R/I, and whose elements
/// a polynomial in `variable`, or in an earlier one, annihilates. `None` if the linear algebra
/// would be too large.
pub(crate) fn torsion(
    ring: &mut Workspace,
    basis: &[Poly],
    variable: usize,
    context: &mut Context,
) -> Result<Option<Vec<Poly>>> {
    let Some(finite) = finite_part(&mut ring.monomials, basis, context)? else { return Ok(None) };
    let mut generators = Vec::new();
    let Some(degree) = finite.iter().map(|&monomial| ring.monomials.degree(monomial)).max() else {
        return Ok(Some(generators));
    };
    // The last variables are the cheapest to multiply by. One that varies along every component
    // does all the work at once, and shows it by leads within the finite part.
    for tried in (0..=variable).rev() {
        let Some(torsion) = Torsion::new(ring, basis, tried, degree, context)? else {
            return Ok(None);
        };
        let is_finite = torsion.leads().all(|lead| finite.contains(&lead));
        if is_finite || tried == variable {
            generators = torsion.generators(ring, basis, context)?;
        }
        if is_finite {
            break;
        }
    }
    Ok(Some(generators))
}

/// The monomials of (L : m^∞) \ L, for the leading ideal L and the ideal m of all variables.
/// That finite set holds the leads of every finite-dimensional submodule of R/I. `None` if it is
/// too large, or if an ideal on the way to it is.
fn finite_part(
    table: &mut Monomials,
    basis: &[Poly],
    context: &mut Context,
) -> Result<Option<HashSet<Monomial>>> {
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
            context.spend(20 * saturation.monomials().len())?;
            if multiples.len() > MOST_MULTIPLES {
                return Ok(None);
            }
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
    Ok((finite.len() <= LARGEST_FINITE_PART).then_some(finite))
}
