//! The parser of one polynomial.
//!
//! ```text
//! polynomial = sum ["=" sum]
//! sum        = term {("+" | "-") term}
//! term       = factor {("*" | "/") factor}
//! factor     = {"+" | "-"} (number | variable | "(" sum ")") ["^" exponent]
//! ```
//!
//! Open parentheses wait in a vector and not on the call stack, which may be small.

use super::budget::Budget;
use super::limits::{self, MAX_DIGITS, MAX_NESTING, Room};
use super::names::{self, Names};
use super::product::{Factor, Product};
use super::scalars::{Scalars, decimal, decimal_cost};
use super::scanner::{Scanner, Token, classify, value_of};
use super::terms::Terms;
use crate::algebra::MAX_DEGREE;
use crate::run::{Error, Result};

pub(super) struct Parser<'a, S: Scalars> {
    pub scanner: Scanner<'a>,
    pub budget: Budget<'a>,
    pub room: Room,
    pub names: Names<'a>,
    pub scalars: S,
    /// Where the latest factor began.
    pub factor_start: usize,
}

/// A sum being read: the whole polynomial, or the inside of a pair of parentheses.
struct Level<S: Scalars> {
    sum: Terms<S>,
    term: Product<S>,
    /// Whether the next factor divides.
    divides: bool,
    start: usize,
}

