//! What the engine says about an attempt. Its JSON form is the same from the command and in the page.

use serde::{Deserialize, Serialize};

use super::{Cadence, ExtraKind, ExtraWord, Melody, Pace, Pause, Seconds, Word, WordVerdict};

/// The judgement of one attempt.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Assessment {
    /// Whether the attempt could be judged.
    pub status: Status,
    /// The prompt as written.
    pub text: String,
    /// From 0 to 100; only an assessed attempt has one.
    pub score: Option<f64>,
    /// The prompt's words, said or not, whenever speech was found. Where a text has several readings, those of the
    /// one that was said.
    pub words: Vec<Word>,
    /// One for each phone of the prompt, in order, whenever speech was found.
    pub sounds: Vec<Sound>,
    /// Sounds that were added.
    pub extra: Vec<Extra>,
    /// Words that were added or repeated, false starts and fillers.
    #[serde(default)]
    pub extra_words: Vec<ExtraWord>,
    /// The long silences between words.
    #[serde(default)]
    pub pauses: Vec<Pause>,
    /// For an assessed attempt at several words.
    #[serde(default)]
    pub pace: Option<Pace>,
    /// For an assessed attempt at several words, unless it has no voice.
    #[serde(default)]
    pub melody: Option<Melody>,
    /// What was wrong with the recording.
    pub warnings: Vec<Warning>,
}

/// Whether an attempt could be judged.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// It was the prompt, or near it.
    Assessed,
    /// Silence, breath, music or noise.
    NoSpeech,
    /// Speech, but of something else.
    DifferentWord,
    /// Speech under too much noise to judge.
    TooNoisy,
}

/// The judgement of one allophone.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Sound {
    /// ARPAbet without stress; a label that is no English phone stays as it was written.
    pub phone: String,
    /// The expected allophone in IPA.
    pub allophone: String,
    /// An index into [`Assessment::words`].
    pub word: usize,
    /// ARPAbet's digit: 0 unstressed, 1 primary, 2 secondary. None for a consonant, or where it was not given.
    pub stress: Option<u8>,
    /// Where it starts in the recording as it was given.
    pub start: Seconds,
    /// Where it ends; a missing sound ends where it starts.
    pub end: Seconds,
    /// The grade.
    pub verdict: Verdict,
    /// From 0 to 100.
    pub score: f64,
    /// What was said instead, in ARPAbet. None where the expected sound, or nothing, was heard.
    pub heard: Option<String>,
    /// What was said instead, or what a close sound leant towards, in IPA; also where that is no English phone.
    #[serde(default)]
    pub heard_ipa: Option<String>,
    /// The cost of matching it to the references: Rafałko and Czyżewski's formula 2.
    pub cost: f64,
    /// How far that cost lies from correct speakers' average, as a share of it: their formula 3.
    pub similarity: f64,
    /// The allophone's own properties, where they could be measured.
    pub details: Vec<Detail>,
}

impl Sound {
    /// The phone with its stress digit, as marks are labelled.
    pub fn label(&self) -> String {
        match self.stress {
            Some(digit) => format!("{}{digit}", self.phone),
            None => self.phone.clone(),
        }
    }
}

/// The grade of one sound.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// As correct speakers say it.
    Good,
    /// The right phoneme, not quite as they say it.
    Close,
    /// Another sound.
    Wrong,
    /// Left out.
    Missing,
    /// The recording cannot tell.
    Unsure,
}

impl Verdict {
    /// Whether the speaker is blamed: the sound was wrong or missing.
    pub fn is_fault(self) -> bool {
        matches!(self, Verdict::Wrong | Verdict::Missing)
    }
}

/// One measured property of an allophone, with the range of correct speakers.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Detail {
    /// What was measured.
    pub kind: DetailKind,
    /// The measurement.
    pub value: f64,
    /// Its unit, such as `ms`.
    pub unit: String,
    /// The least that correct speakers have, if too little is a lapse.
    pub low: Option<f64>,
    /// The most that correct speakers have, if too much is a lapse.
    pub high: Option<f64>,
    /// Whether the measurement is acceptable.
    pub ok: bool,
    /// What to do about it, where it is not.
    pub advice: Option<String>,
    /// For stress: the syllable that was stressed, counting from 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stressed: Option<usize>,
    /// For stress: the syllable that should be.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expected: Option<usize>,
}

/// The properties that make an allophone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DetailKind {
    /// The voice onset time of a stop.
    Aspiration,
    /// The voicing of a final obstruent, with the length of the vowel before it.
    FinalVoicing,
    /// The weakness of an unstressed vowel.
    Reduction,
    /// The prominence of a syllable.
    Stress,
}

/// A sound that the prompt does not have.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "ExtraSound"))]
#[non_exhaustive]
pub struct Extra {
    /// The index of the sound that it follows, or -1 before the first.
    pub after: i32,
    /// What it was, in ARPAbet.
    pub heard: String,
    /// Where it starts.
    pub start: Seconds,
    /// Where it ends.
    pub end: Seconds,
}

/// A flaw of the recording, not of the speaker.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Warning {
    /// Too loud for the microphone: the peaks are cut off.
    Clipping,
    /// Much background noise.
    Noise,
    /// No high frequencies, as from a telephone or a Bluetooth headset.
    NarrowBand,
    /// Other people are talking near the microphone.
    OtherVoices,
    /// The room echoes strongly, or the microphone is far away.
    Echo,
    /// The speech has no voice in it.
    Whisper,
}

/// Gives each enum the names that it has in JSON, for tables and label files.
macro_rules! json_names {
    ($($kind:ty),*) => {$(
        impl std::fmt::Display for $kind {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                self.serialize(f)
            }
        }
    )*};
}
json_names!(Status, Verdict, WordVerdict, ExtraKind, Cadence, DetailKind, Warning, super::Method, super::Strictness);
