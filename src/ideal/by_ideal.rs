//! Dividing by an ideal K, given a way to divide by one polynomial.
//!
//! For any h in K, A = I : h^∞ contains I : K^∞, and for most h they are equal. They are equal
//! exactly when every k in K has a power with kᵐ·A in I. That is checked by normal forms, and a k
//! that fails is taken in: A becomes A ∩ (I : k^∞). So the choice of h affects the time alone, in
//! GF(2) as elsewhere. The quotient I : K goes the same way, with m = 1.

use dashu_int::UBig;

use super::elimination::intersection;
use crate::algebra::{Poly, Workspace};
use crate::groebner::{extend, is_whole_ring, normal_forms, scaled_normal_forms, whole_ring};
use crate::linalg::Arithmetic;
use crate::run::{Context, Result};

/// A check passes wrongly with probability below 2^-56; docs/algorithm.md adds these up.
const CERTAINTY_BITS: u32 = 56;

/// Divides the ideal of a reduced basis by one polynomial.
pub(super) type Divide<F> =
    fn(&mut Workspace<F>, &[Poly], &Poly, &mut Context) -> Result<Vec<Poly>>;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Division {
    Quotient,
    Saturation,
}

impl Division {
    /// The reduced basis of I divided by the ideal of `by`. `divide` does it for one polynomial.
    pub fn by_ideal<F: Arithmetic>(
        self,
        ring: &mut Workspace<F>,
        basis: &[Poly],
        by: &[Poly],
        context: &mut Context,
        divide: Divide<F>,
    ) -> Result<Vec<Poly>> {
        let mut divisor = match by {
            [] => return whole_ring(context),
            [only] => return divide(ring, basis, only, context),
            [first, ..] if context.deterministic || by.iter().all(Poly::is_monomial) => {
                first.clone()
            }
            [first, ..] => ring.random_combination(by, context)?.unwrap_or_else(|| first.clone()),
        };
        let (mut divisors, mut answer) = (Vec::new(), whole_ring(context)?);
        loop {
            let part = divide(ring, basis, &divisor, context)?;
            answer = intersection(ring, &answer, &part, context)?;
            divisors.push(divisor);
            let objection = if answer == basis {
                None
            } else if self == Self::Saturation && ring.is_finite(&answer) {
                // The divisors vanish on just what they removed, so no large product is needed.
                let removed = extend(ring, basis, &divisors, context)?;
                outside_radical(ring, &removed, by, context, divide)?
            } else {
                self.objection_by_products(ring, basis, by, &answer, &divisors, context)?
            };
            match objection {
                Some(objection) => divisor = objection,
                None => return Ok(answer),
            }
        }
    }

    /// An element of the ideal of `by` that does not seem to send `answer` into I, as all
    /// `divisors` do.
    fn objection_by_products<F: Arithmetic>(
        self,
        ring: &mut Workspace<F>,
        basis: &[Poly],
        by: &[Poly],
        answer: &[Poly],
        divisors: &[Poly],
        context: &mut Context,
    ) -> Result<Option<Poly>> {
        let gained = normal_forms(ring, basis, answer, context)?;
        let mut trials = trial_pairs(ring, by, &gained, context)?;
        let mut patience = 1;
        if self == Self::Saturation {
            // The divisors show what powers to expect. Giving up too soon only costs time.
            let elements = Vec::from_iter(trials.iter().map(|(_, element)| element.clone()));
            let mut known = all_pairs(
                &divisors[divisors.len() - 1..],
                &elements[..elements.len().min(gained.len())],
            );
            while !known.is_empty() && !trials.is_empty() {
                known = multiply(ring, basis, &known, context)?;
                trials = multiply(ring, basis, &trials, context)?;
                patience += 1;
            }
            patience += divisors.len();
        }
        for _ in 0..patience {
            trials = multiply(ring, basis, &trials, context)?;
        }
        Ok(trials.pop().map(|(factor, _)| factor))
    }
}

/// The elements of `by` up to the degree at which, with `basis`, they have the same zero set as
/// all of them. They give the same saturation, and cost far less.
pub(super) fn thin<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &[Poly],
    context: &mut Context,
    saturate: Divide<F>,
) -> Result<Vec<Poly>> {
    let mut by = by.to_vec();
    by.sort_by_key(|poly| ring.monomials.degree(poly.lead()));
    let (mut taken, mut cut) = (0, basis.to_vec());
    while let Some(next) = by.get(taken) {
        let degree = ring.monomials.degree(next.lead());
        let end = by.partition_point(|poly| ring.monomials.degree(poly.lead()) <= degree);
        if end == by.len() {
            break;
        }
        cut = extend(ring, &cut, &by[taken..end], context)?;
        if outside_radical(ring, &cut, &by[end..], context, saturate)?.is_none() {
            return Ok(by[..end].to_vec());
        }
        taken = end;
    }
    Ok(by)
}

