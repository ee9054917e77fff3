//! Seeded small systems with excess, embedded and multiple components, and the check of every
//! job and method against given answers.

use std::fmt;
use std::time::Duration;

use dashu_ratio::RBig;
use nondeg::{Basis, Ideal, Method, Options, Order, Ring};
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng, rngs::SmallRng};

use crate::naive::remainder;
use crate::polynomial::{Poly, Space};

pub const CHARACTERISTICS: [u64; 5] = [2, 3, 65521, 2_147_483_647, 0];
/// The first beyond 2^31, and the last below 2^32, 2^62 and 2^63.
pub const LONG_PRIMES: [u64; 4] = [2_147_483_659, 4_294_967_291, (1 << 62) - 57, (1 << 63) - 25];
pub const METHODS: [Method; 3] = [Method::Auto, Method::Tree, Method::Blackbox];
pub const JOBS: [Job; 4] = [Job::Basis, Job::Locus, Job::Saturate, Job::Quotient];

#[derive(Clone, Copy, Debug)]
pub enum Job {
    Basis,
    Locus,
    Saturate,
    Quotient,
}

impl Job {
    pub fn run(self, ideal: &Ideal, by: &Ideal, options: &Options) -> nondeg::Result<Basis> {
        match self {
            Self::Basis => ideal.groebner_basis(options),
            Self::Locus => ideal.locus(options),
            Self::Saturate => ideal.saturate(by, options),
            Self::Quotient => ideal.quotient(by, options),
        }
    }
}

/// Draws polynomials from a few shared factors, so that they meet improperly.
pub struct Generator {
    pub rng: SmallRng,
    pub space: Space,
    factors: Vec<Poly>,
}

impl Generator {
    /// Consecutive seeds go through every field under every kind of order.
    pub fn new(seed: u64, most_variables: usize) -> Self {
        Self::over(CHARACTERISTICS[seed as usize % 5], seed, most_variables)
    }

    pub fn over(characteristic: u64, seed: u64, most_variables: usize) -> Self {
        let mut rng = SmallRng::seed_from_u64(seed);
        let variables = rng.random_range(2..=most_variables).max(rng.random_range(1..=3));
        let order = match seed / 5 % 5 {
            0 => Order::Lex,
            1 => Order::Weighted((0..variables).map(|_| rng.random_range(1..5)).collect()),
            2 => {
                let first = rng.random_range(1..variables);
                Order::Block(vec![first, variables - first])
            }
            _ => Order::Grevlex,
        };
        let space = Space::new(variables, characteristic, order);
        let mut generator = Self { rng, space, factors: Vec::new() };
        for degree in [1, 1, 1, 2] {
            let factor = generator.sparse(degree);
            generator.factors.push(factor);
        }
        generator
    }

    pub fn scalar(&mut self) -> Poly {
        self.space.constant(match self.space.ring.characteristic() {
            0 => {
                let numerator = *[-7, -2, -1, 1, 1, 2, 3].choose(&mut self.rng).unwrap();
                RBig::from(numerator) / RBig::from(*[1, 1, 1, 2, 5].choose(&mut self.rng).unwrap())
            }
            prime => self.rng.random_range(1..prime).into(),
        })
    }

    fn term(&mut self, degree: u32) -> Poly {
        (0..degree).fold(self.scalar(), |term, _| {
            &term * &self.space.variable(self.rng.random_range(1..=self.space.variables()))
        })
    }

    pub fn sparse(&mut self, degree: u32) -> Poly {
        (0..self.rng.random_range(0..3)).fold(self.term(degree), |sum, _| {
            let degree = self.rng.random_range(0..=degree);
            sum + &self.term(degree)
        })
    }

    fn factor(&mut self) -> Poly {
        self.factors.choose(&mut self.rng).unwrap().clone()
    }

    pub fn polynomial(&mut self, most_degree: i32) -> Poly {
        let (u, v) = (self.factors[0].clone(), self.factors[1].clone());
        let (a, b) = (self.sparse(1), self.sparse(1));
        let poly = match self.rng.random_range(0..40) {
            0 => Poly::default(),
            1 => self.scalar(),
            2..5 => self.factor(),
            5..9 => self.sparse(2) + &a,
            // These share the hypersurface u = 0 or another one, at times with multiplicity.
            9..15 => &u * &a,
            15..19 => &self.factor() * &self.factor(),
            19..23 => &(&self.factor() * &self.factor()) * &a,
            23..27 => &self.factor() * &(&a * &a),
            // These share u = v = 0, or a thickening of it.
            27..33 => &u * &a + &(&v * &b),
            33..37 => &(&u * &u) * &a + &(&v * &self.factor()),
            _ => &(&u * &a) * &self.factor() + &(&(&v * &v) * &b),
        };
        if poly.degree() <= most_degree { poly } else { self.polynomial(most_degree) }
    }
}

pub struct System {
    pub seed: u64,
    pub space: Space,
    pub equations: Vec<Poly>,
    /// What to saturate and divide by.
    pub by: Vec<Poly>,
    /// What to take normal forms of.
    pub probe: Poly,
}

