//! What we print, and that it reads back.

use std::fmt::{self, Write};

use nondeg::{Ideal, Options, Order, Polynomial, Position, Ring, Tree};

use crate::assert_mentions;

#[track_caller]
fn assert_reads_back(ideal: &Ideal) {
    let again = Ideal::read(ideal.to_string().as_bytes()).unwrap();
    assert_eq!((again.ring(), again.generators()), (ideal.ring(), ideal.generators()));
}

#[test]
fn a_clean_file_prints_as_it_was() {
    for file in [
        "x,y\n0\n-x^10*y+11*x^2-1/12*y-1,\n0,\n1,\n-100000000000000000000/3*x\n",
        "x,y\n2147483647\n2147483646*x^3+100000000*y^2+99999999*x+10*y+1\n",
        "x\n2\n",
    ] {
        assert_eq!(Ideal::read(file.as_bytes()).unwrap().to_string(), file);
    }
}

#[test]
fn any_name_reads_back() {
    let names = ["x", "x+1", "2", "a b", "a,b", "#", "\"\\", "\n", "\u{FFFD}", "x²", "x(y)", "@t"];
    let ring = Ring::new(names, 0).unwrap();
    let product = Polynomial::new(&ring, [-2], &vec![2; names.len()]).unwrap();
    assert_mentions(&product, r#"-2*x^2*"x+1"^2*"2"^2*"#);
    assert_reads_back(&Ideal::new(&ring, [product]).unwrap());
}

#[test]
fn a_basis_prints_as_its_polynomials_do_one_by_one() {
    let ideal = Ideal::read(b"x,y,z\n101\n(x+2y+3z+4)^2+x*y, (x-y+z)^2+z, x*y*z-1").unwrap();
    let basis = ideal.groebner_basis(&Options::new()).unwrap();
    let lines: Vec<_> = basis.polynomials().iter().map(ToString::to_string).collect();
    assert_eq!(basis.to_string(), format!("x,y,z\n101\n{}\n", lines.join(",\n")));
    assert_reads_back(&Ideal::from(&basis));

    let zero = Ideal::new(ideal.ring(), []).unwrap().groebner_basis(&Options::new()).unwrap();
    assert_eq!(zero.to_string(), "x,y,z\n101\n0\n");
}

#[test]
fn a_long_output_comes_in_chunks() {
    struct Longest(usize);
    impl Write for Longest {
        fn write_str(&mut self, chunk: &str) -> fmt::Result {
            self.0 = self.0.max(chunk.len());
            Ok(())
        }
    }
    let ring = Ring::new(["α", "β", "γ"], 65521).unwrap();
    let ideal = Ideal::new(&ring, vec![ring.parse("(α+β+γ+1)^30").unwrap(); 10]).unwrap();
    let mut longest = Longest(0);
    write!(longest, "{ideal}").unwrap();
    assert!(longest.0 < ideal.to_string().len() / 10);
    assert_reads_back(&ideal);
}

#[test]
fn orders_read_back() {
    for (text, order) in [
        ("grevlex", Order::Grevlex),
        ("lex", Order::Lex),
        ("weighted:1,2,3", Order::Weighted(vec![1, 2, 3])),
        ("block:2,3", Order::Block(vec![2, 3])),
    ] {
        assert_eq!(text.parse::<Order>().unwrap(), order);
        assert_eq!(order.to_string(), text);
    }
    for text in ["", "dp", "lex:1", "block", "weighted:1,,2", "weighted:-1", "weighted:4294967297"]
    {
        assert_mentions(text.parse::<Order>().unwrap_err(), "is no order");
    }
}

#[test]
fn names_stay_text_in_graphviz() {
    let ring = Ring::new(["x", "\"];&lt;\\N"], 7).unwrap();
    let mut tree = Tree::new(&ring);
    let leaf = tree.insert(&Polynomial::new(&ring, [1], &[0, 1]).unwrap(), Position::Root).unwrap();
    tree.insert(&ring.parse("(x+1)^6").unwrap(), Position::Above(leaf)).unwrap();
    let expected = r#"digraph sgb_tree {
  node [shape=box];
  n0 [label="0: \"\\\"];&amp;lt;\\\\N\""];
  n1 -> n0;
  n1 [label="1: x^6+6*x^5+x^4+6*x^3+x^2+6*x+... (7 terms)"];
}
"#;
    assert_eq!(tree.to_graphviz(), expected);
}
