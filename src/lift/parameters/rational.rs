//! Parameters over Q: the answer is interpolated modulo each prime, and lifted.

use std::sync::Arc;

use parking_lot::Mutex;

use super::rounds::Rounds;
use super::survey::Class;
use super::{encoding, learn, random_point};
use crate::algebra::{Field, Polynomial, Ring};
use crate::lift::problem::{Problem, Source};
use crate::lift::sampler::Sampler;
use crate::lift::search::search;
use crate::lift::tally::Image;
use crate::run::{Context, Result, Tracing};

pub(super) fn solve(problem: Problem, context: &mut Context) -> Result<Vec<Polynomial>> {
    let tally = search(&OverQ { problem, lesson: Mutex::default() }, context)?;
    Ok(encoding::finish(tally, problem.ring, context)?.expect("the lift is confirmed"))
}

struct OverQ<'a> {
    problem: Problem<'a>,
    /// What the first prime has taught, which stands for the search's trace.
    lesson: Mutex<Option<Arc<Lesson<'a>>>>,
}

struct Lesson<'a> {
    sampler: Sampler<'a>,
    classes: Vec<Class>,
}

impl OverQ<'_> {
    fn answer(
        &self,
        field: &Field,
        ring: &Ring,
        context: &mut Context,
    ) -> Result<Option<Vec<Polynomial>>> {
        let lesson = self.lesson.lock().clone();
        if let Some(Lesson { sampler, classes }) =
            lesson.as_deref().filter(|_| context.tracing.is_replaying())
        {
            return Ok(Rounds { sampler, field, ring }
                .interpolate(Some(classes), context)?
                .map(|it| it.0));
        }
        let Some(sampler) = learn(self.problem, field, context)? else { return Ok(None) };
        let found = Rounds { sampler: &sampler, field, ring }.interpolate(None, context)?;
        let Some((answer, classes)) = found else { return Ok(None) };
        if matches!(context.tracing, Tracing::Learning(_)) {
            *self.lesson.lock() = Some(Arc::new(Lesson { sampler, classes }));
        }
        Ok(Some(answer))
    }
}

impl Source for OverQ<'_> {
    fn image(&self, field: &Field, context: &mut Context) -> Result<Option<Image>> {
        let ring = &self.problem.ring.modulo_prime(field.size())?;
        let answer = self.answer(field, ring, context)?;
        Ok(answer.map(|answer| Image {
            field: field.clone(),
            polynomials: encoding::encode(&answer, ring),
        }))
    }

    fn bits(&self) -> usize {
        self.problem.bits()
    }

    /// The point may be unlucky as well as the prime.
    fn handicap(&self) -> usize {
        16
    }

    fn has_spot_checks(&self) -> bool {
        self.lesson.lock().is_some()
    }

    fn spot_check(&self, lift: &Image, context: &mut Context) -> Result<Option<bool>> {
        let (field, lesson) = (&lift.field, self.lesson.lock().clone());
        let answer =
            encoding::decode(&lift.polynomials, &self.problem.ring.modulo_prime(field.size())?);
        let Some((answer, lesson)) = answer.zip(lesson) else { return Ok(Some(false)) };
        let point = random_point(self.problem.ring, field, context);
        lesson.sampler.confirms(&answer, (field, &point), context)
    }
}
