//! Codimension and degree of a monomial ideal, from its Hilbert series.
//!
//! Both are read off the series' leading term at t = 1. For a pivot monomial p the series of R/I
//! is that of R/(I + p) plus a shift of that of R/(I : p), and leading terms never cancel. So the
//! usual splitting can carry that term alone, whatever the size of the exponents.

use std::cmp::Ordering;

use dashu_int::UBig;

use crate::run::{Context, Result};

/// The leading term of a Hilbert series.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Size {
    pub codimension: usize,
    pub degree: UBig,
}

impl Size {
    fn union(self, other: Self) -> Self {
        match self.codimension.cmp(&other.codimension) {
            Ordering::Less => self,
            Ordering::Greater => other,
            Ordering::Equal => Self { degree: self.degree + other.degree, ..self },
        }
    }

    fn product(self, other: Self) -> Self {
        Self {
            codimension: self.codimension + other.codimension,
            degree: self.degree * other.degree,
        }
    }
}

/// A generator: its variables, in order, with their positive exponents.
#[derive(Clone)]
struct Generator {
    powers: Vec<(usize, u32)>,
    mask: u64,
}

impl Generator {
    fn new(powers: impl Iterator<Item = (usize, u32)>) -> Self {
        let powers: Vec<_> = powers.filter(|&(_, exponent)| exponent > 0).collect();
        Self {
            mask: powers.iter().fold(0, |mask, (variable, _)| mask | 1 << (variable % 64)),
            powers,
        }
    }

    fn exponent(&self, variable: usize) -> u32 {
        self.powers.iter().find(|power| power.0 == variable).map_or(0, |power| power.1)
    }

    fn degree(&self) -> u64 {
        self.powers.iter().map(|power| u64::from(power.1)).sum()
    }

    fn divides(&self, other: &Self) -> bool {
        self.mask & !other.mask == 0 && self.powers.iter().all(|&(v, e)| e <= other.exponent(v))
    }
}

/// The recursion, kept on the heap because it can go as deep as there are variables.
enum Task {
    Measure(Vec<Generator>),
    Combine(fn(Size, Size) -> Size),
}

/// The size of the ideal with these minimal generators, or `None` for the whole ring.
pub(crate) fn size<'a>(
    generators: impl Iterator<Item = &'a [u32]>,
    context: &mut Context,
) -> Result<Option<Size>> {
    let generators: Vec<_> =
        generators.map(|e| Generator::new(e.iter().copied().enumerate())).collect();
    if generators.iter().any(|generator| generator.powers.is_empty()) {
        return Ok(None);
    }
    let (mut tasks, mut sizes) = (vec![Task::Measure(generators)], Vec::new());
    while let Some(task) = tasks.pop() {
        match task {
            Task::Combine(operation) => {
                let operands = sizes.pop().zip(sizes.pop());
                sizes.extend(operands.map(|(a, b)| operation(a, b)));
            }
            Task::Measure(generators) if generators.len() <= 1 => {
                let degree = generators.first().map_or(1, Generator::degree).into();
                sizes.push(Size { codimension: generators.len(), degree });
            }
            Task::Measure(generators) => {
                context.poll()?;
                let (operation, [a, b]): (fn(_, _) -> _, _) = match split_by_variables(generators) {
                    [connected, rest] if rest.is_empty() => {
                        (Size::union, split_by_pivot(connected))
                    }
                    independent => (Size::product, independent),
                };
                tasks.extend([Task::Combine(operation), Task::Measure(a), Task::Measure(b)]);
            }
        }
    }
    Ok(sizes.pop())
}

fn variable_count(generators: &[Generator]) -> usize {
    generators
        .iter()
        .filter_map(|generator| generator.powers.last())
        .map(|power| power.0 + 1)
        .max()
        .unwrap_or(0)
}

/// The generators linked to the first through shared variables, and the others.
fn split_by_variables(generators: Vec<Generator>) -> [Vec<Generator>; 2] {
    let mut links = Vec::from_iter(0..variable_count(&generators));
    let root = |links: &mut [usize], mut variable: usize| {
        while links[variable] != variable {
            links[variable] = links[links[variable]];
            variable = links[variable];
        }
        variable
    };
    for pair in generators.iter().flat_map(|generator| generator.powers.windows(2)) {
        let (a, b) = (root(&mut links, pair[0].0), root(&mut links, pair[1].0));
        links[b] = a;
    }
    let first = root(&mut links, generators[0].powers[0].0);
    let parts = generators
        .into_iter()
        .partition(|generator| root(&mut links, generator.powers[0].0) == first);
    <[_; 2]>::from(parts)
}

/// I + p and I : p, where p is a median power of the commonest variable in mixed generators.
fn split_by_pivot(generators: Vec<Generator>) -> [Vec<Generator>; 2] {
    let mixed = || generators.iter().filter(|generator| generator.powers.len() > 1);
    let mut counts = vec![0; variable_count(&generators)];
    mixed().flat_map(|generator| &generator.powers).for_each(|power| counts[power.0] += 1);
    let variable = (0..counts.len()).max_by_key(|&variable| counts[variable]).unwrap_or(0);
    let mut exponents: Vec<_> = mixed().map(|g| g.exponent(variable)).filter(|&e| e > 0).collect();
    let middle = (exponents.len() - 1) / 2;
    let pivot = *exponents.select_nth_unstable(middle).1;

    let lower =
        |&(v, e): &(usize, u32)| (v, if v == variable { e.saturating_sub(pivot) } else { e });
    let lowered =
        generators.iter().map(|generator| Generator::new(generator.powers.iter().map(lower)));
    // Only a generator that lost the variable can divide another.
    let (mut freed, mut kept): (Vec<_>, Vec<_>) = lowered.partition(|g| g.exponent(variable) == 0);
    freed.sort_by_cached_key(Generator::degree);
    let mut colon: Vec<Generator> = Vec::new();
    for generator in freed {
        if !colon.iter().any(|other| other.divides(&generator)) {
            colon.push(generator);
        }
    }
    kept.retain(|generator| !colon.iter().any(|other| other.divides(generator)));
    colon.append(&mut kept);

    let mut sum = generators;
    sum.retain(|generator| generator.exponent(variable) < pivot);
    sum.push(Generator::new([(variable, pivot)].into_iter()));
    [sum, colon]
}
