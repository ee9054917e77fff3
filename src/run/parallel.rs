//! Threads that live for one loop.
//!
//! There is no pool: no thread outlives a call, so the host may fork or unload the library.

use std::sync::Mutex;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::thread;

use rand::{Rng, SeedableRng, rngs::SmallRng};

use super::context::CALLBACK_INTERVAL;
use super::{Context, Error, ErrorKind, Result};

impl Context {
    /// Runs `task` on `items` with up to `threads` threads, this one among them, and returns the
    /// results in order. A task gets its thread's context, which starts no further thread.
    pub fn map<I, T: Send>(
        &mut self,
        items: impl IntoIterator<Item = I, IntoIter: ExactSizeIterator + Send>,
        threads: usize,
        task: impl Fn(I, &mut Context) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        // This thread's share is a matter of chance, and must not show in what follows.
        let (limits, rng) = (std::mem::take(&mut self.limits), self.rng.clone());
        let results = self.share_out(items.into_iter(), threads, task);
        (self.limits, self.rng) = (limits, rng);
        results
    }

    /// As `map`, for tasks that draw random numbers.
    pub fn map_seeded<I: Send, T: Send>(
        &mut self,
        items: impl IntoIterator<Item = I>,
        threads: usize,
        task: impl Fn(I, &mut Context) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let items = Vec::from_iter(items.into_iter().map(|item| (item, self.rng.random())));
        self.map(items, threads, |(item, seed), context| {
            context.rng = SmallRng::from_seed(seed);
            task(item, context)
        })
    }

    fn share_out<I, T: Send>(
        &mut self,
        items: impl ExactSizeIterator<Item = I> + Send,
        threads: usize,
        task: impl Fn(I, &mut Context) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let (count, threads) = (items.len(), threads.min(items.len()));
        if threads <= 1 {
            return items.map(|item| task(item, self)).collect();
        }
        let mut results = Vec::from_iter((0..count).map(|_| None));
        let rest = Mutex::new(Some(items.zip(&mut results)));
        self.on_threads(threads, &|context| {
            std::iter::from_fn(|| rest.lock().ok()?.as_mut()?.next())
                .try_for_each(|(item, place)| task(item, context).map(|it| *place = Some(it)))
                .inspect_err(|_| drop(rest.lock().map(|mut rest| rest.take())))
        })?;
        drop(rest);
        Ok(results.into_iter().flatten().collect())
    }

    /// Runs `work` on each thread. It is not generic, so that threads are compiled once.
    fn on_threads(
        &mut self,
        threads: usize,
        work: &(dyn Fn(&mut Self) -> Result<()> + Sync),
    ) -> Result<()> {
        thread::scope(|scope| {
            let (running, all_done) = channel::<()>();
            // A thread that the system refuses leaves its share to the others.
            let workers: Vec<_> = (1..threads)
                .filter_map(|_| {
                    let (mut context, running) = (self.worker(), running.clone());
                    let body = move || {
                        let _running = running;
                        (work(&mut context), context.statistics)
                    };
                    thread::Builder::new().name("nondeg".into()).spawn_scoped(scope, body).ok()
                })
                .collect();
            drop(running);
            let mut outcome = self.single_threaded(work);
            while all_done.recv_timeout(CALLBACK_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                // The workers see a cancellation through their own contexts.
                let _ = self.poll();
            }
            for worker in workers {
                outcome = outcome.and(match worker.join() {
                    Ok((share, statistics)) => {
                        self.statistics.add_counts(&statistics);
                        share
                    }
                    Err(_) => Err(Error::new(ErrorKind::Internal, "a worker thread panicked")),
                });
            }
            outcome
        })
    }
}
