//! What the engine's module gives the page. All times are seconds.

use allomark_core::{Assessment, Mark};
use allomark_phonetics::{Accent, Articulation, Segment, Traits};
use js_sys::Float32Array;
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PackContents<'a> {
    pub title: &'a str,
    pub language: &'a str,
    pub accent: Accent,
    pub synthetic: bool,
    pub words: Vec<PackWord<'a>>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PackWord<'a> {
    pub text: &'a str,
    /// ARPAbet with " | " between words, or the pack's own labels in another language.
    pub phones: &'a str,
    /// Without slashes; empty in another language.
    pub ipa: String,
    pub lesson: Option<&'a str>,
    pub note: Option<&'a str>,
    /// The speaker of each take, best take first.
    pub voices: Vec<&'a str>,
}

/// What can be shown of a word before any attempt.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct WordDescription {
    pub text: String,
    pub accent: Accent,
    /// False for a pack in another language: its labels are no English phones, and it has one letter group.
    pub english: bool,
    pub phones: String,
    pub ipa: String,
    pub sounds: Vec<Allophone>,
    pub letters: Vec<LetterGroup>,
    /// The pieces of the text that are read as a whole, in order.
    pub tokens: Vec<Token>,
    /// One for each token; none in another language.
    pub notes: Vec<crate::notes::TokenNote>,
    /// The speaker of each take; empty when the reference is assembled and there is nothing to play.
    pub voices: Vec<String>,
}

/// Mostly one word, but also "$0.99" or "5 May".
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Token {
    /// As it is written, with the punctuation around it.
    pub text: String,
    /// The words of its likeliest reading.
    pub words: Vec<String>,
}

/// One sound of a prompt.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Allophone {
    pub phone: String,
    /// The allophone in IPA, such as "tʰ".
    pub allophone: String,
    /// ARPAbet's digit: 0 unstressed, 1 primary, 2 secondary.
    pub stress: Option<u8>,
    /// Which word of the phrase it is in.
    pub word: usize,
    /// What sets it apart from its phoneme; null in another language.
    pub traits: Option<Traits>,
}

/// Letters that spell some sounds. The groups' texts join up to the prompt; silent letters and spaces have no sounds.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct LetterGroup {
    pub text: String,
    /// Indexes into the sounds that the groups were made for.
    pub sounds: Vec<usize>,
}

/// A marked recording: one mark per sound, in order.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Take"))]
pub struct JsTake<'a> {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[cfg_attr(test, ts(type = "Float32Array<ArrayBuffer>"))]
    pub samples: Float32Array,
    pub rate: u32,
    pub speaker: &'a str,
    pub marks: &'a [Mark],
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Judgement {
    /// Groups for `assessment.sounds`, which follow the pronunciation that fits best and so may differ from the word's.
    pub letters: Vec<LetterGroup>,
    pub assessment: Assessment,
    /// What to work on, the most pressing first.
    pub slips: Vec<Slip>,
    /// The few of them that lead the result of a longer text.
    pub leading: Vec<Slip>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Slip {
    pub spot: Spot,
    /// Whether it is a difference from the chosen accent, and not another English sound.
    pub accent: bool,
    /// The index of the sound's detail that is off, if that is the slip.
    pub lapse: Option<usize>,
    /// How many words were skipped from this sound on, if that is the slip.
    pub skipped: Option<usize>,
    /// Null for a sound of another language.
    #[cfg_attr(test, ts(type = "TipKey | null"))]
    pub tip: Option<&'static str>,
}

/// A sound of the prompt by its index, or an added one by its index among the added.
#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum Spot {
    Sound(usize),
    Extra(usize),
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Phone"))]
pub struct PhoneEntry {
    /// ARPAbet without stress.
    pub phone: &'static str,
    pub ipa: &'static str,
    pub articulation: Articulation,
}

impl PhoneEntry {
    pub fn new(sound: Segment, accent: Accent) -> PhoneEntry {
        PhoneEntry { phone: sound.chart_name(), ipa: sound.ipa(accent), articulation: sound.articulation(accent) }
    }
}
