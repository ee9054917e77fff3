//! GF(pᵏ) for an odd p, by the loops of GF(p): a column is k of theirs, one for each digit.
//!
//! A row is the sum of aʲ times the row of its j-th digits. So it is applied as k rows over GF(p),
//! whose factors are the digits of aʲ times its own.

use super::{Arithmetic, LANES, Lanes, Line, RUN};
use crate::algebra::Galois;

/// The columns whose entries are split at a time.
const CHUNK: usize = 256;

pub(super) fn put(field: &Galois, column: &mut [Line], lane: usize, element: u64) {
    for (place, part) in column.chunks_mut(field.prime().lines()).enumerate() {
        field.prime().put(part, lane, field.digit(element, place));
    }
}

pub(super) fn take(field: &Galois, column: &mut [Line]) -> Lanes<u64> {
    let mut elements = Lanes([0; LANES]);
    for (place, part) in column.chunks_mut(field.prime().lines()).enumerate() {
        for (element, digit) in elements.0.iter_mut().zip(field.prime().take(part).0) {
            *element |= field.digit_at(place, digit);
        }
    }
    elements
}

pub(super) fn subtract_products(
    field: &Galois,
    sums: &mut [Line],
    columns: &[u32],
    factors: &[Lanes<u64>],
    rows: &[&[u64]],
) {
    let (prime, degree) = (field.prime(), field.degree());
    let count = degree * rows.len();
    // For each digit of the sums, the factor of each row over GF(p).
    let mut split = vec![Line::default(); degree * count];
    for (row, &Lanes(mut multiples)) in factors.iter().enumerate() {
        for power in 0..degree {
            if power > 0 {
                multiples = multiples.map(|it| field.mul(it, field.generator()));
            }
            for (place, split) in split.chunks_mut(count).enumerate() {
                split[row * degree + power].0 = multiples.map(|it| field.digit(it, place));
            }
        }
    }
    let mut words = Vec::with_capacity((count + 1) * columns.len().min(CHUNK));
    for (columns, start) in columns.chunks(CHUNK).zip((0..).step_by(CHUNK)) {
        words.clear();
        words.extend(columns.iter().map(|&column| column * degree as u32));
        for entries in rows.iter().map(|row| &row[start..][..columns.len()]) {
            (0..degree).for_each(|it| words.extend(entries.iter().map(|&e| field.digit(e, it))));
        }
        let (spaced, digits) = words.split_at(columns.len());
        for (place, factors) in split.chunks(count).enumerate() {
            let mut digits = digits.chunks(columns.len());
            for factors in factors.chunks(RUN) {
                let run: [_; RUN] = std::array::from_fn(|_| digits.next().unwrap_or_default());
                let sums = &mut sums[place * prime.lines()..];
                prime.subtract_products(sums, spaced, factors, &run[..factors.len()]);
            }
        }
    }
}
