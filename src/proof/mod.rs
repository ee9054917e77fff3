//! Answers over Q that are proved. docs/proofs.md has the arguments.
//!
//! The `prover` lifts candidates as usual, and believes none without one of the `certificates`,
//! which rest on exact `division`.

mod certificates;
mod division;
mod locus;
mod parts;
mod prover;

use self::division::Division;
use self::prover::Prover;
use crate::algebra::hilbert::{Size, size_of_basis};
use crate::algebra::{Polynomial, Ring};
use crate::ideal::{Generators, Request};
use crate::run::{Context, Result};

/// The answer to `request` over Q.
pub(crate) fn solve(
    request: &Request,
    ring: &Ring,
    context: &mut Context,
) -> Result<Vec<Polynomial>> {
    let prover = &mut Prover::new(ring, context)?;
    let answer = match request {
        Request::Basis { ideal } => prover.basis(ideal)?,
        Request::Quotient { ideal, by } => {
            let basis = prover.basis(ideal)?;
            prover.quotient(&basis, &prover.adopt(by)?)?
        }
        Request::Saturation { ideal, by } => {
            let basis = prover.basis(ideal)?;
            prover.saturation(&basis, &prover.adopt(by)?)?
        }
        Request::Locus { equations } => prover.locus(equations)?,
        Request::Part { ideal, codimensions } => prover.part(ideal, codimensions)?,
        Request::NormalForm { basis, dividend } => {
            let mut division = Division::by(&basis.polynomials, ring, context)?;
            let dividend = division.import(dividend, context)?;
            let remainder = division.remainder(dividend, context)?;
            return Ok(vec![division.export(&remainder)?]);
        }
    };
    prover.in_ring(answer, ring)
}

/// As `ideal::part_sizes`.
pub(crate) fn part_sizes(
    [ideal]: &[Generators; 1],
    ring: &Ring,
    context: &mut Context,
) -> Result<Vec<Size>> {
    let mut prover = Prover::new(ring, context)?;
    let (mut rest, mut sizes) = (prover.basis(ideal)?, Vec::new());
    while let Some(next) = size_of_basis(&rest, prover.context)? {
        let top =
            prover.first_part(rest.clone(), prover.last_codimension(ideal)?, &(0..=usize::MAX))?;
        rest = prover.beside(&rest, &top)?;
        sizes.push(next);
    }
    Ok(sizes)
}

/// As `ideal::exponent`, by every product of generators that is not yet seen to be in the ideal.
pub(crate) fn exponent(
    [ideal, by, saturation]: &[Generators; 3],
    ring: &Ring,
    context: &mut Context,
) -> Result<u64> {
    let mut prover = Prover::new(ring, context)?;
    let mut division = Division::by(&prover.basis(ideal)?, &prover.ring, prover.context)?;
    let mut import = |given: &Generators| -> Result<Vec<_>> {
        given.polynomials.iter().map(|polynomial| division.import(polynomial, context)).collect()
    };
    let (factors, elements) = (import(by)?, import(saturation)?);
    // Each waits with its number of factors, and the first of those that it may still take.
    let (mut waiting, mut exponent) =
        (Vec::from_iter(elements.into_iter().map(|it| (it, 0, 0))), 0);
    while let Some((element, taken, first)) = waiting.pop() {
        let left = division.remainder(element, context)?;
        if !left.is_zero() {
            exponent = exponent.max(taken + 1);
            for (index, factor) in factors.iter().enumerate().skip(first) {
                waiting.push((division.product(&left, factor, context)?, taken + 1, index));
            }
        }
    }
    Ok(exponent)
}

#[cfg(test)]
mod tests;
