//! Saturating by the last variable is dividing a homogeneous basis by it (Bayer), and each variable
//! can take its turn at being last.
//!
//! F4 divides by all the variables as it goes, which often leaves nothing for the turns. This wins
//! wherever f is a monomial.

use super::cone::Cone;
use super::syzygies;
use crate::ideal::vocabulary::{Ideal, Result};

/// I saturated by the product of `variables`.
pub fn saturate(ideal: &Ideal, variables: &[usize]) -> Result<Ideal> {
    let start = ideal.cancelling(variables)?;
    if start.is_finite()? && !start.is_whole()? {
        // One signature run is linear algebra on the staircase, and costs less than the turns.
        return syzygies::saturate(
            &start,
            &ideal.ring().principal(&ideal.ring().monomial(variables)?),
        );
    }
    let mut done = Units::new(&start)?;
    done.extend(variables.iter().copied().filter(|&v| is_in_no_lead(&start, v)));
    if variables.iter().all(|&variable| done.contains(variable)) {
        return Ok(start);
    }
    let mut cone = Cone::over(&start, &ideal.ring().zero_ideal())?.0.inverting(variables);
    let mut has_grown = false;
    for &variable in variables.iter().rev() {
        if !done.contains(variable) && divides_zero(&cone.ideal, cone.place(variable))? {
            (cone, has_grown) = (cone.saturated_by(variable)?, true);
        }
        done.extend([variable]);
    }
    if has_grown { cone.back(None) } else { Ok(start) }
}

fn is_in_no_lead(ideal: &Ideal, variable: usize) -> bool {
    let lacks = |poly| ideal.ring().lead(poly)[variable] == 0;
    ideal.known_basis().is_some_and(|basis| basis.iter().all(lacks))
}

/// A variable x of weight w divides no zero modulo a homogeneous I exactly when the Hilbert series
/// of I + (x) is 1 - tʷ times that of I. That basis costs far less than a turn.
fn divides_zero(ideal: &Ideal, variable: usize) -> Result<bool> {
    if is_in_no_lead(ideal, variable) {
        return Ok(false);
    }
    let (series, x) = (ideal.series()?, ideal.ring().variable(variable)?);
    let expected = series.clone().minus_shifted(series, ideal.ring().degree(&x));
    Ok(*ideal.plus(&x).series()? != expected)
}

/// The variables that are units once those done so far are. If one term of a binomial in the ideal
/// is a unit, then so is the other.
struct Units {
    is_unit: Vec<bool>,
    /// The variables of one term of a binomial, and those of the other.
    implications: Vec<[Vec<usize>; 2]>,
}

impl Units {
    fn new(ideal: &Ideal) -> Result<Self> {
        let (ring, mut implications) = (ideal.ring(), Vec::new());
        let support = |term: &[u32]| Vec::from_iter((0..term.len()).filter(|&v| term[v] > 0));
        for binomial in ideal.basis()?.iter().filter(|poly| poly.terms().take(3).count() == 2) {
            let terms = ring.exponents(binomial);
            let (a, b) = (support(&terms[0]), support(&terms[1]));
            implications.extend([[a.clone(), b.clone()], [b, a]]);
        }
        Ok(Self { is_unit: vec![false; ring.variables()], implications })
    }

    fn contains(&self, variable: usize) -> bool {
        self.is_unit[variable]
    }

    fn extend(&mut self, variables: impl IntoIterator<Item = usize>) {
        let mut new = Vec::from_iter(variables);
        loop {
            new.drain(..).for_each(|variable| self.is_unit[variable] = true);
            let follows = |[given, _]: &mut [Vec<usize>; 2]| given.iter().all(|&v| self.is_unit[v]);
            new.extend(self.implications.extract_if(.., follows).flat_map(|[_, then]| then));
            if new.is_empty() {
                return;
            }
        }
    }
}
