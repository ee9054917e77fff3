//! Sums of 32 bits, for primes below 2^16: one cache line to a column, two rows to a multiplication.
//!
//! A sum is any signed word. Residues between -p/2 and p/2 fit 16 bits, and one instruction gives
//! x = ab + cd of them in 32. The total S of a sum and four such x does not fit, so it is kept
//! twice: modulo 2^32, and roughly, as h = Σ ⌊x / 2^16⌋. If m is the multiple of p nearest to 2^16,
//! then S - hm stands for the same element as S, and does fit. The margin is least at p = 43691.

use super::{LANES, Line, RUN, prefetch};
use crate::algebra::ShortPrime;

/// The columns whose entries are paired at a time.
const CHUNK: usize = 64;
/// How many columns ahead a line of sums is asked for.
const AHEAD: usize = 12;

/// A register of signed 32-bit lanes. Every method needs the instruction set of the implementing
/// type, and wraps on overflow.
pub(super) trait Words: Copy {
    const WIDTH: usize;
    /// Reads the first `WIDTH` values.
    unsafe fn load(values: &[u32]) -> Self;
    /// Writes the first `WIDTH` values.
    unsafe fn store(self, values: &mut [u32]);
    unsafe fn splat(value: u32) -> Self;
    unsafe fn add(self, other: Self) -> Self;
    unsafe fn mul(self, other: Self) -> Self;
    /// The product of the signed low halves plus that of the signed high halves.
    unsafe fn mul_halves(self, other: Self) -> Self;
    /// ⌊x / 2^16⌋.
    unsafe fn high(self) -> Self;
}

/// # Safety
/// The processor has the instruction set of `W`.
#[inline(always)]
pub(super) unsafe fn subtract_products<W: Words>(
    field: ShortPrime,
    sums: &mut [Line],
    columns: &[u32],
    factors: &[Line],
    rows: &[&[u32]],
) {
    // Below 2^15, the four x of a column add up without overflow.
    // SAFETY: the caller's promise is passed on.
    unsafe {
        match (rows.len(), field.size() < 1 << 15) {
            (1, _) => singles::<W, 1>(field, sums, columns, factors, rows),
            (2, _) => singles::<W, 2>(field, sums, columns, factors, rows),
            (3 | 4, false) => pairs::<W, 2, false>(field, sums, columns, factors, rows),
            (5 | 6, false) => pairs::<W, 3, false>(field, sums, columns, factors, rows),
            (7 | 8, false) => pairs::<W, 4, false>(field, sums, columns, factors, rows),
            (3 | 4, true) => pairs::<W, 2, true>(field, sums, columns, factors, rows),
            (5 | 6, true) => pairs::<W, 3, true>(field, sums, columns, factors, rows),
            (7 | 8, true) => pairs::<W, 4, true>(field, sums, columns, factors, rows),
            _ => unreachable!("a run has from 1 to {RUN} rows"),
        }
    }
}

/// A centred factor times an entry as it stands is no larger than an x.
#[inline(always)]
unsafe fn singles<W: Words, const ROWS: usize>(
    field: ShortPrime,
    sums: &mut [Line],
    columns: &[u32],
    factors: &[Line],
    rows: &[&[u32]],
) {
    let rows: [&[u32]; ROWS] = std::array::from_fn(|i| &rows[i][..columns.len()]);
    let mut negated = [Line::default(); ROWS];
    for (negated, factors) in negated.iter_mut().zip(factors) {
        for (negated, &factor) in negated.0.iter_mut().zip(&factors.0) {
            *negated = centred(field, factor).wrapping_neg();
        }
    }
    // SAFETY: the caller has checked the instruction set.
    unsafe {
        let minus_multiple = W::splat(field.multiple_near_half_word().wrapping_neg());
        for (j, &column) in columns.iter().enumerate() {
            let line = &mut sums[column as usize].0;
            for start in (0..LANES / W::WIDTH).map(|part| part * W::WIDTH) {
                let mut wrapped = W::load(&line[start..]);
                let mut high = wrapped.high();
                for i in 0..ROWS {
                    let x = W::load(&negated[i].0[start..]).mul(W::splat(rows[i][j]));
                    (wrapped, high) = (wrapped.add(x), high.add(x.high()));
                }
                wrapped.add(high.mul(minus_multiple)).store(&mut line[start..]);
            }
        }
    }
}

