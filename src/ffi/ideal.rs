//! The ideal handle: building it and reading it.

use std::borrow::Cow;
use std::ffi::{c_char, c_int, c_void};
use std::mem::MaybeUninit;
use std::sync::Arc;

use parking_lot::Mutex;

use super::arguments::{array, element, ensure_room, required, string};
use super::boundary::{give, give_raw, guard, put};
use super::export::TermsHandle;
use super::import::{RawCoefficients, copy_size, import};
use super::options::{OptionsHandle, options_of};
use super::polynomial::PolynomialHandle;
use super::ring::RingHandle;
use super::statistics::{StatisticsRecord, write_statistics};
use super::status::{Outcome, Status};
use super::string::new_string;
use crate::{Basis, Ideal, Polynomial, Ring, Statistics};

/// A list of generators. Zero and repeated ones are kept, since the locus depends on their count.
/// The generators of a computed ideal are its reduced Gröbner basis: monic, by increasing leading
/// monomial, and none for the zero ideal. A call sees the list as it is when the call starts, so
/// threads may share an ideal and add to it at any time.
pub struct IdealHandle(Mutex<Arc<Contents>>);

#[derive(Clone)]
pub enum Contents {
    Given(Ideal),
    Computed(Basis),
}

impl Contents {
    pub fn ring(&self) -> &Ring {
        match self {
            Self::Given(ideal) => ideal.ring(),
            Self::Computed(basis) => basis.ring(),
        }
    }

    fn generators(&self) -> &[Polynomial] {
        match self {
            Self::Given(ideal) => ideal.generators(),
            Self::Computed(basis) => basis.polynomials(),
        }
    }

    pub fn ideal(&self) -> Cow<'_, Ideal> {
        match self {
            Self::Given(ideal) => Cow::Borrowed(ideal),
            Self::Computed(basis) => Cow::Owned(basis.into()),
        }
    }
}

impl From<Ideal> for IdealHandle {
    fn from(ideal: Ideal) -> Self {
        Self(Mutex::new(Arc::new(Contents::Given(ideal))))
    }
}

impl From<Basis> for IdealHandle {
    fn from(basis: Basis) -> Self {
        Self(Mutex::new(Arc::new(Contents::Computed(basis))))
    }
}

/// The ideal as it is now. Later changes to the handle, and its freeing, do not reach the result.
pub fn snapshot(handle: Option<&IdealHandle>, name: &str) -> Outcome<Arc<Contents>> {
    Ok(required(handle, name)?.0.lock().clone())
}

/// Appends all the polynomials that `make` gives in the ideal's ring, or none.
fn append(
    handle: Option<&IdealHandle>,
    make: impl FnOnce(&Ring) -> Outcome<Vec<Polynomial>>,
) -> Status {
    guard(|| {
        let ring = snapshot(handle, "ideal")?.ring().clone();
        let more = make(&ring)?;
        more.iter().try_for_each(|new| ring.check_same(new.ring(), "the generator"))?;
        let mut contents = required(handle, "ideal")?.0.lock();
        ensure_room(2 * (size_of_val(contents.generators()) + size_of_val(&*more)))?;
        if matches!(**contents, Contents::Computed(_)) && !more.is_empty() {
            *contents = Arc::new(Contents::Given(contents.ideal().into_owned()));
        }
        if let Contents::Given(ideal) = Arc::make_mut(&mut contents) {
            more.into_iter().try_for_each(|generator| ideal.push(generator))?;
        }
        Ok(())
    })
}

/// Makes an ideal without generators. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_new(
    ring: Option<&RingHandle>,
    out: Option<&mut MaybeUninit<*mut IdealHandle>>,
) -> Status {
    give(out, || Ok(Ideal::new(&required(ring, "ring")?.0, [])?.into()))
}

/// Makes the ideal of all the variables. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_of_variables(
    ring: Option<&RingHandle>,
    out: Option<&mut MaybeUninit<*mut IdealHandle>>,
) -> Status {
    give(out, || {
        let ring = &required(ring, "ring")?.0;
        ensure_room(ring.variables().len() * (4 * ring.variables().len() + 256))?;
        Ok(Ideal::of_variables(ring).into())
    })
}

/// Makes the image of `ideal` in the quotient ring R/Q, where Q is `relations`. Every job on it
/// works in R/Q, and gives the reduced basis of the preimage in R without the polynomials whose
/// leading monomial is one of Q. What it is divided by needs no relations. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_modulo(
    ideal: Option<&IdealHandle>,
    relations: Option<&IdealHandle>,
    out: Option<&mut MaybeUninit<*mut IdealHandle>>,
) -> Status {
    give(out, || {
        let (ideal, relations) = (snapshot(ideal, "ideal")?, snapshot(relations, "relations")?);
        let (ideal, relations) = (ideal.ideal(), relations.ideal());
        let lists = [&ideal, &relations].map(|it| it.generators().len() + it.relations().len());
        ensure_room(4 * size_of::<Polynomial>() * (lists[0] + lists[1]))?;
        Ok(ideal.modulo(&relations)?.into())
    })
}

/// Reads the `size` bytes of a .ms file: variables, characteristic and generators. Reading obeys
/// `options` as a computation does. The caller owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_ideal_read(
    bytes: *const c_void,
    size: usize,
    options: *const OptionsHandle,
    out: Option<&mut MaybeUninit<*mut IdealHandle>>,
) -> Status {
    give(out, || {
        // SAFETY: by the contract there are `size` bytes, and `options` is null or live.
        let (bytes, options) =
            unsafe { (array(bytes.cast(), size, "bytes")?, options_of(options.as_ref())) };
        Ok(Ideal::read_with(bytes, None, &options)?.into())
    })
}

