//! The polynomial handle.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::arguments::{required, string};
use super::boundary::{give, give_raw};
use super::export::TermsHandle;
use super::import::{RawCoefficients, import};
use super::ring::RingHandle;
use super::status::Status;
use super::string::new_string;
use crate::Polynomial;

/// A polynomial. It never changes, so threads may share it.
pub struct PolynomialHandle(pub Polynomial);

/// Makes a polynomial of `term_count` terms with 64-bit coefficients. The caller owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_polynomial_from_terms(
    ring: Option<&RingHandle>,
    term_count: usize,
    coefficients: *const i64,
    exponents: *const u32,
    out: Option<&mut MaybeUninit<*mut PolynomialHandle>>,
) -> Status {
    give(out, || {
        let (ring, integers) =
            (&required(ring, "ring")?.0, RawCoefficients::Integers(coefficients));
        // SAFETY: by the contract the arrays hold `term_count` terms.
        Ok(PolynomialHandle(unsafe { import(ring, &[term_count], integers, exponents) }?.remove(0)))
    })
}

/// Makes a polynomial of `term_count` terms with fractions of any size as coefficients. The caller
/// owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_polynomial_from_fractions(
    ring: Option<&RingHandle>,
    term_count: usize,
    sizes: *const i64,
    limbs: *const u64,
    exponents: *const u32,
    out: Option<&mut MaybeUninit<*mut PolynomialHandle>>,
) -> Status {
    give(out, || {
        let (ring, fractions) =
            (&required(ring, "ring")?.0, RawCoefficients::Fractions { sizes, limbs });
        // SAFETY: by the contract the arrays hold `term_count` terms.
        Ok(PolynomialHandle(
            unsafe { import(ring, &[term_count], fractions, exponents) }?.remove(0),
        ))
    })
}

/// Reads a polynomial such as "x^2 - 3/4*y". The caller owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_polynomial_parse(
    ring: Option<&RingHandle>,
    text: *const c_char,
    out: Option<&mut MaybeUninit<*mut PolynomialHandle>>,
) -> Status {
    give(out, || {
        // SAFETY: by the contract `text` is a string.
        let text = unsafe { string(text, "text") }?;
        Ok(PolynomialHandle(required(ring, "ring")?.0.parse(text)?))
    })
}

/// The ring of a polynomial. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_polynomial_ring(
    polynomial: Option<&PolynomialHandle>,
    out: Option<&mut MaybeUninit<*mut RingHandle>>,
) -> Status {
    give(out, || Ok(RingHandle(required(polynomial, "polynomial")?.0.ring().clone())))
}

/// The terms, as a list of one polynomial. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_polynomial_terms(
    polynomial: Option<&PolynomialHandle>,
    out: Option<&mut MaybeUninit<*mut TermsHandle>>,
) -> Status {
    give(out, || {
        let polynomial = &required(polynomial, "polynomial")?.0;
        TermsHandle::new(polynomial.ring(), std::slice::from_ref(polynomial))
    })
}

/// The polynomial as text, expanded. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_polynomial_text(
    polynomial: Option<&PolynomialHandle>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    give_raw(out, || new_string(&required(polynomial, "polynomial")?.0))
}

/// Frees a polynomial. Ideals and trees that hold it keep their copy.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_polynomial_free(polynomial: Option<Box<PolynomialHandle>>) {
    drop(polynomial);
}
