//! One quantised convolution in time, run on a stream. Weights are bytes and activations 15-bit integers.

use std::borrow::Cow;

use super::file::{Reader, Result};
use crate::dsp::kernel::{BLOCK, Matrix, lesser};

/// The largest activation.
const LIMIT: f32 = 16_383.0;
/// Rows multiplied at once; their inputs and one block of weights fit the first-level cache.
const BATCH: usize = 12;
/// The most that a layer may have of inputs a tap, of outputs, of taps and of dilation: far more than any needs.
const LARGEST_SIZE: usize = 1024;

pub(super) struct Layer {
    matrix: Matrix,
    taps: usize,
    dilation: usize,
    /// The taps that look at later rows; none in a causal layer.
    ahead: usize,
    /// Whether the output is rectified and added to the input.
    residual: bool,
    scales: Vec<f32>,
    biases: Vec<f32>,
}

/// Buffers that every layer uses in turn.
#[derive(Clone, Default)]
pub(super) struct Scratch {
    gathered: Vec<i16>,
    sums: Vec<i32>,
}

/// The nearest activation. Adding 1.5 × 2²³ leaves the integer in the low bits, which vectorises where a cast does not.
pub(super) fn quantise(value: f32) -> i16 {
    (lesser(-lesser(-value, LIMIT), LIMIT) + 12_582_912.0).to_bits() as i16
}

impl Layer {
    pub(super) fn read(reader: &mut Reader) -> Result<Self> {
        let [width, outputs, taps, dilation, ahead, residual] = reader.array(Reader::count)?;
        let sized = [width, outputs, taps, dilation].iter().all(|size| (1..=LARGEST_SIZE).contains(size));
        if !sized || !width.is_multiple_of(2) || ahead >= taps || residual > usize::from(width == outputs) {
            return Err(reader.fault("has a layer of an impossible shape"));
        }
        let (scales, biases) = (reader.list(outputs, Reader::float)?, reader.list(outputs, Reader::float)?);
        let inputs = taps * width;
        let mut weights = Cow::from(reader.bytes(outputs * inputs)?);
        let size = |row: &[u8]| row.iter().map(|&weight| u32::from((weight as i8).unsigned_abs())).sum::<u32>();
        if weights.chunks_exact(inputs).any(|row| size(row) > i32::MAX as u32 / LIMIT as u32) {
            return Err(reader.fault("has a layer whose sums could pass 32 bits"));
        }
        // The kernels work on whole blocks. The outputs that fill the last one have no scale, and are dropped.
        if !outputs.is_multiple_of(BLOCK) {
            weights.to_mut().resize(outputs.next_multiple_of(BLOCK) * inputs, 0);
        }
        Ok(Self {
            matrix: Matrix::new(&weights, inputs),
            taps,
            dilation,
            ahead,
            residual: residual == 1,
            scales,
            biases,
        })
    }

    /// The values in a row of input.
    pub(super) fn width(&self) -> usize {
        self.matrix.inputs / self.taps
    }

    /// The values in a row of output.
    pub(super) fn outputs(&self) -> usize {
        self.scales.len()
    }

    /// The zeros that stand before the first row of input.
    pub(super) fn padding_before(&self) -> usize {
        (self.taps - 1 - self.ahead) * self.dilation * self.width()
    }

    /// The zeros that stand after the last.
    pub(super) fn padding_after(&self) -> usize {
        self.ahead * self.dilation * self.width()
    }

    /// Appends every row that `input` suffices for to `output`, and keeps what later rows will need.
    pub(super) fn run(&self, input: &mut Vec<i16>, output: &mut Vec<i16>, scratch: &mut Scratch) {
        let (width, outputs) = (self.width(), self.matrix.outputs);
        let rows = input.len().saturating_sub(self.padding_before() + self.padding_after()) / width;
        for first in (0..rows).step_by(BATCH) {
            let batch = first..rows.min(first + BATCH);
            scratch.gathered.clear();
            for start in batch.clone().flat_map(|row| (0..self.taps).map(move |tap| row + tap * self.dilation)) {
                scratch.gathered.extend_from_slice(&input[start * width..][..width]);
            }
            scratch.sums.resize(batch.len() * outputs, 0);
            self.matrix.multiply(&scratch.gathered, &mut scratch.sums);
            for (row, sums) in batch.zip(scratch.sums.chunks_exact(outputs)) {
                let values = sums
                    .iter()
                    .zip(&self.scales)
                    .zip(&self.biases)
                    .map(|((&sum, scale), bias)| sum as f32 * scale + bias);
                if self.residual {
                    let kept = &input[row * width + self.padding_before()..][..width];
                    output
                        .extend(values.zip(kept).map(|(value, &kept)| quantise(f32::from(kept) - lesser(-value, 0.0))));
                } else {
                    output.extend(values.map(quantise));
                }
            }
        }
        input.drain(..rows * width);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A residual layer of two channels. Its first output weighs the first channel at three taps by 1, 10 and 100.
    fn first_channel(ahead: u32, rows: &[i16]) -> Vec<i16> {
        let (shape, floats) =
            ([2, 2, 3, 1, ahead, 1].map(u32::to_le_bytes), [1.0, 1.0, 0.0, 0.0].map(f32::to_le_bytes));
        let bytes = [shape.as_flattened(), floats.as_flattened(), &[1, 0, 10, 0, 100, 0], &[0; 6]].concat();
        let layer = Layer::read(&mut Reader::new("NETW", &bytes)).unwrap();
        let rows = rows.iter().flat_map(|&value| [value, 0]).collect();
        let (mut input, mut output) =
            ([vec![0; layer.padding_before()], rows, vec![0; layer.padding_after()]].concat(), Vec::new());
        layer.run(&mut input, &mut output, &mut Scratch::default());
        output.into_iter().step_by(2).collect()
    }

    #[test]
    fn a_layer_looks_as_far_ahead_as_its_file_says() {
        assert_eq!(first_channel(1, &[1, 2, 3]), [210 + 1, 321 + 2, 32 + 3]);
        assert_eq!(first_channel(0, &[1, 2, 3]), [100 + 1, 210 + 2, 321 + 3]);
    }
}
