//! An echelon form that grows: known sparse pivots, and dense panels of new ones.

use std::sync::Mutex;

use super::accumulator::Accumulator;
use super::kernels::{Arithmetic, LANES};
use super::matrix::{DenseRow, Row, Runs};
use super::panel::Panel;
use crate::run::{Charge, Context, Result};

/// Random combinations miss a pivot with probability below 2^-64; docs/algorithm.md adds these up.
const CERTAINTY_BITS: u32 = 64;
/// The entries that make a pass worth the start of a thread.
const PARALLEL_ENTRIES: usize = 300_000;

/// The rows that come out of a matrix.
pub(crate) struct Rows {
    pub rows: Vec<DenseRow>,
    charge: Charge,
}

impl Rows {
    pub(super) fn new(context: &Context) -> Result<Self> {
        Ok(Self { rows: Vec::new(), charge: context.charge(0)? })
    }

    pub(super) fn extend(&mut self, rows: Vec<DenseRow>) -> Result<()> {
        self.charge.grow(rows.iter().map(|row| 4 * row.values.len() + 64).sum())?;
        self.rows.extend(rows);
        Ok(())
    }

    /// The rows of `count` independent blocks.
    fn gather(
        count: usize,
        threads: usize,
        context: &mut Context,
        block: impl Fn(usize, &mut Context) -> Result<Vec<DenseRow>> + Sync,
    ) -> Result<Self> {
        let blocks = context.map(count, threads, |index, context| {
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

/// What to put in an accumulator.
#[derive(Clone, Copy)]
enum Block<'a> {
    /// The first sixteen of these rows.
    Start(&'a [Row<'a>]),
    /// Random combinations of all these rows.
    Random(&'a [Row<'a>], &'a Runs),
}

pub(crate) struct Echelon<'a, F> {
    field: F,
    width: usize,
    pivots: &'a [Row<'a>],
    pivot_runs: Runs,
    /// The columns without a known pivot.
    free_columns: Vec<u32>,
    panels: Vec<Panel>,
    /// The rows of the panels.
    rank: usize,
    /// The entries of pivots and panels: what a block passes over, at most.
    entries: usize,
    idle: Mutex<Vec<Accumulator<F>>>,
}

