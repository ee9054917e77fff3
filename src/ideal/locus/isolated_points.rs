//! Take the elements of R/I that a polynomial in one variable x annihilates. They vanish on every
//! component along which x varies, and at no isolated point do they all vanish. So saturating by
//! them removes those components and keeps the points.
//!
//! This wins for square systems, where it is linear algebra on one basis. It declines if those
//! matrices would be too large.

use crate::ideal::saturation::to_points;
use crate::ideal::vocabulary::{Ideal, Result};

pub fn locus(system: &Ideal) -> Result<Option<Ideal>> {
    let mut rest = system.clone();
    for variable in (0..system.ring().variables()).rev() {
        if rest.is_finite()? {
            break;
        }
        let Some(torsion) = rest.torsion(variable)? else { return Ok(None) };
        rest =
            rest.ring().route("saturation/to_points", || to_points::saturate(&rest, &torsion))?;
    }
    Ok(rest.is_finite()?.then_some(rest))
}
