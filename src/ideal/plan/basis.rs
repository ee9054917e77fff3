//! The choice of a method for a basis.

use crate::ideal::basis::signatures;
use crate::ideal::vocabulary::{Ideal, Result};
use crate::run::{Method, Patience};

/// The same ideal, with its basis known.
pub fn with_basis(ideal: &Ideal) -> Result<Ideal> {
    let ring = ideal.ring();
    match ring.method() {
        _ if ideal.known_basis().is_some() => Ok(ideal.clone()),
        Method::Tree => by_signatures(ideal),
        _ => ring.route("basis/f4", || ideal.basis().map(|_| ideal.clone())),
    }
}

/// The bases on the way depend on the order of the generators. The smallest first is mostly best.
/// Where that passes Macaulay's bound, it takes turns of growing length with the reverse.
fn by_signatures(ideal: &Ideal) -> Result<Ideal> {
    let (ring, mut order) = (ideal.ring(), ideal.sorted());
    let (mut patience, mut turn) = (order.within_macaulay_bound(), 1_u64 << 27);
    loop {
        let method = || ring.route("basis/signatures", || signatures::basis(&order));
        if let Some(basis) = order.attempt(("order", turn), patience, method)? {
            return Ok(basis);
        }
        (order, turn) =
            (ring.ideal(order.generators().iter().rev().cloned()), turn.saturating_mul(2));
        patience = Patience::Work(turn);
    }
}
