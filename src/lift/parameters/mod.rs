//! Fields of rational functions in parameters, by evaluation and interpolation.
//!
//! `survey` finds the degrees of the answer's coefficients, and each `stage` frees one parameter in
//! their numerators and denominators. `rounds` repeats that for those which were unlucky. Over Q all
//! this is done modulo each prime, and `encoding` makes an image of the result.

pub(super) mod encoding;
mod lines;
mod need;
mod nodes;
mod rational;
mod rounds;
pub(super) mod scattered;
mod sparse;
mod stage;
mod survey;
mod trials;
mod vandermonde;

use self::rounds::Rounds;
pub(super) use self::trials::Trials;
use super::problem::Problem;
use super::sampler::Sampler;
use crate::algebra::{Coefficients, Field, Polynomial, Ratio, Ring};
use crate::run::{Context, Error, ErrorKind, Result};

/// The job is learned in a field of so many bits, the points come from one of so many, and from this
/// prime on they come from GF(p) itself, which is far faster. Each failure adds some bits.
const LEARNING_BITS: u32 = 24;
const POINT_BITS: u32 = 12;
const LEAST_PRIME: u64 = 1 << 10;
const ATTEMPTS: u32 = 16;

pub(super) fn solve(problem: Problem, context: &mut Context) -> Result<Vec<Polynomial>> {
    let Some(base) = problem.ring.base_field() else { return rational::solve(problem, context) };
    for attempt in 0..ATTEMPTS {
        let mut field = |bits: u32| base.with_bits((bits + 2 * attempt).min(31), &mut context.rng);
        let (large, is_enough) = (field(LEARNING_BITS), attempt == 0 && base.size() >= LEAST_PRIME);
        let field = &if is_enough { base.clone() } else { field(POINT_BITS) };
        if let Some(sampler) = &learn(problem, &large, context)?
            && let Some((answer, _)) =
                (Rounds { sampler, field, ring: problem.ring }).interpolate(None, context)?
            && is_confirmed(problem, sampler, &answer, context)?
        {
            return Ok(answer);
        }
    }
    Err(Error::new(ErrorKind::Limit, "the coefficients are too large to be interpolated"))
}

fn learn<'a>(
    problem: Problem<'a>,
    field: &Field,
    context: &mut Context,
) -> Result<Option<Sampler<'a>>> {
    Sampler::learn(problem, (field, &random_point(problem.ring, field, context)), context)
}

fn is_confirmed(
    problem: Problem,
    sampler: &Sampler,
    answer: &[Polynomial],
    context: &mut Context,
) -> Result<bool> {
    let mut input = problem.request.clone();
    let mut trials =
        Trials::new(problem.ring.finite_field(), input.polynomials_mut().map(|it| &*it), answer);
    while let Some(field) = &trials.next_field(context) {
        let point = random_point(problem.ring, field, context);
        match sampler.confirms(answer, (field, &point), context)? {
            Some(true) => trials.pass(field),
            Some(false) => return Ok(false),
            None => {}
        }
    }
    Ok(true)
}

/// How many points must fit a guess that did not use them.
fn spare_points(field: &Field) -> usize {
    field.trials_for(28)
}

pub(super) fn random_point(ring: &Ring, field: &Field, context: &mut Context) -> Vec<u64> {
    let parameters = ring.coefficient_ring().map_or(&[][..], Ring::variables);
    parameters.iter().map(|_| field.random(&mut context.rng)).collect()
}

/// The polynomial with these coefficients on the monomials of `support`.
pub(super) fn with_ratios(
    ring: &Ring,
    support: &Polynomial,
    ratios: impl Iterator<Item = Ratio>,
) -> Polynomial {
    let terms = support.monomials().iter().copied().zip(ratios);
    let (monomials, ratios) = terms.filter(|(_, ratio)| !ratio.is_zero()).unzip();
    Polynomial::from_parts(ring, support.pool().clone(), monomials, Coefficients::Extended(ratios))
}
