//! The three ways to reduce a matrix: remainders, ordered echelon form, reduced echelon form.
//!
//! Each has two steps: the sources are reduced by the pivots, and then by each other. Blocks of
//! sixteen rows take both at once. A sparse matrix takes the first a row at a time, and the second
//! too unless the remainders are dense.

use super::echelon::Echelon;
use super::kernels::LANES;
use super::matrix::{DenseRow, Matrix, Row, Rows};
use super::sparse::{OPERATION_WORK, Pivots, SparseEchelon};
use crate::algebra::Field;
use crate::run::{Context, Phase, Result};

/// What even the smallest matrix costs.
const MATRIX_WORK: usize = 8000;
/// Remainders that fill more than this part of their columns are taken in blocks.
const DENSE_ONE_IN: usize = 8;

/// A matrix that is ready for the second step.
enum Stage<'a> {
    Blocks(Echelon<'a>, &'a [Row<'a>]),
    Sparse(SparseEchelon),
}

impl Matrix<'_> {
    /// Each source, reduced by the pivots.
    pub fn remainders(&self, field: &Field, context: &mut Context) -> Result<Rows> {
        self.booked(context, |context| match self.sparse_remainders(field, 1, context)? {
            Some(rows) => Ok(rows),
            None => {
                Echelon::new(field, self.width, &self.pivots).remainders(&self.sources, context)
            }
        })
    }

    /// Each source, reduced by the pivots and by the sources before it: monic, or zero.
    pub fn ordered_echelon(&self, field: &Field, context: &mut Context) -> Result<Rows> {
        self.eliminate(field, true, context, |stage, context| match stage {
            Stage::Sparse(echelon) => Ok(echelon.rows),
            Stage::Blocks(mut echelon, sources) => {
                let mut all = Rows::new(context)?;
                echelon.insert(sources, context, |rows| all.extend(rows)).map(|()| all)
            }
        })
    }

    /// The new rows of the reduced echelon form, as leads and tails. If `useful` is given, it
    /// learns for each source whether it is needed to span them.
    pub fn reduced_echelon(
        &self,
        field: &Field,
        useful: Option<&mut Vec<bool>>,
        context: &mut Context,
    ) -> Result<(Vec<u32>, Rows)> {
        let is_useful = |row: &DenseRow| !row.is_zero();
        self.eliminate(field, useful.is_some(), context, |stage, context| match (stage, useful) {
            (Stage::Sparse(echelon), useful) => {
                useful
                    .into_iter()
                    .for_each(|all| all.extend(echelon.rows.rows.iter().map(is_useful)));
                echelon.back_substitute(context)
            }
            (Stage::Blocks(mut echelon, sources), Some(useful)) => {
                echelon.insert(sources, context, |rows| {
                    useful.extend(rows.iter().map(is_useful));
                    Ok(())
                })?;
                echelon.back_substitute(context)
            }
            (Stage::Blocks(mut echelon, sources), None) => {
                echelon.insert_span(sources, context)?;
                echelon.back_substitute(context)
            }
        })
    }

    /// Unless `finish` needs `every_row`, it may see only the nonzero remainders.
    fn eliminate<T>(
        &self,
        field: &Field,
        every_row: bool,
        context: &mut Context,
        finish: impl FnOnce(Stage, &mut Context) -> Result<T>,
    ) -> Result<T> {
        self.booked(context, |context| {
            // Blocks of random combinations spare most of the rows that would give zero.
            let saving = if every_row || context.deterministic { 1 } else { 3 };
            let Some(remainders) = self.sparse_remainders(field, saving, context)? else {
                let echelon = Echelon::new(field, self.width, &self.pivots);
                return finish(Stage::Blocks(echelon, &self.sources), context);
            };
            let rows = remainders.rows.iter().filter(|row| every_row || !row.is_zero());
            let rows = Vec::from_iter(rows.map(DenseRow::as_row));
            let stage = match self.dense_columns(&rows) {
                Some(columns) => Stage::Blocks(Echelon::on(field, self.width, columns), &rows),
                None => Stage::Sparse(SparseEchelon::new(field, self.width, &rows, context)?),
            };
            finish(stage, context)
        })
    }

    /// The remainders, if samples show that they cost less than blocks would, of which there are
    /// `saving` times fewer than the sources fill.
    fn sparse_remainders(
        &self,
        field: &Field,
        saving: usize,
        context: &mut Context,
    ) -> Result<Option<Rows>> {
        let (count, entries) = (self.sources.len(), self.pivots.iter().map(|row| row.values.len()));
        let block = entries.sum::<usize>() + 12 * self.width;
        let loads: usize = self.sources.iter().map(|row| row.values.len()).sum();
        if block > 60 * self.width && 20 * loads > count * self.width {
            // Long sources meet nearly all pivots, and sampling would only waste time.
            return Ok(None);
        }
        // A further block stands for the cost of setting them up.
        let blocks = (count / saving).div_ceil(LANES) + 2;
        let operations = blocks * block / (OPERATION_WORK * count.max(1));
        let pivots = Pivots::new(self.width, &self.pivots);
        let is_cheap =
            block < 4000 || pivots.reduce_within(field, &self.sources, operations, context)?;
        is_cheap.then(|| pivots.remainders(field, &self.sources, context)).transpose()
    }

    /// The columns of `rows`, if these are many and fill much of them.
    fn dense_columns(&self, rows: &[Row]) -> Option<Vec<u32>> {
        let count = rows.iter().filter(|row| !row.columns.is_empty()).count();
        let entries: usize = rows.iter().map(|row| row.columns.len()).sum();
        if count < LANES || count * entries < 16 * self.width {
            return None;
        }
        let mut is_used = vec![false; self.width];
        rows.iter().flat_map(|row| row.columns).for_each(|&column| is_used[column as usize] = true);
        let columns =
            Vec::from_iter((0..self.width as u32).filter(|&column| is_used[column as usize]));
        (DENSE_ONE_IN * entries > count * columns.len()).then_some(columns)
    }

    fn booked<T>(
        &self,
        context: &mut Context,
        work: impl FnOnce(&mut Context) -> Result<T>,
    ) -> Result<T> {
        context.enter(Phase::LinearAlgebra);
        context.statistics.matrices += 1;
        context.progress.rows = self.pivots.len() + self.sources.len();
        context.progress.columns = self.width;
        context.report()?;
        context.spend(MATRIX_WORK)?;
        let result = work(context);
        context.enter(Phase::Bookkeeping);
        result
    }
}
