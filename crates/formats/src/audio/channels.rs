//! Collects decoded samples under the limits, and mixes their channels to one.

use allomark_core::Audio;
use allomark_core::limits::{MAX_ATTEMPT, MAX_RATE, MIN_RATE};

use crate::Result;
use crate::error::refuse;
use crate::limits::{AUDIO_SAMPLES, check_count};

/// A channel 20 dB below the loudest is an unplugged input: mixing it in would only halve the level.
const QUIETEST_CHANNEL: f64 = 0.01;

/// Speech's own mean is far below a tenth of its level. A larger one is the recorder's offset.
const LARGEST_MEAN: f64 = 0.1;

/// The largest value that a float file made from unscaled 32-bit integers holds.
const LARGEST_SAMPLE: f32 = 4.3e9;

/// Interleaved samples of a recording that is being decoded.
pub(super) struct Channels {
    samples: Vec<f32>,
    count: usize,
    rate: u32,
    /// Samples still to be dropped from the start: the encoder's delay.
    delay: usize,
    not_numbers: usize,
}

impl Channels {
    /// Starts a recording of `count` channels whose first `delay` frames are not part of it.
    pub fn new(count: usize, rate: u32, delay: usize) -> Result<Channels> {
        if !(MIN_RATE..=MAX_RATE).contains(&rate) {
            return Err(allomark_core::Error::Rate(rate).into());
        }
        if count == 0 {
            return Err(refuse::no_channels());
        }
        Ok(Channels { samples: Vec::new(), count, rate, delay: delay.saturating_mul(count), not_numbers: 0 })
    }

    /// Appends whole frames. The limits are checked first, so a long file is refused without being decoded.
    pub fn extend(&mut self, samples: impl ExactSizeIterator<Item = f32>) -> Result<()> {
        let dropped = self.delay.min(samples.len());
        self.delay -= dropped;
        let total = self.samples.len() + samples.len() - dropped;
        let seconds = (total / self.count).div_ceil(self.rate as usize);
        // A codec pads the last packet, so a recording of exactly the limit runs a little over. The engine is exact.
        check_count("the recording", seconds.saturating_sub(1), MAX_ATTEMPT.0 as usize, "seconds")?;
        check_count("the recording", total, AUDIO_SAMPLES, "samples over all its channels")?;
        let not_numbers = &mut self.not_numbers;
        self.samples.extend(samples.skip(dropped).map(|sample| {
            let usable = sample.abs() <= LARGEST_SAMPLE;
            *not_numbers += usize::from(!usable);
            if usable { sample } else { 0.0 }
        }));
        Ok(())
    }

    /// Whether no frame has been kept.
    pub fn is_empty(&self) -> bool {
        self.samples.is_empty()
    }

    /// Drops the encoder's padding: all but the first `frames`.
    #[cfg(feature = "full")]
    pub fn truncate(&mut self, frames: usize) {
        self.samples.truncate(frames.saturating_mul(self.count));
    }

    /// The recording in one channel, without an offset.
    pub fn mix(self) -> Result<Audio> {
        if self.is_empty() {
            return Err(refuse::no_samples());
        }
        if self.not_numbers > self.samples.len() / 2 {
            return Err(refuse::samples_not_numbers());
        }
        let mut mono = if self.count == 1 {
            self.samples
        } else {
            let weights = self.weights();
            let mixed = |frame: &[f32]| frame.iter().zip(&weights).map(|(sample, weight)| sample * weight).sum();
            self.samples.chunks_exact(self.count).map(mixed).collect()
        };
        let (mean, variance) = moments(mono.iter().copied());
        if mean.abs() > LARGEST_MEAN * variance.sqrt() {
            mono.iter_mut().for_each(|sample| *sample -= mean as f32);
        }
        Ok(Audio::new(mono, self.rate)?)
    }

    /// Averages the channels that carry sound, turning over any that is in opposite phase to the loudest.
    fn weights(&self) -> Vec<f32> {
        let channel = |index: usize| self.samples.iter().copied().skip(index).step_by(self.count);
        let levels: Vec<(f64, f64)> = (0..self.count).map(|index| moments(channel(index))).collect();
        let loudest = (0..self.count).rev().max_by(|&a, &b| levels[a].1.total_cmp(&levels[b].1)).unwrap_or(0);
        let sign = |index: usize| {
            if levels[index].1 < QUIETEST_CHANNEL * levels[loudest].1 {
                return 0.0;
            }
            let centred = |index: usize| channel(index).zip(std::iter::repeat(levels[index].0));
            let products = centred(index).zip(centred(loudest));
            let covariance: f64 = products.map(|((a, p), (b, q))| (f64::from(a) - p) * (f64::from(b) - q)).sum();
            if covariance < 0.0 { -1.0 } else { 1.0 }
        };
        let signs: Vec<f32> = (0..self.count).map(sign).collect();
        let used: f32 = signs.iter().map(|sign| sign.abs()).sum();
        signs.iter().map(|sign| sign / used).collect()
    }
}

/// The mean and the variance.
fn moments(samples: impl ExactSizeIterator<Item = f32>) -> (f64, f64) {
    let count = samples.len().max(1) as f64;
    let (sum, squares) = samples.map(f64::from).fold((0.0, 0.0), |(sum, squares), x| (sum + x, squares + x * x));
    let mean = sum / count;
    (mean, (squares / count - mean * mean).max(0.0))
}
