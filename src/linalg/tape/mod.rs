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

impl Tape {
    /// So many points cost no more than one.
    pub const BATCH: usize = LANES;

    /// The work at one point in this field.
    pub fn work(&self, field: &Field) -> usize {
        if odd_prime(field).is_some() { self.length / 6 } else { 4 * self.length }
    }

    /// The outputs at each point, unless something divides by zero there.
    pub fn run(
        &self,
        field: &Field,
        points: &[Vec<u64>],
        context: &mut Context,
    ) -> Result<Vec<Option<Vec<u64>>>> {
        let _charge = context.charge(self.slots * size_of::<Line>())?;
        let Some(prime) = odd_prime(field) else {
            let alone = |point: &Vec<u64>| {
                context.spend(self.work(field))?;
                Ok(self.run_alone(field, point, context))
            };
            return points.iter().map(alone).collect();
        };
        let (primes, mut slots) = (Primes::new([prime; LANES]), vec![Line::default(); self.slots]);
        let mut all = Vec::with_capacity(points.len());
        for batch in points.chunks(LANES) {
            context.spend(LANES * self.work(field))?;
            let rows = self.run_together(field, batch, &primes, &mut slots, context);
            all.extend(rows.unwrap_or_else(|| vec![None; batch.len()]));
        }
        Ok(all)
    }

    /// `None` if a constant has no image in the field.
    fn run_together(
        &self,
        field: &Field,
        batch: &[Vec<u64>],
        primes: &Primes,
        slots: &mut [Line],
        context: &mut Context,
    ) -> Option<Vec<Option<Vec<u64>>>> {
        for (slot, &input) in slots.iter_mut().zip(&self.inputs) {
            let mut elements = Line::default();
            if let Step::Constant(_) = input {
                elements.0.fill(self.input(input, field, &[], context)? as u32);
            } else {
                for (element, point) in elements.0.iter_mut().zip(batch) {
                    *element = self.input(input, field, point, context)? as u32;
                }
            }
            *slot = primes.slot(&elements);
        }
        let Lanes(failures) = kernels::run(primes, &self.code, &self.pairs, slots);
        let outputs =
            Vec::from_iter(self.outputs.iter().map(|&it| primes.elements(&slots[it as usize])));
        let row = |lane: usize| outputs.iter().map(|it| it.0[lane].into()).collect();
        Some((0..batch.len()).map(|lane| (failures[lane] == 0).then(|| row(lane))).collect())
    }

    fn run_alone(&self, field: &Field, point: &[u64], context: &mut Context) -> Option<Vec<u64>> {
        let inputs = self.inputs.iter().map(|&input| self.input(input, field, point, context));
        let mut slots = inputs.collect::<Option<Vec<_>>>()?;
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

    fn input(
        &self,
        input: Step,
        field: &Field,
        point: &[u64],
        context: &mut Context,
    ) -> Option<u64> {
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