#[inline(always)]
unsafe fn pairs<W: Words, const PAIRS: usize, const IS_SMALL: bool>(
    field: ShortPrime,
    sums: &mut [Line],
    columns: &[u32],
    factors: &[Line],
    rows: &[&[u32]],
) {
    // An odd row out is paired with itself, times zero.
    let (mut negated, zero) = ([Line::default(); PAIRS], Line::default());
    for (negated, two) in negated.iter_mut().zip(factors.chunks(2)) {
        let (first, second) = (&two[0].0, &two.get(1).unwrap_or(&zero).0);
        for (negated, (&a, &b)) in negated.0.iter_mut().zip(first.iter().zip(second)) {
            *negated = pair(centred(field, a).wrapping_neg(), centred(field, b).wrapping_neg());
        }
    }
    let mut entries = [[0; CHUNK]; PAIRS];
    let all_columns = columns;
    for (columns, start) in columns.chunks(CHUNK).zip((0..).step_by(CHUNK)) {
        let ahead =
            all_columns.get(start + AHEAD..start + AHEAD + columns.len()).unwrap_or(columns);
        for (entries, two) in entries.iter_mut().zip(rows.chunks(2)) {
            for ahead in (start + 2 * CHUNK..).step_by(LANES).take(CHUNK / LANES) {
                two.iter().for_each(|row| prefetch(row, ahead));
            }
            let first = &two[0][start..][..columns.len()];
            let second = &two[two.len() - 1][start..][..columns.len()];
            for (entry, (&a, &b)) in entries.iter_mut().zip(first.iter().zip(second)) {
                *entry = pair(centred(field, a), centred(field, b));
            }
        }
        // SAFETY: the caller has checked the instruction set.
        unsafe {
            let minus_multiple = W::splat(field.multiple_near_half_word().wrapping_neg());
            for (j, (&column, &ahead)) in (0..CHUNK).zip(columns.iter().zip(ahead)) {
                prefetch(sums, ahead as usize);
                let line = &mut sums[column as usize].0;
                for start in (0..LANES / W::WIDTH).map(|part| part * W::WIDTH) {
                    let mut wrapped = W::load(&line[start..]);
                    let (mut high, mut x) = (wrapped.high(), W::splat(0));
                    for i in 0..PAIRS {
                        x = x.add(
                            W::load(&negated[i].0[start..]).mul_halves(W::splat(entries[i][j])),
                        );
                        if !IS_SMALL || i + 1 == PAIRS {
                            (wrapped, high, x) = (wrapped.add(x), high.add(x.high()), W::splat(0));
                        }
                    }
                    wrapped.add(high.mul(minus_multiple)).store(&mut line[start..]);
                }
            }
        }
    }
}

/// The residue nearest to zero.
#[inline(always)]
fn centred(field: ShortPrime, element: u32) -> u32 {
    let prime = field.size() as i32;
    (element as i32 - if element as i32 > prime / 2 { prime } else { 0 }) as u32
}

#[inline(always)]
fn pair(low: u32, high: u32) -> u32 {
    low & 0xffff | high << 16
}

/// The elements that a column's sums stand for.
#[inline(always)]
pub(super) fn elements(field: ShortPrime, sums: &Line) -> Line {
    let mut elements = Line::default();
    for (element, &sum) in elements.0.iter_mut().zip(&sums.0) {
        *element = field.reduce_signed(sum as i32);
    }
    elements
}
