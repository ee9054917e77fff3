//! Elimination over a finite field.
//!
//! Sixteen rows are reduced at once. They lie side by side in an [`accumulator`], so that a vector
//! instruction works on one column of them all, however sparse the pivot rows are. Where each row
//! meets few of the pivots, [`sparse`] takes them one at a time.

mod accumulator;
mod dense;
mod echelon;
mod elimination;
mod kernels;
mod matrix;
mod panel;
mod product;
mod relations;
mod sparse;
mod sums;
mod tape;

pub(crate) use echelon::Echelon;
pub(crate) use matrix::{DenseRow, Matrix, Row, Rows};
pub(crate) use product::product;
pub(crate) use relations::Relations;
pub(crate) use tape::Tape;
