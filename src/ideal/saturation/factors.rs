//! I : (fg)^∞ = (I : f^∞) : g^∞, and the powers of the factors do not matter.
//!
//! This wins wherever there are factors in sight: variables, and other linear ones. The variables
//! go first and together, as they cost least.

use super::last_variable;
use super::one_element::Divide;
use crate::ideal::vocabulary::{Ideal, Poly, PolyRing, Result};

/// The variables and other linear factors of `f`, once each, and what is left of it.
pub fn in_sight(ring: &PolyRing, f: &Poly) -> Result<Vec<Poly>> {
    let variables = ring.variables_dividing(f);
    let mut factors = variables.iter().map(|&v| ring.variable(v)).collect::<Result<Vec<_>>>()?;
    let mut rest = ring.without_variables(f, &variables)?;
    if ring.degree(&rest) > 1 {
        for linear in ring.likely_linear_factors(&rest)? {
            let degree = ring.degree(&rest);
            while let Some(quotient) = ring.exact_quotient(&rest, &linear)? {
                rest = quotient;
            }
            factors.extend((ring.degree(&rest) < degree).then_some(linear));
        }
    }
    factors.extend((ring.degree(&rest) > 0).then_some(rest));
    Ok(factors)
}

/// I saturated by the product of `factors`. `saturate` does it for one that is no monomial.
pub fn saturate(ideal: &Ideal, factors: &[Poly], saturate: Divide) -> Result<Ideal> {
    let (ring, mut saturated) = (ideal.ring(), ideal.clone());
    let (monomials, others): (Vec<_>, Vec<_>) = factors.iter().partition(|f| f.is_monomial());
    let mut variables =
        Vec::from_iter(monomials.into_iter().flat_map(|m| ring.variables_dividing(m)));
    variables.sort_unstable();
    variables.dedup();
    if !variables.is_empty() {
        saturated = last_variable::saturate(ideal, &variables)?;
    }
    for f in others {
        if !saturated.is_known_whole() {
            saturated = saturate(&saturated, f)?;
        }
    }
    Ok(saturated)
}
