//! Systems large enough for the routes and the shortcuts that small ones never reach. The judges
//! are closed formulas, and the agreement of methods that share no step.

use nondeg::{Basis, Ideal, Method, Options};
use rand::{Rng, SeedableRng, rngs::SmallRng};

use crate::systems::{CHARACTERISTICS, seeds};

fn ideal(variables: &[String], characteristic: u64, generators: &[String]) -> Ideal {
    let text = format!("{}\n{characteristic}\n{}", variables.join(","), generators.join(","));
    Ideal::read(text.as_bytes()).unwrap()
}

fn names(count: usize) -> Vec<String> {
    (0..count).map(|index| format!("x{index}")).collect()
}

fn size(basis: &Basis) -> (i64, i64) {
    let (dimension, degree) = basis.dimension_and_degree(&Options::new()).unwrap();
    (dimension, degree.to_i64().unwrap())
}

fn took(basis: &Basis, name: &str) -> bool {
    basis.statistics().routes.iter().any(|route| route.name == name && route.finished > 0)
}

/// A sum of random terms with a degree in `degrees`.
fn sparse(rng: &mut SmallRng, names: &[String], terms: usize, degrees: [usize; 2]) -> String {
    let mut term = |_| {
        let factors = 0..rng.random_range(degrees[0]..=degrees[1]);
        let factors = Vec::from_iter(factors.map(|_| &names[rng.random_range(0..names.len())][..]));
        [&[["1", "5", "7", "11"][rng.random_range(0..4)]], &factors[..]].concat().join("*")
    };
    format!("({})", Vec::from_iter((0..terms).map(&mut term)).join("+"))
}

/// The adjacent 2×2 minors of a 5×5 matrix saturate to all its minors: P⁴ × P⁴, of degree C(8, 4).
#[test]
fn adjacent_minors_saturate_to_the_segre_variety() {
    let x = names(25);
    let minor = |at: usize| format!("{}*{}-{}*{}", x[at], x[at + 6], x[at + 1], x[at + 5]);
    let minors = Vec::from_iter((0..19).filter(|at| at % 5 < 4).map(minor));
    for characteristic in CHARACTERISTICS {
        let (minors, by) =
            (ideal(&x, characteristic, &minors), ideal(&x, characteristic, &[x.join("*")]));
        let segre = minors.saturate(&by, &Options::new()).unwrap();
        assert_eq!((size(&segre), segre.polynomials().len()), ((9, 70), 100));
    }
}

/// The steps of this basis fall into many grades, which threads share.
#[test]
fn a_graded_basis_is_the_same_in_pieces() {
    let x = names(27);
    let entry = |matrix: usize, row: usize, column: usize| &x[9 * matrix + 3 * row + column];
    let product = |(a, at): (usize, usize)| {
        let terms = (0..3).map(|k| format!("{}*{}", entry(a, at / 3, k), entry(a + 1, k, at % 3)));
        Vec::from_iter(terms).join("+")
    };
    let complex = Vec::from_iter((0..2).flat_map(|a| (0..9).map(move |at| (a, at))).map(product));
    let (complex, options) = (ideal(&x, 32003, &complex), Options::new().seed(1));
    let by_signatures = complex.groebner_basis(&options.clone().method(Method::Tree)).unwrap();
    for threads in [1, 3] {
        assert!(
            complex.groebner_basis(&options.clone().threads(threads)).unwrap() == by_signatures
        );
    }
}

/// Fermat's 7² + 3 points meet every coordinate line. Each has multiplicity 6 in the symbolic cube.
#[test]
fn a_thin_ideal_is_saturated_by_the_variables() {
    let (x, forms) = (names(3), ["x0*(x1^7-x2^7)", "x1*(x2^7-x0^7)", "x2*(x0^7-x1^7)"]);
    let triples = (0..3).flat_map(|i| (0..=i).flat_map(move |j| (0..=j).map(move |k| [i, j, k])));
    let cube = Vec::from_iter(triples.map(|triple| triple.map(|it| forms[it]).join("*")));
    for characteristic in CHARACTERISTICS {
        let (cube, options) = (ideal(&x, characteristic, &cube), Options::new().seed(1));
        let variables = Ideal::of_variables(cube.ring());
        let symbolic = cube.saturate(&variables, &options).unwrap();
        assert!(size(&symbolic) == (1, 6 * 52) && took(&symbolic, "saturation/factors"));
        assert!(symbolic == cube.saturate(&variables, &options.method(Method::Tree)).unwrap());
    }
}

