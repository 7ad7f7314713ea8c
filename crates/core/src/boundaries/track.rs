//! The signal around the speech, measured every 5 ms. Levels are relative to the loudest slice, so gain is nothing.

use std::array;
use std::f32::consts::PI;
use std::ops::Range;
use std::sync::LazyLock;

use super::spans::Spoken;
use crate::dsp::kernel::dot;
use crate::listen::signal::{PowerSpectrum, RATE};
use crate::values::Seconds;

/// The samples in a slice: 5 ms. Place `n` is where slice `n` begins; a boundary may lie between two places.
pub(super) const SLICE: usize = 80;
/// Slices measured before the first sound and after the last: room to move, and a sample of the noise.
const MARGIN: usize = 40;

const BANDS: usize = 16;
const BAND_EDGES_HZ: Range<f32> = 60.0..7_500.0;
/// The paper's three mel bands, which meet near 900 Hz and 3 kHz.
const BROAD_BANDS: [Range<usize>; 3] = [0..5, 5..11, 11..BANDS];
/// What lies 50 dB under the loudest slice is silence, however clean the recording.
const FLOOR: f32 = 1e-5;
/// Weights that give zero crossings and correlation about the spread of a level in bels.
const CROSSINGS_SCALE: f32 = 4.0;
const CORRELATION_SCALE: f32 = 2.0;

/// Micallef and Chilton's parameters: zero crossings, first autocorrelation, energy, and three mel bands.
pub(super) const PARAMETERS: usize = 6;
pub(super) type Parameters = [f32; PARAMETERS];
/// The level and Makino and Wakita's ten cepstral coefficients, here of mel bands.
pub(super) type Cepstrum = [f32; 11];

/// Slices on each side of a place over which the parameters' rates are taken.
const RATE_REACH: usize = 4;

/// Makino and Wakita's vocalic-consonant decision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cue {
    Vocalic,
    Consonant,
    Unvoiced,
}

pub(super) const CUES: usize = 3;

/// Their Laplacian filter spans 70 ms on each side. The paper gives no weights, so here it is the difference from
/// the mean of that span, and the thresholds are ours but for `QUIET`.
const CUE_REACH: usize = 14;
/// On their scale of power from 0 to 10.
const QUIET: f32 = 2.0;
const POWER_DIP: f32 = -0.5;
/// Crossings per sample.
const MANY_CROSSINGS: f32 = 0.4;
const CROSSINGS_PEAK: f32 = 0.1;
const TILT_DIP: f32 = -1.0;

pub(super) struct Slice {
    pub(super) parameters: Parameters,
    pub(super) cepstrum: Cepstrum,
    pub(super) cue: Cue,
}

impl Slice {
    /// The low, middle and high band, in bels.
    pub(super) fn levels(&self) -> [f32; 3] {
        let [.., low, middle, high] = self.parameters;
        [low, middle, high]
    }
}

/// It has at least one slice.
pub(super) struct SliceTrack {
    /// Slices of the signal before the first one here.
    pub(super) first: usize,
    pub(super) slices: Vec<Slice>,
}

struct Bank {
    window: [f32; PowerSpectrum::SIZE],
    /// Each band's first bin and weights.
    filters: [(usize, Vec<f32>); BANDS],
    /// The cosines that give the first autocorrelation from a power spectrum without its DC bin.
    lag: [f32; PowerSpectrum::BINS - 1],
    cosines: [[f32; BANDS]; size_of::<Cepstrum>() / size_of::<f32>()],
}

static BANK: LazyLock<Bank> = LazyLock::new(|| {
    let size = PowerSpectrum::SIZE as f32;
    let [lowest, highest] = [BAND_EDGES_HZ.start, BAND_EDGES_HZ.end].map(|hz| (hz / 700.0).ln_1p());
    let corner = |index: usize| {
        700.0 * (lowest + (highest - lowest) * index as f32 / (BANDS + 1) as f32).exp_m1() * size / RATE as f32
    };
    let filter = |band: usize| {
        let [low, centre, high] = [band, band + 1, band + 2].map(corner);
        let weight = |bin: usize| ((bin as f32 - low) / (centre - low)).min((high - bin as f32) / (high - centre));
        (low.ceil() as usize, (low.ceil() as usize..=high as usize).map(weight).collect())
    };
    let cosine = |order: usize, band: usize| (PI * (band as f32 + 0.5) * order as f32 / BANDS as f32).cos();
    Bank {
        window: array::from_fn(|index| (PI * (index as f32 + 0.5) / size).sin().powi(2)),
        filters: array::from_fn(filter),
        lag: array::from_fn(|bin| (2.0 * PI * (bin + 1) as f32 / size).cos()),
        cosines: array::from_fn(|order| array::from_fn(|band| cosine(order, band) / (BANDS as f32).sqrt())),
    }
});

/// A slice before its gain is taken out.
struct Measured {
    bands: [f32; BANDS],
    crossings: f32,
    /// The autocorrelation at lags 0 and 1.
    correlation: [f32; 2],
}

impl Measured {
    fn at(samples: &[f32], slice: usize, spectrum: &mut PowerSpectrum) -> Measured {
        let (bank, centre) = (&*BANK, slice * SLICE + SLICE / 2);
        let power = spectrum.at(samples, centre as isize - PowerSpectrum::SIZE as isize / 2);
        let band =
            |(first, weights): &(usize, Vec<f32>)| weights.iter().zip(&power[*first..]).map(|(w, p)| w * p).sum();
        let near = &samples[centre.saturating_sub(SLICE)..samples.len().min(centre + SLICE)];
        let crossings = near.iter().zip(&near[1..]).filter(|(a, b)| (**a < 0.0) != (**b < 0.0)).count();
        let [_, above_dc @ ..] = &power;
        Measured {
            bands: bank.filters.each_ref().map(band),
            crossings: crossings as f32 / near.len() as f32,
            correlation: [dot(above_dc, &[1.0; PowerSpectrum::BINS - 1]), dot(above_dc, &bank.lag)],
        }
    }

