//! Rational reconstruction: the small fraction behind a residue.
//!
//! Euclid's algorithm on M and x gives relations n ≡ d·x (mod M). One with |n·d| far below M shows
//! as a large quotient (Monagan), so n and d need not have the same size. If x is wrong modulo a
//! small factor of M, that factor divides both n and d, and n/d is right all the same (Böhm, Decker,
//! Fieker and Pfister).

use dashu_base::{BitTest, DivRem, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::run::{Context, Result};

/// Lehmer's shortcut leaves larger quotients to a full division, which examines them.
const SMALL_QUOTIENT_BITS: usize = 16;

#[derive(Debug, PartialEq)]
pub(super) struct Fraction {
    pub numerator: IBig,
    pub denominator: UBig,
    /// Whether it fits the residue modulo every prime.
    pub unanimous: bool,
}

impl Fraction {
    fn from_relation(numerator: IBig, denominator: IBig) -> Self {
        let wrong_primes = (&numerator).gcd(&denominator);
        Self {
            numerator: numerator * denominator.sign() / &wrong_primes,
            denominator: denominator.unsigned_abs() / &wrong_primes,
            unanimous: wrong_primes.is_one(),
        }
    }
}

/// The fraction behind `residue`, if one takes `spare_bits` fewer bits than the modulus.
pub(super) fn reconstruct(
    residue: UBig,
    modulus: &UBig,
    spare_bits: usize,
    context: &mut Context,
) -> Result<Option<Fraction>> {
    debug_assert!(spare_bits >= SMALL_QUOTIENT_BITS);
    let fits = |bits: usize| bits + spare_bits < modulus.bit_len();
    let integer =
        |numerator| Ok(Some(Fraction { numerator, denominator: UBig::ONE, unanimous: true }));
    if fits(residue.bit_len()) {
        return integer(residue.into());
    }
    let complement = modulus - &residue;
    if fits(complement.bit_len()) {
        return integer(-complement);
    }

    let mut remainders = [IBig::from(modulus.clone()), residue.into()];
    let mut cofactors = [IBig::ZERO, IBig::ONE];
    while !remainders[1].is_zero() {
        context.poll()?;
        if let Some(steps) = leading_steps(&remainders) {
            let apply = |[a, b]: [IBig; 2]| steps.map(|[s, t]| &a * s + &b * t);
            (remainders, cofactors) = (apply(remainders), apply(cofactors));
            continue;
        }
        let ([previous, remainder], [previous_cofactor, cofactor]) = (remainders, cofactors);
        let (quotient, next) = previous.div_rem(&remainder);
        if quotient.bit_len() > spare_bits {
            return Ok(Some(Fraction::from_relation(remainder, cofactor)));
        }
        let next_cofactor = previous_cofactor - quotient * &cofactor;
        (remainders, cofactors) = ([remainder, next], [cofactor, next_cofactor]);
    }
    // The last cofactor is the product of the primes at which the residue is not zero.
    let [_, cofactor] = cofactors;
    Ok(fits(2 * cofactor.bit_len()).then(|| Fraction::from_relation(IBig::ZERO, cofactor)))
}

/// The matrix of the steps of Euclid's algorithm that the leading bits decide (Lehmer), if any.
fn leading_steps(remainders: &[IBig; 2]) -> Option<[[i64; 2]; 2]> {
    let shift = remainders[0].bit_len().saturating_sub(62);
    let leading = |remainder: &IBig| i64::try_from(remainder >> shift).ok();
    let (mut x, mut y) = (leading(&remainders[0])?, leading(&remainders[1])?);
    let [[mut a, mut b], [mut c, mut d]] = [[1, 0], [0, 1]];
    while y + c > 0 && y + d > 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) || quotient >> SMALL_QUOTIENT_BITS != 0 {
            break;
        }
        (x, y) = (y, x - quotient * y);
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
    }
    (b != 0).then_some([[a, b], [c, d]])
}

#[cfg(test)]
mod tests {
    use dashu_base::{ExtendedGcd, RemEuclid};

    use super::*;
    use crate::run::Options;

    fn power(base: u8, exponent: usize) -> UBig {
        UBig::from(base).pow(exponent)
    }

    /// Reconstructs n/d from its residue modulo 11^300 and a wrong one modulo `wrong`.
    fn round_trip(numerator: &IBig, denominator: &UBig, wrong: u32) -> Option<Fraction> {
        let (right, context) = (power(11, 300), &mut Context::new(&Options::new()));
        let (_, inverse, _) = denominator.gcd_ext(&right);
        let modulus = &right * wrong;
        let residue = (numerator * inverse + right * 1_234_567_891_u32)
            .rem_euclid(IBig::from(modulus.clone()));
        reconstruct(residue, &modulus, 30, context).unwrap()
    }

    #[test]
    fn fractions_of_any_balance_come_back_despite_a_wrong_prime() {
        for (threes, fives) in [(0, 0), (550, 0), (0, 380), (280, 190), (20, 350), (500, 3)] {
            for sign in [1, -1] {
                let (numerator, denominator) =
                    (IBig::from(sign) * power(3, threes), power(5, fives));
                let mut expected = Fraction { numerator, denominator, unanimous: true };
                for wrong in [1, 2_147_483_647] {
                    expected.unanimous = wrong == 1;
                    let found = round_trip(&expected.numerator, &expected.denominator, wrong);
                    assert_eq!(found.as_ref(), Some(&expected));
                }
            }
        }
    }

    #[test]
    fn zero_comes_back_despite_a_wrong_prime() {
        let zero = Fraction { numerator: IBig::ZERO, denominator: UBig::ONE, unanimous: false };
        assert_eq!(round_trip(&IBig::ZERO, &UBig::ONE, 2_147_483_647), Some(zero));
    }

    #[test]
    fn a_fraction_too_large_for_the_modulus_gives_nothing() {
        assert_eq!(round_trip(&power(3, 400).into(), &power(5, 300), 1), None);
    }
}
