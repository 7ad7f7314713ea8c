//! From odds to verdicts. The thresholds were set on the speech sets, as docs/accuracy.md tells.

use allomark_phonetics::Phone;
use allomark_phonetics::Phone::*;

use super::addition::Addition;
use super::evidence::{Evidence, Findings};
use super::judged::JudgedSound;
use super::score_inputs::SoundInputs;
use super::scoring::{Odds, Opinions, odds_of_an_addition, odds_of_another_word, opinions_of};
use crate::listen::model::units::Unit;
use crate::listen::model::{Cues, Model};
use crate::listen::signal::Quality;
use crate::values::{Status, Strictness, Verdict};

/// The ear's log odds of a slip from which a vowel, a sonorant and an obstruent is a fault.
const FAULT: [f32; 3] = [-0.1, 0.3, 0.15];
/// Its log odds of a flaw under which a sound is `good`. Between the two it is `close`.
const GOOD: f32 = -0.8;
/// The same two for the marker.
const MARKER: Odds = Odds { slip: -0.7, flaw: -1.33 };
/// The log odds from which a sound counts as added.
const ADDED: f32 = 3.0;
/// A vowel of this many frames, within so many decibels of the speech, is longer than any that the odds were fitted on.
const SYLLABLE: usize = 25;
const AS_LOUD: f32 = 5.0;
/// How far the gentle and the strict setting move these odds.
const STRICTNESS: f32 = 1.0;
/// The log odds of something else having been said from which it is refused. Two slips in a short word come near it.
const ANOTHER_WORD: f32 = 0.3;

/// These differ from one another above 4 kHz, and little else is left of them without it.
const HISSES: &[Phone] = &[S, Z, TH, F];
/// Noise and other voices cover these first.
const WEAK: &[Phone] = &[F, TH, V, DH, HH, P, T, K, B, D, G];
/// In noise, a fault on a weak sound needs this much higher odds.
const THROUGH_NOISE: f32 = 0.5;

fn among(phones: &[Phone], unit: Unit) -> bool {
    unit.phone().is_some_and(|phone| phones.contains(&phone))
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Grade {
    pub(super) verdict: Verdict,
    pub(super) score: f32,
}

/// What bears on every verdict of an attempt.
pub(super) struct Conditions<'a> {
    model: &'a Model,
    quality: &'a Quality,
    /// What is added to the thresholds.
    leniency: f32,
}

impl<'a> Conditions<'a> {
    pub(super) fn new(model: &'a Model, quality: &'a Quality, strictness: Strictness) -> Self {
        Self { model, quality, leniency: STRICTNESS * strictness.leniency() }
    }

    /// One slip is a near miss, however short the word. Among other voices, so are any that are only close.
    pub(super) fn status(&self, findings: &Findings, sounds: &[JudgedSound], added: usize) -> Status {
        let slips = added + sounds.iter().filter(|sound| sound.verdict != Verdict::Good).count();
        let has_fault = added > 0 || sounds.iter().any(|sound| sound.verdict.is_fault());
        let odds = odds_of_another_word(self.model.scoring(), findings.whole_inputs());
        let is_near_miss = slips <= 1 || !has_fault && findings.scene.has_other_voices();
        if self.quality.is_hopeless() {
            Status::TooNoisy
        } else if !is_near_miss && odds > ANOTHER_WORD {
            Status::DifferentWord
        } else {
            Status::Assessed
        }
    }

    pub(super) fn grades(&self, findings: &Findings) -> Vec<Grade> {
        let inputs = findings.sound_inputs(self.model.units(), self.quality);
        findings.sounds.iter().zip(inputs).map(|(sound, inputs)| self.grade(sound, &inputs, findings.scene)).collect()
    }

    fn grade(&self, sound: &Evidence, inputs: &SoundInputs, scene: Cues) -> Grade {
        let class =
            sound.unit.phone().map_or(0, |phone| usize::from(!phone.is_vowel()) + usize::from(phone.is_obstruent()));
        let opinions @ Opinions { ear, marker } = opinions_of(self.model.scoring(), inputs);
        let excess = (ear.slip - FAULT[class]).max(marker.slip - MARKER.slip) - self.leniency;
        let is_flawed = (ear.flaw - GOOD).max(marker.flaw - MARKER.flaw) > self.leniency;
        let verdict = match (excess > 0.0, is_flawed) {
            _ if self.cannot_tell(sound, excess, scene) => Verdict::Unsure,
            (true, _) if sound.seems_missing() => Verdict::Missing,
            (true, _) => Verdict::Wrong,
            (_, true) => Verdict::Close,
            _ => Verdict::Good,
        };
        Grade { verdict, score: opinions.score() }
    }

    /// `excess` is how far the sound's odds lie past those of a fault.
    fn cannot_tell(&self, sound: &Evidence, excess: f32, scene: Cues) -> bool {
        let (is_fault, rival) = (excess > 0.0, sound.rival.unit);
        let faint_rival = sound.seems_missing() || among(HISSES, rival) || among(WEAK, rival);
        let cut_off = self.quality.is_narrow() && among(HISSES, sound.unit) && (!is_fault || faint_rival);
        let is_noisy = self.quality.is_noisy() || scene.has_other_voices();
        let covered = is_noisy && among(WEAK, sound.unit) && is_fault && excess < THROUGH_NOISE;
        let gesture = |unit: Unit| unit.phone().map(|phone| (phone.place(), phone.manner(), phone.is_obstruent()));
        let lacks_voice =
            scene.is_whispered() && is_fault && !sound.unit.is_vowel() && gesture(sound.unit) == gesture(rival);
        cut_off || covered || lacks_voice || sound.is_doubtful && is_fault
    }

    pub(super) fn is_clearly_added(&self, addition: &Addition, findings: &Findings) -> bool {
        // A long vowel may have been found as two or three.
        let is_part =
            |one: &&Addition| one.unit.is_vowel() && one.faintness < AS_LOUD && one.item.abs_diff(addition.item) <= 3;
        let frames: usize = findings.additions.iter().filter(is_part).map(|one| one.frames).sum();
        let is_syllable = is_part(&addition) && frames >= SYLLABLE;
        is_syllable || odds_of_an_addition(self.model.scoring(), addition.inputs(findings)) > ADDED + self.leniency
    }
}
