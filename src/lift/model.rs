//! The image of the caller's ring over a finite field, at a point that gives each generator a value.

use super::support::with_values;
use super::vote::Job;
use crate::algebra::{Evaluation, Field, Polynomial, Ring};
use crate::ideal::{self, Generators, Request};
use crate::run::{Charge, Context, Result};

pub(super) struct Model<'a> {
    /// The caller's variables and order over the finite field.
    pub ring: Ring,
    point: &'a [u64],
}

impl<'a> Model<'a> {
    pub fn new(ring: &Ring, field: &Field, point: &'a [u64]) -> Self {
        Self { ring: ring.over(Some(field.clone())), point }
    }

    /// The answer here, unless the input has no faithful image.
    pub fn solve(
        &self,
        request: &Request,
        context: &mut Context,
    ) -> Result<Option<Vec<Polynomial>>> {
        let mut request = request.clone();
        let Some(_charge) = self.carry(request.polynomials_mut(), context)? else {
            return Ok(None);
        };
        ideal::solve(&request, &self.ring, context).map(Some)
    }

    /// As `solve`, for a job whose answer holds no coefficients.
    pub fn count<const N: usize, T>(
        &self,
        job: Job<N, T>,
        inputs: &[Generators; N],
        context: &mut Context,
    ) -> Result<Option<T>> {
        let mut images = inputs.clone();
        let polynomials = images.iter_mut().flat_map(|given| &mut given.polynomials);
        let Some(_charge) = self.carry(polynomials, context)? else { return Ok(None) };
        job(&images, &self.ring, context).map(Some)
    }

    /// Whether `answer` is the one here; `None` if it or the input has no image.
    pub fn confirms(
        &self,
        request: &Request,
        answer: &[Polynomial],
        context: &mut Context,
    ) -> Result<Option<bool>> {
        let mut images = answer.to_vec();
        let Some(_charge) = self.carry(images.iter_mut(), context)? else { return Ok(None) };
        Ok(self.solve(request, context)?.map(|truth| truth == images))
    }

    /// Replaces each polynomial by its image, and charges for that. `None` if one has none.
    pub fn carry<'p>(
        &self,
        polynomials: impl Iterator<Item = &'p mut Polynomial>,
        context: &mut Context,
    ) -> Result<Option<Charge>> {
        let mut charge = context.charge(0)?;
        let evaluation = &mut Evaluation::new(self.ring.finite_field(), self.point);
        for polynomial in polynomials {
            context.spend(
                polynomial.elements().iter().map(|it| 20 * it.numerator.term_count()).sum(),
            )?;
            charge.grow(12 * polynomial.term_count())?;
            let Some(image) = self.image(polynomial, evaluation) else { return Ok(None) };
            *polynomial = image;
        }
        Ok(Some(charge))
    }

    /// `None` if a denominator or the leading coefficient vanishes.
    fn image(&self, polynomial: &Polynomial, evaluation: &mut Evaluation) -> Option<Polynomial> {
        let mut values = self.ring.finite_field().room_for(polynomial.term_count());
        for term in 0..polynomial.term_count() {
            values
                .push(evaluation.coefficient(polynomial, term).filter(|&it| it != 0 || term > 0)?);
        }
        Some(with_values(polynomial, values.all(), &self.ring))
    }
}
