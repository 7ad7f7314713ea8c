//! Whether the model heard anyone speak.

use std::ops::Range;

use allomark_phonetics::Phone;

use super::ModelFrames;
use super::listener::HIGHEST_COST;
use super::units::{Costs, MOST_UNITS, PARTS, Unit};
use crate::dsp::kernel::lesser;
use crate::listen::signal::decibels;

/// A frame is clearly speech when silence fits it this many nats worse than the best sound.
const CLEARLY: f32 = 3.0;

/// The shortest word that anyone says has this many frames of vowel.
const SHORTEST_VOWEL: usize = 3;
/// These can swallow the vowel before them, as in "pull" and "think", and then last this many frames.
const SWALLOWING: [Phone; 3] = [Phone::L, Phone::R, Phone::NG];
const SHORTEST_RHYME: usize = 10;

impl ModelFrames {
    /// How many of these frames are clearly speech.
    pub(crate) fn count_speech(&self, frames: Range<usize>) -> usize {
        let silence = self.model.units().silence;
        self.costs[frames].iter().filter(|frame| is_speech(frame, silence)).count()
    }

    /// The highest energy among these frames that lasts longer than a click, in decibels.
    pub(crate) fn loudness(&self, frames: Range<usize>) -> f32 {
        let lasting = self.energies[frames].windows(PARTS).map(|run| run.iter().copied().fold(f32::INFINITY, lesser));
        decibels(lasting.fold(0.0, f32::max))
    }

    /// Makes these frames silence and nothing else.
    pub(crate) fn silence(&mut self, frames: Range<usize>) {
        let mut silent = [[HIGHEST_COST; MOST_UNITS]; PARTS];
        silent.iter_mut().for_each(|part| part[self.model.units().silence.index()] = 0.0);
        self.costs[frames].fill(silent);
    }

    /// Whether anyone spoke: breath, music and noise have no vowel.
    pub(crate) fn has_speech(&self) -> bool {
        self.has_speech_in(0..self.costs.len())
    }

    pub(crate) fn has_speech_in(&self, frames: Range<usize>) -> bool {
        let units = self.model.units();
        let lasts = |length: usize, is_voice: fn(Unit) -> bool| {
            let fits = |frame: &Costs, unit: Unit| frame.iter().any(|part| part[unit.index()] < 1.5);
            let voiced = |frame: &Costs| {
                is_speech(frame, units.silence) && units.all().iter().any(|&unit| fits(frame, unit) && is_voice(unit))
            };
            self.costs[frames.clone()].windows(length).any(|run| run.iter().all(voiced))
        };
        let is_rhyme = |unit: Unit| unit.is_vowel() || unit.phone().is_some_and(|phone| SWALLOWING.contains(&phone));
        lasts(SHORTEST_VOWEL, Unit::is_vowel) || lasts(SHORTEST_RHYME, is_rhyme)
    }
}

fn is_speech(frame: &Costs, silence: Unit) -> bool {
    frame[0][silence.index()] > CLEARLY
}
