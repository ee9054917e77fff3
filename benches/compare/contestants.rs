//! How each of our methods and each peer is asked to do a job.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, fs, io};

use clap::ValueEnum;
use serde_json::Value;

use crate::process::on_path;
use crate::systems::{System, list};
use crate::{Arguments, process, scripts};

/// `msolve -S` takes only large primes.
const MSOLVE_SATURATION_PRIME: u32 = 1_073_741_827;
/// Runs quicker than this are done three times, and the best one counts.
const REPEAT_BELOW_SECONDS: f64 = 0.3;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Contestant {
    Auto,
    Tree,
    Blackbox,
    Msolve,
    Singular,
    Macaulay2,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    Basis,
    Locus,
    Saturate,
    Decompose,
}

/// One contestant at one job.
#[derive(Clone, Copy, PartialEq)]
pub struct Entry {
    pub contestant: Contestant,
    pub job: Job,
    pub threads: usize,
}

pub enum Outcome {
    Done(Measurement),
    /// The limit, in seconds.
    OutOfTime(f64),
    Failed,
    NotRun,
}

pub struct Measurement {
    pub seconds: f64,
    pub peak_bytes: f64,
    /// What `--stats` says; null for a peer.
    pub statistics: Value,
}

impl Outcome {
    pub fn measurement(&self) -> Option<&Measurement> {
        if let Self::Done(measurement) = self { Some(measurement) } else { None }
    }

    /// A run that is out of time is charged at the limit.
    pub fn seconds(&self) -> Option<f64> {
        match self {
            Self::OutOfTime(limit) => Some(*limit),
            _ => self.measurement().map(|measurement| measurement.seconds),
        }
    }

    pub fn is_out_of_time(&self) -> bool {
        matches!(self, Self::OutOfTime(_))
    }

    /// What one of our methods says about its run.
    pub fn statistic(&self, key: &str) -> Option<&Value> {
        self.measurement()?.statistics.get(key)
    }
}

impl Job {
    pub fn name(self) -> &'static str {
        ["gb", "locus", "saturate", "decompose"][self as usize]
    }
}

impl Contestant {
    pub const fn at(self, job: Job) -> Entry {
        Entry { contestant: self, job, threads: 1 }
    }

    pub fn name(self) -> &'static str {
        ["auto", "tree", "blackbox", "msolve", "Singular", "Macaulay2"][self as usize]
    }

    pub fn is_ours(self) -> bool {
        matches!(self, Self::Auto | Self::Tree | Self::Blackbox)
    }

    /// Generously, the time before the job starts, which the limit does not count.
    fn start_up_seconds(self) -> f64 {
        match self {
            Self::Singular => 0.3,
            Self::Macaulay2 => 2.5,
            _ => 0.0,
        }
    }

    /// The program, if it is installed.
    pub fn program(self) -> Option<PathBuf> {
        let program = match self {
            Self::Msolve => env::var_os("MSOLVE").map(PathBuf::from).or_else(|| on_path("msolve")),
            Self::Singular => on_path("Singular"),
            Self::Macaulay2 => on_path("M2"),
            _ => Some(env!("CARGO_BIN_EXE_nondeg").into()),
        };
        std::path::absolute(program?).ok().filter(|program| program.is_file())
    }
}

impl Entry {
    /// The others have the short time limit: they would spend a long one on most rows.
    pub fn has_long_limit(self) -> bool {
        match self.contestant {
            Contestant::Auto | Contestant::Tree => true,
            Contestant::Msolve => self.job == Job::Basis,
            Contestant::Singular => self.job == Job::Decompose,
            _ => false,
        }
    }

    pub fn measure(
        self,
        name: &str,
        system: &System,
        limit: f64,
        arguments: &Arguments,
    ) -> io::Result<Outcome> {
        let folder = tempfile::tempdir()?;
        let Some(mut command) = self.prepare(name, system, arguments, folder.path())? else {
            return Ok(Outcome::NotRun);
        };
        let interactive = matches!(self.contestant, Contestant::Singular | Contestant::Macaulay2);
        let mut runs = Vec::<Measurement>::new();
        while runs.len() < if interactive { 1 } else { 3 } {
            let allowed = Duration::try_from_secs_f64(limit + self.contestant.start_up_seconds())
                .map_err(io::Error::other)?;
            let Some(run) = process::run(&mut command, folder.path(), allowed)? else {
                return Ok(Outcome::OutOfTime(limit));
            };
            // An interactive system times itself, so that its start-up does not count.
            let own_time =
                || fs::read_to_string(folder.path().join("time")).ok()?.trim().parse().ok();
            let seconds =
                if interactive { own_time().map(|us: f64| us / 1e6) } else { Some(run.seconds) };
            let Some(seconds) = seconds.filter(|_| run.succeeded) else {
                eprintln!("{} failed on {name}: {}", self.contestant.name(), run.stderr.trim());
                return Ok(Outcome::Failed);
            };
            if seconds > limit {
                return Ok(Outcome::OutOfTime(limit));
            }
            let statistics: Value = serde_json::from_str(&run.stderr).unwrap_or_default();
            let peak_bytes = statistics["peak_memory_bytes"].as_f64().unwrap_or(run.peak_bytes);
            runs.push(Measurement { seconds, peak_bytes, statistics });
            if seconds > REPEAT_BELOW_SECONDS {
                break;
            }
        }
        let best = runs.into_iter().min_by(|a, b| a.seconds.total_cmp(&b.seconds));
        Ok(best.map_or(Outcome::NotRun, Outcome::Done))
    }

    /// Writes the input to `folder`. `None` if the contestant cannot do the job.
    fn prepare(
        self,
        name: &str,
        system: &System,
        arguments: &Arguments,
        folder: &Path,
    ) -> io::Result<Option<Command>> {
        let Some(mut command) = self.contestant.program().map(Command::new) else {
            return Ok(None);
        };
        let Self { contestant, job, threads } = self;
        let (flags, input) = match (contestant, job) {
            (Contestant::Msolve, Job::Saturate) if system.field.characteristic == 0 => {
                return Ok(None);
            }
            (Contestant::Msolve, Job::Saturate) => {
                let system =
                    arguments.system(name, arguments.prime.max(MSOLVE_SATURATION_PRIME))?;
                (format!("-S -g 2 -t {threads} -f"), system.with_one_divisor(arguments.seed).text())
            }
            // Over Q, msolve is several times as fast without `-l 44`.
            (Contestant::Msolve, _) if system.field.characteristic == 0 => {
                (format!("-g 2 -t {threads} -f"), system.text())
            }
            (Contestant::Msolve, _) => (format!("-g 2 -l 44 -t {threads} -f"), system.text()),
            (Contestant::Singular, _) => ("-q --no-rc".into(), scripts::singular(job, system)),
            (Contestant::Macaulay2, _) => match scripts::macaulay2(job, system) {
                Some(script) => ("--script".into(), script),
                None => return Ok(None),
            },
            _ => {
                fs::write(folder.join("by"), list(&system.by))?;
                let by = if job == Job::Saturate { "--by-file by" } else { "" };
                let (job, method) = (job.name(), self.contestant.name());
                (format!("{job} {by} --method {method} --threads {threads} --stats"), system.text())
            }
        };
        fs::write(folder.join("input"), input)?;
        command.args(flags.split_whitespace()).arg("input").stdout(Stdio::null());
        Ok(Some(command))
    }
}
