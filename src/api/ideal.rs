//! An ideal, given by generators.

use super::{Basis, count, solve};
use crate::algebra::{Polynomial, Ring};
use crate::ideal::{self, Generators, Request};
use crate::proof;
use crate::run::{Context, Options, Result};

/// A list of generators. Zero and repeated ones are kept, since the locus depends on their count.
#[derive(Clone, Debug)]
pub struct Ideal {
    ring: Ring,
    generators: Generators,
    /// Those of Q, for an ideal of R/Q.
    relations: Generators,
}

impl Ideal {
    /// The ideal with these generators, which must belong to `ring`.
    pub fn new(ring: &Ring, generators: impl IntoIterator<Item = Polynomial>) -> Result<Self> {
        let mut ideal = Self::of(ring, Generators::default());
        generators.into_iter().try_for_each(|generator| ideal.push(generator))?;
        Ok(ideal)
    }

    pub(super) fn of(ring: &Ring, generators: Generators) -> Self {
        Self { ring: ring.clone(), generators, relations: Generators::default() }
    }

    /// The ideal of all the variables, by which a homogeneous ideal is mostly saturated.
    pub fn of_variables(ring: &Ring) -> Self {
        let polynomials = Polynomial::variables(ring);
        Self::of(ring, Generators::new(polynomials))
    }

    /// The image of this ideal in R/Q, where Q is the ideal of `relations`. Every job then works
    /// in that ring; [`Basis`] says what it returns.
    pub fn modulo(&self, relations: &Ideal) -> Result<Self> {
        self.ring.check_same(&relations.ring, "the ideal of relations")?;
        Ok(Self { relations: self.relations.plus(&relations.preimage()), ..self.clone() })
    }

    /// The same generators and relations in another ring, as by [`Polynomial::to_ring`].
    pub fn to_ring(&self, ring: &Ring) -> Result<Self> {
        let carry = |given: &[Polynomial]| {
            let images = given.iter().map(|polynomial| polynomial.to_ring(ring));
            Self::new(ring, images.collect::<Result<Vec<_>>>()?)
        };
        carry(self.generators())?.modulo(&carry(self.relations())?)
    }

    /// Adds a generator.
    pub fn push(&mut self, generator: Polynomial) -> Result<()> {
        self.ring.check_same(generator.ring(), "the generator")?;
        self.generators.polynomials.push(generator);
        Ok(())
    }

    /// The ring of the ideal.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The generators, as given.
    pub fn generators(&self) -> &[Polynomial] {
        &self.generators.polynomials
    }

    /// The generators of Q for an ideal of R/Q, and else none.
    pub fn relations(&self) -> &[Polynomial] {
        &self.relations.polynomials
    }

    /// The reduced Gröbner basis.
    pub fn groebner_basis(&self, options: &Options) -> Result<Basis> {
        self.compute(Request::Basis { ideal: self.preimage() }, options)
    }

    /// The nondegenerate locus: the intersection of the primary components at the minimal primes
    /// whose codimension is the number of generators. See [`Ideal::locus_in_codimension`] for R/Q.
    pub fn locus(&self, options: &Options) -> Result<Basis> {
        let basis = self.locus_in_codimension(self.generators().len(), options)?;
        let note = if basis.is_whole_ring() { self.evident_degeneracy() } else { None };
        Ok(basis.with_note(note))
    }

    /// The saturation I : J^∞ of this ideal I by the ideal J.
    pub fn saturate(&self, by: &Ideal, options: &Options) -> Result<Basis> {
        self.compute(self.saturation(by)?, options)
    }

    /// The saturation, and the least k for which it is I : Jᵏ.
    pub fn saturate_with_exponent(&self, by: &Ideal, options: &Options) -> Result<(Basis, u64)> {
        let context = &mut Context::new(options);
        let saturation = solve(&self.saturation(by)?, &self.ring, context)?;
        let found = Generators::of_basis(saturation.clone());
        let inputs = [self.preimage(), by.generators.clone(), found];
        let exponent = count([ideal::exponent, proof::exponent], inputs, &self.ring, context)?;
        Ok((self.answer(saturation, context)?, exponent))
    }

    /// The quotient I : J of this ideal I by the ideal J.
    pub fn quotient(&self, by: &Ideal, options: &Options) -> Result<Basis> {
        self.ring.check_same(&by.ring, "the ideal to divide by")?;
        let (ideal, by) = (self.preimage(), by.generators.clone());
        self.compute(Request::Quotient { ideal, by }, options)
    }

    fn saturation(&self, by: &Ideal) -> Result<Request> {
        self.ring.check_same(&by.ring, "the ideal to saturate by")?;
        Ok(Request::Saturation { ideal: self.preimage(), by: by.generators.clone() })
    }

    /// The generators in R.
    pub(super) fn preimage(&self) -> Generators {
        self.generators.plus(&self.relations)
    }

    /// The reduced basis of the relations.
    pub(super) fn reduced_relations(&self, context: &mut Context) -> Result<Vec<Polynomial>> {
        match self.relations.known_basis == self.relations().len() {
            true => Ok(self.relations().to_vec()),
            false => solve(&Request::Basis { ideal: self.relations.clone() }, &self.ring, context),
        }
    }

    fn compute(&self, request: Request, options: &Options) -> Result<Basis> {
        let context = &mut Context::new(options);
        self.answer(solve(&request, &self.ring, context)?, context)
    }

    /// The ideal of this ring whose preimage has this basis.
    pub(super) fn answer(&self, basis: Vec<Polynomial>, context: &mut Context) -> Result<Basis> {
        let relations = self.reduced_relations(context)?;
        Ok(Basis::new(&self.ring, basis, context.so_far()).modulo(&relations))
    }

    /// Why the locus is empty, where the list of generators alone shows it.
    fn evident_degeneracy(&self) -> Option<String> {
        let (equations, variables) = (self.generators().len(), self.ring.variables().len());
        let cause = if let Some(zero) = self.generators().iter().position(Polynomial::is_zero) {
            format!("equation {} is zero", zero + 1)
        } else if equations > variables {
            format!("there are only {variables} variables")
        } else {
            self.generators().iter().enumerate().find_map(|(later, generator)| {
                let first =
                    self.generators()[..later].iter().position(|other| other == generator)?;
                Some(format!("equation {} repeats equation {}", later + 1, first + 1))
            })?
        };
        Some(format!(
            "the locus is empty: {cause}, so no component has codimension {equations}, the number of equations as given"
        ))
    }
}

/// The ideal remembers that its generators are a basis, and later calls do not compute it again.
impl From<&Basis> for Ideal {
    fn from(basis: &Basis) -> Self {
        let relations = Generators::of_basis(basis.relations().to_vec());
        let mut generators = Generators::of_basis(basis.polynomials().to_vec());
        if !relations.polynomials.is_empty() {
            generators.known_basis = 0;
        }
        Self { ring: basis.ring().clone(), generators, relations }
    }
}
