//! In random coordinates, the bases of a regular sequence stay within Macaulay's bound on degrees.
//!
//! In special ones they can go far beyond it. A square system that does is solved in random
//! coordinates, with its equations mixed, and FGLM brings its points back.

use crate::ideal::vocabulary::{Ideal, Result};

pub fn if_needed(system: &Ideal, locus: impl Fn(&Ideal) -> Result<Ideal>) -> Result<Ideal> {
    if system.can_afford_random_coordinates() {
        let patience = system.within_macaulay_bound();
        if let Some(locus) = system.attempt("coordinates", patience, || locus(system))? {
            return Ok(locus);
        }
        let generic = || mixed(system)?.in_random_coordinates(&locus);
        if let Some(locus) = system.ring().try_route("locus/random_coordinates", generic)? {
            return Ok(locus);
        }
    }
    locus(system)
}

/// Each equation plus a random combination of the later ones of its degree. The ideal is the same,
/// and those on the way have no component that is not forced on them.
fn mixed(system: &Ideal) -> Result<Ideal> {
    let (ring, mut equations) = (system.ring(), Vec::new());
    for alike in system.by_degree() {
        for (index, f) in alike.generators().iter().enumerate() {
            let later = ring.ideal(alike.generators()[index + 1..].to_vec()).random_element()?;
            equations.push(match later {
                Some(later) if !ring.are_equal(&later, f) => ring.difference(f, &later)?,
                _ => f.clone(),
            });
        }
    }
    Ok(ring.ideal(equations))
}
