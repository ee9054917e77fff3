//! Symbolic preprocessing: from the rows to reduce to a matrix with all their reducers.

use super::strips::Strips;
use crate::algebra::{Field, Monomial, Monomials, Poly, Slice, Workspace};
use crate::linalg::{Matrix, Row};
use crate::run::{Charge, Context, Phase, Result};

/// The entries that a thread turns into columns at a time.
const SHARE: usize = 1 << 17;

/// The work of looking for a monomial's reducer, and of giving it a column.
const COLUMN_WORK: usize = 250;

/// A monomial times a polynomial.
#[derive(Clone, Copy)]
pub(crate) struct Multiple<'a> {
    pub multiplier: Monomial,
    pub poly: &'a Poly,
    pub lead: Monomial,
}

impl<'a> Multiple<'a> {
    pub fn of(poly: &'a Poly) -> Self {
        Self { multiplier: Monomial::ONE, poly, lead: poly.lead() }
    }

    pub fn new(table: &mut Monomials, multiplier: Monomial, poly: &'a Poly) -> Result<Self> {
        Ok(Self { multiplier, poly, lead: table.product(multiplier, poly.lead())? })
    }

    pub fn leading_with(table: &mut Monomials, lead: Monomial, poly: &'a Poly) -> Result<Self> {
        Ok(Self { multiplier: table.exact_quotient(lead, poly.lead())?, poly, lead })
    }
}

/// A row whose columns are the last `values.len()` entries before `end`.
struct PlacedRow<'a> {
    lead: Option<Monomial>,
    end: usize,
    values: Slice<'a>,
}

/// A matrix being built.
pub(crate) struct Preprocessing<'a> {
    sources: Vec<PlacedRow<'a>>,
    pivots: Vec<PlacedRow<'a>>,
    strips: Strips<'a>,
    /// How many of the monomials met have been offered a reducer.
    closed: usize,
    charge: Charge,
}

impl<'a> Preprocessing<'a> {
    pub fn new(ring: &mut Workspace, context: &mut Context) -> Result<Self> {
        context.enter(Phase::SymbolicPreprocessing);
        Ok(Self {
            sources: Vec::new(),
            pivots: Vec::new(),
            strips: Strips::new(std::mem::take(&mut ring.marks), context)?,
            closed: 0,
            charge: context.charge(0)?,
        })
    }

    /// Adds a row to reduce.
    pub fn add_source(
        &mut self,
        table: &mut Monomials,
        row: Multiple<'a>,
        context: &mut Context,
    ) -> Result<()> {
        context.poll()?;
        let placed = self.place(table, row, context)?;
        self.strips.meet(table, row.lead);
        self.sources.push(placed);
        Ok(())
    }

    /// Adds the tail of `poly` as a row to reduce.
    pub fn add_tail(
        &mut self,
        table: &mut Monomials,
        poly: &'a Poly,
        context: &mut Context,
    ) -> Result<()> {
        context.poll()?;
        let placed = self.place(table, Multiple::of(poly), context)?;
        self.sources.push(PlacedRow { lead: None, ..placed });
        Ok(())
    }

    /// Asks `reducer` about each new monomial, those of the reducers included.
    pub fn close(
        &mut self,
        table: &mut Monomials,
        context: &mut Context,
        mut reducer: impl FnMut(&mut Monomials, Monomial) -> Result<Option<Multiple<'a>>>,
    ) -> Result<()> {
        loop {
            if self.closed == self.strips.monomials.len() {
                self.strips.fill(table, context)?;
            }
            let Some(&monomial) = self.strips.monomials.get(self.closed) else { return Ok(()) };
            self.closed += 1;
            if self.closed.is_multiple_of(128) {
                context.spend(128 * (COLUMN_WORK + 20 * table.variables()))?;
            }
            if let Some(row) = reducer(table, monomial)? {
                let placed = self.place(table, row, context)?;
                self.charge.reserve(&mut self.pivots, 1)?;
                self.pivots.push(placed);
            }
        }
    }

    /// Sorts the columns of a closed matrix. Returns them with the matrix.
    pub fn finish(
        &mut self,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<(Matrix<'_>, Columns)> {
        self.strips.forget_supports();
        let Strips { entries, monomials, marks, .. } = &mut self.strips;
        self.charge.grow(monomials.len() * 2 * size_of::<Row>())?;
        let (mut monomials, mut marks) = (std::mem::take(monomials), std::mem::take(marks));
        ring.monomials.sort_descending(&mut monomials);
        for (column, monomial) in monomials.iter().enumerate() {
            marks[monomial.index()] = column as u32;
        }
        let threads = context.threads_for(entries.len(), 4 * SHARE);
        context.map(entries.chunks_mut(SHARE), threads, |share, _| {
            share.iter_mut().for_each(|entry| *entry = marks[*entry as usize]);
            Ok(())
        })?;
        let row = |row: &PlacedRow<'a>| Row {
            lead: row.lead.map(|lead| marks[lead.index()]),
            columns: &entries[row.end - row.values.len()..row.end],
            values: row.values,
        };
        let mut pivot_in = vec![None; monomials.len()];
        for pivot in &self.pivots {
            pivot_in[pivot.lead.map_or(0, |lead| marks[lead.index()] as usize)] = Some(pivot);
        }
        let matrix = Matrix {
            width: monomials.len(),
            pivots: pivot_in.into_iter().flatten().map(row).collect(),
            sources: self.sources.iter().map(row).collect(),
        };
        monomials.iter().for_each(|monomial| marks[monomial.index()] = 0);
        ring.marks = marks;
        Ok((matrix, Columns { monomials, field: ring.field.clone() }))
    }

    fn place(
        &mut self,
        table: &mut Monomials,
        row: Multiple<'a>,
        context: &mut Context,
    ) -> Result<PlacedRow<'a>> {
        let end = self.strips.claim(table, row.multiplier, row.poly, context)?;
        Ok(PlacedRow { lead: Some(row.lead), end, values: row.poly.coefficients() })
    }
}

/// The monomial of each column of a matrix, from the largest.
pub(crate) struct Columns {
    pub(super) monomials: Vec<Monomial>,
    pub(super) field: Field,
}

impl Columns {
    pub fn monomial(&self, column: u32) -> Monomial {
        self.monomials[column as usize]
    }
}
