//! The page's words and marks as a manifest has them, and back.

use allomark_core::Mark;
use allomark_formats::pack::{Manifest, Word};
use allomark_phonetics::{Segment, Transcription};
use allomark_web_values::files::{LabelledMark, PackedWord, Subject};
use allomark_web_values::from_js;
use wasm_bindgen::JsValue;

use crate::refusal::Result;

pub fn word_from(packed: &PackedWord) -> Word {
    let given = |text: &String| (!text.is_empty()).then(|| text.clone());
    let mut word = Word::new(&packed.text, &packed.phones);
    (word.variants, word.lesson, word.note) = (packed.variants.clone(), given(&packed.lesson), given(&packed.note));
    word
}

/// A manifest from an object with a language, an accent, and perhaps words.
pub fn manifest_from(value: JsValue) -> Result<Manifest> {
    let Subject { language, accent, words } = from_js(value)?;
    let mut manifest = Manifest::new("", language, accent);
    manifest.words = words.iter().map(word_from).collect();
    Ok(manifest)
}

/// A pronunciation as the studio shows it: IPA for English, and another language's labels as they are.
pub fn ipa(manifest: &Manifest, phones: &str) -> String {
    match Transcription::parse_in(phones, manifest.accent) {
        Ok(transcription) if manifest.is_english() => transcription.ipa(manifest.accent),
        _ => phones.to_owned(),
    }
}

pub fn labelled(manifest: &Manifest, marks: &[Mark]) -> Vec<LabelledMark> {
    let label = |Mark { label, start, end }: &Mark| {
        let segment = label.parse::<Segment>().ok().filter(|_| manifest.is_english());
        let ipa = segment.map_or(label.as_str(), |segment| segment.ipa(manifest.accent)).to_owned();
        LabelledMark { label: label.clone(), ipa, start: *start, end: *end }
    };
    marks.iter().map(label).collect()
}
