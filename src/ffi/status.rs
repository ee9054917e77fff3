//! Statuses, and the message that goes with the latest failure.

use std::cell::Cell;
use std::ffi::c_char;

use crate::{Error, ErrorKind};

/// How a call ended. Later versions may add values: take any but `NONDEG_OK` as a failure.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Success.
    Ok = 0,
    /// A pointer that is needed is null.
    NullPointer = 1,
    /// An argument makes no sense, such as a composite characteristic.
    InvalidArgument = 2,
    /// Text could not be read.
    Syntax = 3,
    /// The request is sound, but the library cannot serve it.
    Unsupported = 4,
    /// Objects of different rings were mixed.
    RingMismatch = 5,
    /// A node does not belong to the tree.
    UnknownNode = 6,
    /// A stated limit, such as the largest exponent, was passed.
    Limit = 7,
    /// The progress callback or the cancel flag asked to stop.
    Cancelled = 8,
    /// The time budget ran out.
    Timeout = 9,
    /// The memory budget ran out, or the system refused memory.
    OutOfMemory = 10,
    /// Another call is using the tree.
    Busy = 11,
    /// A fault of the library.
    Internal = 12,
}

pub struct Failure {
    status: Status,
    message: String,
}

pub type Outcome<T = ()> = Result<T, Failure>;

impl Status {
    pub fn because(self, message: impl Into<String>) -> Failure {
        Failure { status: self, message: message.into() }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error.kind() {
            ErrorKind::InvalidArgument => Status::InvalidArgument,
            ErrorKind::Syntax => Status::Syntax,
            ErrorKind::Unsupported => Status::Unsupported,
            ErrorKind::RingMismatch => Status::RingMismatch,
            ErrorKind::UnknownNode => Status::UnknownNode,
            ErrorKind::Limit => Status::Limit,
            ErrorKind::Cancelled => Status::Cancelled,
            ErrorKind::Timeout => Status::Timeout,
            ErrorKind::OutOfMemory => Status::OutOfMemory,
            ErrorKind::Internal => Status::Internal,
        };
        status.because(error.to_string())
    }
}

const MESSAGE_SIZE: usize = 2048;

thread_local! {
    // A fixed buffer has no destructor, so it works while a thread or the process is ending.
    static MESSAGE: Cell<[u8; MESSAGE_SIZE]> = const { Cell::new([0; MESSAGE_SIZE]) };
}

impl Failure {
    /// Names the place where the failure arose.
    pub fn within(self, place: String) -> Self {
        self.status.because(format!("{place}: {}", self.message))
    }

    /// Keeps the message for `nondeg_last_error`.
    pub fn record(self) -> Status {
        let message = self.message.replace('\0', "\\0");
        let fits = |&end: &usize| message.is_char_boundary(end);
        let end = (0..MESSAGE_SIZE).rev().find(fits).unwrap_or(0);
        let mut buffer = [0; MESSAGE_SIZE];
        buffer[..end].copy_from_slice(&message.as_bytes()[..end]);
        MESSAGE.set(buffer);
        self.status
    }
}

/// The message of the latest failure on this thread, or "" if there was none. The library owns
/// it; it lasts until the next failure on this thread or the thread's end.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_last_error() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

/// The version of the library, as "major.minor.patch". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
