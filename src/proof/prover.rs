//! Proved ideals, each from a lifted candidate and its certificate. All are reduced bases.

use super::certificates::{Witness, carry};
use super::division::Division;
use crate::algebra::{Order, Polynomial, Ring, divides};
use crate::ideal::{Generators, Request};
use crate::lift;
use crate::run::{Context, Error, ErrorKind, Result};

/// A right candidate fails at one prime in millions.
const ATTEMPTS: usize = 4;

pub(super) type Basis = Vec<Polynomial>;

pub(super) struct Prover<'a> {
    /// The caller's, under grevlex.
    pub ring: Ring,
    pub context: &'a mut Context,
}

impl<'a> Prover<'a> {
    pub fn new(ring: &Ring, context: &'a mut Context) -> Result<Self> {
        Ok(Self { ring: ring.with_order(Order::Grevlex)?, context })
    }

    /// The generators in the prover's ring. That they are a basis is not taken on trust.
    pub fn adopt(&self, given: &Generators) -> Result<Generators> {
        let mut polynomials = carry(&given.polynomials, &self.ring)?;
        polynomials.retain(|polynomial| !polynomial.is_zero());
        Ok(Generators::new(polynomials))
    }

    /// No prime can vouch for an inhomogeneous ideal: px - 1 has no zero modulo p. So the basis of
    /// the homogenized generators is proved, and its new last variable set to 1.
    pub fn basis(&mut self, given: &Generators) -> Result<Basis> {
        let (ring, polynomials) = homogenized(&self.ring, &self.adopt(given)?.polynomials)?;
        let (ideal, variables) =
            (Generators::new(polynomials.clone()), self.ring.variables().len());
        let basis = self.find(&ring, Request::Basis { ideal }, |witness, candidate, context| {
            witness.is_basis(candidate, &polynomials, context)
        })?;
        let affine =
            |one| Polynomial::gather(&self.ring, one, |_, e| Some(e[..variables].to_vec()));
        self.interreduced(basis.chunks(1).map(affine).collect::<Result<_>>()?)
    }

    fn interreduced(&mut self, mut basis: Basis) -> Result<Basis> {
        basis.sort_by(|a, b| Order::Grevlex.compare(a.exponents(0), b.exponents(0)));
        let mut minimal = Basis::new();
        for polynomial in basis {
            if !minimal.iter().any(|other| divides(other.exponents(0), polynomial.exponents(0))) {
                minimal.push(polynomial);
            }
        }
        let mut division = Division::by(&minimal, &self.ring, self.context)?;
        (0..minimal.len()).map(|index| division.reduced_divisor(index, self.context)).collect()
    }

    pub fn quotient(&mut self, basis: &Basis, by: &Generators) -> Result<Basis> {
        let request =
            Request::Quotient { ideal: Generators::of_basis(basis.clone()), by: by.clone() };
        self.find(&self.ring.clone(), request, |witness, candidate, context| {
            witness.is_quotient(candidate, basis, by, context)
        })
    }

    pub fn saturation(&mut self, basis: &Basis, by: &Generators) -> Result<Basis> {
        let ideal = Generators::of_basis(basis.clone());
        let request = Request::Saturation { ideal, by: by.clone() };
        self.find(&self.ring.clone(), request, |witness, candidate, context| {
            witness.is_saturation(candidate, basis, by, context)
        })
    }

    pub fn top_part(&mut self, basis: &Basis) -> Result<Basis> {
        let (ideal, codimensions) = (Generators::of_basis(basis.clone()), 0..=usize::MAX);
        let request = Request::Part { ideal, codimensions };
        self.find(&self.ring.clone(), request, |witness, candidate, context| {
            witness.is_top_part(candidate, basis, context)
        })
    }

    /// The same ideal under the order of `ring`.
    pub fn in_ring(&mut self, basis: Basis, ring: &Ring) -> Result<Basis> {
        if *ring == self.ring {
            return Ok(basis);
        }
        let ideal = Generators::new(carry(&basis, ring)?);
        self.find(ring, Request::Basis { ideal }, |witness, candidate, context| {
            witness.is_same_ideal(candidate, &basis, context)
        })
    }

    /// Lifts answers to `request` until one is certified.
    fn find(
        &mut self,
        ring: &Ring,
        request: Request,
        is_right: impl Fn(&Witness, &[Polynomial], &mut Context) -> Result<bool>,
    ) -> Result<Basis> {
        for _ in 0..ATTEMPTS {
            self.context.deterministic = false;
            let candidate = lift::solve(&request, ring, self.context);
            self.context.deterministic = true;
            let (candidate, prime) = (candidate?, lift::random_prime(&mut self.context.rng).size());
            let witness = Witness { ring, image: ring.with_characteristic(prime)? };
            if is_right(&witness, &candidate, self.context)? {
                return Ok(candidate);
            }
        }
        let message = format!("no proof was found: {ATTEMPTS} lifted answers failed their check");
        Err(Error::new(ErrorKind::Unsupported, message))
    }
}

/// The ring with one more variable, and in it the forms of these nonzero polynomials of `ring`, which
/// is under grevlex.
pub(super) fn homogenized(
    ring: &Ring,
    polynomials: &[Polynomial],
) -> Result<(Ring, Vec<Polynomial>)> {
    let wider = ring.sibling(ring.variables().len() + 1, Order::Grevlex)?;
    let forms = polynomials.chunks(1).map(|one| {
        let degree = one[0].exponents(0).iter().sum::<u32>();
        Polynomial::gather(&wider, one, |_, e| {
            Some([e, &[degree - e.iter().sum::<u32>()]].concat())
        })
    });
    forms.collect::<Result<_>>().map(|forms| (wider, forms))
}
