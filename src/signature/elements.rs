//! The sig-poly pairs of one node, their S-pairs, and the criteria.
//!
//! The node holds f, and the ideal I above it is known by its reduced basis (F5C). So only one
//! index occurs, and a signature is just a monomial: the leading one of the quotient q in
//! poly ≡ q·f modulo I.

use std::{cmp::Ordering, ops::Range};

use crate::algebra::{Divisors, Monomial, Monomials, Poly, minimal_quotients};
use crate::groebner::{Multiple, is_better_reducer};
use crate::run::{Context, Result};

/// Fewer pairs to sift are not worth the start of a thread.
const PARALLEL_PAIRS: usize = 20_000;

/// Sig-poly pairs, by decreasing tag, then by increasing ratio of signature to lead. Of two
/// multiples with the same lead, the later has the larger signature; of two with the same
/// signature, the later has the smaller lead.
pub(super) struct Elements {
    polys: Vec<Poly>,
    leads: Divisors,
    signatures: Divisors,
    /// For each element, the multipliers at which it is the larger half of an S-pair.
    multipliers: Vec<Vec<Monomial>>,
    /// The leading monomials of I.
    above: Vec<Monomial>,
    /// The signatures known to reduce to zero: the leading monomials of I (Koszul criterion) and
    /// those of the syzygies found (syzygy criterion).
    vanishing: Divisors,
    /// The signatures of the S-pairs that wait.
    pending: Vec<Monomial>,
}

/// What the elements offer for a monomial of a row.
pub(super) enum Reducer<'a> {
    /// A multiple with a signature below the row's.
    Regular(Multiple<'a>),
    /// Only multiples with this signature or larger ones, which the row may not use.
    Later(Monomial),
    None,
}

impl Elements {
    pub fn new(above: &Divisors) -> Self {
        Self {
            polys: Vec::new(),
            leads: Divisors::default(),
            signatures: Divisors::default(),
            multipliers: Vec::new(),
            above: above.monomials().to_vec(),
            vanishing: above.clone(),
            pending: Vec::new(),
        }
    }

    pub fn polys(&self) -> &[Poly] {
        &self.polys
    }

    pub fn vanishing(&self) -> &[Monomial] {
        self.vanishing.monomials()
    }

    pub fn vanishes(&self, table: &Monomials, signature: Monomial) -> bool {
        self.vanishing.contains(table, signature)
    }

    pub fn add_syzygy(&mut self, table: &Monomials, signature: Monomial) {
        self.vanishing.push(table, signature);
    }

    /// Adds elements, each with its signature, and their S-pairs.
    pub fn add(
        &mut self,
        table: &mut Monomials,
        elements: Vec<(Monomial, Poly)>,
        context: &mut Context,
    ) -> Result<()> {
        let mut is_new = vec![false; self.polys.len()];
        for (signature, poly) in elements {
            let place = self.count_by_ratio(table, signature, poly.lead(), Ordering::is_le);
            is_new.insert(place, true);
            self.multipliers.insert(place, Vec::new());
            self.leads.insert(table, place, poly.lead());
            self.signatures.insert(table, place, signature);
            self.polys.insert(place, poly);
        }
        let new = Vec::from_iter((0..is_new.len()).filter(|&place| is_new[place]));
        let places = new.first().map_or(0..0, |&first| first..is_new.len());
        context.spend(20 * new.len() * (is_new.len() + self.above.len()))?;
        let threads = context.threads_for(new.len() * is_new.len(), PARALLEL_PAIRS);
        let partners = context.map(places.clone(), threads, |place, context| {
            context.poll().map(|()| self.partners(table, place, &new))
        })?;
        for (place, partners) in places.zip(partners) {
            for partner in partners {
                let multiplier = table.quotient(partner, self.leads.monomials()[place])?;
                self.multipliers[place].push(multiplier);
                self.pending.push(table.product(multiplier, self.signatures.monomials()[place])?);
            }
        }
        Ok(())
    }

    /// The leads with which the element at `place` is the larger half of a new and minimal S-pair.
    /// The elements at the places `new` have no pairs yet.
    fn partners(&self, table: &Monomials, place: usize, new: &[usize]) -> Vec<Monomial> {
        let (leads, signature) = (self.leads.monomials(), self.signatures.monomials()[place]);
        let (lead, known) = (leads[place], &self.multipliers[place]);
        // An equal ratio makes a singular pair, which is left out.
        let smaller = self.component(table, lead).start
            ..self.count_by_ratio(table, signature, lead, Ordering::is_lt);
        let candidates = if new.binary_search(&place).is_ok() {
            [&self.above, &leads[smaller]].concat()
        } else {
            let new = new.iter().filter(|other| smaller.contains(other));
            let is_covered = |other| known.iter().any(|&m| table.divides_quotient(m, other, lead));
            new.map(|&other| leads[other]).filter(|&other| !is_covered(other)).collect()
        };
        minimal_quotients(table, &candidates, lead).map(|place| candidates[place]).collect()
    }

