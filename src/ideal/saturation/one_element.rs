//! For h in K, A = I : h^∞ contains I : K^∞, and for most h they are equal.
//!
//! They are equal exactly when every k in K has a power with kᵐ·A in I. That is checked by normal
//! forms, and a k that fails is taken in: A becomes A ∩ (I : k^∞). So the choice of h affects the
//! time alone, in GF(2) as elsewhere. The quotient I : K goes the same way, with m = 1.
//!
//! This turns any way to divide by a polynomial into one for ideals, mostly at the price of one.

use crate::ideal::vocabulary::{Ideal, Poly, Result};

/// A check passes wrongly with probability below 2^-56; docs/algorithm.md adds these up.
const CERTAINTY_BITS: f64 = 56.0;

/// I : f^∞, or I : f.
pub type Divide = fn(&Ideal, &Poly) -> Result<Ideal>;

/// Starts from a random element of `by`.
pub fn saturate(ideal: &Ideal, by: &Ideal, saturate: Divide) -> Result<Ideal> {
    until_no_objection(ideal, by, saturate, |answer, taken| {
        objection(ideal, by, answer, taken, saturate)
    })
}

/// An element of `by` that does not seem to remove from I all that those `taken` did, to leave
/// `answer`.
pub fn objection(
    ideal: &Ideal,
    by: &Ideal,
    answer: &Ideal,
    taken: &Ideal,
    saturate: Divide,
) -> Result<Option<Poly>> {
    if answer.is_finite()? {
        // The elements taken vanish on just what they removed, so no large product is needed.
        return outside_radical(&ideal.sum(taken), by, saturate);
    }
    let gained = answer.modulo(ideal)?;
    let mut trials = trial_pairs(by, &gained)?;
    // The last element taken shows what powers to expect. Giving up too soon only costs time.
    let last = &taken.generators()[taken.generators().len() - 1..];
    let samples = trials.iter().map(|(_, element)| element.clone());
    let mut known = all_pairs(last, &Vec::from_iter(samples.take(gained.generators().len())));
    while !known.is_empty() && !trials.is_empty() {
        let count = known.len();
        let mut products = multiply(ideal, [known, trials].concat())?;
        trials = products.split_off(count).into_iter().flatten().collect();
        known = products.into_iter().flatten().collect();
    }
    survivor(ideal, trials, taken.generators().len())
}

pub fn colon(ideal: &Ideal, by: &Ideal, colon: Divide) -> Result<Ideal> {
    until_no_objection(ideal, by, colon, |answer, _| {
        survivor(ideal, trial_pairs(by, &answer.modulo(ideal)?)?, 1)
    })
}

/// Intersects the quotients by elements of `by`. `objection` gets the answer so far and the
/// elements taken, and names one more to take.
fn until_no_objection(
    ideal: &Ideal,
    by: &Ideal,
    divide: Divide,
    objection: impl Fn(&Ideal, &Ideal) -> Result<Option<Poly>>,
) -> Result<Ideal> {
    let ring = ideal.ring();
    let (mut answer, mut taken, mut next) = (ring.whole()?, ring.zero_ideal(), by.some_element()?);
    while let Some(h) = next {
        (answer, taken) = (answer.intersect(&divide(ideal, &h)?)?, taken.plus(&h));
        if by.generators().len() == 1 || ideal.known_basis().is_some() && ideal.equals(&answer)? {
            break;
        }
        next = answer.check("one element", || objection(&answer, &taken))?;
    }
    Ok(answer)
}

/// An element of `by` that is not in the radical of `ideal`, if there is one.
pub fn outside_radical(ideal: &Ideal, by: &Ideal, saturate: Divide) -> Result<Option<Poly>> {
    let (ring, rest) = (ideal.ring(), by.modulo(ideal)?);
    let count = (CERTAINTY_BITS / ring.field_size().log2()).ceil() as usize;
    let trials = match ring.is_deterministic() || rest.generators().len() <= count {
        true => rest.generators().to_vec(),
        false => {
            (0..count).filter_map(|_| rest.random_element().transpose()).collect::<Result<_>>()?
        }
    };
    for trial in trials {
        if !saturate(ideal, &trial)?.is_whole()? {
            return Ok(Some(trial));
        }
    }
    Ok(None)
}

/// A factor from K and an element of A.
type Pair = (Poly, Poly);

fn all_pairs(factors: &[Poly], elements: &[Poly]) -> Vec<Pair> {
    let pairs = factors.iter().flat_map(|factor| elements.iter().map(move |each| (factor, each)));
    pairs.map(|(factor, element)| (factor.clone(), element.clone())).collect()
}

/// The pairs to check. The factors that pass with all elements form a subspace, and so do the
/// elements that pass with one factor. So if any pair fails, a pair of random combinations fails
/// with probability (1 - 1/q)² or more.
pub fn trial_pairs(factors: &Ideal, elements: &Ideal) -> Result<Vec<Pair>> {
    let ring = factors.ring();
    // Expanded, since in a large field 1 - 1/q is rounded to 1.
    let miss = (2.0 - 1.0 / ring.field_size()) / ring.field_size();
    let count = (CERTAINTY_BITS / -miss.log2()).ceil() as usize;
    if ring.is_deterministic() || factors.generators().len() * elements.generators().len() <= count
    {
        return Ok(all_pairs(factors.generators(), elements.generators()));
    }
    let pair = || Ok(factors.random_element()?.zip(elements.random_element()?));
    (0..count).filter_map(|_| pair().transpose()).collect()
}

/// A factor whose power of this exponent does not send its element into `ideal`.
fn survivor(ideal: &Ideal, mut pairs: Vec<Pair>, exponent: usize) -> Result<Option<Poly>> {
    for _ in 0..exponent {
        pairs = multiply(ideal, pairs)?.into_iter().flatten().collect();
    }
    Ok(pairs.pop().map(|(factor, _)| factor))
}

/// Multiplies each element by its factor modulo `ideal`. Those that become zero give `None`.
fn multiply(ideal: &Ideal, pairs: Vec<Pair>) -> Result<Vec<Option<Pair>>> {
    let products = pairs.iter().map(|(factor, element)| ideal.ring().product(factor, element));
    let forms = ideal.normal_forms(&products.collect::<Result<Vec<_>>>()?)?;
    Ok(pairs.into_iter().zip(forms).map(|((factor, _), form)| Some((factor, form?))).collect())
}
