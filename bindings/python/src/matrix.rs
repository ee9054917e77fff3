//! Polynomials over a prime field as a matrix: a row for each, and a column for each monomial.

use foldhash::HashMap;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use crate::call::error;
use crate::ring::Polynomial;

#[pyclass(module = "nondeg._core")]
pub struct Matrix {
    /// The number that each monomial got when it was first met.
    numbers: HashMap<Vec<u32>, u32>,
    /// The column of each number.
    columns: Vec<usize>,
    /// The monomial's number and the coefficient of each term.
    rows: Vec<Vec<(u32, u64)>>,
}

#[pymethods]
impl Matrix {
    #[new]
    fn new(py: Python, polynomials: Vec<Polynomial>) -> PyResult<Self> {
        let (mut numbers, mut rows) = (HashMap::default(), Vec::new());
        // A basis stores each monomial once, and an address is hashed faster than what lies there.
        let mut by_address = HashMap::default();
        for polynomial in &polynomials {
            py.check_signals()?;
            let mut row = Vec::with_capacity(polynomial.0.term_count());
            for (coefficient, exponents) in polynomial.0.terms() {
                let number = *by_address.entry(exponents.as_ptr()).or_insert_with(|| {
                    let next = numbers.len() as u32;
                    *numbers.entry(exponents.to_vec()).or_insert(next)
                });
                let residue = coefficient.to_i64().and_then(|value| value.try_into().ok());
                row.push((number, residue.ok_or_else(|| error("internal", "no residue"))?));
            }
            rows.push(row);
        }
        Ok(Self { columns: (0..numbers.len()).collect(), numbers, rows })
    }

    #[getter]
    fn shape(&self) -> (usize, usize) {
        (self.rows.len(), self.columns.len())
    }

    /// The monomials, in no order.
    fn monomials<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyTuple>>> {
        self.numbers.keys().map(|exponents| PyTuple::new(py, exponents)).collect()
    }

    /// Puts the columns in the order of `monomials`, which lists them all.
    fn arrange(&mut self, monomials: Vec<Vec<u32>>) -> PyResult<()> {
        let places: HashMap<_, _> = monomials.iter().zip(0..self.columns.len()).collect();
        for (monomial, &number) in &self.numbers {
            let place = places.get(monomial).ok_or_else(|| error("internal", "no column"))?;
            self.columns[number as usize] = *place;
        }
        Ok(())
    }

    /// Up to `count` rows, as 64-bit words.
    fn rows<'py>(
        &self,
        py: Python<'py>,
        start: usize,
        count: usize,
    ) -> PyResult<Bound<'py, PyBytes>> {
        let (rows, width) = (self.rows.iter().skip(start).take(count), self.columns.len());
        PyBytes::new_with(py, 8 * rows.len() * width, |bytes| {
            let (words, _) = bytes.as_chunks_mut();
            for (index, row) in rows.enumerate() {
                for &(number, residue) in row {
                    words[index * width + self.columns[number as usize]] = residue.to_ne_bytes();
                }
            }
            Ok(())
        })
    }
}
