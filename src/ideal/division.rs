//! Saturation and quotient: the choice of a method.

use super::by_ideal::Division;
use super::{by_tree, elimination};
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
    let basis = &super::basis(ring, generators, context)?;
    if (division, context.method) == (Division::Saturation, Method::Tree) {
        return by_tree::saturate(ring, basis, by, context);
    }
    division.by_ideal(ring, basis, by, context, |ring, poly, context| {
        match (division, context.method) {
            (Division::Quotient, Method::Blackbox) => {
                elimination::quotient(ring, basis, poly, context)
            }
            (Division::Quotient, _) => by_tree::divide(division, ring, basis, poly, context),
            (Division::Saturation, _) => elimination::saturate(ring, basis, &[], poly, context),
        }
    })
}
