//! Learning which rows of an F4 run matter, and running those alone at another prime.

use super::growing::{GrowingBasis, Source};
use crate::algebra::{Monomials, Poly, Workspace};
use crate::run::{Context, Result, TracedRun, TracedStep, Tracing};

pub(super) struct Tracer {
    /// Tells this run from the others of its job, whatever the prime.
    fingerprint: u64,
    learned: Option<TracedRun>,
}

impl Tracer {
    pub fn new(table: &Monomials, start: &GrowingBasis, context: &Context) -> Self {
        let fingerprint = match context.tracing {
            Tracing::Off | Tracing::Confirming(_) => 0,
            _ => table.fingerprint(&start.elements, (&start.reducer_indices, &start.cancelled)),
        };
        Self {
            fingerprint,
            learned: matches!(context.tracing, Tracing::Learning(_)).then(Vec::new),
        }
    }

    pub fn is_learning(&self) -> bool {
        self.learned.is_some()
    }

    pub fn record(&mut self, table: &Monomials, useful: &[Source], found: &[Poly]) {
        if let (Some(run), false) = (&mut self.learned, found.is_empty()) {
            let row = |&(index, multiplier): &Source| (index, table.exponents(multiplier).to_vec());
            run.push(TracedStep {
                rows: useful.iter().map(row).collect(),
                leads: found.iter().map(|poly| table.exponents(poly.lead()).to_vec()).collect(),
            });
        }
    }

    pub fn finish(self, context: &mut Context) {
        if let Some(run) = self.learned {
            context.tracing.learn_run(self.fingerprint, run);
        }
    }

    /// The end that `start` leads to, if this run was learned and goes as it went then.
    pub fn replay(
        &self,
        ring: &mut Workspace,
        start: &GrowingBasis,
        context: &mut Context,
    ) -> Result<Option<GrowingBasis>> {
        let Tracing::Replaying(trace) = &context.tracing else { return Ok(None) };
        let trace = trace.clone();
        let Some(Some(run)) = trace.runs.get(&self.fingerprint) else { return Ok(None) };
        let mut basis = start.clone();
        for step in run {
            let sources = step
                .rows
                .iter()
                .map(|(index, exponents)| Ok((*index, ring.monomials.intern(exponents)?)));
            let sources = sources.collect::<Result<Vec<_>>>()?;
            // Asking for the useful rows turns off random combinations, which would only add work.
            let found = basis.reduce(ring, &sources, true, context)?.found;
            if !found.iter().map(|poly| ring.monomials.exponents(poly.lead())).eq(&step.leads) {
                return Ok(None);
            }
            for poly in found {
                if basis.append(poly, ring, context)? {
                    basis.admit_last(&ring.monomials);
                }
            }
        }
        Ok(Some(basis))
    }
}
