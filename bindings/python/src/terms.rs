//! Polynomials as Python has them: a list of exponent tuples, and a list of coefficients.
//!
//! Over a field with generators, a coefficient is a pair of such polynomials in the generators:
//! its numerator and its denominator.

use foldhash::HashMap;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::call::{error, raise};
use crate::numbers;
use crate::ring::Polynomial;

pub type Terms<'py> = (Vec<Bound<'py, PyAny>>, Vec<Bound<'py, PyAny>>);

pub fn from_python(ring: &nondeg::Ring, terms: Terms) -> PyResult<nondeg::Polynomial> {
    let (monomials, coefficients) = terms;
    let mut exponents = Vec::new();
    for monomial in monomials {
        for exponent in monomial.try_iter()? {
            let too_large = |_| error("limit", "an exponent is not from 0 to 2^31 - 1");
            exponents.push(exponent?.extract().map_err(too_large)?);
        }
    }
    let Some(inner) = ring.coefficient_ring() else {
        let numbers: PyResult<Vec<_>> = coefficients.iter().map(numbers::from_python).collect();
        return nondeg::Polynomial::new(ring, numbers?, &exponents).map_err(raise);
    };
    let mut ratios = Vec::new();
    for coefficient in coefficients {
        let (numerator, denominator) = coefficient.extract()?;
        ratios.push((from_python(inner, numerator)?, from_python(inner, denominator)?));
    }
    nondeg::Polynomial::from_ratios(ring, ratios, &exponents).map_err(raise)
}

/// The terms of each polynomial, the leading one first.
#[pyfunction]
pub fn terms(py: Python<'_>, polynomials: Vec<Polynomial>) -> PyResult<Vec<Terms<'_>>> {
    let mut writer = Writer { py, tuples: HashMap::default() };
    polynomials.iter().map(|f| py.check_signals().and_then(|()| writer.terms(&f.0))).collect()
}

/// A basis has many terms and few monomials, so each tuple is made once.
struct Writer<'py> {
    py: Python<'py>,
    tuples: HashMap<Vec<u32>, Bound<'py, PyAny>>,
}

impl<'py> Writer<'py> {
    fn terms(&mut self, polynomial: &nondeg::Polynomial) -> PyResult<Terms<'py>> {
        let (mut monomials, mut coefficients) = Terms::default();
        if polynomial.ring().coefficient_ring().is_none() {
            for (number, exponents) in polynomial.terms() {
                monomials.push(self.monomial(exponents)?);
                coefficients.push(numbers::to_python(self.py, &number)?);
            }
        } else {
            for (numerator, denominator, exponents) in polynomial.ratios().map_err(raise)? {
                monomials.push(self.monomial(exponents)?);
                let ratio = (self.terms(&numerator)?, self.terms(&denominator)?);
                coefficients.push(ratio.into_bound_py_any(self.py)?);
            }
        }
        Ok((monomials, coefficients))
    }

    fn monomial(&mut self, exponents: &[u32]) -> PyResult<Bound<'py, PyAny>> {
        if let Some(tuple) = self.tuples.get(exponents) {
            return Ok(tuple.clone());
        }
        let tuple = PyTuple::new(self.py, exponents)?.into_any();
        self.tuples.insert(exponents.to_vec(), tuple.clone());
        Ok(tuple)
    }
}
