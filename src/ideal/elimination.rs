//! Saturation, quotient and intersection by eliminating one variable t, the tag.

use crate::algebra::{Monomial, Poly, Workspace};
use crate::groebner::{F4, interreduce, is_whole_ring, normal_forms};
use crate::linalg::Arithmetic;
use crate::run::{Context, Result};

/// I : f^∞ = (I + (t·f - 1)) ∩ R.
pub(super) fn saturate<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &Poly,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let relation = inverse_relation(ring, by, context)?;
    eliminate(ring, basis, &relation, context)
}

/// I : f = (I ∩ (f)) / f.
pub(super) fn quotient<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &Poly,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let multiples = intersection(ring, basis, std::slice::from_ref(by), context)?;
    // Modulo t·f - 1, multiplying by t divides by f.
    let (tagged, relation) =
        (times_tag(ring, &multiples, context)?, inverse_relation(ring, by, context)?);
    let quotients = normal_forms(ring, &relation, &tagged, context)?;
    interreduce(ring, quotients, context)
}

/// A ∩ B = (t·A + (1 - t)·B) ∩ R, from reduced bases.
pub(super) fn intersection<F: Arithmetic>(
    ring: &mut Workspace<F>,
    a: &[Poly],
    b: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    if is_whole_ring(a) || is_whole_ring(b) {
        return Ok(if is_whole_ring(a) { b } else { a }.to_vec());
    }
    let (tag, minus_one) = (ring.tag()?, ring.field.neg(1));
    let mut generators = Vec::new();
    for poly in b {
        generators
            .extend(ring.combination([(1, tag, poly), (minus_one, Monomial::ONE, poly)], context)?);
    }
    let known = times_tag(ring, a, context)?;
    eliminate(ring, &known, &generators, context)
}

fn eliminate<F: Arithmetic>(
    ring: &mut Workspace<F>,
    known: &[Poly],
    generators: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let mut polys = F4::new(ring, known, generators, context)?.complete(ring, context)?;
    polys.retain(|poly| ring.monomials.tag(poly.lead()) == 0);
    interreduce(ring, polys, context)
}

/// The basis of (t·f - 1).
fn inverse_relation<F: Arithmetic>(
    ring: &mut Workspace<F>,
    poly: &Poly,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let (tag, one) = (ring.tag()?, Poly::monomial(Monomial::ONE, context)?);
    let relation =
        ring.combination([(1, tag, poly), (ring.field.neg(1), Monomial::ONE, &one)], context)?;
    Ok(Vec::from_iter(relation))
}

fn times_tag<F: Arithmetic>(
    ring: &mut Workspace<F>,
    polys: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let tag = ring.tag()?;
    ring.map_monomials(polys, context, |table, monomial| table.product(tag, monomial))
}
