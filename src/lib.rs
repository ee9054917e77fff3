//! The nondegenerate locus of a polynomial system: the solutions whose codimension equals the
//! number of equations. Also saturations, quotients, Gröbner bases and the sGB tree.
//!
//! The modules are layers: each uses only those declared before it.
#![warn(missing_docs)]

mod run;

mod algebra;

mod linalg;

mod groebner;

mod signature;

mod ideal;

mod lift;

mod api;

mod text;

mod ffi;

pub use algebra::{Number, Order, Polynomial, Ring};
pub use api::{Basis, Ideal, Images, Node, Position, Tree};
pub use run::{Error, ErrorKind, Method, Options, Phase, Progress, Result, Statistics};
pub use text::MAX_TEXT_BYTES;

/// The version of this library.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");
