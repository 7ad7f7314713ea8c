//! What the phone model is given: log-mel bands of 16 kHz audio, relative to the loudness of the speech around them.
//! Training calls this very code, so the two cannot drift apart.

use std::collections::VecDeque;
use std::f32::consts::{LN_2, LN_10, PI};
use std::sync::Arc;

use realfft::num_complex::Complex;
use realfft::{RealFftPlanner, RealToComplex};

/// Samples in a frame's window: 25 ms, centred on the middle of its hop.
pub(crate) const WINDOW: usize = 400;
/// Mel bands in a frame. This many resolve a child's harmonics, which tells the model how long the vocal tract is.
pub(crate) const BANDS: usize = 64;
const FFT_SIZE: usize = 512;
/// Points of a power spectrum.
pub(crate) const BINS: usize = FFT_SIZE / 2 + 1;
const BIN_HZ: f32 = 16_000.0 / FFT_SIZE as f32;
const LOWEST_HZ: f32 = 50.0;
/// Resamplers and codecs differ in what they leave above this.
pub(crate) const HIGHEST_HZ: f32 = 7_500.0;

/// One frame's mel bands.
pub(crate) type MelBands = [f32; BANDS];

/// The power spectrum of one Hann-windowed frame.
#[derive(Clone)]
pub(crate) struct PowerFft {
    fft: Arc<dyn RealToComplex<f32>>,
    window: Vec<f32>,
    input: Vec<f32>,
    output: Vec<Complex<f32>>,
    scratch: Vec<Complex<f32>>,
}

impl PowerFft {
    pub(crate) fn new() -> Self {
        let fft = RealFftPlanner::new().plan_fft_forward(FFT_SIZE);
        let window = (0..WINDOW).map(|n| (PI * (n as f32 + 0.5) / WINDOW as f32).sin().powi(2)).collect();
        Self {
            window,
            input: fft.make_input_vec(),
            output: fft.make_output_vec(),
            scratch: fft.make_scratch_vec(),
            fft,
        }
    }

    pub(crate) fn power(&mut self, frame: &[f32]) -> [f32; BINS] {
        for ((input, sample), weight) in self.input.iter_mut().zip(frame).zip(&self.window) {
            *input = sample * weight;
        }
        self.input[WINDOW..].fill(0.0);
        self.fft
            .process_with_scratch(&mut self.input, &mut self.output, &mut self.scratch)
            .expect("the plan made these buffers");
        std::array::from_fn(|bin| self.output[bin].norm_sqr())
    }
}

/// Triangular filters, evenly spaced in mels.
#[derive(Clone)]
pub(crate) struct MelBank {
    filters: Vec<(usize, Vec<f32>)>,
}

impl MelBank {
    pub(crate) fn new() -> Self {
        Self::warped(|hz| hz)
    }

    /// For training. Each filter listens at the frequency that `source` gives for its own.
    pub(crate) fn warped(source: impl Fn(f32) -> f32) -> Self {
        let mel = |hz: f32| (1.0 + hz / 700.0).ln();
        let corner = |index: usize| {
            let share = index as f32 / (BANDS + 1) as f32;
            source(700.0 * ((mel(LOWEST_HZ) + share * (mel(HIGHEST_HZ) - mel(LOWEST_HZ))).exp() - 1.0)) / BIN_HZ
        };
        let filter = |band: usize| {
            let centre = corner(band + 1);
            // A filter narrower than a bin could fall between two.
            let (below, above) = ((centre - corner(band)).max(1.0), (corner(band + 2) - centre).max(1.0));
            let first = (centre - below).ceil() as usize;
            let weight = |bin: usize| 1.0 - ((centre - bin as f32) / below).max((bin as f32 - centre) / above);
            (first, (first..=(centre + above) as usize).map(|bin| weight(bin).max(0.0)).collect())
        };
        Self { filters: (0..BANDS).map(filter).collect() }
    }

    pub(crate) fn bands(&self, power: &[f32; BINS]) -> MelBands {
        std::array::from_fn(|band| {
            let (first, weights) = &self.filters[band];
            weights.iter().zip(&power[*first..]).map(|(weight, power)| weight * power).sum()
        })
    }
}

/// Loudness must last this many frames to count, so a click does not set the level.
const SUSTAINED: usize = 5;
/// How far the level looks ahead and back, in frames. Looking ahead delays the verdict, so it is kept short.
const AHEAD: usize = 10;
const BACK: usize = 120;
/// Bands from about 170 Hz up: hum and rumble do not set the level.
const LEVEL_FROM_BAND: usize = 3;
/// A band is kept within 70 dB below and 15 dB above the level.
const FLOOR: f32 = 1e-7;
const CEILING: f32 = 30.0;

pub(crate) fn energy(bands: &MelBands) -> f32 {
    bands[LEVEL_FROM_BAND..].iter().sum()
}

/// The highest energy that lasts longer than a click.
pub(crate) fn loudest_sustained(energies: &[f32]) -> f32 {
    energies.windows(SUSTAINED).map(|run| run.iter().copied().fold(f32::INFINITY, f32::min)).fold(0.0, f32::max)
}

