//! Strings that the caller owns.

use std::ffi::{CString, c_char};
use std::fmt::{self, Display, Write};

use super::arguments::out_of_memory;
use super::status::{Outcome, Status};

/// A buffer that fails when memory runs out, where `String` would abort.
struct Buffer(Vec<u8>);

impl Write for Buffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.try_reserve(text.len()).map_err(|_| fmt::Error)?;
        self.0.extend_from_slice(text.as_bytes());
        Ok(())
    }
}

pub fn new_string(value: impl Display) -> Outcome<*mut c_char> {
    let mut buffer = Buffer(Vec::new());
    write!(buffer, "{value}\0").map_err(|_| out_of_memory())?;
    CString::from_vec_with_nul(buffer.0)
        .map(CString::into_raw)
        .map_err(|_| Status::Unsupported.because("the text holds a zero byte"))
}

/// Frees a string that came through a `char **out`. Its length must not have changed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_string_free(string: *mut c_char) {
    if !string.is_null() {
        // SAFETY: by the contract it came from `new_string` and is freed once.
        drop(unsafe { CString::from_raw(string) });
    }
}
