//! Cleaners: ideals whose zeros cover all that was removed, and hold no component of the locus.
//!
//! Away from their zeros, the ideal so far is that of the equations so far. It is equidimensional,
//! but within their zeros it may have components of its own, embedded ones too.

use crate::ideal::quotient::syzygies::colon;
use crate::ideal::saturation::{syzygies, to_points};
use crate::ideal::vocabulary::{Ideal, Result, Tree};

pub struct Cleaners {
    all: Vec<Ideal>,
    /// Of the locus.
    codimension: usize,
    /// Whether all cleaning waits for the end. That costs least where the end is finite.
    waits: bool,
    /// The codimension at which cleaners were last found.
    found_at: Option<usize>,
}

impl Cleaners {
    pub fn new(system: &Ideal) -> Self {
        let codimension = system.generators().len();
        let waits = codimension == system.ring().variables();
        Self { all: Vec::new(), codimension, waits, found_at: None }
    }

    /// Those that the ideal so far has been cleaned by.
    pub fn applied(&self) -> &[Ideal] {
        if self.waits { &[] } else { &self.all }
    }

    /// Finds cleaners for the components on which `ideal`, of this codimension, is not `larger`.
    ///
    /// For a zero divisor g in `larger`, J : g vanishes on the components where adding g lowers the
    /// degree. One random g usually stands for all (the paper's section 5.1); more are added until
    /// the degree is that of `larger`, so an unlucky choice loses nothing.
    pub fn find(&mut self, ideal: &Ideal, larger: &Ideal, codimension: usize) -> Result<()> {
        // Later rounds of one equation lower multiplicities on components that the first has met.
        if self.found_at.replace(codimension) == Some(codimension) {
            return Ok(());
        }
        let (mut tree, mut node) = (Tree::new(ideal)?, Tree::ROOT);
        let (mut so_far, mut zero_divisors) = (ideal.clone(), larger.clone());
        while so_far.degree_in(codimension)? != larger.degree_in(codimension)? {
            zero_divisors = zero_divisors.modulo(&so_far)?;
            let g = ideal.ring().ideal(zero_divisors.lowest_element()?);
            node = tree.insert_zero_divisor_below(node, &g);
            let cleaner = tree.syzygies(node)?.unwrap_or(so_far);
            if cleaner.codimension()? == Some(codimension)
                && !self.all.iter().any(|other| other.is_known_to_equal(&cleaner))
            {
                self.all.push(cleaner.by_low_generators()?);
            }
            so_far = tree.basis(node)?;
        }
        Ok(())
    }

    /// Removes from `ideal`, of this codimension, the components on which a cleaner vanishes.
    /// Before the last equation, embedded ones may stay: they do no harm yet, and it takes a whole
    /// run to see that there is none.
    pub fn clean(&self, ideal: Ideal, codimension: usize) -> Result<Ideal> {
        if codimension < self.codimension {
            let remove = |ideal, cleaner| without(ideal, cleaner, codimension);
            return self.applied().iter().try_fold(ideal, remove);
        }
        let ring = ideal.ring().clone();
        ring.announce_equation(0, codimension);
        self.all.iter().try_fold(ideal, |ideal, cleaner| {
            if self.waits && !ring.is_deterministic() {
                return to_points::saturate(&ideal, &cleaner.modulo(&ideal)?);
            }
            let ideal = without(ideal, cleaner, codimension)?;
            let inside = ideal.sum(cleaner);
            syzygies::saturate(&ideal, &essential(&ideal, cleaner, &inside, codimension)?)
        })
    }
}

/// Divides `ideal` until none of its components of this codimension is within `cleaner`'s zeros.
pub fn without(mut ideal: Ideal, cleaner: &Ideal, codimension: usize) -> Result<Ideal> {
    loop {
        let inside = ideal.sum(cleaner);
        if inside.codimension()? != Some(codimension) {
            return Ok(ideal);
        }
        ideal = colon(&ideal, &essential(&ideal, cleaner, &inside, codimension)?)?;
    }
}

/// The few generators of `cleaner` that, taken from the simplest, lower the degree of `ideal` until
/// it is that of `inside`, the sum of the two. They vanish on the same components as all do, and
/// dividing by them costs far less.
fn essential(ideal: &Ideal, cleaner: &Ideal, inside: &Ideal, codimension: usize) -> Result<Ideal> {
    if cleaner.generators().len() == 1 {
        return Ok(cleaner.clone());
    }
    let (mut kept, mut cut) = (ideal.ring().zero_ideal(), ideal.clone());
    for generator in cleaner.simplest_first().generators() {
        if cut.degree_in(codimension)? == inside.degree_in(codimension)? {
            break;
        }
        let lower = cut.plus(generator);
        if lower.degree_in(codimension)? != cut.degree_in(codimension)? {
            (kept, cut) = (kept.plus(generator), lower);
        }
    }
    Ok(kept)
}
