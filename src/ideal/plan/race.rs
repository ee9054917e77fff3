//! A favourite method, with pauses in which a rival may end first.
//!
//! Where the favourite is right, the rival costs a fixed share more. Where it falls off a cliff, the
//! call takes a fixed multiple of the rival's work.

use std::sync::{Arc, OnceLock};

use crate::algebra::{Polynomial, Ring};
use crate::ideal::vocabulary::{Ideal, PolyRing, Result};
use crate::run::{Context, Rival};

/// Under this key a trace notes whether the rival has won.
const RACE: u64 = 1;

/// How long the rival waits, and by what the favourite's work is divided to give its turn.
pub struct Turns {
    pub first: u64,
    pub handicap: u64,
}

pub fn race(
    ring: &Ring,
    context: &mut Context,
    favourite: impl FnOnce(&PolyRing) -> Result<Ideal>,
    rival: impl Fn(&PolyRing) -> Result<Ideal> + Send + Sync + 'static,
    turns: Turns,
) -> Result<Vec<Polynomial>> {
    match context.tracing.outcome(RACE) {
        Some(true) => return PolyRing::compute(ring, context, rival),
        Some(false) => return PolyRing::compute(ring, context, favourite),
        None => {}
    }
    let answer = Arc::new(OnceLock::new());
    let (slot, its_ring) = (Arc::clone(&answer), ring.clone());
    let run = Box::new(move |turn: &mut Context| {
        PolyRing::compute(&its_ring, turn, &rival).map(|basis| drop(slot.set(basis)))
    });
    let rival = Rival { first_turn: turns.first, handicap: turns.handicap, run };
    let won = context.race(rival, |context| PolyRing::compute(ring, context, favourite))?;
    context.tracing.learn_outcome(RACE, won.is_none());
    Ok(won.or_else(|| answer.get().cloned()).expect("one of the two has won"))
}
