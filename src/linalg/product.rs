//! Products of dense matrices.

use super::{DenseRow, Matrix, Row};
use crate::algebra::{Field, Values};
use crate::run::{Context, Result};

/// The product of two matrices given by their rows; those of `right` have this `width`,
/// and those of `left` may stop short.
///
/// Reducing (left | 0) by the pivots (1 | right) leaves (0 | -left·right).
pub(crate) fn product(
    field: &Field,
    left: &[&Values],
    right: &[Values],
    width: usize,
    context: &mut Context,
) -> Result<Vec<Values>> {
    let _charge = context.charge(field.bytes() * left.len() * width)?;
    let columns = Vec::from_iter(0..(right.len() + width) as u32);
    let (inner, outer) = columns.split_at(right.len());
    let matrix = Matrix {
        width: columns.len(),
        pivots: inner
            .iter()
            .zip(right)
            .map(|(&lead, values)| Row { lead: Some(lead), columns: outer, values: values.all() })
            .collect(),
        sources: left
            .iter()
            .map(|values| Row { lead: None, columns: &inner[..values.len()], values: values.all() })
            .collect(),
    };
    let negated = matrix.remainders(field, context)?;
    let row = |negated: &DenseRow| {
        let mut row = negated.spread(field, right.len(), width);
        field.scale(&mut row, field.neg(1));
        row
    };
    Ok(negated.rows.iter().map(row).collect())
}