/// Copies the ideal into a ring with as many variables: under another order, or modulo a
/// prime. An element of GF(p) is read as the integer from 0 to p - 1. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_to_ring(
    ideal: Option<&IdealHandle>,
    ring: Option<&RingHandle>,
    out: Option<&mut MaybeUninit<*mut IdealHandle>>,
) -> Status {
    give(out, || {
        let (contents, ring) = (snapshot(ideal, "ideal")?, &required(ring, "ring")?.0);
        if ring.variables().len() != contents.ring().variables().len() {
            return Err(
                Status::RingMismatch.because("the rings differ in their number of variables")
            );
        }
        let ideal = contents.ideal();
        ensure_room(ideal.generators().iter().chain(ideal.relations()).map(copy_size).sum())?;
        Ok(ideal.to_ring(ring)?.into())
    })
}

/// Appends a generator. The polynomial stays the caller's.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_add(
    ideal: Option<&IdealHandle>,
    polynomial: Option<&PolynomialHandle>,
) -> Status {
    append(ideal, |_| Ok(vec![required(polynomial, "polynomial")?.0.clone()]))
}

/// Appends `count` generators with 64-bit coefficients, or none on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_ideal_add_terms(
    ideal: Option<&IdealHandle>,
    count: usize,
    lengths: *const usize,
    coefficients: *const i64,
    exponents: *const u32,
) -> Status {
    let integers = RawCoefficients::Integers(coefficients);
    // SAFETY: by the contract the arrays hold `count` polynomials.
    append(ideal, |ring| unsafe {
        import(ring, array(lengths, count, "lengths")?, integers, exponents)
    })
}

/// Appends `count` generators with fractions of any size as coefficients, or none on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_ideal_add_fractions(
    ideal: Option<&IdealHandle>,
    count: usize,
    lengths: *const usize,
    sizes: *const i64,
    limbs: *const u64,
    exponents: *const u32,
) -> Status {
    let fractions = RawCoefficients::Fractions { sizes, limbs };
    // SAFETY: by the contract the arrays hold `count` polynomials.
    append(ideal, |ring| unsafe {
        import(ring, array(lengths, count, "lengths")?, fractions, exponents)
    })
}

/// Appends the generators of a list such as "x*y, x*z", or none on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_ideal_add_text(
    ideal: Option<&IdealHandle>,
    text: *const c_char,
) -> Status {
    // SAFETY: by the contract `text` is a string.
    append(ideal, |ring| Ok(ring.parse_list(unsafe { string(text, "text") }?)?))
}

/// The ring of an ideal. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_ring(
    ideal: Option<&IdealHandle>,
    out: Option<&mut MaybeUninit<*mut RingHandle>>,
) -> Status {
    give(out, || Ok(RingHandle(snapshot(ideal, "ideal")?.ring().clone())))
}

/// The number of generators.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_generator_count(
    ideal: Option<&IdealHandle>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    put(out, || Ok(snapshot(ideal, "ideal")?.generators().len()))
}

/// A generator, counted from 0. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_generator(
    ideal: Option<&IdealHandle>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut PolynomialHandle>>,
) -> Status {
    give(out, || {
        let contents = snapshot(ideal, "ideal")?;
        Ok(PolynomialHandle(element(contents.generators(), index, "generator")?.clone()))
    })
}

/// The terms of all generators. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_terms(
    ideal: Option<&IdealHandle>,
    out: Option<&mut MaybeUninit<*mut TermsHandle>>,
) -> Status {
    give(out, || {
        let contents = snapshot(ideal, "ideal")?;
        TermsHandle::new(contents.ring(), contents.generators())
    })
}

/// The ideal as a .ms file. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_text(
    ideal: Option<&IdealHandle>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    give_raw(out, || match &*snapshot(ideal, "ideal")? {
        Contents::Given(ideal) => new_string(ideal),
        Contents::Computed(basis) => new_string(basis),
    })
}

/// A remark for the user on a computed ideal that may surprise, such as a locus that is empty
/// because an equation is repeated. `*out` is null if there is none; else the caller owns it.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_note(
    ideal: Option<&IdealHandle>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    give_raw(out, || {
        let contents = snapshot(ideal, "ideal")?;
        let note = if let Contents::Computed(basis) = &*contents { basis.note() } else { None };
        note.map_or(Ok(std::ptr::null_mut()), new_string)
    })
}

/// 1 if the ideal was computed with the deterministic option, and so is proved. 0 if it is only very
/// probable, was not computed, or was added to since.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_is_proved(
    ideal: Option<&IdealHandle>,
    out: Option<&mut MaybeUninit<c_int>>,
) -> Status {
    put(out, || {
        let contents = snapshot(ideal, "ideal")?;
        Ok(matches!(&*contents, Contents::Computed(basis) if basis.is_proved()).into())
    })
}

/// What computing this ideal cost; all 0 if it was not computed, or was added to since. `size` is
/// `sizeof *out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_ideal_statistics(
    ideal: Option<&IdealHandle>,
    out: *mut StatisticsRecord,
    size: usize,
) -> Status {
    guard(|| {
        let statistics = match &*snapshot(ideal, "ideal")? {
            Contents::Given(_) => Statistics::default(),
            Contents::Computed(basis) => basis.statistics().clone(),
        };
        // SAFETY: by the contract `out` has `size` bytes.
        unsafe { write_statistics(&statistics, out, size) }
    })
}

/// Frees an ideal.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ideal_free(ideal: Option<Box<IdealHandle>>) {
    drop(ideal);
}
