//! Up to sixteen rows side by side, while they are reduced.

use std::sync::Arc;

use super::kernels::{Arithmetic, LANES, Lanes, Line, RUN};
use super::matrix::{DenseRow, Row, Runs};
use super::panel::Panel;
use crate::algebra::{Field, Word};
use crate::run::{Charge, Context, Result, large_vector};

/// All its sums stand for zero between uses.
pub(super) trait Accumulator: Send {
    /// Puts one row in each lane.
    fn load(&mut self, rows: &mut dyn Iterator<Item = Row>);

    /// Puts a uniformly random combination of all `rows` in each lane.
    fn load_random(
        &mut self,
        field: &Field,
        rows: &[Row],
        runs: &Runs,
        context: &mut Context,
    ) -> Result<()>;

    /// Clears the columns of `pivots`, from left to right.
    fn reduce_by_pivots(
        &mut self,
        pivots: &[Row],
        runs: &Runs,
        context: &mut Context,
    ) -> Result<()>;

    /// Clears the pivot columns of `panel`.
    fn reduce_by_panel(&mut self, panel: &Panel);

    /// Takes the rows out. They are zero outside `candidates`, and share their columns.
    fn unload(&mut self, candidates: &[u32], context: &mut Context) -> Vec<DenseRow>;
}

pub(super) fn accumulator(
    field: &Field,
    width: usize,
    context: &Context,
) -> Result<Box<dyn Accumulator>> {
    Ok(match field {
        Field::Short(prime) => Box::new(Sums::new(*prime, width, context)?),
        _ => Box::new(Sums::new(field.clone(), width, context)?),
    })
}

struct Sums<F> {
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

impl<F: Arithmetic + Send> Accumulator for Sums<F> {
    fn load(&mut self, rows: &mut dyn Iterator<Item = Row>) {
        (self.height, self.start) = (0, u32::MAX);
        for (lane, row) in rows.enumerate() {
            if let Some(lead) = row.lead {
                self.put(lead, lane, Word::new(1));
            }
            for (&column, &value) in row.columns.iter().zip(Word::of(row.values)) {
                self.put(column, lane, value);
            }
            self.start =
                self.start.min(row.lead.or(row.columns.first().copied()).unwrap_or(u32::MAX));
            self.height += 1;
        }
    }

    fn load_random(
        &mut self,
        field: &Field,
        rows: &[Row],
        runs: &Runs,
        context: &mut Context,
    ) -> Result<()> {
        (self.height, self.start) = (LANES, 0);
        for (members, joint) in runs.iter() {
            context.poll()?;
            let mut batch = Batch::default();
            for row in members.iter().map(|&member| &rows[member as usize]) {
                let factor =
                    Lanes(std::array::from_fn(|_| Word::new(field.random(&mut context.rng))));
                if let Some(lead) = row.lead {
                    self.subtract(&[lead], &[factor], &[&[Word::new(1)]]);
                }
                self.subtract_head(row, joint, factor);
                batch.push(factor, Word::of(row.values.part(row.values.len() - joint..)));
            }
            let columns = rows[members[0] as usize].columns;
            self.subtract_batch(&columns[columns.len() - joint..], &batch);
        }
        Ok(())
    }

    fn reduce_by_pivots(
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
                    self.subtract(pivot.columns, &[factor], &[Word::of(pivot.values)]);
                    continue;
                }
                // The factor waits in the pivot's own column until its run is complete.
                Lanes::within(self.column(lead(pivot)))[0] = factor;
                self.subtract_head(pivot, joint, factor);
            }
            if members.last() == Some(&(index as u32)) {
                batch.height = 0;
                for row in members.iter().map(|&member| &pivots[member as usize]) {
                    let waiting = &mut Lanes::<F::Word>::within(self.column(lead(row)))[0];
                    if !waiting.is_zero() {
                        batch.push(
                            std::mem::take(waiting),
                            Word::of(row.values.part(row.values.len() - joint..)),
                        );
                    }
                }
                self.subtract_batch(&pivot.columns[pivot.columns.len() - joint..], &batch);
            }
        }
        Ok(())
    }

    fn reduce_by_panel(&mut self, panel: &Panel) {
        let mut batch = Batch::default();
        for (&lead, row) in panel.leads.iter().zip(&panel.rows) {
            if let Some(factor) = self.take(lead) {
                batch.push(factor, Word::of(row.all()));
            }
            if batch.height == RUN || Some(&lead) == panel.leads.last() {
                self.subtract_batch(&panel.columns, &batch);
                batch.height = 0;
            }
        }
    }

    fn unload(&mut self, candidates: &[u32], context: &mut Context) -> Vec<DenseRow> {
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
        let row = |lane: usize| Word::values(entries.iter().map(|it| it.0[lane % LANES]).collect());
        (0..self.height)
            .map(|lane| DenseRow { columns: columns.clone(), values: row(lane) })
            .collect()
    }
}

impl<F: Arithmetic> Sums<F> {
    fn new(field: F, width: usize, context: &Context) -> Result<Self> {
        let _charge = context.charge(2 * width * field.lines() * size_of::<Line>())?;
        let mut sums = large_vector(width * field.lines());
        sums.resize(width * field.lines(), Line::default());
        Ok(Self { field, sums, height: 0, start: 0, operations: 0, _charge })
    }

    #[inline]
    fn put(&mut self, column: u32, lane: usize, element: F::Word) {
        let lines = self.field.lines();
        self.field.put(&mut self.sums[column as usize * lines..][..lines], lane, element);
    }

    #[inline]
    fn column(&mut self, column: u32) -> &mut [Line] {
        let lines = self.field.lines();
        &mut self.sums[column as usize * lines..][..lines]
    }

    /// Clears a column and returns its elements, unless they are all zero.
    #[inline]
    fn take(&mut self, column: u32) -> Option<Lanes<F::Word>> {
        let (field, lines) = (&self.field, self.field.lines());
        let sums = &mut self.sums[column as usize * lines..][..lines];
        (!sums.iter().all(Line::is_zero)).then(|| field.take(sums)).filter(|line| !line.is_zero())
    }

    #[inline]
    fn subtract_head(&mut self, row: &Row, joint: usize, factor: Lanes<F::Word>) {
        self.subtract(
            &row.columns[..row.columns.len() - joint],
            &[factor],
            &[Word::of(row.values)],
        );
    }

    #[inline]
    fn subtract_batch(&mut self, columns: &[u32], batch: &Batch<F::Word>) {
        self.subtract(columns, &batch.factors[..batch.height], &batch.rows[..batch.height]);
    }

    #[inline]
    fn subtract(&mut self, columns: &[u32], factors: &[Lanes<F::Word>], rows: &[&[F::Word]]) {
        if !columns.is_empty() && !rows.is_empty() {
            self.operations += (columns.len() * rows.len() * self.height) as u64;
            self.field.subtract_products(&mut self.sums, columns, factors, rows);
        }
    }
}

/// The rows of a run that have something to do, with their factors.
#[derive(Default)]
struct Batch<'a, W> {
    factors: [Lanes<W>; RUN],
    rows: [&'a [W]; RUN],
    height: usize,
}

impl<'a, W> Batch<'a, W> {
    #[inline]
    fn push(&mut self, factor: Lanes<W>, row: &'a [W]) {
        (self.factors[self.height], self.rows[self.height]) = (factor, row);
        self.height += 1;
    }
}
