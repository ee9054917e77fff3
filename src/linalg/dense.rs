//! Gaussian elimination on dense vectors, one at a time.

use super::kernels::Arithmetic;
use crate::run::Context;

/// The span of the vectors inserted so far, in echelon form.
pub(crate) struct Span<F> {
    field: F,
    /// Each row's first nonzero place, where it holds 1 and the later rows hold 0.
    leads: Vec<usize>,
    rows: Vec<Vec<u32>>,
    sums: Vec<u64>,
}

impl<F: Arithmetic> Span<F> {
    pub fn new(field: F) -> Self {
        Self { field, leads: Vec::new(), rows: Vec::new(), sums: Vec::new() }
    }

    /// Clears the leads of all rows from `vector`, which is at least as long as they are.
    pub fn reduce(&mut self, vector: &mut [u32], context: &mut Context) {
        self.reduce_from(0, vector, context);
    }

    /// Makes a reduced vector monic and inserts it, unless it is zero.
    pub fn insert(&mut self, vector: &mut [u32]) {
        let Some(lead) = vector.iter().position(|&value| value != 0) else { return };
        if vector[lead] != 1 {
            self.sums.clear();
            self.sums.resize(vector.len(), 0);
            self.field.add_multiple(&mut self.sums, self.field.inv(vector[lead]), vector);
            self.field.settle(&self.sums, vector);
        }
        self.leads.push(lead);
        self.rows.push(vector.to_vec());
    }

    /// The leads and the rows, each of which is now zero at the leads of all the others.
    pub fn into_reduced(mut self, context: &mut Context) -> (Vec<usize>, Vec<Vec<u32>>) {
        for index in (0..self.rows.len()).rev() {
            let mut row = std::mem::take(&mut self.rows[index]);
            self.reduce_from(index + 1, &mut row, context);
            self.rows[index] = row;
        }
        (self.leads, self.rows)
    }

    fn reduce_from(&mut self, first: usize, vector: &mut [u32], context: &mut Context) {
        let later = || self.leads[first..].iter().zip(&self.rows[first..]);
        if later().all(|(&lead, _)| vector[lead] == 0) {
            return;
        }
        self.sums.clear();
        self.sums.extend(vector.iter().map(|&value| u64::from(value)));
        for (&lead, row) in later() {
            let mut entry = [0];
            self.field.settle(&self.sums[lead..=lead], &mut entry);
            if entry != [0] {
                self.field.add_multiple(
                    &mut self.sums[lead..],
                    self.field.neg(entry[0]),
                    &row[lead..],
                );
                context.statistics.field_operations += (row.len() - lead) as u64;
            }
        }
        self.field.settle(&self.sums, vector);
    }
}
