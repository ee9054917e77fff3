//! I : f = (I ∩ (f)) / f.
//!
//! This is the textbook's way, and `blackbox`. It wins nowhere, and shares little with the others.

use crate::ideal::vocabulary::{Ideal, Poly, Result};

pub fn colon(ideal: &Ideal, f: &Poly) -> Result<Ideal> {
    let ring = ideal.ring();
    let multiples = ideal.intersect(&ring.principal(f))?.by_basis()?;
    let quotients = multiples.divided_by(f)?.expect("they lie in (f)");
    ring.ideal_of_basis(quotients.generators().to_vec())
}
