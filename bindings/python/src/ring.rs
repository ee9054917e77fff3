//! Rings, and the ways to make their polynomials.

use nondeg::ErrorKind;
use pyo3::prelude::*;

use crate::call::{Options, raise};
use crate::numbers;
use crate::terms::{self, Terms};

#[pyclass(frozen, eq, module = "nondeg._core")]
#[derive(PartialEq)]
pub struct Ring(pub nondeg::Ring);

#[pyclass(frozen, eq, from_py_object, module = "nondeg._core")]
#[derive(Clone, PartialEq)]
pub struct Polynomial(pub nondeg::Polynomial);

pub fn wrapped(polynomials: &[nondeg::Polynomial]) -> Vec<Polynomial> {
    polynomials.iter().cloned().map(Polynomial).collect()
}

pub fn unwrapped(polynomials: Vec<Polynomial>) -> Vec<nondeg::Polynomial> {
    polynomials.into_iter().map(|polynomial| polynomial.0).collect()
}

#[pymethods]
impl Ring {
    #[new]
    fn new(names: Vec<String>, characteristic: u64, order: &str) -> PyResult<Self> {
        let ring = nondeg::Ring::new(names, characteristic);
        ring.and_then(|ring| ring.with_order(order.parse()?)).map(Self).map_err(raise)
    }

    /// The test of irreducibility may take seconds, in which other threads go on.
    fn with_minimal_polynomial(&self, py: Python, minimal: &Polynomial) -> PyResult<Self> {
        py.detach(|| self.0.with_minimal_polynomial(&minimal.0)).map(Self).map_err(raise)
    }

    fn with_parameters(&self, parameters: &Self) -> PyResult<Self> {
        self.0.with_parameters(&parameters.0).map(Self).map_err(raise)
    }

    #[getter]
    fn variables(&self) -> Vec<String> {
        self.0.variables().to_vec()
    }

    #[getter]
    fn characteristic(&self) -> u64 {
        self.0.characteristic()
    }

    #[getter]
    fn coefficient_ring(&self) -> Option<Self> {
        self.0.coefficient_ring().cloned().map(Self)
    }

    #[getter]
    fn minimal_polynomial(&self) -> Option<Polynomial> {
        self.0.minimal_polynomial().cloned().map(Polynomial)
    }

    #[getter]
    fn order(&self) -> String {
        self.0.order().to_string()
    }

    fn polynomial(&self, terms: Terms) -> PyResult<Polynomial> {
        terms::from_python(&self.0, terms).map(Polynomial)
    }

    fn constant(&self, number: &Bound<PyAny>) -> PyResult<Polynomial> {
        let (number, none) = (numbers::from_python(number)?, vec![0; self.0.variables().len()]);
        nondeg::Polynomial::new(&self.0, [number], &none).map(Polynomial).map_err(raise)
    }

    /// The same terms in this ring.
    fn adopt(&self, polynomial: &Polynomial) -> PyResult<Polynomial> {
        adopt(&self.0, &polynomial.0).map_err(raise)
    }

    /// Reads polynomials between commas.
    fn parse(&self, py: Python, text: &str, options: &Options) -> PyResult<Vec<Polynomial>> {
        options.run(py, |options| {
            // Only a whole file is read within budgets, but its header would shift the line numbers.
            let file = nondeg::Ideal::new(&self.0, [])?.to_string() + text;
            match nondeg::Ideal::read_with(file.as_bytes(), None, options) {
                Ok(ideal) => ideal.generators().iter().map(|f| adopt(&self.0, f)).collect(),
                Err(failure) if is_about_the_text(failure.kind()) => {
                    Err(self.0.parse_list(text).err().unwrap_or(failure))
                }
                Err(failure) => Err(failure),
            }
        })
    }

    /// The ring and the polynomials of a `.ms` file.
    #[staticmethod]
    fn read(
        py: Python,
        file: &[u8],
        prime: Option<u64>,
        options: &Options,
    ) -> PyResult<(Self, Vec<Polynomial>)> {
        let ideal = options.run(py, |options| nondeg::Ideal::read_with(file, prime, options))?;
        Ok((Self(ideal.ring().clone()), wrapped(ideal.generators())))
    }
}

#[pymethods]
impl Polynomial {
    fn __len__(&self) -> usize {
        self.0.term_count()
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }
}

fn adopt(ring: &nondeg::Ring, polynomial: &nondeg::Polynomial) -> nondeg::Result<Polynomial> {
    let same = polynomial.ring() == ring;
    Ok(Polynomial(if same { polynomial.clone() } else { polynomial.to_ring(ring)? }))
}

fn is_about_the_text(kind: ErrorKind) -> bool {
    !matches!(kind, ErrorKind::Cancelled | ErrorKind::Timeout | ErrorKind::OutOfMemory)
}
