//! Operations on ideals over a prime field, one file per method.
//!
//! Everything is computed under grevlex, and changes order on the way out.

mod by_ideal;
mod by_tree;
mod by_variables;
mod division;
mod elimination;
mod isolated;
mod locus_auto;
mod locus_blackbox;
mod locus_tree;
mod open_tree;
mod torsion;

pub(crate) use open_tree::OpenTree;

use self::by_ideal::Division;
use crate::algebra::{Field, Order, Poly, Polynomial, PrimeField, Ring, Workspace};
use crate::groebner::{self, change_order, scaled_normal_forms, whole_ring};
use crate::linalg::Arithmetic;
use crate::run::{Context, Method, Result};

/// What to compute from a list of generators and a list of operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Job {
    Basis,
    Locus,
    /// The generators' ideal saturated by the operands' ideal.
    Saturate,
    /// The generators' ideal divided by the operands' ideal.
    Quotient,
    /// The normal form of each operand. The generators are a reduced basis.
    NormalForm,
    /// The smallest element of (generators) : (first operand) that the generators and the other
    /// operands do not generate, if there is one.
    NextSyzygy,
}

/// Does `job` over a prime field. A basis comes reduced, monic and by increasing leading monomial.
pub(crate) fn solve(
    job: Job,
    ring: &Ring,
    generators: &[Polynomial],
    operands: &[Polynomial],
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let field =
        ring.prime_field().expect("the rationals are reduced modulo primes before they come here");
    let division = match job {
        Job::NormalForm => return remainders(ring, field, generators, operands, false, context),
        Job::NextSyzygy => return next_syzygy(ring, field, generators, operands, context),
        Job::Basis | Job::Locus => None,
        Job::Saturate => Some(Division::Saturation),
        Job::Quotient => Some(Division::Quotient),
    };
    let workspace = &mut Workspace::new(field, ring.variables().len(), Order::Grevlex, context)?;
    let given = workspace.import(generators, context)?;
    // No answer depends on the order of the generators, but the incremental methods' cost does.
    let mut polys = given.clone();
    polys.sort_by(|a, b| workspace.monomials.compare(a.lead(), b.lead()));
    let basis = if let Some(division) = division {
        let by = workspace.import(operands, context)?;
        division::divide(division, workspace, &polys, &by, context)?
    } else if job == Job::Basis {
        basis(workspace, &polys, context)?
    } else if polys.len() < generators.len() || polys.len() > workspace.variables() {
        whole_ring(context)?
    } else {
        context.progress.equations = polys.len();
        match context.method {
            Method::Auto => locus_auto::locus(workspace, &given, &polys, context)?,
            Method::Tree => locus_tree::locus(workspace, &polys, context)?,
            Method::Blackbox => locus_blackbox::locus(workspace, &polys, context)?,
        }
    };
    export(ring, workspace, &basis, context)
}

fn basis<F: Arithmetic>(
    ring: &mut Workspace<F>,
    generators: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    match context.method {
        Method::Tree => by_tree::basis(ring, generators, context),
        Method::Auto | Method::Blackbox => groebner::basis(ring, generators, context),
    }
}

/// The reduced basis under the order of `ring`, from the one under grevlex.
fn export(
    ring: &Ring,
    workspace: &mut Workspace<PrimeField>,
    basis: &[Poly],
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    if *ring.order() == Order::Grevlex {
        return workspace.export(ring, basis, 1, context);
    }
    let mut target =
        Workspace::new(workspace.field, workspace.variables(), ring.order().clone(), context)?;
    let basis = change_order(workspace, basis, &mut target, context)?;
    target.export(ring, &basis, 1, context)
}

/// The normal forms of `dividends` under the order of `ring`, for which `basis` is one.
fn remainders(
    ring: &Ring,
    field: PrimeField,
    basis: &[Polynomial],
    dividends: &[Polynomial],
    monic: bool,
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let workspace =
        &mut Workspace::new(field, ring.variables().len(), ring.order().clone(), context)?;
    let basis = workspace.import(basis, context)?;
    let mut remainder = |dividend| {
        if let Some((outer, poly)) = workspace.import_scaled(dividend, context)?
            && let Some((inner, form)) =
                scaled_normal_forms(workspace, &basis, &[poly], context)?.remove(0)
        {
            let scale = if monic { 1 } else { field.mul(outer, inner) };
            return Ok(workspace.export(ring, &[form], scale, context)?.remove(0));
        }
        Ok(Polynomial::zero(ring))
    };
    dividends.iter().map(&mut remainder).collect()
}

fn next_syzygy(
    ring: &Ring,
    field: PrimeField,
    ancestors: &[Polynomial],
    operands: &[Polynomial],
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let (mut tree, mut parent) = (OpenTree::new(ring, field, context)?, None);
    for ancestor in ancestors {
        parent = Some(tree.insert(ancestor, parent, None, context)?);
    }
    let node = tree.insert(&operands[0], parent, None, context)?;
    Ok(Vec::from_iter(tree.syzygy(node, &operands[1..], context)?))
}
