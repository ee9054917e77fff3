//! One class of coefficients during a stage, which frees the parameter x: what it needs, and what it
//! makes of a line.

use super::lines::{Line, PATIENCE};
use super::nodes::Nodes;
use super::sparse::{Group, Terms, Wider, groups};
use super::survey::Class;
use crate::algebra::{Field, Values};

/// So many numerators are asked for the denominator before a line is given up.
const NUMERATORS_TRIED: usize = 3;

/// A class on its way. Its *unknowns* are the numerators, and last the denominator.
pub(super) struct Progress<'a> {
    pub class: &'a Class,
    pub unknowns: Vec<Terms>,
}

/// What one class needs of a stage, and has got so far.
pub(super) struct Need<'a> {
    pub progress: Progress<'a>,
    /// Those of the unknowns in x.
    pub lengths: Vec<usize>,
    /// The numerators, from the least degree in x.
    by_length: Vec<usize>,
    /// Of the unknowns in which x occurs.
    pub groups: Vec<Group>,
    /// The lucky lines, and on each the unknowns as polynomials in x.
    pub lines: Vec<usize>,
    pub restrictions: Vec<Vec<Values>>,
}

impl<'a> Need<'a> {
    pub fn new(progress: Progress<'a>, axis: usize, lines: usize) -> Self {
        let lengths = Vec::from_iter(progress.class.lengths.iter().map(|it| it[axis]));
        let mut by_length = Vec::from_iter(0..lengths.len() - 1);
        by_length.sort_by_key(|&numerator| lengths[numerator]);
        let varying = (0..lengths.len()).filter(|&unknown| lengths[unknown] > 1).collect();
        let groups = groups(&progress.unknowns, varying, lines);
        Self { progress, lengths, by_length, groups, lines: Vec::new(), restrictions: Vec::new() }
    }

    /// The lines still needed, once this many were tried. None if too many were unlucky.
    pub fn lacks(&self, tried: usize) -> usize {
        let wanted = self.groups.iter().map(|group| group.support.len()).max().unwrap_or(0);
        let is_hopeless = tried > self.lines.len() + self.lines.len() / 2 + PATIENCE;
        if is_hopeless { 0 } else { wanted.saturating_sub(self.lines.len()) }
    }

    /// The points on a line: the least numerator gives the denominator.
    pub fn points(&self) -> usize {
        let [least, most] =
            [0, self.by_length.len() - 1].map(|it| self.lengths[self.by_length[it]]);
        most.max(least + self.lengths[self.by_length.len()] - 1)
    }

    /// The unknowns on a line, where the `monomials` have these values. `None` if the denominator
    /// vanishes at x = `base`, or shares a factor with the numerators.
    pub fn on_line(
        &self,
        field: &Field,
        base: u64,
        line: &Line,
        nodes: &Nodes,
        monomials: &[u64],
    ) -> Option<Vec<Values>> {
        let coefficients = &self.progress.class.coefficients;
        let (lengths, last) = (&self.lengths, coefficients.len());
        let from = |&numerator: &usize| {
            let fits = lengths[numerator] + lengths[last] - 1 <= nodes.places.len();
            let values = fits.then(|| line.values(coefficients[numerator]))?;
            let (_, below) =
                nodes.fraction(field, values, |above, _| above <= lengths[numerator])?;
            (below.len() == lengths[last]).then_some(below)
        };
        let below = if lengths[last] == 1 {
            vec![1]
        } else {
            self.by_length.iter().take(NUMERATORS_TRIED).find_map(from)?
        };
        let known = field
            .dot(self.progress.unknowns[last].iter().map(|&(it, c)| (monomials[it as usize], c)));
        let at_base = Some(field.value(&below, base)).filter(|&it| it != 0 && known != 0)?;
        let below = field.scaled(&below, field.div(known, at_base));
        let weights = Vec::from_iter(nodes.places.iter().map(|&place| field.value(&below, place)));
        let numerators = coefficients.iter().zip(lengths).map(|(&coefficient, &length)| {
            let values =
                line.values(coefficient).zip(&weights).map(|(it, &weight)| field.mul(it, weight));
            if length == 1 { Values::NONE } else { nodes.interpolate(field, values, length) }
        });
        Some(numerators.chain([field.collect(below.iter().copied())]).collect())
    }

    /// The unknowns, if the first line shows that in each of them x only fills up the total degree.
    pub fn if_homogeneous(
        &self,
        field: &Field,
        base: u64,
        monomials: &[u64],
        wider: &mut Wider,
    ) -> Option<Vec<Terms>> {
        let (restrictions, inverse, table) =
            (self.restrictions.first()?, field.inv(base), wider.old);
        let guess = |((terms, &length), restriction): ((&Terms, &usize), &Values)| {
            let top = terms.iter().map(|term| table.degree(term.0)).min()? + length - 1;
            let (mut guess, mut sums) = (Vec::new(), vec![0; length]);
            for &(monomial, value) in terms {
                let power = if length == 1 { 0 } else { top.checked_sub(table.degree(monomial))? };
                let value = field.mul(value, field.power(inverse, power as u64));
                sums[power] = field.mul_add(sums[power], value, monomials[monomial as usize]);
                guess.push((monomial, power, value));
            }
            (length == 1 || restriction.iter().eq(sums)).then_some(guess)
        };
        let all = self.progress.unknowns.iter().zip(&self.lengths).zip(restrictions);
        let guesses = all.map(guess).collect::<Option<Vec<_>>>()?;
        let mut term = |(monomial, power, value)| (wider.place(monomial, power), value);
        Some(guesses.into_iter().map(|terms| terms.into_iter().map(&mut term).collect()).collect())
    }
}
