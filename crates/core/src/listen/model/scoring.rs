//! The weights that turn a judge's evidence into odds and scores. `training/phone_model/fit.py` fits them.

use super::file::{Reader, Result};

/// How many measurements and how many units describe a sound, and how many inputs a whole attempt and an added sound.
pub(crate) const MEASURED: usize = 52;
pub(crate) const NAMED: usize = 5;
/// The ear is not told the last two units, a sound's neighbours: it would blame any unusual word.
pub(crate) const NAMED_TO_THE_EAR: usize = 3;
pub(crate) const WHOLE: usize = 13;
pub(crate) const ADDED: usize = 12;

pub(crate) struct Scoring {
    /// The model's units. After its measurements, a sound has an input for each in each of its named roles.
    pub(crate) units: usize,
    /// Fitted to slips and accents that are known for certain.
    pub(crate) ear: Perceptron<128, 2>,
    /// Fitted to the marks that experts gave learners.
    pub(crate) marker: Perceptron<128, 2>,
    pub(crate) other_word: Perceptron<32, 1>,
    pub(crate) added: Perceptron<32, 1>,
}

impl Scoring {
    pub(super) fn read(reader: &mut Reader, units: usize) -> Result<Self> {
        Ok(Scoring {
            units,
            ear: Perceptron::read(reader, MEASURED + NAMED_TO_THE_EAR * units)?,
            marker: Perceptron::read(reader, MEASURED + NAMED * units)?,
            other_word: Perceptron::read(reader, WHOLE)?,
            added: Perceptron::read(reader, ADDED)?,
        })
    }
}

/// A network with one hidden layer.
pub(crate) struct Perceptron<const HIDDEN: usize, const OUTPUTS: usize> {
    /// A row for each input, and one for the bias.
    first: Vec<[f32; HIDDEN]>,
    second: [([f32; HIDDEN], f32); OUTPUTS],
}

impl<const HIDDEN: usize, const OUTPUTS: usize> Perceptron<HIDDEN, OUTPUTS> {
    fn read(reader: &mut Reader, inputs: usize) -> Result<Self> {
        Ok(Self {
            first: reader.list(inputs + 1, |reader| reader.array(Reader::short_float))?,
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

fn weighted(values: &[f32], weights: &[f32]) -> f32 {
    values.iter().zip(weights).map(|(value, weight)| value * weight).sum()
}
