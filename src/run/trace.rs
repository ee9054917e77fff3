//! What a job learns at one prime, so that it does less at the others.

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

/// The steps of one job, each under a fingerprint of its input's monomials. `None` stands for a
/// fingerprint that two different steps share.
#[derive(Debug, Default)]
pub(crate) struct Trace {
    pub runs: HashMap<u64, Option<TracedRun>>,
    /// How the attempts, races and checks came out.
    outcomes: HashMap<u64, Option<bool>>,
    is_for_points: bool,
}

impl Trace {
    /// An empty trace of a job that may be recorded, and must take the same course at all points.
    pub fn for_points() -> Self {
        Self { is_for_points: true, ..Self::default() }
    }
}

/// What a context does with traces.
///
/// A replay that meets other leading monomials than were learned falls back to a full run. But a
/// trace from an unlucky prime may lack rows, so an answer built on replays must be confirmed.
#[derive(Debug, Default)]
pub(crate) enum Tracing {
    #[default]
    Off,
    Learning(Trace),
    /// Takes the learned routes, and trusts the learned rows and checks.
    Replaying(Arc<Trace>),
    /// Takes the learned routes, and trusts nothing.
    Confirming(Arc<Trace>),
}

impl Tracing {
    pub fn is_off(&self) -> bool {
        matches!(self, Self::Off)
    }

    pub fn is_replaying(&self) -> bool {
        matches!(self, Self::Replaying(_))
    }

    pub fn is_for_points(&self) -> bool {
        match self {
            Self::Off => false,
            Self::Learning(trace) => trace.is_for_points,
            Self::Replaying(trace) | Self::Confirming(trace) => trace.is_for_points,
        }
    }

    pub fn learn_run(&mut self, fingerprint: u64, run: TracedRun) {
        if let Self::Learning(trace) = self {
            learn(&mut trace.runs, fingerprint, run);
        }
    }

    pub fn learn_outcome(&mut self, fingerprint: u64, outcome: bool) {
        if let Self::Learning(trace) = self {
            learn(&mut trace.outcomes, fingerprint, outcome);
        }
    }

    /// How a step came out at the first prime.
    pub fn outcome(&self, fingerprint: u64) -> Option<bool> {
        match self {
            Self::Replaying(trace) | Self::Confirming(trace) => {
                *trace.outcomes.get(&fingerprint)?
            }
            Self::Off | Self::Learning(_) => None,
        }
    }
}

fn learn<T: PartialEq>(known: &mut HashMap<u64, Option<T>>, fingerprint: u64, lesson: T) {
    let is_ambiguous = known.get(&fingerprint).is_some_and(|other| other.as_ref() != Some(&lesson));
    known.insert(fingerprint, (!is_ambiguous).then_some(lesson));
}
