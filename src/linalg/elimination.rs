//! The three ways to reduce a matrix: remainders, ordered echelon form, reduced echelon form.

use super::echelon::{Echelon, Rows};
use super::kernels::Arithmetic;
use super::matrix::Matrix;
use crate::run::{Context, Phase, Result};

/// What even the smallest matrix costs.
const MATRIX_WORK: usize = 8000;

impl Matrix<'_> {
    /// Each source, reduced by the pivots.
    pub fn remainders<F: Arithmetic>(&self, field: F, context: &mut Context) -> Result<Rows> {
        self.eliminate(field, context, |echelon, context| {
            echelon.remainders(&self.sources, context)
        })
    }

    /// Each source, reduced by the pivots and by the sources before it: monic, or zero.
    pub fn ordered_echelon<F: Arithmetic>(&self, field: F, context: &mut Context) -> Result<Rows> {
        self.eliminate(field, context, |mut echelon, context| {
            let mut all = Rows::new(context)?;
            echelon.insert(&self.sources, context, |rows| all.extend(rows))?;
            Ok(all)
        })
    }

    /// The new rows of the reduced echelon form, as leads and tails. If `useful` is given, it
    /// learns for each source whether it is needed to span them.
    pub fn reduced_echelon<F: Arithmetic>(
        &self,
        field: F,
        useful: Option<&mut Vec<bool>>,
        context: &mut Context,
    ) -> Result<(Vec<u32>, Rows)> {
        self.eliminate(field, context, |mut echelon, context| {
            match useful {
                Some(useful) => echelon.insert(&self.sources, context, |rows| {
                    useful.extend(rows.iter().map(|row| !row.is_zero()));
                    Ok(())
                })?,
                None => echelon.insert_span(&self.sources, context)?,
            }
            echelon.back_substitute(context)
        })
    }

    fn eliminate<F: Arithmetic, T>(
        &self,
        field: F,
        context: &mut Context,
        work: impl FnOnce(Echelon<F>, &mut Context) -> Result<T>,
    ) -> Result<T> {
        context.enter(Phase::LinearAlgebra);
        context.statistics.matrices += 1;
        context.progress.rows = self.pivots.len() + self.sources.len();
        context.progress.columns = self.width;
        context.report()?;
        context.spend(MATRIX_WORK)?;

        let result = work(Echelon::new(field, self.width, &self.pivots), context);
        context.enter(Phase::Bookkeeping);
        result
    }
}
