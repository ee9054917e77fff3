//! A recorded job as a program without branches, which gives its answer at other points and primes
//! with none of the work on monomials.
//!
//! Each output is a rational function of the generators, and does not depend on the job's random
//! choices. So it is right wherever the program does not divide by zero, if the recording was right.

mod compile;

use super::kernels::{self, Instruction, LANES, Lanes, Line, Primes};
use crate::algebra::{Field, Number, ShortPrime, Step};
use crate::run::{Charge, Context, Result};

/// An inverse in all lanes takes as long as so many products.
const INVERSE_PRODUCTS: usize = 200;

pub(crate) struct Tape {
    /// What the first slots hold.
    inputs: Vec<Step>,
    constants: Vec<Number>,
    code: Vec<Instruction>,
    pairs: Vec<[u32; 2]>,
    slots: usize,
    outputs: Vec<u32>,
    /// The cost of a run, in products.
    length: usize,
    _charge: Charge,
}

/// A field, and the values of the generators in it.
pub(crate) type Place<'a> = (&'a Field, &'a [u64]);

impl Tape {
    /// So many places cost no more than one.
    pub const BATCH: usize = LANES;

    /// The work at one place in this field.
    pub fn work(&self, field: &Field) -> usize {
        if odd_prime(field).is_some() { self.length / 6 } else { 4 * self.length }
    }

    /// The outputs at each place, unless something divides by zero there.
    pub fn run(&self, places: &[Place], context: &mut Context) -> Result<Vec<Option<Vec<u64>>>> {
        let _charge = context.charge(self.slots * size_of::<Line>())?;
        let (mut all, mut slots) = (Vec::with_capacity(places.len()), Vec::new());
        for batch in places.chunks(LANES) {
            let primes = batch.iter().map(|place| odd_prime(place.0)).collect::<Option<Vec<_>>>();
            let Some(primes) = primes else {
                for &place in batch {
                    context.spend(self.work(place.0))?;
                    all.push(self.run_alone(place, context));
                }
                continue;
            };
            context.spend(LANES * self.work(batch[0].0))?;
            slots.resize(self.slots, Line::default());
            let primes = Primes::new(std::array::from_fn(|lane| primes[lane % batch.len()]));
            all.extend(self.run_together(batch, &primes, &mut slots, context));
        }
        Ok(all)
    }

    fn run_together(
        &self,
        batch: &[Place],
        primes: &Primes,
        slots: &mut [Line],
        context: &mut Context,
    ) -> Vec<Option<Vec<u64>>> {
        let mut rows = vec![Some(Vec::new()); batch.len()];
        for (slot, &input) in slots.iter_mut().zip(&self.inputs) {
            let (mut elements, mut element) = (Line::default(), None);
            for (lane, &place) in batch.iter().enumerate() {
                let is_known =
                    matches!(input, Step::Constant(_)) && lane > 0 && place.0 == batch[lane - 1].0;
                element = if is_known { element } else { self.input(input, place, context) };
                elements.0[lane] = element.unwrap_or_default() as u32;
                rows[lane].take_if(|_| element.is_none());
            }
            *slot = primes.slot(&elements);
        }
        let Lanes(failures) = kernels::run(primes, &self.code, &self.pairs, slots);
        let outputs =
            Vec::from_iter(self.outputs.iter().map(|&it| primes.elements(&slots[it as usize])));
        let row = |(lane, row): (usize, Option<Vec<u64>>)| {
            let outputs = || outputs.iter().map(|it| it.0[lane % LANES].into()).collect();
            row.filter(|_| failures[lane] == 0).map(|_| outputs())
        };
        rows.into_iter().enumerate().map(row).collect()
    }

    fn run_alone(&self, place: Place, context: &mut Context) -> Option<Vec<u64>> {
        let inputs = self.inputs.iter().map(|&input| self.input(input, place, context));
        let (field, mut slots) = (place.0, inputs.collect::<Option<Vec<_>>>()?);
        slots.resize(self.slots, 0);
        let mut pairs = self.pairs.iter();
        for &instruction in &self.code {
            match instruction {
                Instruction::Sum { target, start, count } => {
                    let add = |sum, &[a, b]: &[u32; 2]| {
                        field.add_product(sum, slots[a as usize], slots[b as usize])
                    };
                    let sum = pairs.by_ref().take(count as usize).fold(slots[start as usize], add);
                    slots[target as usize] = field.settle(sum);
                }
                Instruction::Inverse { of, .. } if slots[of as usize] == 0 => return None,
                Instruction::Inverse { target, of } => {
                    slots[target as usize] = field.inv(slots[of as usize])
                }
            }
        }
        Some(self.outputs.iter().map(|&output| slots[output as usize]).collect())
    }

    fn input(&self, input: Step, (field, point): Place, context: &mut Context) -> Option<u64> {
        match input {
            Step::Constant(index) => field.embed(&self.constants[index as usize]),
            Step::Generator(index) => Some(point[index as usize]),
            _ => Some(field.random(&mut context.rng)),
        }
    }
}

fn odd_prime(field: &Field) -> Option<ShortPrime> {
    match field {
        &Field::Short(prime) if prime.size() > 2 => Some(prime),
        _ => None,
    }
}
