//! Tokens, and errors that say where in the text they arose.

use std::char::REPLACEMENT_CHARACTER;
use std::ops::Range;

use crate::run::{Error, ErrorKind};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// What the next character begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Number,
    Name,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Superscript,
    Equals,
    Comma,
    Semicolon,
    Open,
    Close,
    Other(char),
    End,
}

/// A place in a text.
#[derive(Clone)]
pub(super) struct Scanner<'a> {
    text: &'a str,
    position: usize,
    /// Where the last token ended.
    consumed: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        let text = text.trim_start_matches(BYTE_ORDER_MARK);
        // DOS ends a file with Ctrl-Z.
        Self { text: text.trim_end_matches('\x1A'), position: 0, consumed: 0 }
    }

    /// A scanner of a part of the text, whose errors still count lines from the top.
    pub fn within(&self, part: Range<usize>) -> Self {
        Self { text: &self.text[..part.end], position: part.start, consumed: part.start }
    }

    pub fn position(&self) -> usize {
        self.position
    }

    #[inline]
    pub fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    /// The text from `start` to the end of the last token.
    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.consumed]
    }

    /// The blanks and comments between the last token and the one that was peeked at.
    pub fn gap(&self) -> &'a str {
        &self.text[self.consumed..self.position]
    }

    /// Whether the token that was peeked at is the first of its line.
    pub fn starts_line(&self) -> bool {
        self.gap().contains(ends_line)
    }

    /// Moves past blanks and comments, and tells what follows.
    #[inline]
    pub fn peek(&mut self) -> Token {
        match self.text.as_bytes().get(self.position) {
            Some(b'0'..=b'9') => Token::Number,
            Some(b'a'..=b'z' | b'A'..=b'Z') => Token::Name,
            Some(b'+') => Token::Plus,
            Some(b'^') => Token::Caret,
            Some(b'*') if !self.rest().starts_with("**") => Token::Times,
            _ => self.peek_at_any(),
        }
    }

    fn peek_at_any(&mut self) -> Token {
        loop {
            let rest = self.rest();
            let Some(first) = rest.chars().next() else { return Token::End };
            self.position += match first {
                '#' => rest.find(ends_line).unwrap_or(rest.len()),
                _ if is_blank(first) => first.len_utf8(),
                '*' if rest.starts_with("**") => return Token::Caret,
                _ => return classify(first),
            };
        }
    }

    #[inline]
    pub fn advance(&mut self, bytes: usize) {
        self.position += bytes;
        self.consumed = self.position;
    }

    /// Consumes the operator that was peeked at.
    #[inline]
    pub fn bump(&mut self) {
        self.advance(match self.text.as_bytes()[self.position..] {
            [b'*', b'*', ..] | [b'=', b'=', ..] => 2,
            [0..0x80, ..] => 1,
            _ => self.rest().chars().next().map_or(0, char::len_utf8),
        });
    }

    /// Consumes `token` if it is next.
    pub fn eat(&mut self, token: Token) -> bool {
        let found = self.peek() == token;
        if found {
            self.bump();
        }
        found
    }

    /// Consumes the digits that follow at once, if any.
    #[inline]
    pub fn digits(&mut self) -> &'a str {
        let rest = self.rest();
        let length = rest.bytes().take_while(u8::is_ascii_digit).count();
        self.advance(length);
        &rest[..length]
    }

    /// Consumes raised digits and gives their value, at most `u64::MAX`.
    pub fn superscript(&mut self) -> u64 {
        let mut value = 0_u64;
        while let Some(digit) = SUPERSCRIPTS.iter().position(|&c| self.rest().starts_with(c)) {
            value = value.saturating_mul(10).saturating_add(digit as u64);
            self.bump();
        }
        value
    }

    /// A syntax error at the next token. If that is no token at all, the error says so instead.
    #[cold]
    pub fn unexpected(&mut self, message: &str) -> Error {
        let message = match self.peek() {
            Token::Other(REPLACEMENT_CHARACTER) => "this is not Unicode; save the file as UTF-8",
            Token::Other(c) if !c.is_ascii_graphic() => {
                &format!("the character U+{:04X} means nothing here; {message}", u32::from(c))
            }
            _ => message,
        };
        self.error(self.position, message)
    }

    /// A syntax error at `position`.
    #[cold]
    pub fn error(&self, position: usize, message: impl Into<String>) -> Error {
        self.locate(position, Error::new(ErrorKind::Syntax, message))
    }

    /// Puts the line, the column and the text at `position` before the message of `error`.
    #[cold]
    pub fn locate(&self, position: usize, error: Error) -> Error {
        let (before, after) = self.text.split_at(position);
        let (before, after) =
            if after.is_empty() { (before.trim_end(), "") } else { (before, after) };
        let line = 1 + before.matches(ends_line).count() - before.matches("\r\n").count();
        let column = 1 + before.chars().rev().take_while(|&c| !ends_line(c)).count();
        let place = if after.is_empty() { "the end".into() } else { excerpt(after) };
        Error::new(error.kind(), format!("line {line}, column {column}, at {place}: {error}"))
    }
}

/// The start of the first line of `text`, in quotes and safe to show on a terminal.
pub(super) fn excerpt(text: &str) -> String {
    let mut line = text.chars().take_while(|&c| !ends_line(c));
    let visible = |c: char| match c {
        '\t' => ' ',
        _ if c.is_control() => REPLACEMENT_CHARACTER,
        _ => c,
    };
    let shown: String = line.by_ref().take(32).map(visible).collect();
    format!("`{shown}{}`", if line.next().is_some() { "..." } else { "" })
}

/// The value of a run of digits, at most `u64::MAX`.
#[inline]
pub(super) fn value_of(digits: &str) -> u64 {
    digits
        .bytes()
        .fold(0, |value, digit| value.saturating_mul(10).saturating_add(u64::from(digit - b'0')))
}

pub(super) fn ends_line(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, BYTE_ORDER_MARK | '\u{200B}'..='\u{200F}' | '\u{2060}')
}

pub(super) fn classify(c: char) -> Token {
    match c {
        '0'..='9' | '.' => Token::Number,
        '+' => Token::Plus,
        '-' | '−' | '–' | '‐' | '‑' => Token::Minus,
        '*' | '·' | '⋅' | '∙' | '×' | '∗' => Token::Times,
        '/' | '∕' | '⁄' | '÷' => Token::Slash,
        '^' | 'ˆ' => Token::Caret,
        '=' => Token::Equals,
        ',' => Token::Comma,
        ';' => Token::Semicolon,
        '(' => Token::Open,
        ')' => Token::Close,
        '_' | '"' => Token::Name,
        _ if SUPERSCRIPTS.contains(&c) => Token::Superscript,
        _ if c.is_alphabetic() => Token::Name,
        _ => Token::Other(c),
    }
}
