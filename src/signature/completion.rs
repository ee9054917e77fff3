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
        let mut series = |leads: &[Monomial]| {
            numerator(leads.iter().map(|&lead| table.exponents(lead).iter().copied()), context)
        };
        let whole = match &mut self.above {
            Some(whole) => whole,
            unknown => unknown.insert(series(above)?),
        };
        let colon = if vanishing.len() == above.len() { whole.clone() } else { series(vanishing)? };
        let (mut left, mut right) =
            (Numerator::default().plus_shifted(&colon, self.degree), Numerator::default());
        for leads in self.leads.iter().map(Divisors::monomials).filter(|leads| !leads.is_empty()) {
            left = left.plus_shifted(&series(&[above, leads].concat())?, 0);
            right = right.plus_shifted(whole, 0);
        }
        Ok(left == right)
    }
}
