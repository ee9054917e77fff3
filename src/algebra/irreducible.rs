//! Whether a minimal polynomial is one.
//!
//! Over Q this is Zassenhaus's method: factor modulo a prime, lift the factors to a power of it,
//! and try their products. Mostly a prime with a single factor ends it at once.

use dashu_base::{BitTest, Gcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use rand::{SeedableRng, rngs::SmallRng};

use super::{Dense, Field, Number, is_prime, trimmed};
use crate::run::{Context, Result};

/// Of this many primes, the one with the fewest factors is taken.
const PRIMES_COMPARED: usize = 8;

/// `poly` is monic, and comes from the constant on.
pub(super) fn is_irreducible(
    poly: &[Number],
    field: Option<&Field>,
    context: &mut Context,
) -> Result<bool> {
    match field {
        Some(field) => {
            let integers = Vec::from_iter(poly.iter().map(|number| number.numerator.clone()));
            Ok(field.is_irreducible(&residues(&integers, field)))
        }
        None => over_the_integers(&with_integer_roots(poly, context)?, context),
    }
}

/// The monic polynomial over Z whose roots are a multiple of those of `poly`.
fn with_integer_roots(poly: &[Number], context: &mut Context) -> Result<Vec<IBig>> {
    let bits: usize = poly.iter().map(|n| n.numerator.bit_len() + n.denominator.bit_len()).sum();
    context.spend((bits / 32).saturating_pow(2).min(1 << 40) * poly.len())?;
    let common = poly.iter().fold(UBig::ONE, |common, Number { denominator, .. }| {
        denominator / (&common).gcd(denominator) * common
    });
    let scaled = |(place, number): (usize, &Number)| {
        context.poll()?;
        Ok(&number.numerator * (common.pow(poly.len() - 1 - place) / &number.denominator))
    };
    poly.iter().enumerate().map(scaled).collect()
}

fn over_the_integers(poly: &[IBig], context: &mut Context) -> Result<bool> {
    let (degree, height) = (poly.len() - 1, poly.iter().map(IBig::bit_len).max().unwrap_or(0));
    // A nonzero discriminant has no more prime factors of 31 bits than this.
    let mut may_ramify = degree * (height + 16) / 15 + 1;
    let mut candidates = Vec::new();
    for field in (1 << 30..1 << 31).filter(|&n| is_prime(n)).map(Field::of_prime) {
        let image = residues(poly, &field);
        context.spend(10_000 + degree * (10 * degree + height / 16))?;
        if !field.is_squarefree(&image) {
            let Some(fewer) = may_ramify.checked_sub(1) else { return Ok(false) };
            may_ramify = fewer;
            continue;
        }
        let products = Vec::from_iter(field.by_degree(&image));
        let count: usize = products.iter().map(|(each, all)| (all.len() - 1) / each).sum();
        if count == 1 {
            return Ok(true);
        }
        candidates.push((count, field, products));
        if candidates.len() == PRIMES_COMPARED {
            break;
        }
    }
    let (_, field, products) = candidates.into_iter().min_by_key(|it| it.0).expect("a prime");
    let rng = &mut SmallRng::seed_from_u64(0);
    let factors = products.into_iter().flat_map(|(each, all)| field.factors(all, each, rng));
    // Mignotte's bound on the coefficients of a factor, and room for a sharp test of the trace.
    let (factors, modulus) =
        lift(poly, &field, &Vec::from_iter(factors), height + degree + 64, context)?;
    Ok(!Recombination { poly, modulus, height }.finds_factor(
        &factors[1..],
        &mut Vec::new(),
        context,
    )?)
}

/// Hensel's lift of the factors, one digit at a time, to a modulus of more than `bits` bits.
fn lift(
    poly: &[IBig],
    field: &Field,
    factors: &[Dense],
    bits: usize,
    context: &mut Context,
) -> Result<(Vec<Vec<IBig>>, IBig)> {
    let inverse = |factor: &Dense| {
        field.inverse_modulo(field.divide(residues(poly, field), factor).0, factor)
    };
    let inverses = Vec::from_iter(factors.iter().map(inverse));
    let integers = |factor: &Dense| Vec::from_iter(factor.iter().map(|&value| IBig::from(value)));
    let (mut lifted, mut modulus) =
        (Vec::from_iter(factors.iter().map(integers)), IBig::from(field.size()));
    while modulus.bit_len() <= bits {
        context.spend(product_work(poly, &modulus))?;
        let next = &modulus * field.size();
        let all = product(lifted.iter().map(Vec::as_slice), &next);
        let error = Vec::from_iter(poly.iter().zip(all).map(|(a, b)| (a - b) / &modulus));
        let error = residues(&error, field);
        for ((lifted, factor), inverse) in lifted.iter_mut().zip(factors).zip(&inverses) {
            for (value, digit) in
                lifted.iter_mut().zip(field.product_modulo(&error, inverse, factor))
            {
                *value += &modulus * digit;
            }
        }
        modulus = next;
    }
    Ok((lifted, modulus))
}

struct Recombination<'a> {
    poly: &'a [IBig],
    modulus: IBig,
    /// The bits of the largest coefficient.
    height: usize,
}

