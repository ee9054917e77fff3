//! The coefficients on lines along which only one parameter varies.

use crate::algebra::Field;
use crate::lift::sampler::Sampler;
use crate::run::{Charge, Context, Result};

/// So many unlucky ones more than lucky ones show that the fault lies elsewhere.
pub(super) const PATIENCE: usize = 8;

/// Parallel lines. They take the same values of their parameter, but for the unlucky ones.
pub(super) struct Pencil<'a> {
    pub sampler: &'a Sampler<'a>,
    pub field: &'a Field,
    pub axis: usize,
    /// Distinct values of the parameter.
    places: Vec<u64>,
}

pub(super) struct Line {
    /// One of its points.
    point: Vec<u64>,
    /// The places of the pencil that were tried.
    tried: usize,
    /// The lucky ones, and all coefficients at each.
    pub places: Vec<u64>,
    pub rows: Vec<Vec<u64>>,
    charge: Charge,
}

impl Line {
    pub fn through(point: Vec<u64>, context: &Context) -> Result<Self> {
        Ok(Self {
            point,
            tried: 0,
            places: Vec::new(),
            rows: Vec::new(),
            charge: context.charge(0)?,
        })
    }

    /// The values of one coefficient.
    pub fn values(&self, coefficient: usize) -> impl Iterator<Item = u64> {
        self.rows.iter().map(move |row| row[coefficient])
    }
}

impl<'a> Pencil<'a> {
    pub fn new(sampler: &'a Sampler<'a>, field: &'a Field, axis: usize) -> Self {
        Self { sampler, field, axis, places: Vec::new() }
    }

    /// Prepares for lines of `count` points, and says whether the field has enough elements.
    pub fn provide(&mut self, count: usize, context: &mut Context) -> bool {
        let most = 2 * count + PATIENCE;
        if 2 * most as u64 > self.field.size() {
            return false;
        }
        let mut seen = foldhash::HashSet::from_iter(self.places.iter().copied());
        let fresh = std::iter::repeat_with(|| self.field.random(&mut context.rng));
        let fresh = fresh.filter(|&place| seen.insert(place));
        self.places.extend(fresh.take(most.saturating_sub(self.places.len())));
        true
    }

    /// Gives each line `count` points, but for those on which too many are unlucky.
    pub fn fill(&self, lines: &mut [Line], count: usize, context: &mut Context) -> Result<()> {
        loop {
            let (mut owners, mut points) = (Vec::new(), Vec::new());
            for (owner, line) in lines.iter_mut().enumerate() {
                let is_hopeless = line.tried > 2 * line.places.len() + PATIENCE;
                let more = if is_hopeless { 0 } else { count - line.places.len() };
                line.charge.grow(8 * more * self.sampler.coefficients())?;
                for &place in self.places.iter().skip(line.tried).take(more) {
                    (line.point[self.axis], line.tried) = (place, line.tried + 1);
                    owners.push((owner, place));
                    points.push(line.point.clone());
                }
            }
            if points.is_empty() {
                return Ok(());
            }
            let rows = self.sampler.at(self.field, &points, context)?;
            for ((owner, place), row) in owners.into_iter().zip(rows) {
                lines[owner].places.extend(row.is_some().then_some(place));
                lines[owner].rows.extend(row);
            }
        }
    }
}
