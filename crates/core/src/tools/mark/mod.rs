//! Placing sounds that are taken to have been said, without judging them.

mod steady_runs;

use std::ops::Range;

use allomark_phonetics::{Prompt, Segment, Transcription};

use self::steady_runs::steady_runs;
use crate::boundaries::{self, Speaker};
use crate::draft::Draft;
use crate::judge::phonetic::{self, Reference};
use crate::listen::Analysis;
use crate::listen::signal::{HOP, RATE, frame_time};
use crate::target::labels;
use crate::values::limits::MAX_PHONES;
use crate::values::{Cause, Error, Frames, Result, Seconds};

/// Places the sounds of an English prompt.
pub(crate) fn align(reference: &Reference, analysis: &Analysis, speaker: Option<&Speaker>) -> Result<Draft> {
    if !analysis.model_frames().has_speech() {
        return Err(Error::NoSpeech);
    }
    let (allophones, frames): (Vec<_>, Vec<_>) =
        phonetic::align(reference, analysis.model_frames()).into_iter().unzip();
    if allophones.is_empty() {
        return Err(too_short());
    }
    let mut draft = Draft::of_allophones(allophones, reference.accent);
    place(&mut draft, frames, analysis, speaker);
    Ok(draft)
}

/// Places sounds of any language: as the English sounds nearest to their labels if all have one, and otherwise
/// where the speech changes most.
pub(crate) fn guess(labels: &[&str], analysis: &Analysis) -> Result<Draft> {
    match labels.len() {
        0 => return Err(Error::EmptyPrompt),
        1..=MAX_PHONES => {}
        count => return Err(Error::TooManyPhones(count)),
    }
    let speech = analysis.speech.clone().ok_or(Error::NoSpeech)?;
    let mut draft = Draft::of_labels(labels.iter().copied());
    if let [only] = &mut draft.sounds[..] {
        (only.start, only.end) = (speech.start, speech.end);
        return Ok(draft);
    }
    let frames = as_english(labels, analysis).map_or_else(|| by_change(labels.len(), &speech, analysis), Ok)?;
    place(&mut draft, frames, analysis, None);
    Ok(draft)
}

fn as_english(labels: &[&str], analysis: &Analysis) -> Option<Vec<Range<Frames>>> {
    let nearest = labels.iter().map(|label| labels::nearest_segment(label)).collect::<Option<Vec<Segment>>>()?;
    let nearest = Transcription::from(nearest);
    let prompt = Prompt::from_transcription("", &nearest, labels::accent(&nearest));
    let reference = Reference::new(&(&prompt).into(), &[], analysis.model.units());
    let placed = analysis.model_frames().has_speech().then(|| phonetic::align(&reference, analysis.model_frames()))?;
    (placed.len() == labels.len()).then(|| placed.into_iter().map(|(_, frames)| frames).collect())
}

fn by_change(count: usize, speech: &Range<Seconds>, analysis: &Analysis) -> Result<Vec<Range<Frames>>> {
    let embeddings = &analysis.model_frames().embeddings;
    let [start, end] = [speech.start, speech.end].map(|time| (time.to_samples(RATE).0 / HOP).min(embeddings.len()));
    if end - start < count {
        return Err(too_short());
    }
    Ok(steady_runs(&embeddings[start..end], count)
        .into_iter()
        .map(|run| Frames::range(start + run.start..start + run.end))
        .collect())
}

fn place(draft: &mut Draft, frames: Vec<Range<Frames>>, analysis: &Analysis, speaker: Option<&Speaker>) {
    for (sound, frames) in draft.sounds.iter_mut().zip(frames) {
        (sound.start, sound.end) = (frame_time(frames.start), frame_time(frames.end));
    }
    boundaries::refine(draft, analysis, speaker);
}

fn too_short() -> Error {
    Cause::TOO_SHORT.unsupported(&[])
}
