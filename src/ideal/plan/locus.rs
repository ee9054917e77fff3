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
            let (first_turn, handicap) = turns_of_the_tree(equations, ring);
            let (tree, answer) = (by(by_tree), Arc::new(OnceLock::new()));
            let slot = Arc::clone(&answer);
            let run = Box::new(move |turn: &mut Context| tree(turn).map(|it| drop(slot.set(it))));
            let won = context.race(Rival { first_turn, handicap, run }, by(from_one_basis))?;
            context.tracing.learn_outcome(RACE, won.is_none());
            Ok(won.or_else(|| answer.get().cloned()).expect("one of the two has won"))
        }
    }
}

/// The basis of all the equations can be far harder than their locus, so the tree gets short
/// turns. It wins on sparse systems with few equations, and seldom on others.
fn turns_of_the_tree(equations: &[Polynomial], ring: &Ring) -> (u64, u64) {
    let terms: usize = equations.iter().map(Polynomial::term_count).sum();
    match (equations.len() < ring.variables().len(), terms <= 20 * equations.len()) {
        (true, true) => (1 << 25, 8),
        (true, false) => (1 << 29, 32),
        (false, true) => (1 << 31, 32),
        (false, false) => (1 << 34, 64),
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
