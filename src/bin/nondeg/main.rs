//! The `nondeg` command.

mod arguments;
mod failure;
mod input;
mod output;
mod progress;
mod report;
mod signals;

use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;
use nondeg::{Basis, Ideal, Options};

use arguments::{Arguments, Command, Job};
use failure::Result;
use output::Output;
use progress::Bar;
use report::Report;

fn main() -> ExitCode {
    signals::install();
    let outcome = match &Arguments::parse().command {
        Command::Locus(job) => run(job, |ideal, options| Ok(ideal.locus(options)?)),
        Command::Gb(job) => run(job, |ideal, options| Ok(ideal.groebner_basis(options)?)),
        Command::Saturate { job, by } => run(job, |ideal, options| {
            Ok(ideal.saturate(&input::read_divisors(by, job, ideal.ring())?, options)?)
        }),
        Command::Quotient { job, by } => run(job, |ideal, options| {
            Ok(ideal.quotient(&input::read_divisors(by, job, ideal.ring())?, options)?)
        }),
    };
    outcome.map_or_else(|failure| failure.report(), |()| ExitCode::SUCCESS)
}

/// Reads the input of `job`, computes, and prints the answer.
fn run(job: &Job, compute: impl FnOnce(&Ideal, &Options) -> Result<Basis>) -> Result<()> {
    let started = Instant::now();
    let alarm = job.timeout.map(signals::Alarm::set);
    let output = Output::prepare(job.output.as_deref())?;
    let ideal = input::read_ideal(job)?;
    let reading = started.elapsed();

    let bar = Bar::new(!job.quiet);
    let options = bar.attach(job.options());
    let basis = compute(&ideal, &options)?;
    let size =
        (job.summary || job.stats || !job.quiet).then(|| basis.dimension_and_degree(&options));
    drop((bar, alarm));

    let printing = Instant::now();
    // A basis is worth printing even if its dimension is out of reach.
    let size = if job.summary {
        let (dimension, degree) = size.expect("a summary asks for the size")?;
        output.write(format_args!("dimension {dimension}\ndegree {degree}\n"))?;
        Some((dimension, degree))
    } else {
        output.write(&basis)?;
        size.and_then(|size| size.ok())
    };
    let (printing, total) = (printing.elapsed(), started.elapsed());
    let report = Report { basis: &basis, size, reading, printing, total };
    if job.stats {
        report::tell(report.json());
    } else if !job.quiet {
        report::tell(report.sentences());
    }
    Ok(())
}
