//! Voice onset time: from a stop's burst to the start of the voice. "Ten" has a long one, "stop" a short one.

use std::f32::consts::{SQRT_2, TAU};

use allomark_phonetics::{Manner, Phone, Stress};

use super::measure::{Measure, Reading};
use super::speech::{Speech, milliseconds};
use crate::listen::signal::{HOP, RATE, decibels};

/// The samples in a millisecond. All times in this file are in milliseconds.
const STEP: usize = RATE as usize / 1000;

/// The voice's first harmonics lie in this band, and a burst above this frequency, in hertz.
const VOICE_BAND: (f32, f32) = (80.0, 800.0);
const BURST_FROM: f32 = 2000.0;

/// The voice's level is taken over a period of a low voice. It starts where it comes this near the vowel's, in dB.
const VOICE_WINDOW: usize = 10;
const VOICE_DROP: f32 = 10.0;
/// The vowel's level is that of its start, before another sound can follow.
const VOWEL_START: usize = 120;

/// A burst is a rise from the closure before it, by at least this many decibels.
const BURST_WINDOW: usize = 4;
const CLOSURE_WINDOW: usize = 12;
const LEAST_BURST: f32 = 10.0;
/// A boundary may come this much after the burst.
const EARLY: usize = 25;
/// A rise this near to the voice is the vowel's own, and the burst was missed.
const SHORTEST: usize = 5;
/// Under the loudest high frequencies by this many decibels, one level of silence is as good as another.
const SILENCE: f32 = 40.0;

pub(super) fn read(speech: &Speech, index: usize) -> Option<Reading> {
    let stop = &speech.allophones[index];
    if !(stop.traits.aspirated || stop.traits.unaspirated) || !speech.is_said_but_for_voicing(index) {
        return None;
    }
    let vowel = speech.vowels(index).into_iter().find(|&vowel| vowel > index)?;
    // Natives aspirate little before a weak vowel, or in a word that may be weak: "today", "can".
    let is_lone = speech.allophones[vowel].stress.is_none();
    let is_strong = is_lone || speech.allophones[vowel].stress == Some(Stress::Primary);
    let glides =
        |sound: usize| matches!(speech.allophones[sound].phone.manner(), Manner::Lateral | Manner::Approximant);
    let is_whole = (index + 1..=vowel).all(|sound| speech.is_said(sound) && !speech.has_addition_after(sound - 1));
    let may_be_weak = !speech.ends_phrase(index) && speech.may_be(vowel, |segment| segment.is_unstressed());
    if !is_strong || may_be_weak || !is_whole || !(index + 1..vowel).all(glides) {
        return None;
    }
    let at = |time| milliseconds(time) as usize;
    let (start, span) = (at(speech.span(index).start), speech.span(vowel));
    // The s before a stop would pass for its burst.
    let earliest = if stop.traits.unaspirated { start } else { start.saturating_sub(EARLY) };
    let time = voice_onset_time(speech.samples, &speech.pitch, earliest, (at(span.start), at(span.end)))?;
    let context = [stop.phone == Phone::P, stop.phone == Phone::K, vowel > index + 1, speech.ends_phrase(index)];
    Some(Reading {
        sound: index,
        measure: Measure::Aspiration,
        is_high: stop.traits.aspirated,
        cues: vec![time],
        context: context.map(f32::from).into(),
    })
}

/// Nothing where no burst stands out between `earliest` and the voice.
fn voice_onset_time(samples: &[f32], pitch: &[f32], earliest: usize, vowel: (usize, usize)) -> Option<f32> {
    let origin = earliest.saturating_sub(2 * CLOSURE_WINDOW);
    let end = (vowel.1.min(vowel.0 + VOWEL_START) + VOICE_WINDOW).min(samples.len() / STEP);
    let excerpt = samples.get(origin * STEP..end * STEP)?;
    let voice = powers(excerpt, [Filter::high_pass(VOICE_BAND.0), Filter::low_pass(VOICE_BAND.1)]);
    let noise = powers(excerpt, [Filter::high_pass(BURST_FROM)]);

    let voice = levels(&voice, VOICE_WINDOW);
    let peak =
        (vowel.0.checked_sub(origin)?..voice.len()).max_by(|&one, &other| voice[one].total_cmp(&voice[other]))?;
    let last_quiet = (earliest - origin..peak).rfind(|&time| voice[time] < voice[peak] - VOICE_DROP)?;
    // Breath on a microphone is as loud as the voice, but has no pitch. The pitch is known only to a frame.
    let frame = |time: usize| (origin + time) * STEP / HOP;
    let by_level = last_quiet + VOICE_WINDOW - 1;
    let has_pitch = |time| pitch.get(frame(time) + 1).is_some_and(|&hertz| hertz > 0.0);
    let onset = (by_level..voice.len() + VOICE_WINDOW).find(|&time| has_pitch(time))?;

    let burst = find_burst(&noise, (earliest - origin).max(CLOSURE_WINDOW), onset)?;
    (onset >= burst + SHORTEST).then(|| (onset - burst) as f32)
}

/// The steepest rise out of the quietest closure. A rise within the noise, or into the vowel, starts higher.
fn find_burst(noise: &[f32], earliest: usize, onset: usize) -> Option<usize> {
    let (after, before) = (levels(noise, BURST_WINDOW), levels(noise, CLOSURE_WINDOW));
    let floor = after.iter().copied().fold(f32::MIN, f32::max) - SILENCE;
    let closure = |time: usize| before[time - CLOSURE_WINDOW].max(floor);
    let merit = |time: usize| after[time] - 2.0 * closure(time);
    let burst = (earliest..(onset + BURST_WINDOW).min(after.len())).max_by(|&a, &b| merit(a).total_cmp(&merit(b)))?;
    (after[burst] - closure(burst) >= LEAST_BURST).then_some(burst)
}

/// Each millisecond's power through the filters.
fn powers<const N: usize>(samples: &[f32], mut filters: [Filter; N]) -> Vec<f32> {
    let mut power = |sample: &f32| filters.iter_mut().fold(*sample, |value, filter| filter.step(value)).powi(2);
    samples.chunks_exact(STEP).map(|step| step.iter().map(&mut power).sum()).collect()
}

/// The level of the window that starts at each millisecond, in decibels.
fn levels(powers: &[f32], window: usize) -> Vec<f32> {
    powers.windows(window).map(|powers| decibels(powers.iter().sum::<f32>() / window as f32)).collect()
}

/// A second-order Butterworth filter.
struct Filter {
    forward: [f32; 3],
    back: [f32; 2],
    state: [f32; 2],
}

impl Filter {
    fn low_pass(hertz: f32) -> Filter {
        Filter::new(hertz, 1.0)
    }

    fn high_pass(hertz: f32) -> Filter {
        Filter::new(hertz, -1.0)
    }

    fn new(hertz: f32, sign: f32) -> Filter {
        let (sine, cosine) = (TAU * hertz / RATE as f32).sin_cos();
        let damping = sine / SQRT_2;
        let gain = (1.0 - sign * cosine) / 2.0 / (1.0 + damping);
        let back = [-2.0 * cosine, 1.0 - damping].map(|value| value / (1.0 + damping));
        Filter { forward: [gain, 2.0 * sign * gain, gain], back, state: [0.0; 2] }
    }

    fn step(&mut self, input: f32) -> f32 {
        let output = self.forward[0] * input + self.state[0];
        self.state = [
            self.forward[1] * input - self.back[0] * output + self.state[1],
            self.forward[2] * input - self.back[1] * output,
        ];
        output
    }
}
