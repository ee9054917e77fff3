//! A matrix whose pivots are mostly known beforehand.
//!
//! ```text
//!            columns, from the largest monomial
//!  pivots    1 . x x . x x x      in echelon form: reducers, never changed
//!                1 x . x x x
//!                      1 . x
//!  sources   1 . x . x x x x      the rows to reduce
//!                1 x x . x x
//! ```

use std::sync::Arc;

use super::kernels::RUN;
use crate::algebra::{Field, Slice, Values};
use crate::run::{Charge, Context, Result};

/// A sparse row that borrows its entries.
#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    /// A column before all others, whose entry is 1. Every pivot has one.
    pub lead: Option<u32>,
    /// Increasing. Rows whose columns are ends of one array are worked on together.
    pub columns: &'a [u32],
    pub values: Slice<'a>,
}

impl Row<'_> {
    fn shares_columns_with(&self, other: &Self) -> bool {
        self.family() == other.family() && !self.columns.is_empty()
    }

    fn family(&self) -> *const u32 {
        if self.columns.is_empty() { std::ptr::null() } else { self.columns.as_ptr_range().end }
    }
}

/// A row that owns its entries, some of which may be zero.
#[derive(Clone)]
pub(crate) struct DenseRow {
    /// Increasing.
    pub columns: Arc<[u32]>,
    pub values: Values,
}

impl DenseRow {
    /// The column and value of each nonzero entry.
    pub fn entries(&self) -> impl DoubleEndedIterator<Item = (u32, u64)> + '_ {
        self.columns.iter().copied().zip(self.values.iter()).filter(|&(_, value)| value != 0)
    }

    /// The row as a vector of this length, whose first place is the column `start`.
    pub(super) fn spread(&self, field: &Field, start: usize, length: usize) -> Values {
        let mut vector = field.zeros(length);
        self.entries().for_each(|(column, value)| vector.set(column as usize - start, value));
        vector
    }

    fn bytes(&self) -> usize {
        64 + self.values.bytes() + 4 * self.columns.len() / Arc::strong_count(&self.columns)
    }

    pub fn is_zero(&self) -> bool {
        self.values.all().is_zero()
    }

    pub fn as_row(&self) -> Row<'_> {
        Row { lead: None, columns: &self.columns, values: self.values.all() }
    }
}

/// The rows that come out of a matrix.
pub(crate) struct Rows {
    pub rows: Vec<DenseRow>,
    charge: Charge,
}

impl Rows {
    pub(super) fn new(context: &Context) -> Result<Self> {
        Ok(Self { rows: Vec::new(), charge: context.charge(0)? })
    }

    pub(super) fn extend(&mut self, rows: impl IntoIterator<Item = DenseRow>) -> Result<()> {
        let start = self.rows.len();
        self.rows.extend(rows);
        self.charge.grow(self.rows[start..].iter().map(DenseRow::bytes).sum())
    }

    /// The rows of `count` independent blocks.
    pub(super) fn gather(
        count: usize,
        threads: usize,
        context: &mut Context,
        block: impl Fn(usize, &mut Context) -> Result<Vec<DenseRow>> + Sync,
    ) -> Result<Self> {
        let blocks = context.map(0..count, threads, |index, context| {
            let mut rows = Self::new(context)?;
            rows.extend(block(index, context)?).map(|()| rows)
        })?;
        let mut all = Self::new(context)?;
        for block in blocks {
            all.rows.extend(block.rows);
            all.charge.absorb(block.charge);
        }
        Ok(all)
    }
}

pub(crate) struct Matrix<'a> {
    pub width: usize,
    /// By increasing lead.
    pub pivots: Vec<Row<'a>>,
    pub sources: Vec<Row<'a>>,
}

/// Rows split into *runs*: a few rows with shared columns, which one pass can apply.
///
/// ```text
/// 1 h h j j j j     the joint part j is a dense block
///   1 h j j j j     each head h is applied alone
///     1 j j j j
/// ```
pub(super) struct Runs {
    /// The rows' indices, run after run, increasing within each.
    members: Vec<u32>,
    runs: Vec<Run>,
    run_of: Vec<u32>,
}

struct Run {
    members: std::ops::Range<usize>,
    joint: usize,
}

impl Runs {
    pub fn new(rows: &[Row]) -> Self {
        let row = |index: &u32| &rows[*index as usize];
        let mut members = Vec::from_iter(0..rows.len() as u32);
        members.sort_by_cached_key(|index| row(index).family());
        let (mut runs, mut run_of, mut start) = (Vec::new(), vec![0; rows.len()], 0);
        for family in members.chunk_by(|a, b| row(a).shares_columns_with(row(b))) {
            for run in family.chunks(family.len().div_ceil(family.len().div_ceil(RUN))) {
                run.iter().for_each(|&index| run_of[index as usize] = runs.len() as u32);
                let joint = run.iter().map(|index| row(index).columns.len()).min().unwrap_or(0);
                runs.push(Run { members: start..start + run.len(), joint });
                start += run.len();
            }
        }
        Self { members, runs, run_of }
    }

    /// The members of the run of row `index`, and the length of their joint part.
    pub fn containing(&self, index: usize) -> (&[u32], usize) {
        let run = &self.runs[self.run_of[index] as usize];
        (&self.members[run.members.clone()], run.joint)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&[u32], usize)> {
        self.runs.iter().map(|run| (&self.members[run.members.clone()], run.joint))
    }
}
