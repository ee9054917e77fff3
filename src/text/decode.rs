//! From the bytes of a file to its text.

use std::borrow::Cow;
use std::char::REPLACEMENT_CHARACTER;

use super::limits::{self, MAX_TEXT_BYTES};
use crate::run::{Context, Result};

/// Decodes UTF-8, UTF-16 or UTF-32. What is none of these becomes the replacement character,
/// which the scanner accepts in comments only: a code page is never guessed.
pub(super) fn decode<'a>(bytes: &'a [u8], context: &Context) -> Result<Cow<'a, str>> {
    if bytes.len() > MAX_TEXT_BYTES {
        let limit = MAX_TEXT_BYTES >> 20;
        return Err(limits::passed(format!("the text is longer than the limit of {limit} MiB")));
    }
    // Without a byte-order mark, the zero bytes of an ASCII character give the encoding away.
    let convert: fn(&[u8]) -> String = match bytes {
        [0, 0, _, _, ..] => |bytes| utf32(bytes, u32::from_be_bytes),
        [_, _, 0, 0, ..] => |bytes| utf32(bytes, u32::from_le_bytes),
        [0xFF, 0xFE, ..] | [_, 0, ..] => |bytes| utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, _, ..] | [_, _, 0, _, ..] => {
            |bytes| utf16(bytes, u16::from_be_bytes)
        }
        [_, _, _, 0, ..] => |bytes| utf16(bytes, u16::from_le_bytes),
        _ => match str::from_utf8(bytes) {
            Ok(text) => return Ok(text.into()),
            Err(_) => |bytes| String::from_utf8_lossy(bytes).into_owned(),
        },
    };
    let _room = context.charge(4 * bytes.len())?;
    Ok(convert(bytes).into())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (units, rest) = bytes.as_chunks();
    replace_faults(char::decode_utf16(units.iter().copied().map(unit)).map(|c| c.ok()), rest)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let (units, rest) = bytes.as_chunks();
    replace_faults(units.iter().copied().map(unit).map(char::from_u32), rest)
}

fn replace_faults(characters: impl Iterator<Item = Option<char>>, cut_off: &[u8]) -> String {
    let characters = characters.chain(cut_off.first().map(|_| None));
    characters.map(|c| c.unwrap_or(REPLACEMENT_CHARACTER)).collect()
}
