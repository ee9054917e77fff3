//! The results of a section as a Markdown table.

use crate::contestants::{Entry, Outcome};
use crate::race::Row;
use crate::sections::{Column, Section};

pub const NOT_RUN: &str = "–";

pub fn markdown(section: &Section, rows: &[&Row]) -> String {
    let line = |first: &str, cell: &dyn Fn(&str, Column) -> String| {
        let cells = section.columns.iter().map(|&(title, column)| cell(title, column));
        format!("| {first} | {} |", Vec::from_iter(cells).join(" | "))
    };
    let mut lines =
        vec![line("system", &|title, _| title.into()), line("---", &|_, _| "---:".into())];
    lines.extend(rows.iter().map(|row| line(&row.name(), &|_, column| cell(row, column))));
    lines.push(line("geometric mean (worst)", &|_, column| {
        summary(&Vec::from_iter(rows.iter().filter_map(|row| Ratio::of(row, column))))
    }));
    lines.join("\n")
}

fn cell(row: &Row, column: Column) -> String {
    let text = match column {
        Column::Seconds(entry) => Some(seconds(row.outcome(entry))),
        Column::Degree(entry) => row.outcome(entry).statistic("degree").map(ToString::to_string),
        Column::Memory(entry) => {
            row.outcome(entry).measurement().map(|run| rounded(run.peak_bytes / f64::from(1 << 20)))
        }
        Column::Operations(entry) => {
            let count = row.outcome(entry).statistic("field_operations");
            count.and_then(|count| count.as_f64()).map(|count| format!("{count:.1e}"))
        }
        Column::Ratio(..) | Column::SecondThread(_) => match compared(row, column) {
            Some([Outcome::Failed, _]) => Some("failed".into()),
            Some([_, Outcome::Failed]) => Some("peer failed".into()),
            Some([Outcome::OutOfTime(_), Outcome::OutOfTime(_)]) => Some("both out of time".into()),
            _ => Ratio::of(row, column).map(Ratio::text),
        },
    };
    text.unwrap_or(NOT_RUN.into())
}

pub fn seconds(outcome: &Outcome) -> String {
    match outcome {
        Outcome::Done(measurement) => rounded(measurement.seconds),
        Outcome::OutOfTime(limit) => format!(">{limit}"),
        Outcome::Failed => "failed".into(),
        Outcome::NotRun => NOT_RUN.into(),
    }
}

/// The two runs whose times a column divides.
fn compared(row: &Row, column: Column) -> Option<[&Outcome; 2]> {
    let entries = match column {
        Column::Ratio(entry, unit) => [entry, unit],
        Column::SecondThread(entry) => [Entry { threads: 2, ..entry }, entry],
        _ => return None,
    };
    Some(entries.map(|entry| row.outcome(entry)))
}

/// A ratio of two times, either of which may be a limit that ran out.
#[derive(Clone, Copy)]
pub struct Ratio {
    value: f64,
    may_be_higher: bool,
    may_be_lower: bool,
}

impl Ratio {
    fn of(row: &Row, column: Column) -> Option<Self> {
        let [ours, unit] = compared(row, column)?;
        Self::between(ours, unit)
    }

    pub fn between(ours: &Outcome, unit: &Outcome) -> Option<Self> {
        Some(Self {
            value: ours.seconds()? / unit.seconds()?,
            may_be_higher: ours.is_out_of_time(),
            may_be_lower: unit.is_out_of_time(),
        })
    }

    pub fn text(self) -> String {
        let sign = match (self.may_be_higher, self.may_be_lower) {
            (false, false) => "",
            (true, false) => ">",
            (false, true) => "<",
            (true, true) => "≈",
        };
        format!("{sign}{}", rounded(self.value))
    }
}

pub fn summary(ratios: &[Ratio]) -> String {
    let Some(&worst) = ratios.iter().max_by(|a, b| a.value.total_cmp(&b.value)) else {
        return String::new();
    };
    let logarithms: f64 = ratios.iter().map(|ratio| ratio.value.ln()).sum();
    let may_be_higher = ratios.iter().any(|ratio| ratio.may_be_higher);
    let mean = Ratio {
        value: (logarithms / ratios.len() as f64).exp(),
        may_be_higher,
        may_be_lower: ratios.iter().any(|ratio| ratio.may_be_lower),
    };
    format!("**{}** ({})", mean.text(), Ratio { may_be_higher, ..worst }.text())
}

/// To two significant digits, or to the whole number.
pub fn rounded(value: f64) -> String {
    let decimals = (1.0 - value.log10().floor()).clamp(0.0, 6.0) as usize;
    format!("{value:.decimals$}")
}
