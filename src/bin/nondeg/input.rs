//! From the files and flags of a job to its ideals.

use std::fs::File;
use std::io::{self, Read};
use std::os::fd::AsFd;
use std::path::Path;

use nondeg::{Ideal, MAX_TEXT_BYTES, Ring};

use crate::arguments::{Divisors, Job};
use crate::failure::{Failure, Result, Status};

/// The ideal of the job's file and the ideal of its divisors, under the job's order.
pub struct Problem {
    pub ideal: Ideal,
    /// Without generators if the job has no divisors.
    pub by: Ideal,
}

/// The problem of a job; and if its answer is to be written as an image, the problem as stated.
pub fn read_problem(job: &Job, divisors: Option<&Divisors>) -> Result<(Problem, Option<Problem>)> {
    let by_file = divisors.and_then(|divisors| divisors.by_file.as_deref());
    if by_file.is_some_and(is_dash) && is_dash(&job.file) {
        let message = "only one of FILE and --by-file can be standard input";
        return Err(Failure::new(Status::BadInput, message));
    }
    let (text, by_text) = (read_file(&job.file)?, by_file.map(read_file).transpose()?);
    let complete = |ideal: Ideal, prime| -> Result<Problem> {
        let ring = ideal.ring().with_order(job.order.clone());
        let ring = ring.map_err(|error| Failure::from(error).within("--order"))?;
        let by = if let Some((path, text)) = by_file.zip(by_text.as_ref()) {
            from_list_or_system(text, prime, job, &ring)
                .map_err(|failure| failure.within(name(path)))?
        } else if let Some(list) = divisors.and_then(|divisors| divisors.by.as_ref()) {
            from_list(list.as_bytes(), &ring).map_err(|failure| failure.within("--by"))?
        } else if divisors.is_some() {
            Ideal::of_variables(&ring)
        } else {
            Ideal::new(&ring, [])?
        };
        let mut ideal = into_ring(ideal, &ring)?;
        if let Some(list) = &job.modulo {
            let relations = from_list(list.as_bytes(), &ring);
            ideal = ideal.modulo(&relations.map_err(|failure| failure.within("--modulo"))?)?;
        }
        Ok(Problem { ideal, by })
    };
    let read = |prime| Ideal::read_with(&text, prime, &job.options());
    let problem = |prime| {
        complete(read(prime).map_err(|error| Failure::from(error).within(name(&job.file)))?, prime)
    };
    // With --prime, the problem in characteristic 0, if the file states one.
    let rational = || {
        let ideal = job.prime.and_then(|_| read(None).ok());
        ideal.filter(|it| it.ring().characteristic() == 0).map(|it| complete(it, None))
    };
    let may_be_image = job.output.is_some() && !job.summary;
    let Some(point) = &job.at else {
        let image = problem(job.prime)?;
        return Ok((image, may_be_image.then(rational).flatten().transpose()?));
    };
    // A minimal polynomial has roots modulo the prime, so it cannot be read there.
    let stated = rational().unwrap_or_else(|| problem(job.prime))?;
    let Some(prime) =
        job.prime.or(Some(stated.ideal.ring().characteristic()).filter(|&it| it != 0))
    else {
        return Err(Failure::new(Status::BadInput, "in characteristic 0, --at needs --prime"));
    };
    let at = |ideal: &Ideal| ideal.at(prime, point).map_err(|it| Failure::from(it).within("--at"));
    let image = Problem { ideal: at(&stated.ideal)?, by: at(&stated.by)? };
    Ok((image, may_be_image.then_some(stated)))
}

fn from_list(text: &[u8], ring: &Ring) -> Result<Ideal> {
    let polynomials = ring.parse_list(text)?;
    if polynomials.is_empty() {
        let message = "the list is empty; the zero ideal is written 0";
        return Err(Failure::new(Status::BadInput, message));
    }
    Ok(Ideal::new(ring, polynomials)?)
}

fn from_list_or_system(text: &[u8], prime: Option<u64>, job: &Job, ring: &Ring) -> Result<Ideal> {
    let refuse = |message| Err(Failure::new(Status::BadInput, message));
    match (from_list(text, ring), Ideal::read_with(text, prime, &job.options())) {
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
        (Err(_), Ok(system)) if system.ring().with_order(ring.order().clone())? != *ring => {
            refuse("its field is not that of FILE")
        }
        (Err(_), Ok(system)) => Ok(into_ring(system, ring)?),
        (Err(as_list), Err(as_system)) => {
            Err(as_list.and(format_args!("as a .ms file: {as_system}")))
        }
    }
}

pub fn into_ring(ideal: Ideal, ring: &Ring) -> nondeg::Result<Ideal> {
    if ideal.ring() == ring { Ok(ideal) } else { ideal.to_ring(ring) }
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