impl<'a, F: Arithmetic> Echelon<'a, F> {
    /// `pivots` come by increasing lead.
    pub fn new(field: F, width: usize, pivots: &'a [Row<'a>]) -> Self {
        let mut leads = pivots.iter().filter_map(|pivot| pivot.lead).peekable();
        Self {
            field,
            width,
            pivots,
            pivot_runs: Runs::new(pivots),
            free_columns: (0..width as u32)
                .filter(|column| leads.next_if_eq(column).is_none())
                .collect(),
            panels: Vec::new(),
            rank: 0,
            entries: pivots.iter().map(|row| row.values.len()).sum(),
            idle: Mutex::default(),
        }
    }

    pub(super) fn remainders(&self, rows: &[Row], context: &mut Context) -> Result<Rows> {
        Rows::gather(
            rows.len().div_ceil(LANES),
            self.threads(context),
            context,
            |index, context| self.reduce(Block::Start(&rows[index * LANES..]), context),
        )
    }

    /// Inserts `rows` in order. `receive` gets them as they enter: monic, or zero.
    pub(super) fn insert(
        &mut self,
        mut rows: &[Row],
        context: &mut Context,
        mut receive: impl FnMut(Vec<DenseRow>) -> Result<()>,
    ) -> Result<()> {
        while !rows.is_empty() {
            let blocks =
                Vec::from_iter(rows.chunks(LANES).take(self.threads(context)).map(Block::Start));
            self.round(&blocks, context)?.into_iter().try_for_each(&mut receive)?;
            rows = &rows[rows.len().min(blocks.len() * LANES)..];
        }
        Ok(())
    }

    /// Inserts the span of `rows`, most of which would reduce to zero. Random combinations of them
    /// give a new pivot almost surely as long as there is one, so a few zeros in a row end the
    /// search. But combinations are dense, and lose on a very sparse matrix.
    pub(super) fn insert_span(&mut self, rows: &[Row], context: &mut Context) -> Result<()> {
        let enough_zeros = self.field.trials_for(CERTAINTY_BITS);
        let is_sparse = 10 * self.entries < rows.len() * self.free_columns.len();
        if context.deterministic || is_sparse || rows.len() <= LANES + enough_zeros {
            return self.insert(rows, context, |_| Ok(()));
        }
        let (runs, most) = (Runs::new(rows), rows.len().min(self.free_columns.len()));
        let mut zeros = 0;
        while zeros < enough_zeros && self.rank < most {
            let count = self.threads(context).min((most - self.rank).div_ceil(LANES));
            for row in
                self.round(&vec![Block::Random(rows, &runs); count], context)?.iter().flatten()
            {
                zeros = if row.is_zero() { zeros + 1 } else { 0 };
            }
        }
        Ok(())
    }

    /// Inserts dense vectors, and returns a basis of what they add.
    pub fn absorb(&mut self, vectors: &[Vec<u32>], context: &mut Context) -> Result<Vec<Vec<u32>>> {
        let (width, mut new) = (self.width, Vec::new());
        let columns = Vec::from_iter(0..width as u32);
        let rows = Vec::from_iter(vectors.iter().map(|values| Row {
            lead: None,
            columns: &columns,
            values,
        }));
        self.insert(&rows, context, |rows| {
            for row in rows.iter().filter(|row| !row.is_zero()) {
                let mut vector = vec![0; width];
                row.entries().for_each(|(column, value)| vector[column as usize] = value);
                new.push(vector);
            }
            Ok(())
        })?;
        Ok(new)
    }

    /// The inserted rows, reduced by each other, as leads and tails.
    pub fn back_substitute(self, context: &mut Context) -> Result<(Vec<u32>, Rows)> {
        let is_large = self.rank * self.rank * self.free_columns.len() >= 100 * PARALLEL_ENTRIES;
        let threads = if is_large { context.threads() } else { 1 };
        let tails = Rows::gather(self.panels.len(), threads, context, |index, context| {
            self.with_accumulator(context, |accumulator, context| {
                accumulator.load(self.panels[index].tails());
                accumulator.reduce_by_panels(&self.panels[index + 1..], context)
            })
        })?;
        Ok((self.panels.iter().flat_map(|panel| panel.leads.iter().copied()).collect(), tails))
    }

    fn threads(&self, context: &mut Context) -> usize {
        if self.entries < PARALLEL_ENTRIES { 1 } else { context.threads() }
    }

    /// Reduces `blocks` in parallel, then each by those before it, and keeps the new pivots.
    fn round(&mut self, blocks: &[Block], context: &mut Context) -> Result<Vec<Vec<DenseRow>>> {
        let (known, count) = (self.panels.len(), blocks.len());
        let mut blocks =
            context.map(count, count, |index, context| self.reduce(blocks[index], context))?;
        for rows in &mut blocks {
            if self.panels.len() > known && !rows[0].columns.is_empty() {
                *rows = self.with_accumulator(context, |accumulator, context| {
                    accumulator.load(rows.iter().map(DenseRow::as_row));
                    accumulator.reduce_by_panels(&self.panels[known..], context)
                })?;
            }
            if !rows[0].columns.is_empty() {
                let panel = Panel::eliminate(self.field, rows, context)?;
                self.rank += panel.leads.len();
                self.entries += panel.leads.len() * panel.columns.len();
                self.panels.push(panel);
            }
        }
        Ok(blocks)
    }

    fn reduce(&self, block: Block, context: &mut Context) -> Result<Vec<DenseRow>> {
        self.with_accumulator(context, |accumulator, context| {
            match block {
                Block::Start(rows) => accumulator.load(rows.iter().take(LANES).copied()),
                Block::Random(rows, runs) => accumulator.load_random(rows, runs, context)?,
            }
            accumulator.reduce_by_pivots(self.pivots, &self.pivot_runs, context)?;
            accumulator.reduce_by_panels(&self.panels, context)
        })
    }

    /// Lends an accumulator to `work`, and returns the rows left in it.
    fn with_accumulator(
        &self,
        context: &mut Context,
        work: impl FnOnce(&mut Accumulator<F>, &mut Context) -> Result<()>,
    ) -> Result<Vec<DenseRow>> {
        context.poll()?;
        let idle = self.idle.lock().ok().and_then(|mut idle| idle.pop());
        let mut accumulator =
            idle.map_or_else(|| Accumulator::new(self.field, self.width, context), Ok)?;
        work(&mut accumulator, context)?;
        let rows = accumulator.unload(&self.free_columns, context);
        if let Ok(mut idle) = self.idle.lock() {
            idle.push(accumulator);
        }
        Ok(rows)
    }
}
