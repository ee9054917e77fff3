//! Operations on ideals against the naive algorithms and against answers known by construction.

use nondeg::{Method, Options, Order};

use crate::polynomial::{Poly, Space};
use crate::systems::{CHARACTERISTICS, Generator, JOBS, Job, LONG_PRIMES, System, seeds};

fn naive_answer(system: &System, job: Job) -> Vec<Poly> {
    // Elimination is far quicker under grevlex.
    let space = system.space.with_order(Order::Grevlex);
    let (equations, by) = (space.adopt(&system.equations), space.adopt(&system.by));
    let answer = match job {
        Job::Basis => space.basis(&equations),
        Job::Locus => space.locus(&equations),
        Job::Saturate => space.saturate(&equations, &by),
        Job::Quotient => space.quotient(&equations, &by),
    };
    system.space.basis(&system.space.adopt(&answer))
}

fn agrees_with_buchberger(job: Job) {
    for seed in seeds("NONDEG_NAIVE", 200) {
        let system = System::new(seed, 3, 3);
        system.check(job, &naive_answer(&system, job));
    }
}

#[test]
fn bases_agree_with_buchberger() {
    agrees_with_buchberger(Job::Basis);
}

#[test]
fn loci_agree_with_buchberger() {
    agrees_with_buchberger(Job::Locus);
}

#[test]
fn saturations_agree_with_buchberger() {
    agrees_with_buchberger(Job::Saturate);
}

#[test]
fn quotients_agree_with_buchberger() {
    agrees_with_buchberger(Job::Quotient);
}

#[test]
fn long_primes_agree_with_buchberger() {
    for seed in seeds("NONDEG_NAIVE", 60) {
        let system =
            System::drawn(Generator::over(LONG_PRIMES[seed as usize % 4], seed, 3), seed, 3);
        JOBS.into_iter().for_each(|job| system.check(job, &naive_answer(&system, job)));
    }
}

#[test]
fn the_generator_makes_degenerate_systems() {
    let (mut unmixed, mut mixed, mut empty) = (0, 0, 0);
    for system in (0..100).map(|seed| System::new(seed, 3, 3)) {
        match naive_answer(&system, Job::Locus) {
            locus if locus == [system.space.constant(1)] => empty += 1,
            locus if locus == naive_answer(&system, Job::Basis) => unmixed += 1,
            _ => mixed += 1,
        }
    }
    assert!(unmixed >= 15 && mixed >= 15 && empty >= 15, "{unmixed}, {mixed}, {empty}");
}

#[test]
fn the_defining_examples_hold_in_every_field() {
    let examples = [
        (Job::Locus, "x1*x2, x1*x3", "", "x3, x2"),
        (Job::Locus, "x3*x1^2, x3*x2", "", "x2, x1^2"),
        (Job::Locus, "x1^2, x1*x2", "", "1"),
        (Job::Locus, "x1, 0", "", "1"),
        (Job::Locus, "x1+x2, x1+x2", "", "1"),
        (Job::Locus, "x1, x2, x3, x1*x2", "", "1"),
        (Job::Locus, "", "", ""),
        (Job::Basis, "0", "", ""),
        (Job::Saturate, "x1^2*x2", "x1", "x2"),
        (Job::Quotient, "x1^2*x2", "x1", "x1*x2"),
        (Job::Saturate, "x1*x2", "0", "1"),
        (Job::Quotient, "x1*x2", "0", "1"),
        (Job::Saturate, "x1*x2", "", "1"),
        (Job::Quotient, "x1*x2", "", "1"),
        (Job::Saturate, "", "x1", ""),
        (Job::Quotient, "", "x1", ""),
    ];
    for space in CHARACTERISTICS.map(|p| Space::new(3, p, Order::Grevlex)) {
        for (job, equations, by, answer) in examples {
            let (equations, by, probe) =
                (space.parse(equations), space.parse(by), space.variable(1));
            let system = System { seed: 0, space: space.clone(), equations, by, probe };
            assert_eq!(naive_answer(&system, job), space.parse(answer), "{system}");
            system.check(job, &space.parse(answer));
        }
    }
}

