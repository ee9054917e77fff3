//! The coefficients of one answer at many points and primes.
//!
//! The first place teaches a trace and the answer's monomials, and a small job is then recorded. A
//! place is unlucky, and is dropped, if the tape divides by zero or a replay gives other monomials.

use std::sync::Arc;

use super::model::Model;
use super::problem::Problem;
use super::support::{residues_of, spread};
use crate::algebra::{Field, Polynomial, Recorder, Step};
use crate::linalg::Tape;
use crate::run::{Context, Result, Trace, Tracing};

/// A longer job would take too much memory to record, and gain little: its time is in large matrices.
const MOST_STEPS: u64 = 1 << 23;
/// Outside the matrices, each operation of the field is counted as this much work at least.
const WORK_PER_STEP: u64 = 10;

/// A field, and the values of the generators in it.
type Place<'a> = (&'a Field, &'a [u64]);

pub(super) struct Sampler<'a> {
    problem: Problem<'a>,
    /// The answer at the first place. Only its monomials count.
    pub skeleton: Vec<Polynomial>,
    trace: Arc<Trace>,
    tape: Option<Tape>,
    /// That of a replay.
    work: u64,
}

impl<'a> Sampler<'a> {
    /// `None` if the input has no faithful image at `place`. The field must be large: a value that
    /// vanishes there is taken to vanish everywhere.
    pub fn learn(
        problem: Problem<'a>,
        place: Place,
        context: &mut Context,
    ) -> Result<Option<Self>> {
        let (answer, tracing) =
            solve(problem, place, Tracing::Learning(Trace::for_points()), context)?;
        let (Some(skeleton), Tracing::Learning(trace)) = (answer, tracing) else { return Ok(None) };
        let mut sampler = Self { problem, skeleton, trace: Arc::new(trace), tape: None, work: 0 };
        sampler.record(place, context)?;
        Ok(Some(sampler))
    }

    /// Records the job at `place`, unless a replay shows it too long for that.
    fn record(&mut self, place: Place, context: &mut Context) -> Result<()> {
        let (started, operations) = (context.work(), context.statistics.field_operations);
        self.replay(place, context)?;
        self.work = context.work() - started;
        let steps = context.statistics.field_operations - operations + self.work / WORK_PER_STEP;
        let room =
            (steps <= MOST_STEPS).then(|| context.charge(steps as usize * Recorder::STEP_BYTES));
        // Replays need no such memory, so a lack of it is no failure.
        let Some(Ok(_charge)) = room.filter(|_| !place.1.contains(&0)) else { return Ok(()) };

        let recorder = Arc::new(Recorder::new(place.0.clone()));
        let generator = |(index, &value)| recorder.given(Step::Generator(index), value);
        let point = Vec::from_iter((0..).zip(place.1).map(generator));
        let place = (&Field::Recorded(recorder.clone()), &point[..]);
        if let Some(outputs) = context.single_threaded(|context| self.replay(place, context))? {
            self.tape = Some(Tape::compile(recorder.finish(), &outputs, context)?);
        }
        Ok(())
    }

    /// The number of coefficients.
    pub fn coefficients(&self) -> usize {
        self.skeleton.iter().map(Polynomial::term_count).sum()
    }

    /// So many points cost no more than one.
    pub fn batch(&self) -> usize {
        if self.tape.is_some() { Tape::BATCH } else { 1 }
    }

    /// The work at one point in this field.
    pub fn work(&self, field: &Field) -> usize {
        self.tape.as_ref().map_or(self.work as usize, |tape| tape.work(field))
    }

    /// The coefficients at each point that is not unlucky.
    pub fn at(
        &self,
        field: &Field,
        points: &[Vec<u64>],
        context: &mut Context,
    ) -> Result<Vec<Option<Vec<u64>>>> {
        if points.is_empty() {
            return Ok(Vec::new());
        }
        let threads =
            context.threads_for(self.work(field).saturating_mul(points.len()), THREAD_WORTH);
        let shares =
            points.chunks(points.len().div_ceil(threads * 2).next_multiple_of(self.batch()));
        let rows = context.map_seeded(shares, threads, |share, context| match &self.tape {
            Some(tape) => tape.run(field, share, context),
            None => share.iter().map(|point| self.replay((field, point), context)).collect(),
        })?;
        Ok(rows.into_iter().flatten().collect())
    }

    /// Whether `answer` is the one at `place`, by a run with every row and check.
    pub fn confirms(
        &self,
        answer: &[Polynomial],
        place: Place,
        context: &mut Context,
    ) -> Result<Option<bool>> {
        let model = Model::new(self.problem.ring, place.0, place.1);
        let confirm = |context: &mut _| model.confirms(self.problem.request, answer, context);
        context.traced(Tracing::Confirming(self.trace.clone()), confirm).0
    }

    /// Whether the true answer at `place` is the one sampled there. The samples of a trace from an
    /// unlucky place need not be the values of anything.
    pub fn passes_audit(&self, place: Place, context: &mut Context) -> Result<bool> {
        let Some(sample) = self.at(place.0, &[place.1.to_vec()], context)?.remove(0) else {
            return Ok(true);
        };
        let truth = solve(self.problem, place, Tracing::Confirming(self.trace.clone()), context)?.0;
        Ok(truth.and_then(|answer| self.values(&answer)) == Some(sample))
    }

    fn replay(&self, place: Place, context: &mut Context) -> Result<Option<Vec<u64>>> {
        let answer = solve(self.problem, place, Tracing::Replaying(self.trace.clone()), context)?.0;
        Ok(answer.and_then(|answer| self.values(&answer)))
    }

    /// The coefficients of `answer`, if it has the skeleton's leads and no monomial beyond its own.
    fn values(&self, answer: &[Polynomial]) -> Option<Vec<u64>> {
        let mut values = Vec::with_capacity(self.coefficients());
        for (polynomial, support) in answer.iter().zip(&self.skeleton) {
            let row = spread(polynomial, residues_of(polynomial), support)?;
            row.iter()
                .next()
                .is_none_or(|lead| lead != 0)
                .then(|| row.all().append_to(&mut values))?;
        }
        (answer.len() == self.skeleton.len()).then_some(values)
    }
}

/// Points that take less work together are not worth a thread.
pub(super) const THREAD_WORTH: usize = 1_000_000;

/// The answer at `place` under `tracing`, and what has become of that.
fn solve(
    problem: Problem,
    (field, point): Place,
    tracing: Tracing,
    context: &mut Context,
) -> Result<(Option<Vec<Polynomial>>, Tracing)> {
    let model = Model::new(problem.ring, field, point);
    let (answer, tracing) =
        context.traced(tracing, |context| model.solve(problem.request, context));
    Ok((answer?, tracing))
}
