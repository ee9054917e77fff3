//! The parser of a list of polynomials.

use super::budget::{Budget, reserve};
use super::elements::Elements;
use super::expression::Parser;
use super::limits::{self, MAX_POLYNOMIALS, Room};
use super::names::Names;
use super::rehearsal;
use super::scalars::{Rationals, Scalars};
use super::scanner::{Scanner, Token};
use super::terms::Terms;
use crate::algebra::{Polynomial, Ring};
use crate::run::{Context, Error, ErrorKind, Result};

/// Reads the rest of the text.
pub(super) fn read_list(
    scanner: Scanner,
    ring: &Ring,
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    if let Some(field) = ring.extension() {
        let variables = ring.variables().len() as u32;
        return read_over(Elements { field, variables }, scanner, ring, context);
    }
    match ring.base_field() {
        Some(field) => read_over(field, scanner, ring, context),
        None => read_over(Rationals, scanner, ring, context),
    }
}

fn read_over(
    scalars: impl Scalars,
    scanner: Scanner,
    ring: &Ring,
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let room = Room::new(ring.variables().len(), scanner.rest().len());
    let mut parse = |rehearsing| {
        let (scanner, budget, names) = (scanner.clone(), Budget::new(context), Names::new(ring));
        Parser { scanner, budget, room, names, scalars, factor_start: 0, rehearsing }.list()
    };
    // A rehearsal may stop short of a closing bracket, so only reading can judge the syntax.
    if rehearsal::is_needed(scanner.rest(), &room)
        && let Err(error) = parse(true)
        && error.kind() != ErrorKind::Syntax
    {
        return Err(error);
    }
    let sums = parse(false)?;
    let mut held = context.charge(0)?;
    let build = |sum: Terms<_>| context.poll().and_then(|()| sum.into_polynomial(ring, &mut held));
    sums.into_iter().map(build).collect()
}

impl<S: Scalars> Parser<'_, S> {
    fn list(&mut self) -> Result<Vec<Terms<S>>> {
        let (mut sums, mut count) = (Vec::new(), 0);
        let mut charge = self.budget.context.charge(0)?;
        let mut commas = Commas::default();
        let close = if self.scanner.eat(Token::Other('[')) {
            Token::Other(']')
        } else if self.scanner.eat(Token::Other('{')) {
            Token::Other('}')
        } else {
            Token::End
        };
        while self.scanner.peek() != close && self.scanner.peek() != Token::End {
            if count == MAX_POLYNOMIALS {
                let message = format!("the polynomials pass the limit of {MAX_POLYNOMIALS}");
                return Err(self.scanner.locate(self.scanner.position(), limits::passed(message)));
            }
            commas.one_per_line |= count > 0 && self.scanner.starts_line();
            let sum = self.polynomial()?;
            self.room.terms_used += sum.len();
            count += 1;
            if !self.rehearsing {
                reserve(&mut sums, 1, &mut charge)?;
                sums.push(sum);
            }
            match self.scanner.peek() {
                Token::Comma | Token::Semicolon => commas.consume(self)?,
                Token::End => {}
                token if token == close => {}
                _ => return Err(self.no_operator()),
            }
        }
        commas.check(&self.scanner)?;
        if close != Token::End {
            self.close_list(close)?;
        }
        Ok(sums)
    }

    fn close_list(&mut self, bracket: Token) -> Result<()> {
        if !self.scanner.eat(bracket) {
            let message = "the list ends without its closing bracket; is it cut off?";
            return Err(self.scanner.unexpected(message));
        }
        let _terminator = self.scanner.eat(Token::Other(':')) || self.scanner.eat(Token::Semicolon);
        match self.scanner.peek() {
            Token::End => Ok(()),
            _ => Err(self.scanner.unexpected("nothing may follow the closing bracket of the list")),
        }
    }
}

/// Watches for a decimal comma, which would split `x-1,5*y` into two sound polynomials.
#[derive(Default)]
struct Commas {
    /// The first comma that touches a coefficient on both sides.
    between_digits: Option<usize>,
    /// Whether the list separates its polynomials by line breaks or semicolons as well.
    one_per_line: bool,
}

impl Commas {
    /// Consumes a separator.
    fn consume(&mut self, parser: &mut Parser<impl Scalars>) -> Result<()> {
        let scanner = &mut parser.scanner;
        let (before, position) = (scanner.since(parser.factor_start), scanner.position());
        let touches =
            scanner.gap().is_empty() && before.bytes().all(|c| c.is_ascii_digit() || c == b'.');
        let is_comma = scanner.peek() == Token::Comma;
        scanner.bump();
        let after = scanner.clone().digits();
        if !is_comma {
            self.one_per_line |= scanner.peek() != Token::End;
        } else if touches && !after.is_empty() {
            // Hardly a list has `0,5` or `1,000` in it.
            if after != "0" && (before == "0" || after.starts_with('0')) {
                return Err(Self::unclear(scanner, position));
            }
            self.between_digits.get_or_insert(position);
        }
        Ok(())
    }

    fn check(&self, scanner: &Scanner) -> Result<()> {
        let suspect = self.between_digits.filter(|_| self.one_per_line);
        suspect.map_or(Ok(()), |position| Err(Self::unclear(scanner, position)))
    }

    fn unclear(scanner: &Scanner, position: usize) -> Error {
        let message = "this comma could be part of a number; write decimals with a point and \
                       without grouping, or put a space after a comma between polynomials";
        scanner.error(position, message)
    }
}
