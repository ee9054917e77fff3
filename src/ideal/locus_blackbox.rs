//! Algorithm 1 of the paper, with every saturation done by elimination.

use super::by_ideal::{Division, low_generators};
use super::elimination;
use crate::algebra::{Poly, Workspace};
use crate::groebner::{extend, normal_forms};
use crate::linalg::Arithmetic;
use crate::run::{Context, Result};

pub(super) fn locus<F: Arithmetic>(
    ring: &mut Workspace<F>,
    equations: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let (mut locus, mut cleaners) = (Vec::new(), Vec::new());
    for (index, equation) in equations.iter().enumerate() {
        context.progress.equation = index + 1;
        let kept = elimination::saturate(ring, &locus, equation, context)?;
        let gained = normal_forms(ring, &locus, &kept, context)?;
        if !gained.is_empty() {
            let excess = saturate(ring, &locus, &gained, context)?;
            cleaners.push(low_generators(ring, &excess, context)?);
        }
        locus = extend(ring, &kept, std::slice::from_ref(equation), context)?;
        for cleaner in &cleaners {
            locus = saturate(ring, &locus, cleaner, context)?;
        }
    }
    Ok(locus)
}

fn saturate<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    Division::Saturation.by_ideal(ring, basis, by, context, elimination::saturate)
}
