//! The nondegenerate locus of c equations, which are the generators of the ideal passed.

pub(super) mod excess;
pub(super) mod isolated_points;
pub(super) mod paper_blackbox;
pub(super) mod paper_tree;