    fn relative_to(&self, peak: f32) -> Slice {
        let level = |bands: Range<usize>| (self.bands[bands].iter().sum::<f32>() / peak + FLOOR).log10();
        let [low, middle, high] = BROAD_BANDS.map(level);
        let correlation = self.correlation[1] / (self.correlation[0] + FLOOR * peak);
        let bands = self.bands.map(|power| (power / peak + FLOOR / 4.0).log10());
        let parameters =
            [CROSSINGS_SCALE * self.crossings, CORRELATION_SCALE * correlation, level(0..BANDS), low, middle, high];
        Slice { parameters, cepstrum: BANK.cosines.each_ref().map(|cosines| dot(cosines, &bands)), cue: Cue::Vocalic }
    }
}

impl SliceTrack {
    /// Measures the sounds and a margin around them. None if there is no sound there.
    pub(super) fn around(samples: &[f32], spoken: &[Spoken]) -> Option<SliceTrack> {
        let count = samples.len() / SLICE;
        let [start, end] =
            [spoken.first()?.start, spoken.last()?.end].map(|time| (time.to_samples(RATE).0 / SLICE).min(count));
        let first = start.saturating_sub(MARGIN);
        let mut spectrum = PowerSpectrum::new(|index| BANK.window[index]);
        let slices = first..count.min(end + MARGIN);
        let measured: Vec<_> = slices.map(|slice| Measured::at(samples, slice, &mut spectrum)).collect();
        let speech = measured.get(start - first..end.checked_sub(first)?)?;
        let peak = speech.iter().map(|slice| slice.bands.iter().sum()).fold(0.0, f32::max);
        (peak * FLOOR).is_normal().then(|| {
            let mut track =
                SliceTrack { first, slices: measured.iter().map(|slice| slice.relative_to(peak)).collect() };
            track.decide_cues();
            track
        })
    }

    fn decide_cues(&mut self) {
        let energies = self.slices.iter().map(|slice| slice.parameters[2]);
        let (least, most) =
            (energies.clone().fold(f32::INFINITY, f32::min), energies.fold(f32::NEG_INFINITY, f32::max));
        let inputs = |slice: &Slice| {
            let [crossings, _, energy, ..] = slice.parameters;
            [10.0 * (energy - least) / (most - least).max(1.0), crossings / CROSSINGS_SCALE, slice.cepstrum[1]]
        };
        let inputs: Vec<_> = self.slices.iter().map(inputs).collect();
        for (index, slice) in self.slices.iter_mut().enumerate() {
            let around = mean(&inputs, index as isize - CUE_REACH as isize, 2 * CUE_REACH + 1, |input| *input);
            let [power, crossings, tilt] = inputs[index];
            let hiss =
                crossings > MANY_CROSSINGS || crossings - around[1] > CROSSINGS_PEAK || tilt - around[2] < TILT_DIP;
            if hiss || power < QUIET {
                slice.cue = Cue::Unvoiced;
            } else if power - around[0] < POWER_DIP {
                slice.cue = Cue::Consonant;
            }
        }
    }

    /// The last place.
    pub(super) fn len(&self) -> usize {
        self.slices.len()
    }

    pub(super) fn place(&self, time: Seconds) -> f32 {
        (time.to_samples(RATE).0 as f32 / SLICE as f32 - self.first as f32).clamp(0.0, self.len() as f32)
    }

    pub(super) fn time(&self, place: f32) -> Seconds {
        Seconds((self.first as f64 + f64::from(place)) * SLICE as f64 / f64::from(RATE))
    }

    /// The mean of `count` slices' cepstra about a place.
    pub(super) fn cepstrum_about(&self, place: f32, count: usize) -> Cepstrum {
        mean(&self.slices, (place - count as f32 / 2.0).round() as isize, count, |slice| slice.cepstrum)
    }

    /// The parameters' rates of change at a place.
    pub(super) fn rates(&self, place: usize) -> Parameters {
        self.difference(place, RATE_REACH, |slice| slice.parameters)
    }

    /// How fast the energy above the voice bar rises at a place, in bels.
    pub(super) fn rise(&self, place: usize) -> f32 {
        let [_, middle, high] = self.difference(place, 2, Slice::levels);
        (middle + high) / 2.0
    }

    fn difference<const N: usize>(&self, place: usize, reach: usize, value: impl Fn(&Slice) -> [f32; N]) -> [f32; N] {
        let before = mean(&self.slices, place as isize - reach as isize, reach, &value);
        let after = mean(&self.slices, place as isize, reach, &value);
        array::from_fn(|index| after[index] - before[index])
    }
}

/// The mean of `count` items from `start` on. The first and last item stand in for those beyond them.
fn mean<T, const N: usize>(items: &[T], start: isize, count: usize, value: impl Fn(&T) -> [f32; N]) -> [f32; N] {
    let mut sums = [0.0; N];
    for index in start..start + count as isize {
        let values = value(&items[index.clamp(0, items.len() as isize - 1) as usize]);
        sums = array::from_fn(|index| sums[index] + values[index]);
    }
    sums.map(|sum| sum / count as f32)
}

pub(super) fn distance(a: &Cepstrum, b: &Cepstrum) -> f32 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum::<f32>().sqrt()
}
