//! A teacher's takes: cutting, marking, ranking and drawing them.

use std::collections::HashMap;

use allomark_core::select::rank_takes;
use allomark_core::{Audio, Engine, Error, Mark, Panel, Seconds, Speaker, Take};
use allomark_formats::lesson::{self, Recording};
use allomark_formats::{audio, marks};
use allomark_web_values::files::{Clip, Marking, Opus, PackedTake, Shown, TakeFlag};
use allomark_web_values::{JsAudio, Refusal, from_js, to_js};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use crate::refusal::Result;
use crate::words::{labelled, manifest_from};

/// Added around speech that was found by its loudness alone, which can miss the start of a weak f or th.
const WEAK_EDGE: Seconds = Seconds(0.1);

/// The engine, with the patterns of the speakers who have been enrolled.
#[wasm_bindgen]
#[derive(Default)]
pub struct Marker {
    engine: Engine,
    speakers: HashMap<String, Speaker>,
}

#[wasm_bindgen]
impl Marker {
    /// Knows no speaker yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Marker {
        Marker::default()
    }

    /// Cuts a recording down to what a file of marks covers, or else to its speech, and compresses it.
    /// Null if it has no speech.
    pub fn clip(&self, samples: Vec<f32>, rate: u32, marks_file: Option<Vec<u8>>) -> Result<JsValue> {
        let audio = Audio::new(samples, rate)?;
        // Marks that cannot be used are reported when they are read for the take; here they are only passed over.
        let given = marks_file.and_then(|bytes| marks::read(&bytes, rate).ok()).unwrap_or_default();
        let speech = match self.engine.guess_marks(&["speech"], &audio) {
            Err(Error::NoSpeech) => return Ok(JsValue::NULL),
            found => found?,
        };
        let spans = speech.iter().map(|mark| (mark.start - WEAK_EDGE, mark.end + WEAK_EDGE));
        let spans = spans.chain(given.iter().map(|mark| (mark.start, mark.end)));
        let (start, end) =
            spans.fold((audio.duration().0, 0.0_f64), |all, one| (all.0.min(one.0.0), all.1.max(one.1.0)));
        let kept = Mark { label: String::new(), start: Seconds(start), end: Seconds(end) };
        let trimmed = lesson::trim(&Take { audio, marks: vec![kept] });
        let offset = Seconds(start) - trimmed.marks[0].start;
        Ok(to_js(&Clip { opus: Opus(audio::write_opus(&trimmed.audio)?.as_slice().into()), offset, rate })?)
    }

    /// Which of the manifest's words, all spelt alike, a recording is. The first unless another is clearly better.
    #[wasm_bindgen(js_name = chooseSense)]
    pub fn choose_sense(&self, senses: JsValue, opus: Uint8Array) -> Result<usize> {
        Ok(lesson::choose_sense(&self.engine, &manifest_from(senses)?, &recording(0, &Opus(opus))?))
    }

    /// Learns a speaker's patterns from one recording of each of the manifest's words.
    pub fn enrol(&mut self, name: String, words: JsValue, takes: Vec<Uint8Array>) -> Result<()> {
        let recordings = takes.into_iter().enumerate().map(|(word, opus)| recording(word, &Opus(opus)));
        let recordings = recordings.collect::<Result<Vec<_>>>()?;
        if let Some(speaker) =
            lesson::enrol(&self.engine, &manifest_from(words)?, &recordings.iter().collect::<Vec<_>>())
        {
            self.speakers.insert(name, speaker);
        }
        Ok(())
    }

    /// Marks a take of the manifest's first word. Its own marks win; failing those, the models' are carried over.
    pub fn mark(&self, subject: JsValue, take: JsValue, speaker: &str, models: JsValue) -> Result<JsValue> {
        let (manifest, take, models) = (manifest_from(subject)?, from_js::<PackedTake>(take)?, decode_all(models)?);
        let mut recording = recording(0, &take.opus)?;
        recording.marks = (!take.marks.is_empty()).then_some(take.marks);
        let marked = if recording.marks.is_none() && !models.is_empty() {
            lesson::mark_like(&self.engine, &models, &recording.audio)
        } else {
            lesson::mark_take(&self.engine, &manifest, &recording, self.speakers.get(speaker))
        };
        let reason = marked.error.map(|error| Refusal::from(error).reason);
        let flag = marked.flag.map(|flag| TakeFlag { flag, reason });
        Ok(to_js(&Marking { marks: labelled(&manifest, &marked.marks), flag, usable: marked.usable })?)
    }
}

/// The marks in a file, in the clip's time.
#[wasm_bindgen(js_name = readMarks)]
pub fn read_marks(clip: JsValue, bytes: &[u8]) -> Result<JsValue> {
    let Clip { offset, rate, .. } = from_js(clip)?;
    let moved = |mark: Mark| Mark { start: mark.start - offset, end: mark.end - offset, ..mark };
    Ok(to_js(&marks::read(bytes, rate)?.into_iter().map(moved).collect::<Vec<_>>())?)
}

/// Ranks the takes of one word by unit selection.
#[wasm_bindgen]
pub fn rank(takes: JsValue) -> Result<JsValue> {
    Ok(to_js(&rank_takes(&decode_all(takes)?, &[])?)?)
}

/// A take's samples and spectrogram.
#[wasm_bindgen]
pub fn show(opus: Uint8Array) -> Result<JsValue> {
    let audio = decode(&Opus(opus))?;
    Ok(to_js(&Shown { audio: JsAudio::from(&audio), panel: Panel::of(&audio) })?)
}

fn recording(word: usize, opus: &Opus) -> Result<Recording> {
    Ok(Recording { word, speaker: String::new(), audio: decode(opus)?, marks: None })
}

fn decode_all(takes: JsValue) -> Result<Vec<Take>> {
    let take = |PackedTake { opus, marks, .. }| Ok(Take { audio: decode(&opus)?, marks });
    from_js::<Vec<PackedTake>>(takes)?.into_iter().map(take).collect()
}

fn decode(opus: &Opus) -> Result<Audio> {
    Ok(audio::read(&opus.0.to_vec())?)
}
