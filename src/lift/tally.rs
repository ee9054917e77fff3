//! Images modulo many primes, grouped by their leading monomials. The majority is lifted.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::crt::Crt;
use super::guess::Guess;
use super::residues::Residues;
use super::support::lead;
use crate::algebra::{Field, Polynomial, Ring};
use crate::run::{Context, Result};

/// The answer of a job modulo one prime.
#[derive(PartialEq)]
pub(crate) struct Image {
    pub field: Field,
    pub polynomials: Vec<Polynomial>,
}

#[derive(Default)]
pub(crate) struct Tally {
    /// The majority comes first.
    groups: Vec<Group>,
}

/// Images with the same leading monomials.
struct Group {
    fields: Vec<Field>,
    /// The logarithm of the product of the primes: a small prime is the likelier to be unlucky.
    votes: f64,
    polynomials: Vec<Residues>,
}

impl Tally {
    /// Takes an image at a new prime, and says whether the majority's lift foretold it.
    pub fn add(&mut self, image: &Image, context: &mut Context) -> Result<bool> {
        let leads = || image.polynomials.iter().map(lead);
        let alike = |group: &Group| group.polynomials.iter().map(Residues::lead).eq(leads());
        let index = self.groups.iter().position(alike).unwrap_or(self.groups.len());
        if index == self.groups.len() {
            let polynomials = image.polynomials.iter().map(|first| Residues::new(first, context));
            let polynomials = polynomials.collect::<Result<_>>()?;
            self.groups.push(Group { fields: Vec::new(), votes: 0.0, polynomials });
        }
        let group = &mut self.groups[index];
        group.fields.push(image.field.clone());
        group.votes += (image.field.size() as f64).log2();
        let mut foretold = index == 0;
        for (residues, polynomial) in group.polynomials.iter_mut().zip(&image.polynomials) {
            context.poll()?;
            foretold &= residues.add(polynomial, &group.fields, context)?;
        }
        if self.groups[index].votes > self.groups[0].votes {
            self.groups.swap(0, index);
        }
        Ok(foretold)
    }

    /// The bits of the product of the majority's primes.
    pub fn modulus_bits(&self) -> usize {
        self.groups.first().map_or(0, |group| group.votes as usize)
    }

    /// Lifts the majority's polynomials until one fails, and says whether all are lifted. A
    /// coefficient must be smaller than chance would make it, and by `evidence_bits` more.
    pub fn lift(&mut self, evidence_bits: usize, context: &mut Context) -> Result<bool> {
        let Some(Group { fields, polynomials, .. }) = self.groups.first_mut() else {
            return Ok(false);
        };
        let crt = Crt::new(fields, context)?;
        // A longer Euclidean algorithm has more chances of a large quotient.
        let spare_bits = 16 + evidence_bits + crt.modulus().bit_len().ilog2() as usize * 3 / 2;
        for index in 0..polynomials.len() {
            if polynomials[index].guess().is_none() {
                let previous = polynomials[..index].last().and_then(Residues::guess);
                let hint = previous.and_then(Guess::last_denominator).unwrap_or(UBig::ONE);
                if !polynomials[index].lift(&crt, hint, spare_bits, context)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// After a full lift, the primes whose images differ from it.
    pub fn unlucky_primes(&self) -> Vec<u64> {
        let Some((majority, others)) = self.groups.split_first() else { return Vec::new() };
        let outvoted = majority.fields.iter().enumerate().filter_map(|(index, field)| {
            let agree = majority.polynomials.iter().all(|each| each.agrees_at(index, field));
            (!agree).then_some(field)
        });
        let misshapen = others.iter().flat_map(|group| &group.fields);
        outvoted.chain(misshapen).map(|field| field.size()).collect()
    }

    /// After a full lift, its image modulo a prime.
    pub fn foretell(&self, field: &Field, context: &mut Context) -> Result<Image> {
        let majority = self.groups.iter().take(1).flat_map(|group| &group.polynomials);
        let polynomials = majority.map(|each| context.poll().map(|()| each.foretell(field)));
        Ok(Image { field: field.clone(), polynomials: polynomials.collect::<Result<_>>()? })
    }

    /// After a full lift, its polynomials in `ring`.
    pub fn finish(self, ring: &Ring, context: &mut Context) -> Result<Vec<Polynomial>> {
        self.finish_each(|_| ring, context)
    }

    /// The same for images of several rings, each of which `ring_of` takes to one over Q.
    pub fn finish_each<'a>(
        self,
        ring_of: impl Fn(&Ring) -> &'a Ring,
        context: &mut Context,
    ) -> Result<Vec<Polynomial>> {
        let majority = self.groups.into_iter().take(1).flat_map(|group| group.polynomials);
        let finished = majority.map(|residues| {
            let ring = ring_of(residues.ring());
            residues.finish(ring, context)
        });
        let (polynomials, _charges): (_, Vec<_>) = finished.collect::<Result<_>>()?;
        Ok(polynomials)
    }
}
