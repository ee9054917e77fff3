//! An answer with parameters as a list of polynomials over the prime field, which can be lifted.
//!
//! First come the answer's polynomials, with the number of its denominator in place of each
//! coefficient. Then comes each numerator, followed by its denominator where that is new.

use foldhash::HashMap;

use super::with_ratios;
use crate::algebra::{Polynomial, Ratio, Ring};
use crate::lift::support::{monomials, residues_of, with_values};
use crate::lift::tally::Tally;
use crate::run::{Context, Result};

/// The denominator 1 has this number, and the others follow as they appear.
const NONE: u64 = 1;

pub(in crate::lift) fn encode(answer: &[Polynomial], ring: &Ring) -> Vec<Polynomial> {
    let (plain, mut skeleton, mut halves) =
        (ring.over(ring.base_field().cloned()), Vec::new(), Vec::new());
    let (mut by_identity, mut by_terms) = (HashMap::default(), HashMap::default());
    for polynomial in answer {
        let mut numbers = plain.finite_field().zeros(0);
        for ratio in polynomial.elements() {
            halves.push(ratio.numerator.clone());
            numbers.push(ratio.denominator.as_ref().map_or(NONE, |below| {
                *by_identity.entry(below.identity()).or_insert_with(|| {
                    let next = NONE + 1 + by_terms.len() as u64;
                    let terms = Vec::from_iter(monomials(below).zip(residues_of(below).iter()));
                    *by_terms.entry(terms).or_insert_with(|| {
                        halves.push(below.clone());
                        next
                    })
                })
            }));
        }
        skeleton.push(with_values(polynomial, numbers.all(), &plain));
    }
    [skeleton, halves].concat()
}

/// The answer in `ring` that a lifted tally encodes, if any.
pub(in crate::lift) fn finish(
    tally: Tally,
    ring: &Ring,
    context: &mut Context,
) -> Result<Option<Vec<Polynomial>>> {
    let (plain, parameters) =
        (ring.over(None), ring.coefficient_ring().expect("there are parameters"));
    let ring_of =
        |image: &Ring| if image.variables() == plain.variables() { &plain } else { parameters };
    Ok(decode(&tally.finish_each(ring_of, context)?, ring))
}

/// `None` if the list is no encoding, as after a lift from too few primes.
pub(super) fn decode(list: &[Polynomial], ring: &Ring) -> Option<Vec<Polynomial>> {
    let count = list.iter().take_while(|it| it.ring().variables() == ring.variables()).count();
    let (mut halves, mut denominators) = (list[count..].iter().cloned(), vec![None]);
    let fill = |support: &Polynomial| {
        let ratios = support.terms().map(|(number, _)| {
            let numerator = halves.next()?;
            let index = usize::try_from(number.to_i64()?).ok()?.checked_sub(NONE as usize)?;
            if index == denominators.len() {
                denominators.push(Some(halves.next()?));
            }
            Some(Ratio { numerator, denominator: denominators.get(index)?.clone() })
        });
        Some(with_ratios(ring, support, ratios.collect::<Option<Vec<_>>>()?.into_iter()))
    };
    list[..count].iter().map(fill).collect()
}
