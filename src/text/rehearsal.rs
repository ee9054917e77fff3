//! Finding out that a long text is too large, without holding it.
//!
//! Signs and commas bound the terms and polynomials only from above: a coefficient may vanish, and
//! a product may cancel or grow. So a text that they do not clear is rehearsed. The parser reads it
//! as it would anyway, but counts the terms and forgets them. A rehearsal never counts more than
//! reading does, so it refuses nothing that could be read.

use super::limits::{MAX_POLYNOMIALS, MAX_STEPS, Room};
use super::scalars::Scalars;
use super::terms::Terms;
use crate::run::{Context, Result};

/// A shorter text is far from the limit on polynomials, and the steps bound what it can hold.
const SHORT_TEXT_BYTES: usize = 1 << 20;

/// The terms of one sum that a rehearsal holds before it forgets them.
pub(super) const TERMS_HELD: usize = 1 << 17;

/// Whether the text is long, and might pass the limit on polynomials or overflow `room`.
pub(super) fn is_needed(text: &str, room: &Room) -> bool {
    if text.len() < SHORT_TEXT_BYTES {
        return false;
    }
    let polynomials = 1 + count(text, |byte| byte == b',' || byte == b';');
    // Each typographic minus sign starts with the byte E2.
    let signs =
        count(text, |byte| (byte == b'+') | (byte == b'-') | (byte == b'=') | (byte == 0xE2));
    // A term that is not written out costs a step, and a byte earns one.
    let multiplied_out = if text.contains('(') { MAX_STEPS + text.len() } else { 0 };
    polynomials > MAX_POLYNOMIALS || room.check(polynomials + signs + multiplied_out).is_err()
}

/// A run this short is summed in bytes, which the compiler does many at a time.
fn count(text: &str, wanted: impl Fn(u8) -> bool) -> usize {
    let in_run = |run: &[u8]| run.iter().map(|&byte| u8::from(wanted(byte))).sum::<u8>();
    text.as_bytes().chunks(128).map(|run| usize::from(in_run(run))).sum()
}

/// What a rehearsal remembers of the terms of a long sum.
#[derive(Default)]
pub(super) struct Forgotten {
    pub terms: usize,
    /// Whether reading would collect the sum, which may leave any number of its terms.
    collected: bool,
}

impl Forgotten {
    /// Counts the terms of `sum`, and empties it.
    #[cold]
    pub fn take(&mut self, sum: &mut Terms<impl Scalars>, context: &Context) -> Result<()> {
        self.terms += sum.len();
        self.collected |= sum.is_costly_to_add();
        sum.clear(context)
    }

    /// The terms that the finished polynomial has at least.
    pub fn certain_terms(&self) -> usize {
        if self.collected { 0 } else { self.terms }
    }
}
