//! The one error type.

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument makes no sense, such as a composite characteristic.
    InvalidArgument,
    /// Text could not be read.
    Syntax,
    /// The request is sound, but the library cannot serve it.
    Unsupported,
    /// Objects of different rings were mixed.
    RingMismatch,
    /// A node does not belong to the tree.
    UnknownNode,
    /// A stated limit, such as the largest exponent, was passed.
    Limit,
    /// The progress callback asked to stop.
    Cancelled,
    /// The time budget ran out.
    Timeout,
    /// The memory budget ran out, or the system refused memory.
    OutOfMemory,
    /// A fault of the library.
    Internal,
}

/// A failure, with a message that names its cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The result of a call that can fail.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidArgument, message)
    }

    /// Why the call failed.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}
