//! Away from its components of too high a dimension, the *excess*, an ideal I of c equations is a
//! complete intersection, and so unmixed. The locus is I saturated by the excess.
//!
//! The excess is mostly far simpler than the locus, and can be found without it. Where a piece of
//! it has the equations k₁, k₂, ..., the rest of space falls into the *cells*
//!
//! ```text
//! k₁ ≠ 0;     k₁ = 0, k₂ ≠ 0;     k₁ = k₂ = 0, k₃ ≠ 0;     ...
//! ```
//!
//! Each takes a saturation by short polynomials, where one random combination would make all
//! bases dense. Mostly the first cell holds the whole locus, and the others are soon seen to be too
//! small. This wins with fewer equations than variables, wherever the basis of I is within reach.

use crate::ideal::vocabulary::{Ideal, Poly, Result};

pub fn locus(system: &Ideal) -> Result<Ideal> {
    let codimension = system.generators().len();
    let mut search = Search { codimension, excess: Vec::new(), good: Vec::new() };
    search.visit(Cell { closure: system.clone(), is_open: true, nonzero: Vec::new() })?;

    let mut locus = system.ring().whole()?;
    // The piece of a later cell often holds those of earlier ones.
    for Cell { closure, is_open, nonzero } in search.good.iter().rev() {
        if locus.sum(closure).degree_in(codimension)? != closure.degree_in(codimension)? {
            // The equations of a cell would cut the multiplicities, so they are left out.
            let piece = match is_open {
                true => closure.clone(),
                false => system.afresh().saturate_by_product(nonzero)?,
            };
            locus = piece.intersect(&locus)?;
        }
    }
    Ok(locus)
}

/// The zeros of the system at which some further equations vanish, and none of `nonzero`.
struct Cell {
    closure: Ideal,
    /// Whether there is no further equation.
    is_open: bool,
    nonzero: Vec<Poly>,
}

impl Cell {
    fn where_nonzero(&self, k: &Poly) -> Result<Self> {
        let nonzero = [&self.nonzero[..], std::slice::from_ref(k)].concat();
        Ok(Self {
            closure: self.closure.saturate_by_product(std::slice::from_ref(k))?,
            is_open: self.is_open,
            nonzero,
        })
    }

    fn where_zero(self, k: &Poly) -> Result<Self> {
        let closure = self.closure.plus(k).saturate_by_product(&self.nonzero)?;
        Ok(Self { closure, is_open: false, ..self })
    }
}

struct Search {
    codimension: usize,
    /// Unmixed ideals of too high a dimension. Any excess that is found later lies in a later cell,
    /// where a polynomial vanishes that the present cell inverts.
    excess: Vec<Ideal>,
    /// The cells of the right dimension. Each avoids all the excess.
    good: Vec<Cell>,
}

impl Search {
    /// Splits `whole` until every cell avoids the excess, depth first.
    fn visit(&mut self, whole: Cell) -> Result<()> {
        // With each cell that waits comes the excess that it was being split by.
        let mut waiting = vec![(whole, None)];
        while let Some((cell, excess)) = waiting.pop() {
            if self.is_too_small(&cell.closure)? {
                continue;
            }
            let Some(excess) = excess.map_or_else(|| self.excess_in(&cell), |it| Ok(Some(it)))?
            else {
                self.good.push(cell);
                continue;
            };
            if let Some(k) = self.best_equation(&excess, &cell.closure)? {
                let open = cell.where_nonzero(&k)?;
                waiting.extend([(cell.where_zero(&k)?, Some(excess)), (open, None)]);
            }
        }
        Ok(())
    }

    fn is_too_small(&self, ideal: &Ideal) -> Result<bool> {
        Ok(ideal.codimension()?.is_none_or(|codimension| codimension > self.codimension))
    }

    /// A top component of a cell that is too large; for another, any excess that it does not avoid.
    fn excess_in(&mut self, cell: &Cell) -> Result<Option<Ideal>> {
        let (closure, codimension) = (&cell.closure, cell.closure.codimension()?);
        let is_too_large = codimension < Some(self.codimension);
        for known in &self.excess {
            let is_avoided = known.normal_forms(&cell.nonzero)?.iter().any(Option::is_none);
            if !is_avoided && (!is_too_large || known.sum(closure).codimension()? == codimension) {
                return Ok(Some(known.clone()));
            }
        }
        let found = is_too_large.then(|| closure.some_top_components()).transpose()?;
        self.excess.extend(found.clone());
        Ok(found)
    }

    /// The simplest equation of `excess` that is not in `closure`; but one that leaves no further
    /// cell, if there is any.
    fn best_equation(&self, excess: &Ideal, closure: &Ideal) -> Result<Option<Poly>> {
        let candidates = excess.simplest_first().outside(closure)?;
        if closure.codimension()? == Some(self.codimension) {
            for k in candidates.generators() {
                if self.is_too_small(&closure.plus(k))? {
                    return Ok(Some(k.clone()));
                }
            }
        }
        Ok(candidates.generators().first().cloned())
    }
}
