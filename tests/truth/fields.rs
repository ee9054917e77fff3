//! Every job over fields with generators, with Singular as the judge.

use nondeg::{
    Ideal, Method, Module, ModuleOrder, Options, Order, Polynomial, Position, Ring, Tree,
};
use rand::{Rng, SeedableRng, rngs::SmallRng, seq::IndexedRandom};

use crate::session::{judge, list, order};
use crate::systems::{Generator, JOBS, LONG_PRIMES, System, seeds};

/// No prime leaves the third irreducible, and hardly one splits the last two.
const NUMBER_FIELDS: &[&str] = &[
    "0, a: a^2 - 5",
    "0, a: a^2 + a + 1",
    "0, a: a^4 + 1",
    "0, a: 2*a^3 - 3",
    "0, a: a^4 + a^3 + a^2 + a + 1",
    "0, a: a^2 + 1/3",
    "0, a: a^6 + a + 1",
    "0, a: a^8 - a - 1",
];

/// The elements of the last pass a word.
const FINITE_FIELDS: &[&str] = &[
    "2, a: a^2 + a + 1",
    "29, a: a^2 - 2",
    "3, a: a^3 - a + 1",
    "2, a: a^8 + a^4 + a^3 + a + 1",
    "32003, a: a^2 + 1",
    "5, a: a^4 + 2",
    "536870879, a: a^2 + 1",
    "2, a: a^20 + a^3 + 1",
    "3, a: a^13 + 2*a + 1",
    "536870879, a: a^3 + a + 3",
];

/// In the small fields the points come from an extension.
const FUNCTION_FIELDS: &[&str] = &[
    "0, t",
    "0, s, t",
    "32003, t",
    "2, t",
    "536870879, s, t, u",
    "3, s, t",
    "0, s, t, u",
    "101, s, t",
    "65521, s, t",
];

struct Case {
    seed: u64,
    rng: SmallRng,
    ring: Ring,
    options: Options,
}

impl Case {
    fn new(seed: u64, fields: &[&str]) -> Self {
        let mut rng = SmallRng::seed_from_u64(seed);
        let variables = rng.random_range(2..=3);
        let (names, field) =
            (list(&["x", "y", "z"][..variables]), fields[seed as usize % fields.len()]);
        let order = match rng.random_range(0..10) {
            0 => Order::Lex,
            1 => Order::Deglex,
            2 => Order::Weighted([2, 1, 3][..variables].into()),
            3 => Order::Block(vec![1, variables - 1]),
            4 => Order::Matrix(vec![[0, 1, 2][..variables].into()]),
            _ => Order::Grevlex,
        };
        let ideal = Ideal::read(format!("{names}\n{field}\n").as_bytes()).unwrap();
        let methods = [Method::Auto, Method::Auto, Method::Tree, Method::Blackbox];
        let options = Options::new().seed(seed).method(*methods.choose(&mut rng).unwrap());
        Self { seed, rng, ring: ideal.ring().with_order(order).unwrap(), options }
    }

    fn coefficient(&mut self) -> String {
        let names = self.ring.coefficient_ring().unwrap().variables();
        let [first, second] = [(); 2].map(|()| names.choose(&mut self.rng).unwrap());
        let number = self.rng.random_range(1..6);
        match self.rng.random_range(0..10) {
            0..3 => format!("{number}"),
            3..5 => format!("(-{first})"),
            5..7 => format!("({first}+{number})"),
            7 => format!("({first}*{second}-{number})"),
            8 => format!("({number}*{first}-{second})"),
            _ => format!("(1/({first}+{number}))"),
        }
    }

    fn factor(&mut self, degree: usize) -> String {
        let term = |case: &mut Self, least| {
            let mut term = case.coefficient();
            for _ in 0..case.rng.random_range(least..=degree) {
                term += &format!("*{}", case.ring.variables().choose(&mut case.rng).unwrap());
            }
            term
        };
        let terms = (0..self.rng.random_range(1..=3)).map(|index| term(self, (index == 0).into()));
        format!("({})", Vec::from_iter(terms).join("+"))
    }

    /// Common factors make components of several dimensions, and something to divide out.
    fn products(&mut self, count: usize, common: &[String]) -> Vec<String> {
        let product = |_| {
            let (shared, power) =
                (common.choose(&mut self.rng).unwrap(), self.rng.random_range(0..3));
            format!("{shared}^{power}*{}", self.factor(if power == 0 { 2 } else { 1 }))
        };
        (0..count).map(product).collect()
    }

    fn parse(&self, texts: &[String]) -> Vec<Polynomial> {
        let polynomials = self.ring.parse_list(texts.join(", ")).unwrap();
        assert_eq!(self.ring.parse_list(list(&polynomials)).unwrap()[..texts.len()], polynomials);
        polynomials
    }

