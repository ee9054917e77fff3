//! I : f^∞ = (I + (t·f - 1)) ∩ R.
//!
//! This is the textbook's way, and `blackbox`. It wins where I is sparse and f is a zero divisor.

use crate::ideal::vocabulary::{Ideal, Poly, Result};

pub fn saturate(ideal: &Ideal, f: &Poly) -> Result<Ideal> {
    let ring = ideal.ring();
    let inverse = ring.difference(&ring.product(&ring.slack_variable()?, f)?, &ring.one()?)?;
    ideal.by_basis()?.plus(&inverse).eliminate_slack()
}
