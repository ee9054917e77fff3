//! What is just within a limit is read, and what is past it is refused.

use std::ops::ControlFlow;
use std::time::Duration;

use nondeg::{ErrorKind, Ideal, MAX_TEXT_BYTES, Options};

use crate::{assert_mentions, expanded, refusal};

#[track_caller]
fn assert_past_limit(file: impl AsRef<[u8]>, words: &str) {
    let error = refusal(file);
    assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    assert_mentions(error, words);
}

/// Refused at `place`, within a budget far below what holding the terms would take.
#[track_caller]
fn assert_refused_early(file: String, place: &str, words: &str) {
    let options = Options::new().max_memory(Some(16 << 20));
    let error = Ideal::read_with(file.as_bytes(), None, &options).map(drop).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    assert_mentions(&error, place);
    assert_mentions(error, words);
}

fn header(variables: usize) -> String {
    (0..variables).map(|index| format!("x{index},")).collect::<String>() + "\n65521\n"
}

#[test]
fn variables_and_their_product_with_terms() {
    assert_eq!(expanded(header(10_000) + "x9999*x0"), "x0*x9999");
    assert_past_limit(header(10_001), "limit of 10000");
    assert_past_limit(header(10_000) + &"+x1".repeat(20_000), "times 10000 variables");
    assert_past_limit(header(10_000) + &"x1,".repeat(20_000), "times 10000 variables");
    assert_past_limit(header(10_000) + "(x0+x1+x2+1)^45", "times 10000 variables");
}

#[test]
fn too_many_terms_are_refused_before_they_are_held() {
    let file = format!("x\n7\n{}", "+1".repeat(50_000_001));
    assert_refused_early(file, "line 3, column 100000002,", "limit of 50000000");
}

#[test]
fn too_many_exponents_are_refused_before_they_are_held() {
    // With 64 variables there is room for 2^21 terms.
    let (words, terms) = ("times 64 variables", "+x1\n".repeat((1 << 21) + 1));
    assert_refused_early(header(64) + &terms, "line 2097155, column 2,", words);
    assert_refused_early(header(64) + "(" + &terms + ")", "line 2097155, column 2,", words);
    let long_polynomials = ("−x1".repeat(1 << 18) + ",\n").repeat(9);
    assert_refused_early(header(64) + &long_polynomials, "line 11, column 2,", words);
}

#[test]
fn products_with_too_many_terms_are_refused_before_they_are_held() {
    let sum = |range: std::ops::Range<usize>| String::from_iter(range.map(|i| format!("+x{i}")));
    // Each line has 1024 terms, and its blanks pay for the steps.
    let line = format!("+({})*({}){}\n", sum(0..32), sum(32..64), " ".repeat(6000));
    assert_refused_early(header(64) + &line.repeat(2049), "line 2051,", "times 64 variables");
    assert_refused_early(header(10_000) + "(x0+x1+x2+1)^45", "line 3,", "times 10000 variables");
}

#[test]
fn too_many_polynomials_are_refused_before_they_are_held() {
    let file = format!("x\n7\n{}", "x,\n".repeat(1_000_001));
    assert_refused_early(file, "line 1000003, column 1,", "limit of 1000000");
}

#[test]
fn long_texts_that_only_look_too_large_are_read() {
    // With 500 variables there is room for 268,435 terms.
    let over_q = header(500).replace("65521", "0");
    let cancelling = "+x1-x1".repeat(70_000);
    let padding = " ".repeat(1 << 20);
    for (header, text, answer) in [
        (header(500), "+65521*x1".repeat(300_000) + "+x2", "x2"),
        (header(500), format!("{cancelling}{}+x2", "+0*x1-x1*0+131042+0e-1".repeat(140_000)), "x2"),
        (header(500), format!("x2 #{}", "+x1,".repeat(1_000_001)), "x2"),
        (header(500), format!("[({cancelling}+x2)+({cancelling}), x3]"), "x2, x3"),
        (header(500), format!("x2/({cancelling}+1)"), "x2"),
        (over_q, format!("1/2{cancelling}, 1/3{cancelling}"), "1/2, 1/3"),
    ] {
        assert_eq!(expanded(header + &text + &padding), answer);
    }
}

#[test]
fn exponents_never_wrap_around() {
    assert_eq!(expanded("x\n7\nx^2147483646*x"), "x^2147483647");
    assert_eq!(expanded(format!("x\n7\n{}x", "x*".repeat(49_999))), "x^50000");
    for text in [
        "x^2147483648",
        "x^4294967297",
        "x^18446744073709551617",
        "x⁴²⁹⁴⁹⁶⁷²⁹⁷",
        "x^2147483647*y",
        "(x^65536)^65536",
        "(x^2147483647+1)^2",
        "(x^2147483647+1)*(x+1)",
        "x*(x^2147483647+1)",
    ] {
        assert_past_limit(format!("x,y\n7\n{text}"), "limit of 2147483647");
    }
}

#[test]
fn deep_parentheses_need_no_stack() {
    let nested = |depth| format!("x\n7\n{}x+1{}", "(".repeat(depth), ")".repeat(depth));
    let work = move || {
        assert_eq!(expanded(nested(10_000)), "x+1");
        assert_past_limit(nested(10_001), "levels");
        assert_eq!(expanded(format!("x\n7\n{}x", "-".repeat(100_000))), "x");
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn expansion() {
    let ideal = Ideal::read(b"a,b,c,d,e,f,g,h\n65521\n(a+b+c+d+e+f+g+h+1)^10").unwrap();
    assert_eq!(ideal.generators()[0].term_count(), 43_758);
    assert_past_limit("a,b,c,d,e,f,g,h\n65521\n(a+b+c+d+e+f+g+h+1)^1000", "steps");
    let harmonic: String = (1..50_000).map(|n| format!("+1/{n}")).collect();
    for text in ["(x+1)^1000000", "3^2000000000", "((9^999)^999)^999", &harmonic] {
        assert_past_limit(format!("x\n0\n{text}"), "steps");
    }
}

#[test]
fn digits() {
    assert_eq!(expanded(format!("x\n3\n{}", "1".repeat(1_000_000))), "1");
    assert_past_limit(format!("x\n3\n{}", "1".repeat(1_000_001)), "digits");
    assert_past_limit("x\n0\n1e-99999999999999999999", "digits");
    let fraction = format!("1{}/1{}1", "0".repeat(200_000), "0".repeat(200_000));
    assert!(expanded(format!("x\n0\n{fraction}")) == fraction);
}

#[test]
fn length_of_the_text_and_of_the_list() {
    assert_past_limit(vec![0; MAX_TEXT_BYTES + 1], "512 MiB");
    assert_past_limit(format!("x\n7\n{}", "0,".repeat(1_000_001)), "limit of 1000000");
}

#[test]
fn reading_keeps_to_the_budgets_of_its_options() {
    let file = b"a,b,c,d,e,f,g,h\n65521\n(a+b+c+d+e+f+g+h+1)^1000";
    for (options, kind) in [
        (Options::new().max_memory(Some(1 << 20)), ErrorKind::OutOfMemory),
        (Options::new().timeout(Some(Duration::ZERO)), ErrorKind::Timeout),
        (Options::new().progress(|_| ControlFlow::Break(())), ErrorKind::Cancelled),
    ] {
        assert_eq!(Ideal::read_with(file, None, &options).unwrap_err().kind(), kind);
    }
}
