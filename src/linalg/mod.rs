//! Elimination over a finite field.
//!
//! Sixteen rows are reduced at once. They lie side by side in an [`accumulator`], so that a vector
//! instruction works on one column of them all, however sparse the pivot rows are.

mod accumulator;
mod dense;
mod echelon;
mod elimination;
mod kernels;
mod matrix;
mod panel;
mod product;

pub(crate) use dense::Span;
pub(crate) use echelon::{Echelon, Rows};
pub(crate) use kernels::Arithmetic;
pub(crate) use matrix::{DenseRow, Matrix, Row};
pub(crate) use product::product;
