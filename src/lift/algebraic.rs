//! Number fields, with a minimal polynomial m.
//!
//! Where m has only small factors modulo a prime, each gives a problem over GF(p) or GF(p²), and
//! their answers are interpolated. Where such primes are rare, any prime does, with the generator as a variable.
//! Either way an image has one polynomial for each power of the generator, and those are lifted.

use std::sync::Arc;

use rand::rngs::SmallRng;

use super::model::Model;
use super::primes::Size;
use super::problem::{Problem, Source};
use super::search::search;
use super::splitting::{degree, roots, splitting};
use super::support::{lead, monomials, residues_of, spread, union, with_values};
use super::tally::Image;
use super::variable::AsVariable;
use crate::algebra::{Coefficients, Dense, Extension, Field, Polynomial, Ratio, Ring, Splitting};
use crate::run::{Context, Result, Tracing};

pub(super) fn solve(
    problem: Problem,
    extension: &Extension,
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let source = NumberField { problem, extension, splitting: splitting(extension, context)? };
    let components = search(&source, context)?.finish(&problem.ring.over(None), context)?;
    assemble(&components, problem.ring, extension, context)
}

/// The polynomials in `ring` that have these coefficients at the powers of the generator.
pub(super) fn assemble(
    components: &[Polynomial],
    ring: &Ring,
    extension: &Extension,
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let mut charge = context.charge(0)?;
    let one = |components: &[Polynomial]| {
        context.poll()?;
        charge.grow(components.iter().map(|it| 192 * it.term_count()).sum())?;
        assemble_one(components, ring, extension)
    };
    components.chunks(degree(extension)).map(one).collect()
}

fn assemble_one(
    components: &[Polynomial],
    ring: &Ring,
    extension: &Extension,
) -> Result<Polynomial> {
    let (support, powers) =
        (union(components)?, Arc::new(Vec::from_iter(0..components.len() as u32)));
    let mut terms = Vec::from_iter(components.iter().map(|it| it.terms().peekable()));
    let element = |monomial: &[u32]| {
        let digits = terms.iter_mut().enumerate().rev().filter_map(|(power, terms)| {
            Some((power as u32, terms.next_if(|term| term.1 == monomial)?.0))
        });
        let (present, numbers): (_, Vec<_>) = digits.unzip();
        let values = Coefficients::convert(&extension.ring, numbers.into_iter())?;
        Ok(Ratio::from(Polynomial::from_parts(&extension.ring, powers.clone(), present, values)))
    };
    let ratios = Coefficients::Extended(monomials(&support).map(element).collect::<Result<_>>()?);
    Ok(Polynomial::from_parts(ring, support.pool().clone(), support.monomials().to_vec(), ratios))
}

/// The coefficients of the powers of the generator, in `ring`.
pub(super) fn components(polynomial: &Polynomial, degree: usize, ring: &Ring) -> Vec<Polynomial> {
    let mut rows = vec![ring.finite_field().zeros(polynomial.term_count()); degree];
    for (term, ratio) in polynomial.elements().iter().enumerate() {
        for (power, value) in monomials(&ratio.numerator).zip(residues_of(&ratio.numerator).iter())
        {
            rows[power[0] as usize].set(term, value);
        }
    }
    rows.iter().map(|row| with_values(polynomial, row.all(), ring)).collect()
}

/// The components of an answer, from that modulo each of the `factors` of m, unless their leads differ.
pub(super) fn from_conjugates(
    field: &Field,
    factors: &[Dense],
    answers: &[Vec<Polynomial>],
    context: &mut Context,
) -> Result<Option<Vec<Polynomial>>> {
    if answers.iter().any(|it| !it.iter().map(lead).eq(answers[0].iter().map(lead))) {
        return Ok(None);
    }
    let Some(first) = answers[0].first() else { return Ok(Some(Vec::new())) };
    let (ring, mut components) = (first.ring().over(Some(field.clone())), Vec::new());
    let basis = field.remainder_basis(factors);
    for index in 0..answers[0].len() {
        let conjugates = Vec::from_iter(answers.iter().map(|answer| answer[index].clone()));
        let (support, mut rows) = (union(&conjugates)?, Vec::new());
        for (conjugate, factor) in conjugates.iter().zip(factors) {
            let row = spread(conjugate, residues_of(conjugate), &support).expect("it is within");
            let own = conjugate.ring().finite_field();
            rows.extend(
                (1..factor.len())
                    .map(|end| field.collect(row.iter().map(|it| own.digit(it, end - 1)))),
            );
        }
        for power in 0..basis.len() {
            context.spend(basis.len() * support.term_count())?;
            let weights = basis.iter().map(|weights| weights.get(power).copied().unwrap_or(0));
            let values = field.combination(support.term_count(), weights.zip(&rows));
            components.push(with_values(&support, values.all(), &ring));
        }
    }
    Ok(Some(components))
}

