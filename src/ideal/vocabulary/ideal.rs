//! Ideals: sum, intersection, membership, dimension.

use std::cell::OnceCell;
use std::rc::Rc;

use dashu_int::UBig;

use super::{Poly, PolyRing, Result};
use crate::algebra::hilbert::{self, Numerator, Size};
use crate::groebner::{F4, Outcome, interreduce, is_whole_ring, normal_forms};

/// An ideal with its generators. Its basis is computed when first needed, and shared by all clones.
#[derive(Clone)]
pub struct Ideal(Rc<Parts>);

struct Parts {
    ring: PolyRing,
    generators: Vec<Poly>,
    head_start: HeadStart,
    basis: OnceCell<Vec<Poly>>,
    size: OnceCell<Option<Size>>,
    series: OnceCell<Numerator>,
}

/// What spares F4 some of its work.
pub(super) enum HeadStart {
    None,
    /// The first generators are those of this ideal, whose basis is known.
    Summand(Ideal),
    /// The ideal is homogeneous, with this Hilbert series.
    Series(Numerator),
}

impl PolyRing {
    pub fn ideal(&self, generators: impl IntoIterator<Item = Poly>) -> Ideal {
        self.ideal_with(generators.into_iter().collect(), HeadStart::None)
    }

    pub fn principal(&self, generator: &Poly) -> Ideal {
        self.ideal([generator.clone()])
    }

    pub fn zero_ideal(&self) -> Ideal {
        self.ideal_of_reduced_basis(Vec::new())
    }

    pub fn whole(&self) -> Result<Ideal> {
        Ok(self.ideal_of_reduced_basis(vec![self.one()?]))
    }

    /// The ideal of a Gröbner basis.
    pub fn ideal_of_basis(&self, basis: Vec<Poly>) -> Result<Ideal> {
        Ok(self.ideal_of_reduced_basis(self.interreduce(basis)?))
    }

    fn interreduce(&self, basis: Vec<Poly>) -> Result<Vec<Poly>> {
        self.engine(|ring, context| interreduce(ring, basis, context))
    }

    pub fn ideal_of_reduced_basis(&self, basis: Vec<Poly>) -> Ideal {
        self.ideal(basis.clone()).with_basis(basis)
    }

    pub(super) fn ideal_with(&self, generators: Vec<Poly>, head_start: HeadStart) -> Ideal {
        let (ring, (basis, size, series)) = (self.clone(), Default::default());
        Ideal(Rc::new(Parts { ring, generators, head_start, basis, size, series }))
    }
}

impl Ideal {
    pub fn ring(&self) -> &PolyRing {
        &self.0.ring
    }

    pub fn generators(&self) -> &[Poly] {
        &self.0.generators
    }

    /// The reduced Gröbner basis, by increasing lead.
    pub fn basis(&self) -> Result<&[Poly]> {
        cached(&self.0.basis, || self.ring().interreduce(self.run_f4(&[])?.polys))
            .map(Vec::as_slice)
    }

    /// The basis, if it costs nothing.
    pub fn known_basis(&self) -> Option<&[Poly]> {
        self.0.basis.get().map(Vec::as_slice)
    }

    pub fn equals(&self, other: &Self) -> Result<bool> {
        let (own, others) = (self.basis()?, other.basis()?);
        Ok(self.ring().workspace().are_all_equal(own, others))
    }

    /// Whether the bases cost nothing, and show the ideals to be equal.
    pub fn is_known_to_equal(&self, other: &Self) -> bool {
        let bases = self.known_basis().zip(other.known_basis());
        bases.is_some_and(|(own, others)| self.ring().workspace().are_all_equal(own, others))
    }

    pub(super) fn with_basis(self, basis: Vec<Poly>) -> Self {
        self.0.basis.get_or_init(|| basis);
        self
    }

    /// An ideal between this one and its saturation by `variables`, which are divided out as F4
    /// meets them. If it is homogeneous, it is saturated by the last variable, if that is among them.
    pub fn cancelling(&self, variables: &[usize]) -> Result<Self> {
        let Outcome { polys, gains } = self.run_f4(variables)?;
        let ideal = match gains.is_empty() {
            true => self.clone(),
            false => self.ring().ideal([self.generators(), &gains].concat()),
        };
        cached(&ideal.0.basis, || self.ring().interreduce(polys))?;
        Ok(ideal)
    }

