//! If K vanishes wherever I + (h) does, for an h in K, then I : K^∞ = I : h^∞.
//!
//! One signature run gives both I : h and I + (h). An h of the least degree is much the cheapest,
//! and usually does. This wins where the answer is finite, for then a random h misses its points.

use super::one_element::{self, outside_radical};
use super::syzygies;
use crate::ideal::vocabulary::{Ideal, Poly, Result, Tree};

pub fn saturate(ideal: &Ideal, by: &Ideal) -> Result<Ideal> {
    let ring = ideal.ring();
    let Some(h) = by.lowest_element()? else { return ring.whole() };
    let mut tree = Tree::new(ideal)?;
    let node = tree.insert_zero_divisor_below(Tree::ROOT, &ring.principal(&h));
    let Some(mut saturated) = tree.syzygies(node)? else { return Ok(ideal.clone()) };
    let zeros = tree.into_basis(node)?;
    if saturated.check("to points", || outside_radical(&zeros, by, by_syzygies))?.is_some() {
        return one_element::saturate(ideal, &thin(ideal, by)?, by_syzygies);
    }
    // With no zero left on I + (h), which is simple, it takes no further run to see the end.
    while !zeros.sum(&saturated.modulo(&zeros)?).is_whole()? {
        let larger = saturated.colon(&ring.principal(&h))?;
        if larger.equals(&saturated)? {
            break;
        }
        saturated = larger;
    }
    Ok(saturated)
}

fn by_syzygies(ideal: &Ideal, f: &Poly) -> Result<Ideal> {
    syzygies::saturate(ideal, &ideal.ring().principal(f))
}

/// The generators of `by` up to the degree at which, with `ideal`, they have the same zeros as all
/// of them. They give the same saturation, and cost far less.
fn thin(ideal: &Ideal, by: &Ideal) -> Result<Ideal> {
    let (mut low, mut zeros) = (ideal.ring().zero_ideal(), ideal.clone());
    let mut degrees = by.by_degree().into_iter().peekable();
    while let Some(next) = degrees.next() {
        (low, zeros) = (low.sum(&next), zeros.sum(&next));
        if degrees.peek().is_some() && outside_radical(&zeros, by, by_syzygies)?.is_none() {
            break;
        }
    }
    Ok(low)
}
