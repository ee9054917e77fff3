//! What polynomials show on a random line: that they are coprime, and their linear factors.

use crate::algebra::{Dense, Field, Monomial, Poly, Workspace, trimmed};
use crate::run::{Context, Result};

/// Restricting takes the square of the degree for each term. It is not tried beyond this in all.
const MOST_STEPS: u64 = 1 << 24;

/// For each variable, where it starts and its slope.
struct Line(Vec<[u64; 2]>);

/// Whether `a` and `b` are coprime on a random line on which one keeps its degree. A common factor
/// would keep its degree too, so this proves that they have none.
pub(crate) fn are_coprime_on_a_line(
    ring: &Workspace,
    a: &Poly,
    b: &Poly,
    context: &mut Context,
) -> Result<bool> {
    if steps(ring, a).max(steps(ring, b)) > MOST_STEPS {
        return Ok(false);
    }
    let (line, degree) =
        (Line::random(ring, context), |poly: &Poly| ring.monomials.degree(poly.lead()));
    let (on_a, on_b) =
        (line.restrict(ring, a, None, context)?, line.restrict(ring, b, None, context)?);
    let keeps_degree = on_a.len() as u64 > degree(a) || on_b.len() as u64 > degree(b);
    Ok(keeps_degree && ring.field.gcd(&on_a, &on_b).len() == 1)
}

/// Linear polynomials that very likely divide `poly`. Such a factor meets the line at a root, and
/// is the tangent plane there. Roots differ from point to point, so a trace for points has none.
pub(crate) fn likely_linear_factors(
    ring: &mut Workspace,
    poly: &Poly,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let (field, count, mut factors) = (&ring.field.clone(), ring.variables(), Vec::new());
    if context.tracing.is_for_points()
        || steps(ring, poly).saturating_mul(count as u64) > MOST_STEPS
    {
        return Ok(factors);
    }
    let line = Line::random(ring, context);
    let values = line.restrict(ring, poly, None, context)?;
    let roots = if values.is_empty() { Vec::new() } else { field.roots(&values, &mut context.rng) };
    let partials = (0..if roots.is_empty() { 0 } else { count })
        .map(|variable| line.restrict(ring, poly, Some(variable), context));
    let partials = partials.collect::<Result<Vec<_>>>()?;
    for root in roots {
        let point = Vec::from_iter(line.0.iter().map(|on| field.value(on, root)));
        let Some(normal) = first_nonzero_derivative(field, partials.clone(), root) else {
            continue;
        };
        let constant = field.neg(field.dot(normal.iter().copied().zip(point)));
        if Line::point_on_plane(ring, &normal, constant, context)
            .restrict(ring, poly, None, context)?
            .is_empty()
        {
            let variables = (0..count).map(|variable| ring.monomials.variable(variable));
            let terms = variables.collect::<Result<Vec<_>>>()?.into_iter().zip(normal);
            factors.extend(ring.sum(terms.chain([(Monomial::ONE, constant)]).collect(), context)?);
        }
    }
    Ok(factors)
}

/// At a multiple factor the gradient vanishes, and one of its derivatives takes its place.
fn first_nonzero_derivative(field: &Field, mut vector: Vec<Dense>, at: u64) -> Option<Vec<u64>> {
    while vector.iter().any(|entry| !entry.is_empty()) {
        let values = Vec::from_iter(vector.iter().map(|entry| field.value(entry, at)));
        if values.iter().any(|&value| value != 0) {
            return Some(values);
        }
        vector.iter_mut().for_each(|entry| *entry = field.derivative(entry));
    }
    None
}

fn steps(ring: &Workspace, poly: &Poly) -> u64 {
    // The further terms stand for the search for roots.
    ring.monomials
        .degree(poly.lead())
        .saturating_pow(2)
        .saturating_mul(poly.tail().len() as u64 + 100)
}

impl Line {
    fn random(ring: &Workspace, context: &mut Context) -> Self {
        let draw = |_| [(); 2].map(|()| ring.field.random(&mut context.rng));
        Self((0..ring.variables()).map(draw).collect())
    }

    /// A random point with `normal`·x + `constant` = 0, as a line of slope zero.
    fn point_on_plane(
        ring: &Workspace,
        normal: &[u64],
        constant: u64,
        context: &mut Context,
    ) -> Self {
        let (field, Self(mut point)) = (&ring.field, Self::random(ring, context));
        let off =
            field.add(constant, field.dot(normal.iter().zip(&point).map(|(&a, on)| (a, on[0]))));
        if let Some((&slope, on)) = normal.iter().zip(&mut point).find(|pair| *pair.0 != 0) {
            on[0] = field.add(on[0], field.neg(field.mul(off, field.inv(slope))));
        }
        Self(point.into_iter().map(|[start, _]| [start, 0]).collect())
    }

    /// `poly` on the line, or its derivative by a variable.
    fn restrict(
        &self,
        ring: &Workspace,
        poly: &Poly,
        by: Option<usize>,
        context: &mut Context,
    ) -> Result<Dense> {
        let (field, length) = (&ring.field, ring.monomials.degree(poly.lead()) as usize + 1);
        let (mut sum, mut term) = (vec![0; length], Vec::new());
        for (monomial, coefficient) in poly.terms() {
            context.spend(2 * length * length)?;
            let exponents = ring.monomials.exponents(monomial);
            let times = by.map_or(1, |variable| exponents[variable]);
            term.clear();
            term.push(field.mul(field.natural(times.into()), coefficient));
            for (variable, (on, &exponent)) in self.0.iter().zip(exponents).enumerate() {
                (u32::from(by == Some(variable))..exponent)
                    .for_each(|_| multiply(field, &mut term, on));
            }
            sum.iter_mut().zip(&term).for_each(|(sum, &value)| *sum = field.add(*sum, value));
        }
        Ok(trimmed(sum))
    }
}

fn multiply(field: &Field, poly: &mut Dense, &[start, slope]: &[u64; 2]) {
    poly.push(0);
    let mut lower = 0;
    for value in poly {
        let shifted = field.mul(slope, std::mem::replace(&mut lower, *value));
        *value = field.mul_add(shifted, start, *value);
    }
}