/// The few of `by` that, taken from the simplest, lower the degree of I in its codimension, until
/// it is `goal`: that of I with all of them. They vanish on the same components of I as all do, and
/// dividing by them costs far less.
pub(super) fn essential<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    by: &[Poly],
    codimension: usize,
    goal: Option<&UBig>,
    context: &mut Context,
) -> Result<Vec<Poly>> {
    if by.len() == 1 {
        return Ok(by.to_vec());
    }
    let (mut kept, mut cut) = (Vec::new(), basis.to_vec());
    let mut degree = ring.degree_in(codimension, basis, context)?;
    for poly in simplest_first(ring, by) {
        if degree.as_ref() == goal {
            break;
        }
        let lower = extend(ring, &cut, std::slice::from_ref(&poly), context)?;
        let lower_degree = ring.degree_in(codimension, &lower, context)?;
        if lower_degree != degree {
            (cut, degree) = (lower, lower_degree);
            kept.push(poly);
        }
    }
    Ok(kept)
}

pub(super) fn simplest_first<F>(ring: &Workspace<F>, polys: &[Poly]) -> Vec<Poly> {
    let mut polys = polys.to_vec();
    polys.sort_by_cached_key(|poly| (ring.monomials.degree(poly.lead()), poly.terms().count()));
    polys
}

/// A combination of `polys` that is not in the radical of the ideal of `basis`, if there is one.
pub(super) fn outside_radical<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    polys: &[Poly],
    context: &mut Context,
    saturate: Divide<F>,
) -> Result<Option<Poly>> {
    let mut trials = normal_forms(ring, basis, polys, context)?;
    let count = ring.field.trials_for(CERTAINTY_BITS);
    if !context.deterministic && trials.len() > count {
        let random =
            (0..count).filter_map(|_| ring.random_combination(&trials, context).transpose());
        trials = random.collect::<Result<_>>()?;
    }
    for trial in trials {
        if !is_whole_ring(&saturate(ring, basis, &trial, context)?) {
            return Ok(Some(trial));
        }
    }
    Ok(None)
}

/// A factor from K and an element of A.
type Pair = (Poly, Poly);

fn all_pairs(factors: &[Poly], elements: &[Poly]) -> Vec<Pair> {
    factors
        .iter()
        .flat_map(|factor| elements.iter().map(|element| (factor.clone(), element.clone())))
        .collect()
}

/// The pairs to check. The factors that pass with all elements form a subspace, and so do the
/// elements that pass with one factor. So if any pair fails, a pair of random combinations fails
/// with probability (1 - 1/q)² or more.
fn trial_pairs<F: Arithmetic>(
    ring: &mut Workspace<F>,
    factors: &[Poly],
    elements: &[Poly],
    context: &mut Context,
) -> Result<Vec<Pair>> {
    let miss = 1.0 - (1.0 - 1.0 / f64::from(ring.field.size())).powi(2);
    let count = (f64::from(CERTAINTY_BITS) / -miss.log2()).ceil() as usize;
    if context.deterministic || factors.len() * elements.len() <= count {
        return Ok(all_pairs(factors, elements));
    }
    let mut pairs = Vec::new();
    for _ in 0..count {
        pairs.extend(
            ring.random_combination(factors, context)?
                .zip(ring.random_combination(elements, context)?),
        );
    }
    Ok(pairs)
}

/// Multiplies each element by its factor modulo I, and drops those that become zero.
fn multiply<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    pairs: &[Pair],
    context: &mut Context,
) -> Result<Vec<Pair>> {
    if pairs.is_empty() {
        return Ok(Vec::new());
    }
    let products = pairs.iter().map(|(factor, element)| ring.product(factor, element, context));
    let products = products.collect::<Result<Vec<_>>>()?;
    let forms = scaled_normal_forms(ring, basis, &products, context)?;
    Ok(pairs
        .iter()
        .zip(forms)
        .filter_map(|((factor, _), form)| Some((factor.clone(), form?.1)))
        .collect())
}

/// The first elements of a reduced basis, up to the degree at which they generate its ideal.
pub(super) fn low_generators<F: Arithmetic>(
    ring: &mut Workspace<F>,
    basis: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let (mut generators, mut generated) = (Vec::new(), Vec::new());
    let mut missing = basis.to_vec();
    while let Some(first) = missing.first() {
        let degree = ring.monomials.degree(first.lead());
        let lowest: Vec<_> =
            missing.extract_if(.., |poly| ring.monomials.degree(poly.lead()) == degree).collect();
        if !missing.is_empty() {
            generated = extend(ring, &generated, &lowest, context)?;
            missing.retain(|poly| generated.iter().all(|other| other.lead() != poly.lead()));
        }
        generators.extend(lowest);
    }
    Ok(generators)
}
