//! Counted work, and what is decided by it.
//!
//! Work is counted from the sizes of matrices and lists, by the thread that sets them up. It does
//! not depend on the clock or on the threads, so neither does any choice of a route.

use std::sync::Arc;

use super::{Context, Error, ErrorKind, Progress, Result};

/// What may be spent on an attempt.
#[derive(Clone)]
pub(crate) enum Patience {
    /// This much more work.
    Work(u64),
    /// Anything, as long as this holds.
    While(Condition),
}

pub(super) type Condition = Arc<dyn Fn(&Progress) -> bool + Send + Sync>;

/// Another way to the answer, which gets a turn whenever the work has doubled.
pub(crate) struct Rival {
    /// The work at which its first turn comes.
    pub first_turn: u64,
    /// A turn is the work of the call so far, divided by this.
    pub handicap: u64,
    /// Starts afresh at each turn.
    pub run: Turn,
}

type Turn = Box<dyn FnMut(&mut Context) -> Result<()> + Send + Sync>;

/// What bounds the work of one context.
#[derive(Default)]
pub(super) struct Limits {
    /// For each attempt under way, the work at which it ends, if any.
    ends: Vec<Option<u64>>,
    rival: Option<Rival>,
    /// The work of the rival's turns, which the attempts do not pay for.
    excused: u64,
    has_rival_won: bool,
}

/// A route that is under way.
pub(crate) struct Leg {
    index: usize,
    /// The work at its start, unless it runs within itself and is counted there.
    start: Option<u64>,
}

pub(super) fn given_up() -> Error {
    Error::new(ErrorKind::Timeout, "an attempt was given up")
}

impl Context {
    /// Counts `work`, of which a unit is about a nanosecond, and fails if the call or an attempt
    /// must stop.
    pub fn spend(&mut self, work: usize) -> Result<()> {
        self.statistics.work += work as u64;
        let done = self.work();
        if let Some(rival) = self.limits.rival.take_if(|rival| done >= rival.first_turn) {
            self.give_turn(rival)?;
        }
        if self.limits.has_rival_won || self.limits.ends.iter().flatten().any(|&end| done > end) {
            return Err(given_up());
        }
        self.poll()
    }

    /// The work so far, a rival's aside.
    pub fn work(&self) -> u64 {
        self.statistics.work - self.limits.excused
    }

    /// Runs `work`, and gives `None` if it outlasts `patience`.
    pub fn attempt<T>(
        &mut self,
        patience: Patience,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        self.begin_attempt(patience);
        let result = work(self);
        self.end_attempt(result)
    }

    pub fn begin_attempt(&mut self, patience: Patience) {
        match patience {
            Patience::Work(more) => self.limits.ends.push(Some(self.work().saturating_add(more))),
            Patience::While(condition) => {
                self.limits.ends.push(None);
                self.conditions.push(condition);
            }
        }
    }

    pub fn end_attempt<T>(&mut self, result: Result<T>) -> Result<Option<T>> {
        if self.limits.ends.pop() == Some(None) {
            self.conditions.pop();
        }
        match result {
            // This fails again if the cause was the caller's budget or an outer attempt.
            Err(error) if error.kind() == ErrorKind::Timeout => self.spend(0).map(|()| None),
            _ => result.map(Some),
        }
    }

    /// Runs `favourite` with pauses for `rival`, and gives `None` if the rival ends first.
    pub fn race<T>(
        &mut self,
        rival: Rival,
        favourite: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        let outer = std::mem::take(&mut self.limits);
        // Work from before the race earns the rival nothing.
        self.limits.excused = self.statistics.work;
        self.limits.rival = Some(rival);
        let result = favourite(self);
        match std::mem::replace(&mut self.limits, outer).has_rival_won {
            true => Ok(None),
            false => result.map(Some),
        }
    }

    fn give_turn(&mut self, mut rival: Rival) -> Result<()> {
        let (done, before, progress) = (self.work(), self.statistics.work, self.progress);
        let (limits, conditions) =
            (std::mem::take(&mut self.limits), std::mem::take(&mut self.conditions));
        let outcome = self.attempt(Patience::Work(done / rival.handicap), &mut rival.run);
        self.enter(progress.phase);
        (self.limits, self.conditions, self.progress) = (limits, conditions, progress);
        self.limits.excused += self.statistics.work - before;
        self.limits.has_rival_won = outcome?.is_some();
        if !self.limits.has_rival_won {
            self.limits.rival = Some(Rival { first_turn: 2 * done, ..rival });
        }
        Ok(())
    }

    /// Starts to count work towards the route of this name.
    pub fn begin_route(&mut self, name: &'static str) -> Leg {
        let index = self.statistics.route_index(name);
        self.statistics.routes[index].taken += 1;
        let start = (!self.legs.contains(&index)).then(|| self.work());
        self.legs.push(index);
        Leg { index, start }
    }

    pub fn end_route(&mut self, leg: Leg, is_finished: bool) {
        self.legs.pop();
        let work = leg.start.map_or(0, |start| self.work() - start);
        let route = &mut self.statistics.routes[leg.index];
        route.work += work;
        route.finished += u64::from(is_finished);
    }
}
