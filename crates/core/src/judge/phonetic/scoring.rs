//! From evidence to odds, by the model's fitted weights.

use super::score_inputs::SoundInputs;
use crate::listen::model::scoring::{ADDED, MEASURED, NAMED_TO_THE_EAR, Perceptron, Scoring, WHOLE};

/// The input that names a unit; small, so that its weights were held back more in fitting.
const NAMED: f32 = 0.5;

/// The points of a whole mark, for each. The marker is seldom sure, and the ear often where experts would not be.
const MARKER_POINTS: f32 = 170.0;
const EAR_POINTS: f32 = 60.0;
/// The ear's log odds from which a slip is plain to anyone, and the points that it then loses besides.
const PLAIN: f32 = 3.0;
const PLAIN_POINTS: f32 = 35.0;

/// Two log odds for a sound, whether it stands in a word or in a sentence.
#[derive(Clone, Copy, Debug)]
pub(super) struct Odds {
    /// That a listener would hear another phoneme, or none.
    pub(super) slip: f32,
    /// That it is not as natives say it: a slip, or the phoneme with another accent.
    pub(super) flaw: f32,
}

/// The ear knows slips that are plain to hear, and the marker where experts mark learners down. One network fitted to
/// both takes on the experts' leniency, and lets a plain s pass for th.
#[derive(Clone, Copy, Debug)]
pub(super) struct Opinions {
    pub(super) ear: Odds,
    pub(super) marker: Odds,
}

impl Odds {
    /// The share of a full mark that is lost: half for a flaw, and half more for a slip.
    fn loss(self) -> f32 {
        (probability(self.slip) + probability(self.flaw)) / 2.0
    }
}

impl Opinions {
    /// From 0 to 100, by the worse of the two.
    pub(super) fn score(self) -> f32 {
        let ears = EAR_POINTS * self.ear.loss() + PLAIN_POINTS * probability(self.ear.slip - PLAIN);
        100.0 - ears.max(MARKER_POINTS * self.marker.loss()).min(100.0)
    }
}

pub(super) fn opinions_of(scoring: &Scoring, sound: &SoundInputs) -> Opinions {
    let odds = |network: &Perceptron<_, 2>, units: &[usize]| {
        let named = units.iter().enumerate().map(|(role, unit)| (MEASURED + role * scoring.units + unit, NAMED));
        let [slip, flaw] = network.run(sound.measured.iter().copied().enumerate().chain(named));
        Odds { slip, flaw: flaw.max(slip) }
    };
    Opinions { ear: odds(&scoring.ear, &sound.named[..NAMED_TO_THE_EAR]), marker: odds(&scoring.marker, &sound.named) }
}

/// The log odds that the speaker said something else altogether.
pub(super) fn odds_of_another_word(scoring: &Scoring, whole: [f32; WHOLE]) -> f32 {
    scoring.other_word.run(whole.into_iter().enumerate())[0]
}

/// The log odds that the speaker did add a sound.
pub(super) fn odds_of_an_addition(scoring: &Scoring, inputs: [f32; ADDED]) -> f32 {
    scoring.added.run(inputs.into_iter().enumerate())[0]
}

fn probability(log_odds: f32) -> f32 {
    1.0 / (1.0 + (-log_odds).exp())
}
