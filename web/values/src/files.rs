//! What the files module takes from the page and gives to it. All times are seconds.

use allomark_core::{Mark, Panel, Seconds};
use allomark_formats::lesson::{Cause, Flag};
use allomark_formats::lists::{LeftOut, Question};
use allomark_phonetics::Accent;
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};

use crate::{JsAudio, Reason};

/// A row of the teacher's list.
#[derive(Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Row {
    /// Its number in the file or text that it came from.
    pub row: usize,
    pub text: String,
    /// The teacher's own phones as written; empty to have them looked up.
    pub typed: String,
    pub lesson: String,
    pub note: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct List {
    pub title: String,
    pub rows: Vec<Row>,
}

/// A list with what is in doubt about it, and what was not used.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct UnderstoodList {
    #[serde(flatten)]
    pub list: List,
    pub questions: Vec<Question>,
    pub left_out: Vec<LeftOut>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Pronunciation {
    /// ARPAbet, or another language's labels.
    pub phones: String,
    pub ipa: String,
}

#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct LookUp {
    /// Empty while the word has none.
    pub phones: String,
    pub ipa: String,
    /// Other pronunciations that count as right.
    pub variants: Vec<String>,
    /// The dictionary's pronunciations, where it has several.
    pub choices: Vec<Pronunciation>,
    pub problem: Option<WordProblem>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct WordProblem {
    #[serde(flatten)]
    pub cause: Cause,
    /// Goes with a `message`. Older drafts lack it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub reason: Option<Reason>,
}

/// The bytes of an Ogg Opus file.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
#[cfg_attr(test, derive(ts_rs::TS), ts(type = "Uint8Array"))]
pub struct Opus(#[serde(with = "serde_wasm_bindgen::preserve")] pub Uint8Array);

/// A recording, cut down to its speech and compressed as a pack stores it.
#[derive(Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Clip {
    pub opus: Opus,
    /// What was cut from the start. A file of marks counts from the original's start, and at its `rate`.
    pub offset: Seconds,
    pub rate: u32,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct LabelledMark {
    pub label: String,
    /// The label as shown.
    pub ipa: String,
    pub start: Seconds,
    pub end: Seconds,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Marking {
    #[cfg_attr(test, ts(type = "readonly LabelledMark[]"))]
    pub marks: Vec<LabelledMark>,
    pub flag: Option<TakeFlag>,
    /// Whether it can serve as a reference without the teacher's word for it.
    pub usable: bool,
}

/// Why a take needs a look.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Flag"))]
pub struct TakeFlag {
    #[serde(flatten)]
    pub flag: Flag,
    /// Goes with a `message`. Older drafts lack it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub reason: Option<Reason>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Shown {
    pub audio: JsAudio,
    pub panel: Panel,
}

/// A language, with the words that a call is about.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Subject {
    /// A BCP 47 tag.
    pub language: String,
    pub accent: Accent,
    #[serde(default)]
    pub words: Vec<PackedWord>,
}

#[derive(Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PackData<Word> {
    pub title: String,
    pub language: String,
    pub accent: Accent,
    pub synthetic: bool,
    pub words: Vec<Word>,
}

/// A word on its way into a pack.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PackedWord {
    pub text: String,
    pub phones: String,
    pub variants: Vec<String>,
    pub lesson: String,
    pub note: String,
    #[serde(default)]
    #[cfg_attr(test, ts(as = "Option<Vec<PackedTake>>", optional))]
    pub takes: Vec<PackedTake>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PackedTake {
    pub opus: Opus,
    pub speaker: String,
    #[cfg_attr(test, ts(type = "readonly Mark[]"))]
    pub marks: Vec<Mark>,
}

/// A word as it comes out of a pack.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct OpenedWord<'a> {
    pub text: &'a str,
    pub phones: &'a str,
    pub ipa: String,
    pub variants: &'a [String],
    pub lesson: &'a str,
    pub note: &'a str,
    pub takes: Vec<OpenedTake<'a>>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct OpenedTake<'a> {
    pub opus: Opus,
    pub speaker: &'a str,
    pub marks: Vec<LabelledMark>,
}
