//! The parser of numbers and exponents.

use super::expression::Parser;
use super::limits::{self, MAX_DIGITS};
use super::names;
use super::scalars::{Scalars, decimal, decimal_cost};
use super::scanner::{Token, classify, value_of};
use crate::algebra::MAX_DEGREE;
use crate::run::{Error, Result};

impl<S: Scalars> Parser<'_, S> {
    /// The exponent after a factor, which is 1 if none is written.
    #[inline]
    pub fn exponent(&mut self) -> Result<u32> {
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
    pub fn number(&mut self) -> Result<S::Value> {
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
            let decimals = self.scanner.digits();
            if decimals.len() > MAX_DIGITS {
                return Err(self.too_many_digits());
            }
            digits += decimals;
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
    fn too_many_digits(&self) -> Error {
        self.at_factor(limits::passed(format!(
            "the number passes the limit of {MAX_DIGITS} digits"
        )))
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
