//! Polynomials as the engine holds them.
//!
//! The polynomials that leave one matrix have nearly the same monomials, so they share one list of
//! them, their *support*. A multiple of the support is then found once for all of them, and their
//! multiples by one monomial form a dense block of a later matrix.
//!
//! ```text
//! support          m0  m1  m2  m3  m4
//! f = lead(f)  +   c   c   0   c   c
//! g = lead(g)  +           c   c   c      the tail is an end of the support
//! ```

use std::sync::Arc;

use super::{Monomial, Slice, Values};
use crate::run::{Charge, Context, Result};

/// Monomials from the largest to the smallest.
pub(crate) struct Support {
    monomials: Vec<Monomial>,
    _charge: Charge,
}

impl Support {
    pub fn new(monomials: Vec<Monomial>, context: &Context) -> Result<Arc<Self>> {
        let _charge = context.charge(size_of_val(&monomials[..]) + 64)?;
        Ok(Arc::new(Self { monomials, _charge }))
    }

    pub fn monomials(&self) -> &[Monomial] {
        &self.monomials
    }
}

/// A monic polynomial, so never zero. Cloning is cheap.
#[derive(Clone)]
pub(crate) struct Poly(Arc<Parts>);

struct Parts {
    lead: Monomial,
    support: Arc<Support>,
    coefficients: Values,
    _charge: Charge,
}

impl Poly {
    /// `lead`, plus `coefficients` times the last monomials of `support`, which are smaller.
    pub fn new(
        lead: Monomial,
        support: Arc<Support>,
        coefficients: Values,
        context: &Context,
    ) -> Result<Self> {
        debug_assert!(coefficients.len() <= support.monomials.len());
        let _charge = context.charge(coefficients.bytes() + 96)?;
        Ok(Self(Arc::new(Parts { lead, support, coefficients, _charge })))
    }

    pub fn monomial(monomial: Monomial, context: &Context) -> Result<Self> {
        Self::new(monomial, Support::new(Vec::new(), context)?, Values::NONE, context)
    }

    pub fn lead(&self) -> Monomial {
        self.0.lead
    }

    pub fn support(&self) -> &Arc<Support> {
        &self.0.support
    }

    /// The monomials after the lead, some perhaps with coefficient zero.
    pub fn tail(&self) -> &[Monomial] {
        let support = self.0.support.monomials();
        &support[support.len() - self.0.coefficients.len()..]
    }

    pub fn is_monomial(&self) -> bool {
        self.terms().nth(1).is_none()
    }

    /// The coefficients of the tail.
    pub fn coefficients(&self) -> Slice<'_> {
        self.0.coefficients.all()
    }

    /// The nonzero terms, from the lead on.
    pub fn terms(&self) -> impl Iterator<Item = (Monomial, u64)> + '_ {
        let tail = self.tail().iter().copied().zip(self.coefficients().iter());
        std::iter::once((self.lead(), 1)).chain(tail.filter(|&(_, coefficient)| coefficient != 0))
    }
}
