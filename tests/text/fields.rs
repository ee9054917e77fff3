//! Fields with generators: their line, their coefficients and their errors.

use std::ops::ControlFlow;
use std::time::Duration;

use nondeg::{ErrorKind, Ideal, Images, Options, Polynomial, Ring};

use crate::{assert_mentions, expanded, refusal};

fn ideal(text: &str) -> Ideal {
    Ideal::read(text.as_bytes()).unwrap()
}

fn field(line: &str) -> nondeg::Result<Ideal> {
    Ideal::read(format!("x\n{line}\n").as_bytes())
}

#[test]
fn coefficients_are_expressions_in_the_generator() {
    assert_eq!(expanded("x,y\n0, a: a^2 - 5\n(x+a)(x-a), y/a - a*x"), "x^2-5, -a*x+1/5*a*y");
    assert_eq!(expanded("x\n0, i: i^2 + 1 # Gauss\n(1+i)^2*x + 2/(1+i)"), "2*i*x+(-i+1)");
    assert_eq!(expanded("x\n2, a: a^2+a+1\na^3*x + x, x/a"), "0, (a+1)*x");
    assert_eq!(expanded("x\n0, a: 2*a = 3\na*x"), "3/2*x");
    let text = "x,y\n0, α: α^2-1/2\nα*x-y\n";
    assert_eq!(ideal("x, y \n 0 , α : 2α² - 1 \n α*x - y").to_string(), text);
    assert_eq!(ideal(text).to_string(), text);
}

#[test]
fn parameters_may_divide() {
    assert_eq!(expanded("x\n0, s, t\nx/(2*s) - t*x^2/(s-t) + s"), "-t/(s-t)*x^2+1/2/(s)*x+s");
    assert_eq!(ideal("x\n7,s ,t,\nx/s + x/t").to_string(), "x\n7, s, t\n(s+t)/(s*t)*x\n");
    let ring = field("0, t").unwrap().ring().clone();
    assert_eq!(ring.parse("(t^2-1)/(t-1)*x").unwrap(), ring.parse("(t+1)*x").unwrap());
    assert_ne!(ring.parse("(t^2+1)/(t-1)*x").unwrap(), ring.parse("(t+1)*x").unwrap());
    assert_mentions(refusal("x\n2, t\nx/((t+1)^2-t^2-1)"), "zero in the field");
    assert_mentions(field("0, t, t").unwrap_err(), "declared twice");
    assert_eq!(ring.parse("t^2000000000").unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(ring.with_parameters(&ring).unwrap_err().kind(), ErrorKind::Unsupported);
}

#[test]
fn a_reducible_minimal_polynomial_is_named() {
    // The first two have no root, and the third is a square.
    for line in [
        "0, a: a^4+4",
        "0, a: a^6+3*a^4-a^3-2*a^2-3*a-6",
        "0, a: a^4+2*a^2+1",
        "0, a: a^2-1/4",
        "29, a: a^2+24",
        "2, a: a^4+a^2+1",
        "2, a: a^5+a^4+1",
        "0, a: a^2",
    ] {
        let error = field(line).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidArgument);
        assert_mentions(&error, "line 2");
        assert_mentions(error, &format!("{} is reducible", line.split(": ").nth(1).unwrap()));
    }
}

#[test]
fn polynomials_that_factor_modulo_every_prime_are_told_apart() {
    let of_2_3_5 = "a^8-40*a^6+352*a^4-960*a^2+576";
    let of_2_3_5_7 = "a^16-136*a^14+6476*a^12-141912*a^10+1513334*a^8-7453176*a^6+13950764*a^4\
                      -5596840*a^2+46225";
    let all = ["a^4+1", "a^4-10*a^2+1", of_2_3_5, of_2_3_5_7, "a^32+1", "81*a^4+10^40"];
    for (index, first) in all.iter().enumerate() {
        field(&format!("0, a: {first}")).unwrap();
        for second in &all[index..] {
            let error = field(&format!("0, a: ({first})*({second})")).unwrap_err();
            assert_mentions(error, "is reducible over Q");
        }
    }
}

