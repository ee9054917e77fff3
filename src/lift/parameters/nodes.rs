//! The lucky points on a line, and interpolation at them.

use crate::algebra::{Dense, Field, Values, trimmed};
use crate::run::{Charge, Context, Result};

/// A numerator and a denominator.
pub(super) type Fraction = (Dense, Dense);

pub(super) struct Nodes {
    /// The values of the line's parameter.
    pub places: Vec<u64>,
    /// The polynomial that vanishes at them.
    modulus: Dense,
    lagrange: Vec<Values>,
    _charge: Charge,
}

impl Nodes {
    pub fn new(field: &Field, places: &[u64], context: &mut Context) -> Result<Self> {
        let _charge = context.charge(16 * places.len().pow(2))?;
        context.spend(10 * places.len().pow(2))?;
        let (modulus, basis) = (field.with_roots(places), field.lagrange_basis(places));
        let lagrange = basis.into_iter().map(|poly| field.collect(poly)).collect();
        Ok(Self { places: places.to_vec(), modulus, lagrange, _charge })
    }

    /// The first `length` coefficients of the polynomial with these values.
    pub fn interpolate(
        &self,
        field: &Field,
        values: impl Iterator<Item = u64>,
        length: usize,
    ) -> Values {
        field.combination(length, values.zip(&self.lagrange))
    }

    /// The first fraction with these values whose two lengths `fit`. Its denominator is monic.
    pub fn fraction(
        &self,
        field: &Field,
        values: impl Iterator<Item = u64>,
        fit: impl Fn(usize, usize) -> bool,
    ) -> Option<Fraction> {
        let poly = trimmed(self.interpolate(field, values, self.places.len()).iter().collect());
        if poly.is_empty() {
            return Some((poly, vec![1]));
        }
        let (above, below) = field.euclid_until(&self.modulus, poly, fit)?;
        let scale = field.inv(below[below.len() - 1]);
        Some((field.scaled(&above, scale), field.scaled(&below, scale)))
    }
}
