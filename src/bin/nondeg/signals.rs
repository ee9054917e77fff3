//! Ctrl-C and `--timeout`.
//!
//! Both end the process from a signal handler, so they act at once in every phase, even while the
//! input is still awaited. A handler may call only a few system functions, and must not allocate.

use std::ffi::{CString, c_char, c_int};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::ptr::null_mut;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering::SeqCst};
use std::time::Duration;

use crate::failure::Status;

/// Null, or a string that is never freed.
static DRAFT: AtomicPtr<c_char> = AtomicPtr::new(null_mut());
static TIMEOUT_MESSAGE: OnceLock<String> = OnceLock::new();

/// Whether the cursor of the terminal stands on a progress bar.
pub static BAR_IS_SHOWN: AtomicBool = AtomicBool::new(false);

pub fn install() {
    let handler = end_process as extern "C" fn(c_int) as libc::sighandler_t;
    // SAFETY: the handler calls only functions that are safe in one.
    unsafe {
        libc::signal(libc::SIGINT, handler);
        libc::signal(libc::SIGALRM, handler);
        libc::signal(libc::SIGTERM, handler);
        // Under `nohup`, a hang-up stays ignored.
        if libc::signal(libc::SIGHUP, libc::SIG_IGN) != libc::SIG_IGN {
            libc::signal(libc::SIGHUP, handler);
        }
        // A file that outgrows `ulimit -f` is then an error like a full disk.
        libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
    }
}

/// Has the file at `path` removed if a signal ends the process.
pub fn remove_on_exit(path: &Path) {
    if let Ok(path) = CString::new(path.as_os_str().as_bytes()) {
        DRAFT.store(path.into_raw(), SeqCst);
    }
}

/// Ends the process when its time is up, unless it is dropped before.
pub struct Alarm;

impl Alarm {
    pub fn set(time: Duration) -> Self {
        let seconds = time.as_secs_f64();
        TIMEOUT_MESSAGE
            .get_or_init(|| format!("nondeg: the time budget of {seconds} s is used up\n"));
        // Zero would turn the timer off, and some systems refuse more than three years.
        set_timer(time.clamp(Duration::from_micros(1), Duration::from_secs(100_000_000)));
        Self
    }
}

impl Drop for Alarm {
    fn drop(&mut self) {
        set_timer(Duration::ZERO);
    }
}

fn set_timer(time: Duration) {
    let timer = libc::itimerval {
        it_interval: libc::timeval { tv_sec: 0, tv_usec: 0 },
        it_value: libc::timeval { tv_sec: time.as_secs() as _, tv_usec: time.subsec_micros() as _ },
    };
    // SAFETY: the first pointer is to a live value, and the second may be null.
    unsafe { libc::setitimer(libc::ITIMER_REAL, &timer, null_mut()) };
}

extern "C" fn end_process(signal: c_int) {
    // SAFETY: POSIX allows each of these calls in a handler, and `DRAFT` is null or a string.
    unsafe {
        let say = |text: &str| libc::write(libc::STDERR_FILENO, text.as_ptr().cast(), text.len());
        let draft = DRAFT.load(SeqCst);
        if !draft.is_null() {
            libc::unlink(draft);
        }
        if BAR_IS_SHOWN.load(SeqCst) {
            say("\n");
        }
        match (signal, TIMEOUT_MESSAGE.get()) {
            (libc::SIGINT, _) => {
                say("nondeg: interrupted\n");
                libc::_exit(Status::Interrupted as c_int);
            }
            (libc::SIGALRM, Some(message)) => {
                say(message);
                libc::_exit(Status::OverBudget as c_int);
            }
            _ => {
                libc::signal(signal, libc::SIG_DFL);
                libc::raise(signal);
            }
        }
    }
}
