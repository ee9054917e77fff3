//! What F4 learns at one prime, so that it can skip the useless rows at the others.

use std::{collections::HashMap, sync::Arc};

/// One matrix that gave new basis elements.
#[derive(Debug, PartialEq)]
pub(crate) struct TracedStep {
    /// The rows that mattered: a basis element and the exponents of its multiplier.
    pub rows: Vec<(usize, Vec<u32>)>,
    /// The exponents of the leading monomials that they gave.
    pub leads: Vec<Vec<u32>>,
}

pub(crate) type TracedRun = Vec<TracedStep>;

/// The F4 runs of one job, by a fingerprint of their input's monomials. `None` stands for a
/// fingerprint that two different runs share.
pub(crate) type Trace = HashMap<u64, Option<TracedRun>>;

/// What a context does with traces.
///
/// A replay that meets other leading monomials than were learned falls back to a full run. But a
/// trace from an unlucky prime may lack rows, so an answer built on replays must be confirmed with
/// tracing off.
#[derive(Debug, Default)]
pub(crate) enum Tracing {
    #[default]
    Off,
    Learning(Trace),
    Replaying(Arc<Trace>),
}
