//! The options handle, with the progress callback and the cancel flag.

use std::ffi::{c_int, c_void};
use std::mem::MaybeUninit;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
use std::time::Duration;

use parking_lot::Mutex;

use super::arguments::{required, unknown_choice};
use super::boundary::{as_host, give, guard};
use super::status::{Outcome, Status};
use crate::{Method, Options, Phase, Progress};

/// The options of a computation. A computation copies them as it starts, so threads may share and
/// change them at any time.
pub struct OptionsHandle(Mutex<Settings>);

#[derive(Clone, Default)]
struct Settings {
    options: Options,
    watcher: Watcher,
}

/// How to compute. Every method gives the same answer.
#[repr(C)]
pub enum MethodCode {
    /// The fastest way the library has.
    Auto = 0,
    /// The sGB tree; for a plain basis, the signature algorithm.
    Tree = 1,
    /// F4 and elimination; for the locus, Algorithm 1 of the paper.
    Blackbox = 2,
}

/// The kind of work under way. Later versions may add values.
#[repr(C)]
pub enum PhaseCode {
    /// Pairs, criteria, Hilbert series and conversions.
    Bookkeeping = 0,
    /// Finding the rows and columns of a matrix.
    SymbolicPreprocessing = 1,
    /// Reducing a matrix.
    LinearAlgebra = 2,
    /// Going from images modulo primes to the rationals.
    Lifting = 3,
}

/// Where a computation stands. A field that does not apply is 0. Later versions may append fields.
#[repr(C)]
pub struct ProgressRecord {
    /// A `nondeg_phase`.
    pub phase: u64,
    /// The equation being added, from 1.
    pub equation: u64,
    /// The number of equations.
    pub equations: u64,
    /// The degree being worked on.
    pub degree: u64,
    /// The rows of the latest matrix.
    pub rows: u64,
    /// The columns of the latest matrix.
    pub columns: u64,
    /// Over Q, the primes done so far.
    pub primes: u64,
}

impl From<&Progress> for ProgressRecord {
    fn from(progress: &Progress) -> Self {
        let phase = match progress.phase {
            Phase::Bookkeeping => PhaseCode::Bookkeeping,
            Phase::SymbolicPreprocessing => PhaseCode::SymbolicPreprocessing,
            Phase::LinearAlgebra => PhaseCode::LinearAlgebra,
            Phase::Lifting => PhaseCode::Lifting,
        };
        Self {
            phase: phase as u64,
            equation: progress.equation as u64,
            equations: progress.equations as u64,
            degree: progress.degree,
            rows: progress.rows as u64,
            columns: progress.columns as u64,
            primes: progress.primes as u64,
        }
    }
}

/// Returns 0 to go on and anything else to cancel. `progress` lasts until it returns. It may call
/// the library, but must not throw or `longjmp` out.
pub type ProgressCallback =
    Option<unsafe extern "C" fn(progress: *const ProgressRecord, data: *mut c_void) -> c_int>;

/// The caller's ways to follow and stop a computation.
#[derive(Clone, Copy, Default)]
struct Watcher {
    callback: ProgressCallback,
    data: *mut c_void,
    flag: *const u8,
    flag_size: usize,
}

// SAFETY: the pointers are only used by `Options::progress`, on the thread that computes with
// these options, and the contract makes them valid there.
unsafe impl Send for Watcher {}
// SAFETY: as for `Send`.
unsafe impl Sync for Watcher {}

impl Watcher {
    fn is_watching(&self) -> bool {
        self.callback.is_some() || self.flag_size > 0
    }

    fn flag_is_raised(&self) -> bool {
        // SAFETY: by the contract the flag's bytes are readable during the computation. The loads
        // are atomic because a signal handler or another thread writes them.
        let byte = |index| unsafe { AtomicU8::from_ptr(self.flag.add(index).cast_mut()) };
        (0..self.flag_size).any(|index| byte(index).load(Relaxed) != 0)
    }

