//! Changing the sample rate in a stream, with no delay: output sample `i` lies at the time `i / rate`.

use rubato::audioadapter_buffers::direct::InterleavedSlice;
use rubato::{Fft, FixedSync, Resampler as _, WindowFunction};

use crate::values::{Audio, Result, check_rate};

/// Blocks of 20 ms give a filter that is flat to 7.6 kHz of 8, and hold back 30 ms of sound at most.
const BLOCKS_A_SECOND: usize = 50;

impl Audio {
    /// The same sound at `rate` hertz, with no delay: its marks still apply.
    pub fn resampled(&self, rate: u32) -> Result<Audio> {
        check_rate(rate)?;
        if rate == self.rate() {
            return Ok(self.clone());
        }
        Audio::new(resample(self.samples(), self.rate(), rate), rate)
    }
}

/// Resamples a whole recording. The result is as long as the recording, to the nearest sample.
pub(super) fn resample(samples: &[f32], from: u32, to: u32) -> Vec<f32> {
    let mut resampler = Resampler::new(from, to);
    let mut output = Vec::with_capacity(resampler.output_length(samples.len() as u64));
    resampler.push(samples.iter().copied(), |block| output.extend_from_slice(block));
    resampler.finish(0.0, |block| output.extend_from_slice(block));
    output
}

/// Gathers samples into blocks of one size, so that the output is the same however the input was split.
pub(super) struct Resampler {
    /// None where the rates are equal.
    filter: Option<Fft<f32>>,
    from: u32,
    to: u32,
    input: Vec<f32>,
    filled: usize,
    output: Vec<f32>,
    /// Output samples that are still to be dropped, because they are the filter's delay.
    delay: usize,
    taken: u64,
    given: usize,
}

impl Resampler {
    /// Both rates must be above zero.
    pub(super) fn new(from: u32, to: u32) -> Resampler {
        let block = (from as usize).div_ceil(BLOCKS_A_SECOND);
        let filter = (from != to).then(|| {
            Fft::new_custom(from as usize, to as usize, block, 1, 1, WindowFunction::BlackmanHarris, FixedSync::Both)
                .expect("the rates and the block are above zero")
        });
        let (input, output, delay) = match &filter {
            Some(filter) => (filter.input_frames_max(), filter.output_frames_max(), filter.output_delay()),
            None => (block, block, 0),
        };
        let (input, output) = (vec![0.0; input], vec![0.0; output]);
        Resampler { filter, from, to, input, filled: 0, output, delay, taken: 0, given: 0 }
    }

    /// Hands each block of output that `samples` complete to `sink`.
    pub(super) fn push(&mut self, mut samples: impl ExactSizeIterator<Item = f32>, mut sink: impl FnMut(&[f32])) {
        self.taken += samples.len() as u64;
        while samples.len() > 0 {
            let room = &mut self.input[self.filled..];
            self.filled += room.len().min(samples.len());
            room.iter_mut().zip(&mut samples).for_each(|(slot, sample)| *slot = sample);
            if self.filled == self.input.len() {
                sink(self.convert(usize::MAX));
            }
        }
    }

    /// Hands over the rest of the output, as if the input went on at the value `padding`.
    pub(super) fn finish(&mut self, padding: f32, mut sink: impl FnMut(&[f32])) {
        let length = self.output_length(self.taken);
        while self.given < length {
            self.input[self.filled..].fill(padding);
            sink(self.convert(length - self.given));
        }
    }

    fn output_length(&self, input_length: u64) -> usize {
        let (from, to) = (u64::from(self.from), u64::from(self.to));
        ((input_length * to + from / 2) / from) as usize
    }

    /// Converts the full input block, and returns at most `limit` samples of what follows the delay.
    fn convert(&mut self, limit: usize) -> &[f32] {
        match &mut self.filter {
            Some(filter) => {
                const SIZES: &str = "the buffers have the filter's own block sizes";
                let length = self.output.len();
                let input = InterleavedSlice::new(&self.input, 1, self.input.len()).expect(SIZES);
                let mut output = InterleavedSlice::new_mut(&mut self.output, 1, length).expect(SIZES);
                filter.process_into_buffer(&input, &mut output, None).expect(SIZES);
            }
            None => std::mem::swap(&mut self.input, &mut self.output),
        }
        self.filled = 0;
        let dropped = self.delay.min(self.output.len());
        self.delay -= dropped;
        let count = (self.output.len() - dropped).min(limit);
        self.given += count;
        &self.output[dropped..dropped + count]
    }
}
