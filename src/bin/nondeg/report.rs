//! What the command says on standard error about a finished job.

use std::fmt::Display;
use std::io::{self, Write};
use std::time::Duration;

use nondeg::{Basis, Number, Phase, Polynomial, Route};
use serde_json::{Map, Value, json};

/// Writes a line to standard error. If that is closed, there is nobody to tell.
pub fn tell(line: impl Display) {
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}

pub struct Report<'a> {
    pub basis: &'a Basis,
    /// The dimension and the degree.
    pub size: Option<(i64, Number)>,
    pub reading: Duration,
    pub printing: Duration,
    pub total: Duration,
}

impl Report<'_> {
    pub fn sentences(&self) -> String {
        let note = self.basis.note().map(|note| format!("note: {note}\n")).unwrap_or_default();
        let size = match &self.size {
            Some((dimension, degree)) => format!("dimension {dimension}, degree {degree}"),
            None => "dimension and degree unknown".into(),
        };
        let count = self.basis.polynomials().len();
        let plural = if count == 1 { "" } else { "s" };
        format!("{note}{size}, {count} polynomial{plural}, {:.3} s", self.total.as_secs_f64())
    }

    pub fn json(&self) -> Value {
        let (ring, cost) = (self.basis.ring(), self.basis.statistics());
        let polynomials = self.basis.polynomials();
        let phases = Phase::ALL.iter().map(|&phase| (phase.name(), cost.time_in(phase)));
        let phases = phases.chain([("reading", self.reading), ("printing", self.printing)]);
        let phases: Map<_, _> =
            phases.map(|(name, time)| (name.into(), time.as_secs_f64().into())).collect();
        // JSON readers round long numbers, so a degree past 2^53 is a string.
        let exact = |number: &Number| match number.to_i64() {
            Some(small) if small <= 1 << 53 => json!(small),
            _ => json!(number.to_string()),
        };
        let route = |&Route { name, taken, finished, work, .. }: &Route| json!({ "name": name, "taken": taken, "finished": finished, "work": work });
        json!({
            "variables": ring.variables(),
            "characteristic": ring.characteristic(),
            "order": ring.order().to_string(),
            "dimension": self.size.as_ref().map(|(dimension, _)| dimension),
            "degree": self.size.as_ref().map(|(_, degree)| exact(degree)),
            "polynomials": polynomials.len(),
            "terms": polynomials.iter().map(Polynomial::term_count).sum::<usize>(),
            "note": self.basis.note(),
            "field_operations": cost.field_operations,
            "work": cost.work,
            "routes": Vec::from_iter(cost.routes.iter().map(route)),
            "matrices": cost.matrices,
            "zero_reductions": cost.zero_reductions,
            "primes": cost.primes,
            "seconds": self.total.as_secs_f64(),
            "seconds_by_phase": phases,
            "peak_working_memory_bytes": cost.peak_memory,
            "peak_memory_bytes": peak_resident_bytes(),
        })
    }
}

/// Linux's `getrusage` would count the peak of the process that started this one as well.
#[cfg(target_os = "linux")]
fn peak_resident_bytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes = status.split_once("VmHWM:")?.1.split_whitespace().next()?;
    Some(kibibytes.parse::<u64>().ok()? * 1024)
}

#[cfg(not(target_os = "linux"))]
fn peak_resident_bytes() -> Option<u64> {
    let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
    // SAFETY: the structure holds integers only, and the call writes within it.
    let mut usage: libc::rusage = unsafe { std::mem::zeroed() };
    let known = unsafe { libc::getrusage(libc::RUSAGE_SELF, &mut usage) } == 0;
    known.then(|| usage.ru_maxrss as u64 * unit)
}
