//! An attempt as the measures see it: its sounds, and each frame's pitch and levels.

use std::f32::consts::{LOG10_E, PI};
use std::ops::Range;

use allomark_phonetics::{Allophone, Phone, Quality as Position, Stress};

use crate::draft::Draft;
use crate::listen::Analysis;
use crate::listen::model::Cues;
use crate::listen::signal::{HOP, PowerSpectrum, Quality, RATE, decibels};
use crate::values::{Seconds, Verdict};

/// A gap this long ends a phrase.
const PAUSE: Seconds = Seconds(0.1);

/// The parts of the spectrum that the measures compare.
#[derive(Clone, Copy)]
pub(super) enum Band {
    /// The voice bar: all that leaves a closed mouth.
    Voice,
    /// What grows most with vocal effort.
    Effort,
    /// The whole of a vowel, as far as a telephone carries it.
    Vowel,
    Hiss,
}

/// Each band in hertz.
const BANDS: [Range<usize>; 4] = [125..440, 625..3440, 125..3440, 3125..7000];

pub(super) struct Speech<'a> {
    draft: &'a Draft,
    pub(super) allophones: &'a [Allophone],
    pub(super) samples: &'a [f32],
    pub(super) quality: Quality,
    cues: &'a [Cues],
    /// In hertz, or 0 where a frame is voiceless.
    pub(super) pitch: Vec<f32>,
    /// From the first sound's first frame on.
    powers: Vec<[f32; BANDS.len()]>,
    first_frame: usize,
}

impl<'a> Speech<'a> {
    pub(super) fn new(draft: &'a Draft, analysis: &'a Analysis) -> Self {
        const SIZE: usize = PowerSpectrum::SIZE;
        let samples = analysis.signal.samples();
        let first_frame = draft.sounds.iter().map(|sound| frame_at(sound.start)).min().unwrap_or(0);
        let last_frame = draft.sounds.iter().map(|sound| frame_at(sound.end)).max().unwrap_or(0);
        let mut spectrum = PowerSpectrum::new(|index| (PI * (index as f32 + 0.5) / SIZE as f32).sin().powi(2));
        let powers = (first_frame..=last_frame).map(|frame| {
            let bins = spectrum.at(samples, (frame * HOP + HOP / 2) as isize - SIZE as isize / 2);
            BANDS.map(|hertz| bins[hertz.start * SIZE / RATE as usize..hertz.end * SIZE / RATE as usize].iter().sum())
        });
        let (allophones, quality, pitch) = (&draft.allophones, analysis.quality, analysis.signal.pitch());
        let cues = &analysis.model_frames().cues;
        Speech { draft, allophones, samples, quality, cues, pitch, powers: powers.collect(), first_frame }
    }

    /// Whether the expected phoneme was said there, so that its boundaries can be trusted.
    pub(super) fn is_said(&self, index: usize) -> bool {
        matches!(self.draft.sounds[index].verdict, Verdict::Good | Verdict::Close) && self.has_frames(index)
    }

    /// Whether anything was said there.
    pub(super) fn has_frames(&self, index: usize) -> bool {
        !self.span(index).is_empty()
    }

    /// Whether it was said, or heard as its twin with the other voicing.
    pub(super) fn is_said_but_for_voicing(&self, index: usize) -> bool {
        let (sound, phone) = (&self.draft.sounds[index], self.allophones[index].phone);
        let is_twin = |heard: Phone| (heard.place(), heard.manner()) == (phone.place(), phone.manner());
        let heard = sound.heard.as_deref().and_then(Phone::from_name);
        self.is_said(index) || (sound.verdict == Verdict::Wrong && heard.is_some_and(is_twin))
    }

    pub(super) fn has_addition_after(&self, index: usize) -> bool {
        self.draft.extra.iter().any(|extra| usize::try_from(extra.after) == Ok(index))
    }

    /// The sounds of this sound's word.
    pub(super) fn word(&self, index: usize) -> Range<usize> {
        let word = self.allophones[index].word;
        let before = self.allophones.partition_point(|sound| sound.word < word);
        before..self.allophones.partition_point(|sound| sound.word <= word)
    }

    /// The vowels of this sound's word.
    pub(super) fn vowels(&self, index: usize) -> Vec<usize> {
        self.word(index).filter(|&sound| self.allophones[sound].phone.is_vowel()).collect()
    }

