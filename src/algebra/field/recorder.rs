//! A field that writes down what is done in it.
//!
//! An element is the number of the step that made it. Its value in a real field is kept beside it,
//! and decides whether it is zero. So a job that runs here leaves a program without branches, which
//! gives its answer at any other point and prime.

use parking_lot::Mutex;

use super::Field;
use crate::algebra::Number;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    /// The number at this place of the constants.
    Constant(u32),
    /// The generator of the field with this index.
    Generator(u32),
    /// One of the job's random choices.
    Random,
    Inverse(u32),
    /// `sum + a·b`.
    MulAdd {
        sum: u32,
        a: u32,
        b: u32,
    },
}

#[derive(Debug, Default)]
pub(crate) struct Recording {
    pub steps: Vec<Step>,
    pub constants: Vec<Number>,
    values: Vec<u64>,
}

#[derive(Debug)]
pub(crate) struct Recorder {
    pub field: Field,
    recording: Mutex<Recording>,
}

/// The first steps are the constants 0, 1 and this one.
const MINUS_ONE: u64 = 2;

impl Recorder {
    /// The memory that a step takes until it is compiled.
    pub const STEP_BYTES: usize = 64;

    pub fn new(field: Field) -> Self {
        let recording = Recording {
            steps: Vec::from([0, 1, 2].map(Step::Constant)),
            constants: Vec::from([0, 1, -1].map(Number::from)),
            values: vec![0, 1, field.neg(1)],
        };
        Self { field, recording: Mutex::new(recording) }
    }

    pub fn finish(&self) -> Recording {
        std::mem::take(&mut self.recording.lock())
    }

    /// What an element is in the real field.
    pub fn value(&self, a: u64) -> u64 {
        self.recording.lock().values[a as usize]
    }

    /// A step that has this value, whatever came before.
    pub fn given(&self, step: Step, value: u64) -> u64 {
        self.recording.lock().push(step, value)
    }

    pub fn constant(&self, number: &Number) -> Option<u64> {
        let (value, mut recording) = (self.field.embed(number)?, self.recording.lock());
        if value <= 1 {
            return Some(value);
        }
        recording.constants.push(number.clone());
        let step = Step::Constant(recording.constants.len() as u32 - 1);
        Some(recording.push(step, value))
    }

    pub fn mul_add(&self, sum: u64, a: u64, b: u64) -> u64 {
        self.settle(self.add_product(sum, a, b))
    }

    /// `sum + a·b`, which is no element until it is settled.
    pub fn add_product(&self, sum: u64, a: u64, b: u64) -> u64 {
        match (sum, a, b) {
            (_, 0, _) | (_, _, 0) => sum,
            (0, 1, other) | (0, other, 1) => other,
            _ => {
                let mut recording = self.recording.lock();
                let of = |step: u64| recording.values[step as usize];
                let value = self.field.mul_add(of(sum), of(a), of(b));
                recording.push(Step::MulAdd { sum: sum as u32, a: a as u32, b: b as u32 }, value)
            }
        }
    }

    /// A value of 0 or 1 is taken to be that at all points. This may be wrong by chance, so it is
    /// not asked of the sums on the way.
    pub fn settle(&self, sum: u64) -> u64 {
        Some(self.value(sum)).filter(|&value| value <= 1).unwrap_or(sum)
    }

    pub fn neg(&self, a: u64) -> u64 {
        self.mul_add(0, a, MINUS_ONE)
    }

    pub fn inv(&self, a: u64) -> u64 {
        match a {
            1 | MINUS_ONE => a,
            _ => self.given(Step::Inverse(a as u32), self.field.inv(self.value(a))),
        }
    }
}

impl Recording {
    fn push(&mut self, step: Step, value: u64) -> u64 {
        self.steps.push(step);
        self.values.push(value);
        self.steps.len() as u64 - 1
    }
}

impl PartialEq for Recorder {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Recorder {}
