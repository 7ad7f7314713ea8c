//! The phone model's frames, for labels that the model has no units for.

use std::ops::Range;

use super::{Frame, Grading, Match};
use crate::draft::Draft;
use crate::listen::Analysis;
use crate::listen::model::{self, Embedding, Model};
use crate::listen::signal::{HOP, RATE};
use crate::values::Seconds;

/// The stored costs are between copies of a unit in any words. Strangers who say the same word cost this share of
/// that; measured on Speech Commands and Hillenbrand's vowels.
const SAME_WORD: f64 = 0.5;

impl Frame for Embedding {
    const HOP: Seconds = Seconds(HOP as f64 / RATE as f64);
    const STRETCH_PENALTY: f32 = 0.05;

    fn cut(analysis: &Analysis, frames: Range<isize>, _: &Range<Seconds>) -> Vec<Embedding> {
        let (heard, model) = (&analysis.model_frames().embeddings, &analysis.model);
        let silence = &model.patterns(model.units().silence).parts[0][0];
        frames.map(|frame| *usize::try_from(frame).ok().and_then(|frame| heard.get(frame)).unwrap_or(silence)).collect()
    }

    #[inline]
    fn distance(&self, other: &Embedding) -> f32 {
        model::distance(self, other)
    }
}

impl Grading for Embedding {
    // The spectral limits serve here too: some 95% of correct strangers' sounds lie under the second.
    const CLOSE: f64 = 0.5;
    const WRONG: f64 = 1.0;
    const OTHER_WORD: f64 = 1.6;
    const HEARS_SILENCE: bool = true;

    fn speech(attempt: &Analysis) -> Option<Range<Seconds>> {
        let whole = Seconds(0.0)..attempt.signal.duration();
        attempt.model_frames().has_speech().then(|| attempt.speech.clone().unwrap_or(whole))
    }

    /// Averages are taken per step of the path, so that speaking slowly costs nothing. Takes by one teacher agree
    /// more than strangers do, so the stored average is also the least.
    fn average(model: &Model, _: &Draft, _: usize, attempt: Match, references: Option<Match>, _: Seconds) -> f64 {
        let english = || model.units().all().iter().filter(|unit| !unit.is_foreign());
        let total: f32 = english().map(|&unit| model.patterns(unit).usual_recording_cost).sum();
        let stored = f64::from(total) / english().count() as f64;
        let own = references.filter(|own| own.steps > 0.0).map_or(0.0, |own| own.cost / own.steps);
        own.max(SAME_WORD * stored) * attempt.steps
    }
}
