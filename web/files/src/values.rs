//! The values that several calls share, and their conversion.

use allomark_core::{Audio, Mark, Seconds, Take};
use allomark_formats::audio;
use allomark_formats::pack::{Manifest, Word};
use allomark_phonetics::{Accent, Segment, Transcription};
use js_sys::{Float32Array, Uint8Array};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

pub type Result<T> = std::result::Result<T, Refusal>;

/// Why the input of a call cannot be used. It is thrown as a string, which tells it from a trap.
#[derive(Debug)]
pub struct Refusal(pub String);

impl<E: std::error::Error> From<E> for Refusal {
    fn from(error: E) -> Refusal {
        Refusal(error.to_string())
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> JsValue {
        refusal.0.into()
    }
}

pub fn to_js(value: &impl Serialize) -> Result<JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true))?)
}

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

#[derive(Serialize)]
pub struct JsAudio {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    samples: Float32Array,
    rate: u32,
}

impl From<&Audio> for JsAudio {
    fn from(audio: &Audio) -> JsAudio {
        JsAudio { samples: audio.samples().into(), rate: audio.rate() }
    }
}

/// The bytes of an Ogg Opus file, which cross as a `Uint8Array`.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub struct Opus(#[serde(with = "serde_wasm_bindgen::preserve")] pub Uint8Array);

impl Opus {
    pub fn decode(&self) -> Result<Audio> {
        Ok(audio::read(&self.0.to_vec())?)
    }
}

#[derive(Deserialize)]
pub struct PackedTake {
    pub opus: Opus,
    pub speaker: String,
    pub marks: Vec<Mark>,
}

impl PackedTake {
    pub fn decode(&self) -> Result<Take> {
        Ok(Take { audio: self.opus.decode()?, marks: self.marks.clone() })
    }
}

#[derive(Deserialize)]
pub struct PackedWord {
    text: String,
    phones: String,
    variants: Vec<String>,
    lesson: String,
    note: String,
    #[serde(default)]
    pub takes: Vec<PackedTake>,
}

impl From<&PackedWord> for Word {
    fn from(packed: &PackedWord) -> Word {
        let given = |text: &String| (!text.is_empty()).then(|| text.clone());
        let mut word = Word::new(&packed.text, &packed.phones);
        (word.variants, word.lesson, word.note) = (packed.variants.clone(), given(&packed.lesson), given(&packed.note));
        word
    }
}

#[derive(Deserialize)]
struct Language {
    language: String,
    accent: Accent,
    #[serde(default)]
    words: Vec<PackedWord>,
}

/// A manifest from an object with a language, an accent, and perhaps words.
pub fn manifest_from(value: JsValue) -> Result<Manifest> {
    let Language { language, accent, words } = from_js(value)?;
    let mut manifest = Manifest::new("", language, accent);
    manifest.words = words.iter().map(Word::from).collect();
    Ok(manifest)
}

/// A pronunciation as the studio shows it: IPA for English, and another language's labels as they are.
pub fn ipa(manifest: &Manifest, phones: &str) -> String {
    match Transcription::parse_in(phones, manifest.accent) {
        Ok(transcription) if manifest.is_english() => transcription.ipa(manifest.accent),
        _ => phones.to_owned(),
    }
}

#[derive(Serialize)]
pub struct LabelledMark {
    label: String,
    ipa: String,
    start: Seconds,
    end: Seconds,
}

pub fn labelled(manifest: &Manifest, marks: &[Mark]) -> Vec<LabelledMark> {
    let label = |Mark { label, start, end }: &Mark| {
        let segment = label.parse::<Segment>().ok().filter(|_| manifest.is_english());
        let ipa = segment.map_or(label.as_str(), |segment| segment.ipa(manifest.accent)).to_owned();
        LabelledMark { label: label.clone(), ipa, start: *start, end: *end }
    };
    marks.iter().map(label).collect()
}
