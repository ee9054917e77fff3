//! Ideals, their jobs, and the bases that come of them.

use std::ops::ControlFlow;

use nondeg::{Phase, Statistics};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::call::{Options, raise};
use crate::numbers;
use crate::ring::{Polynomial, Ring, unwrapped, wrapped};

#[pyclass(frozen, module = "nondeg._core")]
pub struct Ideal(pub nondeg::Ideal);

#[pyclass(frozen, module = "nondeg._core")]
pub struct Basis(pub nondeg::Basis);

#[pymethods]
impl Ideal {
    #[new]
    fn new(ring: &Ring, generators: Vec<Polynomial>) -> PyResult<Self> {
        nondeg::Ideal::new(&ring.0, unwrapped(generators)).map(Self).map_err(raise)
    }

    #[staticmethod]
    fn of_variables(ring: &Ring) -> Self {
        Self(nondeg::Ideal::of_variables(&ring.0))
    }

    fn modulo(&self, relations: &Ideal) -> PyResult<Self> {
        self.0.modulo(&relations.0).map(Self).map_err(raise)
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn groebner(&self, py: Python, options: &Options) -> PyResult<Basis> {
        options.run(py, |options| self.0.groebner_basis(options)).map(Basis)
    }

    fn locus(&self, py: Python, codimension: Option<usize>, options: &Options) -> PyResult<Basis> {
        let locus = options.run(py, |options| match codimension {
            Some(codimension) => self.0.locus_in_codimension(codimension, options),
            None => self.0.locus(options),
        });
        locus.map(Basis)
    }

    fn saturate(&self, py: Python, by: &Ideal, options: &Options) -> PyResult<Basis> {
        options.run(py, |options| self.0.saturate(&by.0, options)).map(Basis)
    }

    fn quotient(&self, py: Python, by: &Ideal, options: &Options) -> PyResult<Basis> {
        options.run(py, |options| self.0.quotient(&by.0, options)).map(Basis)
    }

    fn saturate_with_exponent(
        &self,
        py: Python,
        by: &Ideal,
        options: &Options,
    ) -> PyResult<(Basis, u64)> {
        let (basis, exponent) =
            options.run(py, |options| self.0.saturate_with_exponent(&by.0, options))?;
        Ok((Basis(basis), exponent))
    }

    /// Hands each part to `take`, until that returns true or raises.
    fn decompose(&self, py: Python, take: Py<PyAny>, options: &Options) -> PyResult<()> {
        let mut is_enough = Ok(false);
        options.run(py, |options| {
            self.0.for_each_part(options, |part| {
                is_enough = Python::attach(|py| take.call1(py, (Basis(part),))?.is_truthy(py));
                match is_enough {
                    Ok(false) => ControlFlow::Continue(()),
                    _ => ControlFlow::Break(()),
                }
            })
        })?;
        is_enough.map(drop)
    }
}

#[pymethods]
impl Basis {
    fn polynomials(&self) -> Vec<Polynomial> {
        wrapped(self.0.polynomials())
    }

    /// The ideal, which knows that it is given by a basis.
    fn ideal(&self) -> Ideal {
        Ideal((&self.0).into())
    }

    fn dimension_and_degree<'py>(
        &self,
        py: Python<'py>,
        options: &Options,
    ) -> PyResult<(i64, Bound<'py, PyAny>)> {
        let (dimension, degree) =
            options.run(py, |options| self.0.dimension_and_degree(options))?;
        Ok((dimension, numbers::to_python(py, &degree)?))
    }

    fn reduce(&self, py: Python, dividend: &Polynomial, options: &Options) -> PyResult<Polynomial> {
        options.run(py, |options| self.0.normal_form(&dividend.0, options)).map(Polynomial)
    }

    fn note(&self) -> Option<&str> {
        self.0.note()
    }

    fn statistics<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let all = statistics(py, self.0.statistics())?;
        all.set_item("proved", self.0.is_proved())?;
        Ok(all)
    }
}

/// With the keys of the command's `--stats`.
pub fn statistics<'py>(py: Python<'py>, cost: &Statistics) -> PyResult<Bound<'py, PyDict>> {
    let phases = PyDict::new(py);
    for &phase in Phase::ALL {
        phases.set_item(phase.name(), cost.time_in(phase).as_secs_f64())?;
    }
    let mut routes = Vec::new();
    for route in &cost.routes {
        let entry = PyDict::new(py);
        entry.set_item("name", route.name)?;
        entry.set_item("taken", route.taken)?;
        entry.set_item("finished", route.finished)?;
        entry.set_item("work", route.work)?;
        routes.push(entry);
    }
    let all = PyDict::new(py);
    all.set_item("seconds", cost.elapsed.as_secs_f64())?;
    all.set_item("seconds_by_phase", phases)?;
    all.set_item("routes", routes)?;
    all.set_item("work", cost.work)?;
    all.set_item("field_operations", cost.field_operations)?;
    all.set_item("matrices", cost.matrices)?;
    all.set_item("zero_reductions", cost.zero_reductions)?;
    all.set_item("primes", cost.primes)?;
    all.set_item("peak_working_memory_bytes", cost.peak_memory)?;
    Ok(all)
}
