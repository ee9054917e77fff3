//! Normal forms and reduced bases.

use super::growing::GrowingBasis;
use super::{Multiple, Preprocessing, Reducers};
use crate::algebra::{Monomial, Poly, Workspace};
use crate::run::{Context, Result};

/// The basis of the ideal (1).
pub(crate) fn whole_ring(context: &Context) -> Result<Vec<Poly>> {
    Ok(vec![Poly::monomial(Monomial::ONE, context)?])
}

pub(crate) fn is_whole_ring(basis: &[Poly]) -> bool {
    basis.first().is_some_and(|first| first.lead() == Monomial::ONE)
}

/// The remainder of each of `polys` on division by `basis`, as a scalar and a monic polynomial.
pub(crate) fn scaled_normal_forms(
    ring: &mut Workspace,
    basis: &[Poly],
    polys: &[Poly],
    context: &mut Context,
) -> Result<Vec<Option<(u64, Poly)>>> {
    let (field, reducers) = (&ring.field.clone(), Reducers::new(&ring.monomials, basis));
    if polys.iter().all(|poly| reducers.is_short_remainder(&ring.monomials, poly)) {
        return Ok(polys.iter().map(|poly| Some((1, poly.clone()))).collect());
    }
    let mut preprocessing = Preprocessing::new(ring, context)?;
    for poly in polys {
        preprocessing.add_source(&mut ring.monomials, Multiple::of(poly), context)?;
    }
    preprocessing
        .close(&mut ring.monomials, context, |table, monomial| reducers.find(table, monomial))?;
    let (matrix, columns) = preprocessing.finish(ring, context)?;
    let mut remainders = matrix.remainders(field, context)?;

    let leads: Vec<_> = remainders.rows.iter().map(|row| row.entries().next()).collect();
    let mut rows = Vec::new();
    for (row, &lead) in remainders.rows.iter_mut().zip(&leads) {
        if let Some((column, scale)) = lead {
            field.scale(&mut row.values, field.inv(scale));
            rows.push((columns.monomial(column), &*row));
        }
    }
    let mut polys = columns.pack(&ring.monomials, &rows, context)?.into_iter();
    Ok(leads.into_iter().map(|lead| Some((lead?.1, polys.next()?))).collect())
}

/// The nonzero remainders of `polys` on division by `basis`, made monic.
pub(crate) fn normal_forms(
    ring: &mut Workspace,
    basis: &[Poly],
    polys: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    Ok(scaled_normal_forms(ring, basis, polys, context)?
        .into_iter()
        .flatten()
        .map(|(_, poly)| poly)
        .collect())
}

/// The reduced echelon form of the remainders of `polys` on division by `basis`.
pub(crate) fn independent_forms(
    ring: &mut Workspace,
    basis: &[Poly],
    polys: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let sources = Vec::from_iter((0..polys.len()).map(|n| (basis.len() + n, Monomial::ONE)));
    let both = GrowingBasis::new(&ring.monomials, basis, polys);
    Ok(both.reduce_together(ring, &sources, false, context)?.found)
}

/// The reduced basis of the ideal of the Gröbner basis `polys`.
pub(crate) fn interreduce(
    ring: &mut Workspace,
    mut polys: Vec<Poly>,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let minimal = Reducers::minimal(&ring.monomials, &mut polys);
    if polys.len() <= 1
        || polys.iter().all(|poly| minimal.has_short_reduced_tail(&ring.monomials, poly))
    {
        return Ok(polys);
    }
    drop(polys);
    let mut preprocessing = Preprocessing::new(ring, context)?;
    for poly in minimal.polys() {
        preprocessing.add_tail(&mut ring.monomials, poly, context)?;
    }
    preprocessing
        .close(&mut ring.monomials, context, |table, monomial| minimal.find(table, monomial))?;
    let (matrix, columns) = preprocessing.finish(ring, context)?;
    let tails = matrix.remainders(&ring.field, context)?;
    let leads = minimal.leads().monomials().to_vec();
    drop(preprocessing);
    drop(minimal);
    let mut rows = Vec::from_iter(leads.into_iter().zip(&tails.rows));
    rows.sort_by(|a, b| ring.monomials.compare(a.0, b.0));
    columns.pack(&ring.monomials, &rows, context)
}
