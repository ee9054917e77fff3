//! The quotient I : K.

pub(super) mod elimination;
pub(super) mod syzygies;
