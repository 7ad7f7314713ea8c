//! How good a recording is, judged from the signal: a headset's rate, or a file's, says little about what is in it.

use std::array;
use std::ops::Range;

use super::bands::{BAND_COUNT, BAND_WIDTH, Bands};
use super::speech::noise_floor;
use super::{Frames, decibels, frame_time};
use crate::values::Warning;

/// Clipping is warned of from this share of the speech's samples; less is a few flattened peaks.
const CLIPPING: f32 = 0.01;

/// Noise is warned of under this ratio, in decibels, where it starts to cover f and th.
const NOISY: f32 = 20.0;

/// Under this ratio, in decibels, little but the vowels is left.
const HOPELESS: f32 = 3.0;

/// A band that ends under this frequency, in hertz, has lost most of s.
const NARROW: f32 = 5200.0;

/// The highest ratio that is reported, in decibels.
const NOISELESS: f32 = 90.0;

/// The noise that matters lies within this many frames of the speech.
const SURROUNDINGS: usize = 50;

/// The quietest stretches of steady noise lie this far under its mean; measured on white and pink noise.
const FLOOR_BIAS: f32 = 1.4;

/// A filter's edge: the spectrum falls by this many decibels within 1.5 kHz, and never comes back. No voice does that.
const CLIFF: f32 = 27.0;

/// The flaws of a recording.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Quality {
    /// The share of the speech's samples that are cut off.
    pub clipped: f32,
    /// The speech's mean power over the steady noise's, in decibels.
    pub snr_db: f32,
    /// Where the spectrum ends, in hertz; 8000 at most.
    pub bandwidth_hz: f32,
}

impl Quality {
    pub(super) fn judge(bands: &[Bands], speech: Range<usize>, clips: &ClipCounter, rate: u32) -> Quality {
        let around = speech.start.saturating_sub(SURROUNDINGS)..(speech.end + SURROUNDINGS).min(bands.len());
        let samples = frame_time(Frames(speech.len())).to_samples(rate);
        Quality {
            clipped: (clips.count() as f32 / samples.0.max(1) as f32).min(1.0),
            snr_db: signal_to_noise(&bands[speech.clone()], &bands[around]),
            bandwidth_hz: bandwidth(&bands[speech]).min(rate as f32 / 2.0),
        }
    }

    pub(crate) fn is_clipped(&self) -> bool {
        self.clipped >= CLIPPING
    }

    pub(crate) fn is_noisy(&self) -> bool {
        self.snr_db < NOISY
    }

    pub(crate) fn is_hopeless(&self) -> bool {
        self.snr_db < HOPELESS
    }

    pub(crate) fn is_narrow(&self) -> bool {
        self.bandwidth_hz < NARROW
    }

    /// Noise and bandwidth are measured on the speech, so a recording without any can only be clipped.
    pub(crate) fn warnings(&self, has_speech: bool) -> Vec<Warning> {
        let flaws = [
            (self.is_clipped(), Warning::Clipping),
            (has_speech && self.is_noisy(), Warning::Noise),
            (has_speech && self.is_narrow(), Warning::NarrowBand),
        ];
        flaws.into_iter().filter_map(|(applies, warning)| applies.then_some(warning)).collect()
    }
}

fn signal_to_noise(speech: &[Bands], surroundings: &[Bands]) -> f32 {
    let frames: Vec<_> = surroundings.iter().map(|bands| bands.0).collect();
    let noise = FLOOR_BIAS * noise_floor(&frames).iter().sum::<f32>();
    let power = speech.iter().map(Bands::power).sum::<f32>() / speech.len().max(1) as f32;
    (decibels(power - noise) - decibels(noise)).clamp(-NOISELESS, NOISELESS)
}

/// The foot of the lowest cliff in the speech's spectrum.
fn bandwidth(speech: &[Bands]) -> f32 {
    // A high quantile keeps a short s in view, but not a click, or the splatter of a few clipped peaks.
    const QUANTILE: f32 = 0.8;
    const TELEPHONE_BAND: usize = 7;
    let mut powers = Vec::with_capacity(speech.len());
    let levels: [f32; BAND_COUNT] = array::from_fn(|band| {
        powers.clear();
        powers.extend(speech.iter().map(|bands| bands.0[band]));
        let place = (powers.len() as f32 * QUANTILE) as usize;
        if powers.is_empty() { 0.0 } else { decibels(*powers.select_nth_unstable_by(place, f32::total_cmp).1) }
    });
    let loudest = |bands: &[f32]| bands.iter().copied().fold(f32::NEG_INFINITY, f32::max);
    let is_foot = |&band: &usize| loudest(&levels[band - 3..band]) - loudest(&levels[band..]) >= CLIFF;
    (TELEPHONE_BAND..BAND_COUNT).find(is_foot).unwrap_or(BAND_COUNT) as f32 * BAND_WIDTH
}

/// Counts clipped samples at the recording's own rate, before any filter rounds them off.
#[derive(Default)]
pub(super) struct ClipCounter {
    peak: f32,
    /// Samples at the peak, wherever that is: a clipped recording may have been turned down since.
    at_peak: usize,
    /// Samples near full scale: resampling or lossy coding leaves ripples on a flat top.
    at_full_scale: usize,
}

impl ClipCounter {
    const FLATNESS: f32 = 0.998;
    const FULL_SCALE: f32 = 0.97;
    /// The most that ripples overshoot. A louder recording is in floating point, and has no full scale.
    const OVERSHOOT: f32 = 1.25;

    pub(super) fn push(&mut self, samples: &[f32]) {
        for size in samples.iter().map(|sample| sample.abs()) {
            if size >= self.peak * Self::FLATNESS {
                if size * Self::FLATNESS > self.peak {
                    (self.peak, self.at_peak) = (size, 0);
                }
                self.at_peak += 1;
            }
            self.at_full_scale += usize::from(size >= Self::FULL_SCALE);
        }
    }

    fn count(&self) -> usize {
        if self.peak > Self::OVERSHOOT { self.at_peak } else { self.at_peak.max(self.at_full_scale) }
    }
}
