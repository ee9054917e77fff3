//! The critical pairs that wait, pruned by the criteria of Gebauer and Möller.

use super::growing::GrowingBasis;
use crate::algebra::{Monomial, Monomials, minimal_quotients};
use crate::run::{Charge, Context, Result};

/// Two basis elements, by their index, and the least common multiple of their leads.
pub(super) struct Pair {
    pub elements: [usize; 2],
    pub lcm: Monomial,
    mask: u64,
    degree: u64,
}

pub(super) struct Pairs {
    pairs: Vec<Pair>,
    charge: Charge,
}

/// The degree by which pairs and generators take their turn.
pub(super) fn selection_degree(table: &Monomials, monomial: Monomial) -> u64 {
    table.degree(monomial) + u64::from(table.tag(monomial))
}

impl Pairs {
    pub fn new(context: &Context) -> Result<Self> {
        Ok(Self { pairs: Vec::new(), charge: context.charge(0)? })
    }

    pub fn least_degree(&self) -> Option<u64> {
        self.pairs.iter().map(|pair| pair.degree).min()
    }

    pub fn take(&mut self, degree: u64) -> Vec<Pair> {
        self.pairs.extract_if(.., |pair| pair.degree == degree).collect()
    }

    pub fn drop_below(&mut self, degree: u64) {
        self.pairs.retain(|pair| pair.degree >= degree);
    }

    /// Takes note of the last element of `basis`, which is no reducer yet.
    pub fn update(
        &mut self,
        table: &mut Monomials,
        basis: &GrowingBasis,
        context: &mut Context,
    ) -> Result<()> {
        let GrowingBasis { elements, reducer_indices: partners, .. } = basis;
        let partner_leads = basis.reducers.leads().monomials();
        context.spend(self.pairs.len() + 20 * partners.len())?;
        let (new, lead) = (elements.len() - 1, elements[elements.len() - 1].lead());
        let mask = table.mask(lead);
        self.pairs.retain(|pair| {
            let same_lcm = |&element: &usize| {
                let leads =
                    table.exponents(elements[element].lead()).iter().zip(table.exponents(lead));
                leads.map(|(a, b)| a.max(b)).eq(table.exponents(pair.lcm))
            };
            mask & !pair.mask != 0
                || !table.divides(lead, pair.lcm)
                || pair.elements.iter().any(same_lcm)
        });

        for place in minimal_quotients(table, partner_leads, lead) {
            let quotient = table.quotient(partner_leads[place], lead)?;
            let is_coprime = quotient == partner_leads[place];
            if !is_coprime {
                let lcm = table.product(quotient, lead)?;
                self.charge.reserve(&mut self.pairs, 1)?;
                let (mask, degree) = (table.mask(lcm), selection_degree(table, lcm));
                self.pairs.push(Pair { elements: [partners[place], new], lcm, mask, degree });
            }
        }
        Ok(())
    }
}
