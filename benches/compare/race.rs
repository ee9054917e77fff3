//! Runs the contestants on the rows.

use std::io;

use crate::contestants::{Contestant, Entry, Outcome};
use crate::sections::Section;
use crate::{Arguments, table};

/// A second thread is tried on the runs that take longer than this with one.
const LONG_SECONDS: f64 = 1.0;

pub struct Row {
    pub section: &'static Section,
    pub family: &'static str,
    pub size: &'static str,
    pub in_table: bool,
    pub outcomes: Vec<(Entry, Outcome)>,
}

impl Row {
    pub fn all_of(section: &'static Section) -> impl Iterator<Item = Self> {
        section.families.iter().flat_map(move |&(family, plotted, tabled)| {
            plotted.iter().chain(tabled).map(move |size| Self {
                section,
                family,
                size,
                in_table: tabled.contains(size),
                outcomes: Vec::new(),
            })
        })
    }

    pub fn name(&self) -> String {
        format!("{}-{}", self.family, self.size).trim_end_matches('-').into()
    }

    pub fn label(&self) -> String {
        format!("{} {}", self.section.name, self.name())
    }

    pub fn outcome(&self, entry: Entry) -> &Outcome {
        let found = self.outcomes.iter().find(|(each, _)| *each == entry);
        found.map_or(&Outcome::NotRun, |(_, outcome)| outcome)
    }

    /// Whether none of our methods failed, and those that finished the same job agree.
    pub fn is_sound(&self) -> bool {
        let answer = |outcome: &Outcome| {
            ["dimension", "degree", "polynomials", "terms"]
                .map(|key| outcome.statistic(key).cloned())
        };
        let ours = || self.outcomes.iter().filter(|(entry, _)| entry.contestant.is_ours());
        let done = || ours().filter(|(_, outcome)| outcome.measurement().is_some());
        !ours().any(|(_, outcome)| matches!(outcome, Outcome::Failed))
            && done().all(|(a, x)| done().all(|(b, y)| a.job != b.job || answer(x) == answer(y)))
    }

    fn is_worth_running(&self, entry: Entry) -> bool {
        let alone = self.outcome(Entry { threads: 1, ..entry }).measurement();
        entry.threads == 1 || alone.is_some_and(|alone| alone.seconds > LONG_SECONDS)
    }
}

pub fn run(rows: &mut [Row], arguments: &Arguments) -> io::Result<()> {
    let families =
        rows.chunk_by_mut(|a, b| (a.section.name, a.family) == (b.section.name, b.family));
    for family in families {
        let mut left_behind = Vec::new();
        for row in family {
            let characteristic = if row.section.over_q { 0 } else { arguments.prime };
            let system = arguments.system(&row.name(), characteristic)?;
            eprint!("{}:", row.label());
            for entry in row.section.entries() {
                if arguments.without.contains(&entry.contestant) || !row.is_worth_running(entry) {
                    continue;
                }
                let limit = arguments.limit(row.section, entry);
                let outcome = if left_behind.contains(&entry) {
                    Outcome::OutOfTime(limit)
                } else {
                    entry.measure(&row.name(), &system, limit, arguments)?
                };
                if outcome.is_out_of_time()
                    && !matches!(entry.contestant, Contestant::Auto | Contestant::Tree)
                {
                    left_behind.push(entry);
                }
                let (who, job) = (entry.contestant.name(), entry.job.name());
                eprint!("  {who} {job} {}", table::seconds(&outcome));
                row.outcomes.push((entry, outcome));
            }
            eprintln!();
        }
    }
    Ok(())
}
