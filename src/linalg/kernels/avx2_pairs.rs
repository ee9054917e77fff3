//! For primes below 2^16, two rows to an instruction.
//!
//! Residues between -p/2 and p/2 fit 16 bits, and one instruction gives eight sums x = ab + cd of
//! them in 32 bits. The sum S of four such x does not fit, so it is kept twice: modulo 2^32, and
//! roughly, as h = Σ ⌊x / 2^16⌋. If m is the multiple of p nearest to 2^16, then S - hm stands for
//! the same element as S, and does fit.

use std::arch::x86_64::*;

use super::{LANES, Lanes, RUN};
use crate::algebra::{Field, PrimeField};

/// The columns whose entries are paired at a time.
const CHUNK: usize = 64;

/// Fewer rows or columns do not repay the pairing.
pub(super) fn is_worthwhile(field: PrimeField, rows: usize, columns: usize) -> bool {
    field.size() < 1 << 16 && rows >= 3 && columns >= 16
}

#[target_feature(enable = "avx2")]
pub(super) fn add_products(
    field: PrimeField,
    sums: &mut [Lanes],
    columns: &[u32],
    factors: &[Lanes],
    rows: &[&[u32]],
) {
    match rows.len() {
        3 | 4 => add_pairs::<2>(field.size(), sums, columns, factors, rows),
        5 | 6 => add_pairs::<3>(field.size(), sums, columns, factors, rows),
        7 | 8 => add_pairs::<4>(field.size(), sums, columns, factors, rows),
        _ => unreachable!("pairs are made of 3 to {RUN} rows"),
    }
}

#[target_feature(enable = "avx2")]
fn add_pairs<const PAIRS: usize>(
    prime: u32,
    sums: &mut [Lanes],
    columns: &[u32],
    factors: &[Lanes],
    rows: &[&[u32]],
) {
    // As |h| ≤ 2p + 4, the bias makes S - hm positive, and leaves it below 2^32.
    let multiple = (0x1_0000 + prime / 2) / prime * prime;
    let bias = prime * (2 * multiple.abs_diff(0x1_0000) + 2);
    let (multiple, bias) = (_mm256_set1_epi32(multiple as i32), _mm256_set1_epi32(bias as i32));

    // A register serves eight lanes: four in its even words, and the next four in its odd ones.
    // An odd row out is paired with itself, times zero.
    let mut paired = [[_mm256_setzero_si256(); PAIRS]; LANES / 8];
    for (index, two) in factors.chunks(2).enumerate() {
        let second = two.get(1).copied().unwrap_or_default();
        let words: [u64; LANES] = std::array::from_fn(|lane| {
            pair(prime, two[0].0[lane] as u32, second.0[lane] as u32).into()
        });
        for (half, words) in paired.iter_mut().zip(words.chunks(8)) {
            half[index] = _mm256_or_si256(load(words), _mm256_slli_epi64::<32>(load(&words[4..])));
        }
    }

    let mut entries = [[0; CHUNK]; PAIRS];
    for (columns, start) in columns.chunks(CHUNK).zip((0..).step_by(CHUNK)) {
        for (entries, two) in entries.iter_mut().zip(rows.chunks(2)) {
            let [first, second] =
                [two[0], two[two.len() - 1]].map(|row| &row[start..][..columns.len()]);
            for (entry, (&a, &b)) in entries.iter_mut().zip(first.iter().zip(second)) {
                *entry = pair(prime, a, b);
            }
        }
        for (j, &column) in (0..CHUNK).zip(columns) {
            for (lanes, factors) in sums[column as usize].0.chunks_mut(8).zip(&paired) {
                let (mut wrapped, mut high) = (bias, _mm256_setzero_si256());
                for (&factor, entries) in factors.iter().zip(&entries) {
                    let x = _mm256_madd_epi16(factor, _mm256_set1_epi32(entries[j] as i32));
                    wrapped = _mm256_add_epi32(wrapped, x);
                    high = _mm256_add_epi32(high, _mm256_srai_epi32::<16>(x));
                }
                let small = _mm256_sub_epi32(wrapped, _mm256_mullo_epi32(high, multiple));
                add_to(lanes, _mm256_blend_epi32::<0xaa>(small, _mm256_setzero_si256()));
                add_to(&mut lanes[4..], _mm256_srli_epi64::<32>(small));
            }
        }
    }
}

/// Two elements in one word, each as its residue nearest to zero.
#[inline(always)]
fn pair(prime: u32, a: u32, b: u32) -> u32 {
    let (prime, a, b) = (prime as i32, a as i32, b as i32);
    let centred = |element: i32| element - if element > prime / 2 { prime } else { 0 };
    (centred(a) & 0xffff | centred(b) << 16) as u32
}

#[inline]
#[target_feature(enable = "avx2")]
fn load(values: &[u64]) -> __m256i {
    // SAFETY: the slice is cut to a register's length.
    unsafe { _mm256_loadu_si256(values[..4].as_ptr().cast()) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn add_to(values: &mut [u64], terms: __m256i) {
    let sum = _mm256_add_epi64(load(values), terms);
    // SAFETY: the slice is cut to a register's length.
    unsafe { _mm256_storeu_si256(values[..4].as_mut_ptr().cast(), sum) }
}
