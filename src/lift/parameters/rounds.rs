//! The answer over GF(p)(t) from points over one finite field.

use std::sync::Arc;

use super::lines::{PATIENCE, Pencil};
use super::need::Progress;
use super::sparse::{Table, Terms};
use super::stage::advance;
use super::survey::{Class, survey};
use super::{spare_points, with_ratios};
use crate::algebra::{Coefficients, Field, Order, Polynomial, Pool, Ratio, Ring};
use crate::lift::sampler::Sampler;
use crate::run::{Context, Result};

/// After so many rounds that find nothing, the field is too small or the sampler is wrong.
const IDLE_ROUNDS: usize = 3;

pub(super) struct Rounds<'a> {
    pub sampler: &'a Sampler<'a>,
    /// The field of the points.
    pub field: &'a Field,
    /// The ring of the answer.
    pub ring: &'a Ring,
}

/// The values of the monomials at a point, and of all coefficients.
type Probe = (Vec<u64>, Vec<u64>);

impl Rounds<'_> {
    /// The answer and the classes of its coefficients, unless there was too much bad luck. Those
    /// from another prime spare the first survey.
    pub fn interpolate(
        &self,
        hint: Option<&[Class]>,
        context: &mut Context,
    ) -> Result<Option<(Vec<Polynomial>, Vec<Class>)>> {
        let (mut ratios, mut charge) =
            (vec![None; self.sampler.coefficients()], context.charge(0)?);
        let (mut hint, mut first_classes, mut idle_rounds) = (hint.map(<[_]>::to_vec), None, 0);
        // In a large answer some coefficients are always unlucky. They get another round.
        while ratios.iter().any(Option::is_none) {
            let open = Vec::from_iter((0..ratios.len()).filter(|&index| ratios[index].is_none()));
            let base = self.random_point(context);
            let classes = match hint.take() {
                Some(classes) => classes,
                None => {
                    survey(self.sampler, self.field, &open, &base, context)?.unwrap_or_default()
                }
            };
            let found = self.round(&classes, &base, context)?;
            idle_rounds += usize::from(found.is_empty());
            if idle_rounds == IDLE_ROUNDS {
                return Ok(None);
            }
            for (index, ratio) in found {
                charge.grow(256 + 12 * ratio.numerator.term_count())?;
                ratios[index] = Some(ratio);
            }
            first_classes.get_or_insert(classes);
        }
        let mut ratios = ratios.into_iter().flatten();
        let fill = |support: &Polynomial| {
            with_ratios(self.ring, support, ratios.by_ref().take(support.term_count()))
        };
        Ok(Some((
            self.sampler.skeleton.iter().map(fill).collect(),
            first_classes.unwrap_or_default(),
        )))
    }

    /// Those coefficients of `classes` that one base point gives, and fresh points bear out.
    fn round(
        &self,
        classes: &[Class],
        base: &[u64],
        context: &mut Context,
    ) -> Result<Vec<(usize, Ratio)>> {
        let (mut table, mut found) = (Table { monomials: vec![Vec::new()] }, Vec::new());
        let mut alive = self.at_base(classes, base, context)?;
        for axis in 0..base.len() {
            (table, alive) =
                advance(Pencil::new(self.sampler, self.field, axis), base, &table, alive, context)?;
        }
        let Some(probes) = self.probes(&table, context)? else { return Ok(found) };
        let writer =
            Writer::new(self.ring.coefficient_ring().expect("there are parameters"), &table);
        for Progress { class, mut unknowns } in alive {
            context.spend(unknowns.iter().map(|terms| 40 * terms.len()).sum())?;
            let below = unknowns.pop().expect("the denominator comes last");
            let value = |terms: &Terms, probe: &Probe| {
                self.field.dot(terms.iter().map(|&(it, c)| (probe.0[it as usize], c)))
            };
            let at_probes = Vec::from_iter(probes.iter().map(|probe| value(&below, probe)));
            let Some(lead) = below.iter().min_by_key(|term| writer.ranks[term.0 as usize]) else {
                continue;
            };
            let scale = self.field.inv(lead.1);
            let Some(denominator) = writer.polynomial(below, self.field, scale) else { continue };
            let denominator = (!denominator.is_constant()).then_some(denominator);
            for (&index, above) in class.coefficients.iter().zip(unknowns) {
                let fits = |(probe, &below): (&Probe, &u64)| {
                    value(&above, probe) == self.field.mul(probe.1[index], below)
                };
                if probes.iter().zip(&at_probes).all(fits)
                    && let Some(numerator) = writer.polynomial(above, self.field, scale)
                {
                    found.push((index, Ratio { numerator, denominator: denominator.clone() }));
                }
            }
        }
        Ok(found)
    }

    /// The classes with all parameters fixed, where each denominator is taken to be 1.
    fn at_base<'c>(
        &self,
        classes: &'c [Class],
        base: &[u64],
        context: &mut Context,
    ) -> Result<Vec<Progress<'c>>> {
        let Some(values) = self.sampler.at(self.field, &[base.to_vec()], context)?.remove(0) else {
            return Ok(Vec::new());
        };
        let progress = |class: &'c Class| {
            let values = class.coefficients.iter().map(|&index| values[index]).chain([1]);
            Progress { class, unknowns: values.map(|value| vec![(0, value)]).collect() }
        };
        Ok(classes.iter().map(progress).collect())
    }

    fn probes(&self, table: &Table, context: &mut Context) -> Result<Option<Vec<Probe>>> {
        let (count, mut probes) = (spare_points(self.field), Vec::new());
        for _ in 0..PATIENCE {
            let points = Vec::from_iter((probes.len()..count).map(|_| self.random_point(context)));
            let samples = points.iter().zip(self.sampler.at(self.field, &points, context)?);
            probes.extend(
                samples.filter_map(|(point, row)| Some((table.at(self.field, point), row?))),
            );
        }
        Ok((probes.len() == count).then_some(probes))
    }

    fn random_point(&self, context: &mut Context) -> Vec<u64> {
        super::random_point(self.ring, self.field, context)
            .into_iter()
            .map(|it| it.max(1))
            .collect()
    }
}

