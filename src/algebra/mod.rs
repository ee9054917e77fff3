//! Fields, monomials, orders, polynomials and Hilbert series.

mod arithmetic;
mod dense;
mod divisors;
mod evaluation;
mod extension;
mod factoring;
mod field;
mod grading;
pub(crate) mod hilbert;
mod irreducible;
mod monomials;
mod number;
mod order;
mod poly;
mod polynomial;
mod ratios;
mod ring;
mod sieve;
mod substitution;
mod workspace;

pub(crate) use dense::{Dense, trimmed};
pub(crate) use divisors::{Divisors, minimal_quotients};
pub(crate) use evaluation::Evaluation;
pub(crate) use extension::{Extension, MAX_RATIO_DEGREE, Ratio, Splitting};
pub(crate) use field::{
    Field, Galois, LongPrime, Recorder, Recording, ShortPrime, Slice, Step, Values, Word, is_prime,
    remove_places,
};
pub(crate) use grading::Grading;
pub(crate) use monomials::{Monomial, Monomials, divides};
pub use number::Number;
pub use order::Order;
pub(crate) use poly::{Poly, Support};
pub use polynomial::Polynomial;
pub(crate) use polynomial::{Coefficients, MAX_DEGREE, Pool};
pub(crate) use ring::MAX_VARIABLES;
pub use ring::Ring;
pub(crate) use workspace::Workspace;
