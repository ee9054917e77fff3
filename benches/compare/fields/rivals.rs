//! The ways in which a user of Singular or Macaulay2 would solve a problem over these fields.
//!
//! Each script creates the file `started` before its call, and writes the call's microseconds to
//! `time`. Given our answer, it then writes to `agrees` whether each basis reduces the other to zero.

use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, io};

use crate::contestants::{Contestant, Measurement, Outcome};
use crate::process::{self, on_path};
use crate::systems::{Field, System, list};

/// The program of a newer Singular, whose `sat` has another method.
pub const NEW_SINGULAR: &str = "Singular-4.4";
/// What a host may spend outside its call: on its start, on reading and on comparing.
const UNTIMED_SECONDS: f64 = 60.0;
/// Above this, Singular has the integers modulo p only as a ring.
const SINGULAR_LARGEST_PRIME: u64 = (1 << 31) - 1;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Rival {
    /// `sat` or `std`.
    Singular,
    NewSingular,
    Slimgb,
    Macaulay2,
    /// `nfmodStd` or `ffmodStd`.
    Modular,
}

pub struct Attempt {
    pub rival: Rival,
    pub outcome: Outcome,
    /// `None` if the answers were not compared.
    pub agrees: Option<bool>,
}

impl Rival {
    pub const ALL: [Self; 5] =
        [Self::Singular, Self::NewSingular, Self::Slimgb, Self::Macaulay2, Self::Modular];

    pub fn host(self) -> Contestant {
        if self == Self::Macaulay2 { Contestant::Macaulay2 } else { Contestant::Singular }
    }

    pub fn serves(self, system: &System) -> bool {
        match self {
            Self::Slimgb => system.by.is_empty(),
            Self::Modular => system.by.is_empty() && system.field.characteristic == 0,
            _ => true,
        }
    }

    fn program(self) -> Option<PathBuf> {
        let newer = || std::path::absolute(on_path(NEW_SINGULAR)?).ok();
        match self {
            Self::Singular | Self::Macaulay2 => self.host().program(),
            Self::NewSingular => newer(),
            Self::Slimgb | Self::Modular => newer().or_else(|| self.host().program()),
        }
    }

    /// The limit is on the call alone. `ours` is a basis to compare the answer with.
    pub fn attempt(self, system: &System, limit: f64, ours: Option<&str>) -> io::Result<Attempt> {
        let unfinished = |outcome| Ok(Attempt { rival: self, outcome, agrees: None });
        let Some(mut command) = self.program().map(Command::new) else {
            return unfinished(Outcome::NotRun);
        };
        let (flags, script) = match self {
            Self::Macaulay2 => (&["--script"][..], macaulay2(system, ours)),
            _ => (&["-q", "--no-rc"][..], singular(self, system, ours)),
        };
        let folder = tempfile::tempdir()?;
        let file = |name: &str| folder.path().join(name);
        fs::write(file("input"), script)?;
        command.args(flags).arg("input").stdout(Stdio::null());
        if self == Self::Modular {
            // Its workers are processes, which must end with it.
            command.process_group(0);
        }

        let (started, time) = (file("started"), file("time"));
        let is_late = move |total: Duration| {
            let overruns = age(&started).is_some_and(|age| age > limit) && !time.exists();
            overruns || total.as_secs_f64() > limit + UNTIMED_SECONDS
        };
        let run = process::run_until(&mut command, folder.path(), is_late)?;

        let number = |name| fs::read_to_string(file(name)).ok()?.trim().parse::<f64>().ok();
        match (number("time"), run) {
            (Some(microseconds), run) => {
                let (seconds, statistics) = (microseconds / 1e6, Default::default());
                let peak_bytes = run.as_ref().map_or(0.0, |run| run.peak_bytes);
                let outcome = Outcome::Done(Measurement { seconds, peak_bytes, statistics });
                // A comparison that ends without a verdict has met an answer that it cannot read.
                let agrees = ours.and(run).map(|_| number("agrees") == Some(1.0));
                Ok(Attempt { rival: self, outcome, agrees })
            }
            (None, None) => unfinished(Outcome::OutOfTime(limit)),
            (None, Some(run)) => {
                eprintln!("{}", run.stderr.trim());
                unfinished(Outcome::Failed)
            }
        }
    }
}

