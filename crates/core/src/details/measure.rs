//! From the cues of one sound to a value, the limit of correct speakers, and what to do about it.

use serde::Serialize;

use super::fitted;
use crate::values::{Detail, DetailKind};

/// A scale with a kind of allophone at each end.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub(super) enum Measure {
    Aspiration,
    StopVoicing,
    FricativeVoicing,
    VowelLength,
    Strength,
    Prominence,
}

/// The cues of one sound on one scale.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Reading {
    pub(super) sound: usize,
    pub(super) measure: Measure,
    /// Whether the expected allophone is the one at the high end: aspirated, voiced, strong, stressed.
    pub(super) is_high: bool,
    /// What was measured. The first cue has weight 1, so it gives the value its unit.
    pub(super) cues: Vec<f32>,
    /// What moves correct speakers along the scale, such as a stop's place.
    pub(super) context: Vec<f32>,
}

pub(super) struct Scale {
    /// For each cue.
    pub(super) weights: &'static [f32],
    /// The least for the allophone at the high end, and the most for the other: a constant, then a slope for each
    /// part of the context. Only one end is judged; the other, which shows what a lapse is like, is empty.
    pub(super) low: &'static [f32],
    pub(super) high: &'static [f32],
}

struct Wording {
    kind: DetailKind,
    unit: &'static str,
    advice: &'static str,
}

const ASPIRATION: Wording = Wording {
    kind: DetailKind::Aspiration,
    unit: "ms",
    advice: "Let out a puff of air before the vowel starts. A strip of paper in front of your lips should move.",
};

const VOICING: Wording = Wording {
    kind: DetailKind::FinalVoicing,
    unit: "dB",
    advice: "Hold the vowel longer, and keep your voice on as you make the last sound short and soft.",
};

const VOWEL_LENGTH: Wording = Wording {
    kind: DetailKind::FinalVoicing,
    unit: "ms",
    advice: "Hold this vowel longer. Its length tells listeners that the last sound is voiced.",
};

const STRENGTH: Wording = Wording {
    kind: DetailKind::Reduction,
    unit: "dB",
    advice: "This vowel is weak. Make it short, quiet and relaxed, like the start of \"about\".",
};

const PROMINENCE: Wording = Wording {
    kind: DetailKind::Stress,
    unit: "dB",
    advice: "Stress this syllable. Make it longer, louder and higher than the others.",
};

impl Measure {
    fn parts(self) -> (&'static Scale, &'static Wording) {
        match self {
            Self::Aspiration => (&fitted::ASPIRATION, &ASPIRATION),
            Self::StopVoicing => (&fitted::STOP_VOICING, &VOICING),
            Self::FricativeVoicing => (&fitted::FRICATIVE_VOICING, &VOICING),
            Self::VowelLength => (&fitted::VOWEL_LENGTH, &VOWEL_LENGTH),
            Self::Strength => (&fitted::STRENGTH, &STRENGTH),
            Self::Prominence => (&fitted::PROMINENCE, &PROMINENCE),
        }
    }
}

impl Reading {
    /// Nothing where this end of the scale is not judged.
    pub(super) fn judge(&self) -> Option<Detail> {
        let (scale, wording) = self.measure.parts();
        let (constant, slopes) = if self.is_high { scale.low } else { scale.high }.split_first()?;
        let value = to_tenths(weighted(&self.cues, scale.weights));
        let limit = to_tenths(constant + weighted(&self.context, slopes));
        let ok = if self.is_high { value >= limit } else { value <= limit };
        Some(Detail {
            kind: wording.kind,
            value,
            unit: wording.unit.to_owned(),
            low: self.is_high.then_some(limit),
            high: (!self.is_high).then_some(limit),
            ok,
            advice: (!ok).then(|| wording.advice.to_owned()),
        })
    }
}

fn weighted(values: &[f32], weights: &[f32]) -> f32 {
    debug_assert_eq!(values.len(), weights.len(), "the cues have changed since they were fitted");
    values.iter().zip(weights).map(|(value, weight)| value * weight).sum()
}

fn to_tenths(value: f32) -> f64 {
    (f64::from(value) * 10.0).round() / 10.0
}
