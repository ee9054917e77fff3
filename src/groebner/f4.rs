//! Faugère's F4: all pairs of the least degree are reduced in one matrix.

use super::growing::{GrowingBasis, Reduced, Source};
use super::interreduce;
use super::pairs::{Pairs, selection_degree};
use super::tracer::Tracer;
use crate::algebra::hilbert::{self, Numerator};
use crate::algebra::{Monomial, Monomials, Poly, Workspace};
use crate::run::{Context, Result};

/// A Hilbert series takes about this much work for each lead, and must not cost more than it saves.
const SERIES_WORK: u64 = 4000;

/// The reduced basis of the ideal of `generators` and the minimal Gröbner basis `known`.
pub(crate) fn extend(
    ring: &mut Workspace,
    known: &[Poly],
    generators: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let polys = F4::new(ring, known, generators, context)?.run(ring, context)?.polys;
    interreduce(ring, polys, context)
}

pub(crate) struct F4 {
    basis: GrowingBasis,
    /// The generators that wait for their degree.
    waiting: Vec<usize>,
    pairs: Pairs,
    /// Wherever the leads have this series up to some degree, none is missing up to there.
    series: Option<Numerator>,
}

/// The end of a run.
pub(crate) struct Outcome {
    /// A minimal Gröbner basis, with tails that are not yet reduced.
    pub polys: Vec<Poly>,
    /// What cancelling added to the generators.
    pub gains: Vec<Poly>,
}

impl F4 {
    pub fn new(
        ring: &Workspace,
        known: &[Poly],
        generators: &[Poly],
        context: &Context,
    ) -> Result<Self> {
        let basis = GrowingBasis::new(&ring.monomials, known, generators);
        Ok(Self {
            waiting: (known.len()..known.len() + generators.len()).collect(),
            pairs: Pairs::new(&ring.monomials, &basis, context)?,
            basis,
            series: known.is_empty().then(|| least_series(&ring.monomials, generators)).flatten(),
        })
    }

