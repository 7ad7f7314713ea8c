//! One quantised convolution in time, run on a stream. Weights are bytes and activations 15-bit integers.

use super::reader::Reader;
use crate::kernel::{Matrix, lesser};

/// The largest activation: with it, the sum over the widest layer still fits 32 bits.
const LIMIT: f32 = 16_383.0;
/// Rows multiplied at once; their inputs and one block of weights fit the first-level cache.
const BATCH: usize = 12;

pub(super) struct Layer {
    matrix: Matrix,
    taps: usize,
    dilation: usize,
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
    pub(super) fn read(reader: &mut Reader) -> Self {
        let [width, outputs, taps, dilation, residual] = reader.floats().map(|value| value as usize);
        let (scales, biases) = (reader.list(outputs, Reader::float), reader.list(outputs, Reader::float));
        let matrix = Matrix::new(reader.bytes(outputs * taps * width), taps * width);
        Self { matrix, taps, dilation, residual: residual == 1, scales, biases }
    }

    fn width(&self) -> usize {
        self.matrix.inputs / self.taps
    }

    /// The zeros that stand before the first row of input and after the last.
    pub(super) fn padding(&self) -> usize {
        self.taps / 2 * self.dilation * self.width()
    }

    /// Appends every row that `input` suffices for to `output`, and keeps what later rows will need.
    pub(super) fn run(&self, input: &mut Vec<i16>, output: &mut Vec<i16>, scratch: &mut Scratch) {
        let (width, outputs) = (self.width(), self.matrix.outputs);
        let rows = input.len().saturating_sub(2 * self.padding()) / width;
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
                    let kept = &input[row * width + self.padding()..][..width];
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
