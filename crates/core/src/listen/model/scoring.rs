//! The weights that turn a judge's evidence into odds and scores. `training/phone_model/fit.py` fits them.

use super::file::{Reader, Result};

/// How many inputs describe a sound, the sounds around it, a whole attempt and an added sound.
pub(crate) const OWN: usize = 17;
pub(crate) const CONTEXT: usize = 10;
pub(crate) const WHOLE: usize = 12;
pub(crate) const ADDED: usize = 10;

const CLASSES: usize = 3;
const HIDDEN: usize = 32;

pub(crate) struct Scoring {
    /// For vowels, sonorants and obstruents.
    pub(crate) own: [[f32; OWN]; CLASSES],
    /// One for each unit.
    pub(crate) unit_biases: Vec<f32>,
    /// After a sound's own inputs and its context's, one for each unit as the expected one, and as the rival.
    pub(crate) in_context: Perceptron<2>,
    pub(crate) other_word: Perceptron<1>,
    pub(crate) added: Perceptron<1>,
}

impl Scoring {
    pub(super) fn read(reader: &mut Reader, units: usize) -> Result<Self> {
        Ok(Scoring {
            own: reader.array(Reader::floats)?,
            unit_biases: reader.list(units, Reader::float)?,
            in_context: Perceptron::read(reader, OWN + CONTEXT + 2 * units)?,
            other_word: Perceptron::read(reader, WHOLE)?,
            added: Perceptron::read(reader, ADDED)?,
        })
    }
}

/// A network with one hidden layer.
pub(crate) struct Perceptron<const OUTPUTS: usize> {
    /// A row for each input, and one for the bias.
    first: Vec<[f32; HIDDEN]>,
    second: [([f32; HIDDEN], f32); OUTPUTS],
}

impl<const OUTPUTS: usize> Perceptron<OUTPUTS> {
    fn read(reader: &mut Reader, inputs: usize) -> Result<Self> {
        Ok(Self {
            first: reader.list(inputs + 1, Reader::floats)?,
            second: reader.array(|reader| Ok((reader.floats()?, reader.float()?)))?,
        })
    }

    /// `inputs` are (index, value); those left out are zero.
    pub(crate) fn run(&self, inputs: impl Iterator<Item = (usize, f32)>) -> [f32; OUTPUTS] {
        let mut hidden = self.first[self.first.len() - 1];
        for (index, value) in inputs {
            hidden.iter_mut().zip(self.first[index]).for_each(|(sum, weight)| *sum += weight * value);
        }
        self.second.map(|(weights, bias)| bias + weighted(&hidden.map(|sum| sum.max(0.0)), &weights))
    }
}

pub(crate) fn weighted(values: &[f32], weights: &[f32]) -> f32 {
    values.iter().zip(weights).map(|(value, weight)| value * weight).sum()
}
