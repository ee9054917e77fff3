//! What a text may cost. A few bytes, such as `(x+y+z)^99999`, can stand for any amount of work.

use super::limits::{self, MAX_STEPS};
use crate::run::{Charge, Context, Error, ErrorKind, Result};

/// The work between two looks at the clock.
const POLL_INTERVAL: usize = 1 << 14;

/// Steps of multiplying out are paid from a stock that each byte read refills by one. So a long
/// text takes linear time, and any part of it that is too costly is found out at once.
pub(super) struct Budget<'a> {
    pub context: &'a mut Context,
    steps_left: usize,
    paid_up_to: usize,
    unpolled: usize,
}

impl<'a> Budget<'a> {
    pub fn new(context: &'a mut Context) -> Self {
        Self { context, steps_left: MAX_STEPS, paid_up_to: 0, unpolled: 0 }
    }

    /// Notes that the text is read up to `position`.
    #[inline]
    pub fn refill(&mut self, position: usize) -> Result<()> {
        let bytes = position - std::mem::replace(&mut self.paid_up_to, position);
        self.steps_left = MAX_STEPS.min(self.steps_left + bytes);
        self.poll(bytes)
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        self.steps_left = self.steps_left.checked_sub(steps).ok_or_else(|| {
            limits::passed(format!(
                "multiplying this out passes the limit of {MAX_STEPS} steps; expand it first, or \
                 give a part of it a variable and an equation of its own"
            ))
        })?;
        self.poll(steps)
    }

    #[inline]
    fn poll(&mut self, work: usize) -> Result<()> {
        self.unpolled += work;
        if self.unpolled < POLL_INTERVAL {
            return Ok(());
        }
        self.unpolled = 0;
        self.context.poll()
    }
}

/// Makes room for `more` items, so that a lack of memory is an error and not an abort.
#[inline]
pub(super) fn reserve<T>(vector: &mut Vec<T>, more: usize, charge: &mut Charge) -> Result<()> {
    if vector.capacity() - vector.len() < more {
        let more = more.max(vector.len() / 2).max(4);
        charge.grow((vector.len() + more - vector.capacity()) * size_of::<T>())?;
        vector.try_reserve_exact(more).map_err(|_| {
            Error::new(ErrorKind::OutOfMemory, "out of memory: the text is too large to hold")
        })?;
    }
    Ok(())
}
