//! Sparse polynomials in the first parameters, which share a table of monomials.

use foldhash::{HashMap, HashSet};

use crate::algebra::{Evaluation, Field};

/// The place of a monomial in the table, and a coefficient.
pub(super) type Terms = Vec<(u32, u64)>;

pub(super) struct Table {
    /// The exponents of each monomial. At first there is only 1, in no parameter.
    pub monomials: Vec<Vec<u32>>,
}

impl Table {
    /// The value of each monomial.
    pub fn at(&self, field: &Field, point: &[u64]) -> Vec<u64> {
        let mut evaluation = Evaluation::new(field, point);
        self.monomials.iter().map(|monomial| evaluation.monomial(monomial)).collect()
    }

    pub fn degree(&self, monomial: u32) -> usize {
        self.monomials[monomial as usize].iter().sum::<u32>() as usize
    }
}

/// The table of the next parameter, while it is filled.
pub(super) struct Wider<'a> {
    pub old: &'a Table,
    places: HashMap<(u32, usize), u32>,
    pub table: Table,
}

impl<'a> Wider<'a> {
    pub fn new(old: &'a Table) -> Self {
        Self { old, places: HashMap::default(), table: Table { monomials: Vec::new() } }
    }

    /// The place of an old monomial times a power of the new parameter.
    pub fn place(&mut self, monomial: u32, power: usize) -> u32 {
        *self.places.entry((monomial, power)).or_insert_with(|| {
            let exponents = [&self.old.monomials[monomial as usize][..], &[power as u32]].concat();
            self.table.monomials.push(exponents);
            self.table.monomials.len() as u32 - 1
        })
    }
}

/// Polynomials with nearly the same monomials, which are solved for together.
pub(super) struct Group {
    pub members: Vec<usize>,
    pub support: Vec<u32>,
}

/// A polynomial is offered to only so many groups, the latest ones.
const GROUPS_TRIED: usize = 4;

/// The groups of these `members` of `polys`. A larger support takes more lines, so it may grow only
/// a little beyond that of its first member, or as far as the `lines` that are needed anyway.
pub(super) fn groups(polys: &[Terms], mut members: Vec<usize>, lines: usize) -> Vec<Group> {
    members.sort_by_key(|&member| std::cmp::Reverse(polys[member].len()));
    let mut groups: Vec<(Vec<usize>, HashSet<u32>)> = Vec::new();
    for member in members {
        let (terms, own) = (&polys[member], || polys[member].iter().map(|term| term.0));
        let takes = |(members, support): &(Vec<usize>, HashSet<u32>)| {
            let first = polys[members[0]].len();
            let union = support.len() + own().filter(|it| !support.contains(it)).count();
            union <= (first + first / 8).max(lines.min(2 * first)) && union <= 4 * terms.len() + 16
        };
        match groups.iter_mut().rev().take(GROUPS_TRIED).find(|group| takes(group)) {
            Some((members, support)) => {
                members.push(member);
                support.extend(own());
            }
            None => groups.push((vec![member], own().collect())),
        }
    }
    let group = |(members, support): (_, HashSet<_>)| {
        let mut support = Vec::from_iter(support);
        support.sort_unstable();
        Group { members, support }
    };
    groups.into_iter().map(group).collect()
}
