//! From odds to verdicts. The thresholds were set on the speech sets of docs/accuracy.md, where wrongly blaming a
//! speaker counts for more than missing a slip.

use allomark_phonetics::Phone;
use allomark_phonetics::Phone::*;

use super::addition::Addition;
use super::evidence::{Evidence, Findings};
use super::hypothesis::Hypothesis;
use super::score_inputs::SoundInputs;
use super::scoring::{grade_in_context, odds_of_a_slip, odds_of_an_addition, odds_of_another_word, probability};
use crate::listen::model::Model;
use crate::listen::model::units::Unit;
use crate::listen::signal::Quality;
use crate::values::{Status, Verdict};

/// The log odds of a slip from which a vowel, a sonorant and an obstruent is a fault.
const FAULT: [f32; 3] = [-0.15, 0.2, 0.5];
/// The vowel of "cop", clipped by a voiceless consonant, comes near that of "cup": at the usual odds, one right take
/// in six on a home microphone would be blamed.
const CLIPPED_OPEN_VOWEL: f32 = 1.3;
/// A sound this near to being a fault is `close`.
const CLOSE: f32 = 1.2;
/// A sound on the verge of a fault scores 40, and the odds move the score this gently.
const SCORE_AT_FAULT: f32 = -0.405;
const SCORE_SLOPE: f32 = 0.6;

/// From this many words on, a prompt is running speech.
const PHRASE: usize = 3;
/// In running speech, the log odds that experts would call a sound wrong from which it is a fault, and the share of
/// their full mark under which it is `close`.
const FAULT_IN_PHRASE: f32 = -1.1;
const CLOSE_IN_PHRASE: f32 = 0.75;

/// The log odds from which a sound counts as added: in a word, and in running speech.
const ADDED: [f32; 2] = [3.0, 4.0];
/// Speech this many decibels under the word is somebody else's, however clear it is.
const FAR_AWAY: f32 = 35.0;
/// The log odds of something else having been said from which it is refused: for a word, and for running speech.
const ANOTHER_WORD: [f32; 2] = [1.2, 2.5];

/// These differ from one another above 4 kHz, and little else is left of them without it.
const HISSES: &[Phone] = &[S, Z, TH, F];
/// Noise covers these first.
const WEAK: &[Phone] = &[F, TH, V, DH, HH, P, T, K, B, D, G];
/// In noise, a fault on a weak sound needs this much higher odds.
const THROUGH_NOISE: f32 = 1.5;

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
    is_phrase: bool,
}

impl<'a> Conditions<'a> {
    pub(super) fn new(hypothesis: &Hypothesis, model: &'a Model, quality: &'a Quality) -> Self {
        Self { model, quality, is_phrase: hypothesis.slots.iter().filter(|slot| slot.starts_word).count() >= PHRASE }
    }

    /// One slip is a near miss, however short the word.
    pub(super) fn status(&self, findings: &Findings, slips: usize) -> Status {
        let odds = odds_of_another_word(self.model.scoring(), findings.whole_inputs());
        if self.quality.is_hopeless() {
            Status::TooNoisy
        } else if slips > 1 && odds > ANOTHER_WORD[usize::from(self.is_phrase)] {
            Status::DifferentWord
        } else {
            Status::Assessed
        }
    }

    pub(super) fn grades(&self, findings: &Findings) -> Vec<Grade> {
        findings
            .sounds
            .iter()
            .zip(findings.sound_inputs(self.model.units()))
            .map(|(sound, inputs)| self.grade(sound, &inputs))
            .collect()
    }

    fn grade(&self, sound: &Evidence, inputs: &SoundInputs) -> Grade {
        let is_like_cup = sound.clipped && among(&[AA, AO, OH], sound.unit) && among(&[AH], sound.rival);
        let benefit = if is_like_cup { CLIPPED_OPEN_VOWEL } else { 0.0 };
        let excess = odds_of_a_slip(self.model.scoring(), inputs) - benefit - FAULT[inputs.class];
        let mut score = probability(SCORE_AT_FAULT - SCORE_SLOPE * excess);
        let (mut is_fault, mut is_close) = (excess > 0.0, excess > -CLOSE);
        if self.is_phrase {
            // The surroundings shade the score and may excuse a sound, but never accuse one.
            let listeners = grade_in_context(self.model.scoring(), inputs);
            is_fault = is_close && listeners.odds_of_a_fault > FAULT_IN_PHRASE;
            is_close &= is_fault || listeners.mark < CLOSE_IN_PHRASE;
            score = listeners.mark;
        }
        let verdict = match (is_fault, is_close) {
            _ if self.cannot_tell(sound, is_fault, excess) => Verdict::Unsure,
            (true, _) if sound.seems_missing() => Verdict::Missing,
            (true, _) => Verdict::Wrong,
            (_, true) => Verdict::Close,
            _ => Verdict::Good,
        };
        Grade { verdict, score: 100.0 * score }
    }

    fn cannot_tell(&self, sound: &Evidence, is_fault: bool, excess: f32) -> bool {
        let faint_rival = sound.seems_missing() || among(HISSES, sound.rival) || among(WEAK, sound.rival);
        let cut_off = self.quality.is_narrow() && among(HISSES, sound.unit) && (!is_fault || faint_rival);
        let covered = self.quality.is_noisy() && among(WEAK, sound.unit) && is_fault && excess < THROUGH_NOISE;
        cut_off || covered
    }

    pub(super) fn is_clearly_added(&self, addition: &Addition) -> bool {
        addition.faintness < FAR_AWAY
            && odds_of_an_addition(self.model.scoring(), addition.inputs()) > ADDED[usize::from(self.is_phrase)]
    }
}
