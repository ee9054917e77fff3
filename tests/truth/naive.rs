//! Buchberger's algorithm, and the textbook's operations on ideals by elimination.

use std::array;
use std::collections::BTreeSet;

use nondeg::Order;

use crate::polynomial::{Monomial, Poly, SLOTS, Space};

pub fn remainder(poly: &Poly, basis: &[Poly]) -> Poly {
    poly.clone().divide(basis).1
}

pub fn leads(polys: &[Poly]) -> Vec<Monomial> {
    polys.iter().filter_map(Poly::lead).collect()
}

impl Space {
    /// The reduced basis, by increasing leading monomial.
    pub fn basis(&self, generators: &[Poly]) -> Vec<Poly> {
        let (mut basis, mut leads) = (Vec::<Poly>::new(), Vec::<Monomial>::new());
        let mut pairs = BTreeSet::new();
        let mut waiting = generators.to_vec();
        let pair = |leads: &[Monomial], i: usize, j: usize| {
            let lcm = array::from_fn(|slot| leads[i].exponents[slot].max(leads[j].exponents[slot]));
            // The extra variable's degree does not count, or elimination would run far ahead.
            (lcm[1..].iter().sum::<i32>(), self.monomial(lcm), i.min(j), i.max(j))
        };
        loop {
            if let Some(poly) = waiting.pop() {
                let new = remainder(&poly, &basis).monic();
                if let Some(lead) = new.lead() {
                    leads.push(lead);
                    pairs.extend((0..basis.len()).map(|i| pair(&leads, i, basis.len())));
                    basis.push(new);
                }
            } else if let Some((_, lcm, i, j)) = pairs.pop_first() {
                let coprime = lcm.over(leads[i]) == leads[j];
                let done = |a, k| k != a && !pairs.contains(&pair(&leads, a, k));
                let chain = |k: usize| leads[k].divides(lcm) && done(i, k) && done(j, k);
                if !coprime && !(0..basis.len()).any(chain) {
                    let side = |k: usize| &basis[k] * &self.term(1, lcm.over(leads[k]));
                    waiting.push(side(i) - &side(j));
                }
            } else {
                break;
            }
        }
        basis.sort_by_key(Poly::lead);
        let mut reduced = Vec::<Poly>::new();
        for poly in basis {
            if !reduced.iter().any(|kept| kept.lead().unwrap().divides(poly.lead().unwrap())) {
                reduced.push(remainder(&poly, &reduced));
            }
        }
        reduced
    }

    /// The same basis, mostly far sooner under another order.
    pub fn basis_by_grevlex(&self, generators: &[Poly]) -> Vec<Poly> {
        let grevlex = self.with_order(Order::Grevlex);
        self.basis(&self.adopt(&grevlex.basis(&grevlex.adopt(generators))))
    }

    fn eliminate(&self, generators: &[Poly]) -> Vec<Poly> {
        let mut basis = self.basis(generators);
        basis.retain(|poly| poly.lead().unwrap().exponents[0] == 0);
        basis
    }

    fn intersect(&self, a: &[Poly], b: &[Poly]) -> Vec<Poly> {
        let (t, one_minus_t) = (self.variable(0), self.constant(1) - &self.variable(0));
        let generators = a.iter().map(|f| f * &t).chain(b.iter().map(|g| g * &one_minus_t));
        self.eliminate(&Vec::from_iter(generators))
    }

    fn intersect_over(&self, by: &[Poly], part: impl Fn(&Poly) -> Vec<Poly>) -> Vec<Poly> {
        let parts = by.iter().filter(|f| !f.is_zero()).map(part);
        let meet = |a: Vec<Poly>, b: Vec<Poly>| if a == b { a } else { self.intersect(&a, &b) };
        parts.reduce(meet).unwrap_or_else(|| vec![self.constant(1)])
    }

    pub fn saturate(&self, ideal: &[Poly], by: &[Poly]) -> Vec<Poly> {
        self.intersect_over(by, |f| {
            let inverse = self.constant(1) - &(f * &self.variable(0));
            self.eliminate(&[&[inverse], ideal].concat())
        })
    }

    pub fn quotient(&self, ideal: &[Poly], by: &[Poly]) -> Vec<Poly> {
        self.intersect_over(by, |f| {
            let f = [f.monic()];
            let multiples = self.intersect(ideal, &f).into_iter();
            self.basis(&Vec::from_iter(multiples.map(|multiple| multiple.divide(&f).0)))
        })
    }

    /// Algorithm 1 of the paper.
    pub fn locus(&self, equations: &[Poly]) -> Vec<Poly> {
        let (mut locus, mut cleaners) = (Vec::new(), Vec::new());
        for equation in equations.chunks(1) {
            let regular = self.saturate(&locus, equation);
            if regular != locus {
                cleaners.push(self.saturate(&locus, &regular));
            }
            locus = self.basis(&[&regular, equation].concat());
            for cleaner in &cleaners {
                locus = self.saturate(&locus, cleaner);
            }
        }
        locus
    }

    /// Counts, for each largest set of variables that is free of leading monomials, the standard
    /// monomials in the other variables.
    pub fn dimension_and_degree(&self, basis: &[Poly]) -> (i64, i64) {
        let (variables, mut best) = (self.variables(), (-1, 0));
        for free in 0..1_u32 << variables {
            let bound =
                |slot: usize| (1..=variables).contains(&slot) && free >> (slot - 1) & 1 == 0;
            let restrict = |lead: Monomial| {
                self.monomial(array::from_fn(|s| if bound(s) { lead.exponents[s] } else { 0 }))
            };
            let walls: Vec<_> = leads(basis).into_iter().map(restrict).collect();
            let closed = |slot: usize| walls.iter().any(|w| w.degree() == w.exponents[slot]);
            if !(0..SLOTS).filter(|&slot| bound(slot)).all(closed) {
                continue;
            }
            let (mut standard, mut frontier) = (BTreeSet::new(), vec![[0; SLOTS]]);
            while let Some(exponents) = frontier.pop() {
                let monomial = self.monomial(exponents);
                if !walls.iter().any(|wall| wall.divides(monomial)) && standard.insert(monomial) {
                    let step = |slot| array::from_fn(|s| exponents[s] + i32::from(s == slot));
                    frontier.extend((0..SLOTS).filter(|&slot| bound(slot)).map(step));
                }
            }
            let (dimension, count) = (i64::from(free.count_ones()), standard.len() as i64);
            if count > 0 && dimension >= best.0 {
                best = (dimension, count + if dimension == best.0 { best.1 } else { 0 });
            }
        }
        best
    }
}
