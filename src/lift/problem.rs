//! A job over Q, and its images modulo primes.

use dashu_base::BitTest;

use super::tally::Image;
use crate::algebra::{Coefficients, Field, Number, Polynomial, PrimeField, Ring};
use crate::ideal::{self, Job};
use crate::run::{Context, Result};

/// What the search for a lift needs of a problem.
pub(super) trait Source: Sync {
    /// The answer modulo a prime, unless the input has no faithful image there.
    fn image(&self, field: PrimeField, context: &mut Context) -> Result<Option<Image>>;

    /// The size of all the input's coefficients together.
    fn bits(&self) -> usize;
}

pub(super) struct Problem<'a> {
    pub job: Job,
    pub ring: &'a Ring,
    pub generators: &'a [Polynomial],
    pub operands: &'a [Polynomial],
}

impl Source for Problem<'_> {
    fn image(&self, field: PrimeField, context: &mut Context) -> Result<Option<Image>> {
        let ring = self.ring.with_characteristic(field.size().into())?;
        let terms: usize = self.input().map(Polynomial::term_count).sum();
        let _charge = context.charge(8 * terms)?;
        let mut input = Vec::new();
        for polynomial in self.input() {
            context.poll()?;
            let Some(reduced) = reduce(polynomial, &ring, field) else { return Ok(None) };
            input.push(reduced);
        }
        let (generators, operands) = input.split_at(self.generators.len());
        let polynomials = ideal::solve(self.job, &ring, generators, operands, context)?;
        Ok(Some(Image { field, polynomials }))
    }

    fn bits(&self) -> usize {
        let numbers = self.input().flat_map(numbers);
        numbers.map(|number| number.numerator.bit_len() + number.denominator.bit_len() - 1).sum()
    }
}

impl Problem<'_> {
    fn input(&self) -> impl Iterator<Item = &Polynomial> {
        self.generators.iter().chain(self.operands)
    }
}

/// `None` if the prime divides a denominator or the leading coefficient.
fn reduce(polynomial: &Polynomial, ring: &Ring, field: PrimeField) -> Option<Polynomial> {
    let (mut monomials, mut residues) = (Vec::new(), Vec::new());
    for (&monomial, number) in polynomial.monomials().iter().zip(numbers(polynomial)) {
        match number.residue(field)? {
            0 if residues.is_empty() => return None,
            0 => {}
            residue => {
                monomials.push(monomial);
                residues.push(residue);
            }
        }
    }
    let pool = polynomial.pool().clone();
    Some(Polynomial::from_parts(ring, pool, monomials, Coefficients::Modular(residues)))
}

fn numbers(polynomial: &Polynomial) -> &[Number] {
    match polynomial.coefficients() {
        Coefficients::Rational(numbers) => numbers,
        Coefficients::Modular(_) => unreachable!("the problem lies over Q"),
    }
}
