//! Over the fields that msolve lacks, the race is against the faster of Singular and Macaulay2.

mod rivals;
mod sections;
mod table;

use std::process::Command;
use std::{fs, io};

use crate::contestants::{Contestant, Job, Outcome};
use crate::page::Text;
use crate::systems::{Field, System, list};
use crate::table::seconds;
use crate::{Arguments, process};
pub use rivals::NEW_SINGULAR;
use rivals::{Attempt, Rival};
pub use sections::SECTIONS;
use sections::Section;

pub const DEFAULT_SECONDS: f64 = 30.0;
/// A rival is cut off when it has taken this many times as long as the fastest before it.
const PATIENCE: f64 = 1.1;

pub struct Problem {
    section: &'static Section,
    name: &'static str,
    favourite: Option<Rival>,
}

/// All that was measured on a problem.
struct Race<'a> {
    problem: &'a Problem,
    ours: Outcome,
    /// Ours again, at the section's smaller prime.
    at_smaller_prime: Outcome,
    attempts: Vec<Attempt>,
}

pub fn chosen(arguments: &Arguments) -> Vec<Problem> {
    let sections = SECTIONS.iter().filter(|section| arguments.chooses(section.name));
    let problems = sections.flat_map(|section| {
        section.problems.iter().map(move |&(name, favourite)| Problem { section, name, favourite })
    });
    let mut problems = Vec::from_iter(problems.filter(|each| arguments.chooses_row(each.name)));
    if arguments.small {
        problems.dedup_by_key(|problem| problem.section.name);
    }
    problems
}

/// The table of each section. A problem on which we fail, or a host disagrees, joins `unsound`.
pub fn tables(
    problems: &[Problem],
    arguments: &Arguments,
    unsound: &mut Vec<String>,
) -> io::Result<Vec<Text>> {
    let races = problems.iter().map(|problem| problem.race(arguments));
    let races: Vec<_> = races.collect::<io::Result<_>>()?;
    unsound.extend(races.iter().filter(|race| !race.is_sound()).map(|race| race.problem.label()));
    let sections = races.chunk_by(|a, b| a.problem.section.name == b.problem.section.name);
    Ok(sections.map(|races| (races[0].problem.section.name, table::markdown(races))).collect())
}

impl Problem {
    pub fn label(&self) -> String {
        format!("{} {}", self.section.name, self.name)
    }

    fn race(&self, arguments: &Arguments) -> io::Result<Race<'_>> {
        let limit = arguments.seconds.unwrap_or(DEFAULT_SECONDS);
        let measure = |system: &System| match arguments.without.contains(&Contestant::Auto) {
            true => Ok(Outcome::NotRun),
            false => Contestant::Auto.at(job(system)).measure(self.name, system, limit, arguments),
        };
        let system = arguments.system(self.name, arguments.prime)?;
        let ours = measure(&system)?;
        eprint!("{}:  auto {}", self.label(), seconds(&ours));
        let at_smaller_prime = match self.section.smaller_prime {
            Some(prime) => measure(&arguments.system_over(self.name, Field::prime(prime))?)?,
            None => Outcome::NotRun,
        };

        let mut race = Race { problem: self, ours, at_smaller_prime, attempts: Vec::new() };
        for rival in self.rivals() {
            if rival.serves(&system) && !arguments.without.contains(&rival.host()) {
                let is_uncompared = race.ours.measurement().is_some() && race.agrees().is_none();
                let basis = is_uncompared.then(|| our_basis(&system)).transpose()?;
                let attempt = rival.attempt(&system, race.limit(rival, limit), basis.as_deref())?;
                eprint!("  {rival:?} {}", seconds(&attempt.outcome));
                race.attempts.push(attempt);
            }
        }
        eprintln!();
        Ok(race)
    }

    /// The favourite goes first, so that the others have least to wait.
    fn rivals(&self) -> Vec<Rival> {
        let Some(favourite) = self.favourite else { return Vec::new() };
        let mut rivals = Rival::ALL.to_vec();
        rivals.sort_by_key(|&rival| rival != favourite);
        rivals
    }
}

impl Race<'_> {
    /// The modular methods are never cut off early: their times are to stand in the table.
    fn limit(&self, rival: Rival, longest: f64) -> f64 {
        match self.fastest(|_| true).measurement() {
            Some(best) if rival != Rival::Modular => {
                longest.min((10.0 * PATIENCE * best.seconds).ceil() / 10.0)
            }
            _ => longest,
        }
    }

    /// The best outcome among these rivals. One that was cut off counts at its limit.
    fn fastest(&self, counts: impl Fn(Rival) -> bool) -> &Outcome {
        let rank = |outcome: &Outcome| match outcome {
            Outcome::Failed => f64::MAX,
            _ => outcome.seconds().unwrap_or(f64::INFINITY),
        };
        let attempts = self.attempts.iter().filter(|attempt| counts(attempt.rival));
        let outcomes = attempts.map(|attempt| &attempt.outcome);
        outcomes.min_by(|a, b| rank(a).total_cmp(&rank(b))).unwrap_or(&Outcome::NotRun)
    }

    fn agrees(&self) -> Option<bool> {
        self.attempts.iter().find_map(|attempt| attempt.agrees)
    }

    fn is_sound(&self) -> bool {
        let has_failed = |outcome: &Outcome| matches!(outcome, Outcome::Failed);
        !has_failed(&self.ours)
            && !has_failed(&self.at_smaller_prime)
            && self.agrees() != Some(false)
    }
}

fn job(system: &System) -> Job {
    if system.by.is_empty() { Job::Basis } else { Job::Saturate }
}

/// The polynomials of our answer, between commas.
fn our_basis(system: &System) -> io::Result<String> {
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("input"), system.text())?;
    fs::write(folder.path().join("by"), list(&system.by))?;
    let mut command = Command::new(env!("CARGO_BIN_EXE_nondeg"));
    command.current_dir(&folder).args([job(system).name(), "input"]);
    if job(system) == Job::Saturate {
        command.args(["--by-file", "by"]);
    }
    Ok(process::output(&mut command)?.lines().skip(2).collect())
}
