//! The points of an ideal at which some variables have random values.
//!
//! The points are never solved for. In the finite algebra A of the fibre there is an element w that
//! exactly the nilpotent ones annihilate, so g vanishes at all the points if and only if g·w = 0.

use crate::algebra::{Field, Order, Poly, Values, Workspace};
use crate::groebner::{Multiplication, Staircase, extend, is_whole_ring};
use crate::linalg::Relations;
use crate::run::{Charge, Context, Result};

/// A larger algebra would make each product with a variable too slow.
const LARGEST_ALGEBRA: usize = 3000;

/// Whether a polynomial must vanish on a fibre to the order that the ideal does. Then w is 1.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Multiplicities {
    Kept,
    Dropped,
}

/// How a variable acts on the algebra.
enum Action {
    Scalar(u64),
    Matrix(Multiplication),
}

pub(super) struct Fibre {
    pub field: Field,
    actions: Vec<Action>,
    /// The element w.
    pub witness: Values,
    _charge: Charge,
}

impl Fibre {
    /// `None` if the fibre is empty, infinite or too large.
    pub fn random(
        ring: &Workspace,
        generators: &[Poly],
        fixed: &[usize],
        multiplicities: Multiplicities,
        context: &mut Context,
    ) -> Result<Option<Self>> {
        let (field, free) = (&ring.field, ring.variables() - fixed.len());
        let value = |variable| fixed.contains(&variable).then(|| field.random(&mut context.rng));
        let values = Vec::from_iter((0..ring.variables()).map(value));
        let small = &mut Workspace::new(field, free, Order::Grevlex, context)?;
        let specialized = small.specialize(ring, generators, &values, context)?;
        let basis = extend(small, &[], &specialized, context)?;
        if is_whole_ring(&basis) || !small.is_finite(&basis) {
            return Ok(None);
        }
        let Some(staircase) = Staircase::up_to(small, &basis, u64::MAX, LARGEST_ALGEBRA, context)?
        else {
            return Ok(None);
        };
        let (mut actions, mut next) = (Vec::new(), 0..);
        for value in values {
            actions.push(match value.ok_or_else(|| next.next().unwrap_or_default()) {
                Ok(value) => Action::Scalar(value),
                Err(variable) => {
                    Action::Matrix(staircase.multiplication(small, &basis, variable, 0, context)?)
                }
            });
        }
        let size = staircase.monomials.len();
        let mut witness = field.zeros(size);
        witness.set(size - 1, 1);
        let _charge = context.charge(3 * field.bytes() * size * size)?;
        let mut fibre = Self { field: field.clone(), actions, witness, _charge };
        while multiplicities == Multiplicities::Dropped && fibre.lower_multiplicities(context)? {}
        Ok(Some(fibre))
    }

    /// `element` times a variable.
    pub fn times(
        &self,
        variable: usize,
        element: &Values,
        context: &mut Context,
    ) -> Result<Values> {
        match &self.actions[variable] {
            Action::Scalar(value) => {
                Ok(self.field.collect(element.iter().map(|e| self.field.mul(*value, e))))
            }
            Action::Matrix(matrix) => matrix.apply(&self.field, element, context),
        }
    }

    /// If f is the minimal polynomial of a random linear form l on w, replaces w by gcd(f, f')(l)·w.
    /// Says whether that was a change.
    fn lower_multiplicities(&mut self, context: &mut Context) -> Result<bool> {
        let (field, size) = (&self.field, self.witness.len());
        let form = Vec::from_iter(self.actions.iter().map(|_| field.random(&mut context.rng)));
        let (mut powers, mut relations) = (vec![self.witness.clone()], Relations::new(field));
        let minimal = loop {
            let last = &powers[powers.len() - 1];
            context.spend(powers.len() * (size + powers.len()))?;
            if let Some(relation) = relations.insert(last, context) {
                break relation;
            }
            let products = (0..form.len()).map(|variable| self.times(variable, last, context));
            let products = products.collect::<Result<Vec<_>>>()?;
            powers.push(field.combination(size, form.iter().copied().zip(products)));
        };
        let repeated = field.gcd(&minimal, &field.derivative(&minimal));
        if repeated.len() > 1 {
            self.witness = field.combination(size, repeated.iter().copied().zip(&powers));
        }
        Ok(repeated.len() > 1)
    }
}
