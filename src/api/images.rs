//! Bases modulo primes and at points that were computed elsewhere, and their lift.

use std::collections::HashSet;

use super::{Basis, Ideal};
use crate::algebra::{Polynomial, Ring};
use crate::lift::{Given, Lifted, at_point, refuse_deterministic};
use crate::run::{Context, Error, Options, Phase, Result};

/// The answers of one problem modulo several primes or at several points, to be lifted to its answer
/// over Q, a number field, or a field with parameters.
pub struct Images {
    ring: Ring,
    /// Those that have a whole image.
    primes: HashSet<u64>,
    given: Given,
    context: Context,
    /// A failure in the midst of an image leaves the tally unusable.
    failure: Option<Error>,
}

impl Images {
    /// No images yet of a basis in `ring`, whose field is infinite. The budgets of `options` count
    /// from now until the end of the lift.
    pub fn new(ring: &Ring, options: &Options) -> Result<Self> {
        let has_parameters = ring.extension().is_some_and(|field| field.minimal.is_none());
        if ring.characteristic() != 0 && !has_parameters {
            return Err(Error::invalid(
                "images are lifted to a ring of characteristic 0, or with parameters",
            ));
        }
        let mut context = Context::new(options);
        refuse_deterministic(&context)?;
        context.enter(Phase::Lifting);
        let given = Given::new(ring, &context)?;
        Ok(Self { ring: ring.clone(), primes: HashSet::new(), given, context, failure: None })
    }

    /// Adds the image modulo a prime whose reduced basis, by increasing leading monomial, generates
    /// `image`. Its field keeps the generators.
    pub fn add(&mut self, image: &Ideal) -> Result<()> {
        let (prime, basis) = self.prime_and_basis(image)?;
        if self.ring.characteristic() != 0 {
            return Err(Error::invalid("in positive characteristic an image needs a point"));
        }
        self.ring.modulo_prime(prime)?.check_same(image.ring(), "the image")?;
        if self.given.has_points(prime) || !self.primes.insert(prime) {
            return Err(Error::invalid(format!("the prime {prime} is given twice")));
        }
        self.count_prime();
        let added = self.given.add(&basis, image.ring(), &mut self.context);
        added.inspect_err(|error| self.failure = Some(error.clone()))
    }

    /// The same for the basis of a problem that [`Ideal::at`] has taken to `point`. Each prime needs
    /// all roots of a minimal polynomial, or enough random values of the parameters.
    pub fn add_at(&mut self, image: &Ideal, point: &[u64]) -> Result<()> {
        let (prime, basis) = self.prime_and_basis(image)?;
        self.ring.with_characteristic(prime)?.check_same(image.ring(), "the image")?;
        if self.primes.contains(&prime) {
            return Err(Error::invalid(format!("the prime {prime} has a whole image already")));
        }
        let is_new = !self.given.has_points(prime);
        self.given.add_at(basis, image.ring().finite_field(), point)?;
        if is_new {
            self.count_prime();
        }
        Ok(())
    }

    /// The basis and the primes that were dropped, since their images differ from it or have too few
    /// points. `None` if more images are needed. [`Basis::note`] counts the points that were dropped.
    /// Images that are all unlucky in the same way cannot be told from right ones.
    pub fn lift(mut self) -> Result<Option<(Basis, Vec<u64>)>> {
        self.failure.map_or(Ok(()), Err)?;
        self.context.report()?;
        let Some(Lifted { answer, unlucky_primes, unlucky_points }) =
            self.given.lift(&mut self.context)?
        else {
            return Ok(None);
        };
        let note =
            (unlucky_points > 0).then(|| format!("unlucky points dropped: {unlucky_points}"));
        Ok(Some((
            Basis::new(&self.ring, answer, self.context.finish()).with_note(note),
            unlucky_primes,
        )))
    }

    fn prime_and_basis(&self, image: &Ideal) -> Result<(u64, Vec<Polynomial>)> {
        self.failure.clone().map_or(Ok(()), Err)?;
        match image.ring().characteristic() {
            0 => Err(Error::invalid("the image has characteristic 0, not a prime")),
            prime => {
                Ok((prime, image.generators().iter().filter(|it| !it.is_zero()).cloned().collect()))
            }
        }
    }

    fn count_prime(&mut self) {
        self.context.progress.primes += 1;
        self.context.statistics.primes += 1;
    }
}

impl Ideal {
    /// The image over GF(`prime`), where `point` gives each generator of the field a value: any for
    /// a parameter, and a root for one with a minimal polynomial.
    pub fn at(&self, prime: u64, point: &[u64]) -> Result<Self> {
        if prime == 0 {
            return Err(Error::invalid("a point lies modulo a prime, not in characteristic 0"));
        }
        let ring = self.ring().with_characteristic(prime)?;
        let image = |given| Self::new(&ring, at_point(given, self.ring(), &ring, point)?);
        image(self.generators())?.modulo(&image(self.relations())?)
    }
}
