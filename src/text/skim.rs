//! Counting plain terms, such as `+3*x^2*y`, without parsing them. Long texts have little else.

use super::scalars::Scalars;

/// A coefficient with this many digits is neither long nor costly to add.
const SHORT_DIGITS: usize = 18;

/// Skims up to `most` plain terms that are not zero, from a sign to a later sign. Gives their
/// number and their bytes. Names and exponents are left for reading to check.
pub(super) fn plain_terms(text: &str, most: usize, scalars: impl Scalars) -> (usize, usize) {
    let (mut terms, mut sign) = (0, 0);
    while terms < most
        && let Some(next) = next_sign(text, sign, scalars)
    {
        (terms, sign) = (terms + 1, next);
    }
    (terms, sign)
}

/// Where the next sign is, if there is one at `sign` and a plain term between the two.
#[inline]
fn next_sign(text: &str, sign: usize, scalars: impl Scalars) -> Option<usize> {
    let bytes = text.as_bytes();
    let is_sign = |at: usize| matches!(bytes.get(at), Some(b'+' | b'-'));
    let skip = |from: usize, wanted: fn(&u8) -> bool| {
        from + bytes[from..].iter().take_while(|byte| wanted(byte)).count()
    };
    if !is_sign(sign) {
        return None;
    }
    let start = skip(sign + 1, u8::is_ascii_whitespace);
    let mut end = skip(start, u8::is_ascii_digit);
    if end == start {
        end = power_end(bytes, start)?;
    } else if end - start > SHORT_DIGITS || scalars.is_zero(&scalars.integer(&text[start..end])) {
        return None;
    }
    while bytes.get(end) == Some(&b'*') {
        end = power_end(bytes, end + 1)?;
    }
    Some(skip(end, u8::is_ascii_whitespace)).filter(|&next| is_sign(next))
}

/// The end of a variable and its exponent, if one is at `start`.
#[inline]
fn power_end(bytes: &[u8], start: usize) -> Option<usize> {
    let belongs = |&&byte: &&u8| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'^';
    let is_name = bytes.get(start)?.is_ascii_alphabetic();
    is_name.then(|| start + bytes[start..].iter().take_while(belongs).count())
}
