//! The evidence in the form that the fitted weights take. The fitting script is handed these very numbers.

use std::ops::Range;

use allomark_phonetics::{Phone, Stress};
use serde::Serialize;

use super::addition::Addition;
use super::evidence::{Evidence, Findings};
use crate::listen::model::scoring::{ADDED, MEASURED, NAMED, WHOLE};
use crate::listen::model::units::Units;
use crate::listen::signal::Quality;

/// One sound's inputs.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct SoundInputs {
    /// Its unit; the phoneme that fits best instead, which is silence for none at all; the accent that does; and the
    /// units before and after it.
    pub(super) named: [usize; NAMED],
    /// [`MEASURED`] of them. `training/phone_model/fit.py` knows which belong to which source of evidence.
    pub(super) measured: Vec<f32>,
}

/// A sound's surroundings reach this many sounds each way, so that a long sentence costs no more per sound than a
/// word. They count as if this many ordinary sounds were among them, so that a short word's say little.
const SURROUNDINGS: usize = 25;
const ORDINARY: f32 = 3.0;
/// How many sounds a word has.
const USUAL_WORD: f32 = 4.0;
/// Any greater loss says no more, in nats. Also the loss of a rival that there is not.
const HOPELESS: f32 = -80.0;

/// Keeps the sign and tames the size: the step from 5 nats to 10 says more than the one from 50 to 55.
fn tamed(value: f32) -> f32 {
    value.abs().ln_1p().copysign(value)
}

fn tamed_gain(nats: f32) -> f32 {
    tamed(nats.max(HOPELESS) / 5.0)
}

/// Only a flaw of the recording counts: a clean one accuses nobody.
fn flaw(log_odds: f32) -> f32 {
    (log_odds + 2.0).clamp(0.0, 5.0) / 3.0
}

fn flag(value: bool) -> f32 {
    f32::from(u8::from(value))
}

fn mean(values: impl ExactSizeIterator<Item = f32>) -> f32 {
    let count = values.len().max(1);
    values.sum::<f32>() / count as f32
}

impl Evidence {
    pub(super) fn seems_missing(&self) -> bool {
        self.missing_gain > self.rival.gain.max(self.accent.gain) && !self.optional
    }

    fn gain(&self) -> f32 {
        if self.seems_missing() { self.missing_gain } else { self.rival.gain }
    }

    fn doubt(&self) -> f32 {
        tamed_gain(self.gain())
    }

    /// An ordinary sound's doubt is about -2.
    fn unease(&self) -> f32 {
        (self.doubt() + 2.0).max(0.0)
    }

    fn misfit(&self) -> f32 {
        tamed(self.frame_cost())
    }

    fn foreignness(&self) -> f32 {
        (tamed_gain(self.accent.gain) + 1.0).max(0.0)
    }

    fn slowness(&self) -> f32 {
        self.length.clamp(-3.0, 3.0)
    }

    fn absence(&self) -> f32 {
        flag(self.seems_missing() && self.gain() > 0.0)
    }

    /// How unlike anything stored it is, whichever sound was said.
    fn strangeness(&self) -> f32 {
        tamed(self.pattern_excess.min(self.rival_excess))
    }

    fn warp_inputs(&self) -> [f32; 4] {
        // Recordings can only speak for a sound: a voice may be unlike them all, and right.
        let (own, recorded) = (tamed(self.pattern_excess), self.recording_excess.map_or(0.0, tamed));
        [recorded.min(0.0), (recorded + 0.4).min(0.0), own, own - tamed(self.rival_excess)]
    }

