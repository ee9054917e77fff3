//! GF(2ᵏ), where a sum is an exclusive or. The factors' multiples by each four bits of an entry
//! are looked up, for all lanes at once.

use super::{LANES, Lanes, Line};
use crate::algebra::Galois;

/// Tables take longer to fill than so few entries take bit by bit.
const FEWEST_FOR_TABLES: usize = 8;

pub(super) fn subtract_products(
    field: &Galois,
    sums: &mut [Line],
    columns: &[u32],
    factors: &[Lanes<u64>],
    rows: &[&[u64]],
) {
    match columns.len() {
        ..FEWEST_FOR_TABLES => by_pieces::<1>(field, Lanes::within(sums), columns, factors, rows),
        _ => by_pieces::<4>(field, Lanes::within(sums), columns, factors, rows),
    }
}

fn by_pieces<const BITS: usize>(
    field: &Galois,
    sums: &mut [Lanes<u64>],
    columns: &[u32],
    factors: &[Lanes<u64>],
    rows: &[&[u64]],
) {
    let pieces = field.degree().div_ceil(BITS);
    let mut tables = Vec::with_capacity(pieces << BITS);
    for (&(mut multiple), row) in factors.iter().zip(rows) {
        tables.clear();
        for start in (0..pieces).map(|piece| piece << BITS) {
            tables.push(Lanes([0; LANES]));
            for bit in 0..BITS {
                (start..start + (1 << bit)).for_each(|it| tables.push(add(tables[it], &multiple)));
                multiple = Lanes(multiple.0.map(|it| field.binary_times_generator(it)));
            }
        }
        for (&column, &entry) in columns.iter().zip(*row) {
            let pick = |sum, (piece, table): (usize, &[Lanes<u64>])| {
                add(sum, &table[(entry >> (piece * BITS)) as usize % (1 << BITS)])
            };
            let sum = &mut sums[column as usize];
            *sum = tables.chunks_exact(1 << BITS).enumerate().fold(*sum, pick);
        }
    }
}

#[inline(always)]
fn add(a: Lanes<u64>, b: &Lanes<u64>) -> Lanes<u64> {
    Lanes(std::array::from_fn(|lane| a.0[lane] ^ b.0[lane]))
}
