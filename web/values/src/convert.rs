//! Rust's values to JavaScript's and back.

use allomark_core::Audio;
use js_sys::Float32Array;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::JsValue;

use crate::Result;

/// Converts a value as JSON would, with null for nothing, except that bytes become a `Uint8Array`.
pub fn to_js(value: &impl Serialize) -> Result<JsValue> {
    Ok(value.serialize(&Serializer::new().serialize_missing_as_null(true).serialize_maps_as_objects(true))?)
}

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

/// Mono samples between -1 and 1.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Audio"))]
pub struct JsAudio {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[cfg_attr(test, ts(type = "Float32Array<ArrayBuffer>"))]
    pub samples: Float32Array,
    pub rate: u32,
}

impl From<&Audio> for JsAudio {
    fn from(audio: &Audio) -> JsAudio {
        JsAudio { samples: audio.samples().into(), rate: audio.rate() }
    }
}
