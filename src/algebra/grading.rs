//! The finest grading under which some polynomials are homogeneous.
//!
//! Two monomials have the same grade if their exponents differ by a vector of the lattice that the
//! differences within each polynomial span. This finds weights, several gradings at once, and finite
//! ones such as a symmetry x ↦ -x. It only arranges work, so an overflow here does no harm.

use super::{Monomials, Poly};

/// So many terms of a polynomial nearly always show what all would.
const MOST_TERMS: usize = 64;

#[derive(Clone)]
pub(crate) struct Grading {
    /// The lattice in echelon form: for each place, a vector that starts there, or none.
    rows: Vec<Option<Vec<i64>>>,
    /// The grade of each variable and of the tag.
    grades: Vec<Vec<i64>>,
}

impl Grading {
    pub fn of(table: &Monomials, polys: &[Poly]) -> Self {
        let mut grading = Self { rows: vec![None; table.variables() + 1], grades: Vec::new() };
        for poly in polys {
            let lead = table.exponents(poly.lead());
            let terms = poly.tail().iter().zip(poly.coefficients().iter());
            for (&monomial, _) in
                terms.step_by(poly.tail().len() / MOST_TERMS + 1).filter(|term| term.1 != 0)
            {
                let pairs = lead.iter().zip(table.exponents(monomial));
                grading.insert(pairs.map(|(&a, &b)| i64::from(a) - i64::from(b)).collect());
            }
        }
        let unit = |variable| {
            Vec::from_iter((0..grading.rows.len()).map(|place| i64::from(place == variable)))
        };
        let grades = (0..grading.rows.len()).map(|variable| grading.reduced(unit(variable)));
        Self { grades: grades.collect(), ..grading }
    }

    fn insert(&mut self, mut vector: Vec<i64>) {
        for (place, row) in self.rows.iter_mut().enumerate() {
            while vector[place] != 0 {
                let Some(row) = row else { return *row = Some(vector) };
                reduce(&mut vector, row, place);
                if vector[place] != 0 {
                    std::mem::swap(row, &mut vector);
                }
            }
        }
    }

    /// The same vector for all monomials of one grade.
    pub fn grade(&self, exponents: impl Iterator<Item = u32>) -> Vec<i64> {
        let mut sum = vec![0_i64; self.rows.len()];
        for (exponent, grade) in exponents.zip(&self.grades).filter(|pair| pair.0 > 0) {
            let terms = sum.iter_mut().zip(grade);
            terms.for_each(|(sum, entry)| {
                *sum = sum.wrapping_add(entry.wrapping_mul(exponent.into()))
            });
        }
        self.reduced(sum)
    }

    fn reduced(&self, mut vector: Vec<i64>) -> Vec<i64> {
        for (place, row) in self.rows.iter().enumerate() {
            row.iter().for_each(|row| reduce(&mut vector, row, place));
        }
        vector
    }
}

/// Subtracts the multiple of `row` that leaves the least entry at `place` that is not negative.
fn reduce(vector: &mut [i64], row: &[i64], place: usize) {
    if vector[place] != 0 {
        let times = vector[place].wrapping_div_euclid(row[place]);
        let pairs = vector[place..].iter_mut().zip(&row[place..]);
        pairs.for_each(|(entry, other)| *entry = entry.wrapping_sub(other.wrapping_mul(times)));
    }
}
