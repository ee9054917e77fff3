//! With a new last variable y = f, saturating by f is dividing a basis by y (Bayer).
//!
//! F4 divides as it goes, so all powers of f take one run, and no basis of I is needed. A second
//! run, which knows its Hilbert series, removes y. This wins where I is dense, or f has a high
//! power to remove.

use super::cone::Cone;
use crate::ideal::vocabulary::{Ideal, Poly, Result};

pub fn saturate(ideal: &Ideal, f: &Poly) -> Result<Ideal> {
    let (cone, f) = Cone::over(ideal, &ideal.ring().principal(f))?;
    let (cone, y) = cone.with_variable_for(&f.generators()[0])?;
    let saturated = cone.clone().inverting(&[y]).saturated_by(y)?;
    if saturated.ideal.generators().len() == cone.ideal.generators().len() {
        return Ok(ideal.clone());
    }
    saturated.back(Some(y))
}
