//! The engine for the site's worker. Each call converts JavaScript values, asks the core, and converts back.
//! The shapes of those values are declared in `www/src/engine/types.ts`.

#![cfg(target_arch = "wasm32")]

#[cfg(not(target_feature = "simd128"))]
compile_error!("the engine needs wasm SIMD: unset RUSTFLAGS, or add -Ctarget-feature=+simd128 to it");

mod description;
mod engine;
mod pack;
mod refusal;
#[cfg(test)]
mod tests;
mod word;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::refusal::Result;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
import type { Accent, Audio, Figure, Judgement, Method, PackContents, Phone, Take, WordDescription } from "../types";
"#;

/// Converts a value as JSON would, with null for nothing, except that bytes become a `Uint8Array`.
fn to_js(value: &impl Serialize) -> Result<JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true))?)
}

/// Samples as a `Float32Array`, with their rate.
#[derive(Serialize)]
struct JsAudio {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    samples: js_sys::Float32Array,
    rate: u32,
}

impl From<&allomark_core::Audio> for JsAudio {
    fn from(audio: &allomark_core::Audio) -> JsAudio {
        JsAudio { samples: audio.samples().into(), rate: audio.rate() }
    }
}

/// A WAV file of the samples.
#[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
pub fn wav(samples: Vec<f32>, rate: u32) -> Result<Vec<u8>> {
    Ok(allomark_formats::audio::write_wav(&allomark_core::Audio::new(samples, rate)?))
}
