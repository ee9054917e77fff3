//! Races the command against msolve, Singular and Macaulay2, and writes `docs/performance.md`:
//! `cargo bench --bench compare -- --help`.

mod contestants;
mod hosts;
mod machine;
mod page;
mod plot;
mod process;
mod race;
mod scripts;
mod sections;
mod systems;
mod table;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{fs, io};

use clap::Parser;
use clap::builder::PossibleValuesParser;

use contestants::{Contestant, Entry};
use race::Row;
use sections::{SECTIONS, Section};
use systems::System;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
/// The one section that has no rows.
const HOSTS: &str = "hosts";

/// A whole run rewrites docs/performance.md and its plot. A part of one writes them to Cargo's
/// folder for temporary files. msolve is $MSOLVE or on the PATH; a peer that is not installed is
/// left out.
#[derive(Parser)]
#[command(bin_name = "cargo bench --bench compare --")]
struct Arguments {
    /// Run only these sections
    #[arg(value_parser = PossibleValuesParser::new(SECTIONS.iter().map(|s| s.name).chain([HOSTS])))]
    sections: Vec<String>,
    /// Run only the rows that contain one of these texts, such as cyclic or sos-6
    #[arg(long, value_delimiter = ',', value_name = "TEXTS")]
    rows: Vec<String>,
    /// Run only the first row of each family
    #[arg(long)]
    small: bool,
    /// Who does not run
    #[arg(long, value_enum, value_delimiter = ',')]
    without: Vec<Contestant>,
    /// Where the library and its bindings are installed, for the section hosts
    #[arg(long)]
    prefix: Option<PathBuf>,
    /// The characteristic, outside the section rationals
    #[arg(long, default_value_t = 65521)]
    prime: u32,
    /// The seed of the random choices in the systems
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The time limit of one run of auto, of tree, or of msolve's basis [default: the section's]
    #[arg(long)]
    seconds: Option<f64>,
    /// The time limit of every other run
    #[arg(long, default_value_t = 2.0, value_name = "SECONDS")]
    short_seconds: f64,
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

impl Arguments {
    fn system(&self, name: &str, characteristic: u32) -> io::Result<System> {
        System::generate(name, characteristic, self.seed)
            .ok_or_else(|| io::Error::other(format!("there is no system {name}; try --list")))
    }

    fn long_limit(&self, section: &Section) -> f64 {
        self.seconds.unwrap_or(section.seconds)
    }

    fn limit(&self, section: &Section, entry: Entry) -> f64 {
        if entry.has_long_limit() { self.long_limit(section) } else { self.short_seconds }
    }

    fn takes_all_rows(&self) -> bool {
        self.rows.is_empty() && !self.small
    }

    fn is_whole(&self) -> bool {
        self.takes_all_rows() && self.sections.is_empty() && self.without.is_empty()
    }

    fn chooses(&self, section: &str) -> bool {
        self.sections.is_empty() || self.sections.iter().any(|name| name == section)
    }

    fn chosen_rows(&self) -> Vec<Row> {
        let sections = SECTIONS.iter().filter(|section| self.chooses(section.name));
        let mut rows: Vec<_> = sections.flat_map(Row::all_of).collect();
        if !self.rows.is_empty() {
            rows.retain(|row| self.rows.iter().any(|text| row.name().contains(text)));
        }
        if self.small {
            rows.dedup_by_key(|row| (row.section.name, row.family));
        }
        // Whoever picks rows wants to read their figures.
        rows.iter_mut().for_each(|row| row.in_table |= !self.takes_all_rows());
        rows
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let outcome = match &arguments.write[..] {
        [name, file] => write(name, Path::new(file), &arguments),
        _ if arguments.list || !arguments.bench => {
            arguments.chosen_rows().iter().for_each(|row| println!("{}", row.label()));
            Ok(())
        }
        _ => measure(&arguments),
    };
    outcome
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn write(name: &str, file: &Path, arguments: &Arguments) -> io::Result<()> {
    let system = arguments.system(name, arguments.prime)?;
    if !system.by.is_empty() {
        fs::write(file.with_extension("by"), systems::list(&system.by) + "\n")?;
    }
    fs::write(file, system.text())
}

fn measure(arguments: &Arguments) -> io::Result<()> {
    let mut rows = arguments.chosen_rows();
    let with_hosts = arguments.chooses(HOSTS) && arguments.takes_all_rows();
    if rows.is_empty() && !with_hosts {
        return Err(io::Error::other("there is nothing to run; try --list"));
    }
    eprintln!("{}", machine::versions());
    race::run(&mut rows, arguments)?;
    let hosts = if with_hosts { hosts::markdown(arguments)? } else { page::NOT_CHOSEN.into() };
    let unsound = rows.iter().find(|row| !row.is_sound());
    let folder = if arguments.is_whole() && unsound.is_none() {
        Path::new(ROOT).join("docs")
    } else {
        env!("CARGO_TARGET_TMPDIR").into()
    };
    let page = folder.join("performance.md");
    fs::write(&page, page::markdown(&rows, hosts, arguments))?;
    fs::write(page.with_extension("svg"), plot::svg(&rows))?;
    eprintln!("the page is {}", page.display());
    match unsound {
        Some(row) => {
            Err(io::Error::other(format!("our methods fail or disagree on {}", row.label())))
        }
        None => Ok(()),
    }
}
