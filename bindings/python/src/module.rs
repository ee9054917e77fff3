//! Modules and their jobs.

use nondeg::ModuleOrder;
use pyo3::prelude::*;

use crate::call::{Options, raise};
use crate::ideal::Ideal;
use crate::ring::{Polynomial, Ring, unwrapped, wrapped};

#[pyclass(frozen, module = "nondeg._core")]
pub struct Module(nondeg::Module);

#[pymethods]
impl Module {
    #[new]
    fn new(
        ring: &Ring,
        rank: usize,
        position_first: bool,
        vectors: Vec<Vec<Polynomial>>,
        relations: Vec<Vec<Polynomial>>,
        quotient: &Ideal,
    ) -> PyResult<Self> {
        let span = |vectors: Vec<_>| {
            nondeg::Module::new(&ring.0, rank, vectors.into_iter().map(unwrapped))
        };
        let order =
            if position_first { ModuleOrder::PositionFirst } else { ModuleOrder::TermFirst };
        let module = span(vectors)
            .and_then(|module| module.modulo(&span(relations)?)?.over_quotient(&quotient.0));
        Ok(Self(module.map_err(raise)?.with_order(order)))
    }

    fn vectors(&self) -> Vec<Vec<Polynomial>> {
        self.0.generators().iter().map(|vector| wrapped(vector)).collect()
    }

    fn is_proved(&self) -> bool {
        self.0.is_proved()
    }

    fn groebner(&self, py: Python, options: &Options) -> PyResult<Self> {
        options.run(py, |options| self.0.groebner_basis(options)).map(Self)
    }

    fn saturate(&self, py: Python, by: &Ideal, options: &Options) -> PyResult<Self> {
        options.run(py, |options| self.0.saturate(&by.0, options)).map(Self)
    }

    fn saturate_with_exponent(
        &self,
        py: Python,
        by: &Ideal,
        options: &Options,
    ) -> PyResult<(Self, u64)> {
        let (module, exponent) =
            options.run(py, |options| self.0.saturate_with_exponent(&by.0, options))?;
        Ok((Self(module), exponent))
    }

    fn quotient(&self, py: Python, by: &Ideal, options: &Options) -> PyResult<Self> {
        options.run(py, |options| self.0.quotient(&by.0, options)).map(Self)
    }
}
