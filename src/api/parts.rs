//! The equidimensional parts of an ideal.

use std::ops::ControlFlow;

use super::{Basis, Ideal, count, solve};
use crate::algebra::{Number, hilbert};
use crate::ideal::{self, Generators, Request};
use crate::lift::Job;
use crate::proof;
use crate::run::{Context, Error, ErrorKind, Options, Result, Statistics};

const PART_SIZES: [Job<1, Vec<hilbert::Size>>; 2] = [ideal::part_sizes, proof::part_sizes];

impl Ideal {
    /// The parts, from the top dimension down. The part of a dimension is the intersection of the
    /// primary components at the minimal primes of that dimension; those that are (1) are left out.
    ///
    /// ```
    /// let ideal = nondeg::Ideal::read(b"x,y,z \n 0 \n x^2*y, x^2*z")?;
    /// let parts = ideal.decompose(&nondeg::Options::new())?;
    /// assert_eq!(parts[0].to_string(), "x,y,z\n0\nx^2\n");
    /// assert_eq!(parts[1].to_string(), "x,y,z\n0\nz,\ny\n");
    /// # Ok::<(), nondeg::Error>(())
    /// ```
    pub fn decompose(&self, options: &Options) -> Result<Vec<Basis>> {
        let mut parts = Vec::new();
        self.for_each_part(options, |part| {
            parts.push(part);
            ControlFlow::Continue(())
        })?;
        Ok(parts)
    }

    /// Gives each part to `take` as soon as it is ready, until `take` breaks. After a failure, such
    /// as a timeout, the parts given are right and more may follow them. Returns the whole cost.
    pub fn for_each_part(
        &self,
        options: &Options,
        mut take: impl FnMut(Basis) -> ControlFlow<()>,
    ) -> Result<Statistics> {
        let mut context = Context::new(options);
        self.for_each_part_with_dimension(&mut context, |part, _| take(part))?;
        Ok(context.finish())
    }

    pub(crate) fn for_each_part_with_dimension(
        &self,
        context: &mut Context,
        mut take: impl FnMut(Basis, usize) -> ControlFlow<()>,
    ) -> Result<()> {
        let (ring, ideal) = (self.ring(), self.preimage());
        let (variables, relations) = (ring.variables().len(), self.reduced_relations(context)?);
        let mut take = |basis, codimension: usize, cost| {
            take(Basis::new(ring, basis, cost).modulo(&relations), variables - codimension)
        };
        if ring.base_field().is_some() && ring.extension().is_none() {
            context.report()?;
            return ideal::for_each_part(&ideal, ring, context, take);
        }
        // Each part is lifted by itself, since the top ones mostly need far fewer primes.
        let mut codimensions = 0..=ideal.polynomials.len().min(variables);
        while !codimensions.is_empty() {
            let last = *codimensions.end();
            let basis =
                solve(&Request::Part { ideal: ideal.clone(), codimensions }, ring, context)?;
            let Some(size) = hilbert::size_of_basis(&basis, context)? else { break };
            codimensions = size.codimension + 1..=last;
            if take(basis, size.codimension, context.so_far()).is_break() {
                break;
            }
        }
        Ok(())
    }

    /// The dimension and the degree of each part, from the top down. This spares the search for
    /// multiplicities, the intersections, and over Q the lift.
    pub fn part_sizes(&self, options: &Options) -> Result<Vec<(usize, Number)>> {
        let (ring, context) = (self.ring(), &mut Context::new(options));
        let sizes = count(PART_SIZES, [self.preimage()], ring, context)?.into_iter();
        let variables = ring.variables().len();
        Ok(sizes.map(|size| (variables - size.codimension, Number::integer(size.degree))).collect())
    }

    /// The part of this codimension, or (1). In R/Q the codimension counts from that ring's
    /// dimension, and the call is refused unless all minimal primes of Q have the same.
    pub fn locus_in_codimension(&self, codimension: usize, options: &Options) -> Result<Basis> {
        let (ideal, context) = (self.preimage(), &mut Context::new(options));
        let codimension = codimension.saturating_add(self.codimension_of_ring(context)?);
        let request = match codimension == ideal.polynomials.len() {
            true => Request::Locus { equations: ideal },
            false => Request::Part { ideal, codimensions: codimension..=codimension },
        };
        self.answer(solve(&request, self.ring(), context)?, context)
    }

    fn codimension_of_ring(&self, context: &mut Context) -> Result<usize> {
        if self.relations().is_empty() {
            return Ok(0);
        }
        let relations = Generators::new(self.relations().to_vec());
        match &count(PART_SIZES, [relations], self.ring(), context)?[..] {
            [] => Ok(0),
            [only] => Ok(only.codimension),
            [first, second, ..] => {
                let [first, second] =
                    [first, second].map(|size| self.ring().variables().len() - size.codimension);
                let message = format!(
                    "the quotient ring has components of dimensions {first} and {second}, so a \
                     codimension in it has no meaning; decompose the ideal instead"
                );
                Err(Error::new(ErrorKind::Unsupported, message))
            }
        }
    }
}
