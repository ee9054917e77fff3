//! Polynomial rings.

use std::{collections::HashSet, sync::Arc};

use super::{Extension, Field, LongPrime, Order, Polynomial, is_prime};
use crate::run::{Context, Error, ErrorKind, Options, Result};

/// The most variables of a ring.
pub(crate) const MAX_VARIABLES: usize = 10_000;

/// A polynomial ring over Q or GF(p), or over a field with generators over these. Cloning is cheap,
/// and rings with the same variables, field and order are equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ring(Arc<Parts>);

#[derive(Debug, PartialEq, Eq)]
struct Parts {
    variables: Arc<[String]>,
    field: Option<Field>,
    extension: Option<Arc<Extension>>,
    order: Order,
}

impl Ring {
    /// The ring under grevlex. The characteristic is 0 for Q, or a prime below 2^63.
    pub fn new(
        variables: impl IntoIterator<Item = impl Into<String>>,
        characteristic: u64,
    ) -> Result<Self> {
        let variables: Arc<[String]> = variables.into_iter().map(Into::into).collect();
        check_variables(&variables)?;
        Ok(Self(Arc::new(Parts {
            variables,
            field: field_of(characteristic)?,
            extension: None,
            order: Order::Grevlex,
        })))
    }

    /// The same ring under another order.
    pub fn with_order(&self, order: Order) -> Result<Self> {
        order.check(self.variables().len())?;
        Ok(Self(Arc::new(Parts {
            variables: self.0.variables.clone(),
            field: self.0.field.clone(),
            extension: self.0.extension.clone(),
            order,
        })))
    }

    /// The same variables and order over Q or GF(p).
    pub fn with_characteristic(&self, characteristic: u64) -> Result<Self> {
        Ok(self.over(field_of(characteristic)?))
    }

    /// The same variables and order over k\[a\]/(m): a number field, or GF(pᵏ). `minimal` is m, an
    /// irreducible polynomial of a ring with the one variable a over k, which is Q or GF(p).
    pub fn with_minimal_polynomial(&self, minimal: &Polynomial) -> Result<Self> {
        let context = &mut Context::new(&Options::new().seed(0));
        self.over_extension(Extension::algebraic(minimal, context)?)
    }

    /// The same variables and order over the rational functions in the variables of `parameters`,
    /// which is a ring over Q or GF(p).
    pub fn with_parameters(&self, parameters: &Self) -> Result<Self> {
        self.over_extension(Extension::of_parameters(parameters)?)
    }

    /// The ring of the polynomials in the generators of the field, under grevlex. `None` over Q and
    /// GF(p).
    pub fn coefficient_ring(&self) -> Option<&Self> {
        self.extension().map(|extension| &extension.ring)
    }

    /// The monic minimal polynomial of the field's generator, if that is algebraic.
    pub fn minimal_polynomial(&self) -> Option<&Polynomial> {
        self.extension()?.minimal.as_ref()
    }

    pub(crate) fn extension(&self) -> Option<&Extension> {
        self.0.extension.as_deref()
    }

    /// The same variables and order over a finite field, or else Q.
    pub(crate) fn over(&self, field: Option<Field>) -> Self {
        let (variables, order) = (self.0.variables.clone(), self.0.order.clone());
        Self(Arc::new(Parts { variables, field, extension: None, order }))
    }

    /// The same ring, with the generators of its field, over GF(p).
    pub(crate) fn modulo_prime(&self, prime: u64) -> Result<Self> {
        let Some(generators) = self.coefficient_ring() else {
            return self.with_characteristic(prime);
        };
        let generators = generators.with_characteristic(prime)?;
        match self.minimal_polynomial() {
            Some(minimal) => self.with_minimal_polynomial(&minimal.to_ring(&generators)?),
            None => self.with_parameters(&generators),
        }
    }

    pub(crate) fn over_extension(&self, extension: Extension) -> Result<Self> {
        let generators: HashSet<_> = extension.ring.variables().iter().collect();
        if let Some(name) = self.variables().iter().find(|name| generators.contains(name)) {
            let message = format!("{name} is both a variable and a generator of the field");
            return Err(Error::invalid(message));
        }
        let (variables, order) = (self.0.variables.clone(), self.0.order.clone());
        let (field, extension) = (extension.ring.0.field.clone(), Some(Arc::new(extension)));
        Ok(Self(Arc::new(Parts { variables, field, extension, order })))
    }

    /// A ring over the same field, whose variables are never shown.
    pub(crate) fn sibling(&self, variables: usize, order: Order) -> Result<Self> {
        let variables: Arc<[_]> = (1..=variables).map(|number| format!("v{number}")).collect();
        check_variables(&variables)?;
        order.check(variables.len())?;
        let (field, extension) = (self.0.field.clone(), self.0.extension.clone());
        Ok(Self(Arc::new(Parts { variables, field, extension, order })))
    }

    /// The names of the variables, largest first.
    pub fn variables(&self) -> &[String] {
        &self.0.variables
    }

    /// 0 or a prime.
    pub fn characteristic(&self) -> u64 {
        self.base_field().map_or(0, Field::characteristic)
    }

    /// The monomial order.
    pub fn order(&self) -> &Order {
        &self.0.order
    }

    /// The field without its generators; `None` for Q. In a caller's ring it is a prime field.
    pub(crate) fn base_field(&self) -> Option<&Field> {
        self.0.field.as_ref()
    }

    /// The field of a ring that has reached the engine.
    pub(crate) fn finite_field(&self) -> &Field {
        self.base_field().expect("the rationals are reduced modulo primes first")
    }

    /// Fails unless `other`, the ring of `what`, is this ring.
    pub(crate) fn check_same(&self, other: &Self, what: &str) -> Result<()> {
        let difference = if self == other {
            return Ok(());
        } else if self.variables() != other.variables() {
            "other variables"
        } else if self.0.field != other.0.field {
            "another characteristic"
        } else if self.0.extension != other.0.extension {
            "another field"
        } else {
            "another order"
        };
        let message = format!("{what} belongs to another ring, with {difference}");
        Err(Error::new(ErrorKind::RingMismatch, message))
    }
}

fn check_variables(variables: &[String]) -> Result<()> {
    if variables.is_empty() {
        return Err(Error::invalid("a ring needs at least one variable"));
    }
    if variables.len() > MAX_VARIABLES {
        let message = format!("{} variables pass the limit of {MAX_VARIABLES}", variables.len());
        return Err(Error::new(ErrorKind::Limit, message));
    }
    if let Some(index) = variables.iter().position(String::is_empty) {
        return Err(Error::invalid(format!("variable {} has an empty name", index + 1)));
    }
    let mut seen = HashSet::new();
    match variables.iter().find(|&name| !seen.insert(name)) {
        Some(name) => Err(Error::invalid(format!("the variable {name} is declared twice"))),
        None => Ok(()),
    }
}

fn field_of(characteristic: u64) -> Result<Option<Field>> {
    match characteristic {
        0 => Ok(None),
        LongPrime::LIMIT.. => Err(Error::new(
            ErrorKind::Unsupported,
            format!(
                "the characteristic {characteristic} is too large: it must be 0 or a prime below 2^63"
            ),
        )),
        _ if is_prime(characteristic) => Ok(Some(Field::of_prime(characteristic))),
        _ => Err(Error::invalid(format!(
            "the characteristic {characteristic} is neither 0 nor a prime"
        ))),
    }
}
