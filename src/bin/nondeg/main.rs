//! The `nondeg` command.

mod arguments;
mod decompose;
mod failure;
mod image;
mod input;
mod lift;
mod output;
mod progress;
mod report;
mod signals;

use std::ffi::OsString;
use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;
use nondeg::{Basis, Ideal, Options};

use arguments::{Arguments, Command, Divisors, Job};
use failure::Result;
use output::Output;
use progress::Bar;
use report::{Answer, Times};

pub fn main() -> ExitCode {
    execute(std::env::args_os())
}

/// The whole command. The Python package compiles this file as a library, and enters here.
pub fn execute(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    signals::install();
    let outcome = match &Arguments::parse_from(arguments).command {
        Command::Locus { job, codimension: None } => {
            run("locus", job, None, |ideal, _, options| ideal.locus(options))
        }
        Command::Locus { job, codimension: Some(k) } => {
            let name = format!("locus in codimension {k}");
            run(&name, job, None, |ideal, _, options| ideal.locus_in_codimension(*k, options))
        }
        Command::Decompose(job) => decompose::run(job),
        Command::Gb(job) => run("gb", job, None, |ideal, _, options| ideal.groebner_basis(options)),
        Command::Saturate { job, by, exponent: false } => {
            run("saturate", job, Some(by), Ideal::saturate)
        }
        Command::Saturate { job, by, exponent: true } => saturate_with_exponent(job, by),
        Command::Quotient { job, by } => run("quotient", job, Some(by), Ideal::quotient),
        Command::Lift(lift) => lift::run(lift),
    };
    outcome.map_or_else(|failure| failure.report(), |()| ExitCode::SUCCESS)
}

fn saturate_with_exponent(job: &Job, by: &Divisors) -> Result<()> {
    let mut exponent = 0;
    run("saturate", job, Some(by), |ideal, by, options| {
        let saturation;
        (saturation, exponent) = ideal.saturate_with_exponent(by, options)?;
        Ok(saturation)
    })?;
    report::tell(format_args!("exponent {exponent}"));
    Ok(())
}

/// Reads the input of `job`, computes, and prints the answer.
fn run(
    name: &str,
    job: &Job,
    divisors: Option<&Divisors>,
    compute: impl FnOnce(&Ideal, &Ideal, &Options) -> nondeg::Result<Basis>,
) -> Result<()> {
    let started = Instant::now();
    let alarm = job.timeout.map(signals::Alarm::set);
    let output = Output::prepare(job.output.as_deref())?;
    let (problem, stated) = input::read_problem(job, divisors)?;
    let header =
        stated.map(|stated| image::Header::new(name, &stated, job.at.clone())).transpose()?;
    let reading = started.elapsed();

    let bar = Bar::new(!job.quiet);
    let options = bar.attach(job.options());
    let basis = compute(&problem.ideal, &problem.by, &options)?;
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
        match header {
            Some(header) => output.write(header.seal(&basis))?,
            None => output.write(&basis)?,
        }
        size.and_then(|size| size.ok())
    };
    let times = Times { reading, printing: printing.elapsed(), total: started.elapsed() };
    let answer = Answer { basis: &basis, size };
    if job.stats {
        report::tell(report::json(basis.ring(), answer.json(), Some(basis.statistics()), &times));
    } else if !job.quiet {
        report::tell(answer.sentences(times.total));
    }
    Ok(())
}