struct NumberField<'a> {
    problem: Problem<'a>,
    extension: &'a Extension,
    splitting: Option<Splitting>,
}

impl NumberField<'_> {
    /// What is learned at the first factor is replayed at the others.
    fn by_factors(
        &self,
        field: &Field,
        factors: &[Dense],
        context: &mut Context,
    ) -> Result<Option<Vec<Polynomial>>> {
        let Problem { request, ring } = self.problem;
        let (mut answers, mut learned, mut charge) = (Vec::new(), None, context.charge(0)?);
        for factor in factors {
            let (field, root) = field.with_root(factor).expect("two short residues fit a word");
            let Some(answer) = Model::new(ring, &field, &[root]).solve(request, context)? else {
                return Ok(None);
            };
            charge.grow(answer.iter().map(|it| 16 * it.term_count()).sum())?;
            answers.push(answer);
            if let Tracing::Learning(trace) = &mut context.tracing {
                let trace = learned.insert(Arc::new(std::mem::take(trace)));
                context.tracing = Tracing::Replaying(trace.clone());
            }
        }
        if let Some(trace) = learned {
            context.tracing = Tracing::Off;
            context.tracing = Arc::into_inner(trace).map_or(Tracing::Off, Tracing::Learning);
        }
        from_conjugates(field, factors, &answers, context)
    }
}

impl Source for NumberField<'_> {
    fn image(&self, field: &Field, context: &mut Context) -> Result<Option<Image>> {
        let Problem { request, ring } = self.problem;
        let polynomials = if let Some(splitting) = self.splitting {
            let factors = splitting.factors(self.extension, field, &mut context.rng);
            self.by_factors(field, &factors, context)?
        } else {
            let modulus = self.extension.modulus(field).filter(|it| field.is_squarefree(it));
            let Some(modulus) = modulus else { return Ok(None) };
            AsVariable::new(ring, field, &modulus)?.solve(request, context)?
        };
        Ok(polynomials.map(|polynomials| Image { field: field.clone(), polynomials }))
    }

    fn bits(&self) -> usize {
        self.problem.bits() + self.extension.minimal.as_ref().map_or(0, super::problem::bits)
    }

    /// Where the images need quadratic factors, a long prime is for a spot check, which needs one root.
    fn draw(&self, size: Size, rng: &mut SmallRng) -> Option<Field> {
        match self.splitting.filter(|it| it.degree == 1 || size == Size::Short) {
            Some(splitting) => splitting.draw(self.extension, size, rng),
            None => Some(size.draw(2, rng)),
        }
    }

    /// A norm is longer by the degree, and only some of the primes are drawn.
    fn handicap(&self) -> usize {
        degree(self.extension)
            * self.splitting.map_or(0, |it| it.rarity).max(degree(self.extension))
    }

    fn takes_long_primes(&self) -> bool {
        self.splitting.is_none_or(|splitting| splitting.degree == 1)
    }

    fn has_spot_checks(&self) -> bool {
        true
    }

    /// One root is enough: a wrong coefficient is right there only if the prime divides a norm.
    fn spot_check(&self, lift: &Image, context: &mut Context) -> Result<Option<bool>> {
        let field = &lift.field;
        let Some(root) = roots(self.extension, field, &mut context.rng).pop() else {
            return Ok(None);
        };
        let (point, mut foretold) = ([root], Vec::new());
        let model = Model::new(self.problem.ring, field, &point);
        let Some(answer) = model.solve(self.problem.request, context)? else { return Ok(None) };
        for components in lift.polynomials.chunks(degree(self.extension)) {
            context.poll()?;
            let support = union(components)?;
            let rows = components.iter().flat_map(|it| spread(it, residues_of(it), &support));
            let powers = (0..).map(|power| field.power(root, power));
            let values = field.combination(support.term_count(), powers.zip(rows));
            foretold.push(with_values(&support, values.all(), &model.ring));
        }
        Ok(Some(foretold == answer))
    }
}
