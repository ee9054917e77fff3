//! The polynomials of low degree that vanish on random fibres of an ideal.
//!
//! Each fibre puts linear conditions on the coefficients. When one adds no condition, the rest most
//! likely add none either. Nothing here is certain, and callers must not rely on it.

use super::fibre::{Fibre, Multiplicities};
use crate::algebra::{Monomial, Poly, Values, Workspace};
use crate::groebner::Staircase;
use crate::linalg::Echelon;
use crate::run::{Context, Result};

/// The most unknown coefficients.
const MOST_MONOMIALS: usize = 4000;
/// After this many unusable fibres in a row, the field is too small or the fibres too large.
const MOST_FAILURES: usize = 4;

pub(crate) struct Interpolation {
    generators: Vec<Poly>,
    /// The variables that a fibre fixes.
    fixed: Vec<usize>,
    multiplicities: Multiplicities,
    /// All of one size, unless there is only one.
    fibres: Vec<Fibre>,
}

impl Interpolation {
    pub fn new(generators: &[Poly], fixed: &[usize], multiplicities: Multiplicities) -> Self {
        Self {
            generators: generators.to_vec(),
            fixed: fixed.to_vec(),
            multiplicities,
            fibres: Vec::new(),
        }
    }

    /// The combinations of the standard monomials of `basis`, up to `degree`, that vanish on the
    /// fibres. `None` if there are too many monomials, or too few fibres.
    pub fn vanishing(
        &mut self,
        ring: &mut Workspace,
        basis: &[Poly],
        degree: u64,
        context: &mut Context,
    ) -> Result<Option<Vec<Poly>>> {
        let staircase = Staircase::up_to(ring, basis, degree, MOST_MONOMIALS, context)?;
        let Some(staircase) = staircase.filter(|all| all.monomials.len() <= MOST_MONOMIALS) else {
            return Ok(None);
        };
        let monomials = Vec::from_iter(staircase.monomials.iter().rev().copied());
        let origins = origins(ring, &staircase)?;
        let mut conditions = Echelon::new(&ring.field, monomials.len(), &[]);
        let (mut rank, mut used) = (0, 0);
        while rank < monomials.len() {
            // Sixteen rows cost no more than one.
            let mut rows = Vec::new();
            while rows.len() < 16.min(monomials.len() - rank) {
                if !self.has_fibre(used, ring, context)? {
                    return Ok(None);
                }
                rows.extend(values(&self.fibres[used], &origins, context)?);
                used += 1;
            }
            match conditions.absorb(&rows, context)?.len() {
                0 => break,
                more => rank += more,
            }
        }
        let (bound, tails) = conditions.back_substitute(context)?;
        let _charge = context.charge(16 * rank * (monomials.len() - rank))?;
        let mut kernel = Vec::from_iter(monomials.iter().map(|&monomial| vec![(monomial, 1)]));
        for (&column, tail) in bound.iter().zip(&tails.rows) {
            kernel[column as usize].clear();
            for (free, value) in tail.entries() {
                kernel[free as usize].push((monomials[column as usize], ring.field.neg(value)));
            }
        }
        let polys = kernel.into_iter().filter_map(|terms| ring.sum(terms, context).transpose());
        polys.collect::<Result<_>>().map(Some)
    }

    /// Draws fibres until there is one at `index`. A special fibre shows by its size, so the first
    /// counts only once a second agrees with it.
    fn has_fibre(&mut self, index: usize, ring: &Workspace, context: &mut Context) -> Result<bool> {
        let mut failures = 0;
        while self.fibres.len() <= index.max(1) && failures < MOST_FAILURES {
            let fibre =
                Fibre::random(ring, &self.generators, &self.fixed, self.multiplicities, context)?;
            let fibre = fibre.filter(|fibre| !fibre.witness.all().is_zero());
            let fits = |fibre: &Fibre| {
                self.fibres.first().is_none_or(|first| first.witness.len() == fibre.witness.len())
            };
            match fibre {
                Some(fibre) if fits(&fibre) => self.fibres.push(fibre),
                Some(fibre) if self.fibres.len() == 1 => {
                    (self.fibres[0], failures) = (fibre, failures + 1)
                }
                _ => failures += 1,
            }
        }
        Ok(failures < MOST_FAILURES)
    }
}

/// For each monomial after 1, from the smallest: a variable, and the index of the quotient by it.
fn origins(ring: &mut Workspace, staircase: &Staircase) -> Result<Vec<(usize, usize)>> {
    let (table, last) = (&mut ring.monomials, staircase.monomials.len() - 1);
    let origin = |&monomial: &Monomial| {
        let variable = table.exponents(monomial).iter().rposition(|&e| e > 0).unwrap_or_default();
        let factor = table.variable(variable)?;
        Ok((variable, last - staircase.places[&table.quotient(monomial, factor)?]))
    };
    staircase.monomials[..last].iter().rev().map(origin).collect()
}

/// The conditions of one fibre: a row for each coordinate of its algebra, a column for each monomial.
fn values(fibre: &Fibre, origins: &[(usize, usize)], context: &mut Context) -> Result<Vec<Values>> {
    let _charge = context.charge(2 * fibre.field.bytes() * origins.len() * fibre.witness.len())?;
    let mut columns = vec![fibre.witness.clone()];
    for &(variable, quotient) in origins {
        columns.push(fibre.times(variable, &columns[quotient], context)?);
    }
    let row = |place: usize| fibre.field.collect(columns.iter().map(|column| column.get(place)));
    Ok((0..fibre.witness.len()).map(row).filter(|row| !row.all().is_zero()).collect())
}
