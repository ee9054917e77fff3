//! Gaussian elimination on dense vectors, one at a time.

use crate::algebra::{Field, Values};
use crate::run::Context;

/// The span of the vectors inserted so far, in echelon form.
pub(crate) struct Span {
    field: Field,
    /// Each row's first nonzero place, where it holds 1 and the later rows hold 0.
    leads: Vec<usize>,
    rows: Vec<Values>,
    sums: Vec<u64>,
}

impl Span {
    pub fn new(field: &Field) -> Self {
        Self { field: field.clone(), leads: Vec::new(), rows: Vec::new(), sums: Vec::new() }
    }

    /// Clears the leads of all rows from `vector`, which is at least as long as they are.
    pub fn reduce(&mut self, vector: &mut Values, context: &mut Context) {
        self.reduce_from(0, vector, context);
    }

    /// Makes a reduced vector monic and inserts it, unless it is zero.
    pub fn insert(&mut self, vector: &mut Values) {
        let Some(lead) = vector.all().first_nonzero() else { return };
        if vector.get(lead) != 1 {
            self.sums.clear();
            self.sums.resize(vector.len(), 0);
            self.field.accumulate(&mut self.sums, self.field.inv(vector.get(lead)), vector.all());
            *vector = self.field.settle_all(&self.sums);
        }
        self.leads.push(lead);
        self.rows.push(vector.clone());
    }

    /// The leads and the rows, each of which is now zero at the leads of all the others.
    pub fn into_reduced(mut self, context: &mut Context) -> (Vec<usize>, Vec<Values>) {
        for index in (0..self.rows.len()).rev() {
            let mut row = std::mem::replace(&mut self.rows[index], Values::NONE);
            self.reduce_from(index + 1, &mut row, context);
            self.rows[index] = row;
        }
        (self.leads, self.rows)
    }

    fn reduce_from(&mut self, first: usize, vector: &mut Values, context: &mut Context) {
        let (field, later) = (&self.field, || self.leads[first..].iter().zip(&self.rows[first..]));
        if later().all(|(&lead, _)| vector.get(lead) == 0) {
            return;
        }
        self.sums.clear();
        vector.all().append_to(&mut self.sums);
        for (&lead, row) in later() {
            let entry = field.settle(self.sums[lead]);
            if entry != 0 {
                field.accumulate(&mut self.sums[lead..], field.neg(entry), row.part(lead..));
                context.statistics.field_operations += (row.len() - lead) as u64;
            }
        }
        *vector = field.settle_all(&self.sums);
    }
}