    /// How many elements compare in this way with one of this signature and lead.
    fn count_by_ratio(
        &self,
        table: &Monomials,
        signature: Monomial,
        lead: Monomial,
        holds: fn(Ordering) -> bool,
    ) -> usize {
        let (leads, signatures) = (self.leads.monomials(), self.signatures.monomials());
        partition_point(leads.len(), |other| {
            let by_component = table.tag(lead).cmp(&table.tag(leads[other]));
            holds(by_component.then_with(|| {
                table.compare_products([signatures[other], lead], [signature, leads[other]])
            }))
        })
    }

    /// The places of the elements that lead in the component of `monomial`.
    fn component(&self, table: &Monomials, monomial: Monomial) -> Range<usize> {
        let (leads, tag) = (self.leads.monomials(), table.tag(monomial));
        let has_tag = |lead: Option<&Monomial>| lead.is_some_and(|&lead| table.tag(lead) == tag);
        if has_tag(leads.first()) && has_tag(leads.last()) {
            return 0..leads.len();
        }
        leads.partition_point(|&lead| table.tag(lead) > tag)
            ..leads.partition_point(|&lead| table.tag(lead) >= tag)
    }

    /// Takes the waiting signatures of the least degree that survive the criteria, largest first.
    pub fn select(&mut self, table: &mut Monomials, above: &Divisors) -> Result<Vec<Monomial>> {
        let mut selected = Vec::new();
        while let (true, Some(degree)) =
            (selected.is_empty(), self.pending.iter().map(|&s| table.degree(s)).min())
        {
            let mut signatures: Vec<_> =
                self.pending.extract_if(.., |&mut s| table.degree(s) == degree).collect();
            table.sort_descending(&mut signatures);
            signatures.dedup();
            for signature in signatures {
                if self.vanishes(table, signature) {
                    continue;
                }
                // Singular criterion: a rewriter that nothing reduces is all there is to find.
                let lead = self.rewriter(table, signature)?.lead;
                if above.contains(table, lead)
                    || matches!(self.reducer(table, lead, signature)?, Reducer::Regular(_))
                {
                    selected.push(signature);
                }
            }
        }
        Ok(selected)
    }

    /// The multiple with this signature and the smallest lead. All others are rewritable.
    pub fn rewriter(&self, table: &mut Monomials, signature: Monomial) -> Result<Multiple<'_>> {
        // The first element has signature 1.
        let place = self.signatures.last_dividing(table, signature).unwrap_or(0);
        let multiplier = table.quotient(signature, self.signatures.monomials()[place])?;
        Multiple::new(table, multiplier, &self.polys[place])
    }

    /// A reducer for `monomial` in a row of this signature.
    pub fn reducer(
        &self,
        table: &mut Monomials,
        monomial: Monomial,
        signature: Monomial,
    ) -> Result<Reducer<'_>> {
        let (leads, signatures) = (self.leads.monomials(), self.signatures.monomials());
        let (mut places, mut first, mut best) =
            (self.component(table, monomial), None, None::<usize>);
        while let Some(place) = self.leads.last_dividing_among(table, monomial, places.clone()) {
            (first, places.end) = (Some(place), place);
            // After one regular reducer all are regular.
            let is_better = match best {
                None => table
                    .compare_products([signatures[place], monomial], [signature, leads[place]])
                    .is_lt(),
                Some(best) => is_better_reducer(table, &self.polys[place], &self.polys[best]),
            };
            if is_better {
                best = Some(place);
            }
        }
        match (best, first) {
            (Some(best), _) => {
                Multiple::leading_with(table, monomial, &self.polys[best]).map(Reducer::Regular)
            }
            (None, Some(first)) => {
                let multiplier = table.quotient(monomial, leads[first])?;
                table.product(multiplier, signatures[first]).map(Reducer::Later)
            }
            (None, None) => Ok(Reducer::None),
        }
    }
}

/// How many of `0..length` pass `holds`, which those at the start do.
fn partition_point(length: usize, holds: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, length);
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if holds(middle) { (middle + 1, high) } else { (low, middle) };
    }
    low
}
