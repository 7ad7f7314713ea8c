//! From a recording's samples to what every method starts with: clean 16 kHz samples, and their energy, pitch and
//! quality. All of it is worked out as the samples arrive, and none of it depends on how they were split up.

mod bands;
mod condition;
mod ending;
mod pitch;
mod quality;
mod resample;
mod speech;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub(crate) use bands::PowerSpectrum;
pub(crate) use condition::condition;
pub(crate) use quality::Quality;

use crate::values::{Audio, Frames, Samples, Seconds};
use bands::{BandAnalyser, Bands};
use condition::Conditioner;
use ending::{Ending, Lull};
use pitch::PitchTracker;
use quality::ClipCounter;

/// The rate, in hertz, at which speech is analysed.
pub(crate) const RATE: u32 = 16_000;

/// The samples from one frame to the next: 10 ms. Frame `i` is centred on the middle of the `i`-th hop.
pub(crate) const HOP: usize = 160;

/// Buffers start with room for this many frames, so that an attempt at a word never makes them grow.
const USUAL_FRAMES: usize = 400;

/// The meter's ends, in decibels of full scale: a quiet room, and a raised voice near the microphone.
const METER_DB: Range<f32> = -60.0..-12.0;

/// The meter holds a level for this long, so that a display at 20 Hz misses no syllable.
const METER_HOLD: Frames = Frames(5);

/// The whole recording at 16 kHz without DC, on its own time axis: its marks still apply.
pub(crate) fn to_16k(audio: &Audio) -> Vec<f32> {
    condition(audio.samples(), audio.rate(), RATE)
}

/// The time at which a frame's hop starts.
pub(crate) fn frame_time(frame: Frames) -> Seconds {
    Samples(frame.0 * HOP).to_seconds(RATE)
}

/// One recording, as far as it has arrived.
///
/// Digital silence at either end is set aside, so that padding changes nothing. All times and frames here count
/// from the first sample that is not zero; [`Signal::offset`] leads back to the recording as it was given.
pub(crate) struct Signal {
    rate: u32,
    leading_zeros: Samples,
    /// From the first sample that is not zero to the latest one.
    sounding: Samples,
    /// Zeros that count only if more sound follows.
    held_zeros: Samples,
    closed: bool,
    conditioner: Conditioner,
    samples: Vec<f32>,
    analyser: BandAnalyser,
    bands: Vec<Bands>,
    pitch: PitchTracker,
    clips: ClipCounter,
    ending: Ending,
}

impl Signal {
    /// An empty signal whose samples will come at `rate` hertz.
    pub(crate) fn new(rate: u32) -> Signal {
        Signal {
            rate,
            leading_zeros: Samples(0),
            sounding: Samples(0),
            held_zeros: Samples(0),
            closed: false,
            conditioner: Conditioner::new(rate, RATE),
            samples: Vec::with_capacity(USUAL_FRAMES * HOP),
            analyser: BandAnalyser::new(),
            bands: Vec::with_capacity(USUAL_FRAMES),
            pitch: PitchTracker::new(),
            clips: ClipCounter::default(),
            ending: Ending::new(),
        }
    }

    /// The signal of a whole recording.
    pub(crate) fn of(audio: &Audio) -> Signal {
        let mut signal = Signal::new(audio.rate());
        signal.push(audio.samples());
        signal.close();
        signal
    }

    /// Takes more finite samples, and returns the 16 kHz samples that they complete.
    #[inline(never)]
    pub(crate) fn push(&mut self, mut samples: &[f32]) -> &[f32] {
        debug_assert!(!self.closed);
        let known = self.samples.len();
        if self.sounding.0 == 0 {
            let zeros = samples.iter().take_while(|&&sample| sample == 0.0).count();
            self.leading_zeros.0 += zeros;
            samples = &samples[zeros..];
        }
        let zeros = samples.iter().rev().take_while(|&&sample| sample == 0.0).count();
        let sound = &samples[..samples.len() - zeros];
        if !sound.is_empty() {
            self.sounding.0 += self.held_zeros.0 + sound.len();
            self.release_zeros();
            self.clips.push(sound);
            self.conditioner.push(sound, &mut self.samples);
            self.analyse();
        }
        self.held_zeros.0 += zeros;
        let silence = if self.sounding.0 == 0 { self.leading_zeros } else { self.held_zeros };
        self.ending.allow_for_silence(self.frames_of(silence));
        &self.samples[known..]
    }

