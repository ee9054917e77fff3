//! Faugère's F4: all pairs of the least degree are reduced in one matrix.

use super::pairs::{Pairs, selection_degree};
use super::tracer::Tracer;
use super::{Multiple, Preprocessing, Reducers, interreduce};
use crate::algebra::{Monomial, Poly, Workspace};
use crate::linalg::Arithmetic;
use crate::run::{Context, Result};

/// The reduced basis of the ideal of `generators`.
pub(crate) fn basis<F: Arithmetic>(
    ring: &mut Workspace<F>,
    generators: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    extend(ring, &[], generators, context)
}

/// The reduced basis of the ideal of `generators` and the minimal Gröbner basis `known`.
pub(crate) fn extend<F: Arithmetic>(
    ring: &mut Workspace<F>,
    known: &[Poly],
    generators: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let polys = F4::new(ring, known, generators, context)?.complete(ring, context)?;
    interreduce(ring, polys, context)
}

/// A row to reduce: an element, by its index, and its multiplier.
pub(super) type Source = (usize, Monomial);

/// A basis on its way.
pub(crate) struct F4 {
    /// The known basis, the generators, then all that was found.
    pub(super) elements: Vec<Poly>,
    /// The generators that wait for their degree.
    waiting: Vec<usize>,
    /// The minimal basis so far, and where its polynomials stand in `elements`.
    reducers: Reducers,
    reducer_indices: Vec<usize>,
    pairs: Pairs,
    /// The variables by which new polynomials are divided where they can be.
    cancelled: Vec<usize>,
    /// `None` before the first step.
    tracer: Option<Tracer>,
}

impl F4 {
    pub fn new<F>(
        ring: &Workspace<F>,
        known: &[Poly],
        generators: &[Poly],
        context: &Context,
    ) -> Result<Self> {
        let reducers = Reducers::new(&ring.monomials, known);
        Ok(Self {
            elements: [reducers.polys(), generators].concat(),
            waiting: (known.len()..known.len() + generators.len()).collect(),
            reducers,
            reducer_indices: (0..known.len()).collect(),
            pairs: Pairs::new(context)?,
            cancelled: Vec::new(),
            tracer: None,
        })
    }

    /// Lets the run enlarge the ideal by dividing by each variable whose entry is not zero.
    pub fn cancel(&mut self, variables: &[u32]) {
        self.cancelled = (0..variables.len()).filter(|&variable| variables[variable] > 0).collect();
    }

    /// A Gröbner basis, with tails that are not yet reduced.
    pub fn complete<F: Arithmetic>(
        mut self,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        while self.step(ring, context)? {}
        Ok(self.reducers.polys().to_vec())
    }

    /// Reduces the next matrix. Returns false if none was left.
    pub fn step<F: Arithmetic>(
        &mut self,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<bool> {
        if self.tracer.is_none() && self.cancelled.is_empty() {
            let tracer = Tracer::new(&ring.monomials, &self.elements, self.waiting.len(), context);
            if let Some(replayed) = tracer.replay(ring, self, context)? {
                *self = Self { waiting: Vec::new(), tracer: Some(Tracer::default()), ..replayed };
                return Ok(false);
            }
            self.tracer = Some(tracer);
        }
        let Some(sources) = self.select(ring, context)? else {
            self.tracer.get_or_insert_default().finish(context);
            return Ok(false);
        };
        let mut useful = self.tracer.as_ref().is_some_and(Tracer::is_learning).then(Vec::new);
        let found = self.reduce(ring, &sources, useful.as_mut(), context)?;
        self.tracer.get_or_insert_default().record(&ring.monomials, useful, &found);
        for poly in found {
            context.poll()?;
            if let Some(quotient) = ring.without_factor(&poly, &self.cancelled, context)? {
                self.waiting.push(self.elements.len());
                self.elements.push(quotient);
                continue;
            }
            let is_unit = poly.lead() == Monomial::ONE;
            self.elements.push(poly);
            if is_unit {
                (self.waiting, self.pairs) = (Vec::new(), Pairs::new(context)?);
            } else {
                let leads = self.reducers.leads().monomials();
                self.pairs.update(
                    &mut ring.monomials,
                    &self.elements,
                    &self.reducer_indices,
                    leads,
                )?;
            }
            self.admit_last(ring);
        }
        Ok(true)
    }

    /// The same start, for a replay.
    pub(super) fn without_pairs<F>(&self, ring: &Workspace<F>, context: &Context) -> Result<Self> {
        let (known, generators) = self.elements.split_at(self.reducer_indices.len());
        Self::new(ring, known, generators, context)
    }

    /// Makes the last element a reducer, in place of those whose lead it divides.
    pub(super) fn admit_last<F>(&mut self, ring: &Workspace<F>) {
        let index = self.elements.len() - 1;
        for place in (0..self.reducer_indices.len()).rev() {
            if ring
                .monomials
                .divides(self.elements[index].lead(), self.reducers.leads().monomials()[place])
            {
                self.reducers.remove(place);
                self.reducer_indices.remove(place);
            }
        }
        let place = self.reducers.insert(&ring.monomials, self.elements[index].clone());
        self.reducer_indices.insert(place, index);
    }

    /// The generators and the halves of the pairs of the least degree, but for those that will be
    /// their own reducers.
    fn select<F>(
        &mut self,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<Option<Vec<Source>>> {
        let table = &mut ring.monomials;
        let degree_of =
            |&generator: &usize| selection_degree(table, self.elements[generator].lead());
        let Some(degree) =
            self.waiting.iter().map(degree_of).chain(self.pairs.least_degree()).min()
        else {
            return Ok(None);
        };
        context.progress.degree = degree;
        let generators = self.waiting.extract_if(.., |generator| degree_of(generator) == degree);
        let mut halves: Vec<_> =
            generators.map(|index| (self.elements[index].lead(), index)).collect();
        halves.extend(
            self.pairs
                .take(degree)
                .iter()
                .flat_map(|pair| pair.elements.map(|index| (pair.lcm, index))),
        );
        halves.sort_unstable_by(|a, b| table.compare(a.0, b.0).then(b.1.cmp(&a.1)));
        halves.dedup();

        let mut sources = Vec::new();
        for alike in halves.chunk_by(|a, b| a.0 == b.0) {
            let lcm = alike[0].0;
            let reducer = self
                .reducers
                .leads()
                .last_dividing(table, lcm)
                .map(|place| self.reducer_indices[place]);
            for &(_, index) in alike.iter().filter(|half| Some(half.1) != reducer) {
                sources.push((index, table.quotient(lcm, self.elements[index].lead())?));
            }
        }
        Ok(Some(sources))
    }

    /// The polynomials with new leading monomials that `sources` give, from the largest. `useful`
    /// gets the sources that are enough for them.
    pub(super) fn reduce<F: Arithmetic>(
        &self,
        ring: &mut Workspace<F>,
        sources: &[Source],
        useful: Option<&mut Vec<Source>>,
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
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
            matrix.reduced_echelon(ring.field, useful.is_some().then_some(&mut flags), context)?;
        if let Some(useful) = useful {
            useful.extend(
                sources.iter().zip(flags).filter_map(|(&source, flag)| flag.then_some(source)),
            );
        }
        context.statistics.zero_reductions += (sources.len() - leads.len()) as u64;
        drop(preprocessing);

        let mut rows: Vec<_> =
            leads.iter().map(|&lead| columns.monomial(lead)).zip(&tails.rows).collect();
        rows.sort_by(|a, b| ring.monomials.compare(b.0, a.0));
        columns.pack(&ring.monomials, &rows, context)
    }
}
