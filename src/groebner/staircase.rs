//! The monomials outside a leading ideal, as a basis of the quotient ring.

use hashbrown::{HashMap, HashSet};

use super::scaled_normal_forms;
use crate::algebra::{Divisors, Field, Monomial, Poly, Values, Workspace};
use crate::run::{Charge, Context, Result};

/// Fewer terms are not worth the start of a thread.
const PARALLEL_TERMS: usize = 100_000;

/// Standard monomials, from the largest to 1.
pub(crate) struct Staircase {
    pub monomials: Vec<Monomial>,
    pub places: HashMap<Monomial, usize>,
    _charge: Charge,
}

/// The normal form of a variable times a standard monomial.
pub(crate) enum Image {
    /// The standard monomial at this place.
    Monomial(usize),
    /// The coefficients of the last standard monomials.
    Dense(Values),
}

/// The matrix of a variable.
pub(crate) struct Multiplication {
    pub images: Vec<Image>,
    _charge: Charge,
}

impl Multiplication {
    /// The product of the variable and an element, both as coefficients on a finite staircase.
    pub fn apply(&self, field: &Field, element: &Values, context: &mut Context) -> Result<Values> {
        let (mut sums, mut operations) = (vec![0; element.len()], 0);
        for (image, scalar) in self.images.iter().zip(element.iter()).filter(|it| it.1 != 0) {
            let (start, values) = match image {
                Image::Monomial(place) => (*place, field.one()),
                Image::Dense(values) => (element.len() - values.len(), values.all()),
            };
            field.accumulate(&mut sums[start..], scalar, values);
            operations += values.len();
        }
        context.statistics.field_operations += operations as u64;
        context.spend(50 + operations / 2 + 8 * element.len()).map(|()| field.settle_all(&sums))
    }
}

impl Staircase {
    /// The standard monomials of `basis`, a proper ideal's, of at most this degree. `None` if there
    /// are more than `most`.
    pub fn up_to(
        ring: &mut Workspace,
        basis: &[Poly],
        degree: u64,
        most: usize,
        context: &mut Context,
    ) -> Result<Option<Self>> {
        let table = &mut ring.monomials;
        let leads = Divisors::new(table, basis.iter().map(Poly::lead));
        let variables = (0..table.variables())
            .map(|index| table.variable(index))
            .collect::<Result<Vec<_>>>()?;
        let (mut monomials, mut seen) = (vec![Monomial::ONE], HashSet::new());
        let (mut charge, mut next) = (context.charge(0)?, 0);
        while let Some(&monomial) =
            monomials.get(next).filter(|&&monomial| table.degree(monomial) < degree)
        {
            context.spend(60 * variables.len())?;
            charge.grow(64)?;
            if monomials.len() > most {
                return Ok(None);
            }
            for &variable in &variables {
                let product = table.product(monomial, variable)?;
                if seen.insert(product) && !leads.contains(table, product) {
                    monomials.push(product);
                }
            }
            next += 1;
        }
        table.sort_descending(&mut monomials);
        let places =
            monomials.iter().enumerate().map(|(place, &monomial)| (monomial, place)).collect();
        Ok(Some(Self { monomials, places, _charge: charge }))
    }

    /// The images under multiplication by `variable` of the monomials from the place `first` on,
    /// which must stay within the degree of the staircase.
    pub fn multiplication(
        &self,
        ring: &mut Workspace,
        basis: &[Poly],
        variable: usize,
        first: usize,
        context: &mut Context,
    ) -> Result<Multiplication> {
        let factor = ring.monomials.variable(variable)?;
        let products = self.monomials[first..]
            .iter()
            .map(|&monomial| ring.monomials.product(monomial, factor));
        let products = products.collect::<Result<Vec<_>>>()?;
        let border = products.iter().filter(|&product| !self.places.contains_key(product));
        let border =
            border.map(|&product| Poly::monomial(product, context)).collect::<Result<Vec<_>>>()?;
        let charge = context.charge(ring.field.bytes() * border.len() * self.monomials.len())?;
        let forms = scaled_normal_forms(ring, basis, &border, context)?;

        let threads = context.threads_for(border.len() * self.monomials.len(), PARALLEL_TERMS);
        let dense = context.map(forms, threads, |form, context| {
            context.poll()?;
            let Some((scale, form)) = form else { return Ok(Values::NONE) };
            let start = self.places[&form.lead()];
            let mut values = ring.field.zeros(self.monomials.len() - start);
            for (monomial, value) in form.terms() {
                values.set(self.places[&monomial] - start, ring.field.mul(scale, value));
            }
            Ok(values)
        })?;
        let mut dense = dense.into_iter();
        let image = |product| match self.places.get(product) {
            Some(&place) => Image::Monomial(place),
            None => Image::Dense(dense.next().unwrap_or(Values::NONE)),
        };
        Ok(Multiplication { images: products.iter().map(image).collect(), _charge: charge })
    }
}
