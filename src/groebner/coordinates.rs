//! Random linear changes of coordinates, and the way back for a zero-dimensional ideal.
//!
//! In special coordinates a basis can reach far higher degrees than in random ones.

use hashbrown::HashMap;

use super::order_change::LARGEST_FGLM;
use super::{Multiple, Preprocessing, Reducers, interreduce, is_whole_ring};
use crate::algebra::{Monomial, Poly, Workspace};
use crate::run::{Context, Result};

/// Substitution makes polynomials dense. It is not tried if they would get more terms than this.
const MOST_TERMS: f64 = 150_000.0;

/// The linear form that stands for each variable: the variable plus multiples of larger ones.
pub(crate) struct Coordinates {
    forms: Vec<Poly>,
    variables: Vec<Monomial>,
}

impl Coordinates {
    pub fn are_affordable(ring: &Workspace, polys: &[Poly]) -> bool {
        let dense_terms = |poly: &Poly| {
            let degree = ring.monomials.degree(poly.lead()) as f64;
            (1..=ring.variables()).map(|k| (degree + k as f64) / k as f64).product::<f64>()
        };
        polys.iter().map(dense_terms).sum::<f64>() <= MOST_TERMS
    }

    pub fn random(ring: &mut Workspace, context: &mut Context) -> Result<Self> {
        let variables = (0..ring.variables())
            .map(|index| ring.monomials.variable(index))
            .collect::<Result<Vec<_>>>()?;
        let mut forms = Vec::new();
        for (index, &variable) in variables.iter().enumerate() {
            // Forms are kept monic, so the variable's own coefficient is the one that varies.
            let mut nonzero = || ring.field.random(&mut context.rng).max(1);
            let terms = variables[..index]
                .iter()
                .chain([&variable])
                .map(|&other| (other, nonzero()))
                .collect();
            forms.extend(ring.sum(terms, context)?);
        }
        Ok(Self { forms, variables })
    }

    /// `polys` in the new coordinates.
    pub fn substitute(
        &self,
        ring: &mut Workspace,
        polys: &[Poly],
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let mut images = HashMap::new();
        images.insert(Monomial::ONE, Poly::monomial(Monomial::ONE, context)?);
        let mut substituted = Vec::new();
        for poly in polys {
            for (monomial, _) in poly.terms() {
                let (mut divisor, exponents) =
                    (Monomial::ONE, ring.monomials.ring_exponents(monomial).to_vec());
                for (index, exponent) in exponents.into_iter().enumerate() {
                    for _ in 0..exponent {
                        let next = ring.monomials.product(divisor, self.variables[index])?;
                        if !images.contains_key(&next) {
                            images.insert(
                                next,
                                ring.product(&self.forms[index], &images[&divisor], context)?,
                            );
                        }
                        divisor = next;
                    }
                }
            }
            let summands =
                poly.terms().map(|(monomial, scalar)| (scalar, Monomial::ONE, &images[&monomial]));
            substituted.extend(ring.combination(summands, context)?);
        }
        Ok(substituted)
    }

    /// The reduced basis in the old coordinates of a zero-dimensional ideal, from that in the new.
    /// `None` if its degree is too large.
    ///
    /// This is FGLM, a degree at a time. A row is tag·p + q, where q is in the old coordinates and
    /// p is its image modulo `basis`. A row whose first part vanishes gives an element of the ideal.
    pub fn restore(
        &self,
        ring: &mut Workspace,
        basis: &[Poly],
        context: &mut Context,
    ) -> Result<Option<Vec<Poly>>> {
        if is_whole_ring(basis) {
            return Ok(Some(basis.to_vec()));
        }
        if ring.size(basis, context)?.is_some_and(|size| size.degree > LARGEST_FGLM.into()) {
            return Ok(None);
        }
        let (tag, new) = (ring.tag()?, Reducers::new(&ring.monomials, basis));
        let (mut old, mut independent) = (Reducers::default(), HashMap::new());
        let mut rows = Vec::from_iter(ring.sum(vec![(tag, 1), (Monomial::ONE, 1)], context)?);
        let mut monomials = vec![Monomial::ONE];
        while !rows.is_empty() {
            let mut preprocessing = Preprocessing::new(ring, context)?;
            for row in &rows {
                preprocessing.add_source(&mut ring.monomials, Multiple::of(row), context)?;
            }
            preprocessing.close(
                &mut ring.monomials,
                context,
                |table, monomial| match independent.get(&monomial) {
                    Some(row) => Ok(Some(Multiple::of(row))),
                    None if table.tag(monomial) == 1 => new.find(table, monomial),
                    None => old.find(table, monomial),
                },
            )?;
            let (matrix, columns) = preprocessing.finish(ring, context)?;
            let echelon = matrix.ordered_echelon(&ring.field, context)?;
            drop(preprocessing);
            let leads = echelon
                .rows
                .iter()
                .filter_map(|row| Some((columns.monomial(row.entries().next()?.0), row)));
            let reduced = columns.pack(&ring.monomials, &Vec::from_iter(leads), context)?;

            let mut standard = Vec::new();
            for (monomial, row) in monomials.into_iter().zip(reduced) {
                if ring.monomials.tag(row.lead()) == 1 {
                    independent.insert(row.lead(), row.clone());
                    standard.push((monomial, row));
                } else {
                    old.insert(&ring.monomials, row);
                }
            }
            (monomials, rows) = self.next_rows(ring, &standard, &old, context)?.into_iter().unzip();
        }
        interreduce(ring, old.polys().to_vec(), context).map(Some)
    }

    /// A row for each monomial of the next degree that is no multiple of a known lead, in order.
    fn next_rows(
        &self,
        ring: &mut Workspace,
        standard: &[(Monomial, Poly)],
        old: &Reducers,
        context: &mut Context,
    ) -> Result<Vec<(Monomial, Poly)>> {
        let mut rows = Vec::new();
        for (monomial, row) in standard {
            // Only through its first variable, whose form is the shortest: each is reached once.
            let first =
                ring.monomials.ring_exponents(*monomial).iter().position(|&exponent| exponent > 0);
            let tagged = row.terms().filter(|term| ring.monomials.tag(term.0) == 1).collect();
            let Some(image) = ring.sum(tagged, context)? else { continue };
            for (&variable, form) in
                self.variables.iter().zip(&self.forms).take(first.map_or(usize::MAX, |f| f + 1))
            {
                let next = ring.monomials.product(*monomial, variable)?;
                if !old.leads().contains(&ring.monomials, next) {
                    let whole = [(1, variable, row), (ring.field.neg(1), variable, &image)];
                    let summands =
                        form.terms().map(|(other, scalar)| (scalar, other, &image)).chain(whole);
                    rows.extend(ring.combination(summands, context)?.map(|row| (next, row)));
                }
            }
        }
        rows.sort_by(|a, b| ring.monomials.compare(a.0, b.0));
        Ok(rows)
    }
}
