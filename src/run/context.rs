//! The one value that a computation carries everywhere.

use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use rand::{SeedableRng, rngs::SmallRng};

use super::memory::{Charge, Meter};
use super::options::Callback;
use super::work::{Condition, Limits, given_up};
use super::{Error, ErrorKind, Method, Options, Phase, Progress, Result, Statistics, Tracing};

/// The longest that the progress callback waits, so that a host can cancel at once.
pub(super) const CALLBACK_INTERVAL: Duration = Duration::from_millis(50);

/// Threads, random state, progress, cancellation and budgets of one call on one thread.
pub(crate) struct Context {
    pub method: Method,
    pub deterministic: bool,
    pub rng: SmallRng,
    pub progress: Progress,
    pub statistics: Statistics,
    pub tracing: Tracing,
    threads: usize,
    /// Only the calling thread's context has it.
    callback: Option<Callback>,
    /// Why all threads of the call must stop.
    stop: Arc<OnceLock<Error>>,
    meter: Arc<Meter>,
    timeout: Option<Duration>,
    pub(super) limits: Limits,
    /// Those of the attempts under way.
    pub(super) conditions: Vec<Condition>,
    /// The routes under way, by their place in the statistics.
    pub(super) legs: Vec<usize>,
    started: Instant,
    phase_started: Instant,
    last_callback: Instant,
}

impl Context {
    pub fn new(options: &Options) -> Self {
        let now = Instant::now();
        let rng = match options.seed {
            Some(seed) => SmallRng::seed_from_u64(seed),
            None => SmallRng::try_from_os_rng().unwrap_or_else(|_| {
                SmallRng::seed_from_u64(
                    std::time::UNIX_EPOCH.elapsed().map_or(0, |t| t.as_nanos() as u64),
                )
            }),
        };
        Self {
            method: options.method,
            deterministic: options.deterministic,
            rng,
            progress: Progress::default(),
            statistics: Statistics::default(),
            tracing: Tracing::Off,
            threads: options.threads,
            callback: options.progress.clone(),
            stop: Arc::default(),
            meter: Meter::new(options.max_memory),
            timeout: options.timeout,
            limits: Limits::default(),
            conditions: Vec::new(),
            legs: Vec::new(),
            started: now,
            phase_started: now,
            last_callback: now,
        }
    }

    /// A context for another thread of the same call. A task that draws random numbers seeds
    /// `rng` itself, so that they do not depend on the thread that it falls to.
    pub fn worker(&self) -> Self {
        Self {
            rng: self.rng.clone(),
            statistics: Statistics::default(),
            tracing: Tracing::Off,
            threads: 1,
            callback: None,
            stop: Arc::clone(&self.stop),
            meter: Arc::clone(&self.meter),
            limits: Limits::default(),
            conditions: self.conditions.clone(),
            legs: Vec::new(),
            ..*self
        }
    }

    /// The number of threads to use. Counting the cores reads files, so small jobs never ask.
    pub fn threads(&mut self) -> usize {
        if self.threads == 0 {
            self.threads = std::thread::available_parallelism().map_or(1, usize::from);
        }
        self.threads
    }

    /// The threads for a job of this size, of which less than `least` is not worth their start.
    pub fn threads_for(&mut self, size: usize, least: usize) -> usize {
        if size < least { 1 } else { self.threads() }
    }

    /// Runs `work` with parallelism turned off.
    pub fn single_threaded<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let threads = std::mem::replace(&mut self.threads, 1);
        let result = work(self);
        self.threads = threads;
        result
    }

    /// Runs `work` under `tracing`, and gives back what has become of that.
    pub fn traced<T>(
        &mut self,
        tracing: Tracing,
        work: impl FnOnce(&mut Self) -> T,
    ) -> (T, Tracing) {
        let outer = std::mem::replace(&mut self.tracing, tracing);
        let result = work(self);
        (result, std::mem::replace(&mut self.tracing, outer))
    }

    /// Counts `bytes` against the memory budget. Call it before allocating them.
    pub fn charge(&self, bytes: usize) -> Result<Charge> {
        self.meter.charge(bytes)
    }

    /// Fails if the call must stop. Long loops call it every few milliseconds at least.
    pub fn poll(&mut self) -> Result<()> {
        if self.callback.is_some() || self.timeout.is_some() {
            let now = Instant::now();
            if let Some(timeout) = self.timeout.filter(|&timeout| now - self.started >= timeout) {
                let message = format!("the time budget of {} s is used up", timeout.as_secs_f64());
                self.stop.get_or_init(|| Error::new(ErrorKind::Timeout, message));
            }
            if now - self.last_callback >= CALLBACK_INTERVAL {
                self.call_back();
            }
        }
        match self.stop.get() {
            Some(error) => Err(error.clone()),
            None if self.conditions.iter().all(|holds| holds(&self.progress)) => Ok(()),
            None => Err(given_up()),
        }
    }

    /// Tells the caller of `self.progress`, and fails if the call must stop.
    pub fn report(&mut self) -> Result<()> {
        self.call_back();
        self.poll()
    }

    fn call_back(&mut self) {
        let Some(callback) = &self.callback else { return };
        if self.stop.get().is_none() && callback(&self.progress).is_break() {
            self.stop.get_or_init(|| Error::new(ErrorKind::Cancelled, "the call was cancelled"));
        }
        self.last_callback = Instant::now();
    }

    /// Counts the time from now on towards `phase`.
    pub fn enter(&mut self, phase: Phase) {
        let now = Instant::now();
        self.statistics.phases[self.progress.phase as usize] += now - self.phase_started;
        (self.progress.phase, self.phase_started) = (phase, now);
    }

    /// What the call has cost so far.
    pub fn so_far(&mut self) -> Statistics {
        self.enter(Phase::Bookkeeping);
        let (elapsed, peak_memory) = (self.started.elapsed(), self.meter.peak());
        let is_deterministic = self.deterministic;
        Statistics { elapsed, peak_memory, is_deterministic, ..self.statistics.clone() }
    }

    /// Ends the call.
    pub fn finish(mut self) -> Statistics {
        self.so_far()
    }
}
