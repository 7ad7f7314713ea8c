//! The engine for the site's worker. Each call converts JavaScript values, asks the core, and converts back.
//! The shapes of those values are in `web/values`.

#![cfg(target_arch = "wasm32")]

#[cfg(not(target_feature = "simd128"))]
compile_error!("the engine needs wasm SIMD: unset RUSTFLAGS, or add -Ctarget-feature=+simd128 to it");

mod description;
mod engine;
mod notes;
mod pack;
#[cfg(test)]
mod tests;
mod word;

use allomark_web_values::Result;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
import type {
  Accent, Audio, Figure, Judgement, Method, PackContents, Phone, Strictness, Take, WordDescription,
} from "../types";
"#;

/// A WAV file of the samples.
#[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
pub fn wav(samples: Vec<f32>, rate: u32) -> Result<Vec<u8>> {
    Ok(allomark_formats::audio::write_wav(&allomark_core::Audio::new(samples, rate)?))
}
