//! Counts, such as an exponent or a degree, need no lift: all images but a few give them alike.

use super::model::Model;
use super::parameters::{Trials, random_point};
use super::primes::{self, random_prime};
use super::problem::bits;
use super::splitting::roots;
use super::{finite, in_prime_field, refuse_deterministic};
use crate::algebra::Ring;
use crate::algebra::hilbert::Size;
use crate::ideal::Generators;
use crate::run::{Context, Result};

/// The answer of a job that holds no coefficients.
pub(crate) trait Count: PartialEq {
    /// The count over a field of this degree, from that with its generator as a variable.
    fn of_one_conjugate(self, degree: usize) -> Self;
}

/// An exponent.
impl Count for u64 {
    fn of_one_conjugate(self, _: usize) -> Self {
        self
    }
}

impl Count for Vec<Size> {
    fn of_one_conjugate(self, conjugates: usize) -> Self {
        let one =
            |all: Size| Size { codimension: all.codimension - 1, degree: all.degree / conjugates };
        self.into_iter().map(one).collect()
    }
}

pub(crate) type Job<const N: usize, T> = fn(&[Generators; N], &Ring, &mut Context) -> Result<T>;

/// What `job` says of `inputs`, over any field.
pub(crate) fn count<const N: usize, T: Count>(
    job: Job<N, T>,
    mut inputs: [Generators; N],
    ring: &Ring,
    context: &mut Context,
) -> Result<T> {
    let all = inputs.iter_mut().flat_map(|given| &mut given.polynomials);
    let ring = &in_prime_field(all, ring, context)?.unwrap_or_else(|| ring.clone());
    match (ring.base_field(), ring.extension()) {
        (None, _) => by_vote(job, &inputs, ring, context),
        (_, None) => job(&inputs, ring, context),
        (_, Some(field)) if field.minimal.is_some() => {
            finite::count(job, &inputs, ring, field, context)
        }
        _ => by_trials(job, &inputs, ring, context),
    }
}

/// Over GF(p)(t), the count on which enough points in a row agree.
fn by_trials<const N: usize, T: Count>(
    job: Job<N, T>,
    inputs: &[Generators; N],
    ring: &Ring,
    context: &mut Context,
) -> Result<T> {
    refuse_deterministic(context)?;
    let all = inputs.iter().flat_map(|given| &given.polynomials);
    let (mut trials, mut candidate) = (Trials::new(ring.finite_field(), all, &[]), None);
    while let Some(field) = trials.next_field(context) {
        let point = random_point(ring, &field, context);
        match Model::new(ring, &field, &point).count(job, inputs, context)? {
            None => {}
            vote if vote == candidate => trials.pass(&field),
            vote => {
                candidate = vote;
                trials.restart();
            }
        }
    }
    Ok(candidate.expect("a trial was passed"))
}

/// In characteristic 0, the count on which several random images in a row agree.
fn by_vote<const N: usize, T: Count>(
    job: Job<N, T>,
    inputs: &[Generators; N],
    ring: &Ring,
    context: &mut Context,
) -> Result<T> {
    refuse_deterministic(context)?;
    let all = inputs.iter().flat_map(|given| &given.polynomials).chain(ring.minimal_polynomial());
    let degree = ring.minimal_polynomial().map_or(1, |minimal| minimal.degree() as usize);
    let (size, mut votes) = (all.map(bits).sum::<usize>() * degree * degree, Vec::new());
    while votes.len() <= primes::Size::Short.confirmations(size) {
        context.poll()?;
        let Some(vote) = at_random(job, inputs, ring, context)? else { continue };
        votes.retain(|earlier| *earlier == vote);
        votes.push(vote);
        context.statistics.primes += 1;
        context.progress.primes += 1;
    }
    Ok(votes.swap_remove(0))
}

fn at_random<const N: usize, T: Count>(
    job: Job<N, T>,
    inputs: &[Generators; N],
    ring: &Ring,
    context: &mut Context,
) -> Result<Option<T>> {
    let field = &random_prime(&mut context.rng);
    let point = match ring.extension().filter(|extension| extension.minimal.is_some()) {
        Some(extension) => roots(extension, field, &mut context.rng).pop().map(|root| vec![root]),
        None => Some(random_point(ring, field, context)),
    };
    point.map_or(Ok(None), |point| Model::new(ring, field, &point).count(job, inputs, context))
}
