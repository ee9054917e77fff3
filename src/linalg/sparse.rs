//! Elimination one row at a time, for matrices in which a row meets few of the pivots.

use super::matrix::{DenseRow, Row, Rows};
use crate::algebra::{Field, Slice, Values, Word};
use crate::run::{Charge, Context, Result};

/// The work of one multiply-add, which mostly misses the cache.
pub(super) const OPERATION_WORK: usize = 4;
/// The rows that a thread takes at a time, at least.
const SHARE: usize = 512;

/// Monic rows with distinct leads, by the column of their lead.
pub(super) struct Pivots<'a> {
    rows: &'a [Row<'a>],
    places: Vec<u32>,
}

impl<'a> Pivots<'a> {
    pub fn new(width: usize, rows: &'a [Row<'a>]) -> Self {
        let mut places = vec![u32::MAX; width];
        for (place, lead) in rows.iter().filter_map(|row| row.lead).enumerate() {
            places[lead as usize] = place as u32;
        }
        Self { rows, places }
    }

    fn at(&self, column: usize) -> Option<Row<'a>> {
        self.rows.get(self.places[column] as usize).copied()
    }

    /// Whether a few of `rows` take fewer than `operations` each on average.
    pub fn reduce_within(
        &self,
        field: &Field,
        rows: &[Row],
        operations: usize,
        context: &mut Context,
    ) -> Result<bool> {
        let samples = rows.iter().skip(rows.len() / 12).step_by(rows.len().div_ceil(6).max(1));
        let mut row = SparseRow::new(field, self.places.len(), context)?;
        row.most_operations = operations * samples.len();
        for sample in samples {
            row.reduce(sample, |column| self.at(column));
        }
        let is_within = row.operations <= row.most_operations;
        row.book(context).map(|()| is_within)
    }

    /// Each of `rows`, reduced.
    pub fn remainders(&self, field: &Field, rows: &[Row], context: &mut Context) -> Result<Rows> {
        let shares = Vec::from_iter(rows.chunks(SHARE.max(rows.len() / 8)));
        let threads = context.threads_for(rows.len(), 2 * SHARE);
        Rows::gather(shares.len(), threads, context, |index, context| {
            let mut row = SparseRow::new(field, self.places.len(), context)?;
            let remainder = |source| {
                let remainder = row.reduce(source, |column| self.at(column));
                row.book(context).map(|()| remainder)
            };
            shares[index].iter().map(remainder).collect()
        })
    }
}

/// Rows in echelon form, each monic or zero.
pub(super) struct SparseEchelon {
    pub rows: Rows,
    /// By column, the row that leads there.
    places: Vec<u32>,
    row: SparseRow,
}

impl SparseEchelon {
    /// Reduces each of `sources` by those before it.
    pub fn new(
        field: &Field,
        width: usize,
        sources: &[Row],
        context: &mut Context,
    ) -> Result<Self> {
        let (rows, row) = (Rows::new(context)?, SparseRow::new(field, width, context)?);
        let mut echelon = Self { rows, places: vec![u32::MAX; width], row };
        for source in sources {
            let Self { rows, places, row } = &mut echelon;
            let mut new = row.reduce(source, |column| tail(rows.rows.get(places[column] as usize)));
            if let Some(&lead) = new.columns.first() {
                let inverse = field.inv(new.values.get(0));
                field.scale(&mut new.values, inverse);
                places[lead as usize] = rows.rows.len() as u32;
            }
            rows.extend([new])?;
            row.book(context)?;
        }
        Ok(echelon)
    }

    /// The nonzero rows, reduced by each other, as leads and tails.
    pub fn back_substitute(mut self, context: &mut Context) -> Result<(Vec<u32>, Rows)> {
        let mut leads =
            Vec::from_iter(self.rows.rows.iter().filter_map(|row| row.columns.first()).copied());
        leads.sort_unstable_by(|a, b| b.cmp(a));
        let mut tails = Rows::new(context)?;
        for &lead in &leads {
            let (done, places) = (&tails.rows, &self.places);
            let source = tail(self.rows.rows.get(places[lead as usize] as usize));
            let finished = |column: usize| done.get(places[column] as usize).map(DenseRow::as_row);
            let reduced = source.map(|source| self.row.reduce(&source, finished));
            // From here on the place counts among the finished tails.
            self.places[lead as usize] = tails.rows.len() as u32;
            tails.extend(reduced)?;
            self.row.book(context)?;
        }
        Ok((leads, tails))
    }
}

