//! From images in prime fields back to the caller's field. docs/rationals.md and docs/fields.md say
//! what this proves.

mod algebraic;
mod crt;
mod finite;
mod fraction;
mod given;
mod guess;
mod model;
mod parameters;
mod primes;
mod problem;
mod residues;
mod sampler;
mod search;
mod splitting;
mod support;
mod tally;
mod tree;
mod variable;
mod vote;

pub(crate) use given::{Given, Lifted, at_point};
pub(crate) use primes::random_prime;
pub(crate) use tree::{Insertion, TreeImages};
pub(crate) use vote::{Count, Job, count};

use self::problem::Problem;
use crate::algebra::{Polynomial, Ring};
use crate::ideal::{self, Request};
use crate::run::{Context, Error, ErrorKind, Result};

/// The answer to `request`, over any field.
pub(crate) fn solve(
    request: &Request,
    ring: &Ring,
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let problem = Problem { request, ring };
    let Some(extension) = ring.extension() else {
        if ring.base_field().is_some() {
            return ideal::solve(request, ring, context);
        }
        refuse_deterministic(context)?;
        return search::search(&problem, context)?.finish(ring, context);
    };
    let mut plain = request.clone();
    if let Some(smaller) = in_prime_field(plain.polynomials_mut(), ring, context)? {
        let (answer, mut charge) = (solve(&plain, &smaller, context)?, context.charge(0)?);
        let embed = |polynomial: &Polynomial| {
            context.poll()?;
            charge.grow(256 * polynomial.term_count())?;
            polynomial.to_ring(ring)
        };
        return answer.iter().map(embed).collect();
    }
    if extension.minimal.is_some() && ring.base_field().is_some() {
        return finite::solve(problem, extension, context);
    }
    refuse_deterministic(context)?;
    match extension.minimal {
        Some(_) => algebraic::solve(problem, extension, context),
        None => parameters::solve(problem, context),
    }
}

/// Moves the input to the ring over Q or GF(p), if no generator of the field occurs in it. Every
/// job commutes with the extension, which is separable.
fn in_prime_field<'a>(
    polynomials: impl Iterator<Item = &'a mut Polynomial>,
    ring: &Ring,
    context: &mut Context,
) -> Result<Option<Ring>> {
    let polynomials = Vec::from_iter(polynomials);
    let mut coefficients = polynomials.iter().flat_map(|polynomial| polynomial.elements());
    if ring.extension().is_none() || coefficients.any(|ratio| ratio.to_number().is_none()) {
        return Ok(None);
    }
    let smaller = ring.over(ring.base_field().cloned());
    for polynomial in polynomials {
        context.poll()?;
        *polynomial = polynomial.to_ring(&smaller)?;
    }
    Ok(Some(smaller))
}

pub(crate) fn refuse_deterministic(context: &Context) -> Result<()> {
    if context.deterministic {
        let message = "no proof is available here: over Q itself a job can be proved, but not over \
            a number field, with parameters, or from given images; the answer is lifted from random \
            primes or points and confirmed at others, so drop the deterministic option to get it";
        return Err(Error::new(ErrorKind::Unsupported, message));
    }
    Ok(())
}