impl System {
    pub fn new(seed: u64, most_variables: usize, most_degree: i32) -> Self {
        Self::drawn(Generator::new(seed, most_variables), seed, most_degree)
    }

    pub fn drawn(mut generator: Generator, seed: u64, most_degree: i32) -> Self {
        let variables = generator.space.variables();
        let fewer = *[0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3].choose(&mut generator.rng).unwrap();
        let equations = (fewer..=variables).map(|_| generator.polynomial(most_degree)).collect();
        let divisor = |generator: &mut Generator| match generator.rng.random_range(0..3) {
            0 => generator.polynomial(2),
            _ => generator.factor(),
        };
        let by = (0..generator.rng.random_range(1..4)).map(|_| divisor(&mut generator)).collect();
        let probe = generator.polynomial(most_degree) + &generator.sparse(3);
        Self { seed, space: generator.space, equations, by, probe }
    }

    /// Short forms in up to six variables. Their components are seldom Cohen-Macaulay together, so
    /// cutting them makes embedded ones.
    pub fn short(seed: u64) -> Self {
        let mut generator = Generator::new(seed, 3);
        let variables = generator.rng.random_range(4..=6);
        generator.space =
            Space::new(variables, generator.space.ring.characteristic(), Order::Grevlex);
        let mut several = |count: std::ops::RangeInclusive<usize>| {
            let form = |generator: &mut Generator| {
                (0..*[1, 2, 2, 3].choose(&mut generator.rng).unwrap()).fold(
                    Poly::default(),
                    |sum, _| {
                        let degree = *[1, 2, 2, 2, 2, 3].choose(&mut generator.rng).unwrap();
                        sum + &generator.term(degree)
                    },
                )
            };
            Vec::from_iter((0..generator.rng.random_range(count)).map(|_| form(&mut generator)))
        };
        let (equations, by, probe) =
            (several(3..=variables), several(1..=3), several(1..=1).remove(0));
        Self { seed, space: generator.space, equations, by, probe }
    }

    /// Consecutive seeds give some of each.
    pub fn of_either_kind(seed: u64) -> Self {
        if (seed / 25).is_multiple_of(2) { Self::new(seed, 4, 4) } else { Self::short(seed) }
    }

    /// Every way to do `job` gives `expected`, with its dimension, degree and normal forms.
    pub fn check(&self, job: Job, expected: &[Poly]) {
        let space = &self.space;
        let (ideal, by) = (space.ideal(&self.equations), space.ideal(&self.by));
        for options in every_way(self.seed, &space.ring) {
            let place = format!("{job:?} with {options:?}, of {self}");
            let basis = job.run(&ideal, &by, &options).expect(&place);
            assert_eq!(space.import_all(basis.polynomials()), expected, "{place}");

            let (dimension, degree) = basis.dimension_and_degree(&options).expect(&place);
            let size = (dimension, degree.to_i64().unwrap());
            assert_eq!(size, space.dimension_and_degree(expected), "{place}");

            let normal_form =
                basis.normal_form(&space.export(&self.probe), &options).expect(&place);
            assert_eq!(space.import(&normal_form), remainder(&self.probe, expected), "{place}");
        }
    }
}

impl fmt::Display for System {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { seed, space, equations, by, probe } = self;
        let (ring, variables) = (&space.ring, space.variables());
        write!(
            f,
            "seed {seed}: {variables} variables, characteristic {}, ",
            ring.characteristic()
        )?;
        write!(f, "{:?}, equations {equations:?}, by {by:?}, probe {probe:?}", ring.order())
    }
}

/// Every method, with and without random choices.
pub fn every_way(seed: u64, ring: &Ring) -> Vec<Options> {
    let options = Options::new().seed(seed).timeout(Some(Duration::from_secs(120)));
    let ways = METHODS.iter().flat_map(|&method| [(method, false), (method, true)]);
    // A proof does not depend on the method that found its candidate.
    let ways =
        ways.filter(|&(method, mode)| !mode || ring.characteristic() > 0 || method == Method::Auto);
    ways.map(|(method, mode)| options.clone().method(method).deterministic(mode)).collect()
}

/// What `job` gives, which is the same in every way.
pub fn unanimous<T: PartialEq + fmt::Debug>(
    seed: u64,
    ring: &Ring,
    job: impl Fn(&Options) -> nondeg::Result<T>,
) -> T {
    let mut answers = every_way(seed, ring).into_iter().map(|options| {
        let place = format!("{options:?}");
        (job(&options).expect(&place), place)
    });
    let (first, _) = answers.next().unwrap();
    answers.for_each(|(answer, place)| assert_eq!(answer, first, "{place}"));
    first
}

/// The seeds of a test: `count` from 0, unless the variables `{name}_COUNT` and `{name}_FIRST` say
/// otherwise.
pub fn seeds(name: &str, count: u64) -> std::ops::Range<u64> {
    let setting = |suffix: &str, default| {
        let variable = format!("{name}_{suffix}");
        std::env::var(&variable).map_or(default, |text| text.parse().expect(&variable))
    };
    let first = setting("FIRST", 0);
    first..first + setting("COUNT", count)
}
