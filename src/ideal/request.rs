//! What a caller can ask for.

use std::ops::RangeInclusive;

use crate::algebra::Polynomial;

/// An ideal as the caller gave it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Generators {
    pub polynomials: Vec<Polynomial>,
    /// How many of the first ones are known to be the reduced basis of their own ideal.
    pub known_basis: usize,
}

impl Generators {
    pub fn new(polynomials: Vec<Polynomial>) -> Self {
        Self { polynomials, known_basis: 0 }
    }

    pub fn of_basis(basis: Vec<Polynomial>) -> Self {
        Self { known_basis: basis.len(), polynomials: basis }
    }

    /// The generators of the sum.
    pub fn plus(&self, other: &Self) -> Self {
        let (first, second) =
            if self.known_basis < other.known_basis { (other, self) } else { (self, other) };
        Self { polynomials: [&first.polynomials[..], &second.polynomials].concat(), ..*first }
    }
}

#[derive(Clone)]
pub(crate) enum Request {
    Basis {
        ideal: Generators,
    },
    Locus {
        equations: Generators,
    },
    /// The first part whose codimension is among these, or (1).
    Part {
        ideal: Generators,
        codimensions: RangeInclusive<usize>,
    },
    Saturation {
        ideal: Generators,
        by: Generators,
    },
    Quotient {
        ideal: Generators,
        by: Generators,
    },
    NormalForm {
        basis: Generators,
        dividend: Polynomial,
    },
}

impl Request {
    /// All the input, to be carried into another field.
    pub fn polynomials_mut(&mut self) -> impl Iterator<Item = &mut Polynomial> {
        let (first, second): (_, &mut [_]) = match self {
            Self::Basis { ideal } | Self::Locus { equations: ideal } | Self::Part { ideal, .. } => {
                (ideal, &mut [])
            }
            Self::Saturation { ideal, by } | Self::Quotient { ideal, by } => {
                (ideal, &mut by.polynomials)
            }
            Self::NormalForm { basis, dividend } => (basis, std::slice::from_mut(dividend)),
        };
        first.polynomials.iter_mut().chain(second)
    }
}
