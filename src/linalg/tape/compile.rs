//! From a recording to a tape. Steps that no output needs are dropped, a chain of products becomes
//! one sum, and a slot is used again once its value is dead.

use super::{INVERSE_PRODUCTS, Tape};
use crate::algebra::{Recording, Step};
use crate::linalg::kernels::Instruction;
use crate::run::{Context, Result};

/// Who reads a step.
#[derive(Clone, Copy, PartialEq)]
enum Readers {
    None,
    /// Only the next link of a chain of products.
    Chain,
    Others,
}

impl Tape {
    /// The program for these elements of a recorder.
    pub fn compile(recording: Recording, outputs: &[u64], context: &mut Context) -> Result<Self> {
        let Recording { steps, constants, .. } = recording;
        context.spend(10 * steps.len())?;
        let readers = readers(&steps, outputs);
        let live = readers.iter().filter(|&&readers| readers != Readers::None).count();
        let (_charge, outputs) =
            (context.charge(20 * live)?, outputs.iter().map(|&it| it as u32).collect());
        let (inputs, code, pairs) = Default::default();
        let mut tape =
            Self { inputs, constants, code, pairs, slots: 0, outputs, length: 0, _charge };
        // Until the slots are given out, a value is named by its step.
        let mut places = vec![u32::MAX; steps.len()];
        for (target, &step) in
            (0..).zip(&steps).filter(|it| readers[it.0 as usize] == Readers::Others)
        {
            match step {
                Step::MulAdd { .. } => tape.push_sum(target, &steps, &readers),
                Step::Inverse(of) => {
                    tape.code.push(Instruction::Inverse { target, of });
                    tape.length += INVERSE_PRODUCTS;
                }
                _ => {
                    places[target as usize] = tape.inputs.len() as u32;
                    tape.inputs.push(step);
                }
            }
        }
        context.spend(20 * live)?;
        tape.length += tape.pairs.len()
            + 3 * tape.code.len()
            + 20 * tape.inputs.len()
            + 6 * tape.outputs.len();
        tape.give_slots(places);
        Ok(tape)
    }

    fn push_sum(&mut self, target: u32, steps: &[Step], readers: &[Readers]) {
        let (mut start, before) = (target, self.pairs.len());
        while let Step::MulAdd { sum, a, b } = steps[start as usize]
            && (start == target || readers[start as usize] == Readers::Chain)
        {
            self.pairs.push([a, b]);
            start = sum;
        }
        self.code.push(Instruction::Sum {
            target,
            start,
            count: (self.pairs.len() - before) as u32,
        });
    }

    /// Seen from the end, a value takes a slot at its last reader and frees it where it is written.
    /// `places` has the slots of the inputs.
    fn give_slots(&mut self, places: Vec<u32>) {
        let mut slots = Slots { places, free: Vec::new(), count: self.inputs.len() as u32 };
        self.outputs.iter_mut().for_each(|output| slots.read(output));
        let mut pairs = self.pairs.iter_mut().rev();
        for instruction in self.code.iter_mut().rev() {
            let (target, first, count) = match instruction {
                Instruction::Sum { target, start, count } => (target, start, *count as usize),
                Instruction::Inverse { target, of } => (target, of, 0),
            };
            *target = slots.places[*target as usize];
            slots.free.push(*target);
            slots.read(first);
            pairs.by_ref().take(count).flatten().for_each(|factor| slots.read(factor));
        }
        self.slots = slots.count as usize;
    }
}

fn readers(steps: &[Step], outputs: &[u64]) -> Vec<Readers> {
    let mut readers = vec![Readers::None; steps.len()];
    outputs.iter().for_each(|&output| readers[output as usize] = Readers::Others);
    for (index, &step) in steps.iter().enumerate().rev() {
        match step {
            _ if readers[index] == Readers::None => {}
            Step::Inverse(of) => readers[of as usize] = Readers::Others,
            Step::MulAdd { sum, a, b } => {
                let is_link = matches!(
                    (readers[sum as usize], steps[sum as usize]),
                    (Readers::None, Step::MulAdd { .. })
                );
                readers[sum as usize] = if is_link { Readers::Chain } else { Readers::Others };
                (readers[a as usize], readers[b as usize]) = (Readers::Others, Readers::Others);
            }
            _ => {}
        }
    }
    readers
}

struct Slots {
    /// By step.
    places: Vec<u32>,
    free: Vec<u32>,
    count: u32,
}

impl Slots {
    /// Turns a step into its slot.
    fn read(&mut self, operand: &mut u32) {
        let place = &mut self.places[*operand as usize];
        if *place == u32::MAX {
            *place = self.free.pop().unwrap_or(self.count);
            self.count = self.count.max(*place + 1);
        }
        *operand = *place;
    }
}
