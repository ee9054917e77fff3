//! Learning which rows of an F4 run matter, and running those alone at another prime.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::f4::{F4, Source};
use crate::algebra::{Monomials, Poly, Workspace};
use crate::linalg::Arithmetic;
use crate::run::{Context, Result, TracedRun, TracedStep, Tracing};

/// The default one neither learns nor replays.
#[derive(Default)]
pub(super) struct Tracer {
    /// Tells this run from the others of its job, whatever the prime.
    fingerprint: Option<u64>,
    learned: Option<TracedRun>,
}

impl Tracer {
    /// For a run that starts from `elements`, of which the last `generators` are no basis yet.
    pub fn new(table: &Monomials, elements: &[Poly], generators: usize, context: &Context) -> Self {
        if matches!(context.tracing, Tracing::Off) {
            return Self::default();
        }
        let mut hasher = DefaultHasher::new();
        (table.order(), table.variables(), generators).hash(&mut hasher);
        for poly in elements {
            let terms = poly.terms().fold(0_u64, |sum, term| sum.wrapping_add(table.hash(term.0)));
            (table.hash(poly.lead()), terms).hash(&mut hasher);
        }
        let learned = matches!(context.tracing, Tracing::Learning(_)).then(Vec::new);
        Self { fingerprint: Some(hasher.finish()), learned }
    }

    pub fn is_learning(&self) -> bool {
        self.learned.is_some()
    }

    pub fn record(&mut self, table: &Monomials, useful: Option<Vec<Source>>, found: &[Poly]) {
        if let (Some(run), Some(useful), false) = (&mut self.learned, useful, found.is_empty()) {
            run.push(TracedStep {
                rows: useful
                    .iter()
                    .map(|&(index, m)| (index, table.exponents(m).to_vec()))
                    .collect(),
                leads: found.iter().map(|poly| table.exponents(poly.lead()).to_vec()).collect(),
            });
        }
    }

    pub fn finish(&mut self, context: &mut Context) {
        if let (Tracing::Learning(trace), Some((fingerprint, run))) =
            (&mut context.tracing, self.fingerprint.zip(self.learned.take()))
        {
            let is_ambiguous =
                trace.get(&fingerprint).is_some_and(|other| other.as_ref() != Some(&run));
            trace.insert(fingerprint, (!is_ambiguous).then_some(run));
        }
    }

    /// The end that `start` leads to, if this run was learned and goes as it went then.
    pub fn replay<F: Arithmetic>(
        &self,
        ring: &mut Workspace<F>,
        start: &F4,
        context: &mut Context,
    ) -> Result<Option<F4>> {
        let Tracing::Replaying(trace) = &context.tracing else { return Ok(None) };
        let trace = trace.clone();
        let Some(Some(run)) = self.fingerprint.and_then(|key| trace.get(&key)) else {
            return Ok(None);
        };
        let mut f4 = start.without_pairs(ring, context)?;
        for step in run {
            let sources = step
                .rows
                .iter()
                .map(|(index, exponents)| Ok((*index, ring.monomials.intern(exponents)?)));
            let sources = sources.collect::<Result<Vec<_>>>()?;
            // Asking for the useful rows turns off random combinations, which would only add work.
            let found = f4.reduce(ring, &sources, Some(&mut Vec::new()), context)?;
            if !found.iter().map(|poly| ring.monomials.exponents(poly.lead())).eq(&step.leads) {
                return Ok(None);
            }
            for poly in found {
                f4.elements.push(poly);
                f4.admit_last(ring);
            }
        }
        Ok(Some(f4))
    }
}
