//! The steady states of reaction networks under mass action, with random rates. Each is to be
//! saturated by the product of the concentrations.

use rand::Rng;

use super::{Maker, System};

/// The species that react, and those that they become.
type Reaction = (Vec<usize>, Vec<usize>);

/// Ranks are found modulo this prime.
const PRIME: i128 = (1 << 61) - 1;

impl Maker {
    /// A kinase adds phosphate groups to a substrate one at a time, and a phosphatase removes them.
    pub fn phosphorylation(&mut self, sites: usize) -> System {
        let (kinase, phosphatase) = (0, 1);
        let substrate = |groups: usize| 2 + groups;
        let catalysis = |enzyme, from, complex, to| {
            let (free, bound) = (vec![enzyme, substrate(from)], vec![complex]);
            let released = vec![enzyme, substrate(to)];
            [(free.clone(), bound.clone()), (bound.clone(), free), (bound, released)]
        };
        let up = (0..sites).flat_map(|i| catalysis(kinase, i, sites + 3 + i, i + 1));
        let down = (0..sites).flat_map(|i| catalysis(phosphatase, i + 1, 2 * sites + 3 + i, i));
        self.steady_states(3 * sites + 3, &Vec::from_iter(up.chain(down)))
    }

    /// As many reversible reactions as species: conversions, and exchanges between two pairs.
    pub fn random_network(&mut self, species: usize) -> System {
        let mut reactions = Vec::new();
        for first in 0..species {
            let mut other = || (first + self.rng.random_range(1..species)) % species;
            let (left, right) = match first % 3 {
                0 => (vec![first], vec![other()]),
                _ => (vec![first, other()], vec![other(), other()]),
            };
            reactions.extend([(left.clone(), right.clone()), (right, left)]);
        }
        self.steady_states(species, &reactions)
    }

    /// An equation that follows from the later ones by a conservation law is left out.
    fn steady_states(&mut self, species: usize, reactions: &[Reaction]) -> System {
        let rates: Vec<_> = reactions.iter().map(|(left, _)| self.form([left.clone()])).collect();
        let (mut echelon, mut equations) = (Vec::new(), Vec::new());
        for one in (0..species).rev() {
            let count = |side: &[usize]| side.iter().filter(|&&each| each == one).count() as i128;
            let gains: Vec<_> =
                reactions.iter().map(|(from, to)| count(to) - count(from)).collect();
            if extend_echelon(&mut echelon, gains.clone()) {
                let flows =
                    gains.iter().zip(&rates).map(|(&gain, rate)| self.term(gain, []) * rate);
                equations.push(self.sum(flows));
            }
        }
        self.system(species, equations.into_iter().rev(), [self.term(1, 0..species)])
    }
}

/// Whether `row` is independent of the rows so far, which are kept with their pivots.
fn extend_echelon(echelon: &mut Vec<(usize, Vec<i128>)>, mut row: Vec<i128>) -> bool {
    for (pivot, earlier) in echelon.iter() {
        let (scale, multiple) = (earlier[*pivot], row[*pivot]);
        for (entry, above) in row.iter_mut().zip(earlier) {
            *entry = (*entry * scale - above * multiple) % PRIME;
        }
    }
    let pivot = row.iter().position(|&entry| entry != 0);
    echelon.extend(pivot.map(|pivot| (pivot, row)));
    pivot.is_some()
}
