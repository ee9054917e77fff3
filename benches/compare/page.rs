//! Fills in `page.md`, whose blanks are names in double braces.

use crate::race::Row;
use crate::sections::SECTIONS;
use crate::{Arguments, fields, machine, section_names, table};

pub const NO_PREFIX: &str = "Not measured: `--prefix` names no installation.";
const NOT_CHOSEN: &str = "Not part of this run.";
const HEADING: &str = "\n## ";
const MEASURED_APART: &str = "
This section is from a run of its own, of {{date}}, on {{machine}}, with {{versions}} (seed {{seed}}, modulo {{prime}}).
";

/// The name of a blank, and what fills it.
pub type Text = (&'static str, String);

/// The table of each section that has rows.
pub fn tables(rows: &[Row]) -> Vec<Text> {
    let shown = Vec::from_iter(rows.iter().filter(|row| row.in_table));
    let sections = shown.chunk_by(|a, b| a.section.name == b.section.name);
    sections.map(|rows| (rows[0].section.name, table::markdown(rows[0].section, rows))).collect()
}

/// The page with the `measured` sections. The others are as on the `earlier` page, if there is one.
pub fn markdown(measured: &[Text], earlier: Option<&str>, arguments: &Arguments) -> String {
    let facts = [
        ("date", machine::date()),
        ("machine", machine::description()),
        ("versions", machine::versions()),
        ("prime", arguments.prime.to_string()),
        ("seed", arguments.seed.to_string()),
        ("seconds", long_limits(arguments)),
        ("field-seconds", arguments.seconds.unwrap_or(fields::DEFAULT_SECONDS).to_string()),
        ("short-seconds", arguments.short_seconds.to_string()),
    ];
    let left_out = section_names().map(|name| (name, NOT_CHOSEN.into()));
    let template = include_str!("page.md");
    let template = earlier.map_or(template.into(), |page| merge(template, page, measured));
    let texts = measured.iter().cloned().chain(facts).chain(left_out);
    texts.fold(template, |page, (name, text)| page.replace(&blank(name), &text))
}

fn blank(name: &str) -> String {
    ["{{", name, "}}"].concat()
}

/// The template, with each chapter in which nothing was measured taken from the earlier page.
fn merge(template: &str, earlier: &str, measured: &[Text]) -> String {
    let chapters = template.split(HEADING).map(|chapter| {
        if measured.iter().any(|(name, _)| chapter.contains(&blank(name))) {
            return [chapter, MEASURED_APART].concat();
        }
        let has_its_title = |kept: &&str| kept.lines().next() == chapter.lines().next();
        earlier.split(HEADING).find(has_its_title).unwrap_or(chapter).into()
    });
    Vec::from_iter(chapters).join(HEADING)
}

/// The first section has the longest runs, and the others share one limit.
fn long_limits(arguments: &Arguments) -> String {
    let mut limits =
        Vec::from_iter(SECTIONS.iter().map(|s| format!("{} s", arguments.long_limit(s))));
    limits.dedup();
    limits.join(" in the first table and then ")
}
