//! Saturation and quotient: the choice of a method.

use super::by_ideal::Division;
use super::{by_tree, by_variables, elimination};
use crate::algebra::{Poly, Workspace};
use crate::linalg::Arithmetic;
use crate::run::{Context, Method, Result};

/// The reduced basis of the ideal of `generators`, divided by the ideal of `by`.
pub(super) fn divide<F: Arithmetic>(
    division: Division,
    ring: &mut Workspace<F>,
    generators: &[Poly],
    by: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    if let (Division::Saturation, Method::Auto, [only]) = (division, context.method, by)
        && is_homogeneous_by_monomial(ring, generators, only)
    {
        return by_variables::saturate(ring, generators, only.lead(), context);
    }
    let basis = &super::basis(ring, generators, context)?;
    match (division, context.method) {
        (Division::Saturation, Method::Auto) => {
            division.by_ideal(ring, basis, by, context, saturate)
        }
        (Division::Saturation, Method::Tree) => by_tree::saturate_by_all(ring, basis, by, context),
        (Division::Saturation, Method::Blackbox) => {
            division.by_ideal(ring, basis, by, context, elimination::saturate)
        }
        (Division::Quotient, Method::Blackbox) => {
            division.by_ideal(ring, basis, by, context, elimination::quotient)
        }
        (Division::Quotient, Method::Auto | Method::Tree) => {
            by_tree::quotient(ring, basis, by, context)
        }
    }
}

/// I : f^∞ in the fastest way, from the reduced basis of I.
fn saturate<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &Poly,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    if is_homogeneous_by_monomial(ring, basis, by) {
        by_variables::saturate(ring, basis, by.lead(), context)
    } else {
        by_tree::saturate(ring, basis, by, context)
    }
}

fn is_homogeneous_by_monomial<F: Arithmetic>(
    ring: &Workspace<F>,
    generators: &[Poly],
    by: &Poly,
) -> bool {
    by.is_monomial() && generators.iter().all(|generator| ring.is_homogeneous(generator))
}
