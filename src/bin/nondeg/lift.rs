//! `nondeg lift`: from image files to the answer.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use nondeg::{Ideal, Images, Options, Ring};

use crate::arguments::Lift;
use crate::failure::{Failure, Result, Status};
use crate::image::Header;
use crate::input::{into_ring, name, read_file};
use crate::output::Output;
use crate::progress::Bar;
use crate::report::tell;
use crate::signals::Alarm;

/// By this many bits the product of the agreeing primes must exceed the input's coefficients.
/// Then they cannot all be unlucky by dividing one of those.
const MARGIN_BITS: f64 = 40.0;

pub fn run(lift: &Lift) -> Result<()> {
    let alarm = lift.timeout.map(Alarm::set);
    let output = Output::prepare(lift.output.as_deref())?;
    let bar = Bar::new(!lift.quiet);
    let options = bar.attach(Options::new().max_memory(lift.max_memory));

    let mut collection: Option<Collection> = None;
    for path in &lift.files {
        let file = read_file(path)?;
        let mut add = || {
            let header = Header::read(&file)?;
            let image = Ideal::read_with(&file, None, &options)?;
            let ring = image.ring().with_order(header.order.clone())?;
            let point = header.point.clone();
            let collection = match &mut collection {
                Some(collection) => collection.check_alike(&header, &ring).map(|()| collection)?,
                none => none.insert(Collection::new(path, header, &ring, &options)?),
            };
            collection.add(path, point, &into_ring(image, &ring)?)
        };
        add().map_err(|failure| failure.within(name(path)))?;
    }
    let Collection { header, images, files, ring, .. } = collection.expect("a file is required");

    let too_few = || {
        let what = if header.point.is_some() { "points or primes" } else { "primes" };
        let message =
            format!("more {what} are needed: {} did not settle the answer", lift.files.len());
        Failure::new(Status::Other, message)
    };
    let (basis, unlucky) = images.lift()?.ok_or_else(too_few)?;
    drop((bar, alarm));
    let primes =
        BTreeSet::from_iter(files.keys().map(|key| key.0).filter(|it| !unlucky.contains(it)));
    let (agreeing, least) = (bits(primes.iter()), 8.0 * header.height as f64 + MARGIN_BITS);
    if ring.characteristic() == 0 && (agreeing < least || agreeing <= bits(unlucky.iter())) {
        return Err(too_few());
    }
    output.write(&basis)?;
    if !lift.quiet {
        for ((prime, point), path) in files.iter().filter(|(key, _)| !primes.contains(&key.0)) {
            let fault = if point.is_some() { "lacks points" } else { "its image wrong" };
            tell(format_args!("{}: dropped: the prime {prime} is unlucky, or {fault}", name(path)));
        }
        basis.note().into_iter().for_each(tell);
        tell(format_args!("lifted from {} primes", primes.len()));
    }
    Ok(())
}

fn bits<'a>(primes: impl Iterator<Item = &'a u64>) -> f64 {
    primes.map(|&prime| (prime as f64).log2()).sum()
}

/// The images so far. The first one sets the problem.
struct Collection<'a> {
    first: &'a Path,
    header: Header,
    ring: Ring,
    images: Images,
    /// By their primes and points.
    files: BTreeMap<(u64, Option<Vec<u64>>), &'a Path>,
}

impl<'a> Collection<'a> {
    fn new(first: &'a Path, header: Header, ring: &Ring, options: &Options) -> Result<Self> {
        let mut ring = ring.with_characteristic(0)?;
        if let Some(field) = &header.field {
            let variables = Ideal::new(&ring, [])?.to_string();
            let text = format!("{}\n{field}\n", variables.lines().next().unwrap_or_default());
            ring = Ideal::read_with(text.as_bytes(), None, options)?
                .ring()
                .with_order(header.order.clone())?;
        }
        let images = Images::new(&ring, options)?;
        Ok(Self { first, header, ring, images, files: BTreeMap::new() })
    }

    fn check_alike(&self, header: &Header, ring: &Ring) -> Result<()> {
        let difference = if ring.variables() != self.ring.variables() {
            "another ring, with other variables"
        } else if header.order != self.header.order {
            "another ring, with another order"
        } else if header.job != self.header.job {
            "another job"
        } else if header.problem != self.header.problem {
            "another system"
        } else {
            return Ok(());
        };
        let message =
            format!("compared with {}, the image belongs to {difference}", name(self.first));
        Err(Failure::new(Status::BadInput, message))
    }

    fn add(&mut self, path: &'a Path, point: Option<Vec<u64>>, image: &Ideal) -> Result<()> {
        let prime = image.ring().characteristic();
        if let Some(other) = self.files.insert((prime, point.clone()), path) {
            let what = if point.is_some() { "the point modulo" } else { "the prime" };
            let message = format!("{what} {prime} is given twice, here and in {}", name(other));
            return Err(Failure::new(Status::BadInput, message));
        }
        match point {
            Some(point) => Ok(self.images.add_at(image, &point)?),
            None => Ok(self.images.add(image)?),
        }
    }
}
