//! Fills in `page.md`, whose blanks are names in double braces.

use crate::race::Row;
use crate::sections::SECTIONS;
use crate::{Arguments, machine, table};

pub const NOT_CHOSEN: &str = "Not part of this run.";

pub fn markdown(rows: &[Row], hosts: String, arguments: &Arguments) -> String {
    let facts = [
        ("date", machine::date()),
        ("machine", machine::description()),
        ("versions", machine::versions()),
        ("prime", arguments.prime.to_string()),
        ("seed", arguments.seed.to_string()),
        ("seconds", long_limits(arguments)),
        ("short-seconds", arguments.short_seconds.to_string()),
        ("hosts", hosts),
    ];
    let tables = SECTIONS.iter().map(|section| {
        let shown = |row: &&Row| row.section.name == section.name && row.in_table;
        match &Vec::from_iter(rows.iter().filter(shown))[..] {
            [] => (section.name, NOT_CHOSEN.into()),
            rows => (section.name, table::markdown(section, rows)),
        }
    });
    let fill = |page: String, (name, text): (&str, String)| {
        page.replace(&["{{", name, "}}"].concat(), &text)
    };
    facts.into_iter().chain(tables).fold(include_str!("page.md").into(), fill)
}

/// The first section has the longest runs, and the others share one limit.
fn long_limits(arguments: &Arguments) -> String {
    let mut limits =
        Vec::from_iter(SECTIONS.iter().map(|s| format!("{} s", arguments.long_limit(s))));
    limits.dedup();
    limits.join(" in the first table and then ")
}
