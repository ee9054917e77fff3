//! One node of the sGB tree, against the ideal that is above it at present.

use std::sync::Arc;

use super::step::SignatureRun;
use crate::algebra::{Monomial, Monomials, Poly, Workspace};
use crate::groebner::{extend, interreduce, is_whole_ring, whole_ring};
use crate::run::{Context, Patience, Result};

/// After a fall in degree, F4 first gets a turn when a run has taken this much work.
const FIRST_TURN: u64 = 1 << 25;

/// What a node adds to the ideal above it.
pub(crate) enum Content {
    /// None stands for zero. The syzygies of several are those common to all, and the cheapest
    /// should come first.
    Polys(Vec<Poly>),
    /// The reduced basis of an ideal that contains all that is above the node, now or later.
    Basis(Vec<Poly>),
}

impl Content {
    pub(super) fn polys(&self) -> &[Poly] {
        let (Self::Polys(polys) | Self::Basis(polys)) = self;
        polys
    }
}

/// What is known of a node. A run is taken out while it steps, so that a failure leaves none
/// half-stepped.
#[derive(Default)]
pub(super) struct Work {
    pub basis: Option<Arc<[Poly]>>,
    /// Whether the next run should carry quotients from its start.
    pub expects_syzygies: bool,
    run: Option<SignatureRun>,
    /// The leads of syzygies that need not be found.
    known_leads: Vec<Monomial>,
    /// The syzygies that were handed out.
    taken: usize,
    /// Whether they were all.
    pub is_exhausted: bool,
}

impl Work {
    pub fn rewind(&mut self, known_leads: Vec<Monomial>) {
        if self.taken > 0 {
            (self.taken, self.is_exhausted) = (0, false);
        }
        self.known_leads = known_leads;
    }

    pub fn complete(
        &mut self,
        content: &Content,
        above: Arc<[Poly]>,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Arc<[Poly]>> {
        Ok(self.advance(content, above, false, ring, context)?.expect("no syzygy stops it"))
    }

    /// Works towards the basis. Gives `None` if a syzygy turns up and is to stop it.
    pub fn advance(
        &mut self,
        content: &Content,
        above: Arc<[Poly]>,
        stops_at_syzygy: bool,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Option<Arc<[Poly]>>> {
        self.basis = match content {
            _ if self.basis.is_some() => self.basis.take(),
            _ if is_whole_ring(&above) => Some(above),
            Content::Polys(none) if none.is_empty() => Some(above),
            Content::Basis(basis) => Some(basis[..].into()),
            Content::Polys(several) if several.len() > 1 => {
                Some(extend(ring, &above, several, context)?.into())
            }
            Content::Polys(one) if has_coprime_lead(&ring.monomials, &one[0], &above) => {
                self.is_exhausted = true;
                Some(interreduce(ring, [&above[..], one].concat(), context)?.into())
            }
            Content::Polys(one) => {
                self.run_to_basis(one, &above, stops_at_syzygy, ring, context)?.map(Arc::from)
            }
        };
        Ok(self.basis.clone())
    }

    /// Signatures ignore a fall in degree, and the run may go on far beyond its basis. F4 makes use
    /// of the fall, so from then on it gets short turns.
    fn run_to_basis(
        &mut self,
        one: &[Poly],
        above: &[Poly],
        stops_at_syzygy: bool,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Option<Vec<Poly>>> {
        let (start, mut next_turn, mut basis) = (context.work(), FIRST_TURN, None);
        let run = self.run.take().map_or_else(|| self.start(one, above, false, ring, context), Ok);
        let mut run = run?;
        while basis.is_none() && !(stops_at_syzygy && run.has_vanished) {
            let work = context.work() - start;
            if run.has_fallen && work >= next_turn {
                let f4 = |context: &mut Context| extend(ring, above, one, context);
                (basis, next_turn) = (context.attempt(Patience::Work(work / 4), f4)?, 4 * work);
            } else if !run.step(ring, context)? {
                self.is_exhausted |= !run.has_vanished;
                let basis = run.basis(ring, context)?;
                self.run = (run.has_quotients && !self.is_exhausted).then_some(run);
                return Ok(Some(basis));
            }
        }
        self.run = Some(run);
        Ok(basis)
    }

    pub fn syzygies(
        &mut self,
        content: &Content,
        above: &[Poly],
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let is_regular = |poly| has_coprime_lead(&ring.monomials, poly, above);
        match content {
            _ if self.is_exhausted || is_whole_ring(above) => Ok(Vec::new()),
            Content::Polys(none) if none.is_empty() => {
                whole_ring(context).inspect(|_| (self.taken, self.is_exhausted) = (1, true))
            }
            Content::Polys(polys) if polys.iter().any(is_regular) => Ok(Vec::new()),
            Content::Polys(polys) => self.run_to_syzygies(polys, above, ring, context),
            Content::Basis(_) => unreachable!("a basis has no syzygies"),
        }
    }

    /// Quotients double the work and most polynomials have no syzygy, so a run starts without
    /// them and starts over with them at its first reduction to zero.
    fn run_to_syzygies(
        &mut self,
        vector: &[Poly],
        above: &[Poly],
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let are_likely = self.expects_syzygies || self.basis.is_some() || self.taken > 0;
        let mut run = match self.run.take() {
            Some(run) => run,
            None => self.start(vector, above, are_likely, ring, context)?,
        };
        while run.syzygies.len() <= self.taken {
            if run.has_vanished && !run.has_quotients {
                run = self.start(vector, above, true, ring, context)?;
            } else if !run.step(ring, context)? {
                self.is_exhausted = true;
                break;
            }
        }
        let fresh = run.syzygies[self.taken..].to_vec();
        self.taken = run.syzygies.len();
        self.run = Some(run);
        Ok(fresh)
    }

    fn start(
        &self,
        vector: &[Poly],
        above: &[Poly],
        has_quotients: bool,
        ring: &mut Workspace,
        context: &mut Context,
    ) -> Result<SignatureRun> {
        let run = SignatureRun::new(ring, above, vector, has_quotients, context)?;
        Ok(run.knowing(&ring.monomials, &self.known_leads))
    }
}

/// If so, `poly` is no zero divisor, and forms a Gröbner basis with `basis` as it stands.
fn has_coprime_lead(table: &Monomials, poly: &Poly, basis: &[Poly]) -> bool {
    basis.iter().all(|other| table.are_coprime(poly.lead(), other.lead()))
}