#[test]
fn a_product_is_taken_a_factor_at_a_time() {
    let x = names(4);
    let powers = Vec::from_iter(x.iter().map(|name| format!("{name}^4-1")));
    let pairs = (0..4).flat_map(|i| (0..i).map(move |j| format!("(x{i}-x{j})^{}", 1 + j % 2)));
    let vandermonde = [Vec::from_iter(pairs).join("*") + "*x0*(x1^2+x2*x3+7)"];
    for characteristic in [65521, 2_147_483_647, 0] {
        let (grid, by) =
            (ideal(&x, characteristic, &powers), ideal(&x, characteristic, &vandermonde));
        let distinct = grid.saturate(&by, &Options::new().seed(1)).unwrap();
        assert_eq!(size(&distinct), (0, 24));
        let routes = &distinct.statistics().routes;
        let probes = routes.iter().find(|route| route.name == "saturation/regular").unwrap();
        assert!(probes.taken >= 7, "{routes:?}");
    }
}

/// Each equation is Σ aᵢ·kᵢ over a few short kᵢ, so that their zeros are an excess.
#[test]
fn the_methods_agree_on_loci_with_an_excess() {
    let (mut by_excess, seeds) = (0, seeds("NONDEG_LARGER", 60));
    for seed in seeds.clone() {
        let rng = &mut SmallRng::seed_from_u64(seed);
        let (x, least) = (names(rng.random_range(5..8)), seed as usize / 5 % 2);
        let draw = |rng: &mut SmallRng, most| {
            let (terms, degree) = (rng.random_range(1..=3), rng.random_range(1..=most));
            sparse(rng, &x, terms, [least * degree, degree])
        };
        let pieces = Vec::from_iter((0..4).map(|index| draw(rng, 1 + index / 3)));
        let mut equation = |_| {
            let mut summand = |_| format!("{}*{}", pieces[rng.random_range(0..4)], draw(rng, 1));
            Vec::from_iter((0..2).map(&mut summand)).join("+")
        };
        let equations = Vec::from_iter((0..x.len() - 1 - seed as usize % 2).map(&mut equation));
        let system = ideal(&x, CHARACTERISTICS[seed as usize % 5], &equations);
        let options = Options::new().seed(seed);
        let locus = system.locus(&options).unwrap();
        assert!(locus == system.locus(&options.clone().method(Method::Tree)).unwrap(), "{system}");
        by_excess += u64::from(took(&locus, "locus/excess") && !locus.is_whole_ring());

        let by = ideal(&x, system.ring().characteristic(), &pieces[..1 + seed as usize % 3]);
        let saturated = system.saturate(&by, &options).unwrap();
        assert!(
            saturated == system.saturate(&by, &options.method(Method::Tree)).unwrap(),
            "{system}"
        );
    }
    assert!(4 * by_excess >= seeds.count() as u64, "only {by_excess} had an excess and a locus");
}

#[test]
fn a_known_basis_is_not_computed_again() {
    let cyclic = crate::threads::cyclic(6, 65521);
    let basis = cyclic.groebner_basis(&Options::new()).unwrap();
    let again = Ideal::from(&basis).groebner_basis(&Options::new()).unwrap();
    assert!(again == basis && again.statistics().matrices == 0);

    let (mut larger, mut plain) = (Ideal::from(&basis), cyclic.clone());
    for ideal in [&mut larger, &mut plain] {
        ideal.push(cyclic.ring().parse("x0-1").unwrap()).unwrap();
    }
    let options = Options::new();
    assert!(larger.groebner_basis(&options).unwrap() == plain.groebner_basis(&options).unwrap());
}
