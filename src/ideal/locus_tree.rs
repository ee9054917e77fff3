//! The nondegenerate locus by the sGB tree.
//!
//! The tree is a path that grows by one equation at a time, with a side branch wherever an
//! equation vanishes on components of the ideal above it:
//!
//! ```text
//! f₁ ── f₂ ── J : f₃ ── f₃ ── ...      the syzygies of f₃ went above it
//!         └── g                        their combination g has the cleaner J : g
//! ```

use super::by_ideal::{essential, low_generators};
use super::by_tree::{colon, quotient, saturate_by_all, saturate_to_points};
use crate::algebra::{Poly, Workspace};
use crate::groebner::{Coordinates, extend, is_whole_ring, normal_forms};
use crate::linalg::Arithmetic;
use crate::run::{Context, Patience, Result};
use crate::signature::{Content, NodeId, SgbTree};

/// Narrower matrices cost too little to be worth a change of coordinates.
const HARMLESS_COLUMNS: usize = 3000;

/// A square system whose bases outgrow the degrees that random coordinates would give is solved
/// in random coordinates.
pub(super) fn locus<F: Arithmetic>(
    ring: &mut Workspace<F>,
    equations: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    if equations.len() < ring.variables() {
        return Locus::new(equations, Cleaning::AfterEach).finish(ring, context);
    }
    let mut given = Locus::new(equations, Cleaning::AtTheEnd);
    if Coordinates::are_affordable(ring, equations)
        && !given.stays_within_macaulay_bound(ring, context)?
    {
        let coordinates = Coordinates::random(ring, context)?;
        let generic = coordinates.substitute(ring, equations, context)?;
        let locus = Locus::new(&generic, Cleaning::AtTheEnd).finish(ring, context)?;
        if let Some(locus) = coordinates.restore(ring, &locus, context)? {
            return Ok(locus);
        }
    }
    given.finish(ring, context)
}

/// When to remove the components that lie in something removed before. The answer is the same.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cleaning {
    /// As in the paper. It keeps the ideals on the way small.
    AfterEach,
    /// Once, in the smallest dimension, where it costs least.
    AtTheEnd,
}

/// The paper's algorithm on its way. After a failure it goes on from the last finished step.
pub(super) struct Locus<'a> {
    equations: &'a [Poly],
    cleaning: Cleaning,
    tree: SgbTree,
    /// The end of the path. Its ideal is equidimensional, and away from the zero sets of the
    /// cleaners it is that of the equations done. Within them it may have embedded components.
    last: NodeId,
    /// Of that ideal: the number of equations done.
    codimension: usize,
    /// Ideals whose zero sets cover all that was removed, and hold no component of the locus.
    cleaners: Vec<Vec<Poly>>,
    /// How many of them have been applied since the last equation.
    applied: usize,
    /// The variables known to have no zero on the ideal, away from the cleaners.
    units: Vec<usize>,
}

impl<'a> Locus<'a> {
    pub fn new(equations: &'a [Poly], cleaning: Cleaning) -> Self {
        let mut tree = SgbTree::default();
        let last = tree.insert_below(None, Content::ZERO);
        let (cleaners, units) = Default::default();
        Self { equations, cleaning, tree, last, codimension: 0, cleaners, applied: 0, units }
    }

    /// The reduced basis of the locus.
    pub fn finish<F: Arithmetic>(
        &mut self,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        for equation in &self.equations[self.codimension..] {
            if self.cleaning == Cleaning::AfterEach {
                self.clean(ring, context)?;
                self.find_units(ring, equation, context)?;
            }
            let simpler = ring.without_factor(equation, &self.units, context)?;
            self.intersect(ring, simpler.as_ref().unwrap_or(equation), context)?;
        }
        self.clean(ring, context)?;
        Ok(self.tree.basis(self.last, ring, context)?.to_vec())
    }