impl<S: Scalars> Parser<'_, S> {
    /// Reads up to the first token that cannot continue the polynomial.
    pub fn polynomial(&mut self) -> Result<Terms<S>> {
        let mut level = self.level()?;
        let mut outer = Vec::new();
        let mut right_side = false;
        loop {
            let token = self.signs(&mut level.term);
            self.factor_start = self.scanner.position();
            let mut factor = match token {
                Token::Number => Factor::Number(self.number()?),
                Token::Name => Factor::Variable(self.variable()?),
                Token::Open if outer.len() < MAX_NESTING => {
                    outer.push(std::mem::replace(&mut level, self.level()?));
                    self.scanner.bump();
                    continue;
                }
                _ => return Err(self.no_factor(token)),
            };
            let next = loop {
                self.apply(factor, &mut level)?;
                match self.scanner.peek() {
                    Token::Close if !outer.is_empty() => self.scanner.bump(),
                    next => break next,
                }
                self.end_term(&mut level)?;
                self.factor_start = level.start;
                let group = level.sum.collected(&mut self.budget).map_err(|e| self.at_factor(e))?;
                factor = Factor::Group(Box::new(group));
                level = outer.pop().expect("a parenthesis is open");
            };
            match next {
                Token::Times => self.scanner.bump(),
                Token::Slash => self.slash(),
                Token::Name | Token::Open if self.scanner.gap().is_empty() => {
                    self.check_implied_product(level.divides)?;
                }
                Token::Plus | Token::Minus => {
                    self.end_term(&mut level)?;
                    level.term.negative = right_side && outer.is_empty();
                }
                Token::Equals if outer.is_empty() && !right_side => {
                    self.scanner.bump();
                    self.end_term(&mut level)?;
                    (right_side, level.term.negative) = (true, true);
                }
                _ if outer.is_empty() => return self.end_polynomial(level),
                Token::End | Token::Comma | Token::Semicolon | Token::Equals => {
                    let message = "this parenthesis is never closed; add the missing )";
                    return Err(self.scanner.error(level.start, message));
                }
                _ => return Err(self.no_operator()),
            }
            level.divides = next == Token::Slash;
        }
    }

    fn level(&mut self) -> Result<Level<S>> {
        let sum = Terms::new(self.scalars, self.budget.context)?;
        let start = self.scanner.position();
        Ok(Level { sum, term: Product::new(self.scalars), divides: false, start })
    }

    /// Consumes the signs before a factor, and peeks at the factor.
    #[inline]
    fn signs(&mut self, term: &mut Product<S>) -> Token {
        loop {
            match self.scanner.peek() {
                Token::Plus => {}
                Token::Minus => term.negative = !term.negative,
                token => return token,
            }
            self.scanner.bump();
        }
    }

    /// Consumes `/`, or the `//` of Julia's fractions, which has digits on both sides.
    fn slash(&mut self) {
        let before = self.scanner.since(self.factor_start).as_bytes();
        if matches!(self.scanner.rest().as_bytes(), [b'/', b'/', b'0'..=b'9', ..])
            && before.iter().all(u8::is_ascii_digit)
            && self.scanner.gap().is_empty()
        {
            self.scanner.bump();
        }
        self.scanner.bump();
    }

    /// `3x` and `(x+1)(x-1)` are products, but `1/2x` and `f(x)` may be meant otherwise.
    fn check_implied_product(&mut self, after_divisor: bool) -> Result<()> {
        let before = self.scanner.since(self.factor_start);
        if after_divisor {
            let message = "it is unclear whether this belongs to the denominator; put * before it";
            Err(self.scanner.unexpected(message))
        } else if names::plain_length(before) == before.len() || before.ends_with('"') {
            Err(self.no_operator())
        } else {
            Ok(())
        }
    }

    /// Reads the exponent of `factor`, and brings the power into the term.
    #[inline]
    fn apply(&mut self, factor: Factor<S>, level: &mut Level<S>) -> Result<()> {
        let exponent = self.exponent()?;
        let applied = if level.divides {
            level.term.divide(factor, exponent, &mut self.budget)
        } else {
            level.term.multiply(factor, exponent, &mut self.budget)
        };
        applied.map_err(|error| self.at_factor(error))
    }

    #[inline]
    fn end_term(&mut self, level: &mut Level<S>) -> Result<()> {
        self.budget.refill(self.scanner.position())?;
        let added = level.term.drain_into(&mut level.sum, &mut self.budget);
        added.and_then(|()| self.room.check(level.sum.len())).map_err(|e| self.at_factor(e))
    }

    fn end_polynomial(&mut self, mut level: Level<S>) -> Result<Terms<S>> {
        self.end_term(&mut level)?;
        if level.sum.iter().all(|(value, _)| self.scalars.cost(value, value) == 0) {
            return Ok(level.sum);
        }
        // Adding fractions or long numbers is costly, so it must happen within the budget.
        level.sum.collected(&mut self.budget).map_err(|e| self.scanner.locate(level.start, e))
    }

    #[inline]
    fn variable(&mut self) -> Result<u32> {
        let name = names::scan(&mut self.scanner)?;
        let unknown = || self.scanner.error(self.factor_start, self.names.explain_unknown(&name));
        self.names.find(&name).ok_or_else(unknown)
    }

    /// The exponent after a factor, which is 1 if none is written.
    #[inline]
    fn exponent(&mut self) -> Result<u32> {
        let exponent = match self.scanner.peek() {
            Token::Caret => self.exponent_after_caret()?,
            Token::Superscript if self.scanner.gap().is_empty() => self.scanner.superscript(),
            _ => return Ok(1),
        };
        if exponent > MAX_DEGREE {
            let message = format!("the exponent passes the limit of {MAX_DEGREE}");
            return Err(self.at_factor(limits::passed(message)));
        }
        Ok(exponent as u32)
    }

    #[inline]
    fn exponent_after_caret(&mut self) -> Result<u64> {
        self.scanner.bump();
        let close = match self.scanner.peek() {
            Token::Open => Some(Token::Close),
            Token::Other('{') => Some(Token::Other('}')),
            _ => None,
        };
        if close.is_some() {
            self.scanner.bump();
            self.scanner.peek();
        }
        let digits = self.scanner.digits();
        // Both `x^2.5` and `x^1e3` would otherwise go on as something else.
        let rest = self.scanner.rest();
        let goes_on = rest.starts_with('.')
            || power_of_ten(rest).is_some() && !self.starts_with_variable(rest);
        if digits.is_empty() || goes_on || close.is_some_and(|close| !self.scanner.eat(close)) {
            let message = "an exponent must be a whole number, 0 or more, written in digits";
            return Err(self.scanner.error(self.factor_start, message));
        }
        Ok(value_of(digits))
    }

    #[inline]
    fn number(&mut self) -> Result<S::Value> {
        let whole = self.scanner.digits();
        if whole.len() > MAX_DIGITS {
            return Err(self.too_many_digits());
        }
        let rest = self.scanner.rest();
        if rest.starts_with('.') || power_of_ten(rest).is_some() {
            return self.decimal(whole);
        }
        Ok(self.scalars.integer(whole))
    }

    /// The rest of a number such as `1.5E-3`, exactly.
    fn decimal(&mut self, whole: &str) -> Result<S::Value> {
        let mut digits = String::from(whole);
        if self.scanner.rest().starts_with('.') {
            self.scanner.bump();
            digits += self.scanner.digits();
        }
        if digits.is_empty() || self.scanner.rest().starts_with('.') {
            let message = "a number has digits and at most one decimal point";
            return Err(self.scanner.error(self.factor_start, message));
        }
        let mut power = whole.len() as i64 - digits.len() as i64;
        let rest = self.scanner.rest();
        if let Some((negative, length)) = power_of_ten(rest) {
            if self.starts_with_variable(rest) || self.names.find(&rest[..1]).is_some() {
                let message = "this letter could be a variable or mark a power of ten; put * before \
                               the variable, or write the number out";
                return Err(self.scanner.unexpected(message));
            }
            self.scanner.advance(length);
            let magnitude = value_of(self.scanner.digits()).min(u32::MAX.into()) as i64;
            power += if negative { -magnitude } else { magnitude };
        }
        if digits.len().max(power.unsigned_abs() as usize) > MAX_DIGITS {
            return Err(self.too_many_digits());
        }
        self.budget.spend(decimal_cost(&digits, power)).map_err(|e| self.at_factor(e))?;
        let value = self.scalars.fraction(decimal(&digits, power));
        value.ok_or_else(|| self.scanner.error(self.factor_start, S::ZERO_DENOMINATOR))
    }

    fn starts_with_variable(&self, text: &str) -> bool {
        self.names.find(&text[..names::plain_length(text)]).is_some()
    }

    #[cold]
    fn at_factor(&self, error: Error) -> Error {
        self.scanner.locate(self.factor_start, error)
    }

    #[cold]
    fn too_many_digits(&self) -> Error {
        self.at_factor(limits::passed(format!(
            "the number passes the limit of {MAX_DIGITS} digits"
        )))
    }

    #[cold]
    fn no_factor(&mut self, token: Token) -> Error {
        self.scanner.unexpected(match token {
            Token::Open => {
                let message = format!("the parentheses pass the limit of {MAX_NESTING} levels");
                return self.at_factor(limits::passed(message));
            }
            Token::End => "the text ends where a term is expected; is it cut off?",
            Token::Comma | Token::Semicolon => "a term is missing before this separator",
            Token::Slash => "expected a number, a variable or (; a comment starts with #",
            _ => "expected a number, a variable or (",
        })
    }

    /// The error for a token that cannot follow a factor.
    #[cold]
    pub fn no_operator(&mut self) -> Error {
        let message = match self.scanner.peek() {
            Token::Name | Token::Number | Token::Open if self.scanner.starts_line() => {
                "a comma or an operator is missing before this line"
            }
            Token::Name | Token::Number | Token::Open => {
                "an operator or a comma is missing before this; a product is written with *"
            }
            Token::Caret | Token::Superscript => {
                "it is unclear what this exponent belongs to; use parentheses"
            }
            Token::Close => "this parenthesis was never opened",
            Token::Equals => "an equation has only one =; write two, with a comma between them",
            Token::Other('<' | '>' | '≤' | '≥' | '≠') => "only equations can be read",
            _ => "expected one of + - * / ^ = or a comma",
        };
        self.scanner.unexpected(message)
    }
}

/// If `text` starts like `e-3`: whether the sign is minus, and the length up to the digits.
#[inline]
fn power_of_ten(text: &str) -> Option<(bool, usize)> {
    let after = text.strip_prefix(['e', 'E'])?;
    let first = after.chars().next()?;
    let sign = classify(first);
    let length = if matches!(sign, Token::Plus | Token::Minus) { first.len_utf8() } else { 0 };
    let has_digits = after[length..].starts_with(|c: char| c.is_ascii_digit());
    has_digits.then_some((sign == Token::Minus, 1 + length))
}
