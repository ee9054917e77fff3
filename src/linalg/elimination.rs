//! The three ways to reduce a matrix: remainders, ordered echelon form, reduced echelon form.

use std::sync::Mutex;

use super::accumulator::Accumulator;
use super::kernels::{Arithmetic, LANES};
use super::matrix::{DenseRow, Matrix, Runs};
use super::panel::Panel;
use crate::run::{Charge, Context, Phase, Result};

/// Random combinations miss a pivot with probability below 2^-64; docs/algorithm.md adds these up.
const CERTAINTY_BITS: u32 = 64;
/// The entries that make a pass over a matrix worth the start of a thread.
const PARALLEL_ENTRIES: usize = 300_000;

/// The rows that come out of a matrix.
pub(crate) struct Rows {
    pub rows: Vec<DenseRow>,
    charge: Charge,
}

impl Rows {
    pub fn new(context: &Context) -> Result<Self> {
        Ok(Self { rows: Vec::new(), charge: context.charge(0)? })
    }

    fn charged(rows: Vec<DenseRow>, context: &Context) -> Result<Self> {
        let charge = context.charge(rows.iter().map(|row| 4 * row.values.len() + 64).sum())?;
        Ok(Self { rows, charge })
    }

    fn append(&mut self, mut other: Self) {
        self.rows.append(&mut other.rows);
        self.charge.absorb(other.charge);
    }
}

impl Matrix<'_> {
    /// Each source, reduced by the pivots.
    pub fn remainders<F: Arithmetic>(&self, field: F, context: &mut Context) -> Result<Rows> {
        let elimination = Elimination::new(self, field, context)?;
        let threads = elimination.threads(context);
        let blocks =
            context.map(self.sources.len().div_ceil(LANES), threads, |block, context| {
                Rows::charged(elimination.reduce(Block::Sources(block), context)?, context)
            })?;
        let mut remainders = Rows::new(context)?;
        blocks.into_iter().for_each(|block| remainders.append(block));
        context.enter(Phase::Bookkeeping);
        Ok(remainders)
    }

    /// Each source, reduced by the pivots and by the sources before it: monic, or zero.
    pub fn ordered_echelon<F: Arithmetic>(&self, field: F, context: &mut Context) -> Result<Rows> {
        let mut elimination = Elimination::new(self, field, context)?;
        let mut echelon = Rows::new(context)?;
        elimination.take_sources(context, |rows, context| {
            echelon.append(Rows::charged(rows, context)?);
            Ok(())
        })?;
        context.enter(Phase::Bookkeeping);
        Ok(echelon)
    }

    /// The new rows of the reduced echelon form, as leads and tails. If `useful` is given, it gets
    /// the sources that are enough to span them.
    pub fn reduced_echelon<F: Arithmetic>(
        &self,
        field: F,
        mut useful: Option<&mut Vec<bool>>,
        context: &mut Context,
    ) -> Result<(Vec<u32>, Rows)> {
        let mut elimination = Elimination::new(self, field, context)?;
        if useful.is_none() && !context.deterministic && elimination.favours_random_rows() {
            elimination.take_random_rows(context)?;
        } else {
            elimination.take_sources(context, |rows, _| {
                if let Some(useful) = &mut useful {
                    useful.extend(rows.iter().map(|row| row.entries().next().is_some()));
                }
                Ok(())
            })?;
        }
        let echelon = elimination.back_substitute(context)?;
        context.enter(Phase::Bookkeeping);
        Ok(echelon)
    }
}

/// What to put in an accumulator.
#[derive(Clone, Copy)]
enum Block<'a> {
    /// The sources from sixteen times this index on.
    Sources(usize),
    /// Random combinations of all sources.
    Random(&'a Runs),
}

struct Elimination<'a, F> {
    field: F,
    matrix: &'a Matrix<'a>,
    pivot_runs: Runs,
    /// The columns without a known pivot.
    free_columns: Vec<u32>,
    /// The pivots found so far.
    panels: Vec<Panel>,
    rank: usize,
    /// The entries that a block passes over, at most.
    entries: usize,
    idle: Mutex<Vec<Accumulator<F>>>,
}

