//! How each field keeps the sums of sixteen rows, and which loops work on them.

use super::{Lanes, Line, binary, chosen, digits, long};
use crate::algebra::{Field, ShortPrime, Word};

/// What sixteen rows side by side ask of a field. There is one implementation for each width.
pub(in crate::linalg) trait Arithmetic {
    type Word: Word;
    /// The lines that the sums of one column take, in a layout that is the field's own. Zero bits
    /// stand for zero.
    fn lines(&self) -> usize;
    /// Sets one lane of a column, which was zero.
    fn put(&self, column: &mut [Line], lane: usize, element: Self::Word);
    /// Clears a column, and returns the elements that it stood for.
    fn take(&self, column: &mut [Line]) -> Lanes<Self::Word>;
    /// `sums[columns[j]] -= Σᵢ factors[i] · rows[i][j]`, for one to [`super::RUN`] rows.
    fn subtract_products(
        &self,
        sums: &mut [Line],
        columns: &[u32],
        factors: &[Lanes<Self::Word>],
        rows: &[&[Self::Word]],
    );
}

// SAFETY, for every block: `chosen` returns only supported kernels.
impl Arithmetic for ShortPrime {
    type Word = u32;

    #[inline]
    fn lines(&self) -> usize {
        if self.size() < 1 << 16 { 1 } else { 2 }
    }

    #[inline]
    fn put(&self, column: &mut [Line], lane: usize, element: u32) {
        match column {
            [narrow] => narrow.0[lane] = element,
            _ => Lanes::<u64>::within(column)[0].0[lane] = element.into(),
        }
    }

    #[inline]
    fn take(&self, column: &mut [Line]) -> Line {
        unsafe { (chosen().take)(*self, column) }
    }

    #[inline]
    fn subtract_products(
        &self,
        sums: &mut [Line],
        columns: &[u32],
        factors: &[Line],
        rows: &[&[u32]],
    ) {
        unsafe {
            (chosen().subtract_products[self.lines() - 1])(*self, sums, columns, factors, rows)
        }
    }
}

/// Where nothing else is said, a column is one sum of 64 bits in each lane.
impl Arithmetic for Field {
    type Word = u64;

    fn lines(&self) -> usize {
        match self {
            Self::Short(field) => field.lines(),
            Self::Long(_) => long::LINES,
            Self::Galois(field) if !field.is_binary() => field.degree() * field.prime().lines(),
            _ => 2,
        }
    }

    fn put(&self, column: &mut [Line], lane: usize, element: u64) {
        match self {
            Self::Galois(field) if !field.is_binary() => digits::put(field, column, lane, element),
            _ => Lanes::within(column)[0].0[lane] = element,
        }
    }

    fn take(&self, column: &mut [Line]) -> Lanes<u64> {
        match self {
            Self::Galois(field) if !field.is_binary() => digits::take(field, column),
            Self::Long(field) => long::take(*field, column),
            _ => Lanes(std::mem::take(&mut Lanes::within(column)[0]).0.map(|it| self.settle(it))),
        }
    }

    fn subtract_products(
        &self,
        sums: &mut [Line],
        columns: &[u32],
        factors: &[Lanes<u64>],
        rows: &[&[u64]],
    ) {
        match self {
            Self::Long(field) => unsafe {
                (chosen().subtract_long_products)(*field, sums, columns, factors, rows)
            },
            Self::Galois(field) if field.is_binary() => {
                binary::subtract_products(field, sums, columns, factors, rows)
            }
            Self::Galois(field) => digits::subtract_products(field, sums, columns, factors, rows),
            _ => self.subtract_one_by_one(Lanes::within(sums), columns, factors, rows),
        }
    }
}

impl Field {
    fn subtract_one_by_one(
        &self,
        sums: &mut [Lanes<u64>],
        columns: &[u32],
        factors: &[Lanes<u64>],
        rows: &[&[u64]],
    ) {
        for (factors, row) in factors.iter().zip(rows) {
            for (lane, &factor) in factors.0.iter().enumerate().filter(|it| *it.1 != 0) {
                let negated = self.neg(factor);
                for (&column, &entry) in columns.iter().zip(*row) {
                    let sum = &mut sums[column as usize].0[lane];
                    *sum = self.add_product(*sum, negated, entry);
                }
            }
        }
    }
}
