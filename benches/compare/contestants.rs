//! How each of our methods and each peer is asked to do a job.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs, io};

use clap::ValueEnum;
use serde_json::Value;

use crate::families::{System, list};
use crate::{Arguments, Job, process};

/// `msolve -S` takes only large primes.
const MSOLVE_SATURATION_PRIME: u32 = 1_073_741_827;
/// Runs quicker than this are done three times, and the best one counts.
const REPEAT_BELOW_SECONDS: f64 = 0.3;

const MACAULAY2_LOCUS: &str = "
locus = equations -> (
    result := ideal 0_R; cleaners := {};
    for f in equations do (
        regular := saturate(result, f);
        if regular != result then cleaners = append(cleaners, saturate(result, regular));
        result = regular + ideal f;
        for cleaner in cleaners do result = saturate(result, cleaner));
    result);
";

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Contestant {
    Auto,
    Tree,
    Blackbox,
    Msolve,
    Singular,
    Macaulay2,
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
}

impl Contestant {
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
        let on_path = |name| {
            env::split_paths(&env::var_os("PATH")?).map(|p| p.join(name)).find(|p| p.is_file())
        };
        let program = match self {
            Self::Msolve => env::var_os("MSOLVE").map(PathBuf::from).or_else(|| on_path("msolve")),
            Self::Singular => on_path("Singular"),
            Self::Macaulay2 => on_path("M2"),
            _ => Some(env!("CARGO_BIN_EXE_nondeg").into()),
        };
        std::path::absolute(program?).ok().filter(|program| program.is_file())
    }

    pub fn measure(self, job: Job, name: &str, arguments: &Arguments) -> io::Result<Outcome> {
        let folder = tempfile::tempdir()?;
        let Some(mut command) = self.prepare(job, name, arguments, folder.path())? else {
            return Ok(Outcome::NotRun);
        };
        let interactive = matches!(self, Self::Singular | Self::Macaulay2);
        let limit = arguments.host_seconds.filter(|_| interactive).unwrap_or(arguments.seconds);
        let mut runs = Vec::<Measurement>::new();
        while runs.len() < if interactive { 1 } else { 3 } {
            let allowed = Duration::try_from_secs_f64(limit + self.start_up_seconds())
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
                eprintln!("{} failed on {name}: {}", self.name(), run.stderr.trim());
                return Ok(Outcome::Failed);
            };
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
        job: Job,
        name: &str,
        arguments: &Arguments,
        folder: &Path,
    ) -> io::Result<Option<Command>> {
        let Some(mut command) = self.program().map(Command::new) else { return Ok(None) };
        let (system, threads) = (arguments.system(name, arguments.prime)?, arguments.threads);
        let (flags, input) = match (self, job) {
            (Self::Msolve, Job::Saturate) if arguments.prime == 0 => return Ok(None),
            (Self::Msolve, Job::Saturate) => {
                let system =
                    arguments.system(name, arguments.prime.max(MSOLVE_SATURATION_PRIME))?;
                (format!("-S -g 2 -t {threads} -f"), system.with_one_divisor(arguments.seed).text())
            }
            // Over Q, msolve is several times as fast without `-l 44`.
            (Self::Msolve, _) if arguments.prime == 0 => {
                (format!("-g 2 -t {threads} -f"), system.text())
            }
            (Self::Msolve, _) => (format!("-g 2 -l 44 -t {threads} -f"), system.text()),
            (Self::Singular, _) => ("-q --no-rc".into(), singular_script(job, &system)),
            (Self::Macaulay2, _) => ("--script".into(), macaulay2_script(job, &system)),
            _ => {
                fs::write(folder.join("by"), list(&system.by))?;
                let by = if job == Job::Saturate { "--by-file by" } else { "" };
                let (job, method) = (job.name(), self.name());
                (format!("{job} {by} --method {method} --threads {threads} --stats"), system.text())
            }
        };
        fs::write(folder.join("input"), input)?;
        command.args(flags.split_whitespace()).arg("input");
        Ok(Some(command))
    }
}

fn singular_script(job: Job, system: &System) -> String {
    let answer = match job {
        Job::Basis => "F".into(),
        Job::Locus => "locus(F)".into(),
        Job::Saturate => format!("saturation(F, ideal({}))", list(&system.by)),
    };
    format!(
        r#"{}
        ring r = {}, ({}), dp; ideal F = {};
        system("--ticks-per-sec", 1000000); int started = rtimer;
        ideal answer = {answer}; option(redSB); answer = std(answer);
        if (defined(answer)) {{ write(":w time", rtimer - started); }}
        quit;"#,
        include_str!("../../tests/truth/reference.sing"),
        system.characteristic,
        system.variable_list(),
        list(&system.equations),
    )
}

fn macaulay2_script(job: Job, system: &System) -> String {
    let answer = match job {
        Job::Basis => "ideal F".into(),
        Job::Locus => "locus F".into(),
        Job::Saturate => format!("saturate(ideal F, ideal({}))", list(&system.by)),
    };
    let field = match system.characteristic {
        0 => "QQ".into(),
        prime => format!("ZZ/{prime}"),
    };
    format!(
        r#"R = {field}[{}]; F = {{{}}}; {MACAULAY2_LOCUS}
        seconds = first elapsedTiming gens gb({answer});
        "time" << round(1000000 * seconds) << close;
        "#,
        system.variable_list(),
        list(&system.equations),
    )
}
