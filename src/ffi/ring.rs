//! The ring handle.

use std::ffi::{c_char, c_int};
use std::mem::MaybeUninit;

use super::arguments::{array, element, ensure_room, required, string, unknown_choice};
use super::boundary::{give, give_raw, put};
use super::status::{Outcome, Status};
use super::string::new_string;
use crate::algebra::MAX_VARIABLES;
use crate::{Order, Ring};

/// A polynomial ring over a field, with a monomial order. It never changes, so threads may
/// share it. Rings with the same variables, field and order are the same ring.
pub struct RingHandle(pub Ring);

/// A monomial order. The first variable is the largest.
#[repr(C)]
pub enum OrderCode {
    /// By degree, then reverse lexicographic. No parameters.
    Grevlex = 0,
    /// Lexicographic. No parameters.
    Lex = 1,
    /// By weighted degree, then reverse lexicographic. One positive weight per variable.
    Weighted = 2,
    /// Consecutive blocks under grevlex, which eliminates the first blocks. One size per block.
    Block = 3,
    /// By degree, then lexicographic. No parameters.
    Deglex = 4,
}

fn order_of(code: c_int, parameters: &[u32]) -> Outcome<Order> {
    ensure_room(parameters.len().saturating_mul(size_of::<usize>()))?;
    let order = match code {
        _ if code == OrderCode::Grevlex as c_int => Order::Grevlex,
        _ if code == OrderCode::Lex as c_int => Order::Lex,
        _ if code == OrderCode::Deglex as c_int => Order::Deglex,
        _ if code == OrderCode::Weighted as c_int => Order::Weighted(parameters.to_vec()),
        _ if code == OrderCode::Block as c_int => {
            Order::Block(parameters.iter().map(|&size| size as usize).collect())
        }
        _ => return Err(unknown_choice("nondeg_order", code)),
    };
    if matches!(order, Order::Grevlex | Order::Lex | Order::Deglex) && !parameters.is_empty() {
        return Err(Status::InvalidArgument.because("grevlex, lex and deglex take no parameters"));
    }
    Ok(order)
}

/// Makes a ring under grevlex. `characteristic` is 0 for Q, or a prime below 2^63. `names` holds
/// `variable_count` distinct names, or is null for x1, x2, ... The caller owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_ring_new(
    characteristic: u64,
    variable_count: usize,
    names: *const *const c_char,
    out: Option<&mut MaybeUninit<*mut RingHandle>>,
) -> Status {
    give(out, || {
        if variable_count > MAX_VARIABLES {
            let limit = MAX_VARIABLES;
            let message = format!("{variable_count} variables pass the limit of {limit}");
            return Err(Status::Limit.because(message));
        }
        if names.is_null() {
            let names = (1..=variable_count).map(|index| format!("x{index}"));
            return Ok(RingHandle(Ring::new(names, characteristic)?));
        }
        // SAFETY: by the contract `names` holds `variable_count` strings.
        let names: Outcome<Vec<_>> = unsafe {
            let names = array(names, variable_count, "names")?;
            names.iter().map(|&name| string(name, "names[i]")).collect()
        };
        let names = names?;
        ensure_room(names.iter().map(|name| name.len()).sum())?;
        Ok(RingHandle(Ring::new(names, characteristic)?))
    })
}

/// Makes the same ring under `order`, a `nondeg_order`, with that order's `count` parameters. The
/// caller owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_ring_with_order(
    ring: Option<&RingHandle>,
    order: c_int,
    count: usize,
    parameters: *const u32,
    out: Option<&mut MaybeUninit<*mut RingHandle>>,
) -> Status {
    give(out, || {
        // SAFETY: by the contract `parameters` holds `count` values.
        let order = order_of(order, unsafe { array(parameters, count, "parameters") }?)?;
        Ok(RingHandle(required(ring, "ring")?.0.with_order(order)?))
    })
}

/// Makes the same ring under a matrix order: by the degree with the weights of each row in turn,
/// then grevlex. `entries` holds `rows` rows of one weight per variable. In each column, the first
/// weight that is not 0 must be positive. The caller owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_ring_with_matrix_order(
    ring: Option<&RingHandle>,
    rows: usize,
    entries: *const i32,
    out: Option<&mut MaybeUninit<*mut RingHandle>>,
) -> Status {
    give(out, || {
        let ring = &required(ring, "ring")?.0;
        let variables = ring.variables().len();
        // SAFETY: by the contract `entries` holds that many values.
        let entries = unsafe { array(entries, rows.saturating_mul(variables), "entries") }?;
        ensure_room(size_of_val(entries).saturating_add(rows.saturating_mul(64)))?;
        let order = Order::Matrix(entries.chunks(variables).map(<[_]>::to_vec).collect());
        Ok(RingHandle(ring.with_order(order)?))
    })
}

/// Makes the ring with the same variables and order over Q or GF(p). The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ring_with_characteristic(
    ring: Option<&RingHandle>,
    characteristic: u64,
    out: Option<&mut MaybeUninit<*mut RingHandle>>,
) -> Status {
    give(out, || Ok(RingHandle(required(ring, "ring")?.0.with_characteristic(characteristic)?)))
}

/// The characteristic: 0 or a prime.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ring_characteristic(
    ring: Option<&RingHandle>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    put(out, || Ok(required(ring, "ring")?.0.characteristic()))
}

/// The number of variables.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ring_variable_count(
    ring: Option<&RingHandle>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    put(out, || Ok(required(ring, "ring")?.0.variables().len()))
}

/// The name of a variable, counted from 0. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ring_variable_name(
    ring: Option<&RingHandle>,
    index: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    give_raw(out, || new_string(element(required(ring, "ring")?.0.variables(), index, "variable")?))
}

/// Frees a ring. What was made from it stays valid.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_ring_free(ring: Option<Box<RingHandle>>) {
    drop(ring);
}
