//! Algorithm 1 of the paper: add one equation at a time, and saturate away what it fails to cut.
//!
//! With every saturation done by elimination, this is `blackbox`, the paper's own yardstick.

use crate::ideal::vocabulary::{Ideal, Result};

pub fn locus(system: &Ideal) -> Result<Ideal> {
    let (ring, equations) = (system.ring(), system.generators());
    let (mut so_far, mut cleaners) = (ring.zero_ideal(), Vec::new());
    for (index, f) in equations.iter().enumerate() {
        ring.announce_equation(index + 1, equations.len());
        let regular = so_far.saturate_by(f)?;
        let gained = regular.modulo(&so_far)?;
        if !gained.generators().is_empty() {
            cleaners.push(so_far.saturate(&gained)?.by_low_generators()?);
        }
        so_far = regular.plus(f);
        for cleaner in &cleaners {
            so_far = so_far.saturate(cleaner)?;
        }
    }
    Ok(so_far)
}
