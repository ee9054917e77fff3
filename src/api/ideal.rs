//! An ideal, given by generators.

use super::{Basis, solve};
use crate::algebra::{Polynomial, Ring};
use crate::ideal::{Generators, Request};
use crate::run::{Context, Options, Result};

/// A list of generators. Zero and repeated ones are kept, since the locus depends on their count.
#[derive(Clone, Debug)]
pub struct Ideal {
    ring: Ring,
    generators: Generators,
}

impl Ideal {
    /// The ideal with these generators, which must belong to `ring`.
    pub fn new(ring: &Ring, generators: impl IntoIterator<Item = Polynomial>) -> Result<Self> {
        let mut ideal = Self { ring: ring.clone(), generators: Generators::default() };
        generators.into_iter().try_for_each(|generator| ideal.push(generator))?;
        Ok(ideal)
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

    /// The reduced Gröbner basis.
    pub fn groebner_basis(&self, options: &Options) -> Result<Basis> {
        self.compute(Request::Basis { ideal: self.generators.clone() }, options)
    }

    /// The nondegenerate locus: the intersection of the primary components at the minimal primes
    /// whose codimension is the number of generators.
    pub fn locus(&self, options: &Options) -> Result<Basis> {
        let basis = self.compute(Request::Locus { equations: self.generators.clone() }, options)?;
        let note = if basis.is_whole_ring() { self.evident_degeneracy() } else { None };
        Ok(basis.with_note(note))
    }

    /// The saturation I : J^∞ of this ideal I by the ideal J.
    pub fn saturate(&self, by: &Ideal, options: &Options) -> Result<Basis> {
        self.ring.check_same(&by.ring, "the ideal to saturate by")?;
        let (ideal, by) = (self.generators.clone(), by.generators.clone());
        self.compute(Request::Saturation { ideal, by }, options)
    }

    /// The quotient I : J of this ideal I by the ideal J.
    pub fn quotient(&self, by: &Ideal, options: &Options) -> Result<Basis> {
        self.ring.check_same(&by.ring, "the ideal to divide by")?;
        let (ideal, by) = (self.generators.clone(), by.generators.clone());
        self.compute(Request::Quotient { ideal, by }, options)
    }

    fn compute(&self, request: Request, options: &Options) -> Result<Basis> {
        let mut context = Context::new(options);
        let polynomials = solve(&request, &self.ring, &mut context)?;
        Ok(Basis::new(&self.ring, polynomials, context.finish()))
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
        Self { ring: basis.ring().clone(), generators: basis.as_generators() }
    }
}