impl<'a, F: Arithmetic> Elimination<'a, F> {
    fn new(matrix: &'a Matrix<'a>, field: F, context: &mut Context) -> Result<Self> {
        context.enter(Phase::LinearAlgebra);
        context.statistics.matrices += 1;
        context.progress.rows = matrix.pivots.len() + matrix.sources.len();
        context.progress.columns = matrix.width;
        context.report()?;
        let mut leads = matrix.pivots.iter().filter_map(|pivot| pivot.lead).peekable();
        Ok(Self {
            field,
            matrix,
            pivot_runs: Runs::new(&matrix.pivots),
            free_columns: (0..matrix.width as u32)
                .filter(|c| leads.next_if_eq(c).is_none())
                .collect(),
            panels: Vec::new(),
            rank: 0,
            entries: matrix.pivots.iter().map(|row| row.values.len()).sum(),
            idle: Mutex::new(Vec::new()),
        })
    }

    fn threads(&self, context: &mut Context) -> usize {
        if self.entries < PARALLEL_ENTRIES { 1 } else { context.threads() }
    }

    /// Combinations are dense, so they lose on a very sparse matrix.
    fn favours_random_rows(&self) -> bool {
        let sources = self.matrix.sources.len();
        sources > LANES + self.field.trials_for(CERTAINTY_BITS)
            && 10 * self.entries >= sources * self.free_columns.len()
    }

    fn take_sources(
        &mut self,
        context: &mut Context,
        mut receive: impl FnMut(Vec<DenseRow>, &mut Context) -> Result<()>,
    ) -> Result<()> {
        let (mut done, blocks) = (0, self.matrix.sources.len().div_ceil(LANES));
        while done < blocks {
            let count = self.threads(context).min(blocks - done);
            for rows in self.round(count, |index| Block::Sources(done + index), context)? {
                receive(rows, context)?;
            }
            done += count;
        }
        Ok(())
    }

    /// Most sources reduce to zero. Random combinations of them give a new pivot almost surely as
    /// long as there is one, so a few zeros in a row end the search.
    fn take_random_rows(&mut self, context: &mut Context) -> Result<()> {
        let runs = Runs::new(&self.matrix.sources);
        let most = self.matrix.sources.len().min(self.free_columns.len());
        let mut zeros = 0;
        while zeros < self.field.trials_for(CERTAINTY_BITS) && self.rank < most {
            let count = self.threads(context).min((most - self.rank).div_ceil(LANES));
            for row in self.round(count, |_| Block::Random(&runs), context)?.iter().flatten() {
                zeros = if row.entries().next().is_none() { zeros + 1 } else { 0 };
            }
        }
        Ok(())
    }

    /// Reduces `count` blocks in parallel, then each by those before it, and keeps the new pivots.
    fn round<'b>(
        &mut self,
        count: usize,
        block: impl Fn(usize) -> Block<'b> + Sync,
        context: &mut Context,
    ) -> Result<Vec<Vec<DenseRow>>> {
        let known = self.panels.len();
        let mut blocks =
            context.map(count, count, |index, context| self.reduce(block(index), context))?;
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
        let sources = &self.matrix.sources;
        self.with_accumulator(context, |accumulator, context| {
            match block {
                Block::Sources(index) => {
                    accumulator.load(sources[index * LANES..].iter().take(LANES).copied())
                }
                Block::Random(runs) => accumulator.load_random(sources, runs, context)?,
            }
            accumulator.reduce_by_pivots(&self.matrix.pivots, &self.pivot_runs, context)?;
            accumulator.reduce_by_panels(&self.panels, context)
        })
    }

    fn back_substitute(self, context: &mut Context) -> Result<(Vec<u32>, Rows)> {
        let threads = if self.rank * self.rank * self.free_columns.len() < 100 * PARALLEL_ENTRIES {
            1
        } else {
            context.threads()
        };
        let blocks = context.map(self.panels.len(), threads, |index, context| {
            let tails = self.with_accumulator(context, |accumulator, context| {
                accumulator.load(self.panels[index].tails());
                accumulator.reduce_by_panels(&self.panels[index + 1..], context)
            })?;
            Rows::charged(tails, context)
        })?;
        let mut tails = Rows::new(context)?;
        blocks.into_iter().for_each(|block| tails.append(block));
        Ok((self.panels.iter().flat_map(|panel| panel.leads.iter().copied()).collect(), tails))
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
            idle.map_or_else(|| Accumulator::new(self.field, self.matrix.width, context), Ok)?;
        work(&mut accumulator, context)?;
        let rows = accumulator.unload(&self.free_columns, context);
        if let Ok(mut idle) = self.idle.lock() {
            idle.push(accumulator);
        }
        Ok(rows)
    }
}