    fn tell(&self, progress: &Progress) -> ControlFlow<()> {
        let cancels = self.callback.is_some_and(|callback| {
            // SAFETY: by the contract the callback accepts its `data` and returns.
            as_host(|| unsafe { callback(&progress.into(), self.data) }) != 0
        });
        if cancels || self.flag_is_raised() {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}

/// A copy of the options for one computation; the defaults for null.
pub fn options_of(handle: Option<&OptionsHandle>) -> Options {
    let Settings { options, watcher } = handle.map(|h| h.0.lock().clone()).unwrap_or_default();
    if watcher.is_watching() {
        options.progress(move |progress| watcher.tell(progress))
    } else {
        options
    }
}

fn set(handle: Option<&OptionsHandle>, change: impl FnOnce(Options) -> Outcome<Options>) -> Status {
    guard(|| {
        let mut settings = required(handle, "options")?.0.lock();
        settings.options = change(settings.options.clone())?;
        Ok(())
    })
}

/// Makes the default options: the fastest method, a fresh seed for each call, every core and no
/// budget. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_options_new(out: Option<&mut MaybeUninit<*mut OptionsHandle>>) -> Status {
    give(out, || Ok(OptionsHandle(Mutex::default())))
}

/// Chooses the method, a `nondeg_method`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_options_set_method(
    options: Option<&OptionsHandle>,
    method: c_int,
) -> Status {
    set(options, |options| match method {
        _ if method == MethodCode::Auto as c_int => Ok(options.method(Method::Auto)),
        _ if method == MethodCode::Tree as c_int => Ok(options.method(Method::Tree)),
        _ if method == MethodCode::Blackbox as c_int => Ok(options.method(Method::Blackbox)),
        _ => Err(unknown_choice("nondeg_method", method)),
    })
}

/// Fixes the random choices.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_options_set_seed(options: Option<&OptionsHandle>, seed: u64) -> Status {
    set(options, |options| Ok(options.seed(seed)))
}

/// Sets the most threads to use; 0 means one per core. No thread outlives a call.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_options_set_threads(
    options: Option<&OptionsHandle>,
    threads: usize,
) -> Status {
    set(options, |options| Ok(options.threads(threads)))
}

/// If `deterministic` is not 0, forbids every random choice that could affect the answer.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_options_set_deterministic(
    options: Option<&OptionsHandle>,
    deterministic: c_int,
) -> Status {
    set(options, |options| Ok(options.deterministic(deterministic != 0)))
}

/// Sets the time that one call may take; 0 or infinity means no limit.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_options_set_timeout(
    options: Option<&OptionsHandle>,
    seconds: f64,
) -> Status {
    set(options, |options| {
        if seconds.is_nan() || seconds < 0.0 {
            return Err(
                Status::InvalidArgument.because(format!("{seconds} seconds is not a timeout"))
            );
        }
        Ok(options.timeout(Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0)))
    })
}

/// Sets the working memory that one call may take; 0 means no limit.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_options_set_max_memory(
    options: Option<&OptionsHandle>,
    bytes: usize,
) -> Status {
    set(options, |options| Ok(options.max_memory(Some(bytes).filter(|&bytes| bytes > 0))))
}

/// Sets a callback, or removes it if `callback` is null. It runs at each step and about twenty
/// times a second, on the thread that called the computation. `data` stays the caller's, and must
/// be valid during every computation that starts with these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_options_set_progress(
    options: Option<&OptionsHandle>,
    callback: ProgressCallback,
    data: *mut c_void,
) -> Status {
    guard(|| {
        let watcher = &mut required(options, "options")?.0.lock().watcher;
        (watcher.callback, watcher.data) = (callback, data);
        Ok(())
    })
}

/// Sets a flag to watch, or removes it if `flag` is null. It is an integer of `size` bytes, 1 to 8,
/// which a signal handler or another thread may set: a computation is cancelled once it is not 0.
/// The library never writes to it. It stays the caller's, and must be valid during every
/// computation that starts with these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_options_set_cancel_flag(
    options: Option<&OptionsHandle>,
    flag: *const c_void,
    size: usize,
) -> Status {
    guard(|| {
        if !flag.is_null() && !(1..=8).contains(&size) {
            let message = format!("a cancel flag has 1 to 8 bytes, not {size}");
            return Err(Status::InvalidArgument.because(message));
        }
        let watcher = &mut required(options, "options")?.0.lock().watcher;
        (watcher.flag, watcher.flag_size) = (flag.cast(), if flag.is_null() { 0 } else { size });
        Ok(())
    })
}

/// Frees options.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_options_free(options: Option<Box<OptionsHandle>>) {
    drop(options);
}
