//! Short polynomials in one variable, as their coefficients from the constant on.

use rand::Rng;

use crate::algebra::Field;

/// A greatest common divisor, with a nonzero last coefficient unless it is zero.
pub(super) fn gcd<F: Field>(field: F, mut a: Vec<u32>, mut b: Vec<u32>) -> Vec<u32> {
    trim(&mut a);
    trim(&mut b);
    while !b.is_empty() {
        (a, b) = (b.clone(), remainder(field, a, &b));
    }
    a
}

/// `divisor` has a nonzero last coefficient.
fn remainder<F: Field>(field: F, mut poly: Vec<u32>, divisor: &[u32]) -> Vec<u32> {
    let inverse = field.neg(field.inv(divisor[divisor.len() - 1]));
    trim(&mut poly);
    while poly.len() >= divisor.len() {
        let (shift, factor) =
            (poly.len() - divisor.len(), field.mul(poly[poly.len() - 1], inverse));
        for (a, &b) in poly[shift..].iter_mut().zip(divisor) {
            *a = field.add(*a, field.mul(factor, b));
        }
        trim(&mut poly);
    }
    poly
}

pub(super) fn derivative<F: Field>(field: F, poly: &[u32]) -> Vec<u32> {
    let mut degree = 0;
    let term = |&coefficient| {
        degree = field.add(degree, 1);
        field.mul(degree, coefficient)
    };
    poly.iter().skip(1).map(term).collect()
}

pub(super) fn value<F: Field>(field: F, poly: &[u32], at: u32) -> u32 {
    poly.iter().rev().fold(0, |sum, &coefficient| field.add(field.mul(sum, at), coefficient))
}

/// The distinct roots of a nonzero polynomial (Cantor and Zassenhaus).
pub(super) fn roots<F: Field>(field: F, poly: &[u32], rng: &mut impl Rng) -> Vec<u32> {
    if field.size() < 256 {
        return (0..field.size()).filter(|&at| value(field, poly, at) == 0).collect();
    }
    let plus = |mut poly: Vec<u32>, place: usize, term: u32| {
        poly.resize(poly.len().max(place + 1), 0);
        poly[place] = field.add(poly[place], term);
        poly
    };
    let frobenius = plus(shifted_power(field, 0, field.size(), poly), 1, field.neg(1));
    let (mut roots, mut waiting) = (Vec::new(), vec![gcd(field, poly.to_vec(), frobenius)]);
    while let Some(product) = waiting.pop() {
        match product[..] {
            [] | [_] => {}
            [constant, slope] => roots.push(field.neg(field.mul(constant, field.inv(slope)))),
            _ => {
                // Each root r is that of one of the three, as r + shift is a square, none, or zero.
                let shift = field.random(rng);
                let sign = shifted_power(field, shift, field.size() / 2, &product);
                let parts = [plus(sign.clone(), 0, field.neg(1)), plus(sign, 0, 1), vec![shift, 1]];
                waiting.extend(parts.map(|part| gcd(field, product.clone(), part)));
            }
        }
    }
    roots
}

/// (t + `shift`)^`exponent` modulo `modulus`.
fn shifted_power<F: Field>(field: F, shift: u32, exponent: u32, modulus: &[u32]) -> Vec<u32> {
    let times = |a: &[u32], b: &[u32]| {
        let mut product = vec![0; a.len() + b.len()];
        for (start, &a) in a.iter().enumerate() {
            for (sum, &b) in product[start..].iter_mut().zip(b) {
                *sum = field.add(*sum, field.mul(a, b));
            }
        }
        remainder(field, product, modulus)
    };
    (0..=exponent.ilog2()).rev().fold(vec![1], |power, bit| {
        let square = times(&power, &power);
        if exponent >> bit & 1 == 1 { times(&square, &[shift, 1]) } else { square }
    })
}

pub(super) fn trim(poly: &mut Vec<u32>) {
    poly.truncate(
        poly.iter().rposition(|&coefficient| coefficient != 0).map_or(0, |last| last + 1),
    );
}