    /// Takes in equations as long as the degrees are those of a regular sequence in random
    /// coordinates. Returns whether it took them all.
    fn stays_within_macaulay_bound<F: Arithmetic>(
        &mut self,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<bool> {
        let mut degree = 1;
        for equation in self.equations {
            degree += ring.monomials.degree(equation.lead()).saturating_sub(1);
            let patience = Patience::Below { degree, columns: HARMLESS_COLUMNS };
            if context
                .attempt(patience, |context| self.intersect(ring, equation, context))?
                .is_none()
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Tries the variables that divide `equation`. As a factor, a unit only adds components, often
    /// of high multiplicity, that the cleaners must remove again.
    fn find_units<F: Arithmetic>(
        &mut self,
        ring: &mut Workspace<F>,
        equation: &Poly,
        context: &mut Context,
    ) -> Result<()> {
        let basis = self.tree.basis(self.last, ring, context)?;
        for variable in 0..ring.variables() {
            if self.cleaners.is_empty()
                || self.units.contains(&variable)
                || !ring.divides(variable, equation)
            {
                continue;
            }
            let factor = Poly::monomial(ring.monomials.variable(variable)?, context)?;
            let mut zeros = extend(ring, &basis, &[factor], context)?;
            for cleaner in &self.cleaners {
                let cleaner = normal_forms(ring, &zeros, cleaner, context)?;
                zeros = saturate_by_all(ring, &zeros, &cleaner, context)?;
            }
            self.units.extend(is_whole_ring(&zeros).then_some(variable));
        }
        Ok(())
    }

    /// Removes the components on which `equation` vanishes, and cuts the others with it.
    fn intersect<F: Arithmetic>(
        &mut self,
        ring: &mut Workspace<F>,
        equation: &Poly,
        context: &mut Context,
    ) -> Result<()> {
        context.progress.equation = self.codimension + 1;
        let node = self.tree.insert_below(Some(self.last), Content::one(equation));
        loop {
            let colon = colon(&mut self.tree, node, ring, context)?;
            if colon[..] == self.tree.basis_above(node, ring, context)?[..] {
                break;
            }
            // Later rounds lower multiplicities on components that the first has already met.
            if self.tree.parent(node) == Some(self.last) {
                self.find_cleaners(ring, &colon, context)?;
            }
            self.tree.insert_above(node, Content::Basis(colon));
        }
        self.tree.basis(node, ring, context)?;
        (self.last, self.codimension, self.applied) = (node, self.codimension + 1, 0);
        Ok(())
    }

    /// Finds cleaners for the components on which the ideal J so far differs from `larger`.
    ///
    /// For a zero divisor g in `larger`, J : g vanishes on the components where adding g lowers the
    /// degree. One random g usually stands for all (the paper's section 5.1); more are added until
    /// the degree is that of `larger`, so an unlucky choice loses nothing.
    fn find_cleaners<F: Arithmetic>(
        &mut self,
        ring: &mut Workspace<F>,
        larger: &[Poly],
        context: &mut Context,
    ) -> Result<()> {
        let codimension = self.codimension;
        let (goal, mut node, mut zero_divisors) =
            (ring.degree_in(codimension, larger, context)?, self.last, larger.to_vec());
        loop {
            let basis = self.tree.basis(node, ring, context)?;
            if ring.degree_in(codimension, &basis, context)? == goal {
                return Ok(());
            }
            zero_divisors = normal_forms(ring, &basis, &zero_divisors, context)?;
            let zero_divisor = ring.lowest_combination(&zero_divisors, context)?;
            node = self.tree.insert_below(Some(node), Content::Polys(Vec::from_iter(zero_divisor)));
            self.tree.expect_syzygies(node);
            let cleaner = colon(&mut self.tree, node, ring, context)?;
            if ring.degree_in(codimension, &cleaner, context)?.is_some() {
                let cleaner = low_generators(ring, &cleaner, context)?;
                if !self.cleaners.contains(&cleaner) {
                    self.cleaners.push(cleaner);
                }
            }
        }
    }

    /// Removes the components on which a cleaner vanishes. Before the last equation, embedded ones
    /// may stay: they do no harm yet, and it takes a whole run to see that there is none.
    fn clean<F: Arithmetic>(
        &mut self,
        ring: &mut Workspace<F>,
        context: &mut Context,
    ) -> Result<()> {
        let codimension = self.codimension;
        while let Some(cleaner) = self.cleaners.get(self.applied) {
            let basis = self.tree.basis(self.last, ring, context)?;
            let cleaned = if codimension == ring.variables() && !context.deterministic {
                let cleaner = normal_forms(ring, &basis, cleaner, context)?;
                saturate_to_points(ring, &basis, &cleaner, context)
                    .inspect(|_| self.applied += 1)?
            } else {
                let inside = extend(ring, &basis, cleaner, context)?;
                let inside = ring.degree_in(codimension, &inside, context)?;
                if inside.is_none() && codimension < self.equations.len() {
                    self.applied += 1;
                    continue;
                }
                let few = essential(ring, &basis, cleaner, codimension, inside.as_ref(), context)?;
                match inside {
                    Some(_) => quotient(ring, &basis, &few, context)?,
                    None => saturate_by_all(ring, &basis, &few, context)
                        .inspect(|_| self.applied += 1)?,
                }
            };
            self.last = self.tree.insert_below(Some(self.last), Content::Basis(cleaned));
        }
        Ok(())
    }
}
