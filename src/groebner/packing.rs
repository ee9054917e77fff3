//! From the rows of a reduced matrix to polynomials that share their supports.

use std::sync::Arc;

use super::Columns;
use crate::algebra::{Monomial, Monomials, Poly, Support, Values};
use crate::linalg::DenseRow;
use crate::run::{Context, Result};

/// A row shares a support if it fills this much of what a random row would. Each zero there may
/// call for a reducer that nothing needs.
const LEAST_DENSITY: f64 = 0.8;
/// Fewer terms are not worth the start of a thread.
const PARALLEL_TERMS: usize = 100_000;

impl Columns {
    /// The polynomials with these leading monomials, and with the entries of these rows after
    /// them as tails.
    pub fn pack(
        &self,
        table: &Monomials,
        rows: &[(Monomial, &DenseRow)],
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let tail = |(index, &(lead, row)): (usize, &(Monomial, &'_ DenseRow))| {
            let start = row
                .columns
                .partition_point(|&column| table.compare(self.monomial(column), lead).is_ge());
            let terms = row.values.part(start..).count_nonzero();
            let last =
                if terms == 0 { None } else { row.entries().next_back().map(|entry| entry.0) };
            Tail { index, start, terms, last }
        };
        let least_density = LEAST_DENSITY * (1.0 - 1.0 / self.field.size() as f64);
        let mut tails: Vec<_> = rows.iter().enumerate().map(tail).collect();
        // Rows of different graded pieces have no monomial in common, and so end differently.
        // Within a piece, those of one block come together.
        tails.sort_by_key(|tail| (tail.last, Arc::as_ptr(&rows[tail.index].1.columns).addr()));
        let mut packer = Packer {
            columns: self,
            rows,
            places: vec![0; self.monomials.len()],
            polys: Vec::new(),
        };
        for alike in tails.chunk_by(|a, b| a.last == b.last) {
            let mut rest = alike.to_vec();
            while !rest.is_empty() {
                let union = packer.union(&rest);
                let (dense, sparse): (Vec<_>, Vec<_>) = rest.iter().partition(|tail| {
                    tail.terms as f64 >= least_density * packer.length(&union, tail) as f64
                });
                match (dense.is_empty(), sparse.is_empty()) {
                    (_, true) => packer.share(&dense, &union, context)?,
                    (false, false) => packer.share_union(&dense, context)?,
                    (true, false) => {
                        sparse
                            .chunks(1)
                            .try_for_each(|alone| packer.share_union(alone, context))?;
                        break;
                    }
                }
                rest = sparse;
            }
        }
        packer.polys.sort_unstable_by_key(|&(index, _)| index);
        Ok(packer.polys.into_iter().map(|(_, poly)| poly).collect())
    }
}

#[derive(Clone, Copy)]
struct Tail {
    index: usize,
    /// The first of the row's entries that comes after the lead.
    start: usize,
    terms: usize,
    /// The column of the last term.
    last: Option<u32>,
}

struct Packer<'a> {
    columns: &'a Columns,
    rows: &'a [(Monomial, &'a DenseRow)],
    /// By column; zero between uses.
    places: Vec<u32>,
    polys: Vec<(usize, Poly)>,
}

impl<'a> Packer<'a> {
    fn entries(&self, tail: &Tail) -> impl Iterator<Item = (usize, u64)> + use<'a> {
        let row = self.rows[tail.index].1;
        let entries = row.columns[tail.start..].iter().zip(row.values.part(tail.start..).iter());
        entries.filter(|(_, value)| *value != 0).map(|(&column, value)| (column as usize, value))
    }

    /// The columns in which some tail has a term, in order.
    fn union(&mut self, tails: &[Tail]) -> Vec<u32> {
        let mut union = Vec::new();
        let columns = |tail: &Tail| &self.rows[tail.index].1.columns;
        let mut any = Vec::new();
        for alike in tails.chunk_by(|a, b| Arc::ptr_eq(columns(a), columns(b))) {
            any.clear();
            any.resize(columns(&alike[0]).len(), false);
            for tail in alike {
                self.rows[tail.index]
                    .1
                    .values
                    .part(tail.start..)
                    .mark_nonzero(&mut any[tail.start..]);
            }
            for (&column, _) in columns(&alike[0]).iter().zip(&any).filter(|(_, any)| **any) {
                if std::mem::replace(&mut self.places[column as usize], 1) == 0 {
                    union.push(column);
                }
            }
        }
        union.iter().for_each(|&column| self.places[column as usize] = 0);
        union.sort();
        union
    }

    /// The coefficients that `tail` takes over `union`: one for each column from its first term on.
    fn length(&self, union: &[u32], tail: &Tail) -> usize {
        let first = self.entries(tail).next();
        first.map_or(0, |(first, _)| {
            union.len() - union.partition_point(|&column| (column as usize) < first)
        })
    }

    /// Those coefficients, while `places` count the columns of `union` from its end.
    fn coefficients(&self, union: &[u32], tail: &Tail) -> Values {
        let (row, length) = (self.rows[tail.index].1, self.length(union, tail));
        if row.columns.ends_with(&union[union.len() - length..]) {
            return row.values.part(row.values.len() - length..).to_values();
        }
        let mut coefficients = self.columns.field.zeros(length);
        for (column, value) in self.entries(tail) {
            coefficients.set(length - self.places[column] as usize, value);
        }
        coefficients
    }

    fn share_union(&mut self, tails: &[Tail], context: &mut Context) -> Result<()> {
        let union = self.union(tails);
        self.share(tails, &union, context)
    }

    fn share(&mut self, tails: &[Tail], union: &[u32], context: &mut Context) -> Result<()> {
        let support = Support::new(
            union.iter().map(|&column| self.columns.monomial(column)).collect(),
            context,
        )?;
        for (from_end, &column) in union.iter().rev().enumerate() {
            self.places[column as usize] = from_end as u32 + 1;
        }
        let threads = context.threads_for(tails.len() * union.len(), PARALLEL_TERMS);
        let polys = context.map(tails, threads, |tail, context| {
            context.poll()?;
            let (lead, coefficients) = (self.rows[tail.index].0, self.coefficients(union, tail));
            Ok((tail.index, Poly::new(lead, Arc::clone(&support), coefficients, context)?))
        })?;
        self.polys.extend(polys);
        union.iter().for_each(|&column| self.places[column as usize] = 0);
        Ok(())
    }
}