    /// The vowel with the main stress of this sound's word, if there is exactly one.
    pub(super) fn stressed_vowel(&self, index: usize) -> Option<usize> {
        let mut stressed = self.word(index).filter(|&sound| self.allophones[sound].stress == Some(Stress::Primary));
        stressed.next().filter(|_| stressed.next().is_none())
    }

    /// Whether some accepted pronunciation of the word has this vowel's syllable as `test` asks.
    pub(super) fn may_be(&self, vowel: usize, test: impl Fn(allomark_phonetics::Segment) -> bool) -> bool {
        let vowels = self.vowels(vowel);
        let syllable = vowels.partition_point(|&earlier| earlier < vowel);
        self.draft.words[self.allophones[vowel].word].word.pronunciations.iter().any(|form| {
            let theirs: Vec<_> = form.iter().filter(|segment| segment.phone.is_vowel()).collect();
            theirs.len() == vowels.len() && test(*theirs[syllable])
        })
    }

    /// Whether this sound's word is the last before a pause.
    pub(super) fn ends_phrase(&self, index: usize) -> bool {
        let (sounds, next) = (&self.draft.sounds, self.word(index).end);
        sounds.get(next).is_none_or(|sound| sound.start - sounds[next - 1].end >= PAUSE)
    }

    /// Where the tongue starts a vowel.
    pub(super) fn position(&self, vowel: usize) -> Option<Position> {
        self.allophones[vowel].phone.articulation(self.draft.accent).vowel
    }

    /// Whether a vowel is one of those that are long by nature.
    pub(super) fn is_long(&self, vowel: usize) -> bool {
        !matches!(self.allophones[vowel].phone, Phone::IH | Phone::EH | Phone::AH | Phone::UH | Phone::OH)
    }

    pub(super) fn span(&self, index: usize) -> Range<Seconds> {
        self.draft.sounds[index].start..self.draft.sounds[index].end
    }

    /// A sound's frames; at least one.
    pub(super) fn frames(&self, index: usize) -> Range<usize> {
        let Range { start, end } = self.span(index);
        frame_at(start)..frame_at(end).max(frame_at(start) + 1)
    }

    /// A sound's length in decibels above a millisecond, so that differences are ratios.
    pub(super) fn length(&self, index: usize) -> f32 {
        let Range { start, end } = self.span(index);
        decibels(milliseconds(end - start).max(10.0))
    }

    /// The phone model's odds that a vowel has the main stress, in decibels.
    pub(super) fn odds_of_stress(&self, vowel: usize) -> f32 {
        let Range { start, end } = self.frames(vowel);
        let frames = &self.cues[start.min(self.cues.len())..end.min(self.cues.len())];
        10.0 * LOG10_E * Cues::mean(frames).stress
    }

    /// A band's level in each frame, in decibels.
    pub(super) fn levels(&self, band: Band, frames: Range<usize>) -> impl Iterator<Item = f32> {
        let powers = self.powers.iter().skip(frames.start.saturating_sub(self.first_frame)).take(frames.len());
        powers.map(move |powers| decibels(powers[band as usize]))
    }

    pub(super) fn peak(&self, band: Band, frames: Range<usize>) -> f32 {
        self.levels(band, frames).fold(decibels(0.0), f32::max)
    }

    pub(super) fn mean(&self, band: Band, frames: Range<usize>) -> f32 {
        let (sum, count) = self.levels(band, frames).fold((0.0, 0), |(sum, count), level| (sum + level, count + 1));
        sum / count.max(1) as f32
    }

    /// A sound's median pitch in hertz, if it has any.
    pub(super) fn median_pitch(&self, index: usize) -> Option<f32> {
        let mut voiced: Vec<f32> = self.frames(index).filter_map(|frame| self.pitch.get(frame).copied()).collect();
        voiced.retain(|&hertz| hertz > 0.0);
        voiced.sort_by(f32::total_cmp);
        voiced.get(voiced.len() / 2).copied()
    }
}

fn frame_at(time: Seconds) -> usize {
    (time.to_samples(RATE).0 + HOP / 2) / HOP
}

pub(super) fn milliseconds(time: Seconds) -> f32 {
    time.0 as f32 * 1000.0
}
