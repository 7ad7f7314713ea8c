//! The pitch of the voice, from 60 to 600 Hz.
//!
//! Each frame's candidates are the peaks of the normalised cross-correlation of the signal at 4 kHz. They are found
//! as the samples arrive; the cheapest path through them is found when the track is asked for.

use std::array;
use std::f32::consts::PI;

use super::bands::Bands;
use super::condition::HighPass;
use super::{HOP, RATE, USUAL_FRAMES, copy_padded};
use crate::values::{Frames, Samples};

const DECIMATION: usize = 4;
const LOW_RATE: u32 = RATE / DECIMATION as u32;
const LOW_HOP: usize = HOP / DECIMATION;

/// The band that is kept, in hertz: above rumble, and with the first harmonics of any voice.
const PASS_BAND: (f32, f32) = (70.0, 1000.0);
const TAPS: usize = 24;

/// 24 ms are compared with their own continuation.
const WINDOW: usize = 96;
/// The periods of 600 and of 60 Hz, rounded outwards.
const SHORTEST_LAG: usize = 6;
const LONGEST_LAG: usize = 67;
/// The lags that are computed, from zero: one past the longest for interpolation, in whole vectors.
const LAGS: usize = 72;
/// The window starts this far before the frame's centre, which centres the comparison for a voice at 167 Hz.
const LEAD: usize = 60;
const SPAN: usize = WINDOW + LAGS;

/// The decimated samples that a frame needs past the end of its hop.
const LOW_LOOK_AHEAD: usize = SPAN - LEAD - LOW_HOP / 2;
/// The same at 16 kHz, with the filter's reach.
pub(super) const LOOK_AHEAD: Samples = Samples(LOW_LOOK_AHEAD * DECIMATION + TAPS / 2);

const CANDIDATES: usize = 4;

/// A frame is periodic on its own evidence with this much correlation. Noise in this band seldom has it.
const PERIODIC: f32 = 0.7;
/// A creaky or quickly falling vowel has less, but keeps this much for this many frames in a row, which noise does not.
const ROUGH: f32 = 0.5;
const ROUGH_FRAMES: usize = 3;

/// The path's costs, in units of correlation. Set by comparing tracks with Praat's on men, women and children.
const VOICING_THRESHOLD: f32 = 0.5;
const OCTAVE_COST: f32 = 0.03;
const OCTAVE_JUMP_COST: f32 = 0.5;
const VOICING_CHANGE_COST: f32 = 0.25;

/// A frame with less than this share of the loudest periodic frame's power is voiceless: 33 dB under it.
const SILENCE: f32 = 5e-4;

/// One possible pitch of a frame. The default, with no correlation, fills unused places.
#[derive(Debug, Clone, Copy, Default)]
struct Candidate {
    /// The base-2 logarithm of the period in decimated samples.
    octave: f32,
    correlation: f32,
}

impl Candidate {
    /// Every multiple of a period correlates too, so the shorter period is preferred.
    fn strength(&self) -> f32 {
        self.correlation - OCTAVE_COST * (self.octave - (SHORTEST_LAG as f32).log2())
    }
}

pub(super) struct PitchTracker {
    low_pass: [f32; TAPS],
    high_pass: HighPass,
    decimated: Vec<f32>,
    frames: Vec<[Candidate; CANDIDATES]>,
}

impl PitchTracker {
    pub(super) fn new() -> PitchTracker {
        let cutoff = 2.0 * PASS_BAND.1 / RATE as f32;
        let low_pass = array::from_fn(|tap| {
            let angle = PI * (tap as f32 - (TAPS - 1) as f32 / 2.0);
            (angle * cutoff).sin() / angle * (angle / TAPS as f32).cos().powi(2)
        });
        PitchTracker {
            low_pass,
            high_pass: HighPass::new(PASS_BAND.0, LOW_RATE),
            decimated: Vec::with_capacity(USUAL_FRAMES * LOW_HOP + SPAN),
            frames: Vec::with_capacity(USUAL_FRAMES),
        }
    }

    /// Finds the next frame's candidates. `samples` must reach [`LOOK_AHEAD`] past its hop, or be complete.
    pub(super) fn step(&mut self, samples: &[f32]) {
        let frame = self.frames.len();
        self.decimate(samples, (frame + 1) * LOW_HOP + LOW_LOOK_AHEAD);
        let mut span = [0.0; SPAN];
        copy_padded(&self.decimated, (frame * LOW_HOP + LOW_HOP / 2) as isize - LEAD as isize, &mut span);
        self.frames.push(candidates(&correlate(&span)));
    }

    fn decimate(&mut self, samples: &[f32], length: usize) {
        let mut source = [0.0; HOP + TAPS];
        while self.decimated.len() < length {
            let done = self.decimated.len();
            copy_padded(samples, (done * DECIMATION) as isize - TAPS as isize / 2, &mut source);
            let block: [f32; LOW_HOP] = array::from_fn(|index| {
                let mut sums = [0.0; 4];
                let samples = source[index * DECIMATION..][..TAPS].as_chunks::<4>().0;
                for (samples, taps) in samples.iter().zip(self.low_pass.as_chunks::<4>().0) {
                    sums = array::from_fn(|lane| sums[lane] + samples[lane] * taps[lane]);
                }
                sums.iter().sum()
            });
            self.high_pass.run(&block[..LOW_HOP.min(length - done)], &mut self.decimated);
        }
    }