/// What is left of a complete intersection need not be Cohen-Macaulay, so the next equation can
/// make an embedded component, which no dimension or degree shows.
#[test]
fn an_embedded_component_made_on_the_way_is_removed() {
    let space = Space::new(4, 65521, Order::Grevlex);
    let equations = space.parse("x1*x2^2, 2*x1*x4-x2*x3, 2*x1*x4^2-x4^2");
    let (by, probe) = (Vec::new(), space.variable(1));
    let system = System { seed: 0, space: space.clone(), equations, by, probe };
    system.check(Job::Locus, &naive_answer(&system, Job::Locus));
    let equations = space.parse("2*x2*x4-x1*x3, x3^2-x2*x3, x1*x2+x2");
    let system = System { equations, ..system };
    system.check(Job::Locus, &naive_answer(&system, Job::Locus));
}

/// The last equation has a power of x1 as a factor. After u = 0 has gone, x1 is a unit on all, some
/// or none of the components left, and only in the first case may the factor go.
#[test]
fn a_factor_is_dropped_only_where_it_is_a_unit() {
    for seed in 0..60 {
        let mut generator = Generator::new(seed, 3);
        let space = Space::new(4, CHARACTERISTICS[seed as usize % 4], Order::Grevlex);
        generator.space = space.clone();
        let first = ["x1*x2-1", "x1^2*x2-x1", "x1*x2-x3", "x1*x3"][seed as usize / 4 % 4];
        let (u, x1) = (space.parse("x4, x1, x4+x1")[seed as usize % 3].clone(), space.variable(1));
        let equations = vec![
            &u * &space.parse(first)[0],
            &u * &generator.sparse(1),
            &(&x1 * &x1) * &generator.sparse(2),
        ];
        let system = System { seed, space, equations, by: Vec::new(), probe: x1 };
        system.check(Job::Locus, &naive_answer(&system, Job::Locus));
    }
}

/// A random combination with scalars from a small field vanishes at one of so many points.
#[test]
fn no_rational_point_is_lost_in_a_small_field() {
    for (prime, seed) in [2, 3].into_iter().flat_map(|p| (0..20).map(move |seed| (p, seed))) {
        let space = Space::new(4, prime, Order::Grevlex);
        let grid = format!("x1^{prime}-x1, x2^{prime}-x2, x3^{prime}-x3, x4-1");
        let cofactors = space.parse("x4, x4, x4, x4");
        let equations = space.parse(&grid).iter().zip(&cofactors).map(|(f, g)| f * g).collect();
        let (expected, probe) = (space.basis(&space.parse(&grid)), space.variable(1));
        let by = space.parse("x1*x4, x2*x4, x3*x4, x1*x4+x2*x4+x3*x4+x4");
        let system = System { seed, space, equations, by, probe };
        system.check(Job::Locus, &expected);
        system.check(Job::Saturate, &expected);
        system.check(Job::Quotient, &expected);
    }
}

#[test]
fn a_regular_sequence_has_no_reduction_to_zero() {
    for seed in 0..12 {
        let mut generator = Generator::new(seed, 3);
        generator.space = Space::new(5, 2_147_483_647, Order::Grevlex);
        let (space, homogeneous) = (generator.space.clone(), seed % 2 == 0);
        let mut linear = || {
            let start = if homogeneous { Poly::default() } else { generator.scalar() };
            (1..=5).fold(start, |sum, slot| sum + &(&space.variable(slot) * &generator.scalar()))
        };
        let mut dense = |degree| {
            let mut product = || (0..degree).fold(space.constant(1), |p, _| &p * &linear());
            product() + &product() + &product()
        };
        let degrees = &[2, 3, 2, 2, 3][..3 + seed as usize % 3];
        let ideal = space.ideal(&Vec::from_iter(degrees.iter().map(|&degree| dense(degree))));
        let options = Options::new().method(Method::Tree).seed(seed);
        let basis = ideal.groebner_basis(&options).unwrap();
        let bezout = (5 - degrees.len() as i64, degrees.iter().product::<i64>().into());
        assert_eq!(basis.dimension_and_degree(&options).unwrap(), bezout, "seed {seed}");
        assert!(basis.statistics().matrices > 0);
        assert_eq!(basis.statistics().zero_reductions, 0, "seed {seed}");
    }
}
