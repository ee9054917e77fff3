//! The signature algorithm within one node, one degree of signatures at a time.
//!
//! A sig-poly pair that carries its quotient is the single polynomial tag·poly + quotient. Row
//! operations then act on both parts, and the ideal above reduces both.
//!
//! In place of f there may be several polynomials, as tagʳ·f₁ + ... + tag·fᵣ. The tag is then the
//! paper's slack variable. No multiplier contains it, so the syzygies are I : (f₁, ..., fᵣ).

use std::sync::Arc;

use hashbrown::HashMap;

use super::completion::Completion;
use super::elements::{Elements, Reducer};
use crate::algebra::{Monomial, Monomials, Poly, Support, Workspace};
use crate::groebner::{Multiple, Preprocessing, Reducers, interreduce};
use crate::run::{Context, Result};

/// The computation of I + f and of I : f from a reduced basis of a proper ideal I.
pub(super) struct SignatureRun {
    above: Reducers,
    /// The pair of signature 1, until it is reduced.
    generator: Option<Poly>,
    elements: Elements,
    completion: Completion,
    is_complete: bool,
    is_tagged: bool,
    pub has_quotients: bool,
    /// Whether a row has reduced to zero, so that f is a zero divisor.
    pub has_vanished: bool,
    /// Whether a row has lost degree.
    pub has_fallen: bool,
    /// With I, a Gröbner basis of I : f once the run is complete.
    pub syzygies: Vec<Poly>,
}

impl SignatureRun {
    pub fn new(
        ring: &mut Workspace,
        above: &[Poly],
        vector: &[Poly],
        has_quotients: bool,
        context: &mut Context,
    ) -> Result<Self> {
        let above = Reducers::new(&ring.monomials, above);
        let is_tagged = has_quotients || vector.len() > 1;
        let (one, mut summands) = (Poly::monomial(Monomial::ONE, context)?, Vec::new());
        let (tag, mut power) = (if is_tagged { ring.tag()? } else { Monomial::ONE }, Monomial::ONE);
        for poly in vector.iter().rev() {
            power = ring.monomials.product(power, tag)?;
            summands.push((1, power, poly));
        }
        summands.push((has_quotients.into(), Monomial::ONE, &one));
        let generator = ring.combination(summands, context)?;
        let elements = Elements::new(above.leads());
        Ok(Self {
            above,
            generator,
            elements,
            completion: Completion::new(vector.len()),
            is_tagged,
            is_complete: false,
            has_quotients,
            has_vanished: false,
            has_fallen: false,
            syzygies: Vec::new(),
        })
    }

    /// Reduces the next degree of signatures in one matrix. Returns false if none was left.
    ///
    /// Rows are preprocessed from the smallest signature up, so a reducer that is regular for the
    /// first row to need it is regular for all that do. One that comes too early is queued as a
    /// row of its own.
    pub fn step(&mut self, ring: &mut Workspace, context: &mut Context) -> Result<bool> {
        let generator = self.generator.take();
        let mut queue = match generator {
            Some(poly) if self.above.is_short_remainder(&ring.monomials, &poly) => {
                self.admit(&mut ring.monomials, vec![(Monomial::ONE, poly)], context)?;
                return Ok(true);
            }
            Some(_) => vec![Monomial::ONE],
            None => self.select(&mut ring.monomials, context)?,
        };
        let Some(&largest) = queue.first() else { return Ok(false) };

        let mut preprocessing = Preprocessing::new(ring, context)?;
        let (table, mut sources) = (&mut ring.monomials, Vec::new());
        while let Some(signature) = queue.pop() {
            let row = match &generator {
                Some(generator) => Multiple::of(generator),
                None => self.elements.rewriter(table, signature)?,
            };
            context.progress.degree = table.degree(row.lead);
            sources.push((signature, row.lead));
            preprocessing.add_source(table, row, context)?;
            preprocessing.close(table, context, |table, monomial| {
                if let Some(reducer) = self.above.find(table, monomial)? {
                    return Ok(Some(reducer));
                }
                match self.elements.reducer(table, monomial, signature)? {
                    Reducer::Regular(reducer) => return Ok(Some(reducer)),
                    Reducer::Later(later)
                        if later != signature && table.compare(later, largest).is_lt() =>
                    {
                        if let Err(place) =
                            queue.binary_search_by(|&other| table.compare(later, other))
                            && !self.elements.vanishes(table, later)
                        {
                            queue.insert(place, later);
                        }
                    }
                    _ => {}
                }
                Ok(None)
            })?;
        }
        let (matrix, columns) = preprocessing.finish(ring, context)?;
        self.completion.entries += matrix.pivots.iter().map(|row| row.values.len()).sum::<usize>();
        let echelon = matrix.ordered_echelon(&ring.field, context)?;
        drop(preprocessing);

        let table = &mut ring.monomials;
        let (mut signatures, mut found, mut syzygies) = (Vec::new(), Vec::new(), Vec::new());
        for (&(signature, old_lead), row) in sources.iter().zip(&echelon.rows) {
            let lead = row.entries().next().map(|(column, _)| columns.monomial(column));
            match lead.filter(|&lead| !self.is_tagged || table.tag(lead) > 0) {
                Some(lead) if lead == old_lead && generator.is_none() => {}
                Some(lead) => {
                    self.has_fallen |=
                        generator.is_none() && table.degree(lead) < table.degree(old_lead);
                    signatures.push(signature);
                    found.push((lead, row));
                }
                None => {
                    debug_assert_eq!(lead, self.has_quotients.then_some(signature));
                    context.statistics.zero_reductions += 1;
                    self.has_vanished = true;
                    self.elements.add_syzygy(table, signature);
                    syzygies.extend(lead.map(|lead| (lead, row)));
                }
            }
        }
        self.syzygies.extend(columns.pack(table, &syzygies, context)?);
        let found =
            Vec::from_iter(signatures.into_iter().zip(columns.pack(table, &found, context)?));
        self.admit(table, found, context)?;
        Ok(true)
    }

