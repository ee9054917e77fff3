//! The choice of a method for the locus.

use std::sync::{Arc, OnceLock};

use super::with_basis;
use crate::algebra::{Polynomial, Ring};
use crate::ideal::locus::{excess, isolated_points, paper_blackbox, paper_tree};
use crate::ideal::vocabulary::{Ideal, PolyRing, Result};
use crate::run::{Context, Method, Rival};

/// Under this key a trace notes whether the tree has won the race.
const RACE: u64 = 1;

pub fn solve(
    equations: &[Polynomial],
    ring: &Ring,
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let by = |method: fn(&Ideal) -> Result<Ideal>| {
        let (ring, equations) = (ring.clone(), equations.to_vec());
        move |context: &mut Context| {
            PolyRing::compute(&ring, context, |own| {
                let (system, count) = (own.ideal(own.import(&equations)?), equations.len());
                let is_empty = system.generators().len() < count || count > own.variables();
                if is_empty { own.whole() } else { method(&system) }
            })
        }
    };
    match (context.method, context.tracing.outcome(RACE)) {
        (Method::Tree, _) => by(|system| by_tree(&system.sorted()))(context),
        (Method::Blackbox, _) => by(by_blackbox)(context),
        (Method::Auto, Some(true)) => by(by_tree)(context),
        (Method::Auto, Some(false)) => by(from_one_basis)(context),
        (Method::Auto, None) => {
            // The basis of all the equations can be far harder than their locus, though seldom
            // for a square system. So the tree gets short turns, with the equations as given.
            let is_square = equations.len() == ring.variables().len();
            let (first_turn, handicap) = if is_square { (8 << 30, 64) } else { (32 << 20, 16) };
            let (tree, answer) = (by(by_tree), Arc::new(OnceLock::new()));
            let slot = Arc::clone(&answer);
            let run = Box::new(move |turn: &mut Context| tree(turn).map(|it| drop(slot.set(it))));
            let won = context.race(Rival { first_turn, handicap, run }, by(from_one_basis))?;
            context.tracing.learn_outcome(RACE, won.is_none());
            Ok(won.or_else(|| answer.get().cloned()).expect("one of the two has won"))
        }
    }
}

fn from_one_basis(system: &Ideal) -> Result<Ideal> {
    let (ring, count) = (system.ring(), system.generators().len());
    // An ideal with as many generators as its codimension is unmixed.
    if with_basis(system)?.codimension()?.is_none_or(|codimension| codimension == count) {
        return Ok(system.clone());
    }
    let points = || ring.try_route("locus/isolated_points", || isolated_points::locus(system));
    match (count == ring.variables()).then(points).transpose()?.flatten() {
        Some(points) => Ok(points),
        None => ring.route("locus/excess", || excess::locus(system)),
    }
}

fn by_tree(system: &Ideal) -> Result<Ideal> {
    system.ring().route("locus/paper_tree", || paper_tree::locus(system))
}

fn by_blackbox(system: &Ideal) -> Result<Ideal> {
    system.ring().route("locus/paper_blackbox", || paper_blackbox::locus(&system.sorted()))
}
