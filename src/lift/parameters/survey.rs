//! One random line for each parameter, which shows the degrees of all coefficients in it, and which
//! of them share a denominator.

use foldhash::HashMap;

use super::lines::{Line, Pencil};
use super::nodes::Nodes;
use super::spare_points;
use crate::algebra::Field;
use crate::lift::sampler::Sampler;
use crate::run::{Context, Error, ErrorKind, Result};

/// The most that the degrees of a numerator and its denominator in one parameter may add up to.
const MAX_DEGREES: usize = 4000;
/// The sampler is first put to the test when a line has this many points.
const FIRST_AUDIT: usize = 128;

/// A degree plus one for each parameter.
pub(super) type Lengths = Vec<usize>;

/// Coefficients with the same denominator.
#[derive(Clone)]
pub(super) struct Class {
    pub coefficients: Vec<usize>,
    /// Those of each numerator, and last of the denominator.
    pub lengths: Vec<Lengths>,
}

/// What a coefficient shows on the lines so far.
#[derive(Clone, Default)]
struct Sighting {
    above: Lengths,
    below: Lengths,
    /// The number of its denominator on each line.
    denominators: Vec<usize>,
}

/// The classes of the `open` coefficients, unless a line is unlucky.
pub(super) fn survey(
    sampler: &Sampler,
    field: &Field,
    open: &[usize],
    point: &[u64],
    context: &mut Context,
) -> Result<Option<Vec<Class>>> {
    let _charge = context.charge(open.len() * (160 + 48 * point.len()))?;
    let mut sightings = vec![Sighting::default(); open.len()];
    for axis in 0..point.len() {
        if !scout(Pencil::new(sampler, field, axis), point, open, &mut sightings, context)? {
            return Ok(None);
        }
    }
    let (mut classes, mut known) = (Vec::new(), HashMap::default());
    for (&coefficient, Sighting { above, below, denominators }) in open.iter().zip(sightings) {
        let class = *known.entry(denominators).or_insert_with(|| {
            classes.push(Class { coefficients: Vec::new(), lengths: vec![below] });
            classes.len() - 1
        });
        let Class { coefficients, lengths } = &mut classes[class];
        lengths.insert(coefficients.len(), above);
        coefficients.push(coefficient);
    }
    Ok(Some(classes))
}

/// The line gets points until the fraction of each coefficient has some to spare.
fn scout(
    mut pencil: Pencil,
    point: &[u64],
    open: &[usize],
    sightings: &mut [Sighting],
    context: &mut Context,
) -> Result<bool> {
    let (field, sampler, spare) = (pencil.field, pencil.sampler, spare_points(pencil.field));
    let (mut line, mut nodes) =
        (Line::through(point.to_vec(), context)?, Nodes::new(field, &[], context)?);
    let (mut known, mut charge, mut next_audit) =
        (HashMap::default(), context.charge(0)?, FIRST_AUDIT);
    for (&coefficient, sighting) in open.iter().zip(sightings) {
        let (above, below) = loop {
            let count = nodes.places.len();
            context.spend(2 * count * count)?;
            let is_short = |above, below| above + below + spare <= count + 1;
            if count > spare
                && let Some(fraction) = nodes.fraction(field, line.values(coefficient), is_short)
            {
                break fraction;
            }
            if count >= next_audit {
                next_audit *= 4;
                let point = Vec::from_iter(point.iter().map(|_| field.random(&mut context.rng)));
                if !sampler.passes_audit((field, &point), context)? {
                    return Ok(false);
                }
            }
            if count > MAX_DEGREES + spare {
                let message = format!(
                    "a coefficient of the answer passes the limit of degree {MAX_DEGREES} in a parameter"
                );
                return Err(Error::new(ErrorKind::Limit, message));
            }
            let count = (count + 2 + count / 4).next_multiple_of(sampler.batch());
            if pencil.provide(count, context) {
                pencil.fill(std::slice::from_mut(&mut line), count, context)?;
            }
            if line.places.len() < count {
                return Ok(false);
            }
            nodes = Nodes::new(field, &line.places, context)?;
        };
        charge.grow(if known.contains_key(&below) { 0 } else { 64 + 8 * below.len() })?;
        sighting.above.push(above.len().max(1));
        sighting.below.push(below.len());
        let next = known.len();
        sighting.denominators.push(*known.entry(below).or_insert(next));
    }
    Ok(true)
}
