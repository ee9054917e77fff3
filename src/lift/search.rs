//! Draws primes until the images lift and fresh primes confirm the lift.

use std::collections::HashSet;
use std::sync::Arc;

use rand::{SeedableRng, rngs::SmallRng};

use super::primes::Size;
use super::problem::Source;
use super::tally::{Image, Tally};
use crate::algebra::Field;
use crate::run::{Context, Error, ErrorKind, Phase, Result, Trace, Tracing};

/// After this many traces have misled, the search goes on without one.
const TRACES: usize = 2;
/// A trace is first put to the test after this many primes without a lift.
const FIRST_AUDIT: usize = 128;
/// A whole image takes far more memory than its row in the tally, so few are held at once.
const IMAGES_PER_THREAD: usize = 4;
/// Images that take less work are not worth a thread.
const THREAD_WORTH: u64 = 500_000;

/// A tally whose majority is lifted and confirmed.
pub(super) fn search(source: &impl Source, context: &mut Context) -> Result<Tally> {
    let (mut misleading_traces, mut primes) = (0, SmallRng::from_seed(source.seed(context)));
    loop {
        let (drawn, tally) = Default::default();
        let size = if source.takes_long_primes() { Size::Long } else { Size::Short };
        let mut search =
            Search { source, primes: &mut primes, drawn, tally, trace: None, size, threads: 1 };
        search.start(misleading_traces < TRACES, context)?;
        if search.run(context)? {
            return Ok(search.tally);
        }
        misleading_traces += 1;
    }
}

struct Search<'a, S> {
    source: &'a S,
    primes: &'a mut SmallRng,
    drawn: HashSet<u64>,
    tally: Tally,
    trace: Option<Arc<Trace>>,
    /// Of the primes of the images.
    size: Size,
    threads: usize,
}

impl<S: Source> Search<'_, S> {
    /// Computes the first image, on all threads.
    fn start(&mut self, learn: bool, context: &mut Context) -> Result<()> {
        loop {
            let (field, started) = (self.draw(self.size, context)?, context.work());
            let operations = context.statistics.field_operations;
            let tracing = if learn { Tracing::Learning(Trace::default()) } else { Tracing::Off };
            let (image, tracing) = self.image(&field, tracing, context)?;
            let Some(image) = image else { continue };
            if let Tracing::Learning(trace) = tracing {
                self.trace = Some(Arc::new(trace));
            }
            if context.work() - started > THREAD_WORTH {
                self.threads = context.threads();
            }
            // Where most of the work is in blocks of rows, a long prime costs more than two short.
            if context.statistics.field_operations - operations > 2 * (context.work() - started) {
                self.size = Size::Short;
            }
            return self.record(&[image], context).map(drop);
        }
    }

    /// Goes on until the lift is confirmed, or else until the trace proves to be wrong.
    fn run(&mut self, context: &mut Context) -> Result<bool> {
        let mut next_audit = FIRST_AUDIT;
        loop {
            if self.tally.lift(0, context)? {
                let bits = self.source.bits() + self.tally.modulus_bits();
                let bits = bits.saturating_mul(self.source.handicap());
                if self.source.has_spot_checks() && self.passes_spot_checks(bits, context)? {
                    return Ok(true);
                }
                let count = self.size.confirmations(bits);
                let images = self.fresh_images(count, Tracing::Confirming, context)?;
                if self.record(&images, context)? {
                    return Ok(true);
                }
                if !self.replays_match(&images, context)? {
                    return Ok(false);
                }
            } else if self.drawn.len() >= next_audit {
                // The replays of a wrong trace need not be the images of anything.
                next_audit *= 4;
                let images = self.fresh_images(1, Tracing::Confirming, context)?;
                self.record(&images, context)?;
                if !self.replays_match(&images, context)? {
                    return Ok(false);
                }
            } else {
                let count = self.batch_size(context);
                let at_once = IMAGES_PER_THREAD * self.threads;
                for done in (0..count).step_by(at_once) {
                    let images =
                        self.fresh_images(at_once.min(count - done), Tracing::Replaying, context)?;
                    self.record(&images, context)?;
                }
            }
        }
    }

    fn passes_spot_checks(&mut self, bits: usize, context: &mut Context) -> Result<bool> {
        let mut count = Size::Long.confirmations(bits);
        while count > 0 {
            let field = self.draw(Size::Long, context)?;
            let lift = self.tally.foretell(&field, context)?;
            context.enter(Phase::Bookkeeping);
            let tracing = self.trace.clone().map_or(Tracing::Off, Tracing::Confirming);
            let (verdict, _) =
                context.traced(tracing, |context| self.source.spot_check(&lift, context));
            match verdict? {
                Some(true) => count -= 1,
                Some(false) => return Ok(false),
                None => continue,
            }
            context.statistics.primes += 1;
        }
        Ok(true)
    }

    /// How many primes to add before the next attempt to lift, which takes time quadratic in
    /// their number. A batch should cost no less, and overshoot little.
    fn batch_size(&self, context: &Context) -> usize {
        let primes = self.drawn.len() as u64;
        let image_cost = 50_000 + context.work() / primes;
        let balanced = (32 * primes * primes / image_cost).clamp(primes / 16, primes / 2);
        (balanced as usize + 1).next_multiple_of(self.threads)
    }

    /// Whether the trace leads to these images too.
    fn replays_match(&self, images: &[Image], context: &mut Context) -> Result<bool> {
        let Some(trace) = &self.trace else { return Ok(true) };
        for image in images {
            let (replay, _) =
                self.image(&image.field, Tracing::Replaying(trace.clone()), context)?;
            if replay.as_ref() != Some(image) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn fresh_images(
        &mut self,
        count: usize,
        usage: fn(Arc<Trace>) -> Tracing,
        context: &mut Context,
    ) -> Result<Vec<Image>> {
        let mut images = Vec::new();
        while images.len() < count {
            let fields = (images.len()..count).map(|_| self.draw(self.size, context));
            let fields = fields.collect::<Result<Vec<_>>>()?;
            context.enter(Phase::Bookkeeping);
            let found = context.map_seeded(fields, self.threads, |field, context| {
                let tracing = self.trace.clone().map_or(Tracing::Off, usage);
                Ok(self.image(&field, tracing, context)?.0)
            })?;
            images.extend(found.into_iter().flatten());
        }
        Ok(images)
    }

    fn image(
        &self,
        field: &Field,
        tracing: Tracing,
        context: &mut Context,
    ) -> Result<(Option<Image>, Tracing)> {
        let (image, tracing) = context.traced(tracing, |context| self.source.image(field, context));
        Ok((image?, tracing))
    }

    /// Adds images to the tally, and says whether its lift foretold them all.
    fn record(&mut self, images: &[Image], context: &mut Context) -> Result<bool> {
        context.enter(Phase::Lifting);
        context.statistics.primes += images.len() as u64;
        context.progress.primes += images.len();
        context.report()?;
        images.iter().try_fold(true, |all, image| Ok(self.tally.add(image, context)? && all))
    }

    /// A random prime that was not drawn before.
    fn draw(&mut self, size: Size, context: &mut Context) -> Result<Field> {
        if self.drawn.len() as f64 >= Size::Short.stock().exp2() {
            return Err(Error::new(ErrorKind::Limit, "the lift has used up the primes of 31 bits"));
        }
        loop {
            if let Some(field) = self.source.draw(size, self.primes)
                && self.drawn.insert(field.size())
            {
                return Ok(field);
            }
            context.poll()?;
        }
    }
}

#[cfg(test)]
mod tests;
