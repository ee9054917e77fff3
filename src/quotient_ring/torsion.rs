//! The largest subspace T of the degrees up to D in R/I that one variable x maps into itself.
//!
//! Standard monomials form chains u, xu, x²u, ... A chain is *closed* if it meets a leading
//! monomial by degree D + 1, and *open* otherwise. The lead of an element of T is in a closed
//! chain, so the element is known by its coefficients c there, on which x acts as a matrix M.
//!
//! On an open monomial u its coefficient is a linear form φ(u)·c. If n(u)·c is what the ends of
//! the closed chains put on u when multiplied by x, then
//!
//! ```text
//! φ(u / x) = φ(u)·M - n(u),      with φ = 0 in degree D + 1 and below the foot of a chain.
//! ```
//!
//! So each open chain gives one condition on c, and T is where these and their products with all
//! powers of M vanish. No matrix is larger than the closed chains, however large the staircase.

use crate::algebra::{Divisors, Field, Monomial, Poly, Values, Workspace};
use crate::groebner::{Image, Staircase, normal_forms};
use crate::linalg::{Echelon, Rows, product};
use crate::run::{Charge, Context, Result};

/// The most monomials in a staircase, and the most entries in its linear forms.
const MOST_MONOMIALS: usize = 1 << 20;
const MOST_ENTRIES: usize = 1 << 29;
/// Random elements of T all lie in a smaller ideal with probability below 2^-64.
const CERTAINTY_BITS: u32 = 64;

pub(super) struct Torsion {
    /// The monomials of the closed chains, from the smallest: the coordinates c.
    closed: Vec<Monomial>,
    /// The other monomials u, with φ(u).
    open: Vec<(Monomial, Form)>,
    /// The coordinates that the others determine, and their conditions.
    bound: Vec<u32>,
    conditions: Rows,
    /// The other coordinates. Their monomials are the leads of T.
    free: Vec<usize>,
    _charge: Charge,
}

impl Torsion {
    /// `None` if the matrices would be too large.
    pub fn new(
        ring: &mut Workspace,
        basis: &[Poly],
        variable: usize,
        degree: u64,
        context: &mut Context,
    ) -> Result<Option<Self>> {
        let Some(staircase) = Staircase::up_to(ring, basis, degree + 1, MOST_MONOMIALS, context)?
        else {
            return Ok(None);
        };
        let top = staircase
            .monomials
            .partition_point(|&monomial| ring.monomials.degree(monomial) > degree);
        let multiplication = staircase.multiplication(ring, basis, variable, top, context)?;
        let chains = Chains::new(&ring.field, top, &multiplication.images);
        let entries = chains.closed.len() * staircase.monomials.len();
        if entries > MOST_ENTRIES {
            return Ok(None);
        }
        let _charge = context.charge(ring.field.bytes() * entries)?;

        let (forms, conditions) = chains.descend(&ring.field, context)?;
        let (bound, conditions) = chains.solve(&ring.field, conditions, context)?;
        let mut is_free = vec![true; chains.closed.len()];
        bound.iter().for_each(|&index| is_free[index as usize] = false);
        Ok(Some(Self {
            closed: chains.closed.iter().map(|&place| staircase.monomials[place]).collect(),
            open: forms
                .into_iter()
                .map(|(place, form)| (staircase.monomials[place], form))
                .collect(),
            bound,
            conditions,
            free: (0..is_free.len()).filter(|&index| is_free[index]).collect(),
            _charge,
        }))
    }

    pub fn leads(&self) -> impl Iterator<Item = Monomial> + '_ {
        self.free.iter().map(|&index| self.closed[index])
    }

    /// Elements that, with I, generate an ideal that contains T.
    ///
    /// Those with minimal leads are enough if the other variables keep T as well. That is not
    /// certain, so further elements join them unless they reduce to zero.
    pub fn generators(
        &self,
        ring: &mut Workspace,
        basis: &[Poly],
        context: &mut Context,
    ) -> Result<Vec<Poly>> {
        let (mut leads, mut generators, mut others) = (Divisors::default(), Vec::new(), Vec::new());
        for &index in &self.free {
            if !leads.contains(&ring.monomials, self.closed[index]) {
                leads.push(&ring.monomials, self.closed[index]);
                generators.extend(self.element(ring, &[(index, 1)], context)?);
            } else if context.deterministic {
                others.extend(self.element(ring, &[(index, 1)], context)?);
            }
        }
        for _ in 0..if context.deterministic { 0 } else { ring.field.trials_for(CERTAINTY_BITS) } {
            let values = Vec::from_iter(
                self.free.iter().map(|&index| (index, ring.field.random(&mut context.rng))),
            );
            others.extend(self.element(ring, &values, context)?);
        }
        generators.extend(normal_forms(ring, &[basis, &generators].concat(), &others, context)?);
        Ok(generators)
    }

    /// The element with these values of free coordinates, by increasing index, and zero at the rest.
    fn element(
        &self,
        ring: &Workspace,
        values: &[(usize, u64)],
        context: &mut Context,
    ) -> Result<Option<Poly>> {
        let (field, mut solution) =
            (&ring.field, vec![0; values.last().map_or(0, |last| last.0 + 1)]);
        values.iter().for_each(|&(index, value)| solution[index] = value);
        for (&index, row) in self.bound.iter().zip(&self.conditions.rows) {
            let known =
                row.columns.iter().map_while(|&column| solution.get(column as usize).copied());
            let value = field.neg(field.dot(known.zip(row.values.iter())));
            if value != 0 {
                solution[index as usize] = value;
            }
        }
        let on_open = |(monomial, form): &(Monomial, Form)| {
            (*monomial, field.dot(form.iter().zip(solution.iter().copied())))
        };
        let terms = self
            .closed
            .iter()
            .copied()
            .zip(solution.iter().copied())
            .chain(self.open.iter().map(on_open));
        ring.sum(terms.filter(|term| term.1 != 0).collect(), context)
    }
}

