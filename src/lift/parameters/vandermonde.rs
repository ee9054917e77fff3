//! The coefficients c of a polynomial with known monomials, from its values on a geometric sequence
//! of points: sₗ = Σ cₑ·nₑˡ, where the node nₑ is the value of a monomial at the ratio.
//!
//! If W(nₑ) = 1 and W is 0 at the other nodes, then cₑ = Σ Wₗ·sₗ. Multiples of the polynomial that
//! vanishes at all nodes may be added to W, and clear its coefficients at the lines that were lost.

use crate::algebra::{Dense, Field, Values};

pub(super) struct Vandermonde<'a> {
    field: &'a Field,
    /// It vanishes at the nodes.
    whole: Dense,
    /// Increasing.
    lines: &'a [usize],
    /// Each lost line, and a multiple of `whole` that has a 1 there and 0 at the earlier ones.
    patches: Vec<(usize, Dense)>,
}

impl<'a> Vandermonde<'a> {
    /// There is one of the `lines` for each of the distinct `nodes`. `None` if they do not settle c.
    pub fn new(field: &'a Field, nodes: &[u64], lines: &'a [usize]) -> Option<Self> {
        let mut system = Self { field, whole: field.with_roots(nodes), lines, patches: Vec::new() };
        let length = lines.last().map_or(0, |last| last + 1);
        let mut lost =
            Vec::from_iter((0..length).filter(|line| lines.binary_search(line).is_err()));
        for shift in 0..lost.len() {
            let patch = system.patched([&vec![0; shift], &system.whole[..]].concat());
            let line = lost.swap_remove(lost.iter().position(|&line| patch[line] != 0)?);
            system.patches.push((line, field.scaled(&patch, field.inv(patch[line]))));
        }
        Some(system)
    }

    /// The weight of each line in the coefficient of `node`, times `scale`.
    pub fn weights(&self, node: u64, scale: u64) -> Values {
        let (field, others) = (self.field, self.field.without_root(&self.whole, node));
        let scale = field.div(scale, field.value(&others, node));
        let weights = self.patched(others);
        field.collect(self.lines.iter().map(|&line| field.mul(weights[line], scale)))
    }

    fn patched(&self, mut poly: Dense) -> Dense {
        poly.resize(self.lines.last().map_or(0, |last| last + 1), 0);
        for (line, patch) in &self.patches {
            let factor = self.field.neg(poly[*line]);
            self.field.add_multiple(&mut poly, factor, patch);
        }
        poly
    }
}