impl Recombination<'_> {
    /// Whether `chosen` and some of `rest` multiply to a factor over Z.
    fn finds_factor<'f>(
        &self,
        rest: &'f [Vec<IBig>],
        chosen: &mut Vec<&'f [IBig]>,
        context: &mut Context,
    ) -> Result<bool> {
        for (index, factor) in rest.iter().enumerate() {
            chosen.push(factor);
            if self.is_factor(chosen, context)?
                || self.finds_factor(&rest[index + 1..], chosen, context)?
            {
                return Ok(true);
            }
            chosen.pop();
        }
        Ok(false)
    }

    fn is_factor(&self, chosen: &[&[IBig]], context: &mut Context) -> Result<bool> {
        context.spend(chosen.len() * (50 + self.modulus.bit_len() / 32))?;
        let trace = chosen.iter().map(|factor| &factor[factor.len() - 2]).sum();
        if balanced(trace, &self.modulus).unsigned_abs().bit_len() > self.height + 16 {
            return Ok(false);
        }
        context.spend(product_work(self.poly, &self.modulus))?;
        let (divisor, mut rest) =
            (product(chosen.iter().copied(), &self.modulus), self.poly.to_vec());
        while rest.len() >= divisor.len() {
            let (shift, top) = (rest.len() - divisor.len(), rest.pop().unwrap_or_default());
            // The cofactor obeys the same bound.
            if top.bit_len() > self.modulus.bit_len() {
                return Ok(false);
            }
            rest[shift..].iter_mut().zip(&divisor).for_each(|(value, by)| *value -= &top * by);
        }
        Ok(rest.iter().all(IBig::is_zero))
    }
}

fn product<'a>(factors: impl Iterator<Item = &'a [IBig]>, modulus: &IBig) -> Vec<IBig> {
    factors.fold(vec![IBig::ONE], |so_far, factor| {
        let mut product = vec![IBig::ZERO; so_far.len() + factor.len() - 1];
        for (start, a) in so_far.iter().enumerate() {
            product[start..].iter_mut().zip(factor).for_each(|(sum, b)| *sum += a * b);
        }
        product.into_iter().map(|value| balanced(value, modulus)).collect()
    })
}

fn product_work(poly: &[IBig], modulus: &IBig) -> usize {
    poly.len().pow(2) * (50 + (modulus.bit_len() / 64).pow(2))
}

/// The residue that is nearest to zero.
fn balanced(value: IBig, modulus: &IBig) -> IBig {
    let residue = IBig::from(value.rem_euclid(modulus));
    if &residue * 2 > *modulus { residue - modulus } else { residue }
}

fn residues(poly: &[IBig], field: &Field) -> Dense {
    let residue = |value: &IBig| field.embed(&Number::integer(value.clone())).unwrap_or(0);
    trimmed(poly.iter().map(residue).collect())
}
