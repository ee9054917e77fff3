//! Up to sixteen rows side by side, while they are reduced.

use std::sync::Arc;

use super::kernels::{Arithmetic, LANES, Line, RUN};
use super::matrix::{DenseRow, Row, Runs};
use super::panel::Panel;
use crate::run::{Charge, Context, Result, large_vector};

/// All its sums stand for zero between uses.
pub(super) struct Accumulator<F> {
    field: F,
    sums: Vec<Line>,
    /// The lanes in use.
    height: usize,
    /// No column before this one is used.
    start: u32,
    /// The multiply-adds so far, counting the lanes in use only.
    operations: u64,
    _charge: Charge,
}

impl<F: Arithmetic> Accumulator<F> {
    pub fn new(field: F, width: usize, context: &Context) -> Result<Self> {
        let _charge = context.charge(2 * width * field.lines() * size_of::<Line>())?;
        let mut sums = large_vector(width * field.lines());
        sums.resize(width * field.lines(), Line::default());
        Ok(Self { field, sums, height: 0, start: 0, operations: 0, _charge })
    }

    /// Puts one row in each lane.
    pub fn load<'a>(&mut self, rows: impl Iterator<Item = Row<'a>>) {
        (self.height, self.start) = (0, u32::MAX);
        for (lane, row) in rows.enumerate() {
            if let Some(lead) = row.lead {
                self.field.put(self.column(lead), lane, 1);
            }
            for (&column, &value) in row.columns.iter().zip(row.values) {
                self.field.put(self.column(column), lane, value);
            }
            self.start =
                self.start.min(row.lead.or(row.columns.first().copied()).unwrap_or(u32::MAX));
            self.height += 1;
        }
    }

    /// Puts a uniformly random combination of all `rows` in each lane.
    pub fn load_random(&mut self, rows: &[Row], runs: &Runs, context: &mut Context) -> Result<()> {
        (self.height, self.start) = (LANES, 0);
        for (members, joint) in runs.iter() {
            context.poll()?;
            let mut batch = Batch::default();
            for row in members.iter().map(|&member| &rows[member as usize]) {
                let factor = Line(std::array::from_fn(|_| self.field.random(&mut context.rng)));
                if let Some(lead) = row.lead {
                    self.subtract(&[lead], &[factor], &[&[1]]);
                }
                self.subtract_head(row, joint, factor);
                batch.push(factor, &row.values[row.values.len() - joint..]);
            }
            let columns = rows[members[0] as usize].columns;
            self.subtract_batch(&columns[columns.len() - joint..], &batch);
        }
        Ok(())
    }

    /// Clears the columns of `pivots`, from left to right.
    pub fn reduce_by_pivots(
        &mut self,
        pivots: &[Row],
        runs: &Runs,
        context: &mut Context,
    ) -> Result<()> {
        let lead = |row: &Row| row.lead.unwrap_or_default();
        let first = pivots.partition_point(|pivot| lead(pivot) < self.start);
        let mut batch = Batch::default();
        for (index, pivot) in pivots.iter().enumerate().skip(first) {
            if index % 512 == 511 {
                context.poll()?;
            }
            let (members, joint) = runs.containing(index);
            if let Some(factor) = self.take(lead(pivot)) {
                if members.len() == 1 {
                    self.subtract(pivot.columns, &[factor], &[pivot.values]);
                    continue;
                }
                // The factor waits in the pivot's own column until its run is complete.
                self.column(lead(pivot))[0] = factor;
                self.subtract_head(pivot, joint, factor);
            }
            if members.last() == Some(&(index as u32)) {
                batch.height = 0;
                for row in members.iter().map(|&member| &pivots[member as usize]) {
                    let waiting = &mut self.column(lead(row))[0];
                    if !waiting.is_zero() {
                        batch
                            .push(std::mem::take(waiting), &row.values[row.values.len() - joint..]);
                    }
                }
                self.subtract_batch(&pivot.columns[pivot.columns.len() - joint..], &batch);
            }
        }
        Ok(())
    }

    /// Clears the pivot columns of `panels`, each of which is zero in those of the earlier ones.
    pub fn reduce_by_panels<'a>(
        &mut self,
        panels: impl Iterator<Item = &'a Panel>,
        context: &mut Context,
    ) -> Result<()> {
        let mut batch = Batch::default();
        for panel in panels {
            context.poll()?;
            for (&lead, row) in panel.leads.iter().zip(&panel.rows) {
                if let Some(factor) = self.take(lead) {
                    batch.push(factor, row);
                }
                if batch.height == RUN || Some(&lead) == panel.leads.last() {
                    self.subtract_batch(&panel.columns, &batch);
                    batch.height = 0;
                }
            }
        }
        Ok(())
    }

    /// Takes the rows out. They are zero outside `candidates`, and share their columns.
    pub fn unload(&mut self, candidates: &[u32], context: &mut Context) -> Vec<DenseRow> {
        let candidates = &candidates[candidates.partition_point(|&column| column < self.start)..];
        let (mut columns, mut entries) = (Vec::new(), Vec::new());
        for &column in candidates {
            if let Some(elements) = self.take(column) {
                columns.push(column);
                entries.push(elements);
            }
        }
        context.statistics.field_operations += std::mem::take(&mut self.operations);
        let columns: Arc<[u32]> = columns.into();
        let row =
            |lane: usize| entries.iter().map(|elements: &Line| elements.0[lane % LANES]).collect();
        (0..self.height)
            .map(|lane| DenseRow { columns: columns.clone(), values: row(lane) })
            .collect()
    }

    #[inline]
    fn column(&mut self, column: u32) -> &mut [Line] {
        let lines = self.field.lines();
        &mut self.sums[column as usize * lines..][..lines]
    }

    /// Clears a column and returns its elements, unless they are all zero.
    #[inline]
    fn take(&mut self, column: u32) -> Option<Line> {
        let (field, sums) = (self.field, self.column(column));
        (!sums.iter().all(Line::is_zero)).then(|| field.take(sums)).filter(|line| !line.is_zero())
    }

    #[inline]
    fn subtract_head(&mut self, row: &Row, joint: usize, factor: Line) {
        self.subtract(&row.columns[..row.columns.len() - joint], &[factor], &[row.values]);
    }

    #[inline]
    fn subtract_batch(&mut self, columns: &[u32], batch: &Batch) {
        self.subtract(columns, &batch.factors[..batch.height], &batch.rows[..batch.height]);
    }

    #[inline]
    fn subtract(&mut self, columns: &[u32], factors: &[Line], rows: &[&[u32]]) {
        if !columns.is_empty() && !rows.is_empty() {
            self.operations += (columns.len() * rows.len() * self.height) as u64;
            self.field.subtract_products(&mut self.sums, columns, factors, rows);
        }
    }
}

/// The rows of a run that have something to do, with their factors.
#[derive(Default)]
struct Batch<'a> {
    factors: [Line; RUN],
    rows: [&'a [u32]; RUN],
    height: usize,
}

impl<'a> Batch<'a> {
    #[inline]
    fn push(&mut self, factor: Line, row: &'a [u32]) {
        (self.factors[self.height], self.rows[self.height]) = (factor, row);
        self.height += 1;
    }
}
