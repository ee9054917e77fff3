//! I : (fg)^∞ = (I : f^∞) : g^∞, and the powers of the factors do not matter.
//!
//! The factors in plain sight are the variables. They go first and together, as they cost least.

use super::last_variable;
use super::one_element::Divide;
use crate::ideal::vocabulary::{Ideal, Poly, Result};

/// I saturated by the product of `factors`. `saturate` does it for one that no variable divides.
pub fn saturate(ideal: &Ideal, factors: &[Poly], saturate: Divide) -> Result<Ideal> {
    let (ring, mut saturated) = (ideal.ring(), ideal.clone());
    let mut variables = Vec::from_iter(factors.iter().flat_map(|f| ring.variables_dividing(f)));
    variables.sort_unstable();
    variables.dedup();
    if !variables.is_empty() {
        saturated = last_variable::saturate(ideal, &variables)?;
    }
    for f in factors {
        let rest = ring.without_variables(f, &variables)?;
        if ring.degree(&rest) > 0 && !saturated.is_known_whole() {
            saturated = saturate(&saturated, &rest)?;
        }
    }
    Ok(saturated)
}
