//! From the cues of one sound to a value, the limit of correct speakers, and what to do about it.

use allomark_phonetics::Tip;
use serde::Serialize;

use super::fitted;
use crate::values::{Detail, DetailKind};

/// A scale with a kind of allophone at each end.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(tag = "measure", rename_all = "SCREAMING_SNAKE_CASE")]
pub(super) enum Measure {
    Aspiration,
    StopVoicing,
    FricativeVoicing,
    VowelLength,
    Strength,
    /// With the two syllables, counting from 1.
    Prominence {
        expected: usize,
        rival: usize,
    },
}

/// The cues of one sound on one scale.
#[derive(Debug, Clone, Serialize)]
pub(super) struct Reading {
    pub(super) sound: usize,
    #[serde(flatten)]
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

impl Measure {
    /// Its scale, and the kind and unit of its detail.
    fn parts(self) -> (&'static Scale, DetailKind, &'static str) {
        match self {
            Self::Aspiration => (&fitted::ASPIRATION, DetailKind::Aspiration, "ms"),
            Self::StopVoicing => (&fitted::STOP_VOICING, DetailKind::FinalVoicing, "dB"),
            Self::FricativeVoicing => (&fitted::FRICATIVE_VOICING, DetailKind::FinalVoicing, "dB"),
            Self::VowelLength => (&fitted::VOWEL_LENGTH, DetailKind::FinalVoicing, "ms"),
            Self::Strength => (&fitted::STRENGTH, DetailKind::Reduction, "dB"),
            Self::Prominence { .. } => (&fitted::PROMINENCE, DetailKind::Stress, "dB"),
        }
    }
}

impl Reading {
    /// Nothing where this end of the scale is not judged.
    pub(super) fn judge(&self) -> Option<Detail> {
        let (scale, kind, unit) = self.measure.parts();
        let (constant, slopes) = if self.is_high { scale.low } else { scale.high }.split_first()?;
        let value = to_tenths(weighted(&self.cues, scale.weights));
        let limit = to_tenths(constant + weighted(&self.context, slopes));
        let ok = if self.is_high { value >= limit } else { value <= limit };
        let (stressed, expected) = match self.measure {
            Measure::Prominence { expected, rival } => (Some(if ok { expected } else { rival }), Some(expected)),
            _ => (None, None),
        };
        Some(Detail {
            kind,
            stressed,
            expected,
            value,
            unit: unit.to_owned(),
            low: self.is_high.then_some(limit),
            high: (!self.is_high).then_some(limit),
            ok,
            advice: Tip::for_detail(kind, unit).filter(|_| !ok).map(|tip| tip.to_string()),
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
