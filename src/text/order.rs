//! Monomial orders as text: `grevlex`, `lex`, `weighted:1,2,3` and `block:2,3`.

use std::{fmt, str::FromStr};

use super::scanner::excerpt;
use crate::algebra::Order;
use crate::run::{Error, ErrorKind, Result};

impl FromStr for Order {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let order = match text.trim().split_once(':').unwrap_or((text.trim(), "")) {
            ("grevlex", "") => Some(Self::Grevlex),
            ("lex", "") => Some(Self::Lex),
            ("weighted", weights) => numbers(weights).map(Self::Weighted),
            ("block", sizes) => numbers(sizes).map(Self::Block),
            _ => None,
        };
        order.ok_or_else(|| {
            let message = format!(
                "{} is no order; write grevlex, lex, weighted:1,2,3 with a positive weight for \
                 each variable, or block:2,3 with the sizes of the blocks",
                excerpt(text)
            );
            Error::new(ErrorKind::Syntax, message)
        })
    }
}

fn numbers<T: FromStr>(list: &str) -> Option<Vec<T>> {
    list.split(',').map(|number| number.trim().parse().ok()).collect()
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Grevlex => f.write_str("grevlex"),
            Self::Lex => f.write_str("lex"),
            Self::Weighted(weights) => write!(f, "weighted:{}", joined(weights)),
            Self::Block(sizes) => write!(f, "block:{}", joined(sizes)),
        }
    }
}

fn joined(numbers: &[impl ToString]) -> String {
    numbers.iter().map(ToString::to_string).collect::<Vec<_>>().join(",")
}
