//! In random coordinates, the bases of a regular sequence stay within Macaulay's bound on degrees.
//!
//! In special ones they can go far beyond it. A square system that does is solved in random
//! coordinates, and FGLM brings its points back.

use std::sync::Arc;

use crate::ideal::vocabulary::{Ideal, Result};
use crate::run::{Patience, Progress};

/// Narrower matrices cost too little to be worth a change of coordinates.
const HARMLESS_COLUMNS: usize = 3000;

pub fn if_needed(system: &Ideal, locus: impl Fn(&Ideal) -> Result<Ideal>) -> Result<Ideal> {
    if system.can_afford_random_coordinates() {
        let patience = within_macaulay_bound(system);
        if let Some(locus) = system.attempt("coordinates", patience, || locus(system))? {
            return Ok(locus);
        }
        let generic = || system.in_random_coordinates(&locus);
        if let Some(locus) = system.ring().try_route("locus/random_coordinates", generic)? {
            return Ok(locus);
        }
    }
    locus(system)
}

fn within_macaulay_bound(system: &Ideal) -> Patience {
    // The bound for each equation, after one for the time when none is being added.
    let (mut bounds, mut bound) = (vec![u64::MAX], 1);
    for equation in system.generators() {
        bound += system.ring().degree(equation).saturating_sub(1);
        bounds.push(bound);
    }
    Patience::While(Arc::new(move |at: &Progress| {
        at.columns <= HARMLESS_COLUMNS || at.degree <= bounds[at.equation]
    }))
}
