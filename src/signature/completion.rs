//! Knowing by Hilbert series that a run has found everything.
//!
//! A signature basis can go on far beyond the Gröbner basis in it, with ever larger matrices that
//! give no new leading monomial. With f of degree e, and all ideals homogenized,
//!
//! ```text
//! series(R / (I + f))  +  tᵉ · series(R / (I : f))  =  series(R / I).
//! ```
//!
//! The leading monomials found so far make the left side too large until both bases are complete.
//! If f is a vector, each of its components adds a first term and a right side.

use crate::algebra::hilbert::{Numerator, numerator};
use crate::algebra::{Divisors, MAX_DEGREE, Monomial, Monomials, Poly};
use crate::run::{Context, Result};

/// A check takes as long as this many matrix entries for each monomial, and must not dominate.
const CHECK_COST: usize = 1000;
/// The series of fewer monomials are not worth the start of a thread.
const PARALLEL_LEADS: usize = 300;

pub(super) struct Completion {
    /// The degree e.
    degree: u64,
    /// For each component, the leads found, homogenized with the tag as the new variable.
    leads: Vec<Divisors>,
    /// The series of I.
    above: Option<Numerator>,
    /// How many leads and vanishing signatures there were at the last check.
    checked: (usize, usize),
    /// The entries of the matrices since then.
    pub entries: usize,
}

impl Completion {
    pub fn new(components: usize) -> Self {
        Self {
            degree: 0,
            leads: vec![Divisors::default(); components],
            above: None,
            checked: (0, 0),
            entries: 0,
        }
    }

    /// Takes note of a new element. The first is f itself.
    pub fn add(&mut self, table: &mut Monomials, signature: Monomial, poly: &Poly) -> Result<()> {
        if signature == Monomial::ONE {
            self.degree = poly.terms().map(|term| table.degree(term.0)).max().unwrap_or(0);
        }
        let lead = poly.lead();
        let fall = table.degree(signature) + self.degree - table.degree(lead);
        let homogenized =
            table.intern(&[table.ring_exponents(lead), &[fall.min(MAX_DEGREE) as u32]].concat())?;
        let leads = &mut self.leads[table.tag(lead).saturating_sub(1) as usize];
        if !leads.contains(table, homogenized) {
            leads.push(table, homogenized);
        }
        Ok(())
    }

    /// `above` are the leads of I, and `vanishing` these and the leads of the syzygies found.
    pub fn is_reached(
        &mut self,
        table: &Monomials,
        above: &[Monomial],
        vanishing: &[Monomial],
        context: &mut Context,
    ) -> Result<bool> {
        let known = (self.leads.iter().map(|leads| leads.monomials().len()).sum(), vanishing.len());
        if known == self.checked || self.entries < CHECK_COST * (known.0 + known.1) {
            return Ok(false);
        }
        (self.checked, self.entries) = (known, 0);
        let series = |leads: &[Monomial], context: &mut Context| {
            numerator(
                leads.iter().map(|&lead| table.exponents(lead).iter().map(|&e| e.into())),
                context,
            )
        };
        let sums = self.leads.iter().map(Divisors::monomials).filter(|leads| !leads.is_empty());
        let mut ideals = Vec::from_iter(sums.map(|leads| [above, leads].concat()));
        let (components, has_syzygies) = (ideals.len(), vanishing.len() > above.len());
        ideals.extend(has_syzygies.then(|| vanishing.to_vec()));
        let whole = match &mut self.above {
            Some(whole) => whole,
            unknown => unknown.insert(series(above, context)?),
        };
        let threads = context.threads_for(vanishing.len(), PARALLEL_LEADS);
        let all = context.map(&ideals, threads, |leads, context| series(leads, context))?;
        let colon = all.get(components).unwrap_or(whole);
        let (mut left, mut right) =
            (Numerator::default().plus_shifted(colon, self.degree), Numerator::default());
        for sum in &all[..components] {
            (left, right) = (left.plus_shifted(sum, 0), right.plus_shifted(whole, 0));
        }
        Ok(left == right)
    }
}
