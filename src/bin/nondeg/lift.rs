//! `nondeg lift`: from image files to the answer over Q.

use std::collections::BTreeMap;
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
            let collection = match &mut collection {
                Some(collection) => collection.check_alike(&header, &ring).map(|()| collection)?,
                none => none.insert(Collection::new(path, header, &ring, &options)?),
            };
            collection.add(path, &into_ring(image, &ring)?)
        };
        add().map_err(|failure| failure.within(name(path)))?;
    }
    let Collection { header, images, mut files, .. } = collection.expect("a file is required");

    let too_few = || {
        let message =
            format!("more primes are needed: {} did not settle the answer", lift.files.len());
        Failure::new(Status::Other, message)
    };
    let (basis, unlucky) = images.lift()?.ok_or_else(too_few)?;
    drop((bar, alarm));
    let dropped: Vec<_> = unlucky.iter().filter_map(|prime| files.remove_entry(prime)).collect();
    let agreeing = bits(files.keys());
    if agreeing < 8.0 * header.height as f64 + MARGIN_BITS || agreeing <= bits(unlucky.iter()) {
        return Err(too_few());
    }
    output.write(&basis)?;
    if !lift.quiet {
        for (prime, path) in dropped {
            tell(format_args!(
                "{}: dropped: the prime {prime} is unlucky, or its image wrong",
                name(path)
            ));
        }
        tell(format_args!("lifted from {} primes", files.len()));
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
    /// By their primes.
    files: BTreeMap<u64, &'a Path>,
}

impl<'a> Collection<'a> {
    fn new(first: &'a Path, header: Header, ring: &Ring, options: &Options) -> Result<Self> {
        let ring = ring.with_characteristic(0)?;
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

    fn add(&mut self, path: &'a Path, image: &Ideal) -> Result<()> {
        let prime = image.ring().characteristic();
        if let Some(other) = self.files.insert(prime, path) {
            let message = format!("the prime {prime} is given twice, here and in {}", name(other));
            return Err(Failure::new(Status::BadInput, message));
        }
        Ok(self.images.add(image)?)
    }
}
