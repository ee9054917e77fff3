//! Files as people write them.

use nondeg::{ErrorKind, Ideal, Ring};
use rand::{Rng, SeedableRng, rngs::SmallRng};

use crate::{assert_mentions, expanded, refusal};

const CLEAN: &str = "x,y,z\n0\nx*y^2-1/2*x*z,\nx*z^2+3*x*y-x\n";
const POLYNOMIALS: &str = "x*y^2-1/2*x*z, x*z^2+3*x*y-x";

#[test]
fn every_encoding_and_line_end_gives_the_same_system() {
    let greek = CLEAN.replace('x', "α");
    for (text, expected) in [(CLEAN, POLYNOMIALS), (&greek, &POLYNOMIALS.replace('x', "α"))] {
        for (mark, line_end) in [("", "\n"), ("\u{FEFF}", "\r\n"), ("", "\r")] {
            let text = format!("{mark}{}", text.replace('\n', line_end));
            let encodings: [Vec<u8>; 5] = [
                text.bytes().collect(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            for bytes in encodings {
                assert_eq!(expanded(bytes), expected);
            }
        }
    }
}

#[test]
fn a_code_page_is_let_be_in_comments_and_refused_elsewhere() {
    assert_eq!(expanded([b"# Gr\xF6bner\n", CLEAN.as_bytes()].concat()), POLYNOMIALS);
    for file in [&b"x\n0\nx\xB2"[..], b"\xE9\n0\n1", b"\xFF\xFEx\0\n\x000\0\n\0x\0+"] {
        assert_mentions(refusal(file), "UTF-8");
    }
}

#[test]
fn every_layout_gives_the_same_system() {
    for file in [
        "# title\n\n x , y,\tz  # unknowns\n\n 0 \n\nx*y^2-1/2*x*z, # first\n\nx*z^2+3*x*y-x",
        "x,y,z,\n0,\nx*y^2-1/2*x*z,\nx*z^2+3*x*y-x,\n",
        "x,\ny,\nz\n0\nx*y^2-\n1/2*x*\nz,\nx*z^2\n+3*x*y\n-x\n\x1A",
        "x;y;z\n0\nx*y^2-1/2*x*z;\nx*z^2+3*x*y-x;\n",
        "x,y,z\n0\n[x*y^2-1/2*x*z,\nx*z^2+3*x*y-x]:\n",
        "x,y,z\n0\n{x*y^2-1/2*x*z,x*z^2+3*x*y-x};",
        "#Reduced Groebner basis data\n#---\n#field characteristic: 0\n#variable order:       x, y, z\n\
         #---\n[1*x^1*y^2-1/2*x^1*z^1, \n1*x^1*z^2+3*x^1*y^1-1*x^1]:\n",
    ] {
        assert_eq!(expanded(file), POLYNOMIALS, "{file}");
    }
}

#[test]
fn expressions_mean_what_they_do_on_paper() {
    for (text, meaning) in [
        ("x**2 + y^(2) + z^{ 2 }", "x^2+y^2+z^2"),
        ("x¹²y − 3·x×y ⋅\u{A0}z\u{200B}", "x^12*y-3*x*y*z"),
        ("-x^2 - -y + -(-3)*z + x*-2", "-x^2-2*x+y+3*z"),
        ("-2^2", "-4"),
        ("3x^2y+2(x+1)(x-1)z", "3*x^2*y+2*x^2*z-2*z"),
        ("x/2/3*4 + y/2^2 + z/(1+x-x)/-2", "2/3*x+1/4*y-1/2*z"),
        ("x^1/2 + 1//3*y + 2/3^2", "1/2*x+1/3*y+2/9"),
        ("1.5E-3*x + .5y + 2.*z + 1e+2 + 0.1", "3/2000*x+1/2*y+2*z+1001/10"),
        ("x = y - (z - 1) + 2", "x-y+z-3"),
        ("x^2 == -y", "x^2+y"),
        ("y*x*y + 0*x^9 + z - z + x^0 + 0^0 + (x-x)^0", "x*y^2+3"),
        ("(2*x*y^2)^3 + (x-x)^7*y + (-1)^2147483647", "8*x^3*y^6-1"),
        ("(x+y)^3", "x^3+3*x^2*y+3*x*y^2+y^3"),
        ("2^100*x - 1267650600228229401496703205375*x", "x"),
        ("x-1,2*y,0,0", "x-1, 2*y, 0, 0"),
        ("x^2,3*y,\nz-1, 5", "x^2, 3*y, z-1, 5"),
        ("", ""),
    ] {
        assert_eq!(expanded(format!("x,y,z\n0\n{text}")), meaning, "{text}");
    }
}

#[test]
fn coefficients_are_exact_modulo_a_prime() {
    assert_eq!(expanded("x\n5\n0.5*x + 1.0, -x/3, (x+1)^5, 5*x"), "3*x+1, 3*x, x^5+1, 0");
    assert_eq!(expanded("x\n65521\n655210000000000000000000000000000000003*x"), "3*x");
    assert_eq!(expanded("x\n2147483647\n4611686014132420608*x"), "2147483646*x");
    let image = Ideal::read_modulo(b"x\n2305843009213693951\nx/2-1", 7).unwrap();
    assert_eq!(image.to_string(), "x\n7\n4*x+6\n");
    for prime in [0, 1, 6] {
        assert_mentions(Ideal::read_modulo(b"x\n0\nx", prime).unwrap_err(), "prime");
    }
    for file in ["x\n5\n0.2*x", "x\n5\nx/10", "x\n5\nx/(2+3)"] {
        assert_mentions(refusal(file), "denominator is zero modulo");
    }
}

#[test]
fn names_may_have_indices_and_come_from_any_script() {
    let names = "p,p1,p_11,_v[10],a(1),a(1)(2),x_(1,2),x_{-1},w[1, 2],α′,y₁,e,E,变量";
    let product =
        names.replace(",2", ";2").replace(", 2", ";2").replace(',', "*").replace(';', ",");
    assert_eq!(expanded(format!("{names}\n0\n{product}")), product.replace("[1,2]", "[1, 2]"));
    assert_eq!(expanded("e,x\n0\n2e+x^2e"), "e*x^2+2*e");
}

#[test]
fn what_is_wrong_or_unclear_is_refused_with_its_place() {
    for (text, line, column, words) in [
        ("x*y\nx*z", 4, 1, "comma"),
        ("x y", 3, 3, "written with *"),
        ("x-1 000", 3, 5, "operator"),
        ("x(y+1)", 3, 2, "written with *"),
        ("x(2)", 3, 1, "`x(2)` is not a declared variable"),
        ("α+omega", 3, 3, "`omega` is not a declared variable"),
        ("xy", 3, 1, "put * or ^ after `x`"),
        ("X", 3, 1, "did you mean `x`?"),
        ("1/2x", 3, 4, "denominator"),
        ("x/y", 3, 3, "divide"),
        ("x/(y+1)", 3, 3, "divide"),
        ("x/0", 3, 3, "denominator is zero"),
        ("x^2^3", 3, 4, "parentheses"),
        ("x^-1", 3, 1, "exponent"),
        ("x^2.5", 3, 1, "exponent"),
        ("x^1e3", 3, 1, "exponent"),
        ("x^(1/2)", 3, 1, "exponent"),
        ("x^y", 3, 1, "exponent"),
        ("2E-1", 3, 2, "power of ten"),
        ("2e1", 3, 2, "power of ten"),
        ("1.2.3", 3, 1, "decimal point"),
        ("x-0,5*y", 3, 4, "part of a number"),
        ("x-1,000", 3, 4, "part of a number"),
        ("x-1,5*y,\nz", 3, 4, "part of a number"),
        ("z; x-1,5*y", 3, 7, "part of a number"),
        ("z; x-1.234,5*y", 3, 11, "part of a number"),
        ("x,,y", 3, 3, "missing"),
        ("x*(y-(z),\ny", 3, 3, "never closed"),
        ("x*y)", 3, 4, "never opened"),
        ("x=y=z", 3, 4, "only one ="),
        ("x<=1", 3, 2, "only equations"),
        ("x+\r\n\r\n", 3, 3, "cut off"),
        ("[x,y,", 3, 6, "cut off"),
        ("[x]:\n[y]:", 4, 1, "closing bracket"),
        ("x // note", 3, 4, "comment starts with #"),
        ("x±1", 3, 2, "U+00B1"),
        ("x+\x1B[2J", 3, 3, "at `\u{FFFD}[2J`"),
        ("\"x", 3, 1, "quoted name"),
    ] {
        let error = refusal(format!("x,y,z,α,E,e1\r\n0\n{text}"));
        assert_eq!(error.kind(), ErrorKind::Syntax, "{text}");
        assert_mentions(&error, &format!("line {line}, column {column},"));
        assert_mentions(&error, words);
    }
}

#[test]
fn a_faulty_header_is_refused() {
    for (file, words) in [
        (" # nothing\n", "empty"),
        ("0\nx", "line 1, column 1, at `0`: expected the name of a variable"),
        ("My system\nx\n0\nx", "a title needs a #"),
        ("x,y,x\n0\nx", "column 5, at `x`: the variable x is declared twice"),
        ("\"\\u{1b}\",\"\\u{1b}\"\n0", "the variable \"\\u{1b}\" is declared twice"),
        ("x,y", "characteristic"),
        ("x,y\nx*y", "characteristic"),
        ("x,y,\nx*y", "characteristic"),
        ("x,y\n2*x", "characteristic"),
        ("x,y\n-7\nx", "characteristic"),
        ("x\n65520\nx", "line 2, column 1, at `65520`: the characteristic 65520 is neither"),
        ("x\n9223372036854775837\nx", "too large"),
        ("x\n340282366920938463463374607431768211507\nx", "too large"),
    ] {
        assert_mentions(refusal(file), words);
    }
}

#[test]
fn a_ring_reads_one_polynomial_or_a_list() {
    let ring = Ring::new(["x", "y"], 7).unwrap();
    assert_eq!(ring.parse("y-x").unwrap().to_string(), "6*x+y");
    assert_eq!(ring.parse_list("x, 0, x").unwrap().len(), 3);
    assert_eq!(ring.parse_list("").unwrap(), []);
    assert_mentions(ring.parse("x, y").unwrap_err(), "lists 2");
    assert_mentions(ring.parse(" ").unwrap_err(), "empty");
}

const PRIME: u64 = 1_000_003;
const POINT: [u64; 3] = [271_828, 314_159, 141_421];

fn power(base: u64, exponent: u64) -> u64 {
    (0..exponent).fold(1, |power, _| power * base % PRIME)
}

/// A random expression and its value at `POINT`.
fn random_expression(rng: &mut SmallRng, depth: u32) -> (String, u64) {
    if depth == 0 {
        let (variable, number) = (rng.random_range(0..5), rng.random_range(0..4));
        return match ["x", "y", "z"].get(variable) {
            Some(name) => (name.to_string(), POINT[variable]),
            None => (number.to_string(), number),
        };
    }
    let [(left, a), (right, b)] = [(); 2].map(|()| random_expression(rng, depth - 1));
    let exponent = rng.random_range(0..3);
    match rng.random_range(0..5) {
        0 => (format!("{left}+{right}"), (a + b) % PRIME),
        1 => (format!("{left}-({right})"), (a + PRIME - b) % PRIME),
        2 => (format!("({left})*({right})"), a * b % PRIME),
        3 => (format!("({left})/2+{right}"), (a * PRIME.div_ceil(2) + b) % PRIME),
        _ => (format!("-({left})^{exponent}+{right}"), (PRIME - power(a, exponent) + b) % PRIME),
    }
}

#[test]
fn random_expressions_keep_their_value() {
    let rng = &mut SmallRng::seed_from_u64(1);
    let [modular, rational] = [PRIME, 0].map(|p| Ring::new(["x", "y", "z"], p).unwrap());
    for _ in 0..500 {
        let (text, value) = random_expression(rng, 4);
        let polynomial = modular.parse(&text).unwrap();
        let terms = polynomial.terms().map(|(coefficient, exponents)| {
            let powers = POINT.iter().zip(exponents).map(|(&x, &e)| power(x, e.into()));
            powers.fold(coefficient.to_i64().unwrap() as u64, |a, b| a * b % PRIME)
        });
        assert_eq!(terms.sum::<u64>() % PRIME, value, "{text}");
        assert_eq!(rational.parse(&text).unwrap().to_ring(&modular).unwrap(), polynomial, "{text}");
    }
}
