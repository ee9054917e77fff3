//! An echelon form that grows: known sparse pivots, and dense panels of new ones.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};

use rand::{Rng, SeedableRng, rngs::SmallRng};

use super::accumulator::{Accumulator, accumulator};
use super::kernels::{Arithmetic, LANES};
use super::matrix::{DenseRow, Row, Rows, Runs};
use super::panel::Panel;
use crate::algebra::{Field, Values};
use crate::run::{Context, Patience, Result};

/// Random combinations miss a pivot with probability below 2^-64; docs/algorithm.md adds these up.
const CERTAINTY_BITS: u32 = 64;
/// The entries that the blocks must pass over, in all, to be worth the start of a thread.
const PARALLEL_ENTRIES: usize = 300_000;

/// What to put in an accumulator.
#[derive(Clone, Copy)]
enum Block<'a> {
    /// The first sixteen of these rows.
    Start(&'a [Row<'a>]),
    /// Random combinations of all these rows, drawn from this seed.
    Random(&'a [Row<'a>], &'a Runs, [u8; 32]),
}

pub(crate) struct Echelon<'a> {
    field: Field,
    width: usize,
    pivots: &'a [Row<'a>],
    pivot_runs: Runs,
    /// The columns without a known pivot.
    free_columns: Vec<u32>,
    /// Set from the front, while other threads read those before.
    panels: Vec<OnceLock<Panel>>,
    /// The entries of the pivots.
    entries: usize,
    idle: Mutex<Vec<Box<dyn Accumulator>>>,
}

