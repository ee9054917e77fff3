//! Images that should have the same monomials, but for coefficients that happen to vanish.

use std::collections::HashSet;

use crate::algebra::{Coefficients, Polynomial, Ring, Slice, Values, Word};
use crate::run::Result;

pub(super) fn lead(polynomial: &Polynomial) -> Option<&[u32]> {
    monomials(polynomial).next()
}

pub(super) fn monomials(polynomial: &Polynomial) -> impl Iterator<Item = &[u32]> {
    (0..polynomial.term_count()).map(|term| polynomial.exponents(term))
}

pub(super) fn residues_of(image: &Polynomial) -> Slice<'_> {
    match image.coefficients() {
        Coefficients::Modular(residues) => residues.all(),
        _ => unreachable!("an image lies over a finite field"),
    }
}

/// The values on the monomials of `narrow`, padded with zeros to those of `wide`, if it has them all.
pub(super) fn spread(narrow: &Polynomial, values: Slice, wide: &Polynomial) -> Option<Values> {
    if monomials(narrow).eq(monomials(wide)) {
        return Some(values.to_values());
    }
    let mut terms = monomials(narrow).zip(values.iter()).peekable();
    let value_at = |monomial| terms.next_if(|&(m, _)| m == monomial).map_or(0, |(_, value)| value);
    let row = monomials(wide).map(value_at);
    let row = match values {
        Slice::Short(_) => Values::Short(row.map(Word::new).collect()),
        Slice::Long(_) => Values::Long(row.collect()),
    };
    terms.peek().is_none().then_some(row)
}

/// A polynomial that has the monomials of all these, which are not none.
pub(super) fn union(polynomials: &[Polynomial]) -> Result<Polynomial> {
    let widest = polynomials.iter().max_by_key(|it| it.term_count()).expect("there is one");
    let is_within = |narrow: &Polynomial| {
        let mut wide = monomials(widest);
        monomials(narrow).all(|monomial| wide.any(|other| other == monomial))
    };
    if polynomials.iter().all(is_within) {
        return Ok(widest.clone());
    }
    let all: HashSet<_> = polynomials.iter().flat_map(monomials).collect();
    let exponents = Vec::from_iter(all.iter().copied().flatten().copied());
    Polynomial::new(widest.ring(), vec![1; all.len()], &exponents)
}

/// The polynomial with these values on the monomials of `support`, in `ring`.
pub(super) fn with_values(support: &Polynomial, values: Slice, ring: &Ring) -> Polynomial {
    let terms = support.monomials().iter().zip(values.iter()).filter(|&(_, value)| value != 0);
    let monomials = terms.map(|(&monomial, _)| monomial).collect();
    let values = ring.finite_field().collect(values.iter().filter(|&value| value != 0));
    Polynomial::from_parts(ring, support.pool().clone(), monomials, Coefficients::Modular(values))
}
