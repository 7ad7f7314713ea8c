//! Each frame's power in sixteen bands of 500 Hz.

use std::array;
use std::f32::consts::PI;
use std::ops::Range;
use std::sync::{Arc, LazyLock};

use realfft::num_complex::Complex;
use realfft::{RealFftPlanner, RealToComplex};

use super::{HOP, copy_padded};
use crate::values::Frames;

pub(super) const BAND_COUNT: usize = 16;
pub(super) const BAND_WIDTH: f32 = 500.0;

/// Bands grouped by what speech puts there: voicing, the higher formants, and friction.
const ZONES: [Range<usize>; 3] = [0..2, 2..7, 7..BAND_COUNT];

/// The power in each of the three zones.
pub(super) type Zones = [f32; 3];

const FFT_SIZE: usize = 256;

/// The bins under 125 Hz hold more hum and rumble than speech.
const RUMBLE_BINS: usize = 2;

static FFT: LazyLock<Arc<dyn RealToComplex<f32>>> = LazyLock::new(|| RealFftPlanner::new().plan_fft_forward(FFT_SIZE));

/// The power spectrum of 256 windowed samples, with its buffers.
pub(crate) struct PowerSpectrum {
    window: [f32; FFT_SIZE],
    frame: [f32; FFT_SIZE],
    bins: [Complex<f32>; PowerSpectrum::BINS],
    scratch: Vec<Complex<f32>>,
}

impl PowerSpectrum {
    /// The samples in a frame.
    pub(crate) const SIZE: usize = FFT_SIZE;
    /// The bins from 0 Hz to half the sample rate.
    pub(crate) const BINS: usize = FFT_SIZE / 2 + 1;

    /// `window` gives the weight of each sample of a frame.
    pub(crate) fn new(window: impl FnMut(usize) -> f32) -> PowerSpectrum {
        let (frame, bins) = ([0.0; FFT_SIZE], [Complex::ZERO; Self::BINS]);
        PowerSpectrum { window: array::from_fn(window), frame, bins, scratch: FFT.make_scratch_vec() }
    }

    /// The squared magnitudes of the frame that begins at `start`, which may reach past either end.
    pub(crate) fn at(&mut self, samples: &[f32], start: isize) -> [f32; Self::BINS] {
        copy_padded(samples, start, &mut self.frame);
        self.frame.iter_mut().zip(&self.window).for_each(|(sample, weight)| *sample *= weight);
        FFT.process_with_scratch(&mut self.frame, &mut self.bins, &mut self.scratch)
            .expect("the buffers have the transform's sizes");
        array::from_fn(|bin| self.bins[bin].norm_sqr())
    }
}

/// One frame's power by band. The bands add up to its mean square.
#[derive(Debug, Clone, Copy)]
pub(super) struct Bands(pub [f32; BAND_COUNT]);

impl Bands {
    pub(super) fn power(&self) -> f32 {
        self.0.iter().sum()
    }

    pub(super) fn zones(&self) -> Zones {
        ZONES.map(|zone| self.0[zone].iter().sum())
    }
}

/// Measures [`Bands`].
pub(super) struct BandAnalyser(PowerSpectrum);

impl BandAnalyser {
    pub(super) fn new() -> BandAnalyser {
        // A Hann window, whose mean square is 3/8, scaled for Parseval's theorem over half the spectrum.
        let scale = (2.0 / 0.375_f32).sqrt() / FFT_SIZE as f32;
        BandAnalyser(PowerSpectrum::new(|index| scale * (PI * index as f32 / FFT_SIZE as f32).sin().powi(2)))
    }

    pub(super) fn measure(&mut self, samples: &[f32], frame: Frames) -> Bands {
        const BINS_A_BAND: usize = FFT_SIZE / 2 / BAND_COUNT;
        let mut power = self.0.at(samples, (frame.0 * HOP + HOP / 2) as isize - FFT_SIZE as isize / 2);
        power[..RUMBLE_BINS].fill(0.0);
        Bands(array::from_fn(|band| power[band * BINS_A_BAND..][..BINS_A_BAND].iter().sum()))
    }
}