fn tail(row: Option<&DenseRow>) -> Option<Row<'_>> {
    row.map(|row| Row { lead: None, columns: &row.columns[1..], values: row.values.part(1..) })
}

/// One row while it is reduced.
struct SparseRow {
    field: Field,
    /// All zero between uses.
    sums: Vec<u64>,
    /// A bit for each column that may not be zero, and one for each word of those.
    touched: [Vec<u64>; 2],
    columns: Vec<u32>,
    values: Values,
    operations: usize,
    /// Beyond this no pivot is applied, and the results mean nothing.
    most_operations: usize,
    _charge: Charge,
}

impl SparseRow {
    fn new(field: &Field, width: usize, context: &Context) -> Result<Self> {
        Ok(Self {
            field: field.clone(),
            _charge: context.charge(24 * width)?,
            sums: vec![0; width],
            touched: [64, 64 * 64].map(|share| vec![0; width.div_ceil(share)]),
            columns: Vec::new(),
            values: field.zeros(0),
            operations: 0,
            most_operations: usize::MAX,
        })
    }

    /// `pivot` gives the tail of the monic row that leads in a column.
    fn reduce<'a>(&mut self, source: &Row, pivot: impl Fn(usize) -> Option<Row<'a>>) -> DenseRow {
        self.add(1, source.lead.as_slice(), self.field.one());
        self.add(1, source.columns, source.values);
        for group in 0..self.touched[1].len() {
            while let Some(word) = first_bit(&self.touched[1], group) {
                while let Some(column) = first_bit(&self.touched[0], word) {
                    self.touched[0][word] &= self.touched[0][word] - 1;
                    let value = self.field.settle(std::mem::take(&mut self.sums[column]));
                    match pivot(column) {
                        _ if value == 0 || self.operations > self.most_operations => {}
                        Some(row) => self.add(self.field.neg(value), row.columns, row.values),
                        None => {
                            self.columns.push(column as u32);
                            self.values.push(value);
                        }
                    }
                }
                self.touched[1][group] &= !(1 << (word % 64));
            }
        }
        let columns =
            if self.columns.is_empty() { Default::default() } else { self.columns[..].into() };
        let row = DenseRow { columns, values: self.values.clone() };
        self.columns.clear();
        self.values.resize(0);
        row
    }

    #[inline(always)]
    fn add(&mut self, factor: u64, columns: &[u32], values: Slice) {
        // Finding a row and its factor costs as much as a few entries.
        self.operations += columns.len() + 4;
        let Field::Short(field) = self.field else { return self.add_long(factor, columns, values) };
        let step = |sum, value| field.add_product(sum, factor as u32, value);
        update(&mut self.sums, &mut self.touched, columns, values, step);
    }

    #[inline(never)]
    fn add_long(&mut self, factor: u64, columns: &[u32], values: Slice) {
        let (sums, touched) = (&mut self.sums[..], &mut self.touched);
        match &self.field {
            &Field::Long(field) => {
                let factor = field.factor(factor);
                update(sums, touched, columns, values, |sum, it| {
                    field.add(sum, field.times(it, factor))
                })
            }
            field => {
                update(sums, touched, columns, values, |sum, it| field.add_product(sum, factor, it))
            }
        }
    }

    fn book(&mut self, context: &mut Context) -> Result<()> {
        let operations = std::mem::take(&mut self.operations);
        context.statistics.field_operations += operations as u64;
        context.spend(OPERATION_WORK * operations + 60)
    }
}

#[inline(always)]
fn update<W: Word>(
    sums: &mut [u64],
    [bits, words]: &mut [Vec<u64>; 2],
    columns: &[u32],
    values: Slice,
    step: impl Fn(u64, W) -> u64,
) {
    for (&column, &value) in columns.iter().zip(W::of(values)) {
        let (column, sum) = (column as usize, &mut sums[column as usize]);
        if *sum == 0 {
            bits[column / 64] |= 1 << (column % 64);
            words[column / 4096] |= 1 << (column / 64 % 64);
        }
        *sum = step(*sum, value);
    }
}

/// The place in `bits` of the first set bit of one word.
#[inline]
fn first_bit(bits: &[u64], word: usize) -> Option<usize> {
    (bits[word] != 0).then(|| 64 * word + bits[word].trailing_zeros() as usize)
}
