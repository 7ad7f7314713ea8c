//! The way of an attempt: listen, judge, boundaries, details, finish.
//!
//! Listening may be spread over the time that the attempt is spoken, so it comes in done, as an [`Analysis`]. The
//! [`Draft`] that goes out is finished as an assessment, as marks or as a figure.

use crate::boundaries::{self, Speaker};
use crate::details::details;
use crate::draft::Draft;
use crate::judge::phonetic;
use crate::listen::Analysis;
use crate::target::{Examples, Language, Prepared};
use crate::values::{Method, Result, Status, Strictness};

pub(crate) fn judge(
    analysis: &Analysis,
    target: &Prepared,
    method: Method,
    strictness: Strictness,
    speaker: Option<&Speaker>,
    examples: &Examples,
) -> Result<Draft> {
    let with_words = |draft: Draft| Draft { words: target.words.clone(), ..draft };
    let mut draft = match (method, &target.language) {
        // The baseline stays as its paper has it: no later stage touches it.
        (Method::Spectral, _) => return Ok(with_words(target.spectral(examples)?.judge(analysis, strictness))),
        (Method::Phonetic, Language::Other(recordings)) => with_words(recordings.judge(analysis, strictness)),
        (Method::Phonetic, Language::English { reference, .. }) => {
            phonetic::judge(reference, analysis.model_frames(), &analysis.quality, strictness).into_draft(reference)
        }
    };
    if draft.status != Status::NoSpeech {
        draft.warnings.extend(analysis.model_frames().scene().warnings());
    }
    let warped = draft.spans();
    boundaries::refine(&mut draft, analysis, None);
    if target.reference().is_some() {
        details(&mut draft, analysis);
    }
    // Details are measured between boundaries. A speaker's patterns come after them, and so change no verdict.
    if speaker.is_some() {
        boundaries::refine_from(warped, &mut draft, analysis, speaker);
    }
    Ok(draft)
}
