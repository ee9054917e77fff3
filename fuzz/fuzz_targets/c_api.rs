//! Any bytes, played as a sequence of C API calls by `tests/c/play.c`.
#![no_main]

use nondeg as _;

unsafe extern "C" {
    fn play(bytes: *const u8, size: usize);
}

// SAFETY: `play` reads `size` bytes, and the fuzzer runs one input at a time.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| unsafe { play(bytes.as_ptr(), bytes.len()) });
