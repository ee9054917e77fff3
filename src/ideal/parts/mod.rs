//! The components of the top dimension.

pub(super) mod generic_fibre;
pub(super) mod interpolation;
pub(super) mod linkage;