    /// Spares the rows that would give syzygies with these leads, which the caller already has.
    pub fn knowing(mut self, table: &Monomials, syzygy_leads: &[Monomial]) -> Self {
        for &lead in syzygy_leads {
            if !self.elements.vanishes(table, lead) {
                self.elements.add_syzygy(table, lead);
            }
        }
        self
    }

    /// Takes in new elements, each with its signature.
    fn admit(
        &mut self,
        table: &mut Monomials,
        found: Vec<(Monomial, Poly)>,
        context: &mut Context,
    ) -> Result<()> {
        for (signature, poly) in &found {
            self.completion.add(table, *signature, poly)?;
        }
        self.elements.add(table, found, context)
    }

    /// The signatures to reduce next, from the largest.
    fn select(&mut self, table: &mut Monomials, context: &mut Context) -> Result<Vec<Monomial>> {
        let above = self.above.leads();
        let signatures =
            if self.is_complete { Vec::new() } else { self.elements.select(table, above)? };
        self.is_complete = signatures.is_empty()
            || self.completion.is_reached(
                table,
                above.monomials(),
                self.elements.vanishing(),
                context,
            )?;
        Ok(if self.is_complete { Vec::new() } else { signatures })
    }

    /// The reduced basis of I + f, once the run is complete.
    pub fn basis(&self, ring: &mut Workspace, context: &mut Context) -> Result<Vec<Poly>> {
        let mut polys = self.elements.polys().to_vec();
        if self.has_quotients {
            let minimal = Reducers::minimal(&ring.monomials, &mut polys);
            polys = without_quotients(ring, minimal.polys(), context)?;
        }
        interreduce(ring, [self.above.polys(), &polys].concat(), context)
    }
}

/// The part poly of each tag·poly + quotient.
fn without_quotients(
    ring: &mut Workspace,
    pairs: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let (tag, table) = (ring.tag()?, &mut ring.monomials);
    let (mut supports, mut polys) = (HashMap::new(), Vec::new());
    for pair in pairs {
        let (key, all) = (Arc::as_ptr(pair.support()), pair.support().monomials());
        let tagged = all.partition_point(|&monomial| table.tag(monomial) == 1);
        if !supports.contains_key(&key) {
            let monomials = all[..tagged].iter().map(|&monomial| table.quotient(monomial, tag));
            supports.insert(key, Support::new(monomials.collect::<Result<_>>()?, context)?);
        }
        let length = pair.tail().len().saturating_sub(all.len() - tagged);
        let (lead, coefficients) =
            (table.quotient(pair.lead(), tag)?, pair.coefficients().part(..length).to_values());
        polys.push(Poly::new(lead, supports[&key].clone(), coefficients, context)?);
    }
    Ok(polys)
}
