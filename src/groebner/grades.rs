//! A matrix of graded polynomials falls apart into one for each grade.
//!
//! These are reduced one by one, each in a copy of the table that forgets its monomials afterwards.
//! So a matrix of millions of columns stays in the cache, and threads have nothing to share.

use std::sync::Mutex;

use hashbrown::HashMap;
use rand::{Rng, SeedableRng, rngs::SmallRng};

use super::growing::{GrowingBasis, Reduced, Source};
use crate::algebra::{Grading, Monomial, Poly, Workspace};
use crate::run::{Context, Result};

/// Grades with fewer rows share a matrix.
const LEAST_ROWS: usize = 24;

/// `sources` in batches of whole grades.
pub(super) fn batches(
    ring: &Workspace,
    grading: &Grading,
    elements: &[Poly],
    sources: &[Source],
) -> Vec<Vec<Source>> {
    let (table, mut places, mut grades) = (&ring.monomials, HashMap::new(), Vec::new());
    for &(index, multiplier) in sources {
        let factors =
            table.exponents(multiplier).iter().zip(table.exponents(elements[index].lead()));
        let place =
            *places.entry(grading.grade(factors.map(|(a, b)| a + b))).or_insert(grades.len());
        grades.resize(grades.len().max(place + 1), Vec::new());
        grades[place].push((index, multiplier));
    }
    grades.sort_by_key(|grade| std::cmp::Reverse(grade.len()));
    let mut batches: Vec<Vec<Source>> = Vec::new();
    for grade in grades {
        match batches.last_mut() {
            Some(last) if last.len() < LEAST_ROWS / 4 || last.len() + grade.len() <= LEAST_ROWS => {
                last.extend(grade)
            }
            _ => batches.push(grade),
        }
    }
    batches
}

/// What the matrices of `batches`, the largest first, give together.
pub(super) fn reduce(
    basis: &GrowingBasis,
    ring: &mut Workspace,
    batches: &[Vec<Source>],
    wants_useful: bool,
    context: &mut Context,
) -> Result<Reduced> {
    let (known, copies) = (ring.monomials.len(), Mutex::new(Vec::new()));
    let rows = batches.iter().map(Vec::len).sum::<usize>();
    // A batch that is much of the whole needs the threads for itself.
    let threads = if 5 * batches[0].len() <= 3 * rows { context.threads() } else { 1 };
    let seeded = Vec::from_iter(batches.iter().map(|batch| (batch, context.rng.random())));
    let results = context.map(seeded, threads, |(batch, seed), context| {
        context.rng = SmallRng::from_seed(seed);
        let idle = copies.lock().ok().and_then(|mut copies| copies.pop());
        let mut copy = idle.map_or_else(|| ring.fork(context), Ok)?;
        let reduced = basis.reduce_together(&mut copy, batch, wants_useful, context)?;
        let new = new_monomials(&copy, &reduced.found, known);
        copy.monomials.truncate(known);
        if let Ok(mut copies) = copies.lock() {
            copies.push(copy);
        }
        Ok((reduced, new))
    })?;
    drop(copies);

    let mut all = Reduced::default();
    for (Reduced { found, useful }, new) in results {
        all.useful.extend(useful);
        all.found.extend(ring.map_monomials(&found, context, |table, monomial| {
            new.get(&monomial).map_or(Ok(monomial), |exponents| table.intern(exponents))
        })?);
    }
    all.found.sort_by(|a, b| ring.monomials.compare(b.lead(), a.lead()));
    Ok(all)
}

/// The exponents of the monomials of `polys` that come after the first `known` of the table.
fn new_monomials(ring: &Workspace, polys: &[Poly], known: usize) -> HashMap<Monomial, Vec<u32>> {
    let mut supports = Vec::from_iter(polys.iter().map(|poly| poly.support().monomials()));
    supports.sort_unstable_by_key(|support| support.as_ptr());
    supports.dedup_by_key(|support| support.as_ptr());
    let all = supports.into_iter().flatten().copied().chain(polys.iter().map(Poly::lead));
    let new = all.filter(|monomial| monomial.index() >= known);
    new.map(|monomial| (monomial, ring.monomials.exponents(monomial).to_vec())).collect()
}
