//! The certificates against wrong candidates, each at a prime that is as kind to them as can be.

use super::certificates::Witness;
use super::prover::Prover;
use crate::algebra::{Polynomial, Ring};
use crate::ideal::Generators;
use crate::run::{Context, Options, Result};

/// A multiple of the witness's prime, and of many others.
const MULTIPLE: &str = "(65521*2147483647*2147483629*2147483587*2147483579)";

type Certificate = fn(&Witness, &[Polynomial], &Ring, &mut Context) -> Result<bool>;

fn accepts(certificate: Certificate, candidate: &str) -> bool {
    let ring = &Ring::new(["x", "y", "z"], 0).unwrap();
    let witness = Witness { ring, image: ring.with_characteristic(65521).unwrap() };
    let candidate = ring.parse_list(candidate.replace('N', MULTIPLE)).unwrap();
    let context = &mut Context::new(&Options::new().deterministic(true));
    certificate(&witness, &candidate, ring, context).unwrap()
}

fn generators(ring: &Ring, list: &str) -> Result<Generators> {
    Ok(Generators::new(ring.parse_list(list.replace('N', MULTIPLE))?))
}

#[test]
fn only_the_right_basis_is_proved() {
    let basis: Certificate = |witness, candidate, ring, context| {
        witness.is_basis(candidate, &ring.parse_list("x^2 - y*z, x*y - 2z^2")?, context)
    };
    assert!(accepts(basis, "x*y - 2z^2, x^2 - y*z, y^2*z - 2x*z^2"));
    assert!(!accepts(basis, "x*y - 2z^2, x^2 - y*z, y^2*z - (2+N)*x*z^2"));
    assert!(!accepts(basis, "x*y - 2z^2, x^2 - y*z"));
    assert!(!accepts(basis, "z, x"));
}

#[test]
fn a_basis_of_the_image_is_not_proved() {
    let basis: Certificate = |witness, candidate, ring, context| {
        witness.is_basis(candidate, &generators(ring, "x + y, x + (1+N)*y")?.polynomials, context)
    };
    assert!(!accepts(basis, "x + y"));
}

#[test]
fn only_the_right_saturation_is_proved() {
    let saturation: Certificate = |witness, candidate, ring, context| {
        let basis = ring.parse_list("x^2*z - 3x^2, x^2*y^2")?;
        witness.is_saturation(candidate, &basis, &generators(ring, "x")?, context)
    };
    assert!(accepts(saturation, "z - 3, y^2"));
    assert!(!accepts(saturation, "z - 3 + N, y^2"));
    assert!(!accepts(saturation, "z - 3, y"));
    assert!(!accepts(saturation, "x*z - 3x, x*y^2"));
}

#[test]
fn a_component_that_only_the_prime_removes_is_missed_by_no_proof() {
    let saturation: Certificate = |witness, candidate, ring, context| {
        let basis = generators(ring, "x^2 - N*x")?.polynomials;
        witness.is_saturation(candidate, &basis, &generators(ring, "x")?, context)
    };
    assert!(!accepts(saturation, "1"));
}

#[test]
fn only_the_right_quotient_is_proved() {
    let quotient: Certificate = |witness, candidate, ring, context| {
        let basis = ring.parse_list("x^2*y - 5x^2")?;
        witness.is_quotient(candidate, &basis, &generators(ring, "x")?, context)
    };
    assert!(accepts(quotient, "x*y - 5x"));
    assert!(!accepts(quotient, "x*y - (5+N)*x"));
    assert!(!accepts(quotient, "y - 5"));
    assert!(!accepts(quotient, "x^2*y - 5x^2"));
}

#[test]
fn only_the_right_top_part_is_proved() {
    let top: Certificate = |witness, candidate, ring, context| {
        witness.is_top_part(candidate, &ring.parse_list("x^2*z, x^2*y")?, context)
    };
    assert!(accepts(top, "x^2"));
    assert!(!accepts(top, "x^2 + N"));
    assert!(!accepts(top, "x"));
    assert!(!accepts(top, "x^2*z, x^2*y"));
}

#[test]
fn a_locus_is_proved_by_steps() {
    let ring = &Ring::new(["x", "y", "z"], 0).unwrap();
    for (equations, locus) in [
        ("x*y, x*z", "z, y"),
        ("x*y, x*z, x^2 - x", "z, y, x - 1"),
        ("x*y, x*z, x*y + x*z", "1"),
        ("x*(y - 2), x*(3z - 1)^2, x*(x - 5/7) + y - 2", "y - 2, x - 5/7, z^2 - 2/3*z + 1/9"),
    ] {
        let context = &mut Context::new(&Options::new().deterministic(true));
        let mut prover = Prover::new(ring, context).unwrap();
        let found = prover.locus_by_steps(&ring.parse_list(equations).unwrap()).unwrap();
        assert_eq!(found, ring.parse_list(locus).unwrap(), "{equations}");
    }
}
