//! The change of order of Faugère, Gianni, Lazard and Mora, for a zero-dimensional ideal.
//!
//! Monomials are visited in the new order. Each has a normal form under the old basis, a vector
//! over the old staircase. When that depends on the earlier ones, the dependency is a new basis
//! element; otherwise the monomial joins the new staircase.

use super::staircase::Staircase;
use crate::algebra::{Divisors, Monomial, Poly, Workspace};
use crate::linalg::Relations;
use crate::run::{Context, Result};

pub(super) fn convert(
    source: &mut Workspace,
    basis: &[Poly],
    old: &Staircase,
    target: &mut Workspace,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let (field, variables) = (&source.field.clone(), source.variables());

    let size = old.monomials.len();
    let _charge = context.charge(3 * field.bytes() * size * size)?;
    let mut multiplications: Vec<_> = (0..variables).map(|_| None).collect();

    let (mut staircase, mut normal_forms) = (Vec::new(), Vec::new());
    let (mut relations, mut leads, mut converted) =
        (Relations::new(field), Divisors::default(), Vec::new());
    // Each candidate is a variable times a monomial of the new staircase; the smallest is last.
    let mut candidates: Vec<(Monomial, Option<(usize, usize)>)> = vec![(Monomial::ONE, None)];
    while let Some((monomial, origin)) = candidates.pop() {
        context.poll()?;
        if leads.contains(&target.monomials, monomial) {
            continue;
        }
        let mut normal_form = field.zeros(size);
        match origin {
            None => normal_form.set(size - 1, 1),
            Some((variable, parent)) => {
                let images = match &mut multiplications[variable] {
                    Some(images) => images,
                    unknown => {
                        unknown.insert(old.multiplication(source, basis, variable, 0, context)?)
                    }
                };
                normal_form = images.apply(field, &normal_forms[parent], context)?;
            }
        }
        if let Some(relation) = relations.insert(&normal_form, context) {
            let terms = staircase.iter().copied().chain([monomial]).zip(relation);
            converted.extend(target.sum(terms.collect(), context)?);
            leads.push(&target.monomials, monomial);
            continue;
        }
        for variable in 0..variables {
            let factor = target.monomials.variable(variable)?;
            let next = target.monomials.product(monomial, factor)?;
            if let Err(place) =
                candidates.binary_search_by(|other| target.monomials.compare(next, other.0))
            {
                candidates.insert(place, (next, Some((variable, staircase.len()))));
            }
        }
        staircase.push(monomial);
        normal_forms.push(normal_form);
    }
    Ok(converted)
}
