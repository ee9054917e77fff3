//! GF(pᵏ). The engine computes in it, or if its elements pass a word, with the generator as a variable.

use std::sync::Arc;

use foldhash::HashMap;

use super::algebraic::assemble;
use super::model::Model;
use super::problem::Problem;
use super::support::residues_of;
use super::variable::AsVariable;
use super::vote::{Count, Job};
use crate::algebra::{Coefficients, Extension, Field, Polynomial, Pool, Ratio, Ring};
use crate::ideal::Generators;
use crate::run::{Context, Result};

const FAITHFUL: &str = "a field is a faithful image of itself";
/// So many elements are made once, and then shared.
const MOST_SHARED: usize = 1 << 16;

pub(super) fn solve(
    problem: Problem,
    extension: &Extension,
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let Problem { request, ring } = problem;
    let Some((field, generator)) = extension.finite() else {
        let components = as_variable(ring, extension)?.solve(request, context)?;
        return assemble(&components.expect(FAITHFUL), ring, extension, context);
    };
    let answer = Model::new(ring, field, &[*generator]).solve(request, context)?;
    from_engine(&answer.expect(FAITHFUL), ring, extension, context)
}

pub(super) fn count<const N: usize, T: Count>(
    job: Job<N, T>,
    inputs: &[Generators; N],
    ring: &Ring,
    extension: &Extension,
    context: &mut Context,
) -> Result<T> {
    let count = match extension.finite() {
        Some((field, generator)) => {
            Model::new(ring, field, &[*generator]).count(job, inputs, context)
        }
        None => as_variable(ring, extension)?.count(job, inputs, context),
    };
    Ok(count?.expect(FAITHFUL))
}

fn as_variable(ring: &Ring, extension: &Extension) -> Result<AsVariable> {
    let field = ring.finite_field();
    AsVariable::new(ring, field, &extension.modulus(field).expect(FAITHFUL))
}

/// Polynomials over the engine's GF(pᵏ), in the caller's `ring`.
fn from_engine(
    answer: &[Polynomial],
    ring: &Ring,
    extension: &Extension,
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let powers = Arc::new(Vec::from_iter(0..extension.degree().unwrap_or(1) as u32));
    let (mut shared, mut charge) = (HashMap::<u64, Ratio>::default(), context.charge(0)?);
    let carry = |polynomial: &Polynomial| {
        context.poll()?;
        let each = if shared.len() < MOST_SHARED { 0 } else { 160 + 8 * powers.len() };
        charge.grow((size_of::<Ratio>() + 4 + each) * polynomial.term_count())?;
        let ratios = residues_of(polynomial).iter().map(|value| {
            let new = || element(value, polynomial.ring().finite_field(), &extension.ring, &powers);
            match shared.len() < MOST_SHARED {
                true => shared.entry(value).or_insert_with(new).clone(),
                false => new(),
            }
        });
        let (pool, monomials) = (polynomial.pool().clone(), polynomial.monomials().to_vec());
        Ok(Polynomial::from_parts(ring, pool, monomials, Coefficients::Extended(ratios.collect())))
    };
    answer.iter().map(carry).collect()
}

/// An element as a polynomial in the generator, whose exponents are in `powers`.
fn element(value: u64, field: &Field, ring: &Ring, powers: &Pool) -> Ratio {
    let digit = |power: u32| field.digit(value, power as usize);
    let present = Vec::from_iter(powers.iter().rev().copied().filter(|&power| digit(power) != 0));
    let digits = ring.finite_field().collect(present.iter().map(|&power| digit(power)));
    Polynomial::from_parts(ring, powers.clone(), present, Coefficients::Modular(digits)).into()
}
