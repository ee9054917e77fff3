//! Statistics in a struct that can grow.

use std::time::Duration;

use super::arguments::required;
use super::status::Outcome;
use crate::{Phase, Statistics};

/// What computing cost. Later versions may append fields, so the functions that fill it take its
/// size: they write that many bytes, with 0 in fields that they do not know.
#[repr(C)]
pub struct StatisticsRecord {
    /// Multiply-adds in the field.
    pub field_operations: u64,
    /// Matrices reduced.
    pub matrices: u64,
    /// Rows that reduced to zero.
    pub zero_reductions: u64,
    /// Over Q, the primes used.
    pub primes: u64,
    /// The most working memory held at once, in bytes.
    pub peak_memory: u64,
    /// The whole time, in nanoseconds.
    pub elapsed_ns: u64,
    /// The part of it in `NONDEG_PHASE_BOOKKEEPING`.
    pub bookkeeping_ns: u64,
    /// The part of it in `NONDEG_PHASE_SYMBOLIC_PREPROCESSING`.
    pub symbolic_preprocessing_ns: u64,
    /// The part of it in `NONDEG_PHASE_LINEAR_ALGEBRA`.
    pub linear_algebra_ns: u64,
    /// The part of it in `NONDEG_PHASE_LIFTING`.
    pub lifting_ns: u64,
}

/// # Safety
/// Unless it is null, `out` points to `size` writable bytes.
pub unsafe fn write_statistics(
    from: &Statistics,
    out: *mut StatisticsRecord,
    size: usize,
) -> Outcome {
    let nanoseconds = |time: Duration| time.as_nanos() as u64;
    let record = StatisticsRecord {
        field_operations: from.field_operations,
        matrices: from.matrices,
        zero_reductions: from.zero_reductions,
        primes: from.primes,
        peak_memory: from.peak_memory as u64,
        elapsed_ns: nanoseconds(from.elapsed),
        bookkeeping_ns: nanoseconds(from.time_in(Phase::Bookkeeping)),
        symbolic_preprocessing_ns: nanoseconds(from.time_in(Phase::SymbolicPreprocessing)),
        linear_algebra_ns: nanoseconds(from.time_in(Phase::LinearAlgebra)),
        lifting_ns: nanoseconds(from.time_in(Phase::Lifting)),
    };
    let out = required(std::ptr::NonNull::new(out), "out")?.cast::<u8>().as_ptr();
    // SAFETY: at most `size` bytes are written, and at most the record's are read.
    unsafe {
        out.write_bytes(0, size);
        out.copy_from_nonoverlapping((&raw const record).cast(), size.min(size_of_val(&record)));
    }
    Ok(())
}