/// A linear form in the coefficients on the closed chains. The zero form may be empty.
type Form = Values;
type PlacedForm = (usize, Form);

/// The chains of a staircase. A *place* counts in the staircase, an *index* in `closed`.
struct Chains<'a> {
    /// The places before this one are of degree D + 1.
    top: usize,
    /// For each place of a monomial u, that of u / x.
    below: Vec<Option<usize>>,
    /// The places in closed chains, from the smallest monomial.
    closed: Vec<usize>,
    /// The indices of u and of xu, where both are in a closed chain.
    links: Vec<(usize, usize)>,
    /// The index of the last monomial of each closed chain, and its image.
    ends: Vec<(usize, &'a Values)>,
    /// By index, the coefficients in the images of the ends.
    end_columns: Vec<Values>,
}

impl<'a> Chains<'a> {
    /// `images` are those of the places from `top` on.
    fn new(field: &Field, top: usize, images: &'a [Image]) -> Self {
        let size = top + images.len();
        let (mut below, mut is_closed) = (vec![None; size], vec![false; size]);
        for (place, image) in (top..).zip(images) {
            is_closed[place] = match *image {
                Image::Dense(_) => true,
                Image::Monomial(above) => {
                    below[above] = Some(place);
                    is_closed[above]
                }
            };
        }
        let closed = Vec::from_iter((0..size).rev().filter(|&place| is_closed[place]));
        let (mut links, mut ends) = (Vec::new(), Vec::new());
        for (index, &place) in closed.iter().enumerate() {
            match &images[place - top] {
                Image::Dense(image) => ends.push((index, image)),
                Image::Monomial(above) => {
                    links.push((index, closed.partition_point(|other| other > above)))
                }
            }
        }
        let mut chains = Self { top, below, closed, links, ends, end_columns: Vec::new() };
        let column = |&place: &usize| {
            field.collect(chains.ends.iter().map(|end| chains.coefficient(end.1, place)))
        };
        chains.end_columns = chains.closed.iter().map(column).collect();
        chains
    }

    /// Goes down the open chains. Returns φ at each of their places, and the conditions at their feet.
    fn descend(
        &self,
        field: &Field,
        context: &mut Context,
    ) -> Result<(Vec<PlacedForm>, Vec<Form>)> {
        let (mut forms, mut conditions) = (Vec::new(), Vec::new());
        let mut level = Vec::from_iter((0..self.top).map(|place| (place, Form::NONE)));
        while !level.is_empty() {
            let products = self.times_action(
                field,
                &Vec::from_iter(level.iter().map(|(_, form)| form)),
                context,
            )?;
            let mut next = Vec::new();
            for ((place, _), mut form) in level.iter().zip(products) {
                for &(end, image) in &self.ends {
                    form.set(end, field.sub(form.get(end), self.coefficient(image, *place)));
                }
                if form.all().is_zero() {
                    form = Form::NONE;
                }
                match self.below[*place] {
                    Some(below) => next.push((below, form)),
                    None => conditions.extend((!form.all().is_empty()).then_some(form)),
                }
            }
            forms.append(&mut level);
            level = next;
        }
        Ok((forms, conditions))
    }

    /// The reduced echelon form of `conditions` and their products with all powers of M.
    fn solve(
        &self,
        field: &Field,
        mut conditions: Vec<Form>,
        context: &mut Context,
    ) -> Result<(Vec<u32>, Rows)> {
        let mut echelon = Echelon::new(field, self.closed.len(), &[]);
        while !conditions.is_empty() {
            let new = echelon.absorb(&conditions, context)?;
            conditions = self.times_action(field, &Vec::from_iter(&new), context)?;
        }
        echelon.back_substitute(context)
    }

    fn coefficient(&self, image: &Values, place: usize) -> u64 {
        (place + image.len()).checked_sub(self.below.len()).map_or(0, |offset| image.get(offset))
    }

    /// Each of `forms` times M.
    fn times_action(
        &self,
        field: &Field,
        forms: &[&Form],
        context: &mut Context,
    ) -> Result<Vec<Values>> {
        let at_ends = product(field, forms, &self.end_columns, self.ends.len(), context)?;
        let times = |(form, at_ends): (&&Form, Values)| {
            let mut result = field.zeros(self.closed.len());
            let links = self.links.iter().filter(|link| link.1 < form.len());
            links.for_each(|&(index, above)| result.set(index, form.get(above)));
            self.ends.iter().zip(at_ends.iter()).for_each(|(end, value)| result.set(end.0, value));
            result
        };
        Ok(forms.iter().zip(at_ends).map(times).collect())
    }
}
