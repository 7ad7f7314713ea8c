//! Pronunciations and allophones, as the product has them.

use std::slice::from_raw_parts;
use std::sync::LazyLock;

use allomark_phonetics::{Accent, Dictionary, Transcription, allophones};
use serde_json::Value;

static DICTIONARY: LazyLock<Dictionary> =
    LazyLock::new(|| Dictionary::from_bytes(allomark_dictionary::BYTES).expect("the built dictionary"));

/// The allophones of each pronunciation, as JSON. The question is JSON too: an `accent`, and a `word` or `phones`.
///
/// # Safety
/// `question` is as long as its count says; `out` has room for `room` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ask(question: *const u8, bytes: usize, out: *mut u8, room: usize) -> usize {
    let question: Value = serde_json::from_slice(unsafe { from_raw_parts(question, bytes) }).expect("JSON");
    let accent: Accent = question["accent"].as_str().and_then(|name| name.parse().ok()).expect("an accent");
    let transcriptions = match (question["word"].as_str(), question["phones"].as_str()) {
        (Some(word), _) => DICTIONARY.pronunciations(word, accent).into_iter().map(Transcription::from).collect(),
        (_, phones) => vec![Transcription::parse(phones.expect("a word or phones")).expect("phones")],
    };
    let found: Vec<_> = transcriptions.iter().map(|sounds| allophones(sounds, accent)).collect();
    let json = serde_json::to_vec(&found).expect("plain values");
    assert!(json.len() <= room);
    unsafe { crate::deliver(&json, out) }
}
