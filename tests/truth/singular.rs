//! The differential run against Singular, which must be on the PATH.
//!
//! For a long run: `NONDEG_SINGULAR_COUNT=5000 cargo test --test truth singular -- --nocapture`.
//! `NONDEG_SINGULAR_FIRST` sets the first seed.

use std::io::Write;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::{Command, Stdio};

use nondeg::Order;

use crate::polynomial::Poly;
use crate::systems::{JOBS, System, seeds};

const SYSTEMS_PER_PROCESS: usize = 100;

const PRELUDE: &str = concat!(
    include_str!("reference.sing"),
    r#"option(redSB); option(redTail);
    proc answer(ideal generators) { short = 0; print("answer " + string(std(groebner(generators)))); }
    "#
);

/// Prints the answer of each of [`JOBS`]. The alarm ends Singular where it takes too long.
fn script(system: &System) -> String {
    let list = |polys: &[Poly]| format!("{polys:?}").replace(['[', ']'], "");
    let ring = &system.space.ring;
    let order = match ring.order() {
        Order::Lex => "lp".into(),
        Order::Weighted(weights) => {
            format!("wp({})", format!("{weights:?}").replace(['[', ']'], ""))
        }
        Order::Block(sizes) => format!("(dp({}), dp({}))", sizes[0], sizes[1]),
        _ => "dp".into(),
    };
    let base = format!("{}, ({})", ring.characteristic(), ring.variables().join(","));
    let (equations, by) = (list(&system.equations), list(&system.by));
    let (equations, locus) =
        if equations.is_empty() { ("0".into(), "F") } else { (equations, "locus(F)") };
    format!(
        r#"system("alarm", 10); ring r = {base}, dp; ideal F = {equations}; ideal B = {by};
        list L = std(F), {locus}, saturation(F, B), std(quotient(F, B));
        ring s = {base}, {order}; list L = imap(r, L);
        answer(L[1]); answer(L[2]); answer(L[3]); answer(L[4]); kill r, s;
        "#
    )
}

/// The answers for all systems before the first one that runs out of time.
fn ask_singular(systems: &[System]) -> Vec<Vec<Vec<Poly>>> {
    let input = format!("{PRELUDE}{}quit;", String::from_iter(systems.iter().map(script)));
    let mut singular = Command::new("Singular")
        .args(["-q", "-t", "--no-rc"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("this test needs Singular on the PATH");
    let mut stdin = singular.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input.as_bytes()));
        String::from_utf8(singular.wait_with_output().unwrap().stdout).unwrap()
    });
    assert!(!output.contains("   ? "), "Singular failed: {output}");
    let lines = output.split_inclusive('\n').filter_map(|line| line.strip_suffix('\n'));
    let lines: Vec<_> = lines.filter_map(|line| line.strip_prefix("answer ")).collect();
    let basis = |system: &System, line: &str| {
        let polys = system.space.parse(line).into_iter().filter(|poly| !poly.is_zero());
        let mut basis: Vec<_> = polys.map(|poly| poly.monic()).collect();
        basis.sort_by_key(Poly::lead);
        basis
    };
    let answers = systems.iter().zip(lines.chunks_exact(JOBS.len()));
    answers.map(|(system, lines)| lines.iter().map(|line| basis(system, line)).collect()).collect()
}

#[test]
fn every_job_and_method_agrees_with_singular() {
    let systems = seeds("NONDEG_SINGULAR", 400).map(|seed| match seed / 25 % 2 {
        0 => System::new(seed, 4, 4),
        _ => System::short(seed),
    });
    let systems: Vec<_> = systems.collect();
    let (mut next, mut unanswered, mut disagreements) = (0, Vec::new(), Vec::new());
    while next < systems.len() {
        let batch = &systems[next..systems.len().min(next + SYSTEMS_PER_PROCESS)];
        let answers = ask_singular(batch);
        for (system, answers) in batch.iter().zip(&answers) {
            let check =
                || JOBS.iter().zip(answers).for_each(|(&job, basis)| system.check(job, basis));
            if catch_unwind(AssertUnwindSafe(check)).is_err() {
                disagreements.push(system.seed);
            }
        }
        unanswered.extend(batch.get(answers.len()).map(|system| system.seed));
        next += batch.len().min(answers.len() + 1);
    }
    let compared = systems.len() - unanswered.len();
    println!("{compared} systems compared; Singular gave no answer for the seeds {unanswered:?}");
    assert!(disagreements.is_empty(), "the answers differ for the seeds {disagreements:?}");
    assert!(unanswered.len() <= systems.len() / 50, "Singular gave no answer for {unanswered:?}");
}
