//! Short polynomials in one variable, as their coefficients from the constant on.

use crate::algebra::Field;

/// A greatest common divisor, with a nonzero last coefficient unless it is zero.
pub(super) fn gcd<F: Field>(field: F, mut a: Vec<u32>, mut b: Vec<u32>) -> Vec<u32> {
    trim(&mut a);
    trim(&mut b);
    while let Some(&lead) = b.last() {
        let inverse = field.neg(field.inv(lead));
        while a.len() >= b.len() {
            let (shift, factor) = (a.len() - b.len(), field.mul(a[a.len() - 1], inverse));
            for (a, &b) in a[shift..].iter_mut().zip(&b) {
                *a = field.add(*a, field.mul(factor, b));
            }
            trim(&mut a);
        }
        (a, b) = (b, a);
    }
    a
}

pub(super) fn derivative<F: Field>(field: F, poly: &[u32]) -> Vec<u32> {
    let mut degree = 0;
    let term = |&coefficient| {
        degree = field.add(degree, 1);
        field.mul(degree, coefficient)
    };
    poly.iter().skip(1).map(term).collect()
}

pub(super) fn trim(poly: &mut Vec<u32>) {
    poly.truncate(
        poly.iter().rposition(|&coefficient| coefficient != 0).map_or(0, |last| last + 1),
    );
}
