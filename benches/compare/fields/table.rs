//! The races of a section as a Markdown table.

use super::Race;
use super::rivals::Rival;
use crate::contestants::{Contestant, Outcome};
use crate::table::{NOT_RUN, Ratio, seconds, summary};

#[derive(Clone, Copy)]
pub enum Column {
    Degree,
    Seconds(Who),
    /// Our time over theirs.
    Over(Who),
    Agreement,
}

#[derive(Clone, Copy)]
pub enum Who {
    Ours,
    OursAtSmallerPrime,
    /// The best of its ways but the modular one.
    Host(Contestant),
    Modular,
    FastestRival,
}

pub fn markdown(races: &[Race]) -> String {
    let line = |first: &str, cell: &dyn Fn(&str, Column) -> String| {
        let columns = races[0].problem.section.columns.iter().copied().flatten();
        let cells = columns.map(|&(title, column)| cell(title, column));
        format!("| {first} | {} |", Vec::from_iter(cells).join(" | "))
    };
    let mut lines =
        vec![line("system", &|title, _| title.into()), line("---", &|_, _| "---:".into())];
    lines.extend(races.iter().map(|race| line(race.problem.name, &|_, column| cell(race, column))));
    lines.push(line("geometric mean (worst)", &|_, column| {
        summary(&Vec::from_iter(races.iter().filter_map(|race| ratio(race, column))))
    }));
    lines.join("\n")
}

fn cell(race: &Race, column: Column) -> String {
    let text = match column {
        Column::Degree => race.ours.statistic("degree").map(ToString::to_string),
        Column::Seconds(who) => Some(seconds(outcome(race, who))),
        Column::Over(_) => ratio(race, column).map(Ratio::text),
        Column::Agreement => race.agrees().map(|agrees| if agrees { "yes" } else { "no" }.into()),
    };
    text.unwrap_or(NOT_RUN.into())
}

fn ratio(race: &Race, column: Column) -> Option<Ratio> {
    let Column::Over(who) = column else { return None };
    Ratio::between(&race.ours, outcome(race, who))
}

fn outcome<'a>(race: &'a Race, who: Who) -> &'a Outcome {
    match who {
        Who::Ours => &race.ours,
        Who::OursAtSmallerPrime => &race.at_smaller_prime,
        Who::Host(host) => race.fastest(|rival| rival.host() == host && rival != Rival::Modular),
        Who::Modular => race.fastest(|rival| rival == Rival::Modular),
        Who::FastestRival => race.fastest(|_| true),
    }
}
