//! Symbolic preprocessing: from the rows to reduce to a matrix with all their reducers.

use std::sync::Arc;

use hashbrown::HashMap;

use crate::algebra::{Field, Monomial, Monomials, Poly, Support, Workspace};
use crate::linalg::{Matrix, Row};
use crate::run::{Charge, Context, Phase, Result};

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
        Ok(Self { multiplier: table.quotient(lead, poly.lead())?, poly, lead })
    }
}

/// A row whose columns are the last `values.len()` entries before `end`.
struct PlacedRow<'a> {
    lead: Option<Monomial>,
    end: usize,
    values: &'a [u32],
}

/// The product of a monomial and a support, as far as any row has needed it, from the back.
struct Strip {
    end: usize,
    filled: usize,
}

/// A matrix being built.
pub(crate) struct Preprocessing<'a> {
    sources: Vec<PlacedRow<'a>>,
    pivots: Vec<PlacedRow<'a>>,
    /// All strips, end to end: monomials at first, and columns once these are sorted.
    entries: Vec<u32>,
    strips: HashMap<(Monomial, *const Support), Strip>,
    /// Each monomial met, once.
    monomials: Vec<Monomial>,
    /// How many of them have been offered a reducer.
    closed: usize,
    /// Nonzero for the monomials met.
    marks: Vec<u32>,
    charge: Charge,
}

impl<'a> Preprocessing<'a> {
    pub fn new<F>(ring: &mut Workspace<F>, context: &mut Context) -> Result<Self> {
        context.enter(Phase::SymbolicPreprocessing);
        Ok(Self {
            sources: Vec::new(),
            pivots: Vec::new(),
            entries: Vec::new(),
            strips: HashMap::new(),
            monomials: Vec::new(),
            closed: 0,
            marks: std::mem::take(&mut ring.marks),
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
        let placed = self.place(table, row)?;
        self.meet(row.lead);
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
        let placed = self.place(table, Multiple::of(poly))?;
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
        while let Some(&monomial) = self.monomials.get(self.closed) {
            self.closed += 1;
            if self.closed.is_multiple_of(128) {
                context.poll()?;
            }
            if let Some(row) = reducer(table, monomial)? {
                let placed = self.place(table, row)?;
                self.charge.reserve(&mut self.pivots, 1)?;
                self.pivots.push(placed);
            }
        }
        Ok(())
    }

    /// Sorts the columns. Returns them with the matrix.
    pub fn finish<F: Field>(&mut self, ring: &mut Workspace<F>) -> Result<(Matrix<'_>, Columns)> {
        self.charge.grow(self.monomials.len() * 2 * size_of::<Row>())?;
        let (mut monomials, mut marks) =
            (std::mem::take(&mut self.monomials), std::mem::take(&mut self.marks));
        ring.monomials.sort_descending(&mut monomials);
        for (column, monomial) in monomials.iter().enumerate() {
            marks[monomial.index()] = column as u32;
        }
        for entry in &mut self.entries {
            *entry = marks[*entry as usize];
        }
        let row = |row: &PlacedRow<'a>| Row {
            lead: row.lead.map(|lead| marks[lead.index()]),
            columns: &self.entries[row.end - row.values.len()..row.end],
            values: row.values,
        };
        let mut pivots: Vec<_> = self.pivots.iter().map(row).collect();
        pivots.sort_unstable_by_key(|pivot| pivot.lead);
        let matrix = Matrix {
            width: monomials.len(),
            pivots,
            sources: self.sources.iter().map(row).collect(),
        };
        monomials.iter().for_each(|monomial| marks[monomial.index()] = 0);
        ring.marks = marks;
        Ok((matrix, Columns { monomials, field_size: ring.field.size() }))
    }

    fn place(&mut self, table: &mut Monomials, row: Multiple<'a>) -> Result<PlacedRow<'a>> {
        let (support, values) = (row.poly.support(), row.poly.coefficients());
        let fresh = Strip { end: self.entries.len() + support.monomials().len(), filled: 0 };
        let strip = self.strips.entry((row.multiplier, Arc::as_ptr(support))).or_insert(fresh);
        let (end, filled) = (strip.end, strip.filled.min(values.len()));
        strip.filled = strip.filled.max(values.len());
        if let Some(missing) = end.checked_sub(self.entries.len()) {
            self.charge.reserve(&mut self.entries, missing)?;
            self.entries.resize(end, 0);
        }

        let new = end - values.len()..end - filled;
        table.products(
            row.multiplier,
            &row.poly.tail()[..new.len()],
            &mut self.entries[new.clone()],
        )?;
        self.marks.resize(table.len(), 0);
        for place in new {
            self.meet(Monomial(self.entries[place]));
        }
        Ok(PlacedRow { lead: Some(row.lead), end, values })
    }

    #[inline]
    fn meet(&mut self, monomial: Monomial) {
        if self.marks[monomial.index()] == 0 {
            self.marks[monomial.index()] = 1;
            self.monomials.push(monomial);
        }
    }
}

/// The monomial of each column of a matrix, from the largest.
pub(crate) struct Columns {
    pub(super) monomials: Vec<Monomial>,
    pub(super) field_size: u32,
}

impl Columns {
    pub fn monomial(&self, column: u32) -> Monomial {
        self.monomials[column as usize]
    }
}
