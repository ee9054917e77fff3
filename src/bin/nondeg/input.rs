//! From the files and flags of a job to its ideals.

use std::fs::File;
use std::io::{self, Read};
use std::os::fd::AsFd;
use std::path::Path;

use nondeg::{Ideal, MAX_TEXT_BYTES, Ring};

use crate::arguments::{Divisors, Job};
use crate::failure::{Failure, Result, Status};

/// The ideal of the job's file, under the job's order.
pub fn read_ideal(job: &Job) -> Result<Ideal> {
    let ideal = Ideal::read_with(&read_file(&job.file)?, job.prime, &job.options())
        .map_err(|error| Failure::from(error).within(name(&job.file)))?;
    let ring = ideal.ring().with_order(job.order.clone());
    Ok(into_ring(ideal, &ring.map_err(|error| Failure::from(error).within("--order"))?)?)
}

/// The ideal that `--by` or `--by-file` gives.
pub fn read_divisors(divisors: &Divisors, job: &Job, ring: &Ring) -> Result<Ideal> {
    let Some(path) = &divisors.by_file else {
        let text = divisors.by.as_deref().unwrap_or_default();
        return from_list(text.as_bytes(), ring).map_err(|failure| failure.within("--by"));
    };
    if is_dash(path) && is_dash(&job.file) {
        let message = "only one of FILE and --by-file can be standard input";
        return Err(Failure::new(Status::BadInput, message));
    }
    from_list_or_system(&read_file(path)?, job, ring).map_err(|failure| failure.within(name(path)))
}

fn from_list(text: &[u8], ring: &Ring) -> Result<Ideal> {
    let polynomials = ring.parse_list(text)?;
    if polynomials.is_empty() {
        let message = "the list is empty; the zero ideal is written 0";
        return Err(Failure::new(Status::BadInput, message));
    }
    Ok(Ideal::new(ring, polynomials)?)
}

fn from_list_or_system(text: &[u8], job: &Job, ring: &Ring) -> Result<Ideal> {
    let refuse = |message| Err(Failure::new(Status::BadInput, message));
    match (from_list(text, ring), Ideal::read_with(text, job.prime, &job.options())) {
        (Ok(list), Err(_)) => Ok(list),
        (Ok(_), Ok(system)) if system.ring().variables() == ring.variables() => refuse(
            "this reads both as a list and as a .ms file; put a list on one line, and end the \
             variables of a .ms file without a comma",
        ),
        (Ok(list), Ok(_)) => Ok(list),
        (Err(_), Ok(system)) if system.ring().variables() != ring.variables() => {
            refuse("its variables are not those of FILE, in the same order")
        }
        (Err(_), Ok(system)) if system.ring().characteristic() != ring.characteristic() => {
            refuse("its characteristic is not that of FILE")
        }
        (Err(_), Ok(system)) => Ok(into_ring(system, ring)?),
        (Err(as_list), Err(as_system)) => {
            Err(as_list.and(format_args!("as a .ms file: {as_system}")))
        }
    }
}

fn into_ring(ideal: Ideal, ring: &Ring) -> nondeg::Result<Ideal> {
    if ideal.ring() == ring {
        return Ok(ideal);
    }
    let generators = ideal.generators().iter().map(|generator| generator.to_ring(ring));
    Ideal::new(ring, generators.collect::<nondeg::Result<Vec<_>>>()?)
}

/// The bytes of a file, or of standard input for `-`.
pub fn read_file(path: &Path) -> Result<Vec<u8>> {
    let file = if is_dash(path) {
        io::stdin().as_fd().try_clone_to_owned().map(File::from)
    } else {
        File::open(path)
    };
    let action = || format!("read {}", name(path));
    file.and_then(read_up_to_limit).map_err(|error| Failure::of_file(action(), &error))
}

fn read_up_to_limit(file: File) -> io::Result<Vec<u8>> {
    let too_long =
        || io::Error::other(format!("it is longer than the limit of {} MiB", MAX_TEXT_BYTES >> 20));
    let stated = file.metadata()?.len();
    if stated > MAX_TEXT_BYTES as u64 {
        return Err(too_long());
    }
    // A pipe states no length. Growing by steps of our own, we never take more than the limit.
    let (mut bytes, mut step) = (Vec::new(), (stated as usize + 1).max(1 << 16));
    while bytes.len() <= MAX_TEXT_BYTES {
        step = step.min(MAX_TEXT_BYTES + 1 - bytes.len());
        bytes.try_reserve_exact(step)?;
        if (&file).take(step as u64).read_to_end(&mut bytes)? < step {
            return Ok(bytes);
        }
        step = bytes.len() / 2;
    }
    Err(too_long())
}

pub fn is_dash(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call the file.
pub fn name(path: &Path) -> String {
    if is_dash(path) { "standard input".into() } else { path.display().to_string() }
}
