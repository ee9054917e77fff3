//! Number fields, with a minimal polynomial m.
//!
//! Where m splits modulo a prime, each root gives a problem over GF(p), and their answers are
//! interpolated. Where such primes are rare, any prime does, with the generator as a variable.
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
use crate::algebra::{Coefficients, Extension, Field, Polynomial, Ratio, Ring, Splitting};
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

/// The components of an answer, from that at each of all `roots`, unless their leads differ.
pub(super) fn from_conjugates(
    roots: &[u64],
    answers: &[Vec<Polynomial>],
    context: &mut Context,
) -> Result<Option<Vec<Polynomial>>> {
    if answers.iter().any(|it| !it.iter().map(lead).eq(answers[0].iter().map(lead))) {
        return Ok(None);
    }
    let Some(ring) = answers[0].first().map(Polynomial::ring) else { return Ok(Some(Vec::new())) };
    let (field, mut components) = (ring.finite_field(), Vec::new());
    let lagrange = field.lagrange_basis(roots);
    for index in 0..answers[0].len() {
        let conjugates = Vec::from_iter(answers.iter().map(|answer| answer[index].clone()));
        let support = union(&conjugates)?;
        let rows =
            Vec::from_iter(conjugates.iter().flat_map(|it| spread(it, residues_of(it), &support)));
        for power in 0..roots.len() {
            context.spend(roots.len() * support.term_count())?;
            let mut sums = vec![0; support.term_count()];
            for (row, weights) in rows.iter().zip(&lagrange) {
                field.accumulate(&mut sums, weights[power], row.all());
            }
            components.push(with_values(&support, field.settle_all(&sums).all(), ring));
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
    /// What is learned at the first root is replayed at the others.
    fn by_roots(&self, field: &Field, context: &mut Context) -> Result<Option<Vec<Polynomial>>> {
        let (Problem { request, ring }, roots) =
            (self.problem, roots(self.extension, field, context));
        let (mut answers, mut learned, mut charge) = (Vec::new(), None, context.charge(0)?);
        for &root in &roots {
            let Some(answer) = Model::new(ring, field, &[root]).solve(request, context)? else {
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
        from_conjugates(&roots, &answers, context)
    }
}

impl Source for NumberField<'_> {
    fn image(&self, field: &Field, context: &mut Context) -> Result<Option<Image>> {
        let Problem { request, ring } = self.problem;
        let polynomials = match self.extension.modulus(field) {
            _ if self.splitting.is_some() => self.by_roots(field, context)?,
            Some(modulus) if field.is_squarefree(&modulus) => {
                AsVariable::new(ring, field, &modulus)?.solve(request, context)?
            }
            _ => None,
        };
        Ok(polynomials.map(|polynomials| Image { field: field.clone(), polynomials }))
    }

    fn bits(&self) -> usize {
        self.problem.bits() + self.extension.minimal.as_ref().map_or(0, super::problem::bits)
    }

    fn draw(&self, size: Size, rng: &mut SmallRng) -> Option<Field> {
        match self.splitting {
            Some(splitting) => splitting.draw(self.extension, size, rng),
            None => Some(size.draw(2, rng)),
        }
    }

    /// A norm is longer by the degree, and only some of the primes are drawn.
    fn handicap(&self) -> usize {
        degree(self.extension) * self.splitting.map_or(degree(self.extension), |it| it.rarity)
    }

    fn takes_long_primes(&self) -> bool {
        true
    }

    fn has_spot_checks(&self) -> bool {
        true
    }

    /// One root is enough: a wrong coefficient is right there only if the prime divides a norm.
    fn spot_check(&self, lift: &Image, context: &mut Context) -> Result<Option<bool>> {
        let field = &lift.field;
        let Some(root) = roots(self.extension, field, context).pop() else { return Ok(None) };
        let (point, mut foretold) = ([root], Vec::new());
        let model = Model::new(self.problem.ring, field, &point);
        let Some(answer) = model.solve(self.problem.request, context)? else { return Ok(None) };
        for components in lift.polynomials.chunks(degree(self.extension)) {
            context.poll()?;
            let support = union(components)?;
            let mut sums = vec![0; support.term_count()];
            for (power, row) in
                (0..).zip(components.iter().flat_map(|it| spread(it, residues_of(it), &support)))
            {
                field.accumulate(&mut sums, field.power(root, power), row.all());
            }
            foretold.push(with_values(&support, field.settle_all(&sums).all(), &model.ring));
        }
        Ok(Some(foretold == answer))
    }
}