    fn rival_inputs(&self) -> [f32; 15] {
        let per_frame = |gain: f32| tamed(2.0 * gain.max(HOPELESS) / self.frames.max(5) as f32);
        let [start, middle, end] = self.frame_costs.map(tamed);
        [
            self.doubt(),
            per_frame(self.gain()),
            tamed_gain(self.rival.gain),
            tamed_gain(self.rival.unpriced_gain),
            self.rival.price.min(20.0) / 10.0,
            tamed_gain(self.missing_gain),
            flag(self.seems_missing()),
            tamed_gain(self.accent.gain),
            per_frame(self.accent.unpriced_gain),
            tamed_gain(self.variant_gain),
            self.misfit(),
            tamed(self.least_frame_cost),
            start,
            middle,
            end,
        ]
    }

    fn duration_inputs(&self) -> [f32; 3] {
        [self.length.clamp(0.0, 3.0), (-self.length).clamp(0.0, 3.0), tamed(self.frames as f32 / 10.0)]
    }

    fn place_inputs(&self, is_last: bool) -> [f32; 9] {
        let phone = self.unit.phone();
        [
            phone.is_some_and(Phone::is_vowel),
            phone.is_some_and(Phone::is_obstruent),
            self.stress == Some(Stress::Unstressed),
            self.stress == Some(Stress::Secondary),
            self.starts_word,
            self.ends_word,
            self.before_vowel,
            self.optional,
            is_last,
        ]
        .map(flag)
    }
}

impl Addition {
    pub(super) fn inputs(&self, findings: &Findings) -> [f32; ADDED] {
        let phone = self.unit.phone();
        let [leads, trails] = self.beside_pause.map(flag);
        let sounds = &findings.sounds;
        [
            tamed(self.gain / 5.0),
            tamed(self.gain / self.frames.max(1) as f32),
            tamed(self.frames as f32 / 10.0),
            self.faintness.min(50.0) / 15.0,
            tamed(self.pattern_excess),
            leads,
            trails,
            flag(phone.is_some_and(Phone::is_vowel)),
            flag(phone.is_some_and(Phone::is_obstruent)),
            flag(matches!(phone, Some(Phone::S | Phone::Z | Phone::SH | Phone::CH | Phone::JH))),
            tamed(findings.scene.other_voices),
            mean(sounds.iter().map(Evidence::misfit)),
        ]
    }
}

impl Findings {
    /// The phone and the inputs of each addition that may be a slip.
    #[cfg(feature = "unstable-training")]
    pub(crate) fn addition_inputs(&self) -> Vec<(Option<Phone>, [f32; ADDED])> {
        let slips = self.additions.iter().filter(|added| !added.unit.is_silence() && !added.is_transition);
        slips.map(|added| (added.unit.phone(), added.inputs(self))).collect()
    }

    /// The mean of a value over a span but for one sound, as if so many `ordinary` sounds with none were there too.
    fn among_others(&self, index: usize, span: Range<usize>, ordinary: f32, value: fn(&Evidence) -> f32) -> f32 {
        let total = self.sounds[span.clone()].iter().map(value).sum::<f32>() - value(&self.sounds[index]);
        total / ((span.len() - 1) as f32 + ordinary).max(1.0)
    }

    /// How the sounds around one fared. A voice, microphone or room that misleads the model everywhere excuses it.
    fn context_inputs(&self, index: usize) -> [f32; 11] {
        let others = |reach: usize, ordinary: f32, value: fn(&Evidence) -> f32| {
            let span = index.saturating_sub(reach)..self.sounds.len().min(index + reach + 1);
            self.among_others(index, span, ordinary, value)
        };
        [
            index.checked_sub(1).map_or(0.0, |before| self.sounds[before].unease()),
            self.sounds.get(index + 1).map_or(0.0, Evidence::unease),
            others(1, 0.0, Evidence::misfit),
            others(3, 1.0, Evidence::unease),
            others(SURROUNDINGS, ORDINARY, Evidence::unease),
            others(SURROUNDINGS, ORDINARY, Evidence::misfit),
            others(SURROUNDINGS, ORDINARY, Evidence::foreignness),
            others(SURROUNDINGS, ORDINARY, Evidence::slowness),
            others(SURROUNDINGS, ORDINARY, Evidence::strangeness),
            tamed(10.0 * self.additions.len() as f32 / (self.sounds.len() as f32 + ORDINARY)),
            tamed(10.0 * self.unexplained as f32 / self.speech.max(1) as f32),
        ]
    }

