//! Systems large enough for the loops that threads share.

use nondeg::{Ideal, Method, Options};

pub fn cyclic(n: usize, prime: u64) -> Ideal {
    let names = Vec::from_iter((0..n).map(|i| format!("x{i}")));
    let twice = [&names[..], &names].concat();
    let sum = |length| Vec::from_iter(twice.windows(length).take(n).map(|w| w.join("*"))).join("+");
    let sums = Vec::from_iter((1..n).map(sum)).join(",");
    let text = format!("{}\n{prime}\n{sums},{}-1", names.join(","), names.join("*"));
    Ideal::read(text.as_bytes()).unwrap()
}

/// The degrees are the known numbers of isolated cyclic roots.
#[test]
fn threads_change_no_answer() {
    for (n, prime, method, degree) in
        [(7, 2_147_483_647, Method::Tree, 924), (8, 65521, Method::Auto, 1152)]
    {
        let (ideal, options) = (cyclic(n, prime), Options::new().method(method));
        let [one, three] =
            [1, 3].map(|count| ideal.locus(&options.clone().threads(count)).unwrap());
        assert_eq!(one.dimension_and_degree(&options).unwrap(), (0, degree.into()));
        assert!(one.polynomials() == three.polynomials(), "cyclic-{n}");
    }
}
