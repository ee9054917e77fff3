//! What surrounds one call: its options, its errors, its budgets and its threads.

mod context;
mod error;
mod memory;
mod options;
mod parallel;
mod report;
mod trace;
mod work;

pub(crate) use context::Context;
pub use error::{Error, ErrorKind, Result};
pub(crate) use memory::{Charge, large_vector};
pub use options::{Method, Options};
pub use report::{Phase, Progress, Route, Statistics};
pub(crate) use trace::{Trace, TracedRun, TracedStep, Tracing};
pub(crate) use work::{Patience, Rival};