    /// Ends the recording, and returns the last 16 kHz samples; none when it is called again.
    pub(crate) fn close(&mut self) -> &[f32] {
        let known = self.samples.len();
        if !self.closed {
            self.closed = true;
            self.conditioner.finish(&mut self.samples);
            self.analyse();
        }
        &self.samples[known..]
    }

    fn release_zeros(&mut self) {
        const ZEROS: [f32; 256] = [0.0; 256];
        while self.held_zeros.0 > 0 {
            let count = self.held_zeros.0.min(ZEROS.len());
            self.conditioner.push(&ZEROS[..count], &mut self.samples);
            self.held_zeros.0 -= count;
        }
    }

    /// Works out every frame whose samples have all arrived.
    #[inline(never)]
    fn analyse(&mut self) {
        let complete = match self.closed {
            true => self.samples.len().div_ceil(HOP),
            false => self.samples.len().saturating_sub(pitch::LOOK_AHEAD.0) / HOP,
        };
        for frame in self.bands.len()..complete {
            let bands = self.analyser.measure(&self.samples, Frames(frame));
            self.pitch.step(&self.samples);
            self.ending.step(bands.zones(), self.pitch.is_periodic(Frames(frame)));
            self.bands.push(bands);
        }
    }

    /// The 16 kHz samples so far.
    pub(crate) fn samples(&self) -> &[f32] {
        &self.samples
    }

    /// Where this signal starts in the recording as it was given.
    pub(crate) fn offset(&self) -> Seconds {
        self.leading_zeros.to_seconds(self.rate)
    }

    /// The length without the silence that was set aside.
    pub(crate) fn duration(&self) -> Seconds {
        self.sounding.to_seconds(self.rate)
    }

    /// The part of the recording's own samples that this signal covers.
    pub(crate) fn sounding(&self) -> Range<usize> {
        self.leading_zeros.0..self.leading_zeros.0 + self.sounding.0
    }

    /// The latest loudness, from 0 to 1.
    pub(crate) fn level(&self) -> f32 {
        if self.held_zeros.to_seconds(self.rate) > frame_time(METER_HOLD) {
            return 0.0;
        }
        let power = self.bands.iter().rev().take(METER_HOLD.0).map(Bands::power).fold(0.0, f32::max);
        ((decibels(power) - METER_DB.start) / (METER_DB.end - METER_DB.start)).clamp(0.0, 1.0)
    }

    /// Whether the speaker has stopped, or has not started in a long time.
    pub(crate) fn has_ended(&self) -> bool {
        self.closed || self.ending.has_ended()
    }

    pub(crate) fn lull(&self) -> Lull {
        self.ending.lull(self.frames_of(self.held_zeros))
    }

    fn frames_of(&self, samples: Samples) -> Frames {
        Frames(samples.to_seconds(self.rate).to_samples(RATE).0 / HOP)
    }

    /// Each frame's pitch in hertz, or 0 where it is voiceless.
    pub(crate) fn pitch(&self) -> Vec<f32> {
        self.pitch.track(&self.bands)
    }

    /// From the start of the first sound to the end of the last, judged by energy and voicing alone; and how good
    /// the recording is.
    #[inline(never)]
    pub(crate) fn speech_and_quality(&self) -> (Option<Range<Seconds>>, Quality) {
        let frames = speech::find(&self.bands, |frame| self.pitch.is_periodic(Frames(frame)));
        let quality =
            Quality::judge(&self.bands, frames.clone().unwrap_or(0..self.bands.len()), &self.clips, self.rate);
        let time = |frame: usize| frame_time(Frames(frame)).within(Seconds(0.0), self.duration());
        (frames.map(|frames| time(frames.start)..time(frames.end)), quality)
    }
}

/// A power, or a ratio of powers, in decibels. Zero gives a finite value far below any sound.
pub(crate) fn decibels(power: f32) -> f32 {
    10.0 * power.max(1e-30).log10()
}

/// Fills `window` with the samples from `start` on. Before the first sample and after the last there are zeros.
pub(crate) fn copy_padded(samples: &[f32], start: isize, window: &mut [f32]) {
    let before = start.min(0).unsigned_abs().min(window.len());
    let source = samples.get(start.max(0) as usize..).unwrap_or_default();
    let count = source.len().min(window.len() - before);
    window[..before].fill(0.0);
    window[before..before + count].copy_from_slice(&source[..count]);
    window[before + count..].fill(0.0);
}

/// The root mean square; zero for no samples.
pub(crate) fn rms(samples: &[f32]) -> f32 {
    let energy: f64 = samples.iter().map(|&sample| f64::from(sample).powi(2)).sum();
    (energy / samples.len().max(1) as f64).sqrt() as f32
}
