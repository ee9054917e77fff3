//! (g) : f^∞ is g without the factors that it shares with f.
//!
//! Mostly f divides g a few times and is coprime to the rest, which one line in space can prove.
//! Then no basis is needed. Otherwise this declines.

use crate::ideal::vocabulary::{Ideal, Poly, PolyRing, Result};

pub fn saturate(ring: &PolyRing, g: &Poly, f: &Poly) -> Result<Option<Ideal>> {
    let mut g = g.clone();
    while !ring.are_seen_coprime(&g, f)? {
        let Some(quotient) = ring.exact_quotient(&g, f)? else { return Ok(None) };
        g = quotient;
    }
    Ok(Some(ring.ideal_of_reduced_basis(vec![g])))
}
