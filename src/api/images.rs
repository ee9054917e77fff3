//! Bases modulo primes that were computed elsewhere, and their lift.

use std::collections::HashSet;

use super::{Basis, Ideal};
use crate::algebra::{Field, Ring};
use crate::lift::{Image, Tally, refuse_deterministic};
use crate::run::{Context, Error, ErrorKind, Options, Phase, Result};

/// The bits of the modulus that a lift must leave unused, in place of fresh primes to confirm it.
const EVIDENCE_BITS: usize = 40;

/// The answers of one problem over Q modulo several primes, to be lifted to its answer over Q.
pub struct Images {
    ring: Ring,
    primes: HashSet<u64>,
    tally: Tally,
    context: Context,
    /// A failure in the midst of an image leaves the tally unusable.
    failure: Option<Error>,
}

impl Images {
    /// No images yet of a basis in `ring`, which lies over Q. The budgets of `options` count from
    /// now until the end of the lift.
    pub fn new(ring: &Ring, options: &Options) -> Result<Self> {
        if ring.characteristic() != 0 {
            return Err(Error::invalid("images are lifted to a ring of characteristic 0"));
        }
        if ring.extension().is_some() {
            let message = "images are lifted to Q only, not to a field with generators";
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        let mut context = Context::new(options);
        refuse_deterministic(&context)?;
        context.enter(Phase::Lifting);
        let (primes, tally, failure) = Default::default();
        Ok(Self { ring: ring.clone(), primes, tally, context, failure })
    }

    /// Adds the image whose reduced basis, by increasing leading monomial, generates `image`.
    pub fn add(&mut self, image: &Ideal) -> Result<()> {
        self.failure.clone().map_or(Ok(()), Err)?;
        let field = match image.ring().base_field() {
            Some(&Field::Short(field)) => field,
            None => return Err(Error::invalid("the image has characteristic 0, not a prime")),
            _ => {
                return Err(Error::new(
                    ErrorKind::Unsupported,
                    "images are lifted from primes below 2^31",
                ));
            }
        };
        let prime = image.ring().characteristic();
        self.ring.with_characteristic(prime)?.check_same(image.ring(), "the image")?;
        if !self.primes.insert(prime) {
            return Err(Error::invalid(format!("the prime {prime} is given twice")));
        }
        let polynomials = image.generators().iter().filter(|p| !p.is_zero()).cloned().collect();
        self.context.progress.primes += 1;
        self.context.statistics.primes += 1;
        let added = self.tally.add(&Image { field, polynomials }, &mut self.context);
        added.map(drop).inspect_err(|error| self.failure = Some(error.clone()))
    }

    /// The basis over Q and the primes whose images differ from it, or `None` if more primes are
    /// needed. Images that are all unlucky in the same way cannot be told from right ones.
    pub fn lift(mut self) -> Result<Option<(Basis, Vec<u64>)>> {
        self.failure.map_or(Ok(()), Err)?;
        self.context.report()?;
        let too_few = self.tally.modulus_bits() <= EVIDENCE_BITS;
        if too_few || !self.tally.lift(EVIDENCE_BITS, &mut self.context)? {
            return Ok(None);
        }
        let unlucky = self.tally.unlucky_primes().into_iter().map(u64::from).collect();
        let polynomials = self.tally.finish(&self.ring, &mut self.context)?;
        Ok(Some((Basis::new(&self.ring, polynomials, self.context.finish()), unlucky)))
    }
}