/// Takes the gain out of a stream of frames: each is measured against the loudest sustained sound near it.
/// A mean over the word would take the vowel out with the gain.
#[derive(Clone, Default)]
pub(crate) struct Leveller {
    waiting: VecDeque<MelBands>,
    recent: [f32; SUSTAINED],
    /// Candidates for the level, as (frame, energy), falling in energy.
    peaks: VecDeque<(usize, f32)>,
    seen: usize,
    /// The least that the level can be.
    floor: f32,
}

impl Leveller {
    /// For a recording whose speaker is known to reach this energy. Voices in the background, before the speaker
    /// begins, then stay as faint as they are.
    pub(crate) fn above(floor: f32) -> Self {
        Self { floor, ..Self::default() }
    }

    /// Takes a frame's band powers, and gives the features of the frame `AHEAD` before it.
    pub(crate) fn push(&mut self, bands: MelBands) -> Option<MelBands> {
        self.recent[self.seen % SUSTAINED] = energy(&bands);
        let sustained = self.recent.iter().copied().fold(f32::INFINITY, f32::min);
        while self.peaks.back().is_some_and(|&(_, energy)| energy <= sustained) {
            self.peaks.pop_back();
        }
        self.peaks.push_back((self.seen, sustained));
        if self.peaks.front().is_some_and(|&(frame, _)| frame + AHEAD + BACK < self.seen) {
            self.peaks.pop_front();
        }
        self.seen += 1;
        self.waiting.push_back(bands);
        if self.waiting.len() > AHEAD { self.drain() } else { None }
    }

    /// The power of the frame that was pushed last, for comparing with other frames of its recording.
    pub(crate) fn latest_energy(&self) -> f32 {
        self.recent[(self.seen + SUSTAINED - 1) % SUSTAINED]
    }

    /// The next frame still held back, once the audio has ended.
    pub(crate) fn drain(&mut self) -> Option<MelBands> {
        let bands = self.waiting.pop_front()?;
        let gain = 1.0 / self.peaks.front().map_or(0.0, |&(_, energy)| energy).max(self.floor).max(1e-24);
        Some(bands.map(|power| log2((power * gain).min(CEILING) + FLOOR) * (0.5 * LN_2 / LN_10) + 1.75))
    }
}

/// A base-2 logarithm good to 0.0002, in plain arithmetic: it vectorises, and is the same on every platform.
fn log2(value: f32) -> f32 {
    let bits = value.to_bits();
    let x = f32::from_bits(bits & 0x007f_ffff | 0x3f80_0000) - 1.0;
    ((bits >> 23) as i32 - 127) as f32 + x * (1.438_548 + x * (-0.678_091 + x * (0.323_650 - x * 0.084_297)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::listen::signal::HOP;

    fn features(samples: &[f32], times: f32) -> Vec<MelBands> {
        let (mut spectrum, mut leveller) = (PowerFft::new(), Leveller::default());
        let bank = MelBank::warped(|hz| hz / times);
        let frames = samples.windows(WINDOW).step_by(HOP);
        let mut found: Vec<_> = frames.filter_map(|frame| leveller.push(bank.bands(&spectrum.power(frame)))).collect();
        found.extend(std::iter::from_fn(|| leveller.drain()));
        found
    }

    fn tone(hz: f32, gain: f32) -> Vec<f32> {
        (0..8000).map(|n| gain * (2.0 * PI * hz * n as f32 / 16_000.0).sin()).collect()
    }

    fn loudest(bands: &MelBands) -> usize {
        (0..BANDS).max_by(|&a, &b| bands[a].total_cmp(&bands[b])).unwrap()
    }

    #[test]
    fn the_fast_logarithm_is_close() {
        for step in 0..2000 {
            let value = FLOOR * 1.01f32.powi(step);
            assert!((log2(value) - value.log2()).abs() < 3e-4, "{value}");
        }
    }

    #[test]
    fn gain_changes_nothing() {
        let (loud, quiet) = (features(&tone(700.0, 0.9), 1.0), features(&tone(700.0, 0.002), 1.0));
        assert_eq!(loud.len(), 48);
        assert!(loud.as_flattened().iter().zip(quiet.as_flattened()).all(|(a, b)| (a - b).abs() < 0.01));
    }

    #[test]
    fn a_click_does_not_set_the_level() {
        let mut clicked = tone(700.0, 0.01);
        clicked[1000] = 1.0;
        assert!((features(&clicked, 1.0)[30][17] - features(&tone(700.0, 0.01), 1.0)[30][17]).abs() < 0.01);
    }

    #[test]
    fn a_warp_moves_a_tone_as_a_shorter_tract_would() {
        let warped = loudest(&features(&tone(1000.0, 0.5), 1.2)[20]);
        assert_eq!(warped, loudest(&features(&tone(1200.0, 0.5), 1.0)[20]));
        assert!(warped > loudest(&features(&tone(1000.0, 0.5), 1.0)[20]));
    }
}
