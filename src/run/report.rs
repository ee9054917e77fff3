//! What a computation tells about itself, while it runs and afterwards.

use std::time::Duration;

/// The kind of work under way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Phase {
    /// Pairs, criteria, Hilbert series and conversions.
    #[default]
    Bookkeeping,
    /// Finding the rows and columns of a matrix.
    SymbolicPreprocessing,
    /// Reducing a matrix.
    LinearAlgebra,
    /// Going from images modulo primes to the rationals.
    Lifting,
}

impl Phase {
    /// Every phase.
    pub const ALL: &[Phase] =
        &[Self::Bookkeeping, Self::SymbolicPreprocessing, Self::LinearAlgebra, Self::Lifting];

    /// The name of the phase, in snake case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bookkeeping => "bookkeeping",
            Self::SymbolicPreprocessing => "symbolic_preprocessing",
            Self::LinearAlgebra => "linear_algebra",
            Self::Lifting => "lifting",
        }
    }
}

/// Where a computation stands. A field that does not apply is 0.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Progress {
    /// The kind of work under way.
    pub phase: Phase,
    /// The equation being added, from 1.
    pub equation: usize,
    /// The number of equations.
    pub equations: usize,
    /// The degree being worked on.
    pub degree: u64,
    /// The rows of the latest matrix.
    pub rows: usize,
    /// The columns of the latest matrix.
    pub columns: usize,
    /// Over the rationals, the primes done so far.
    pub primes: usize,
}

/// What a computation cost.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Statistics {
    /// Multiply-adds in the field.
    pub field_operations: u64,
    /// Matrices reduced.
    pub matrices: u64,
    /// Rows that reduced to zero.
    pub zero_reductions: u64,
    /// Over the rationals, the primes used.
    pub primes: u64,
    /// The most working memory held at once, in bytes.
    pub peak_memory: usize,
    /// The time of the whole call.
    pub elapsed: Duration,
    pub(super) phases: [Duration; Phase::ALL.len()],
}

impl Statistics {
    /// The time that the calling thread spent in `phase`.
    pub fn time_in(&self, phase: Phase) -> Duration {
        self.phases[phase as usize]
    }

    pub(super) fn add_counts(&mut self, other: &Self) {
        self.field_operations += other.field_operations;
        self.matrices += other.matrices;
        self.zero_reductions += other.zero_reductions;
        self.primes += other.primes;
    }

    /// Adds the cost of a later call.
    pub(crate) fn add(&mut self, later: &Self) {
        self.add_counts(later);
        self.peak_memory = self.peak_memory.max(later.peak_memory);
        self.elapsed += later.elapsed;
        for (total, time) in self.phases.iter_mut().zip(later.phases) {
            *total += time;
        }
    }
}
