//! The fitted weights that turn evidence into odds and scores. `training/phone_model/fit.py` fits them on speech that
//! the phone model never heard.

use std::sync::LazyLock;

use super::inputs::{ADDED, CONTEXT, OWN, SoundInputs, WHOLE};
use crate::model::reader::Reader;
use crate::model::units::UNITS;

const CLASSES: usize = 3;
const HIDDEN: usize = 32;
/// The input that names a unit; small, so that its weights were held back more in fitting.
const NAMED: f32 = 0.5;

/// A network with one hidden layer.
struct Perceptron<const OUTPUTS: usize> {
    /// A row for each input, and one for the bias.
    first: Vec<[f32; HIDDEN]>,
    second: [([f32; HIDDEN], f32); OUTPUTS],
}

impl<const OUTPUTS: usize> Perceptron<OUTPUTS> {
    fn read(reader: &mut Reader, inputs: usize) -> Self {
        Self {
            first: reader.list(inputs + 1, Reader::floats),
            second: std::array::from_fn(|_| (reader.floats(), reader.float())),
        }
    }

    /// `inputs` are (index, value); those left out are zero.
    fn run(&self, inputs: impl Iterator<Item = (usize, f32)>) -> [f32; OUTPUTS] {
        let mut hidden = self.first[self.first.len() - 1];
        for (index, value) in inputs {
            hidden.iter_mut().zip(self.first[index]).for_each(|(sum, weight)| *sum += weight * value);
        }
        self.second.map(|(weights, bias)| bias + weighted(&hidden.map(|sum| sum.max(0.0)), &weights))
    }
}

fn weighted(values: &[f32], weights: &[f32]) -> f32 {
    values.iter().zip(weights).map(|(value, weight)| value * weight).sum()
}

struct Weights {
    own: [[f32; OWN]; CLASSES],
    unit_biases: [f32; UNITS],
    in_context: Perceptron<2>,
    other_word: Perceptron<1>,
    added: Perceptron<1>,
}

static WEIGHTS: LazyLock<Weights> = LazyLock::new(|| {
    let mut reader = Reader(allomark_model::SCORING);
    let weights = Weights {
        own: std::array::from_fn(|_| reader.floats()),
        unit_biases: reader.floats(),
        in_context: Perceptron::read(&mut reader, OWN + CONTEXT + 2 * UNITS),
        other_word: Perceptron::read(&mut reader, WHOLE),
        added: Perceptron::read(&mut reader, ADDED),
    };
    reader.finish();
    weights
});

/// The log odds that another sound, or none, was said: from this sound's own evidence alone.
pub(super) fn odds_of_a_slip(sound: &SoundInputs) -> f32 {
    weighted(&sound.own, &WEIGHTS.own[sound.class]) + WEIGHTS.unit_biases[sound.unit]
}

/// How expert listeners would take a sound in running speech, where they let much pass.
pub(super) struct Grade {
    /// Their mean mark, from 0 to 1.
    pub(super) mark: f32,
    /// The log odds that they would call it wrong.
    pub(super) odds_of_a_fault: f32,
}

pub(super) fn grade_in_context(sound: &SoundInputs) -> Grade {
    let measured = sound.own.into_iter().chain(sound.context).enumerate();
    let units = [sound.unit, UNITS + sound.rival].map(|index| (OWN + CONTEXT + index, NAMED));
    let [mark, odds_of_a_fault] = WEIGHTS.in_context.run(measured.chain(units));
    Grade { mark: probability(mark), odds_of_a_fault }
}

/// The log odds that the speaker said something else altogether.
pub(super) fn odds_of_another_word(whole: [f32; WHOLE]) -> f32 {
    WEIGHTS.other_word.run(whole.into_iter().enumerate())[0]
}

/// The log odds that the speaker did add a sound.
pub(super) fn odds_of_an_addition(inputs: [f32; ADDED]) -> f32 {
    WEIGHTS.added.run(inputs.into_iter().enumerate())[0]
}

pub(super) fn probability(log_odds: f32) -> f32 {
    1.0 / (1.0 + (-log_odds).exp())
}
