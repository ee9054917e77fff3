//! For a homogeneous I and a linear form l, I : l^∞ is the saturation by the ideal of all variables
//! exactly when it has the Hilbert polynomial of I.
//!
//! This wins where it applies: the last variable costs nothing to try, and the check little. It
//! declines after one random form, which in a small field may well fail.

use crate::ideal::vocabulary::{Ideal, Result};

pub fn saturate(ideal: &Ideal, variables: &Ideal) -> Result<Option<Ideal>> {
    let (ring, count) = (ideal.ring(), ideal.ring().variables());
    let is_right = |candidate: &Ideal| {
        Result::Ok(candidate.series()?.has_same_polynomial(ideal.series()?, count))
    };
    let divided = ideal.basis()?.iter().map(|poly| ring.without_variables(poly, &[count - 1]));
    let by_last = ring.ideal_of_basis(divided.collect::<Result<_>>()?)?;
    if is_right(&by_last)? {
        return Ok(Some(by_last));
    }
    let Some(form) = variables.some_element()? else { return Ok(None) };
    let by_form = ideal.saturate_by(&form)?;
    Ok(is_right(&by_form)?.then_some(by_form))
}
