//! One finished recording, as every stage of the pipeline sees it.

use std::ops::Range;
use std::sync::OnceLock;

use crate::listen::model::{Model, ModelFrames};
use crate::listen::signal::{Quality, Signal};
use crate::values::limits::MAX_ATTEMPT;
use crate::values::{Audio, Error, Mark, Result, Seconds};

/// A recording with what is known of it before any comparison. Times count from the start of its [`Signal`].
pub(crate) struct Analysis {
    /// The recording as it was given.
    pub(crate) audio: Audio,
    pub(crate) signal: Signal,
    pub(crate) quality: Quality,
    /// From the first sound to the last, judged by energy and voicing alone.
    pub(crate) speech: Option<Range<Seconds>>,
    pub(crate) model: Model,
    heard: OnceLock<ModelFrames>,
}

impl Analysis {
    /// Analyses a whole recording.
    #[inline(never)]
    pub(crate) fn of(audio: &Audio, model: &Model) -> Result<Analysis> {
        if audio.duration() > MAX_ATTEMPT {
            return Err(Error::TooLong(audio.duration()));
        }
        Ok(Analysis::new(audio.clone(), Signal::of(audio), model.clone(), None))
    }

    /// Takes over the work that was done while the recording was made.
    pub(crate) fn new(audio: Audio, signal: Signal, model: Model, heard: Option<ModelFrames>) -> Analysis {
        let (speech, quality) = signal.speech_and_quality();
        Analysis { audio, signal, quality, speech, model, heard: heard.map_or_else(OnceLock::new, OnceLock::from) }
    }

    /// Marks of the recording as it was given, in the signal's time.
    pub(crate) fn spans_of(&self, marks: &[Mark]) -> Vec<Range<Seconds>> {
        let offset = self.signal.offset();
        marks.iter().map(|mark| mark.start - offset..mark.end - offset).collect()
    }

    /// The phone model's view of it. The spectral method never asks, and so never runs the model.
    pub(crate) fn model_frames(&self) -> &ModelFrames {
        self.heard.get_or_init(|| self.model.hear(self.signal.samples()))
    }
}
