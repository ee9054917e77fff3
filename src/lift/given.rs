//! The lift of images that were computed elsewhere: modulo primes, and at points modulo primes.

use std::collections::BTreeMap;

use rand::{SeedableRng, rngs::SmallRng};

use super::algebraic::{assemble, components, from_conjugates};
use super::parameters::scattered::Scattered;
use super::parameters::{encoding, with_ratios};
use super::splitting::roots;
use super::support::{lead, residues_of, spread, union, with_values};
use super::tally::{Image, Tally};
use crate::algebra::{Evaluation, Field, Polynomial, Ring};
use crate::run::{Charge, Context, Error, Result};

/// The bits of the modulus that a lift must leave unused, in place of fresh primes to confirm it.
const EVIDENCE_BITS: usize = 40;

/// The answer at each point.
type Samples = BTreeMap<Vec<u64>, Vec<Polynomial>>;

pub(crate) struct Given {
    ring: Ring,
    tally: Tally,
    /// By prime. They wait for the lift.
    samples: BTreeMap<u64, Samples>,
    charge: Charge,
}

pub(crate) struct Lifted {
    pub answer: Vec<Polynomial>,
    /// Those with too few points are among them.
    pub unlucky_primes: Vec<u64>,
    pub unlucky_points: usize,
}

impl Given {
    pub fn new(ring: &Ring, context: &Context) -> Result<Self> {
        let (tally, samples) = Default::default();
        Ok(Self { ring: ring.clone(), tally, samples, charge: context.charge(0)? })
    }

    /// Takes the whole answer modulo a new prime, in `ring`.
    pub fn add(&mut self, answer: &[Polynomial], ring: &Ring, context: &mut Context) -> Result<()> {
        let (field, plain) = (ring.finite_field().clone(), ring.over(ring.base_field().cloned()));
        let polynomials = match ring.extension().map(|extension| extension.degree()) {
            None => answer.to_vec(),
            Some(None) => encoding::encode(answer, ring),
            Some(Some(degree)) => {
                answer.iter().flat_map(|it| components(it, degree, &plain)).collect()
            }
        };
        self.tally.add(&Image { field, polynomials }, context).map(drop)
    }

    pub fn has_points(&self, prime: u64) -> bool {
        self.samples.contains_key(&prime)
    }

    pub fn add_at(&mut self, answer: Vec<Polynomial>, field: &Field, point: &[u64]) -> Result<()> {
        let (point, variables) =
            (checked_point(&self.ring, field, point)?, self.ring.variables().len());
        if self.samples.get(&field.size()).is_some_and(|known| known.contains_key(&point)) {
            return Err(Error::invalid(format!(
                "the point {point:?} is given twice modulo {}",
                field.size()
            )));
        }
        self.charge.grow(answer.iter().map(|it| (20 + 4 * variables) * it.term_count()).sum())?;
        self.samples.entry(field.size()).or_default().insert(point, answer);
        Ok(())
    }

    /// `None` if more images are needed.
    pub fn lift(mut self, context: &mut Context) -> Result<Option<Lifted>> {
        let (mut unlucky_primes, mut unlucky_points) = (Vec::new(), 0);
        for (prime, mut samples) in std::mem::take(&mut self.samples) {
            let field = Field::of_prime(prime);
            unlucky_points += keep_majority(&mut samples);
            let polynomials = if let Some(degree) = self.ring.extension().and_then(|it| it.degree())
            {
                let factors = Vec::from_iter(samples.keys().map(|root| field.with_roots(root)));
                let answers = Vec::from_iter(samples.into_values());
                from_conjugates(&field, &factors, &answers, context)?
                    .filter(|_| factors.len() == degree)
            } else {
                let ring = self.ring.modulo_prime(prime)?;
                let answer = interpolate(&samples, &ring, context)?;
                if ring == self.ring {
                    return Ok(answer.map(|answer| Lifted {
                        answer,
                        unlucky_primes,
                        unlucky_points,
                    }));
                }
                answer.map(|answer| encoding::encode(&answer, &ring))
            };
            match polynomials {
                Some(polynomials) => drop(self.tally.add(&Image { field, polynomials }, context)?),
                None => unlucky_primes.push(prime),
            }
        }
        let Self { ring, mut tally, .. } = self;
        if tally.modulus_bits() <= EVIDENCE_BITS || !tally.lift(EVIDENCE_BITS, context)? {
            return Ok(None);
        }
        unlucky_primes.extend(tally.unlucky_primes());
        let answer = match ring.extension() {
            None => Some(tally.finish(&ring, context)?),
            Some(field) if field.minimal.is_none() => encoding::finish(tally, &ring, context)?,
            Some(field) => {
                Some(assemble(&tally.finish(&ring.over(None), context)?, &ring, field, context)?)
            }
        };
        Ok(answer.map(|answer| Lifted { answer, unlucky_primes, unlucky_points }))
    }
}

