//! Monomial orders.

use std::cmp::Ordering;

use crate::run::{Error, Result};

/// The largest weight of a variable, so that weighted degrees fit 64 bits.
const MAX_WEIGHT: u32 = (1 << 31) - 1;

/// A global monomial order. The first variable is the largest.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// By degree, then reverse lexicographic.
    #[default]
    Grevlex,
    /// Lexicographic.
    Lex,
    /// By the degree with these positive weights, then reverse lexicographic.
    Weighted(Vec<u32>),
    /// Consecutive blocks of these sizes, each under grevlex. It eliminates the first blocks.
    Block(Vec<usize>),
}

impl Order {
    pub(super) fn check(&self, variables: usize) -> Result<()> {
        match self {
            Self::Weighted(weights) if weights.len() != variables => Err(Error::invalid(format!(
                "the order has {} weights for {variables} variables",
                weights.len()
            ))),
            Self::Weighted(weights) if weights.iter().any(|w| !(1..=MAX_WEIGHT).contains(w)) => {
                Err(Error::invalid(format!("the order's weights must be from 1 to {MAX_WEIGHT}")))
            }
            Self::Block(sizes)
                if sizes.contains(&0)
                    || sizes.iter().fold(0, |sum, &size| size.saturating_add(sum)) != variables =>
            {
                Err(Error::invalid(format!(
                    "the order's blocks must have positive sizes that add up to the {variables} variables"
                )))
            }
            _ => Ok(()),
        }
    }

    /// The degree of a monomial, with the order's weights if it has any.
    pub(crate) fn degree(&self, exponents: &[u32]) -> u64 {
        match self {
            Self::Weighted(weights) => {
                exponents.iter().zip(weights).map(|(&e, &w)| u64::from(e) * u64::from(w)).sum()
            }
            _ => exponents.iter().map(|&e| u64::from(e)).sum(),
        }
    }

    /// Whether the degree decides first.
    pub(crate) fn is_graded(&self) -> bool {
        matches!(self, Self::Grevlex | Self::Weighted(_))
    }

    pub(crate) fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        let graded = |a: &[u32], b: &[u32]| {
            self.degree(a).cmp(&self.degree(b)).then_with(|| reverse_lexicographic(a, b))
        };
        match self {
            Self::Grevlex | Self::Weighted(_) => graded(a, b),
            Self::Lex => a.cmp(b),
            Self::Block(sizes) => {
                let mut end = 0;
                let mut by_block = sizes.iter().map(|&size| {
                    end += size;
                    graded(&a[end - size..end], &b[end - size..end])
                });
                by_block.find(|ordering| ordering.is_ne()).unwrap_or(Ordering::Equal)
            }
        }
    }
}

#[inline]
pub(super) fn reverse_lexicographic(a: &[u32], b: &[u32]) -> Ordering {
    b.iter().rev().cmp(a.iter().rev())
}
