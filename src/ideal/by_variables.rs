//! Saturating a homogeneous ideal by a product of variables.
//!
//! Under grevlex, a homogeneous polynomial is a multiple of the last variable if its lead is. So
//! dividing a basis by that variable saturates by it (Bayer), and each variable can take its turn
//! at being last.

use crate::algebra::{Monomial, Order, Poly, Workspace};
use crate::groebner::{F4, basis, interreduce};
use crate::linalg::Arithmetic;
use crate::run::{Context, Result};

/// The reduced basis of (`generators`) : `by`^∞, for homogeneous generators.
pub(super) fn saturate<F: Arithmetic>(
    ring: &mut Workspace<F>,
    generators: &[Poly],
    by: Monomial,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let mut factors = ring.monomials.ring_exponents(by).to_vec();
    let mut polys = cancelled_basis(ring, generators, &factors, context)?;
    let mut remaining =
        Vec::from_iter((0..factors.len()).filter(|&variable| factors[variable] > 0));
    // Rotating the variables, and not swapping them, keeps most of the leads.
    let (mut turned, mut turn) = (None, 0);
    loop {
        let (current, variables) = (turned.as_ref().unwrap_or(&*ring), factors.len());
        // A variable in no lead is no zero divisor, and further saturations keep it so.
        let place = |variable: usize| (variable + turn) % variables;
        remaining.retain(|&variable| {
            polys.iter().any(|poly| current.monomials.exponents(poly.lead())[place(variable)] > 0)
        });
        let Some(variable) = remaining.pop() else { break };
        let shift = variables - 1 - place(variable);
        let mut next = Workspace::new(ring.field, variables, Order::Grevlex, context)?;
        let rotated =
            next.transfer(current, &polys, context, |from, _, to| rotate(from, shift, to))?;
        factors.rotate_right(shift);
        polys = cancelled_basis(&mut next, &rotated, &factors, context)?;
        (turned, turn) = (Some(next), (turn + shift) % variables);
    }
    let Some(turned) = turned else { return Ok(polys) };
    let polys =
        ring.transfer(&turned, &polys, context, |from, _, to| rotate(from, from.len() - turn, to))?;
    basis(ring, &polys, context)
}

fn rotate(from: &[u32], shift: usize, to: &mut [u32]) {
    to.copy_from_slice(from);
    to.rotate_right(shift);
}

/// A reduced basis between the ideal and its saturation, in which no polynomial is a multiple of
/// a variable with a nonzero entry in `factors`.
fn cancelled_basis<F: Arithmetic>(
    ring: &mut Workspace<F>,
    generators: &[Poly],
    factors: &[u32],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let mut f4 = F4::new(ring, &[], generators, context)?;
    f4.cancel(factors);
    let polys = f4.complete(ring, context)?;
    interreduce(ring, polys, context)
}
