//! The site's second module, loaded only for audio files and the studio. Each call converts JavaScript values, asks
//! the formats crate, and converts back. The shapes of those values are in `web/values`.

#![cfg(target_arch = "wasm32")]

mod lists;
mod packs;
mod refusal;
mod takes;
mod words;

use allomark_formats::{audio, limits};
use allomark_web_values::{JsAudio, to_js};
use wasm_bindgen::prelude::*;

use crate::refusal::Result;

/// Sends panics to the console, where they would otherwise show as a bare trap.
#[wasm_bindgen(start)]
pub fn start() {
    console_error_panic_hook::set_once();
}

/// The largest recording or pack.
#[wasm_bindgen(js_name = mostFileBytes)]
pub fn most_file_bytes() -> usize {
    limits::FILE_BYTES
}

/// The largest list or file of marks.
#[wasm_bindgen(js_name = mostTextBytes)]
pub fn most_text_bytes() -> usize {
    limits::TEXT_BYTES
}

/// Any recording as mono samples.
#[wasm_bindgen(js_name = decodeAudio)]
pub fn decode_audio(bytes: &[u8]) -> Result<JsValue> {
    Ok(to_js(&JsAudio::from(&audio::read(bytes)?))?)
}