#[test]
fn a_bad_field_is_refused() {
    for (line, words) in [
        ("0, a: 5", "is constant"),
        ("7, a: 7*a^2", "is constant"),
        ("0, a:", "one minimal polynomial"),
        ("0, a: a^2-2, a^2-3", "one minimal polynomial"),
        ("0, a, b: a^2-2", "one variable"),
        ("0, a: a^2-x", "`x` is not a declared"),
        ("0, x: x^2-2", "both a variable and a generator"),
        ("0, a a^2-2", "a field is written as in"),
        ("0, a: a^129-2", "limit of degree 128"),
        ("4, a: a^2+a+1", "neither 0 nor a prime"),
    ] {
        assert_mentions(field(line).unwrap_err(), words);
    }
}

#[test]
fn a_denominator_that_is_zero_in_the_field_is_named() {
    let error = refusal("x\n0, a: a^2 - 5\nx/(a^2-5)");
    assert_mentions(error, "column 3, at `(a^2-5)`: this denominator is zero in the field");
    assert_mentions(refusal("x\n3, a: a^2 + 1\nx/6"), "zero in the field");
    assert_mentions(refusal("x\n0, a: a^2 - 5\na/x"), "only a number can divide");
    assert_eq!(refusal("x\n0, a: a^2 - 5\n(a+1)^2000000000").kind(), ErrorKind::Limit);

    let ring = field("0, a: a^2 - 5").unwrap().ring().clone();
    let [one, zero] =
        ["1", "a^3-5*a"].map(|it| ring.coefficient_ring().unwrap().parse(it).unwrap());
    let error = Polynomial::from_ratios(&ring, [(one, zero)], &[1]).unwrap_err();
    assert_mentions(error, "the denominator a^3-5*a of term 1 is zero");
}

#[test]
fn polynomials_move_between_fields_that_correspond() {
    let text = "x\n0, a: a^2 - 2\nx - a/3";
    let modular = Ideal::read_modulo(text.as_bytes(), 29).unwrap();
    assert_eq!(modular.to_string(), "x\n29, a: a^2+27\nx+19*a\n");
    assert_eq!(ideal(text).to_ring(modular.ring()).unwrap().generators(), modular.generators());
    assert_mentions(Ideal::read_modulo(text.as_bytes(), 7).unwrap_err(), "reducible over GF(7)");
    for other in ["0", "0, a: a^2 - 3"] {
        let error = ideal(text).to_ring(field(other).unwrap().ring()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::RingMismatch);
    }
    let rational = Ring::new(["x"], 0).unwrap().parse("x - 1/2").unwrap();
    assert_eq!(rational.to_ring(modular.ring()).unwrap().to_string(), "x+14");
    assert!(Images::new(modular.ring(), &Options::new()).is_err());
}

#[test]
fn jobs_obey_their_options() {
    for line in ["0, a: a^2 - 5", "0, a: a^8 - a - 1", "29, a: a^2 - 2", "0, a", "101, a, b"] {
        let equations = (1..5).map(|n| format!("(x+{n}*y+a*z+w^2+1)^5 + (a*x+y+{n}*w)^7 + z^{n}"));
        let hard = ideal(&format!("x,y,z,w\n{line}\n{}", Vec::from_iter(equations).join(",")));
        let failure = |options: Options| hard.groebner_basis(&options).unwrap_err().kind();
        let cancel = |at: &nondeg::Progress| match at.rows {
            0 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        };
        assert_eq!(failure(Options::new().progress(cancel)), ErrorKind::Cancelled);
        assert_eq!(
            failure(Options::new().timeout(Some(Duration::from_millis(5)))),
            ErrorKind::Timeout
        );
        assert_eq!(failure(Options::new().max_memory(Some(1 << 18))), ErrorKind::OutOfMemory);

        let easy = ideal(&format!("x\n{line}\na*x - 1"));
        let refused = easy.groebner_basis(&Options::new().deterministic(true)).is_err();
        assert_eq!(refused, !line.starts_with("29"));
    }
}
