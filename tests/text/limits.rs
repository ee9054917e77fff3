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
