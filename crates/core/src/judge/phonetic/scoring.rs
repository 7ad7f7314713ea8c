//! From evidence to odds, by the model's fitted weights.

use super::score_inputs::SoundInputs;
use crate::listen::model::scoring::{ADDED, MEASURED, Scoring, WHOLE};

/// The input that names a unit; small, so that its weights were held back more in fitting.
const NAMED: f32 = 0.5;

/// Two log odds for a sound, whether it stands in a word or in a sentence.
#[derive(Clone, Copy, Debug)]
pub(super) struct Odds {
    /// That a listener would hear another phoneme, or none.
    pub(super) slip: f32,
    /// That it is not as natives say it: a slip, or the phoneme with another accent.
    pub(super) flaw: f32,
}

pub(super) fn odds_of(scoring: &Scoring, sound: &SoundInputs) -> Odds {
    let named = sound.named.iter().enumerate().map(|(role, unit)| (MEASURED + role * scoring.units + unit, NAMED));
    let [slip, flaw] = scoring.sound.run(sound.measured.iter().copied().enumerate().chain(named));
    Odds { slip, flaw }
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