/// In seconds.
fn age(file: &Path) -> Option<f64> {
    Some(fs::metadata(file).ok()?.modified().ok()?.elapsed().ok()?.as_secs_f64())
}

fn singular(rival: Rival, system: &System, ours: Option<&str>) -> String {
    let (preparation, call) = match rival {
        _ if !system.by.is_empty() => (r#"LIB "elim.lib";"#, "sat(I, J)"),
        Rival::Modular if system.field.degree() > 1 => {
            (r#"LIB "nfmodstd.lib"; setcores(1);"#, "nfmodStd(I)")
        }
        Rival::Modular => (r#"LIB "ffmodstd.lib"; setcores(1);"#, "ffmodStd(I)"),
        Rival::Slimgb => ("option(redSB);", "slimgb(I)"),
        _ => ("option(redSB);", "std(I)"),
    };
    let comparison = ours.map_or(String::new(), |ours| {
        format!(
            r#"ideal ours = {ours}; attrib(ours, "isSB", 1); attrib(theirs, "isSB", 1);
            write(":w agrees", size(reduce(ours, theirs)) + size(reduce(theirs, ours)) == 0);"#
        )
    });
    format!(
        r#"{preparation} {}
        ideal I = {}; ideal J = ideal({});
        system("--ticks-per-sec", 1000000); write(":w started", ""); int started = rtimer;
        list answer = {call}; int finished = rtimer;
        if (size(answer[1]) > 0) {{ ideal theirs = answer[1]; write(":w time", finished - started); }}
        {comparison}
        quit;"#,
        singular_ring(system),
        list(&system.equations),
        list(&system.by),
    )
}

fn singular_ring(system: &System) -> String {
    let (field, variables) = (system.field, system.variable_list());
    let (characteristic, generators) = (field.characteristic, field.generator_list());
    let ring = |coefficients: String| format!("ring r = ({coefficients}), ({variables}), dp;");
    match (field.size(), field.minimal_polynomial()) {
        // By tables of logarithms, which are faster than a minimal polynomial.
        (Some(size), _) => ring(format!("{size}, {generators}")),
        (None, Some(minimal)) => {
            format!("{} minpoly = {};", ring(format!("0, {generators}")), minimal.text())
        }
        _ if characteristic > SINGULAR_LARGEST_PRIME => ring(format!("integer, {characteristic}")),
        _ => ring(field.text()),
    }
}

fn macaulay2(system: &System, ours: Option<&str>) -> String {
    let call = if system.by.is_empty() { "ideal gens gb I" } else { "saturate(I, ideal J)" };
    let comparison = ours.map_or(String::new(), |ours| {
        format!(
            r#"ours = matrix(R, {{{{{ours}}}}}); theirs = gb answer;
            agrees = ours % theirs == 0 and gens theirs % forceGB ours == 0;
            "agrees" << (if agrees then 1 else 0) << close;"#
        )
    });
    format!(
        r#"K = {}; R = K[{}]; I = ideal({}); J = {{{}}};
        "started" << close;
        seconds = first elapsedTiming (answer = {call});
        "time" << round(1000000 * seconds) << close;
        {comparison}
        "#,
        macaulay2_field(system.field),
        system.variable_list(),
        list(&system.equations),
        list(&system.by),
    )
}

fn macaulay2_field(field: Field) -> String {
    let (prime_field, extend) = match field.characteristic {
        0 => ("QQ".into(), "toField"),
        prime => (format!("ZZ/{prime}"), "GF"),
    };
    match (field.minimal_polynomial(), field.generator_list().as_str()) {
        (Some(minimal), a) => format!("{extend}({prime_field}[{a}]/({}))", minimal.text()),
        (None, "") => prime_field,
        (None, parameters) => format!("frac({prime_field}[{parameters}])"),
    }
}
