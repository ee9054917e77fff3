//! Fields, monomials, orders, polynomials and Hilbert series.

mod field;
mod number;
mod order;
mod polynomial;
mod ring;

pub(crate) use field::{Field, PrimeField, is_prime};
pub use number::Number;
pub use order::Order;
pub use polynomial::Polynomial;
pub(crate) use polynomial::{Coefficients, MAX_DEGREE, Pool};
pub(crate) use ring::MAX_VARIABLES;
pub use ring::Ring;
