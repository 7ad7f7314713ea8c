//! Bringing samples to another rate and freeing them of DC.

use std::f32::consts::TAU;

use super::resample::Resampler;

/// The DC filter's corner, in hertz: two octaves under a low voice.
const CORNER: f32 = 20.0;

/// A filter that decays through silence reaches subnormal numbers, which are very slow; below this it is zeroed.
const NEGLIGIBLE: f32 = 1e-18;

/// Conditions a whole recording, keeping its time axis.
pub(crate) fn condition(samples: &[f32], from: u32, to: u32) -> Vec<f32> {
    let mut conditioner = Conditioner::new(from, to);
    let mut output = Vec::with_capacity((samples.len() as f64 * f64::from(to) / f64::from(from)) as usize + 1);
    conditioner.push(samples, &mut output);
    conditioner.finish(&mut output);
    output
}

/// Conditions a stream.
pub(super) struct Conditioner {
    /// The first sample is taken from all of them, or an offset would begin with a step, which is a click.
    first: Option<f32>,
    last: f32,
    resampler: Resampler,
    filter: HighPass,
}

impl Conditioner {
    pub(super) fn new(from: u32, to: u32) -> Conditioner {
        Conditioner { first: None, last: 0.0, resampler: Resampler::new(from, to), filter: HighPass::new(CORNER, to) }
    }

    /// Appends to `output` what `samples` complete.
    pub(super) fn push(&mut self, samples: &[f32], output: &mut Vec<f32>) {
        let Some(last) = samples.last() else { return };
        let first = *self.first.get_or_insert(samples[0]);
        self.last = last - first;
        self.resampler.push(samples.iter().map(|sample| sample - first), |block| self.filter.run(block, output));
    }

    /// Appends the rest.
    pub(super) fn finish(&mut self, output: &mut Vec<f32>) {
        self.resampler.finish(self.last, |block| self.filter.run(block, output));
    }
}

/// A first-order high-pass filter.
pub(super) struct HighPass {
    pole: f32,
    input: f32,
    output: f32,
}

impl HighPass {
    pub(super) fn new(corner: f32, rate: u32) -> HighPass {
        HighPass { pole: 1.0 - TAU * corner / rate as f32, input: 0.0, output: 0.0 }
    }

    /// Appends the filtered `block` to `filtered`.
    pub(super) fn run(&mut self, block: &[f32], filtered: &mut Vec<f32>) {
        let (pole, mut input, mut output) = (self.pole, self.input, self.output);
        filtered.extend(block.iter().map(|&sample| {
            output = (sample - input) + pole * output;
            input = sample;
            output
        }));
        self.input = input;
        self.output = if output.abs() < NEGLIGIBLE { 0.0 } else { output };
    }
}