impl<'a> Echelon<'a> {
    /// `pivots` come by increasing lead.
    pub fn new(field: &Field, width: usize, pivots: &'a [Row<'a>]) -> Self {
        let mut leads = pivots.iter().filter_map(|pivot| pivot.lead).peekable();
        let free = (0..width as u32).filter(|column| leads.next_if_eq(column).is_none());
        Self::with(field, width, pivots, free.collect())
    }

    /// Without pivots, for rows that are zero outside these increasing `columns`.
    pub(super) fn on(field: &Field, width: usize, columns: Vec<u32>) -> Self {
        Self::with(field, width, &[], columns)
    }

    fn with(field: &Field, width: usize, pivots: &'a [Row<'a>], free_columns: Vec<u32>) -> Self {
        Self {
            field: field.clone(),
            width,
            pivots,
            pivot_runs: Runs::new(pivots),
            free_columns,
            panels: Vec::new(),
            entries: pivots.iter().map(|row| row.values.len()).sum(),
            idle: Mutex::default(),
        }
    }

    pub(super) fn remainders(&self, rows: &[Row], context: &mut Context) -> Result<Rows> {
        let count = rows.len().div_ceil(LANES);
        context.spend(self.work(count, 0))?;
        Rows::gather(count, self.threads(count, 0, context), context, |index, context| {
            Ok(self.reduce(Block::Start(&rows[index * LANES..]), context)?.0)
        })
    }

    /// Inserts `rows` in order. `receive` gets them as they enter: monic, or zero.
    pub(super) fn insert(
        &mut self,
        rows: &[Row],
        context: &mut Context,
        mut receive: impl FnMut(Vec<DenseRow>) -> Result<()> + Send,
    ) -> Result<()> {
        let blocks = Vec::from_iter(rows.chunks(LANES).map(Block::Start));
        context.spend(self.work(blocks.len(), 0))?;
        self.insert_blocks(&blocks, context, |rows| receive(rows).map(|()| false))?;
        context.spend(blocks.len() * self.panel_entries(0))
    }

    /// Inserts the span of `rows`, most of which would reduce to zero. Random combinations of them
    /// give a new pivot almost surely as long as there is one, so a few zeros in a row end the
    /// search.
    pub(super) fn insert_span(&mut self, rows: &[Row], context: &mut Context) -> Result<()> {
        let enough_zeros = self.field.trials_for(CERTAINTY_BITS);
        // The rows that give zero drop out of a recording, but not out of a combination.
        let is_recorded = matches!(self.field, Field::Recorded(_));
        if context.deterministic || is_recorded || rows.len() <= LANES + enough_zeros {
            return self.insert(rows, context, |_| Ok(()));
        }
        let (runs, most) = (Runs::new(rows), rows.len().min(self.free_columns.len()));
        let (mut zeros, mut rank) = (0, 0);
        while zeros < enough_zeros && rank < most {
            let blocks = (0..(most - rank).div_ceil(LANES))
                .map(|_| Block::Random(rows, &runs, context.rng.random()));
            let blocks = Vec::from_iter(blocks);
            self.insert_blocks(&blocks, context, |rows| {
                for row in rows {
                    (zeros, rank) = if row.is_zero() { (zeros + 1, rank) } else { (0, rank + 1) };
                }
                Ok(zeros >= enough_zeros)
            })?;
        }
        let (blocks, entries) =
            ((rank + zeros).div_ceil(LANES), rows.iter().map(|row| row.values.len()));
        context.spend(self.work(blocks, entries.sum::<usize>() + self.panel_entries(0)))
    }

    /// Inserts dense vectors, and returns a basis of what they add.
    pub fn absorb(&mut self, vectors: &[Values], context: &mut Context) -> Result<Vec<Values>> {
        let (field, width, mut new) = (self.field.clone(), self.width, Vec::new());
        let columns = Vec::from_iter(0..width as u32);
        let rows = Vec::from_iter(vectors.iter().map(|values| Row {
            lead: None,
            columns: &columns,
            values: values.all(),
        }));
        self.insert(&rows, context, |rows| {
            new.extend(
                rows.iter().filter(|it| !it.is_zero()).map(|it| it.spread(&field, 0, width)),
            );
            Ok(())
        })?;
        Ok(new)
    }

    /// The inserted rows, reduced by each other, as leads and tails.
    pub fn back_substitute(self, context: &mut Context) -> Result<(Vec<u32>, Rows)> {
        let count = self.panels.len();
        let threads = context.threads_for(count * self.panel_entries(0) / 4, PARALLEL_ENTRIES);
        let tails = Rows::gather(count, threads, context, |index, context| {
            self.with_accumulator(context, |accumulator, context| {
                accumulator.load(&mut self.panels_from(index).take(1).flat_map(Panel::tails));
                self.reduce_by_panels(accumulator, index + 1, context).map(drop)
            })
        })?;
        Ok((self.panels_from(0).flat_map(|panel| panel.leads.iter().copied()).collect(), tails))
    }

    fn panels_from(&self, first: usize) -> impl Iterator<Item = &Panel> {
        self.panels[first..].iter().map_while(OnceLock::get)
    }

    /// About the entries of the panels, once there are `more` of them.
    fn panel_entries(&self, more: usize) -> usize {
        (self.panels.len() + more / 2) * LANES * self.free_columns.len()
    }

    /// The work of passing `blocks` blocks over the pivots and over `more` entries.
    fn work(&self, blocks: usize, more: usize) -> usize {
        blocks
            * (self.field.lines() * (self.entries + more)
                + 12 * (self.pivots.len() + self.free_columns.len()))
    }

    /// The threads for `blocks` blocks, which add up to `more` panels.
    fn threads(&self, blocks: usize, more: usize, context: &mut Context) -> usize {
        context.threads_for(blocks * (self.entries + self.panel_entries(more)), PARALLEL_ENTRIES)
    }

    /// Inserts `blocks` in order, until `receive` says that there are enough.
    ///
    /// Each thread reduces a block by all that is known by then, and puts it in line. Whoever finds
    /// the next block there finishes it, while the others go on.
    fn insert_blocks(
        &mut self,
        blocks: &[Block],
        context: &mut Context,
        receive: impl FnMut(Vec<DenseRow>) -> Result<bool> + Send,
    ) -> Result<()> {
        let threads = self.threads(blocks.len(), blocks.len(), context);
        self.panels.resize_with(self.panels.len() + blocks.len(), OnceLock::new);
        let (line, is_enough) =
            (Mutex::new((BTreeMap::new(), 0, receive)), Arc::new(AtomicBool::new(false)));
        context.map(blocks.iter().enumerate(), threads, |(index, &block), context| {
            if is_enough.load(Relaxed) {
                return Ok(());
            }
            let flag = Arc::clone(&is_enough);
            let patience = Patience::While(Arc::new(move |_| !flag.load(Relaxed)));
            let reduced = context.attempt(patience, |context| self.reduce(block, context))?;
            // The lock is poisoned only by a panic, which `map` reports.
            let (Some(reduced), Ok(mut line)) = (reduced, line.lock()) else { return Ok(()) };
            let (waiting, next, receive) = &mut *line;
            waiting.insert(index, reduced);
            while let Some((rows, applied)) = waiting.remove(next) {
                if receive(self.admit(rows, applied, context)?)? {
                    is_enough.store(true, Relaxed);
                    break;
                }
                *next += 1;
            }
            Ok(())
        })?;
        self.panels.truncate(self.panels_from(0).count());
        Ok(())
    }

    /// Reduces `rows` by the panels from `applied` on and by each other, and keeps the new pivots.
    fn admit(
        &self,
        mut rows: Vec<DenseRow>,
        applied: usize,
        context: &mut Context,
    ) -> Result<Vec<DenseRow>> {
        let count = applied + self.panels_from(applied).count();
        if count > applied && !rows[0].columns.is_empty() {
            rows = self.with_accumulator(context, |accumulator, context| {
                accumulator.load(&mut rows.iter().map(DenseRow::as_row));
                self.reduce_by_panels(accumulator, applied, context).map(drop)
            })?;
        }
        if !rows[0].columns.is_empty() {
            let panel = Panel::eliminate(&self.field, &mut rows, context)?;
            self.panels[count].get_or_init(|| panel);
        }
        Ok(rows)
    }

    /// The rows of `block`, reduced by the pivots and by this many panels.
    fn reduce(&self, block: Block, context: &mut Context) -> Result<(Vec<DenseRow>, usize)> {
        let mut applied = 0;
        let rows = self.with_accumulator(context, |accumulator, context| {
            match block {
                Block::Start(rows) => accumulator.load(&mut rows.iter().take(LANES).copied()),
                Block::Random(rows, runs, seed) => {
                    context.rng = SmallRng::from_seed(seed);
                    accumulator.load_random(&self.field, rows, runs, context)?
                }
            }
            accumulator.reduce_by_pivots(self.pivots, &self.pivot_runs, context)?;
            self.reduce_by_panels(accumulator, 0, context).map(|count| applied = count)
        })?;
        Ok((rows, applied))
    }

    /// Applies the panels from `first` on, and counts them. Each is zero at the earlier ones' leads.
    fn reduce_by_panels(
        &self,
        accumulator: &mut dyn Accumulator,
        first: usize,
        context: &mut Context,
    ) -> Result<usize> {
        self.panels_from(first).try_fold(0, |count, panel| {
            accumulator.reduce_by_panel(panel);
            context.poll().map(|()| count + 1)
        })
    }

    /// Lends an accumulator to `work`, and returns the rows left in it.
    fn with_accumulator(
        &self,
        context: &mut Context,
        work: impl FnOnce(&mut dyn Accumulator, &mut Context) -> Result<()>,
    ) -> Result<Vec<DenseRow>> {
        context.poll()?;
        let idle = self.idle.lock().ok().and_then(|mut idle| idle.pop());
        let mut accumulator =
            idle.map_or_else(|| accumulator(&self.field, self.width, context), Ok)?;
        work(&mut *accumulator, context)?;
        let rows = accumulator.unload(&self.free_columns, context);
        if let Ok(mut idle) = self.idle.lock() {
            idle.push(accumulator);
        }
        Ok(rows)
    }
}
