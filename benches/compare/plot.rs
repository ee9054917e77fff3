//! The results as an SVG picture: one panel per family and job, with time on a logarithmic axis.

use clap::ValueEnum;

use crate::contestants::{Contestant, Entry, Job};
use crate::race::Row;

const COLUMNS: usize = 5;
const PANEL_WIDTH: f64 = 240.0;
const PANEL_HEIGHT: f64 = 210.0;
const LEGEND_HEIGHT: f64 = 36.0;
/// The edges of the axes within a panel.
const LEFT: f64 = 50.0;
const RIGHT: f64 = PANEL_WIDTH - 8.0;
const TOP: f64 = 28.0;
const BOTTOM: f64 = PANEL_HEIGHT - 30.0;
/// Okabe and Ito's palette, which suits colour-blind readers.
const COLOURS: [&str; 6] = ["#0072b2", "#009e73", "#56b4e9", "#e69f00", "#d55e00", "#cc79a7"];

pub fn svg(rows: &[Row]) -> String {
    let families = rows.chunk_by(|a, b| (a.section.name, a.family) == (b.section.name, b.family));
    let panels: Vec<_> = families
        .flat_map(|rows| rows[0].section.plotted.iter().map(move |&job| (rows, job)))
        .collect();
    let outcomes = || rows.iter().flat_map(|row| &row.outcomes);
    let decades = || outcomes().filter_map(|(_, outcome)| outcome.seconds()).map(f64::log10);
    let axis = Axis {
        low: decades().fold(-2.0, f64::min).floor().max(-4.0) as i32,
        high: decades().fold(0.0, f64::max).ceil() as i32,
    };
    let width = COLUMNS as f64 * PANEL_WIDTH;
    let height = LEGEND_HEIGHT + panels.len().div_ceil(COLUMNS) as f64 * PANEL_HEIGHT;
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="11">"#
        ),
        format!(r#"<rect width="{width}" height="{height}" fill="white"/>"#),
    ];
    let colours = Contestant::value_variants()
        .iter()
        .map(|&each| (each.name(), COLOURS[each as usize], true));
    for (index, (name, colour, filled)) in
        colours.chain([("out of time", "gray", false)]).enumerate()
    {
        let x = LEFT + 110.0 * index as f64;
        lines.extend([dot(x, 18.0, colour, filled), label(x + 9.0, 22.0, "start", name)]);
    }
    for (index, &(family, job)) in panels.iter().enumerate() {
        let x = (index % COLUMNS) as f64 * PANEL_WIDTH;
        let y = LEGEND_HEIGHT + (index / COLUMNS) as f64 * PANEL_HEIGHT;
        lines.push(format!(r#"<g transform="translate({x} {y})">"#));
        lines.extend(panel(family, job, &axis));
        lines.push("</g>".into());
    }
    lines.join("\n") + "\n</svg>\n"
}

/// From 10^`low` to 10^`high` seconds.
struct Axis {
    low: i32,
    high: i32,
}

impl Axis {
    fn y(&self, seconds: f64) -> f64 {
        let share = (seconds.log10() - f64::from(self.low)) / f64::from(self.high - self.low);
        BOTTOM - share.max(0.0) * (BOTTOM - TOP)
    }
}

fn panel(rows: &[Row], job: Job, axis: &Axis) -> Vec<String> {
    let x = |index: usize| LEFT + (RIGHT - LEFT) * (index as f64 + 0.5) / rows.len() as f64;
    let field = if rows[0].section.over_q { " over Q" } else { "" };
    let title = format!("{} ({}{field})", rows[0].family, job.name());
    let mut lines = vec![label((LEFT + RIGHT) / 2.0, TOP - 10.0, "middle", &title)];
    for seconds in (axis.low..=axis.high).map(|decade| 10_f64.powi(decade)) {
        let y = axis.y(seconds);
        let text =
            if seconds < 1.0 { format!("{} ms", seconds * 1e3) } else { format!("{seconds} s") };
        lines.push(format!(r##"<path d="M{LEFT} {y:.1}H{RIGHT}" stroke="#ddd"/>"##));
        lines.push(label(LEFT - 4.0, y + 4.0, "end", &text));
    }
    lines.extend(
        rows.iter().enumerate().map(|(i, row)| label(x(i), BOTTOM + 16.0, "middle", row.size)),
    );
    for &contestant in Contestant::value_variants().iter().rev() {
        let entry = drawn_entry(contestant, job);
        let (colour, mut points) = (COLOURS[contestant as usize], Vec::new());
        let mut dots = Vec::new();
        for (index, outcome) in rows.iter().map(|row| row.outcome(entry)).enumerate() {
            let Some(y) = outcome.seconds().map(|seconds| axis.y(seconds)) else { continue };
            points.push(format!("{:.1},{y:.1}", x(index)));
            dots.push(dot(x(index), y, colour, outcome.measurement().is_some()));
        }
        if points.is_empty() {
            continue;
        }
        let points = points.join(" ");
        lines.push(format!(
            r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="1.5"/>"#
        ));
        lines.extend(dots);
    }
    lines
}

/// msolve has no locus, so its basis of the input stands in.
fn drawn_entry(contestant: Contestant, job: Job) -> Entry {
    let stands_in = contestant == Contestant::Msolve && job == Job::Locus;
    contestant.at(if stands_in { Job::Basis } else { job })
}

fn dot(x: f64, y: f64, colour: &str, filled: bool) -> String {
    let fill = if filled { colour } else { "white" };
    format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="3" fill="{fill}" stroke="{colour}"/>"#)
}

fn label(x: f64, y: f64, anchor: &str, text: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{text}</text>"#)
}
