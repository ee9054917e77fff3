//! Threads that live for one loop.
//!
//! There is no pool: no thread outlives a call, so the host may fork or unload the library.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::thread;

use super::context::CALLBACK_INTERVAL;
use super::{Context, Error, ErrorKind, Result};

impl Context {
    /// Runs `task` on `0..count` with up to `threads` threads, this one among them, and returns
    /// the results in order. A task gets its thread's context, which starts no further thread.
    pub fn map<T: Send>(
        &mut self,
        count: usize,
        threads: usize,
        task: impl Fn(usize, &mut Context) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let threads = threads.min(count);
        if threads <= 1 {
            return (0..count).map(|index| task(index, self)).collect();
        }
        let next = AtomicUsize::new(0);
        let work = |context: &mut Context| {
            std::iter::repeat_with(|| next.fetch_add(1, Relaxed))
                .take_while(|&index| index < count)
                .map(|index| Ok((index, task(index, context)?)))
                .collect::<Result<Vec<_>>>()
                .inspect_err(|_| next.store(count, Relaxed))
        };
        let shares = thread::scope(|scope| {
            let (running, all_done) = channel::<()>();
            // A thread that the system refuses leaves its share to the others.
            let workers: Vec<_> = (1..threads)
                .filter_map(|_| {
                    let (mut context, running, work) = (self.worker(), running.clone(), &work);
                    let body = move || {
                        let _running = running;
                        (work(&mut context), context.statistics)
                    };
                    thread::Builder::new().name("nondeg".into()).spawn_scoped(scope, body).ok()
                })
                .collect();
            drop(running);
            let mut shares = vec![self.single_threaded(work)];
            while all_done.recv_timeout(CALLBACK_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                // The workers see a cancellation through their own contexts.
                let _ = self.poll();
            }
            for worker in workers {
                shares.push(match worker.join() {
                    Ok((share, statistics)) => {
                        self.statistics.add_counts(&statistics);
                        share
                    }
                    Err(_) => Err(Error::new(ErrorKind::Internal, "a worker thread panicked")),
                });
            }
            shares
        });
        let mut results = Vec::with_capacity(count);
        for share in shares {
            results.extend(share?);
        }
        results.sort_unstable_by_key(|&(index, _)| index);
        Ok(results.into_iter().map(|(_, result)| result).collect())
    }
}
