//! The search against sources that lie in each way that a prime or a trace can.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use dashu_int::{IBig, UBig};
use rand::Rng;

use super::*;
use crate::algebra::{Number, Polynomial, Ring};
use crate::run::Options;

/// Gives the image of the polynomial that a function of the call's number picks.
struct Liar<F>(AtomicUsize, F);

impl<F: Fn(usize, &mut Context) -> Polynomial + Sync> Source for Liar<F> {
    fn image(&self, field: &Field, context: &mut Context) -> Result<Option<Image>> {
        let ring = ring().with_characteristic(field.size())?;
        let polynomial = self.1(self.0.fetch_add(1, Relaxed), context).to_ring(&ring)?;
        Ok(Some(Image { field: field.clone(), polynomials: vec![polynomial] }))
    }

    fn bits(&self) -> usize {
        0
    }
}

fn ring() -> Ring {
    Ring::new(["x"], 0).unwrap()
}

/// The coefficients start with the constant.
fn polynomial(coefficients: &[Number]) -> Polynomial {
    let exponents = Vec::from_iter(0..coefficients.len() as u32);
    Polynomial::new(&ring(), coefficients.iter().cloned(), &exponents).unwrap()
}

fn fraction(threes: usize, base: u8, exponent: usize) -> Number {
    Number::fraction(IBig::from(-3).pow(threes), UBig::from(base).pow(exponent))
}

fn truth() -> Polynomial {
    polynomial(&[
        fraction(101, 10, 40),
        fraction(50, 6, 70),
        0.into(),
        fraction(7, 7, 90),
        1.into(),
    ])
}

fn lifted(pick: impl Fn(usize, &mut Context) -> Polynomial + Sync) -> Polynomial {
    let context = &mut Context::new(&Options::new().seed(1).threads(1));
    let tally = search(&Liar(AtomicUsize::new(0), pick), context).unwrap();
    tally.finish(&ring(), context).unwrap().remove(0)
}

#[test]
fn honest_images_lift() {
    let long = polynomial(&[fraction(9001, 7, 5000), 1.into()]);
    let shared = polynomial(&Vec::from_iter((0..20).map(|i| fraction(9 * i, 30, 100))));
    for answer in [truth(), long, shared, Polynomial::zero(&ring())] {
        assert_eq!(lifted(|_, _| answer.clone()), answer);
    }
}

#[test]
fn unlucky_primes_are_outvoted() {
    let large = || fraction(200, 5, 100);
    let other_lead = polynomial(&[large(), 1.into()]);
    let lacks_terms = polynomial(&[large(), 0.into(), 0.into(), 0.into(), 1.into()]);
    let extra_term = polynomial(&[large(), 2.into(), 3.into(), 4.into(), 1.into()]);
    for wrong in [other_lead, lacks_terms, extra_term] {
        for unlucky in [0..1, 0..8, 3..5, 9..10] {
            let pick = |call, _: &mut Context| {
                if unlucky.contains(&call) { wrong.clone() } else { truth() }
            };
            assert_eq!(lifted(pick), truth());
        }
    }
}

#[test]
fn a_wrong_lift_from_the_first_primes_is_refuted() {
    let wrong = polynomial(&[1.into(), 0.into(), 0.into(), 0.into(), 1.into()]);
    assert_eq!(lifted(|call, _| if call < 2 { wrong.clone() } else { truth() }), truth());
}

#[test]
fn a_misleading_trace_is_given_up() {
    for noise in [1, 1 << 30] {
        let pick = |_, context: &mut Context| match context.tracing {
            Tracing::Off | Tracing::Confirming(_) => truth(),
            _ => {
                let constant = context.rng.random_range(0..noise).into();
                polynomial(&[constant, 0.into(), 0.into(), 0.into(), 1.into()])
            }
        };
        assert_eq!(lifted(pick), truth());
    }
}

#[test]
fn longer_numbers_need_more_confirmations() {
    assert_eq!([0, 5000, 100_000, 1 << 40].map(|it| Size::Short.confirmations(it)), [2, 2, 3, 34]);
    assert_eq!([0, 1 << 25, 1 << 40].map(|it| Size::Long.confirmations(it)), [1, 1, 2]);
}
