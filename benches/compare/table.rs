//! The results as Markdown.

use crate::contestants::{Contestant, Measurement, Outcome};
use crate::{Job, Row};

/// For each job, a table of times and one of field operations and peak memory.
pub fn markdown(contestants: &[Contestant], rows: &[Row]) -> String {
    let section = |rows: &[Row]| {
        let remark = match rows[0].job {
            Job::Basis => "",
            Job::Locus => {
                " msolve computes only a Gröbner basis of the input; Singular and Macaulay2 run \
                 Algorithm 1 of the paper."
            }
            Job::Saturate => {
                " `msolve -S` saturates by one random combination, at a prime of 31 bits."
            }
        };
        format!(
            "### `{}`\n\nSeconds, and in brackets the ratio to `{}`.{remark}\n\n{}\n\
             Field operations, and peak memory in MiB.\n\n{}",
            rows[0].job.name(),
            contestants[0].name(),
            times(contestants, rows),
            costs(contestants, rows),
        )
    };
    Vec::from_iter(rows.chunk_by(|a, b| a.job == b.job).map(section)).join("\n")
}

fn times(contestants: &[Contestant], rows: &[Row]) -> String {
    let names = contestants.iter().map(|contestant| contestant.name());
    let header = ["system", "dimension", "degree"].into_iter().chain(names).map(String::from);
    table(header.collect(), rows, |row| {
        let unit = row.outcomes[0].measurement().map(|first| first.seconds);
        let time = |(index, outcome): (usize, &Outcome)| {
            let (bound, seconds) = match outcome {
                Outcome::Done(measurement) => ("", measurement.seconds),
                Outcome::OutOfTime(limit) => (">", *limit),
                Outcome::Failed => return "failed".into(),
                Outcome::NotRun => return "–".into(),
            };
            let ratio = unit.filter(|_| index > 0).map(|unit| rounded(seconds / unit));
            let ratio = ratio.map(|ratio| format!(" ({bound}{ratio})")).unwrap_or_default();
            format!("{bound}{}{ratio}", rounded(seconds))
        };
        let size = ["dimension", "degree"].map(|key| row.answers(key).next().unwrap_or("–".into()));
        size.into_iter().chain(row.outcomes.iter().enumerate().map(time)).collect()
    })
}

fn costs(contestants: &[Contestant], rows: &[Row]) -> String {
    let ours = || contestants.iter().enumerate().filter(|(_, contestant)| contestant.is_ours());
    let operations = ours().map(|(_, contestant)| format!("{} operations", contestant.name()));
    let memory = contestants.iter().map(|contestant| format!("{} MiB", contestant.name()));
    table(["system".into()].into_iter().chain(operations).chain(memory).collect(), rows, |row| {
        let cell = |index: usize, text: fn(&Measurement) -> String| {
            row.outcomes[index].measurement().map_or("–".into(), text)
        };
        let operations = |measurement: &Measurement| {
            format!(
                "{:.1e}",
                measurement.statistics["field_operations"].as_f64().unwrap_or(f64::NAN)
            )
        };
        let memory = |measurement: &Measurement| rounded(measurement.peak_bytes / 1024.0 / 1024.0);
        let memory = (0..contestants.len()).map(|index| cell(index, memory));
        ours().map(|(index, _)| cell(index, operations)).chain(memory).collect()
    })
}

fn table(header: Vec<String>, rows: &[Row], cells: impl Fn(&Row) -> Vec<String>) -> String {
    let body = rows.iter().map(|row| format!("| {} | {} |\n", row.name(), cells(row).join(" | ")));
    let rule = " ---: |".repeat(header.len() - 1);
    format!("| {} |\n| --- |{rule}\n{}", header.join(" | "), String::from_iter(body))
}

/// To two significant digits, or to the whole number.
fn rounded(value: f64) -> String {
    let decimals = (1.0 - value.log10().floor()).clamp(0.0, 6.0) as usize;
    format!("{value:.decimals$}")
}
