//! The numerators of Hilbert series, and their arithmetic.

use dashu_int::IBig;

use super::Measure;

/// A Hilbert series times (1 - t)ⁿ, as its nonzero coefficients by increasing degree.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Numerator(Vec<(u64, IBig)>);

impl Numerator {
    fn from_terms(mut terms: Vec<(u64, IBig)>) -> Self {
        terms.sort_by_key(|term| term.0);
        terms.dedup_by(|later, earlier| {
            let is_like = later.0 == earlier.0;
            if is_like {
                earlier.1 += &later.1;
            }
            is_like
        });
        terms.retain(|term| !term.1.is_zero());
        Self(terms)
    }

    /// `self` + t^`shift` · `other`.
    pub fn plus_shifted(mut self, other: &Self, shift: u64) -> Self {
        self.0.extend(
            other.0.iter().map(|(degree, coefficient)| (degree + shift, coefficient.clone())),
        );
        Self::from_terms(self.0)
    }

    /// That of a regular sequence of these degrees, unless it has very many terms.
    pub fn of_regular_sequence(mut degrees: impl Iterator<Item = u64>) -> Option<Self> {
        degrees.try_fold(Self::principal(None), |product, degree| {
            (product.0.len() < 256).then(|| product.clone().minus_shifted(&product, degree))
        })
    }

    /// `self` - t^`shift` · `other`.
    pub fn minus_shifted(self, other: &Self, shift: u64) -> Self {
        let negated = other.0.iter().map(|(degree, coefficient)| (*degree, -coefficient));
        self.plus_shifted(&Self(negated.collect()), shift)
    }

    /// The least degree in which the two series differ.
    pub fn first_difference(&self, other: &Self) -> Option<u64> {
        self.clone().minus_shifted(other, 0).0.first().map(|term| term.0)
    }

    /// Whether the two series, in this many variables, differ in finitely many degrees: their
    /// difference then has 1 as a root that often.
    pub fn has_same_polynomial(&self, other: &Self, variables: usize) -> bool {
        let mut terms = self.clone().minus_shifted(other, 0).0;
        (0..variables).all(|_| {
            let value: IBig = terms.iter().map(|term| &term.1).sum();
            terms.iter_mut().for_each(|(degree, coefficient)| *coefficient *= *degree);
            value.is_zero()
        })
    }
}

impl Measure for Numerator {
    fn principal(degree: Option<u64>) -> Self {
        Self(
            [(0, IBig::ONE)]
                .into_iter()
                .chain(degree.map(|degree| (degree, IBig::NEG_ONE)))
                .collect(),
        )
    }

    fn glue(sum: Self, colon: Self, pivot_degree: u64) -> Self {
        sum.plus_shifted(&colon, pivot_degree)
    }

    fn product(self, other: Self) -> Self {
        let terms =
            self.0.iter().flat_map(|a| other.0.iter().map(move |b| (a.0 + b.0, &a.1 * &b.1)));
        Self::from_terms(terms.collect())
    }
}
