//! A request over Q, and its images modulo primes.

use dashu_base::BitTest;
use rand::{Rng, rngs::SmallRng};

use super::model::Model;
use super::primes::Size;
use super::tally::Image;
use crate::algebra::{Coefficients, Field, Number, Polynomial, Ratio, Ring};
use crate::ideal::Request;
use crate::run::{Context, Result};

/// What the search for a lift needs of a problem.
pub(super) trait Source: Sync {
    /// The answer modulo a prime, unless the input has no faithful image there.
    fn image(&self, field: &Field, context: &mut Context) -> Result<Option<Image>>;

    /// The size of all the input's coefficients together.
    fn bits(&self) -> usize;

    /// The seed of the primes. The same seed gives the same primes in the same order.
    fn seed(&self, context: &mut Context) -> [u8; 32] {
        context.rng.random()
    }

    /// A random prime, unless it does not suit.
    fn draw(&self, size: Size, rng: &mut SmallRng) -> Option<Field> {
        Some(size.draw(2, rng))
    }

    /// How many times likelier than over Q a wrong lift is to pass at one prime.
    fn handicap(&self) -> usize {
        1
    }

    /// Whether primes of 63 bits may serve, for as long as they cost less than two of 31.
    fn takes_long_primes(&self) -> bool {
        false
    }

    fn has_spot_checks(&self) -> bool {
        false
    }

    /// Whether `lift` is right at a fresh long prime, by a test that costs far less than the image there.
    /// `None` if the prime allows no test.
    fn spot_check(&self, _lift: &Image, _context: &mut Context) -> Result<Option<bool>> {
        Ok(None)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Problem<'a> {
    pub request: &'a Request,
    pub ring: &'a Ring,
}

impl Source for Problem<'_> {
    fn image(&self, field: &Field, context: &mut Context) -> Result<Option<Image>> {
        let answer = Model::new(self.ring, field, &[]).solve(self.request, context)?;
        Ok(answer.map(|polynomials| Image { field: field.clone(), polynomials }))
    }

    fn bits(&self) -> usize {
        self.request.clone().polynomials_mut().map(|polynomial| bits(polynomial)).sum()
    }
}

/// The size of all the coefficients together.
pub(super) fn bits(polynomial: &Polynomial) -> usize {
    let size = |number: &Number| number.numerator.bit_len() + number.denominator.bit_len() - 1;
    match polynomial.coefficients() {
        Coefficients::Modular(_) => 0,
        Coefficients::Rational(numbers) => numbers.iter().map(size).sum(),
        Coefficients::Extended(ratios) => {
            let halves = ratios.iter().flat_map(Ratio::polynomials);
            halves.map(|half| bits(half) + 16 * half.degree() as usize).sum()
        }
    }
}
