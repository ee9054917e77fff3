//! For a regular sequence F in I that is as long as the codimension, F : (F : I) is the intersection
//! of the top components of I (Peskine and Szpiro).
//!
//! This is exact, and wins where I has enough elements of low degree. In a small field it may find
//! no such sequence, and declines.

use crate::ideal::vocabulary::{Ideal, Result};

pub fn top_components(ideal: &Ideal) -> Result<Option<Ideal>> {
    let Some(sequence) = regular_sequence(ideal)? else { return Ok(None) };
    let residual = sequence.colon(&ideal.by_low_generators()?.modulo(&sequence)?)?;
    sequence.colon(&residual.by_low_generators()?.modulo(&sequence)?).map(Some)
}

/// Takes elements of the basis while they cut, and then combinations, degree by degree.
fn regular_sequence(ideal: &Ideal) -> Result<Option<Ideal>> {
    let (mut sequence, mut low) = (ideal.ring().zero_ideal(), ideal.ring().zero_ideal());
    for alike in ideal.by_basis()?.by_degree() {
        low = low.sum(&alike);
        let mut short = alike.generators().iter().cloned();
        loop {
            if Some(sequence.generators().len()) == ideal.codimension()? {
                return Ok(Some(sequence));
            }
            let (next, is_short) = match short.next() {
                Some(next) => (Some(next), true),
                None => (low.random_element()?, false),
            };
            let longer = sequence.sum(&ideal.ring().ideal(next));
            if longer.codimension()? > sequence.codimension()? {
                sequence = longer;
            } else if !is_short {
                break;
            }
        }
    }
    Ok(None)
}
