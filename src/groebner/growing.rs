//! A basis on its way, and the matrix that makes it grow. F4 and its replays both drive it.

use super::{Multiple, Preprocessing, Reducers, grades};
use crate::algebra::{Grading, Monomial, Monomials, Poly, Workspace};
use crate::run::{Context, Result};

/// A row to reduce: an element, by its index, and its multiplier.
pub(super) type Source = (usize, Monomial);

/// A step of less work is not worth splitting by grades.
const SPLIT_WORK: u64 = 1 << 20;

/// A grading takes memory in the square of the variables, and time in their cube.
const MOST_GRADED_VARIABLES: usize = 200;

/// What a step gives.
#[derive(Default)]
pub(super) struct Reduced {
    /// The polynomials with new leading monomials, from the largest.
    pub found: Vec<Poly>,
    /// If they were asked for, the sources that are enough for those.
    pub useful: Vec<Source>,
}

#[derive(Clone)]
pub(super) struct GrowingBasis {
    /// The known basis, the generators, then all that was found.
    pub elements: Vec<Poly>,
    /// The minimal basis so far, and where its polynomials stand in `elements`.
    pub reducers: Reducers,
    pub reducer_indices: Vec<usize>,
    /// The variables by which new polynomials are divided where they can be.
    pub cancelled: Vec<usize>,
    /// The quotients of those divisions, by which the ideal grew.
    pub gains: Vec<Poly>,
    /// The elements at the start, and their grading once a step is large.
    given: usize,
    grading: Option<Grading>,
    pub last_work: u64,
}

impl GrowingBasis {
    pub fn new(table: &Monomials, known: &[Poly], generators: &[Poly]) -> Self {
        let reducers = Reducers::new(table, known);
        Self {
            elements: [reducers.polys(), generators].concat(),
            reducers,
            reducer_indices: (0..known.len()).collect(),
            cancelled: Vec::new(),
            gains: Vec::new(),
            given: known.len() + generators.len(),
            grading: None,
            last_work: 0,
        }
    }

    /// Appends `poly` to the elements, and says whether it is fit to be a reducer. If a variable
    /// cancels, the quotient is appended in its place, and must pass through a matrix first.
    pub fn append(
        &mut self,
        poly: Poly,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<bool> {
        let quotient = ring.without_factor(&poly, &self.cancelled, context)?;
        let is_whole = quotient.is_none();
        self.gains.extend(quotient.clone());
        self.elements.push(quotient.unwrap_or(poly));
        Ok(is_whole)
    }

    /// Makes the last element a reducer, in place of those whose lead it divides.
    pub fn admit_last(&mut self, table: &Monomials) {
        let index = self.elements.len() - 1;
        for place in self.reducers.leads().multiples_of(table, self.elements[index].lead()) {
            self.reducers.remove(place);
            self.reducer_indices.remove(place);
        }
        let place = self.reducers.insert(table, self.elements[index].clone());
        self.reducer_indices.insert(place, index);
    }

    /// Reduces `sources`. Asking for the useful ones turns off random combinations.
    pub fn reduce(
        &mut self,
        ring: &mut Workspace,
        sources: &[Source],
        wants_useful: bool,
        context: &mut Context,
    ) -> Result<Reduced> {
        let (table, before) = (&ring.monomials, context.work());
        let expected = self.last_work + 2000 * sources.len() as u64;
        if expected >= SPLIT_WORK && table.variables() <= MOST_GRADED_VARIABLES {
            self.grading.get_or_insert_with(|| Grading::of(table, &self.elements[..self.given]));
        }
        // A copy of the table must cost little beside the step.
        let is_worthwhile = expected > SPLIT_WORK.max(30 * table.len() as u64);
        let grading = self.grading.as_ref().filter(|_| is_worthwhile);
        let reduced = match grading.map(|it| grades::batches(ring, it, &self.elements, sources)) {
            Some(batches) if batches.len() > 1 => {
                grades::reduce(self, ring, &batches, wants_useful, context)?
            }
            _ => self.reduce_together(ring, sources, wants_useful, context)?,
        };
        self.last_work = context.work() - before;
        Ok(reduced)
    }

    pub fn reduce_together(
        &self,
        ring: &mut Workspace,
        sources: &[Source],
        wants_useful: bool,
        context: &mut Context,
    ) -> Result<Reduced> {
        let mut preprocessing = Preprocessing::new(ring, context)?;
        let table = &mut ring.monomials;
        for &(index, multiplier) in sources {
            let row = Multiple::new(table, multiplier, &self.elements[index])?;
            preprocessing.add_source(table, row, context)?;
        }
        preprocessing
            .close(table, context, |table, monomial| self.reducers.find(table, monomial))?;
        let (matrix, columns) = preprocessing.finish(ring, context)?;

        let mut flags = Vec::new();
        let (leads, tails) =
            matrix.reduced_echelon(&ring.field, wants_useful.then_some(&mut flags), context)?;
        let useful = sources.iter().zip(flags).filter_map(|(&source, flag)| flag.then_some(source));
        context.statistics.zero_reductions += (sources.len() - leads.len()) as u64;
        drop(preprocessing);

        let mut rows: Vec<_> =
            leads.iter().map(|&lead| columns.monomial(lead)).zip(&tails.rows).collect();
        rows.sort_by(|a, b| ring.monomials.compare(b.0, a.0));
        Ok(Reduced {
            found: columns.pack(&ring.monomials, &rows, context)?,
            useful: useful.collect(),
        })
    }
}