    /// Lets the run enlarge the ideal, by dividing each polynomial by these variables.
    pub fn cancelling(
        mut self,
        variables: &[usize],
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Self> {
        self.basis.cancelled = variables.to_vec();
        for known in self.basis.reducers.polys() {
            if let Some(quotient) = ring.without_factor(known, variables, context)? {
                self.waiting.push(self.basis.elements.len());
                self.basis.elements.push(quotient.clone());
                self.basis.gains.push(quotient);
            }
        }
        Ok(self)
    }

    /// Tells the run the Hilbert series of its ideal, which is homogeneous. It then skips the
    /// degrees in which no lead is missing.
    pub fn with_series(self, series: Option<Numerator>) -> Self {
        Self { series: series.or(self.series), ..self }
    }

    pub fn run(mut self, ring: &mut Workspace, context: &mut Context) -> Result<Outcome> {
        let mut tracer = Tracer::new(&ring.monomials, &self.basis, context);
        if let Some(replayed) = tracer.replay(ring, &self.basis, context)? {
            return Ok(replayed.into());
        }
        while let Some((degree, sources)) = self.select(&mut ring.monomials, context)? {
            let Reduced { found, useful } =
                self.basis.reduce(ring, &sources, tracer.is_learning(), context)?;
            tracer.record(&ring.monomials, &useful, &found);
            let (work, has_grown) = (self.basis.last_work, !found.is_empty());
            if found.last().is_some_and(|last| ring.monomials.degree(last.lead()) < degree)
                && ring.monomials.order().is_graded()
            {
                // After a fall in degree, the run is no longer that of a homogeneous ideal.
                self.series = None;
            }
            self.take_in(found, ring, context)?;
            if has_grown && work >= SERIES_WORK * self.basis.reducer_indices.len() as u64 {
                self.skip_complete_degrees(&ring.monomials, context)?;
            }
        }
        tracer.finish(context);
        Ok(self.basis.into())
    }

    fn take_in(
        &mut self,
        found: Vec<Poly>,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<()> {
        for poly in found {
            let is_unit = poly.lead() == Monomial::ONE;
            if !self.basis.append(poly, ring, context)? {
                self.waiting.push(self.basis.elements.len() - 1);
                // The series was that of a smaller ideal.
                self.series = None;
                continue;
            }
            if is_unit {
                self.drop_below(u64::MAX, &ring.monomials);
            } else {
                self.pairs.update(&ring.monomials, &self.basis, context)?;
            }
            self.basis.admit_last(&ring.monomials);
        }
        Ok(())
    }

    fn skip_complete_degrees(&mut self, table: &Monomials, context: &mut Context) -> Result<()> {
        if let Some(series) = &self.series {
            let reached = hilbert::series(table, self.basis.reducers.leads().monomials(), context)?;
            let incomplete = series.first_difference(&reached).unwrap_or(u64::MAX);
            self.drop_below(incomplete, table);
            // A degree that is done and still differs shows that the series was only a bound.
            self.series.take_if(|_| incomplete <= context.progress.degree);
        }
        Ok(())
    }

    fn drop_below(&mut self, degree: u64, table: &Monomials) {
        let elements = &self.basis.elements;
        self.waiting.retain(|&index| selection_degree(table, elements[index].lead()) >= degree);
        self.pairs.drop_below(degree);
    }

    /// The generators and the halves of the pairs of the least degree, but for those that will be
    /// their own reducers.
    fn select(
        &mut self,
        table: &mut Monomials,
        context: &mut Context,
    ) -> Result<Option<(u64, Vec<Source>)>> {
        let GrowingBasis { elements, reducers, reducer_indices, .. } = &self.basis;
        let degree_of = |&generator: &usize| selection_degree(table, elements[generator].lead());
        let Some(degree) =
            self.waiting.iter().map(degree_of).chain(self.pairs.least_degree()).min()
        else {
            return Ok(None);
        };
        context.progress.degree = degree;
        let generators = self.waiting.extract_if(.., |generator| degree_of(generator) == degree);
        let mut halves: Vec<_> = generators.map(|index| (elements[index].lead(), index)).collect();
        halves.extend(self.pairs.take(degree, table, &self.basis, context)?);
        halves.sort_unstable_by_key(|&(lcm, index)| (lcm, !index));
        halves.dedup();
        let mut groups = Vec::from_iter(halves.chunk_by(|a, b| a.0 == b.0));
        groups.sort_unstable_by(|a, b| table.compare(a[0].0, b[0].0));

        let mut sources = Vec::new();
        for alike in groups {
            let lcm = alike[0].0;
            let reducer = reducers
                .leads()
                .last_dividing_often(table, lcm)
                .map(|place| reducer_indices[place]);
            for &(_, index) in alike.iter().filter(|half| Some(half.1) != reducer) {
                sources.push((index, table.exact_quotient(lcm, elements[index].lead())?));
            }
        }
        Ok(Some((degree, sources)))
    }
}

/// The series of a regular sequence of these degrees. That of the homogenized generators is no
/// smaller at the first degree in which the two differ (Fröberg).
fn least_series(table: &Monomials, generators: &[Poly]) -> Option<Numerator> {
    let is_plain = |poly: &Poly| table.tag(poly.lead()) == 0 && poly.lead() != Monomial::ONE;
    let applies = table.order().is_graded() && generators.len() <= table.variables();
    let degrees = generators.iter().map(|poly| table.degree(poly.lead()));
    (applies && generators.iter().all(is_plain))
        .then(|| Numerator::of_regular_sequence(degrees))
        .flatten()
}

impl From<GrowingBasis> for Outcome {
    fn from(basis: GrowingBasis) -> Self {
        Self { polys: basis.reducers.polys().to_vec(), gains: basis.gains }
    }
}