    /// How the rest of a sound's word fared, and how long that word is. A misread word has several slips.
    fn word_inputs(&self, index: usize) -> [f32; 6] {
        let (before, rest) = self.sounds.split_at(index);
        let is_in_word = |sound: &&Evidence| !sound.ends_word;
        let start = index - before.iter().rev().take(SURROUNDINGS).take_while(is_in_word).count();
        let end = self.sounds.len().min(index + 1 + rest.iter().take(SURROUNDINGS).take_while(is_in_word).count());
        let others = |value: fn(&Evidence) -> f32| self.among_others(index, start..end, 1.0, value);
        [
            others(Evidence::unease),
            others(Evidence::misfit),
            others(Evidence::foreignness),
            others(Evidence::absence),
            others(Evidence::slowness),
            ((end - start) as f32 / USUAL_WORD).ln(),
        ]
    }

    pub(crate) fn sound_inputs(&self, units: &Units, quality: &Quality) -> Vec<SoundInputs> {
        let noise = (30.0 - quality.snr_db).clamp(0.0, 25.0) / 15.0;
        let scene = [flaw(self.scene.other_voices), flaw(self.scene.echo), noise, flag(quality.is_narrow())];
        let inputs = |(index, sound): (usize, &Evidence)| {
            let rival = if sound.seems_missing() { units.silence } else { sound.rival.unit };
            let accent = if sound.accent.unpriced_gain > HOPELESS { sound.accent.unit } else { units.silence };
            let measured = [
                &sound.warp_inputs()[..],
                &sound.rival_inputs(),
                &sound.duration_inputs(),
                &sound.place_inputs(index + 1 == self.sounds.len()),
                &self.context_inputs(index),
                &self.word_inputs(index),
                &scene,
            ]
            .concat();
            debug_assert_eq!(measured.len(), MEASURED);
            let [before, after] = [index.wrapping_sub(1), index + 1]
                .map(|beside| self.sounds.get(beside).map_or(units.silence, |sound| sound.unit));
            SoundInputs { named: [sound.unit, rival, accent, before, after].map(|unit| unit.index()), measured }
        };
        self.sounds.iter().enumerate().map(inputs).collect()
    }

    /// What tells another word from a slip in the right one.
    pub(crate) fn whole_inputs(&self) -> [f32; WHOLE] {
        let count = self.sounds.len().max(1) as f32;
        let mut doubts: Vec<f32> = self.sounds.iter().map(Evidence::doubt).collect();
        doubts.extend(self.additions.iter().map(|added| tamed(added.gain / 5.0)));
        doubts.sort_by(|a, b| b.total_cmp(a));
        // A passage has worse sounds than a sentence of 30, but not among each 30 of them.
        let sentences = (self.sounds.len() / 30).max(1);
        let worst = |rank: usize| doubts.get(rank * sentences + sentences / 2).copied().unwrap_or(-2.0);
        let clear = self.sounds.iter().filter(|sound| sound.gain() < 0.0);
        let share = |frames: usize| frames as f32 / self.speech.max(1) as f32;
        [
            count.min(30.0).ln(),
            worst(0),
            worst(1),
            worst(2),
            mean(self.sounds.iter().map(Evidence::doubt)),
            mean(self.sounds.iter().map(Evidence::misfit)),
            clear.clone().count() as f32 / count,
            share(clear.map(|sound| sound.frames).sum()).min(1.5),
            mean(self.sounds.iter().map(Evidence::absence)),
            tamed(self.additions.len() as f32 / count),
            share(self.additions.iter().map(|added| added.frames).sum()).min(1.0),
            share(self.unexplained),
            flaw(self.scene.other_voices),
        ]
    }
}
