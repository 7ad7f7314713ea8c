//! From evidence to odds and scores, by the model's fitted weights.

use super::score_inputs::SoundInputs;
use crate::listen::model::scoring::{ADDED, CONTEXT, OWN, Scoring, WHOLE, weighted};

/// The input that names a unit; small, so that its weights were held back more in fitting.
const NAMED: f32 = 0.5;

/// The log odds that another sound, or none, was said: from this sound's own evidence alone.
pub(super) fn odds_of_a_slip(scoring: &Scoring, sound: &SoundInputs) -> f32 {
    weighted(&sound.own, &scoring.own[sound.class]) + scoring.unit_biases[sound.unit]
}

/// How expert listeners would take a sound in running speech, where they let much pass.
pub(super) struct Grade {
    /// Their mean mark, from 0 to 1.
    pub(super) mark: f32,
    /// The log odds that they would call it wrong.
    pub(super) odds_of_a_fault: f32,
}

pub(super) fn grade_in_context(scoring: &Scoring, sound: &SoundInputs) -> Grade {
    let measured = sound.own.into_iter().chain(sound.context).enumerate();
    let units = [sound.unit, scoring.unit_biases.len() + sound.rival].map(|index| (OWN + CONTEXT + index, NAMED));
    let [mark, odds_of_a_fault] = scoring.in_context.run(measured.chain(units));
    Grade { mark: probability(mark), odds_of_a_fault }
}

/// The log odds that the speaker said something else altogether.
pub(super) fn odds_of_another_word(scoring: &Scoring, whole: [f32; WHOLE]) -> f32 {
    scoring.other_word.run(whole.into_iter().enumerate())[0]
}

/// The log odds that the speaker did add a sound.
pub(super) fn odds_of_an_addition(scoring: &Scoring, inputs: [f32; ADDED]) -> f32 {
    scoring.added.run(inputs.into_iter().enumerate())[0]
}

pub(super) fn probability(log_odds: f32) -> f32 {
    1.0 / (1.0 + (-log_odds).exp())
}