    fn ideal(&self, texts: &[String]) -> Ideal {
        Ideal::new(&self.ring, self.parse(texts)).unwrap()
    }

    fn declaration(&self, name: &str, order: &str) -> String {
        let (prime, variables) = (self.ring.characteristic(), list(self.ring.variables()));
        let generators = list(self.ring.coefficient_ring().unwrap().variables());
        let minimal = self.ring.minimal_polynomial().map(|it| format!("minpoly = {it};"));
        let minimal = minimal.unwrap_or_default();
        format!("ring {name} = ({prime}, {generators}), ({variables}), ({order}); {minimal}")
    }

    /// `truths` fills the list L under grevlex, and `checks` compare with it under `order`.
    fn script(&self, truths: &str, order: &str, checks: &str) -> String {
        let (first, second) = (self.declaration("r", "dp"), self.declaration("w", order));
        format!("{first} {truths}\n{second} list L = imap(r, L); {checks} kill r, w;")
    }

    /// Singular reads the input as it was typed, so that it judges our reader too.
    fn ideals(&mut self) -> String {
        let (common, count) = ([self.factor(1), self.factor(1)], self.rng.random_range(1..=3));
        let (equations, by) =
            (self.products(count, &common), &common[..self.rng.random_range(1..=2)]);
        let dividend = self.products(1, &common);
        let (ideal, divisor, options) = (self.ideal(&equations), self.ideal(by), &self.options);
        let basis = ideal.groebner_basis(options).unwrap();
        assert_eq!(
            Ideal::read(basis.to_string().as_bytes())
                .unwrap()
                .to_ring(&self.ring)
                .unwrap()
                .groebner_basis(options)
                .unwrap(),
            basis
        );
        let remainder = basis.normal_form(&self.parse(&dividend)[0], options).unwrap();
        let (saturation, exponent) = ideal.saturate_with_exponent(&divisor, options).unwrap();
        assert_eq!(Ideal::from(&saturation).saturate(&divisor, options).unwrap(), saturation);
        let (parts, sizes) =
            (ideal.decompose(options).unwrap(), ideal.part_sizes(options).unwrap());
        assert_eq!(parts.len(), sizes.len());
        let (locus, quotient) = (ideal.locus(options), ideal.quotient(&divisor, options));
        let all = [basis, locus.unwrap(), quotient.unwrap(), saturation].into_iter().chain(parts);
        let bases = (1..).zip(all).map(|(n, basis)| {
            format!("equal(ideal({}), L[{n}], module([0]));", list(basis.polynomials()))
        });
        let measures = (1..).zip(&sizes).map(|(n, (dimension, degree))| {
            format!("verdict(dim(std(P[{n}])) == {dimension} && mult(std(P[{n}])) == {degree});")
        });
        let truths = format!(
            "ideal F = {}; ideal B = {}; list S = colons(F, B); list P = hulls(F);
            verdict(S[2] == {exponent}); verdict(size(P) == {}); {}
            list L = F, locus(F), colon(F, B), S[1]; L = L + P;",
            list(&equations),
            list(by),
            sizes.len(),
            String::from_iter(measures)
        );
        let reduced = format!("verdict(reduce({}, std(L[1])) == {remainder});", dividend[0]);
        self.script(&truths, &order(&self.ring), &(String::from_iter(bases) + &reduced))
    }

