//! Checks on what the caller passes, and on the memory that copying it takes.

use std::ffi::{CStr, c_char};

use super::status::{Failure, Outcome, Status};
use crate::Options;
use crate::run::Context;

pub fn required<T>(pointer: Option<T>, name: &str) -> Outcome<T> {
    pointer.ok_or_else(|| null_pointer(name))
}

fn null_pointer(name: &str) -> Failure {
    Status::NullPointer.because(format!("the argument `{name}` is a null pointer"))
}

/// # Safety
/// Unless it is null, `data` points to `count` values that stay unchanged during `'a`.
pub unsafe fn array<'a, T>(data: *const T, count: usize, name: &str) -> Outcome<&'a [T]> {
    if count == 0 {
        Ok(&[])
    } else if data.is_null() {
        Err(null_pointer(name))
    } else if !data.is_aligned() {
        Err(Status::InvalidArgument.because(format!("the array `{name}` is not aligned")))
    } else if count > isize::MAX as usize / size_of::<T>() {
        Err(Status::InvalidArgument.because(format!("the array `{name}` is larger than memory")))
    } else {
        // SAFETY: the caller vouches for the values, and the rest was checked above.
        Ok(unsafe { std::slice::from_raw_parts(data, count) })
    }
}

/// # Safety
/// Unless it is null, `text` points to a terminated string that stays unchanged during `'a`.
pub unsafe fn string<'a>(text: *const c_char, name: &str) -> Outcome<&'a str> {
    if text.is_null() {
        return Err(null_pointer(name));
    }
    // SAFETY: the caller vouches for the string.
    unsafe { CStr::from_ptr(text) }.to_str().map_err(|error| {
        let place = error.valid_up_to() + 1;
        Status::Syntax.because(format!("the argument `{name}` is not UTF-8 at byte {place}"))
    })
}

pub fn element<'a, T>(items: &'a [T], index: usize, what: &str) -> Outcome<&'a T> {
    items.get(index).ok_or_else(|| {
        let message = format!("there is no {what} of index {index}: there are {}", items.len());
        Status::InvalidArgument.because(message)
    })
}

pub fn unknown_choice(what: &str, value: impl std::fmt::Display) -> Failure {
    Status::InvalidArgument.because(format!("{value} is not a {what}"))
}

pub fn out_of_memory() -> Failure {
    Status::OutOfMemory.because("out of memory: the system refuses room for a copy")
}

/// An empty vector with room for `count` values.
pub fn reserved<T>(count: usize) -> Outcome<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(count).map_err(|_| out_of_memory())?;
    Ok(vector)
}

/// Fails unless the system has `bytes` to give. It precedes allocations that would abort.
pub fn ensure_room(bytes: usize) -> Outcome {
    drop(Context::new(&Options::new().seed(0)).charge(bytes)?);
    Ok(())
}