    fn run_f4(&self, cancelled: &[usize]) -> Result<Outcome> {
        let (mut known, mut rest, mut series) = (&[][..], self.generators(), None);
        match (self.known_basis(), &self.0.head_start) {
            (Some(basis), _) => (known, rest) = (basis, &[]),
            (_, HeadStart::Summand(summand)) => {
                (known, rest) = (summand.basis()?, &rest[summand.generators().len()..]);
            }
            (_, HeadStart::Series(numerator)) => series = Some(numerator.clone()),
            (_, HeadStart::None) => {}
        }
        self.ring().engine(|ring, context| {
            let f4 = F4::new(ring, known, rest, context)?.with_series(series);
            f4.cancelling(cancelled, ring, context)?.run(ring, context)
        })
    }

    /// The sum. Its basis continues from that of `self`, if that is known.
    pub fn sum(&self, other: &Self) -> Self {
        let head_start = match self.known_basis() {
            _ if other.generators().is_empty() => return self.clone(),
            Some(_) => HeadStart::Summand(self.clone()),
            None => HeadStart::None,
        };
        self.ring().ideal_with([self.generators(), other.generators()].concat(), head_start)
    }

    pub fn plus(&self, generator: &Poly) -> Self {
        self.sum(&self.ring().principal(generator))
    }

    /// The same generators, with nothing known. A sum that is far simpler than its summand is
    /// better off without that summand's basis.
    pub fn afresh(&self) -> Self {
        self.ring().ideal(self.generators().to_vec())
    }

    /// A ∩ B = (t·A + (t - 1)·B) ∩ R.
    pub fn intersect(&self, other: &Self) -> Result<Self> {
        for (larger, smaller) in [(other, self), (self, other)] {
            if larger.is_whole()? || larger.contains(smaller)? {
                return Ok(smaller.clone());
            }
        }
        let (ring, t) = (self.ring(), self.ring().slack_variable()?);
        let (a, b) = (self.by_basis()?.times(&t)?, other.by_basis()?);
        let a = ring.ideal_of_reduced_basis(a.generators().to_vec());
        a.sum(&b.times(&ring.difference(&t, &ring.one()?)?)?).eliminate_slack()
    }

    /// The part of the ideal that is free of the slack variable.
    pub fn eliminate_slack(&self) -> Result<Self> {
        let mut polys = self.run_f4(&[])?.polys;
        self.ring().table(|table| polys.retain(|poly| table.tag(poly.lead()) == 0));
        self.ring().ideal_of_basis(polys)
    }

    /// The ideal of the generators' nonzero normal forms modulo `other`.
    pub fn modulo(&self, other: &Self) -> Result<Self> {
        let (basis, polys) = (other.basis()?, self.generators());
        let forms =
            self.ring().engine(|ring, context| normal_forms(ring, basis, polys, context))?;
        Ok(self.ring().ideal(forms))
    }

    pub fn contains(&self, other: &Self) -> Result<bool> {
        Ok(other.modulo(self)?.generators().is_empty())
    }

    pub fn is_whole(&self) -> Result<bool> {
        self.basis().map(is_whole_ring)
    }

    /// Whether the ideal is seen to be the whole ring without any work.
    pub fn is_known_whole(&self) -> bool {
        self.known_basis().is_some_and(is_whole_ring)
    }

    /// Whether there are finitely many zeros, or none.
    pub fn is_finite(&self) -> Result<bool> {
        self.basis().map(|basis| self.ring().workspace().is_finite(basis))
    }

    /// Whether every generator is homogeneous.
    pub fn is_homogeneous(&self) -> bool {
        self.generators().iter().all(|poly| self.ring().workspace().is_homogeneous(poly))
    }

    /// `None` for the whole ring.
    pub fn codimension(&self) -> Result<Option<usize>> {
        Ok(self.size()?.map(|size| size.codimension))
    }

    /// The degree, if the ideal has this codimension.
    pub fn degree_in(&self, codimension: usize) -> Result<Option<UBig>> {
        let size = self.size()?.filter(|size| size.codimension == codimension);
        Ok(size.map(|size| size.degree.clone()))
    }

    /// Codimension and degree; `None` for the whole ring.
    pub fn size(&self) -> Result<Option<&Size>> {
        let basis = self.basis()?;
        let size = || self.ring().engine(|ring, context| ring.size(basis, context));
        cached(&self.0.size, size).map(Option::as_ref)
    }

    /// The numerator of the Hilbert series of the leading ideal.
    pub fn series(&self) -> Result<&Numerator> {
        let basis = self.basis()?;
        cached(&self.0.series, || {
            let leads = Vec::from_iter(basis.iter().map(Poly::lead));
            self.ring().engine(|ring, context| hilbert::series(&ring.monomials, &leads, context))
        })
    }
}

fn cached<T>(cell: &OnceCell<T>, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => compute().map(|value| cell.get_or_init(|| value)),
    }
}
