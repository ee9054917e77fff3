//! Why the command ends early, and with which exit status.

use std::fmt::Display;
use std::io;
use std::process::ExitCode;

use nondeg::ErrorKind;

use crate::report::tell;

pub type Result<T> = std::result::Result<T, Failure>;

#[derive(Clone, Copy)]
pub enum Status {
    Other = 1,
    BadInput = 2,
    OverBudget = 3,
    Interrupted = 130,
}

pub struct Failure {
    status: Status,
    message: String,
}

impl Failure {
    pub fn new(status: Status, message: impl Display) -> Self {
        Self { status, message: message.to_string() }
    }

    /// A file that the user named cannot be used for `action`.
    pub fn of_file(action: impl Display, error: &io::Error) -> Self {
        let status = match error.kind() {
            io::ErrorKind::OutOfMemory => Status::OverBudget,
            io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => Status::Other,
            _ => Status::BadInput,
        };
        Self::new(status, format_args!("cannot {action}: {error}"))
    }

    /// Names the file or the flag that is at fault.
    pub fn within(self, source: impl Display) -> Self {
        Self::new(self.status, format_args!("{source}: {}", self.message))
    }

    /// Adds a line to the message.
    pub fn and(self, line: impl Display) -> Self {
        Self::new(self.status, format_args!("{}\n  {line}", self.message))
    }

    pub fn report(&self) -> ExitCode {
        tell(format_args!("nondeg: {}", self.message));
        ExitCode::from(self.status as u8)
    }
}

impl From<nondeg::Error> for Failure {
    fn from(error: nondeg::Error) -> Self {
        let status = match error.kind() {
            ErrorKind::InvalidArgument
            | ErrorKind::Syntax
            | ErrorKind::Unsupported
            | ErrorKind::RingMismatch
            | ErrorKind::Limit => Status::BadInput,
            ErrorKind::Timeout | ErrorKind::OutOfMemory => Status::OverBudget,
            ErrorKind::Cancelled => Status::Interrupted,
            _ => Status::Other,
        };
        Self::new(status, error)
    }
}