/// Keeps the samples with the most frequent leading monomials, and counts the others.
fn keep_majority(samples: &mut Samples) -> usize {
    let leads =
        |answer: &[Polynomial]| Vec::from_iter(answer.iter().flat_map(lead).flatten().copied());
    let (mut votes, before) = (BTreeMap::new(), samples.len());
    samples.values().for_each(|answer| *votes.entry(leads(answer)).or_insert(0) += 1);
    let majority = votes.into_iter().max_by_key(|vote| vote.1).map(|vote| vote.0);
    samples.retain(|_, answer| Some(leads(answer)) == majority);
    before - samples.len()
}

/// The answer in `ring`, which has parameters over GF(p), unless the points are too few.
fn interpolate(
    samples: &Samples,
    ring: &Ring,
    context: &mut Context,
) -> Result<Option<Vec<Polynomial>>> {
    let (field, points) = (ring.finite_field(), Vec::from_iter(samples.keys().map(Vec::as_slice)));
    let mut scattered =
        Scattered::new(ring.coefficient_ring().expect("there are parameters"), &points, context)?;
    let mut answer = Vec::new();
    for index in 0..samples.values().next().map_or(0, Vec::len) {
        let images = Vec::from_iter(samples.values().map(|sample| sample[index].clone()));
        let (support, mut ratios) = (union(&images)?, Vec::new());
        let _charge = context.charge(8 * images.len() * support.term_count())?;
        let rows =
            Vec::from_iter(images.iter().flat_map(|it| spread(it, residues_of(it), &support)));
        for term in 0..support.term_count() {
            let values = field.collect(rows.iter().map(|row| row.get(term)));
            let Some(ratio) = scattered.ratio(&values, context)? else { return Ok(None) };
            ratios.push(ratio);
        }
        answer.push(with_ratios(ring, &support, ratios.into_iter()));
    }
    Ok(scattered.has_evidence().then_some(answer))
}

/// The images of `polynomials` in the prime field of `image`, with these values of the generators.
pub(crate) fn at_point(
    polynomials: &[Polynomial],
    ring: &Ring,
    image: &Ring,
    point: &[u64],
) -> Result<Vec<Polynomial>> {
    let field = image.finite_field();
    let mut evaluation = Evaluation::new(field, &checked_point(ring, field, point)?);
    let at = |(index, polynomial): (usize, &Polynomial)| {
        let value = |term| {
            evaluation.coefficient(polynomial, term).ok_or_else(|| {
                Error::invalid(format!(
                    "the denominator of term {} of polynomial {} is zero at this point",
                    term + 1,
                    index + 1
                ))
            })
        };
        let values = (0..polynomial.term_count()).map(value).collect::<Result<Vec<_>>>()?;
        Ok(with_values(polynomial, field.collect(values).all(), image))
    };
    polynomials.iter().enumerate().map(at).collect()
}

/// The residues of `point`, if it maps the field of `ring` to `field`.
fn checked_point(ring: &Ring, field: &Field, point: &[u64]) -> Result<Vec<u64>> {
    let (prime, point) = (field.size(), Vec::from_iter(point.iter().map(|&it| field.natural(it))));
    let Some(extension) = ring.extension() else {
        return Err(Error::invalid("the field has no generator that a point could give a value"));
    };
    let generators = extension.ring.variables();
    let fault = if ![0, prime].contains(&ring.characteristic()) {
        format!("the field has characteristic {}, not {prime}", ring.characteristic())
    } else if point.len() != generators.len() {
        format!(
            "a point has one value for each of {}, and this has {}",
            generators.join(", "),
            point.len()
        )
    } else if let Some(minimal) = &extension.minimal {
        let mut roots = roots(extension, field, &mut SmallRng::seed_from_u64(0));
        if roots.contains(&point[0]) {
            return Ok(point);
        }
        roots.sort_unstable();
        format!("the point {point:?} is not among the roots of {minimal} modulo {prime}: {roots:?}")
    } else {
        return Ok(point);
    };
    Err(Error::invalid(fault))
}
