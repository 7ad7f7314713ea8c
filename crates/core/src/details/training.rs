//! What `training/details` fits the ranges on.

use allomark_phonetics::Prompt;
use serde::Serialize;

use super::measure::Measure;
use super::speech::Speech;
use super::{readings, stress};
use crate::boundaries;
use crate::judge::phonetic::{Reference, judge};
use crate::listen::Analysis;
use crate::listen::model::Model;
use crate::values::{Audio, Result};

/// The sounds of a recording before their details are judged, and every reading of them. Stress is read against each
/// rival with a full vowel: only such a word sounds, with its stress moved, like a learner's slip.
pub fn read(model: &Model, audio: &Audio, prompt: &Prompt) -> Result<impl Serialize> {
    let analysis = Analysis::of(audio, model)?;
    let judged = judge(&Reference::new(prompt, &[], model.units()), analysis.model_frames(), &analysis.quality);
    let mut draft = judged.into_draft(prompt.accent);
    boundaries::refine(&mut draft, &analysis, None);
    let (speech, reported) = (Speech::new(&draft, &analysis, prompt), readings(&draft, &analysis, prompt));
    let stressed = reported.iter().filter(|reading| reading.measure == Measure::Prominence);
    let pairs = stressed.flat_map(|reading| stress::against_rivals(&speech, reading.sound));
    let pairs: Vec<_> = pairs.map(|(rival, reading)| (draft.allophones[rival].traits.reduced, reading)).collect();
    Ok((draft.sounds, reported, pairs))
}
