//! For variables u with no relation modulo I, and as many as its dimension, I·k(u)[x] ∩ R is the
//! intersection of the top components on which u takes all values. It is I saturated by the leading
//! coefficients, in k[u], of a basis that eliminates x (Gianni, Trager and Zacharias).
//!
//! This is exact and never declines. It wins where I is sparse and has a low degree.

use crate::ideal::vocabulary::{Ideal, Poly, Result};

/// Whether no lead has a variable of u. Then R/I is a free module over k[u], and I is unmixed.
pub fn is_free_over(ideal: &Ideal, independent: &[usize]) -> Result<bool> {
    let lacks_them = |lead: Vec<u32>| independent.iter().all(|&variable| lead[variable] == 0);
    Ok(ideal.basis()?.iter().map(|poly| ideal.ring().lead(poly)).all(lacks_them))
}

/// The components of `ideal` on which the `independent` variables take all values.
pub fn dominant_components(ideal: &Ideal, independent: &[usize]) -> Result<Ideal> {
    let coefficients = leading_coefficients(ideal, independent)?.simplest_first();
    coefficients.generators().iter().try_fold(ideal.clone(), |rest, each| rest.saturate_by(each))
}

fn leading_coefficients(ideal: &Ideal, independent: &[usize]) -> Result<Ideal> {
    let (ring, count) = (ideal.ring(), ideal.ring().variables() - independent.len());
    let mut origins = Vec::from_iter((0..ring.variables()).filter(|v| !independent.contains(v)));
    origins.extend(independent);
    let blocks = ideal.eliminating(&origins, count)?;

    let (mut leads, mut coefficients) = (Vec::<Vec<u32>>::new(), Vec::<Poly>::new());
    for poly in blocks.basis()? {
        let lead = blocks.ring().lead(poly)[..count].to_vec();
        // Over k(u), a basis needs only the elements whose leads in x are minimal.
        if leads.iter().any(|other| other.iter().zip(&lead).all(|(a, b)| a <= b)) {
            continue;
        }
        leads.push(lead);
        let coefficient = [blocks.ring().leading_part(poly, count)?];
        let coefficient = ring.images(blocks.ring(), &coefficient, |from, _, to| {
            independent.iter().zip(&from[count..]).for_each(|(&variable, &e)| to[variable] = e);
        })?;
        if !coefficients.iter().any(|other| ring.are_equal(other, &coefficient[0])) {
            coefficients.extend(coefficient);
        }
    }
    Ok(ring.ideal(coefficients))
}
