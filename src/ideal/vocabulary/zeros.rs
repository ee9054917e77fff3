//! What linear algebra in R/I says about the zeros of I.

use super::{Ideal, Poly, PolyRing, Result};
use crate::algebra::hilbert;
use crate::quotient_ring::{self, Interpolation, Multiplicities};

impl PolyRing {
    /// Whether `a` and `b` are proved to have no common factor, by their values on a random line.
    pub fn are_seen_coprime(&self, a: &Poly, b: &Poly) -> Result<bool> {
        self.engine(|ring, context| quotient_ring::are_coprime_on_a_line(ring, a, b, context))
    }

    /// Linear polynomials that very likely divide `poly`. Some that do may be missing.
    pub fn likely_linear_factors(&self, poly: &Poly) -> Result<Vec<Poly>> {
        self.engine(|ring, context| quotient_ring::likely_linear_factors(ring, poly, context))
    }
}

impl Ideal {
    /// Elements that vanish on every component along which `variable` varies, and at no isolated
    /// point all vanish. `None` if the linear algebra would be too large.
    pub fn torsion(&self, variable: usize) -> Result<Option<Self>> {
        let basis = self.basis()?;
        let generators = self
            .ring()
            .engine(|ring, context| quotient_ring::torsion(ring, basis, variable, context))?;
        Ok(generators.map(|generators| self.ring().ideal(generators)))
    }

    /// As many variables as the dimension of this proper ideal, with no relation among them.
    pub fn independent_variables(&self) -> Result<Vec<usize>> {
        let leads = self.basis()?.iter().map(|poly| self.ring().lead(poly)).collect();
        let variables = self.ring().variables();
        hilbert::independent_variables(leads, variables, &mut self.ring().context())
    }

    /// Samples of the components on which the `independent` variables take all values.
    pub fn samples(&self, independent: &[usize], multiplicities: Multiplicities) -> Samples {
        Samples(
            self.ring().clone(),
            Interpolation::new(self.generators(), independent, multiplicities),
        )
    }
}

/// Points on some components of an ideal.
pub struct Samples(PolyRing, Interpolation);

impl Samples {
    /// The polynomials up to this degree that seem to vanish on the components, modulo `known`.
    /// `None` if there are too many to try, or too few points.
    pub fn vanishing(&mut self, degree: u64, known: &Ideal) -> Result<Option<Ideal>> {
        let (Self(ring, interpolation), basis) = (self, known.basis()?);
        let found =
            ring.engine(|ring, context| interpolation.vanishing(ring, basis, degree, context))?;
        Ok(found.map(|polys| ring.ideal(polys)))
    }
}
