//! What every call passes through: no panic leaves it, and none is printed.

use std::cell::Cell;
use std::mem::MaybeUninit;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::{ptr, thread};

use super::arguments::required;
use super::status::{Outcome, Status};

/// The name that `Context::map` gives its threads.
const WORKER_NAME: &str = "nondeg";

thread_local! {
    static IN_LIBRARY: Cell<bool> = const { Cell::new(false) };
}

/// Runs the body of an exported function.
pub fn guard(body: impl FnOnce() -> Outcome) -> Status {
    prepare_process();
    let outer = IN_LIBRARY.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|payload| {
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        let cause = owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("a panic");
        Err(Status::Internal.because(format!("internal error in nondeg: {cause}")))
    });
    IN_LIBRARY.set(outer);
    outcome.map_or_else(|failure| failure.record(), |()| Status::Ok)
}

/// Runs a body that yields a plain value. A failure leaves `out` as it was.
pub fn put<T>(out: Option<&mut MaybeUninit<T>>, body: impl FnOnce() -> Outcome<T>) -> Status {
    guard(|| {
        required(out, "out")?.write(body()?);
        Ok(())
    })
}

/// Runs a body that yields a pointer for the caller to own. A failure leaves null in `out`.
pub fn give_raw<T>(
    out: Option<&mut MaybeUninit<*mut T>>,
    body: impl FnOnce() -> Outcome<*mut T>,
) -> Status {
    guard(|| {
        let out = required(out, "out")?.write(ptr::null_mut());
        *out = body()?;
        Ok(())
    })
}

/// Runs a body that yields a new handle.
pub fn give<T>(out: Option<&mut MaybeUninit<*mut T>>, body: impl FnOnce() -> Outcome<T>) -> Status {
    give_raw(out, || body().map(into_handle))
}

pub fn into_handle<T>(value: T) -> *mut T {
    Box::into_raw(Box::new(value))
}

/// Runs the host's code from inside a call. Its panics are its own to print.
pub fn as_host<T>(callback: impl FnOnce() -> T) -> T {
    let outer = IN_LIBRARY.replace(false);
    let result = callback();
    IN_LIBRARY.set(outer);
    result
}

/// A flag and not a `Once`, on which a child forked at the wrong moment would wait for ever.
fn prepare_process() {
    static PREPARED: AtomicBool = AtomicBool::new(false);
    if PREPARED.load(Relaxed) || thread::panicking() || PREPARED.swap(true, Relaxed) {
        return;
    }
    // A host written in Rust may share this hook, so other panics go where they went before.
    let host_hook = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !IN_LIBRARY.get() && thread::current().name() != Some(WORKER_NAME) {
            host_hook(panic);
        }
    }));
    #[cfg(unix)]
    stay_loaded();
}

/// Makes `dlclose` keep this code mapped. Rust's runtime leaves a destructor on each thread that
/// has started workers, and the thread would crash at its end if the code were gone. A linker flag
/// would not cover a plugin that links the static library.
#[cfg(unix)]
fn stay_loaded() {
    let mut object = MaybeUninit::<libc::Dl_info>::uninit();
    // SAFETY: `dladdr` fills `object` when it returns nonzero, and its file name lives as long as
    // this code. With `RTLD_NOLOAD`, `dlopen` loads and runs nothing.
    unsafe {
        if libc::dladdr(stay_loaded as *const libc::c_void, object.as_mut_ptr()) != 0 {
            let flags = libc::RTLD_LAZY | libc::RTLD_NOLOAD | libc::RTLD_NODELETE;
            if libc::dlopen(object.assume_init().dli_fname, flags).is_null() {
                // The code is in the program itself. Leave no error for the host to find.
                libc::dlerror();
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;
    use std::sync::Mutex;

    use super::*;
    use crate::Options;
    use crate::ffi::status::nondeg_last_error;
    use crate::run::Context;

    /// One test, since the hook belongs to the process.
    #[test]
    fn only_the_hosts_panics_reach_its_hook() {
        static SEEN: Mutex<Vec<&str>> = Mutex::new(Vec::new());
        let harness_hook = panic::take_hook();
        panic::set_hook(Box::new(move |panic| match panic.payload().downcast_ref::<&str>() {
            Some(text) if text.starts_with("staged") => SEEN.lock().unwrap().push(text),
            _ => harness_hook(panic),
        }));

        assert_eq!(guard(|| panic!("staged in the library")), Status::Internal);
        // SAFETY: the message is a terminated string that lasts until the next failure.
        let message = unsafe { CStr::from_ptr(nondeg_last_error()) };
        assert_eq!(message, c"internal error in nondeg: staged in the library");

        let both_started = std::sync::Barrier::new(2);
        let on_two_threads = guard(|| {
            Context::new(&Options::new()).map::<_, ()>(0..2, 2, |_, _| {
                both_started.wait();
                panic!("staged in a worker")
            })?;
            Ok(())
        });
        assert_eq!(on_two_threads, Status::Internal);

        let with_callback = guard(|| {
            as_host(|| panic::catch_unwind(|| panic!("staged in a callback"))).unwrap_err();
            Ok(())
        });
        assert_eq!(with_callback, Status::Ok);
        panic::catch_unwind(|| panic!("staged in the host")).unwrap_err();
        let seen = SEEN.lock().unwrap().clone();
        assert_eq!(seen, ["staged in a callback", "staged in the host"]);
    }
}
