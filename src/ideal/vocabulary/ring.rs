//! A polynomial ring within one call, and the arithmetic of its polynomials.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Ideal, Poly, Result};
use crate::algebra::{Field, Monomial, Monomials, Order, Polynomial, Ring, Workspace};
use crate::groebner::export;
use crate::run::{Context, Method};

/// Cloning gives the same ring. A [`Poly`] has a meaning only in its ring.
#[derive(Clone)]
pub struct PolyRing(Rc<Parts>);

struct Parts {
    workspace: RefCell<Workspace>,
    /// Shared by all rings of the call.
    context: Rc<RefCell<Context>>,
}

impl PolyRing {
    /// Lets `job` find an ideal under grevlex, and returns its reduced basis in the caller's `ring`.
    pub fn compute(
        ring: &Ring,
        context: &mut Context,
        job: impl FnOnce(&Self) -> Result<Ideal>,
    ) -> Result<Vec<Polynomial>> {
        Self::within(ring, context, |own| own.export(&job(own)?, ring))
    }

    /// Runs `job` in the ring that has the field and the variables of `ring`, under grevlex.
    pub fn within<T>(
        ring: &Ring,
        context: &mut Context,
        job: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<T> {
        let (field, variables) = (ring.finite_field(), ring.variables().len());
        let workspace = RefCell::new(Workspace::new(field, variables, Order::Grevlex, context)?);
        let lent = std::mem::replace(context, context.worker());
        let own = Self(Rc::new(Parts { workspace, context: Rc::new(RefCell::new(lent)) }));
        let answer = job(&own);
        std::mem::swap(context, &mut own.context());
        answer
    }

    /// The reduced basis of `ideal` in the caller's `ring`.
    pub fn export(&self, ideal: &Ideal, ring: &Ring) -> Result<Vec<Polynomial>> {
        let basis = ideal.basis()?;
        self.engine(|workspace, context| export(ring, workspace, basis, context))
    }

    /// Another ring over the same field.
    pub fn sibling(&self, variables: usize, order: Order) -> Result<Self> {
        let workspace = Workspace::new(&self.field(), variables, order, &self.context())?;
        let (workspace, context) = (RefCell::new(workspace), self.0.context.clone());
        Ok(Self(Rc::new(Parts { workspace, context })))
    }

    pub(super) fn engine<T>(&self, work: impl FnOnce(&mut Workspace, &mut Context) -> T) -> T {
        work(&mut self.0.workspace.borrow_mut(), &mut self.context())
    }

    pub(super) fn workspace(&self) -> std::cell::Ref<'_, Workspace> {
        self.0.workspace.borrow()
    }

    pub(super) fn table<T>(&self, read: impl FnOnce(&Monomials) -> T) -> T {
        read(&self.workspace().monomials)
    }

    pub(super) fn context(&self) -> std::cell::RefMut<'_, Context> {
        self.0.context.borrow_mut()
    }

    pub(super) fn field(&self) -> Field {
        self.workspace().field.clone()
    }

    pub fn method(&self) -> Method {
        self.context().method
    }

    pub fn is_deterministic(&self) -> bool {
        self.context().deterministic
    }

    /// The number of elements of the field.
    pub fn field_size(&self) -> f64 {
        self.field().size() as f64
    }

    pub fn variables(&self) -> usize {
        self.table(Monomials::variables)
    }

    /// The nonzero ones of a caller's polynomials, made monic.
    pub fn import(&self, polynomials: &[Polynomial]) -> Result<Vec<Poly>> {
        self.engine(|ring, context| ring.import(polynomials, context))
    }

    pub fn one(&self) -> Result<Poly> {
        Poly::monomial(Monomial::ONE, &self.context())
    }

    pub fn variable(&self, index: usize) -> Result<Poly> {
        self.engine(|ring, context| Poly::monomial(ring.monomials.variable(index)?, context))
    }

    /// The product of these variables.
    pub fn monomial(&self, variables: &[usize]) -> Result<Poly> {
        let mut exponents = vec![0; self.variables()];
        variables.iter().for_each(|&variable| exponents[variable] += 1);
        self.engine(|ring, context| Poly::monomial(ring.monomials.intern(&exponents)?, context))
    }

    /// One more variable t, for eliminating. It is larger than all monomials without it.
    pub fn slack_variable(&self) -> Result<Poly> {
        self.variable(self.variables())
    }

    pub fn product(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        self.engine(|ring, context| ring.product(a, b, context))
    }

    pub fn are_equal(&self, a: &Poly, b: &Poly) -> bool {
        self.workspace().are_equal(a, b)
    }

    /// a - b, made monic, of two different polynomials.
    pub fn difference(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        let summands = [(1, Monomial::ONE, a), (self.field().neg(1), Monomial::ONE, b)];
        let difference = self.engine(|ring, context| ring.combination(summands, context))?;
        Ok(difference.expect("the polynomials differ"))
    }

    /// a / b, if b divides a.
    pub fn exact_quotient(&self, a: &Poly, b: &Poly) -> Result<Option<Poly>> {
        let quotients = self.ideal([a.clone()]).divided_by(b)?;
        Ok(quotients.map(|quotients| quotients.generators()[0].clone()))
    }

    /// The degree under the ring's weights.
    pub fn degree(&self, poly: &Poly) -> u64 {
        self.table(|table| table.degree(poly.lead()))
    }

    /// The exponents of the leading monomial.
    pub fn lead(&self, poly: &Poly) -> Vec<u32> {
        self.table(|table| table.ring_exponents(poly.lead()).to_vec())
    }

    /// The exponents of each term, from the lead on.
    pub fn exponents(&self, poly: &Poly) -> Vec<Vec<u32>> {
        self.table(|table| poly.terms().map(|term| table.ring_exponents(term.0).to_vec()).collect())
    }

    /// The variables that divide `poly`.
    pub fn variables_dividing(&self, poly: &Poly) -> Vec<usize> {
        (0..self.variables()).filter(|&variable| self.workspace().divides(variable, poly)).collect()
    }

    /// `poly` divided by these variables as often as it can be.
    pub fn without_variables(&self, poly: &Poly, variables: &[usize]) -> Result<Poly> {
        let quotient =
            self.engine(|ring, context| ring.without_factor(poly, variables, context))?;
        Ok(quotient.unwrap_or_else(|| poly.clone()))
    }
}