    pub(super) fn is_periodic(&self, frame: Frames) -> bool {
        let reaches = |frame: usize, least: f32| self.frames[frame].iter().any(|peak| peak.correlation >= least);
        let first = (frame.0 + 1).checked_sub(ROUGH_FRAMES);
        reaches(frame.0, PERIODIC) || first.is_some_and(|first| (first..=frame.0).all(|frame| reaches(frame, ROUGH)))
    }

    /// Each frame's pitch in hertz, or 0 where it is voiceless.
    pub(super) fn track(&self, bands: &[Bands]) -> Vec<f32> {
        const VOICELESS: usize = CANDIDATES;
        let periodic = bands.iter().enumerate().filter(|(frame, _)| self.is_periodic(Frames(*frame)));
        let silence = SILENCE * periodic.map(|(_, bands)| bands.power()).fold(0.0, f32::max);

        let mut totals = [0.0; CANDIDATES + 1];
        let mut before = &[Candidate::default(); CANDIDATES];
        let mut origins = Vec::with_capacity(self.frames.len());
        for (now, bands) in self.frames.iter().zip(bands) {
            let change = |from: usize, to: usize| match (before.get(from), now.get(to)) {
                (Some(from), Some(to)) => OCTAVE_JUMP_COST * (from.octave - to.octave).abs(),
                (None, None) => 0.0,
                _ => VOICING_CHANGE_COST,
            };
            let best: [_; CANDIDATES + 1] =
                array::from_fn(|to| greatest(array::from_fn(|from| totals[from] - change(from, to))));
            let audible = bands.power() > silence;
            totals = array::from_fn(|state| match now.get(state) {
                Some(candidate) if audible && candidate.correlation > 0.0 => best[state].1 + candidate.strength(),
                Some(_) => f32::NEG_INFINITY,
                None => best[VOICELESS].1 + VOICING_THRESHOLD,
            });
            origins.push(best.map(|(from, _)| from as u8));
            before = now;
        }

        let mut state = greatest(totals).0;
        let mut track = vec![0.0; origins.len()];
        for (frame, origin) in origins.iter().enumerate().rev() {
            track[frame] = self.frames[frame].get(state).map_or(0.0, |chosen| LOW_RATE as f32 / chosen.octave.exp2());
            state = usize::from(origin[state]);
        }
        track
    }
}

/// The index and value of the greatest total.
fn greatest(totals: [f32; CANDIDATES + 1]) -> (usize, f32) {
    totals.into_iter().enumerate().fold((0, f32::NEG_INFINITY), |best, next| if next.1 > best.1 { next } else { best })
}

/// The normalised cross-correlation of the span's first window with the window at each lag.
fn correlate(span: &[f32; SPAN]) -> [f32; LAGS] {
    // A group of lags fits the vector registers, and its sums are independent, so the compiler vectorises them.
    const GROUP: usize = 24;
    let mut products = [0.0; LAGS];
    for (group, products) in products.as_chunks_mut::<GROUP>().0.iter_mut().enumerate() {
        let mut sums = [0.0; GROUP];
        for (sample, later) in span[..WINDOW].iter().zip(span[group * GROUP..].windows(GROUP)) {
            sums.iter_mut().zip(later).for_each(|(sum, later)| *sum += sample * later);
        }
        *products = sums;
    }
    // A running sum loses its last digits where sound gives way to silence; the floor keeps those from counting.
    let floor = products[0] * 1e-3;
    let mut energy = products[0];
    let energies: [f32; LAGS] = array::from_fn(|lag| {
        let current = energy.max(floor);
        energy += span[lag + WINDOW].powi(2) - span[lag].powi(2);
        current
    });
    let first = products[0].sqrt();
    array::from_fn(|lag| products[lag] / (first * energies[lag].sqrt()).max(f32::MIN_POSITIVE))
}

/// The strongest peaks, placed between the lags by a parabola.
fn candidates(correlation: &[f32; LAGS]) -> [Candidate; CANDIDATES] {
    let mut found = [Candidate::default(); CANDIDATES];
    // A period has a trough in it; ripples on the first slope are not peaks.
    let trough = correlation.iter().position(|&value| value < 0.0).unwrap_or(LAGS);
    for lag in trough.max(SHORTEST_LAG)..=LONGEST_LAG {
        let (left, middle, right) = (correlation[lag - 1], correlation[lag], correlation[lag + 1]);
        if middle <= left || middle < right || middle < VOICING_THRESHOLD / 2.0 {
            continue;
        }
        let shift = 0.5 * (right - left) / ((middle - left) + (middle - right));
        let peak =
            Candidate { octave: (lag as f32 + shift).log2(), correlation: middle + 0.25 * (right - left) * shift };
        if let Some(place) = found.iter().position(|kept| kept.correlation == 0.0 || kept.strength() < peak.strength())
        {
            found[place..].rotate_right(1);
            found[place] = peak;
        }
    }
    found
}
