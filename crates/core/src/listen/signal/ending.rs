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

/// A lull is measured no further back than this.
const LONGEST_LULL: usize = 400;

/// How long the speaker has been silent.
pub(crate) struct Lull {
    /// The length of the signal.
    pub(crate) now: Frames,
    /// Since the last sound that may be speech, and since the last that was nearly as loud as the speaker.
    pub(crate) quiet: Frames,
    pub(crate) subdued: Frames,
    /// Whether there has been a voice near the microphone.
    pub(crate) has_voice: bool,
}

pub(super) struct Ending {
    history: Vec<Zones>,
    blocks: [Zones; BLOCKS],
    noise: Zones,
    periodic_frames: usize,
    /// The power of the loudest vowel so far.
    voice: f32,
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
            ended: false,
        }
    }

    pub(super) fn has_ended(&self) -> bool {
        self.ended
    }

    /// Takes the next frame.
    pub(super) fn step(&mut self, zones: Zones, periodic: bool) {
        self.history.push(zones);
        self.follow_noise();
        self.periodic_frames = if periodic { self.periodic_frames + 1 } else { 0 };
        if self.periodic_frames >= VOWEL_FRAMES {
            let vowel = self.history.iter().rev().take(VOWEL_FRAMES).map(total).fold(f32::INFINITY, f32::min);
            self.voice = self.voice.max(vowel);
        }
        self.ended = self.ended || self.is_over(self.noise, Frames(0));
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
        quiet_for(PAUSE, &|zones| self.is_speech(zones, noise))
            || quiet_for(BACKGROUND_ONLY, &|zones| self.is_loud(zones))
    }

    fn is_speech(&self, zones: &Zones, noise: Zones) -> bool {
        let least = |zone: usize| (noise[zone] * ABOVE_NOISE).max(self.voice * WEAKEST_SPEECH[zone]);
        total(zones) * 2.0 > self.voice || (0..3).any(|zone| zones[zone] > least(zone))
    }

    fn is_loud(&self, zones: &Zones) -> bool {
        total(zones) > self.voice * BACKGROUND
    }

    /// How things stand when `silence` has followed the last frame.
    pub(super) fn lull(&self, silence: Frames) -> Lull {
        let since = |sounding: &dyn Fn(&Zones) -> bool| {
            let mut run = 0;
            let found = self.history.iter().rev().take(LONGEST_LULL).position(|zones| {
                run = if sounding(zones) { run + 1 } else { 0 };
                run == SHORTEST_SOUND
            });
            Frames(found.map_or(self.history.len().min(LONGEST_LULL), |at| at + 1 - SHORTEST_SOUND) + silence.0)
        };
        let is_speech = |zones: &Zones| self.is_speech(zones, self.noise);
        let has_just_started = silence.0 == 0 && self.history.last().is_some_and(is_speech);
        Lull {
            now: Frames(self.history.len() + silence.0),
            quiet: if has_just_started { Frames(0) } else { since(&is_speech) },
            subdued: since(&|zones| self.is_loud(zones) && is_speech(zones)),
            has_voice: self.voice >= FAINTEST_VOICE.max(total(&self.noise) * ABOVE_NOISE),
        }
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
