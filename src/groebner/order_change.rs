//! From the grevlex basis of an ideal to its basis under another order.

use super::{F4, Staircase, extend, fglm, interreduce};
use crate::algebra::{Order, Poly, Workspace, hilbert};
use crate::run::{Context, Result};

/// FGLM keeps square matrices of the ideal's degree; beyond this they would take gigabytes.
pub(super) const LARGEST_FGLM: usize = 12_000;

/// The reduced basis in `target` of the ideal whose reduced grevlex basis in `source` is `polys`.
pub(crate) fn change_order(
    source: &mut Workspace,
    polys: &[Poly],
    target: &mut Workspace,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let moved = target.transfer(source, polys, context, |from, _, to| to.copy_from_slice(from))?;
    let same_lead = |(old, new): (&Poly, &Poly)| {
        source.monomials.exponents(old.lead()) == target.monomials.exponents(new.lead())
    };
    if polys.iter().zip(&moved).all(same_lead) {
        return interreduce(target, moved, context);
    }
    if source.is_finite(polys)
        && let Some(staircase) = Staircase::up_to(source, polys, u64::MAX, LARGEST_FGLM, context)?
    {
        fglm::convert(source, polys, &staircase, target, context)
    } else if target.monomials.order().is_graded() {
        extend(target, &[], &moved, context)
    } else {
        by_homogenizing(source, polys, &Vec::from_iter(0..source.variables()), target, context)
    }
}

/// Under an order that ignores the degree, F4 wanders. On the homogenized ideal it goes degree by
/// degree, and with the new variable in a last block of its own, setting it to 1 gives a basis.
/// `origins` names the variable of `source` that stands at each place of `target`.
pub(crate) fn by_homogenizing(
    source: &Workspace,
    polys: &[Poly],
    origins: &[usize],
    target: &mut Workspace,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let variables = source.variables();
    let order = match target.monomials.order() {
        Order::Block(sizes) => Order::Block([sizes, &[1][..]].concat()),
        Order::Lex => Order::Lex,
        other => {
            let rows = other.rows(variables)?.into_iter();
            Order::Matrix(rows.map(|row| [row, vec![0]].concat()).collect())
        }
    };
    let mut projective = Workspace::new(&source.field, variables + 1, order, context)?;
    let homogenized = projective.transfer(source, polys, context, |from, degree, to| {
        to.iter_mut().zip(origins).for_each(|(exponent, &origin)| *exponent = from[origin]);
        to[variables] = (degree - Order::Grevlex.degree(from)) as u32;
    })?;
    let leads = Vec::from_iter(polys.iter().map(Poly::lead));
    let series = Some(hilbert::series(&source.monomials, &leads, context)?);
    let f4 = F4::new(&projective, &[], &homogenized, context)?.with_series(series);
    let polys = f4.run(&mut projective, context)?.polys;
    let affine = target.transfer(&projective, &polys, context, |from, _, to| {
        to.copy_from_slice(&from[..variables])
    })?;
    interreduce(target, affine, context)
}
