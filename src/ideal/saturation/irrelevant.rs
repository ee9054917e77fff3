//! For a homogeneous I, an ideal that holds its saturation by the ideal of all variables is that
//! saturation exactly when it has the Hilbert polynomial of I. So is I : l^∞ for most linear forms l.
//!
//! This wins where it applies: the last variable costs nothing to try, and the check little. It
//! declines after one random form, which in a small field may well fail.

use crate::ideal::vocabulary::{Ideal, Result};
use crate::run::Patience;

/// The variables may take so many times the work of the basis.
const VARIABLES_PATIENCE: u64 = 24;
/// They are tried if the generators have at most this part of the monomials of their degrees.
const THIN_ONE_IN: usize = 16;

pub fn saturate(ideal: &Ideal, variables: &Ideal) -> Result<Option<Ideal>> {
    let (ring, started) = (ideal.ring(), ideal.ring().work());
    let last = ring.variables() - 1;
    let divided = ideal.basis()?.iter().map(|poly| ring.without_variables(poly, &[last]));
    let by_last = ring.ideal_of_basis(divided.collect::<Result<_>>()?)?;
    if is_right(&by_last, ideal)? {
        return Ok(Some(by_last));
    }
    if is_thin(ideal) {
        let patience = Patience::Work((1 << 22) + VARIABLES_PATIENCE * (ring.work() - started));
        if let Some(answer) =
            ideal.attempt("variables", patience, || by_variables(ideal, by_last))?
        {
            return Ok(Some(answer));
        }
    }
    let Some(form) = variables.some_element()? else { return Ok(None) };
    let by_form = ideal.saturate_by(&form)?;
    Ok(is_right(&by_form, ideal)?.then_some(by_form))
}

fn is_right(candidate: &Ideal, ideal: &Ideal) -> Result<bool> {
    Ok(candidate.series()?.has_same_polynomial(ideal.series()?, ideal.ring().variables()))
}

/// If so, a random form would make the generators far longer.
fn is_thin(ideal: &Ideal) -> bool {
    let ring = ideal.ring();
    let all = |poly| {
        (1..ring.variables()).map(|k| 1.0 + ring.degree(poly) as f64 / k as f64).product::<f64>()
    };
    let (count, monomials) =
        (ideal.generators().len(), ideal.generators().iter().map(all).sum::<f64>());
    (THIN_ONE_IN * count * ideal.mean_terms()) as f64 <= monomials
}

/// The intersection of the saturations by the variables, from the last until they are enough.
fn by_variables(ideal: &Ideal, mut so_far: Ideal) -> Result<Ideal> {
    for variable in (0..ideal.ring().variables() - 1).rev() {
        so_far = so_far.intersect(&ideal.saturate_by(&ideal.ring().variable(variable)?)?)?;
        if is_right(&so_far, ideal)? {
            break;
        }
    }
    Ok(so_far)
}
