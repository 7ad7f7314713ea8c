//! What `training/details` fits the ranges on.

use allomark_phonetics::Prompt;
use serde::Serialize;

use super::measure::{Measure, Reading};
use super::speech::Speech;
use super::{readings, stress};
use crate::boundaries;
use crate::judge::phonetic::{Reference, judge};
use crate::listen::Analysis;
use crate::listen::model::Model;
use crate::values::{Audio, Result, Strictness};

/// Every reading of a recording, with stress against each rival.
pub fn read(model: &Model, audio: &Audio, prompt: &Prompt) -> Result<impl Serialize> {
    let analysis = Analysis::of(audio, model)?;
    let reference = Reference::new(&prompt.into(), &[], model.units());
    let judged = judge(&reference, analysis.model_frames(), &analysis.quality, Strictness::Normal);
    let mut draft = judged.into_draft(&reference);
    boundaries::refine(&mut draft, &analysis, None);
    let (speech, reported) = (Speech::new(&draft, &analysis), readings(&draft, &analysis));
    let each = |reading: Reading| match reading.measure {
        Measure::Prominence { .. } => stress::against_rivals(&speech, reading.sound),
        _ => vec![reading],
    };
    Ok(reported.into_iter().flat_map(each).collect::<Vec<_>>())
}
