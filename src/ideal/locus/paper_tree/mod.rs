//! The paper's algorithm on the sGB tree: Algorithm 1, in which one signature run gives both
//! J : f and J + (f).
//!
//! ```text
//! f₁ ── f₂ ── J : f₃ ── f₃ ── ...      the syzygies of f₃ went above it
//!         └── g                        their combination g has the cleaner J : g
//! ```
//!
//! This is `tree`. It wins where the excess makes the basis of all the equations hard, since it
//! never carries an excess further than one equation. The files beside this one are its speed-ups.

mod cleaners;
mod early_basis;
mod random_coordinates;
mod unit_factors;

use cleaners::Cleaners;
use early_basis::syzygies_if_needed;
use unit_factors::Units;

use crate::ideal::vocabulary::{Ideal, Result, Tree};

pub fn locus(system: &Ideal) -> Result<Ideal> {
    match system.generators().len() < system.ring().variables() {
        true => grow(system, Cleaning::AfterEach),
        false => random_coordinates::if_needed(system, |system| grow(system, Cleaning::AtTheEnd)),
    }
}

/// When to remove the components that lie in something removed before. The answer is the same.
#[derive(Clone, Copy, PartialEq)]
enum Cleaning {
    /// As in the paper. It keeps the ideals on the way small.
    AfterEach,
    /// Once, in dimension zero, where it costs least.
    AtTheEnd,
}

fn grow(system: &Ideal, cleaning: Cleaning) -> Result<Ideal> {
    let (ring, equations) = (system.ring(), system.generators());
    let (mut so_far, mut cleaners, mut units) =
        (ring.zero_ideal(), Cleaners::default(), Units::default());
    for (done, f) in equations.iter().enumerate() {
        ring.announce_equation(done + 1, equations.len());
        let mut f = f.clone();
        if cleaning == Cleaning::AfterEach {
            so_far = cleaners.remove_components(so_far, done)?;
            f = units.strike_from(&f, &so_far, &cleaners)?;
        }
        let mut tree = Tree::new(&so_far)?;
        let node = tree.insert_below(Tree::ROOT, &ring.principal(&f));
        if let Some(colon) = syzygies_if_needed(&mut tree, node, done)? {
            cleaners.find(&so_far, &colon, done)?;
            tree.insert_above(node, &colon)?;
            // Later rounds lower multiplicities on components that the first has already met.
            while let Some(colon) = syzygies_if_needed(&mut tree, node, done)? {
                tree.insert_above(node, &colon)?;
            }
        }
        so_far = tree.basis(node)?;
    }
    ring.announce_equation(0, equations.len());
    cleaners.saturate(so_far, equations.len())
}