    /// Modules over quotient rings.
    fn modules(&mut self) -> String {
        let (by, rank) = ([self.factor(1)], self.rng.random_range(1..=2));
        let vectors = [(); 2].map(|()| {
            let power = self.rng.random_range(0..2);
            Vec::from_iter((0..rank).map(|_| format!("{}^{power}*{}", by[0], self.factor(1))))
        });
        let relations = [if self.rng.random() { self.factor(2) } else { "0".into() }];
        let (module_order, both) = match self.rng.random() {
            true => (ModuleOrder::TermFirst, format!("{}, c", order(&self.ring))),
            false => (ModuleOrder::PositionFirst, format!("c, {}", order(&self.ring))),
        };
        let module =
            Module::new(&self.ring, rank, vectors.iter().map(|it| self.parse(it))).unwrap();
        let module =
            module.with_order(module_order).over_quotient(&self.ideal(&relations)).unwrap();
        let (divisor, options) = (self.ideal(&by), &self.options);
        let (saturation, exponent) = module.saturate_with_exponent(&divisor, options).unwrap();
        let all =
            [module.groebner_basis(options), module.quotient(&divisor, options), Ok(saturation)];
        let checks = (1..).zip(all).map(|(n, module)| {
            let vectors =
                list(module.unwrap().generators().iter().map(|it| format!("[{}]", list(it))));
            format!("equal(module([0], {vectors}), L[{n}], L[4]);")
        });
        let truths = format!(
            "module N = ideal({}) * freemodule({rank}); ideal B = {}; module M = {};
            M = M + N; attrib(M, \"rank\", {rank}); list L = colons(M, B);
            verdict(L[2] == {exponent}); L = M, colon(M, B), L[1], N;",
            relations[0],
            by[0],
            list(vectors.iter().map(|it| format!("[{}]", list(it))))
        );
        self.script(&truths, &both, &String::from_iter(checks))
    }

    /// The syzygies of a node, before and after an insertion above it.
    fn tree(&mut self) -> String {
        let common = [self.factor(1)];
        let texts = self.products(3, &common);
        let (polynomials, mut tree) = (self.parse(&texts), Tree::new(&self.ring));
        let root = tree.insert(&polynomials[0], Position::Root).unwrap();
        let node = tree.insert(&polynomials[2], Position::Below(root)).unwrap();
        let mut checks = String::from("ideal known;");
        for above in 1..=2 {
            if above == 2 {
                tree.insert(&polynomials[1], Position::Above(node)).unwrap();
            }
            checks += &format!("known = known, {};", texts[above - 1]);
            while let Some(syzygy) = tree.syzygy(node, &self.options).unwrap() {
                checks += &format!(
                    "verdict(reduce(lead({syzygy}), std(lead(std(known)))) != 0); known = known, {syzygy};"
                );
            }
            let basis = list(tree.basis(node, &self.options).unwrap().polynomials());
            checks += &format!(
                "verdict(size(reduce(known, std(ideal(L[{above}])))) == 0);
                verdict(size(reduce(ideal(L[{above}]), std(known))) == 0);
                equal(ideal({basis}), ideal({}, {}), module([0]));",
                list(&texts[..above]),
                texts[2]
            );
        }
        let truths = format!(
            "ideal F = {}; list L = colon(ideal(F[1]), F[3]), colon(ideal(F[1], F[2]), F[3]);",
            list(&texts)
        );
        self.script(&truths, &order(&self.ring), &checks)
    }
}

fn agrees_with_singular(fields: &[&str], count: u64) {
    let script = |mut case: Case| match case.seed / fields.len() as u64 % 5 {
        3 => (case.seed, case.modules()),
        4 => (case.seed, case.tree()),
        _ => (case.seed, case.ideals()),
    };
    judge(&Vec::from_iter(seeds("NONDEG_SINGULAR", count).map(|it| script(Case::new(it, fields)))));
}

#[test]
fn number_fields_agree_with_singular() {
    agrees_with_singular(NUMBER_FIELDS, 120);
}

#[test]
fn finite_fields_agree_with_singular() {
    agrees_with_singular(FINITE_FIELDS, 210);
}

#[test]
fn function_fields_agree_with_singular() {
    agrees_with_singular(FUNCTION_FIELDS, 90);
}

fn basis_of(text: &str, seed: u64) -> String {
    let ideal = Ideal::read(text.as_bytes()).unwrap();
    list(ideal.groebner_basis(&Options::new().seed(seed)).unwrap().polynomials())
}

#[test]
fn coefficients_come_in_lowest_terms() {
    for field in [0, 2, 5, 32003] {
        let text =
            format!("x,y \n {field}, s, t \n (s^2-t^2)*s*x + (s-t)*(t^3+1)*y, (t*y)^2/t + t^4");
        assert_eq!(basis_of(&text, 1), "x+(t^3+1)/(s^2+s*t)*y, y^2+t^3");
    }
}

#[test]
fn many_parameters_are_interpolated_sparsely() {
    let names = list((1..=16).map(|n| format!("t{n}")));
    let (above, below) = ("t1^3*t9+t4*t5*t16+7*t12^2", "t2*t3*t7^2+t8*t10*t11+t6*t13+t14*t15");
    for field in [0, 65521] {
        let text = format!("x \n {field}, {names} \n ({below})*x + {above}");
        assert_eq!(basis_of(&text, 1), format!("x+({above})/({below})"));
    }
}

/// Each polynomial vanishes on a whole field that points are drawn from.
#[test]
fn a_small_field_hides_nothing() {
    for (prime, size) in [(2, 2), (3, 9), (521, 521)] {
        let hidden = format!("t^{size}+{}*t", prime - 1).replace("+1*", "+");
        for seed in 0..2 {
            let text = format!("x,y \n {prime}, t \n x + ({hidden})*y");
            assert_eq!(basis_of(&text, seed), format!("x+({hidden})*y"));
            let text = format!("x,y \n {prime}, t \n x + y + 1, x + ({hidden}+1)*y + 1");
            assert_eq!(basis_of(&text, seed), "y, x+1");
        }
    }
}

/// Singular has no such field. But all primes but a few give the image of the answer over Q, which
/// it judges elsewhere, and which is lifted from short primes.
#[test]
fn long_primes_give_the_image_of_the_answer_over_q() {
    for seed in seeds("NONDEG_SINGULAR", 60) {
        let system = System::drawn(Generator::over(0, seed, 3), seed, 3);
        let (space, options) = (&system.space, &Options::new().seed(seed));
        let ring = &space.ring.with_characteristic(LONG_PRIMES[seed as usize % 4]).unwrap();
        let all_jobs = |ideal: &Ideal, by: &Ideal| {
            let mut bases = Vec::from_iter(JOBS.map(|job| job.run(ideal, by, options).unwrap()));
            bases.extend(ideal.decompose(options).unwrap());
            let image = |basis| Ideal::from(basis).to_ring(ring).unwrap().to_string();
            let module =
                Module::new(ideal.ring(), 2, ideal.generators().windows(2).map(<[_]>::to_vec));
            let (module, steps) = module.unwrap().saturate_with_exponent(by, options).unwrap();
            let entries = module.generators().iter().flatten().map(|it| it.to_ring(ring).unwrap());
            let exponent = ideal.saturate_with_exponent(by, options).unwrap().1;
            (Vec::from_iter(bases.iter().map(image)), list(entries), steps, exponent)
        };
        let (ideal, by) = (space.ideal(&system.equations), space.ideal(&system.by));
        let images = (ideal.to_ring(ring).unwrap(), by.to_ring(ring).unwrap());
        assert_eq!(all_jobs(&images.0, &images.1), all_jobs(&ideal, &by), "{system}");
    }
}

/// Dense enough for blocks of rows, panels and the change of order.
fn quadrics(variables: &str, field: &str, scalar: impl Fn(&mut SmallRng) -> String) -> Ideal {
    let (rng, names) = (&mut SmallRng::seed_from_u64(1), ["u", "v", "w", "x", "y", "z", "1"]);
    let mut quadric = || {
        let pairs = (0..7).flat_map(|i| (0..=i).map(move |j| (names[i], names[j])));
        Vec::from_iter(pairs.map(|(x, y)| format!("{}*{x}*{y}", scalar(rng)))).join("+")
    };
    Ideal::read(format!("{variables}\n{field}\n{}", list((0..6).map(|_| quadric()))).as_bytes())
        .unwrap()
}

#[test]
fn dense_bases_at_long_primes_are_images_of_that_over_q() {
    let (ideal, options) = (
        quadrics("u,v,w,x,y,z", "0", |rng| rng.random_range(0..3).to_string()),
        &Options::new().seed(1),
    );
    let truth = Ideal::from(&ideal.groebner_basis(options).unwrap());
    for prime in LONG_PRIMES {
        let ring = &ideal.ring().with_characteristic(prime).unwrap();
        let basis = ideal.to_ring(ring).unwrap().groebner_basis(options).unwrap();
        assert!(basis.polynomials() == truth.to_ring(ring).unwrap().generators(), "{prime}");
    }
}

#[test]
fn dense_bases_over_finite_fields_are_those_with_the_generator_as_a_variable() {
    let (options, scalar) =
        (&Options::new().seed(1), |rng: &mut SmallRng| format!("(a+1)^{}", rng.random_range(0..9)));
    for field in &FINITE_FIELDS[1..5] {
        let (prime, minimal) = field.split_once(", a:").unwrap();
        let mut ideal = quadrics("u,v,w,x,y,z,a", prime, scalar);
        ideal.push(ideal.ring().parse(minimal).unwrap()).unwrap();
        let ideal =
            ideal.to_ring(&ideal.ring().with_order(Order::Block(vec![6, 1])).unwrap()).unwrap();
        let truth = list(&ideal.groebner_basis(options).unwrap().polynomials()[1..]);
        let basis = quadrics("u,v,w,x,y,z", field, scalar).groebner_basis(options).unwrap();
        assert!(basis.polynomials() == basis.ring().parse_list(truth).unwrap(), "{field}");
    }
}

/// Few primes give these only small factors, and the powers of a root of unity are all there is.
#[test]
fn fields_of_a_high_degree_are_served() {
    let cyclotomic = Vec::from_iter((0..31).map(|power| format!("a^{power}"))).join("+");
    for minimal in ["a^13 - a - 1", &cyclotomic] {
        let text =
            format!("x,y \n 0, a: {minimal} \n (x - a^12)*(y + 3*a), (x - a^12)*(x + a^5*y - 1/7)");
        let (ideal, options) = (Ideal::read(text.as_bytes()).unwrap(), &Options::new().seed(1));
        let truth = ideal.ring().parse_list("y + 3*a, x - 3*a^6 - 1/7").unwrap();
        assert_eq!(ideal.locus(options).unwrap().polynomials(), truth);
    }
}
