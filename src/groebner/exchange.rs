//! Answers in the caller's ring, which may have any order.

use super::{change_order, scaled_normal_forms};
use crate::algebra::{Order, Poly, Polynomial, Ring, Workspace};
use crate::run::{Context, Result};

/// The reduced basis under the order of `ring`, from the one under grevlex.
pub(crate) fn export(
    ring: &Ring,
    workspace: &mut Workspace,
    basis: &[Poly],
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    if *ring.order() == Order::Grevlex {
        return workspace.export(ring, basis, 1, context);
    }
    let mut target =
        Workspace::new(&workspace.field, workspace.variables(), ring.order().clone(), context)?;
    let basis = change_order(workspace, basis, &mut target, context)?;
    target.export(ring, &basis, 1, context)
}

/// The normal form of `dividend` under the order of `ring`, for which `basis` is one.
pub(crate) fn remainder(
    ring: &Ring,
    basis: &[Polynomial],
    dividend: &Polynomial,
    monic: bool,
    context: &mut Context,
) -> Result<Polynomial> {
    let (field, variables) = (ring.finite_field(), ring.variables().len());
    let workspace = &mut Workspace::new(field, variables, ring.order().clone(), context)?;
    let basis = workspace.import(basis, context)?;
    if let Some((outer, poly)) = workspace.import_scaled(dividend, context)?
        && let Some((inner, form)) =
            scaled_normal_forms(workspace, &basis, &[poly], context)?.remove(0)
    {
        let scale = if monic { 1 } else { field.mul(outer, inner) };
        return Ok(workspace.export(ring, &[form], scale, context)?.remove(0));
    }
    Ok(Polynomial::zero(ring))
}
