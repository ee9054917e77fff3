//! Races the command against msolve, Singular and Macaulay2, and writes `docs/performance.md`:
//! `cargo bench --bench compare -- --help`.

mod contestants;
mod fields;
mod hosts;
mod machine;
mod page;
mod pipelines;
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
use systems::{Field, System};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
/// What stands between a system and its field in the name of a row.
const OVER: &str = " over ";
/// The sections that are not races on generated systems.
const HOSTS: &str = "hosts";
const PIPELINES: &str = "pipelines";

/// A whole run rewrites docs/performance.md and its plot. A part of one writes them to Cargo's
/// folder for temporary files, unless --keep is given. msolve is $MSOLVE or on the PATH; a peer that is not installed is
/// left out.
#[derive(Parser)]
#[command(bin_name = "cargo bench --bench compare --")]
struct Arguments {
    /// Run only these sections
    #[arg(value_parser = PossibleValuesParser::new(section_names()))]
    sections: Vec<String>,
    /// Write the sections into docs/performance.md, and keep the rest of it and the plot
    #[arg(long, requires = "sections", conflicts_with_all = ["rows", "small", "without"])]
    keep: bool,
    /// Run only the rows that contain one of these texts, such as cyclic or sos-6
    #[arg(long, value_delimiter = ',', value_name = "TEXTS")]
    rows: Vec<String>,
    /// Run only the first row of each family
    #[arg(long)]
    small: bool,
    /// Who does not run
    #[arg(long, value_enum, value_delimiter = ',')]
    without: Vec<Contestant>,
    /// Where the library and its bindings are installed, for pipelines and hosts
    #[arg(long)]
    prefix: Option<PathBuf>,
    /// The characteristic, where neither the section nor the row names a field
    #[arg(long, default_value_t = 65521)]
    prime: u32,
    /// The seed of the random choices in the systems
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The time limit of one run of auto, of tree, of msolve's basis, of Singular's parts, of a
    /// pipeline or of anyone over the other fields [default: the section's]
    #[arg(long)]
    seconds: Option<f64>,
    /// The time limit of every other run
    #[arg(long, default_value_t = 2.0, value_name = "SECONDS")]
    short_seconds: f64,
    /// Only write the system NAME of any size, such as sos-8-5 or "rees-3 over GF(2^8)", to FILE;
    /// what it is saturated by goes beside it, with the extension .by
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
    /// The characteristic counts unless the name ends in a field, as `rees-3 over GF(2^8)` does.
    fn system(&self, name: &str, characteristic: u32) -> io::Result<System> {
        let field = match name.split_once(OVER) {
            Some((_, field)) => Field::named(field).ok_or_else(|| {
                io::Error::other(format!("there is no field {field}; try --list"))
            })?,
            None => Field::prime(characteristic.into()),
        };
        self.system_over(name, field)
    }

    /// Whichever field the name ends in.
    fn system_over(&self, name: &str, field: Field) -> io::Result<System> {
        let name = name.split_once(OVER).map_or(name, |(system, _)| system);
        System::generate(name, field, self.seed)
            .ok_or_else(|| io::Error::other(format!("there is no system {name}; try --list")))
    }

    fn installation(&self) -> Option<PathBuf> {
        let prefix = self.prefix.as_ref().filter(|prefix| prefix.join("bin/nondeg").is_file())?;
        std::path::absolute(prefix).ok()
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

    fn chooses_row(&self, name: &str) -> bool {
        self.rows.is_empty() || self.rows.iter().any(|text| name.contains(text))
    }

    fn chosen_rows(&self) -> Vec<Row> {
        let sections = SECTIONS.iter().filter(|section| self.chooses(section.name));
        let mut rows: Vec<_> = sections.flat_map(Row::all_of).collect();
        rows.retain(|row| self.chooses_row(&row.name()));
        if self.small {
            rows.dedup_by_key(|row| (row.section.name, row.family));
        }
        // Whoever picks rows wants to read their figures.
        rows.iter_mut().for_each(|row| row.in_table |= !self.takes_all_rows());
        rows
    }
}

fn section_names() -> impl Iterator<Item = &'static str> {
    let over_other_fields = fields::SECTIONS.iter().map(|section| section.name);
    SECTIONS.iter().map(|section| section.name).chain(over_other_fields).chain([PIPELINES, HOSTS])
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let outcome = match &arguments.write[..] {
        [name, file] => write(name, Path::new(file), &arguments),
        _ if arguments.list || !arguments.bench => list(&arguments),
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

fn list(arguments: &Arguments) -> io::Result<()> {
    arguments.chosen_rows().iter().for_each(|row| println!("{}", row.label()));
    fields::chosen(arguments).iter().for_each(|problem| println!("{}", problem.label()));
    pipelines::chosen(arguments)?.iter().for_each(|pipeline| println!("{}", pipeline.label()));
    Ok(())
}

fn measure(arguments: &Arguments) -> io::Result<()> {
    let (mut rows, scripts) = (arguments.chosen_rows(), pipelines::chosen(arguments)?);
    let problems = fields::chosen(arguments);
    let with_hosts = arguments.chooses(HOSTS) && arguments.takes_all_rows();
    if rows.is_empty() && problems.is_empty() && scripts.is_empty() && !with_hosts {
        return Err(io::Error::other("there is nothing to run; try --list"));
    }
    eprintln!("{}", machine::versions());
    race::run(&mut rows, arguments)?;
    let mut texts = page::tables(&rows);
    let mut unsound = Vec::from_iter(rows.iter().filter(|row| !row.is_sound()).map(Row::label));
    texts.extend(fields::tables(&problems, arguments, &mut unsound)?);
    if !scripts.is_empty() {
        texts.push((PIPELINES, pipelines::markdown(&scripts, arguments, &mut unsound)?));
    }
    if with_hosts {
        texts.push((HOSTS, hosts::markdown(arguments)?));
    }

    let docs = Path::new(ROOT).join("docs/performance.md");
    let earlier = arguments.keep.then(|| fs::read_to_string(&docs)).transpose()?;
    let page = if (arguments.is_whole() || arguments.keep) && unsound.is_empty() {
        docs
    } else {
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("performance.md")
    };
    fs::write(&page, page::markdown(&texts, earlier.as_deref(), arguments))?;
    if !arguments.keep {
        fs::write(page.with_extension("svg"), plot::svg(&rows))?;
    }
    eprintln!("the page is {}", page.display());
    match &unsound[..] {
        [] => Ok(()),
        _ => Err(io::Error::other(format!("runs fail or disagree on {}", unsound.join(", ")))),
    }
}
