//! Gröbner bases. F4 is the vocabulary's own way, `Ideal::basis`.

pub(super) mod signatures;
