//! Carrying polynomials from one workspace to another.
//!
//! A shared support is mapped and sorted once, and stays shared where the leads allow it.

use std::sync::Arc;

use hashbrown::HashMap;

use super::{Monomial, Poly, Slice, Support, Workspace};
use crate::run::{Context, Result};

/// What becomes of a support.
struct Image {
    support: Arc<Support>,
    /// For each old monomial, the place of its image and a factor.
    places: Vec<(usize, u64)>,
}

impl Workspace {
    /// Brings `polys` here from `source`, dropping those that become zero. `map` gets the
    /// exponents of a term there and the polynomial's degree, and writes the exponents here.
    pub fn transfer(
        &mut self,
        source: &Self,
        polys: &[Poly],
        context: &mut Context,
        map: impl Fn(&[u32], u64, &mut [u32]),
    ) -> Result<Vec<Poly>> {
        self.substitute(source, polys, context, |from, degree, to| {
            map(from, degree, to);
            1
        })
    }

    /// Brings `polys` here from `source`, with the variables that have one of `values` set to it.
    pub fn specialize(
        &mut self,
        source: &Self,
        polys: &[Poly],
        values: &[Option<u64>],
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let field = self.field.clone();
        self.substitute(source, polys, context, |from, _, to| {
            let (mut to, mut scalar) = (to.iter_mut(), 1);
            for (&exponent, value) in from.iter().zip(values) {
                match value {
                    Some(value) => scalar = field.mul(scalar, field.power(*value, exponent.into())),
                    None => to.next().into_iter().for_each(|place| *place = exponent),
                }
            }
            scalar
        })
    }

    /// As `transfer`, where `map` also returns a factor for the term.
    fn substitute(
        &mut self,
        source: &Self,
        polys: &[Poly],
        context: &mut Context,
        map: impl Fn(&[u32], u64, &mut [u32]) -> u64,
    ) -> Result<Vec<Poly>> {
        let (mut images, mut found, table) = (HashMap::new(), Vec::new(), &source.monomials);
        let mut exponents = vec![0; self.variables()];
        for poly in polys {
            let degree = table.degree(poly.lead());
            let mut term = |target: &mut Self, monomial| {
                let scalar = map(table.ring_exponents(monomial), degree, &mut exponents);
                Result::Ok((target.monomials.intern(&exponents)?, scalar))
            };
            let key = (Arc::as_ptr(poly.support()), degree);
            if !images.contains_key(&key) {
                // The support may begin with monomials that only others have: of a higher degree,
                // or before those, with a tag.
                let all = poly.support().monomials();
                let is_foreign =
                    |&it: &Monomial| table.degree(it) > degree && table.order().is_graded();
                let own = &all[all.iter().rposition(is_foreign).map_or(0, |last| last + 1)..];
                let terms = own.iter().map(|&monomial| term(self, monomial));
                let terms = terms.collect::<Result<Vec<_>>>()?;
                images.insert(key, self.image_of(&terms, context)?);
            }
            let lead = term(self, poly.lead())?;
            found.extend(self.assemble(lead, poly.coefficients(), &images[&key], context)?);
        }
        Ok(found)
    }

    fn image_of(&self, terms: &[(Monomial, u64)], context: &mut Context) -> Result<Image> {
        context.spend(150 * terms.len())?;
        let mut order = Vec::from_iter(0..terms.len());
        order.sort_by(|&a, &b| self.monomials.compare(terms[b].0, terms[a].0));
        let (mut monomials, mut places) = (Vec::new(), vec![(0, 0); terms.len()]);
        for alike in order.chunk_by(|&a, &b| terms[a].0 == terms[b].0) {
            alike.iter().for_each(|&old| places[old] = (monomials.len(), terms[old].1));
            monomials.push(terms[alike[0]].0);
        }
        Ok(Image { support: Support::new(monomials, context)?, places })
    }

    /// The sum of the term `lead` and of `coefficients` on the last monomials of an old support.
    fn assemble(
        &self,
        lead: (Monomial, u64),
        coefficients: Slice,
        image: &Image,
        context: &mut Context,
    ) -> Result<Option<Poly>> {
        let (field, monomials) = (&self.field, image.support.monomials());
        context.spend(5 * monomials.len())?;
        let mut sums = vec![0; monomials.len()];
        for (coefficient, &(place, scalar)) in
            coefficients.iter().rev().zip(image.places.iter().rev())
        {
            sums[place] = field.mul_add(sums[place], scalar, coefficient);
        }
        let first = sums.iter().position(|&sum| sum != 0).unwrap_or(sums.len());
        let still_leads =
            monomials.get(first).is_none_or(|&next| self.monomials.compare(lead.0, next).is_gt());
        if still_leads && lead.1 == 1 && sums.len() - first <= coefficients.len() {
            let support = Arc::clone(&image.support);
            return Poly::new(
                lead.0,
                support,
                field.collect(sums[first..].iter().copied()),
                context,
            )
            .map(Some);
        }
        let terms = monomials.iter().copied().zip(sums).filter(|term| term.1 != 0);
        self.sum(terms.chain([lead]).collect(), context)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{Field, Order, Values};
    use crate::run::Options;

    #[test]
    fn a_support_from_an_elimination_is_homogenized() -> Result<()> {
        let context = &mut Context::new(&Options::new());
        let space =
            |variables| Workspace::new(&Field::of_prime(7), variables, Order::Grevlex, context);
        let (mut source, mut target) = (space(2)?, space(3)?);
        let all = [[1, 0, 1], [0, 1, 1], [0, 0, 1], [2, 0, 0], [0, 0, 0]];
        let all = all.iter().map(|it| source.monomials.intern(it)).collect::<Result<_>>()?;
        let x = source.monomials.variable(0)?;
        let poly = Poly::new(x, Support::new(all, context)?, Values::Short(vec![3]), context)?;
        let image = target.transfer(&source, &[poly], context, |from, degree, to| {
            to.copy_from_slice(&[from[0], from[1], degree as u32 - from[0] - from[1]]);
        })?;
        let terms =
            image[0].terms().map(|(it, value)| (target.monomials.ring_exponents(it), value));
        assert_eq!(Vec::from_iter(terms), [(&[1, 0, 0][..], 1), (&[0, 0, 1][..], 3)]);
        Ok(())
    }
}