/// Makes polynomials of the coefficient ring from terms.
struct Writer<'a> {
    ring: &'a Ring,
    /// The monomials from the largest, and the place there of each one of the table.
    pool: Pool,
    ranks: Vec<u32>,
}

impl<'a> Writer<'a> {
    fn new(ring: &'a Ring, Table { monomials }: &Table) -> Self {
        let (mut order, mut ranks) = (Vec::from_iter(0..monomials.len()), vec![0; monomials.len()]);
        order.sort_unstable_by(|&a, &b| Order::Grevlex.compare(&monomials[b], &monomials[a]));
        (0..).zip(&order).for_each(|(rank, &monomial)| ranks[monomial] = rank);
        let pool = order.iter().flat_map(|&monomial| &monomials[monomial]).copied().collect();
        Self { ring, pool: Arc::new(pool), ranks }
    }

    /// `scale` times these terms over `field`, if that lies over GF(p) as it should.
    fn polynomial(&self, mut terms: Terms, field: &Field, scale: u64) -> Option<Polynomial> {
        terms.retain(|term| term.1 != 0);
        terms.iter_mut().for_each(|it| *it = (self.ranks[it.0 as usize], field.mul(it.1, scale)));
        terms.iter().all(|term| term.1 < field.characteristic()).then_some(())?;
        terms.sort_unstable_by_key(|term| term.0);
        let values = self.ring.finite_field().collect(terms.iter().map(|term| term.1));
        let monomials = terms.iter().map(|term| term.0).collect();
        Some(Polynomial::from_parts(
            self.ring,
            self.pool.clone(),
            monomials,
            Coefficients::Modular(values),
        ))
    }
}
