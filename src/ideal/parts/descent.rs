//! Once the components of the higher dimensions are removed, with all that lies in them, the top
//! components of what is left are isolated components of I.
//!
//! Going down needs only their zeros, which are mostly far simpler than I. With c equations there is
//! no component beyond codimension c, and away from the larger ones I is a complete intersection,
//! and so unmixed. That last level, the locus, needs no search.

use std::ops::RangeInclusive;

use super::cell::Cell;
use super::level::{Level, Piece};
use crate::ideal::vocabulary::{Ideal, Poly, PolyRing, Result};

/// The choices on the way down.
pub trait Guide {
    /// An unmixed ideal that contains the proper `ideal`, with some of its top components as zeros.
    fn some_top_components(&self, ideal: &Ideal) -> Result<Ideal>;

    /// `ideal` saturated by such an ideal, or always `None`, to have it split into cells.
    fn remove(&self, ideal: &Ideal, top: &Ideal) -> Result<Option<Ideal>>;
}

pub struct Descent {
    ring: PolyRing,
    /// The number of equations.
    last: usize,
    /// They cover what is left of the zeros.
    cells: Vec<Cell>,
    /// The components found so far, of which the first `removed` are gone from every cell.
    known: Vec<Ideal>,
    removed: usize,
    guide: Box<dyn Guide>,
}

impl Descent {
    pub fn new(system: &Ideal, equations: usize, guide: Box<dyn Guide>) -> Self {
        let cells = vec![Cell::whole(system)];
        Self {
            ring: system.ring().clone(),
            last: equations,
            cells,
            known: Vec::new(),
            removed: 0,
            guide,
        }
    }

    /// The components of the next dimension that has any, unless its codimension passes `bound`.
    pub fn next_level(&mut self, bound: usize) -> Result<Option<Level>> {
        let mut cells = std::mem::take(&mut self.cells);
        let largest = self.largest(&mut cells, bound.min(self.last))?;
        self.cells = cells;
        let Some(first) = largest.first() else { return Ok(None) };
        if first.closure.codimension()? == Some(self.last) {
            return Ok(Some(Level::Locus(largest)));
        }
        let pieces = largest.into_iter().map(|cell| self.search(cell));
        pieces.collect::<Result<_>>().map(|pieces| Some(Level::Excess(pieces)))
    }

    /// The first part whose codimension is among these, or (1).
    pub fn first_part(mut self, codimensions: &RangeInclusive<usize>) -> Result<Ideal> {
        while let Some(level) = self.next_level(*codimensions.end())? {
            if codimensions.contains(&level.codimension()?) {
                return level.part();
            }
        }
        self.ring.whole()
    }

    /// Finds all top components of `cell`, and keeps what is left of it for later.
    fn search(&mut self, cell: Cell) -> Result<Piece> {
        let codimension = cell.closure.codimension()?.expect("it is not empty");
        let (mut waiting, mut tops) = (vec![cell.clone()], Vec::new());
        while let Some(next) = waiting.pop() {
            let top = self.guide.some_top_components(&next.closure)?;
            self.known.push(top.clone());
            if top.size()? != next.closure.size()? {
                let mut rest = vec![next];
                waiting.extend(self.largest(&mut rest, codimension)?);
                self.cells.extend(rest);
            } else if !top.equals(&next.closure)? {
                self.cells.push(next);
            }
            tops.push(top);
        }
        Ok(Piece { cell, tops })
    }

    /// Takes out the cells of the least codimension, up to `bound`, once their top components are new.
    fn largest(&mut self, cells: &mut Vec<Cell>, mut bound: usize) -> Result<Vec<Cell>> {
        let mut largest = Vec::new();
        while let Some(index) = first_of_least_codimension(cells, bound)? {
            let cell = cells.remove(index);
            let Some(known) = self.obstacle(&cell)? else {
                bound = cell.closure.codimension()?.expect("it is not empty");
                largest.push(cell);
                continue;
            };
            cells.splice(index..index, self.without(cell, known)?);
        }
        Ok(largest)
    }

    /// A known ideal that holds a top component of `cell`; at the last level, any that it meets.
    fn obstacle(&self, cell: &Cell) -> Result<Option<usize>> {
        let codimension = cell.closure.codimension()?;
        for (index, known) in self.known.iter().enumerate().skip(self.removed) {
            let is_within = || Result::Ok(known.sum(&cell.closure).codimension()? == codimension);
            if !cell.avoids(known)? && (codimension == Some(self.last) || is_within()?) {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// Cells that cover `cell` outside a known ideal, and are a step nearer to avoiding it.
    fn without(&mut self, cell: Cell, index: usize) -> Result<Vec<Cell>> {
        let known = &self.known[index];
        if let Some(rest) = self.guide.remove(&cell.closure, known)? {
            self.removed = index + 1;
            return Ok(vec![Cell::whole(&rest)]);
        }
        let Some(k) = self.best_equation(known, &cell.closure)? else { return Ok(Vec::new()) };
        Ok(vec![cell.where_nonzero(&k)?, cell.where_zero(&k)?])
    }

    /// The simplest equation of `known` that is not in `closure`; but one that leaves no further
    /// cell, if there is any.
    fn best_equation(&self, known: &Ideal, closure: &Ideal) -> Result<Option<Poly>> {
        let candidates = known.simplest_first().outside(closure)?;
        if closure.codimension()? == Some(self.last) {
            for k in candidates.generators() {
                if closure.plus(k).codimension()? != Some(self.last) {
                    return Ok(Some(k.clone()));
                }
            }
        }
        Ok(candidates.generators().first().cloned())
    }
}

fn first_of_least_codimension(cells: &[Cell], bound: usize) -> Result<Option<usize>> {
    let mut sized = Vec::new();
    for (index, cell) in cells.iter().enumerate() {
        sized.extend(cell.closure.codimension()?.filter(|&it| it <= bound).map(|it| (it, index)));
    }
    Ok(sized.into_iter().min().map(|(_, index)| index))
}
