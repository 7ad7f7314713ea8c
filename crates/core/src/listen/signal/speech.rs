//! Where the speech lies in a finished recording, by energy and voicing alone.

use std::array;
use std::ops::Range;

use super::bands::{Bands, Zones};

/// Periodic frames in a row that make a vowel. The vowel of a quick "up" has that many; a click has not.
pub(super) const VOWEL_FRAMES: usize = 4;

/// A zone is sounding at this multiple of its noise: 6 dB over it.
pub(super) const ABOVE_NOISE: f32 = 4.0;

/// The loudest vowel has at least this multiple of the noise's power, or it is a hum: 5 dB over it.
const VOWEL_ABOVE_NOISE: f32 = 3.0;

/// Vowels count down to this share of the loudest one's power (20 dB under it), and consonants to 38 dB under it.
const WEAKEST_VOWEL: f32 = 1e-2;
const WEAKEST_CONSONANT: f32 = 1.6e-4;

/// Frames of silence that may lie between a vowel and its outer consonants: a stop's closure.
const LONGEST_CLOSURE: usize = 15;

/// Frames that the outer consonants may take up, as in a slow "strengths".
const LONGEST_CLUSTER: usize = 45;

/// The frames from the first sound to the last, or none where no vowel stands out from the noise.
pub(super) fn find(bands: &[Bands], is_periodic: impl Fn(usize) -> bool) -> Option<Range<usize>> {
    let zones: Vec<Zones> = bands.iter().map(Bands::zones).collect();
    let power = |frame: usize| zones[frame].iter().sum::<f32>();
    let vowel_power = |start: usize| {
        let frames = start..start + VOWEL_FRAMES;
        frames.map(|frame| if is_periodic(frame) { power(frame) } else { 0.0 }).fold(f32::INFINITY, f32::min)
    };
    let vowels: Vec<f32> = (0..zones.len().saturating_sub(VOWEL_FRAMES - 1)).map(vowel_power).collect();
    let loudest = vowels.iter().copied().fold(0.0, f32::max);
    let noise = noise_floor(&zones);
    let weakest = (loudest * WEAKEST_VOWEL).max(noise.iter().sum::<f32>() * VOWEL_ABOVE_NOISE);
    let first = vowels.iter().position(|&vowel| vowel > weakest)?;
    let last = vowels.iter().rposition(|&vowel| vowel > weakest)? + VOWEL_FRAMES - 1;

    let thresholds = noise.map(|noise| (noise * ABOVE_NOISE).max(loudest * WEAKEST_CONSONANT));
    let sounding = |frame: &usize| zones[*frame].iter().zip(thresholds).any(|(&power, threshold)| power > threshold);
    let start = reach(first, (0..first).rev().take(LONGEST_CLUSTER).filter(sounding));
    let end = reach(last, (last + 1..zones.len()).take(LONGEST_CLUSTER).filter(sounding));
    Some(start..end + 1)
}

/// The farthest of the `sounding` frames that no long silence parts from `vowel`.
fn reach(vowel: usize, sounding: impl Iterator<Item = usize>) -> usize {
    sounding.fold(vowel, |edge, frame| if frame.abs_diff(edge) <= LONGEST_CLOSURE { frame } else { edge })
}

/// The steady power in each band, taken where that band is quietest. Speech leaves every band empty now and then,
/// so this holds even for a recording that is cut close to its word.
pub(super) fn noise_floor<const BANDS: usize>(frames: &[[f32; BANDS]]) -> [f32; BANDS] {
    const SMOOTHING: usize = 4;
    // The very quietest frames are passed over: recordings fade in, and drop out.
    const MOST_PASSED_OVER: usize = 10;
    let mut sums = Vec::with_capacity(frames.len());
    array::from_fn(|band| {
        sums.clear();
        sums.extend(frames.windows(SMOOTHING).map(|run| run.iter().map(|frame| frame[band]).sum::<f32>()));
        if sums.is_empty() {
            return 0.0;
        }
        let place = (sums.len() / 12).min(MOST_PASSED_OVER);
        *sums.select_nth_unstable_by(place, f32::total_cmp).1 / SMOOTHING as f32
    })
}
