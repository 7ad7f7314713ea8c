//! Noticing, while a recording runs, that the speaker has stopped.
//!
//! The quiet at the end is measured afresh at every frame against what is known by then of the voice and the noise,
//! so speech that starts with the very first sample is no harder than speech after a pause.

use std::array;

use super::USUAL_FRAMES;
use super::bands::Zones;
use super::speech::{ABOVE_NOISE, VOWEL_FRAMES};
use crate::values::Frames;

/// The quiet that ends an attempt: twice a slow stop's closure. With the 60 ms that resampling and the pitch
/// window hold back, the end is known within half a second.
const PAUSE: Frames = Frames(40);

/// The quiet that ends a phrase of which too few syllables have been heard: the speaker may be hesitating.
const HESITATION: Frames = Frames(150);

/// The share of a phrase's syllables that must be counted. Neighbouring vowels often count as one.
const ENOUGH_SYLLABLES: f32 = 0.75;

/// Other voices or music never fall quiet. The attempt ends when they have stayed 13 dB under the speaker this long.
const BACKGROUND_ONLY: Frames = Frames(200);
const BACKGROUND: f32 = 0.05;

/// How long to wait for speech to start.
const PATIENCE: Frames = Frames(700);

/// Sound that is shorter than this is a click.
const SHORTEST_SOUND: usize = 4;

/// A voice has at least this power, 55 dB under full scale, or it is somebody's in the next room.
const FAINTEST_VOICE: f32 = 3e-6;

/// In each zone, speech goes on down to this share of the loudest vowel's power: 24, 27 and 30 dB under it. Weaker
/// sound is mostly breath and echo, and a weak last consonant is recorded during the pause anyway.
const WEAKEST_SPEECH: Zones = [4e-3, 2e-3, 1e-3];

/// The noise is the quietest block of 80 ms in the last two seconds.
const BLOCK_FRAMES: usize = 8;
const BLOCKS: usize = 25;

pub(super) struct Ending {
    history: Vec<Zones>,
    blocks: [Zones; BLOCKS],
    noise: Zones,
    periodic_frames: usize,
    /// The power of the loudest vowel so far.
    voice: f32,
    syllables: SyllableCounter,
    expected_syllables: usize,
    ended: bool,
}

impl Ending {
    pub(super) fn new() -> Ending {
        Ending {
            history: Vec::with_capacity(USUAL_FRAMES),
            blocks: [[f32::INFINITY; 3]; BLOCKS],
            noise: [f32::INFINITY; 3],
            periodic_frames: 0,
            voice: 0.0,
            syllables: SyllableCounter::default(),
            expected_syllables: 0,
            ended: false,
        }
    }

    pub(super) fn has_ended(&self) -> bool {
        self.ended
    }

    pub(super) fn expect_syllables(&mut self, count: usize) {
        self.expected_syllables = count;
    }

    /// Takes the next frame.
    pub(super) fn step(&mut self, zones: Zones, periodic: bool) {
        if self.ended {
            return;
        }
        self.history.push(zones);
        self.follow_noise();
        self.periodic_frames = if periodic { self.periodic_frames + 1 } else { 0 };
        if self.periodic_frames >= VOWEL_FRAMES {
            let vowel = self.history.iter().rev().take(VOWEL_FRAMES).map(total).fold(f32::INFINITY, f32::min);
            self.voice = self.voice.max(vowel);
        }
        let sonority = self.history.iter().rev().take(3).map(|zones| zones[0] + zones[1]).sum::<f32>() / 3.0;
        self.syllables.step(sonority, periodic && sonority > self.voice * WEAKEST_SPEECH[0]);
        self.ended = self.is_over(self.noise, Frames(0));
    }

    /// Takes into account the digital silence that has followed the last frame, as from a noise gate.
    pub(super) fn allow_for_silence(&mut self, silence: Frames) {
        if !self.ended && silence.0 >= BLOCK_FRAMES {
            self.ended = self.is_over([0.0; 3], silence);
        }
    }

    fn follow_noise(&mut self) {
        let frames = self.history.len();
        if frames.is_multiple_of(BLOCK_FRAMES) {
            let block = &self.history[frames - BLOCK_FRAMES..];
            self.blocks[frames / BLOCK_FRAMES % BLOCKS] =
                array::from_fn(|zone| block.iter().map(|zones| zones[zone]).sum::<f32>() / BLOCK_FRAMES as f32);
            self.noise =
                array::from_fn(|zone| self.blocks.iter().map(|block| block[zone]).fold(f32::INFINITY, f32::min));
        }
    }

    fn is_over(&self, noise: Zones, silence: Frames) -> bool {
        let quiet_for = |length: Frames, sounding: &dyn Fn(&Zones) -> bool| {
            let frames = length.0.saturating_sub(silence.0);
            let just_started = silence.0 == 0 && self.history.last().is_some_and(sounding);
            !just_started && self.is_quiet(frames, sounding)
        };
        let above_noise = |zones: &Zones, zone: usize| zones[zone] > noise[zone] * ABOVE_NOISE;
        if self.voice < FAINTEST_VOICE.max(total(&noise) * ABOVE_NOISE) {
            // A first consonant may have started just as patience runs out.
            let waited = self.history.len() + silence.0;
            let starting = |zones: &Zones| (0..3).any(|zone| above_noise(zones, zone));
            return waited >= PATIENCE.0 + BACKGROUND_ONLY.0 || waited >= PATIENCE.0 && quiet_for(PAUSE, &starting);
        }
        let unfinished = self.syllables.count < (self.expected_syllables as f32 * ENOUGH_SYLLABLES) as usize;
        let speech = |zones: &Zones| {
            total(zones) * 2.0 > self.voice
                || (0..3).any(|zone| above_noise(zones, zone) && zones[zone] > self.voice * WEAKEST_SPEECH[zone])
        };
        quiet_for(if unfinished { HESITATION } else { PAUSE }, &speech)
            || quiet_for(BACKGROUND_ONLY, &|zones| total(zones) > self.voice * BACKGROUND)
    }

    /// Whether the last `frames` frames hold nothing but clicks.
    fn is_quiet(&self, frames: usize, sounding: &dyn Fn(&Zones) -> bool) -> bool {
        if frames == 0 {
            return true;
        }
        let mut run = 0;
        self.history.iter().rev().take(frames + SHORTEST_SOUND - 1).all(|zones| {
            run = if sounding(zones) { run + 1 } else { 0 };
            run < SHORTEST_SOUND
        })
    }
}

fn total(zones: &Zones) -> f32 {
    zones.iter().sum()
}

/// Counts the voiced peaks of loudness.
#[derive(Default)]
struct SyllableCounter {
    count: usize,
    in_syllable: bool,
    /// The highest power of this syllable, or the lowest since the last one.
    extreme: f32,
}

impl SyllableCounter {
    /// Syllables are parted by a dip to half the power.
    const DIP: f32 = 2.0;

    fn step(&mut self, power: f32, voiced: bool) {
        if self.in_syllable {
            self.in_syllable = power * Self::DIP > self.extreme;
            self.extreme = if self.in_syllable { self.extreme.max(power) } else { power };
        } else {
            self.in_syllable = voiced && power > self.extreme * Self::DIP;
            self.extreme = if self.in_syllable { power } else { self.extreme.min(power) };
            self.count += usize::from(self.in_syllable);
        }
    }
}
