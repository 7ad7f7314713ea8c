//! The readings of allophone details, for `training/details/readings.py`.

use std::slice::from_raw_parts;

use allomark_core::{Audio, training};
use allomark_phonetics::{Accent, Prompt, PromptWord, Transcription};

/// The readings of a recording at 16 kHz, as JSON. `words` is JSON too: each word's American pronunciations.
///
/// # Safety
/// Each array is as long as its count says; `out` has room for `room` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn detail_readings(
    samples: *const f32,
    sample_count: usize,
    words: *const u8,
    word_bytes: usize,
    out: *mut u8,
    room: usize,
) -> usize {
    let (samples, words) = unsafe { (from_raw_parts(samples, sample_count), from_raw_parts(words, word_bytes)) };
    let audio = Audio::new(samples.to_vec(), 16_000).expect("a usual rate");
    let words: Vec<Vec<Transcription>> = serde_json::from_slice(words).expect("pronunciations");
    let word = |forms: &Vec<Transcription>| PromptWord {
        text: String::new(),
        pronunciations: forms.iter().map(|form| form.segments().collect()).collect(),
    };
    let prompt = Prompt { text: String::new(), accent: Accent::Us, words: words.iter().map(word).collect() };
    let model = crate::model();
    let readings = training::details::read(&model, &audio, &prompt).expect("a usual length");
    let json = serde_json::to_vec(&readings).expect("plain numbers");
    assert!(json.len() <= room);
    unsafe { crate::deliver(&json, out) }
}
