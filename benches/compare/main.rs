//! Races the command's methods against msolve, Singular and Macaulay2:
//! `cargo bench --bench compare -- --help`.

mod contestants;
mod families;
mod plot;
mod polynomial;
mod process;
mod table;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{fs, io};

use clap::{Parser, ValueEnum};

use contestants::{Contestant, Outcome};
use families::System;

/// Each family's sizes, from the easiest to the hardest.
const FAMILIES: &[(Job, &str, &[&str])] = &[
    (Job::Basis, "cyclic", &["6", "7", "8"]),
    (Job::Basis, "katsura", &["8", "9", "10", "11", "12"]),
    (Job::Locus, "cyclic", &["5", "6", "7", "8"]),
    (Job::Locus, "pseudo", &["6", "8", "10", "12"]),
    (Job::Locus, "sos", &["4-2", "5-3", "6-3", "6-4", "6-5", "7-5", "7-6"]),
    (Job::Locus, "sing", &["4", "6", "8", "9", "10"]),
    (Job::Locus, "steiner", &[""]),
    (Job::Saturate, "adjacent-minors", &["3x3", "4x4", "4x5", "5x5"]),
    (Job::Saturate, "likelihood", &["3", "4", "5", "6"]),
    (Job::Saturate, "rees", &["2", "3", "4"]),
    (Job::Saturate, "squares", &["3-2", "5-3", "6-4", "7-4"]),
    (Job::Saturate, "tensor", &["2x2x3", "2x3x3", "3x3x3", "2x2x2x2"]),
];

/// Prints Markdown tables of time, field operations and peak memory. msolve is $MSOLVE or on the
/// PATH; a peer that is not installed is left out. Whoever runs out of time is not run on the rest
/// of that family.
#[derive(Parser)]
#[command(bin_name = "cargo bench --bench compare --")]
struct Arguments {
    /// Run only the rows that contain one of these texts, such as "locus cyclic", sos-6 or saturate
    filters: Vec<String>,
    /// The characteristic; 0 for Q
    #[arg(long, default_value_t = 65521)]
    prime: u32,
    /// The seed of the random coefficients
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The threads of nondeg and msolve
    #[arg(long, default_value_t = 1)]
    threads: usize,
    /// The time limit of one run
    #[arg(long, default_value_t = 10.0)]
    seconds: f64,
    /// Another time limit for Singular and Macaulay2
    #[arg(long, value_name = "SECONDS")]
    host_seconds: Option<f64>,
    /// Who runs; ratios are to the first [default: all]
    #[arg(long, value_enum, value_delimiter = ',')]
    with: Vec<Contestant>,
    /// Where the plot goes
    #[arg(long, value_name = "FILE", default_value = concat!(env!("CARGO_TARGET_TMPDIR"), "/compare.svg"))]
    plot: PathBuf,
    /// Only write the system NAME of any size, such as sos-8-5, to FILE; what it is saturated by
    /// goes beside it, with the extension .by
    #[arg(long, num_args = 2, value_names = ["NAME", "FILE"])]
    write: Vec<String>,
    /// Only list the rows
    #[arg(long)]
    list: bool,
    /// `cargo bench` passes it, and `cargo test` does not.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Job {
    Basis,
    Locus,
    Saturate,
}

struct Row {
    job: Job,
    family: &'static str,
    size: &'static str,
    /// One for each contestant.
    outcomes: Vec<Outcome>,
}

impl Job {
    fn name(self) -> &'static str {
        ["gb", "locus", "saturate"][self as usize]
    }
}

impl Row {
    fn name(&self) -> String {
        format!("{}-{}", self.family, self.size).trim_end_matches('-').into()
    }

    fn label(&self) -> String {
        format!("{} {}", self.job.name(), self.name())
    }

    /// What each of our methods that finished says about its answer.
    fn answers(&self, key: &str) -> impl Iterator<Item = String> {
        let measurements = self.outcomes.iter().filter_map(Outcome::measurement);
        measurements.filter_map(move |each| Some(each.statistics.get(key)?.to_string()))
    }

    fn methods_agree(&self) -> bool {
        ["dimension", "degree", "polynomials", "terms"].iter().all(|key| {
            self.answers(key).zip(self.answers(key).skip(1)).all(|(one, next)| one == next)
        })
    }
}

impl Arguments {
    fn system(&self, name: &str, characteristic: u32) -> io::Result<System> {
        System::generate(name, characteristic, self.seed)
            .ok_or_else(|| io::Error::other(format!("there is no system {name}; try --list")))
    }

    fn rows(&self) -> Vec<Row> {
        let rows = FAMILIES.iter().flat_map(|&(job, family, sizes)| {
            sizes.iter().map(move |size| Row { job, family, size, outcomes: Vec::new() })
        });
        let wanted = |row: &Row| self.filters.iter().any(|filter| row.label().contains(filter));
        rows.filter(|row| self.filters.is_empty() || wanted(row)).collect()
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let outcome = match &arguments.write[..] {
        [name, file] => write(name, Path::new(file), &arguments),
        _ if arguments.list || !arguments.bench => {
            arguments.rows().iter().for_each(|row| println!("{}", row.label()));
            Ok(())
        }
        _ => race(&arguments),
    };
    outcome
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn write(name: &str, file: &Path, arguments: &Arguments) -> io::Result<()> {
    let system = arguments.system(name, arguments.prime)?;
    if !system.by.is_empty() {
        fs::write(file.with_extension("by"), families::list(&system.by) + "\n")?;
    }
    fs::write(file, system.text())
}

fn race(arguments: &Arguments) -> io::Result<()> {
    let asked =
        if arguments.with.is_empty() { Contestant::value_variants() } else { &arguments.with };
    let (contestants, missing): (Vec<Contestant>, Vec<_>) =
        asked.iter().partition(|contestant| contestant.program().is_some());
    missing.iter().for_each(|contestant| eprintln!("{} is not installed", contestant.name()));
    let mut rows = arguments.rows();
    if rows.is_empty() || contestants.is_empty() {
        return Err(io::Error::other("there is nothing to run; try --list"));
    }
    for family in rows.chunk_by_mut(|a, b| (a.job, a.family) == (b.job, b.family)) {
        let mut out_of_time = Vec::new();
        for row in family {
            eprintln!("{}", row.label());
            for &contestant in &contestants {
                let outcome = if out_of_time.contains(&contestant) {
                    Outcome::NotRun
                } else {
                    contestant.measure(row.job, &row.name(), arguments)?
                };
                if matches!(outcome, Outcome::OutOfTime(_)) {
                    out_of_time.push(contestant);
                }
                row.outcomes.push(outcome);
            }
        }
    }
    let Arguments { prime, seed, threads, plot, .. } = arguments;
    println!("Characteristic {prime}, seed {seed}, threads: {threads}.\n");
    print!("{}", table::markdown(&contestants, &rows));
    fs::write(plot, plot::svg(&contestants, &rows))?;
    eprintln!("the plot is {}", plot.display());
    match rows.iter().find(|row| !row.methods_agree()) {
        Some(row) => Err(io::Error::other(format!("the methods disagree on {}", row.label()))),
        None => Ok(()),
    }
}
