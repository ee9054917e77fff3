//! One polynomial of the answer, on its way from residues to rational coefficients.

use std::collections::HashSet;

use dashu_int::{IBig, UBig};

use super::crt::{Crt, Scale};
use super::fraction::reconstruct;
use super::guess::Guess;
use super::support::{lead, monomials, residues_of, spread, with_values};
use crate::algebra::{Coefficients, Field, Number, Polynomial, Ring, Values};
use crate::run::{Charge, Context, Result};

pub(super) struct Residues {
    /// Has every monomial that was seen; its coefficients mean nothing.
    support: Polynomial,
    /// For each prime, the coefficient of each monomial. Freed while the guess gives them all.
    rows: Vec<Values>,
    guess: Option<Guess>,
    /// The term at which the last attempt failed, and the common denominator until then.
    obstacle: Option<(usize, UBig)>,
    /// A residue per term and prime: enough for the rows, or for the guess that replaces them.
    charge: Charge,
}

impl Residues {
    /// Starts without a row, from the monomials of `image`.
    pub fn new(image: &Polynomial, context: &Context) -> Result<Self> {
        let charge = context.charge(image.term_count() * (size_of::<IBig>() + 8))?;
        Ok(Self { support: image.clone(), rows: Vec::new(), guess: None, obstacle: None, charge })
    }

    pub fn lead(&self) -> Option<&[u32]> {
        lead(&self.support)
    }

    /// The ring of an image.
    pub fn ring(&self) -> &Ring {
        self.support.ring()
    }

    pub fn guess(&self) -> Option<&Guess> {
        self.guess.as_ref()
    }

    /// Takes the image modulo the last of `fields`, and says whether the guess foretold it.
    pub fn add(
        &mut self,
        image: &Polynomial,
        fields: &[Field],
        context: &mut Context,
    ) -> Result<bool> {
        let (earlier, field) = (&fields[..fields.len() - 1], &fields[fields.len() - 1]);
        let mut row = spread(image, residues_of(image), &self.support);
        let foretold = self.guess.as_ref().is_some_and(|guess| Some(guess.residues(field)) == row);
        if foretold && self.rows.is_empty() {
            return Ok(true);
        }
        if let Some(refuted) = self.guess.take_if(|_| !foretold) {
            for field in &earlier[self.rows.len()..] {
                context.poll()?;
                self.charge.grow(field.bytes() * self.support.term_count())?;
                self.rows.push(refuted.residues(field));
            }
        }
        if row.is_none() {
            self.widen(image)?;
            row = spread(image, residues_of(image), &self.support);
        }
        self.charge.grow(field.bytes() * self.support.term_count())?;
        self.rows.extend(row);
        Ok(foretold)
    }

    /// Makes room for the terms of `image` that vanished at all earlier primes.
    fn widen(&mut self, image: &Polynomial) -> Result<()> {
        let union: HashSet<_> = monomials(&self.support).chain(monomials(image)).collect();
        let new_terms = union.len() - self.support.term_count();
        let exponents = Vec::from_iter(union.iter().copied().flatten().copied());
        self.charge.grow(8 * (exponents.len() + new_terms * self.rows.len()))?;
        let ones = Coefficients::Modular(image.ring().finite_field().collect(vec![1; union.len()]));
        let wider = Polynomial::from_terms(image.ring(), ones, exponents)?;
        self.rows =
            self.rows.drain(..).flat_map(|row| spread(&self.support, row.all(), &wider)).collect();
        (self.support, self.obstacle) = (wider, None);
        Ok(())
    }

    /// Looks for a guess, and says whether there is one. `hint` may share much with its
    /// denominators.
    pub fn lift(
        &mut self,
        crt: &Crt,
        hint: UBig,
        spare_bits: usize,
        context: &mut Context,
    ) -> Result<bool> {
        let (mut guess, terms) = (Guess::default(), self.support.term_count());
        // The term most likely to fail goes first, so that a hopeless attempt costs little.
        let (probe, denominator) = self.obstacle.take().unwrap_or((terms.saturating_sub(1), hint));
        let scale = crt.scale(denominator, context)?;
        let mut walk = Walk { rows: &self.rows, crt, scale, spare_bits, unanimous: true };
        for (step, term) in (probe..terms).take(1).chain(0..terms).enumerate() {
            let Some(numerator) = walk.numerator(term, context)? else {
                self.obstacle = Some((term, walk.scale.factor));
                return Ok(false);
            };
            if step > 0 {
                guess.push(numerator, &walk.scale.factor);
            }
        }
        // A prime that was outvoted may yet prove right, so its row stays.
        if walk.unanimous {
            self.rows = Vec::new();
        }
        self.guess = Some(guess);
        Ok(true)
    }

    /// Whether the guess fits the image modulo the prime at `index`.
    pub fn agrees_at(&self, index: usize, field: &Field) -> bool {
        let fits =
            |guess: &Guess| self.rows.get(index).is_none_or(|row| *row == guess.residues(field));
        self.guess.as_ref().is_some_and(fits)
    }

    /// The guess modulo a prime.
    pub fn foretell(&self, field: &Field) -> Polynomial {
        let values = self.guess.as_ref().map_or(Values::NONE, |guess| guess.residues(field));
        with_values(&self.support, values.all(), &self.support.ring().over(Some(field.clone())))
    }

    /// The guess as a polynomial over Q, and the memory that it takes.
    pub fn finish(self, ring: &Ring, context: &mut Context) -> Result<(Polynomial, Charge)> {
        let mut charge = self.charge;
        charge.grow(charge.bytes() + self.support.term_count() * size_of::<Number>())?;
        let mut numbers = self.guess.unwrap_or_default().into_numbers(context)?;
        let terms = self.support.monomials().iter().zip(&numbers);
        let monomials = terms.filter(|(_, number)| !number.is_zero()).map(|(&m, _)| m).collect();
        numbers.retain(|number| !number.is_zero());
        let (pool, coefficients) = (self.support.pool().clone(), Coefficients::Rational(numbers));
        Ok((Polynomial::from_parts(ring, pool, monomials, coefficients), charge))
    }
}

/// A pass over the terms with a running common denominator. Once that is known, a coefficient is
/// an integer, which takes half the primes of a fraction and no Euclidean algorithm.
struct Walk<'a> {
    rows: &'a [Values],
    crt: &'a Crt<'a>,
    /// Its factor is the common denominator.
    scale: Scale,
    spare_bits: usize,
    unanimous: bool,
}

impl Walk<'_> {
    /// The term's numerator over the common denominator, which changes if it must.
    fn numerator(&mut self, term: usize, context: &mut Context) -> Result<Option<IBig>> {
        context.poll()?;
        let attempt = |scale: &Scale, context: &mut Context| {
            let residue = self.crt.combine(self.rows.iter().map(|row| row.get(term)), scale);
            reconstruct(residue, self.crt.modulus(), self.spare_bits, context)
        };
        let mut found = attempt(&self.scale, context)?;
        if found.is_none() && !self.scale.factor.is_one() {
            let plain = self.crt.scale(UBig::ONE, context)?;
            found = attempt(&plain, context)?;
            if found.is_some() {
                self.scale = plain;
            }
        }
        let Some(fraction) = found else { return Ok(None) };
        if !fraction.denominator.is_one() {
            self.scale = self.crt.scale(&self.scale.factor * fraction.denominator, context)?;
        }
        self.unanimous &= fraction.unanimous;
        Ok(Some(fraction.numerator))
    }
}
