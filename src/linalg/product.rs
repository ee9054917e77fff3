//! Products of dense matrices.

use super::{Arithmetic, Matrix, Row};
use crate::run::{Context, Result};

/// The product of two matrices given by their rows; those of `right` have this `width`,
/// and those of `left` may stop short.
///
/// Reducing (left | 0) by the pivots (1 | right) leaves (0 | -left·right).
pub(crate) fn product<F: Arithmetic>(
    field: F,
    left: &[&[u32]],
    right: &[Vec<u32>],
    width: usize,
    context: &mut Context,
) -> Result<Vec<Vec<u32>>> {
    let _charge = context.charge(4 * left.len() * width)?;
    let columns = Vec::from_iter(0..(right.len() + width) as u32);
    let (inner, outer) = columns.split_at(right.len());
    let matrix = Matrix {
        width: columns.len(),
        pivots: inner
            .iter()
            .zip(right)
            .map(|(&lead, values)| Row { lead: Some(lead), columns: outer, values })
            .collect(),
        sources: left
            .iter()
            .map(|values| Row { lead: None, columns: &inner[..values.len()], values })
            .collect(),
    };
    let negated = matrix.remainders(field, context)?;
    let rows = negated.rows.iter().map(|row| {
        let mut values = vec![0; width];
        row.entries()
            .for_each(|(column, value)| values[column as usize - right.len()] = field.neg(value));
        values
    });
    Ok(rows.collect())
}
