//! The new pivots that one accumulator's rows give.

use super::dense::Span;
use super::matrix::{DenseRow, Row};
use crate::algebra::{Field, Values, remove_places};
use crate::run::{Charge, Context, Result};

/// Rows that are reduced by each other: an identity matrix at `leads`, beside a dense block.
pub(super) struct Panel {
    pub leads: Vec<u32>,
    pub columns: Vec<u32>,
    pub rows: Vec<Values>,
    _charge: Charge,
}

impl Panel {
    /// Reduces each of `rows`, which share their columns, by those before it and makes it monic.
    /// Returns the panel that spans them.
    pub fn eliminate(field: &Field, rows: &mut [DenseRow], context: &mut Context) -> Result<Self> {
        let all_columns = rows[0].columns.clone();
        let _charge = context.charge(field.bytes() * all_columns.len() * (rows.len() + 1))?;
        let mut span = Span::new(field);
        for row in rows {
            span.reduce(&mut row.values, context);
            span.insert(&mut row.values);
        }
        let (leads, mut rows) = span.into_reduced(context);
        let mut places = leads.clone();
        places.sort_unstable();
        rows.iter_mut().for_each(|row| row.remove_places(&places));
        let mut columns = all_columns.to_vec();
        remove_places(&mut columns, &places);
        Ok(Self {
            leads: leads.iter().map(|&lead| all_columns[lead]).collect(),
            columns,
            rows,
            _charge,
        })
    }

    /// The rows, with the leads apart.
    pub fn tails(&self) -> impl Iterator<Item = Row<'_>> {
        self.rows.iter().map(|row| Row { lead: None, columns: &self.columns, values: row.all() })
    }
}
