//! All that crosses between the wasm modules and the page: plain values, their conversion, and refusals.
//! `cargo test --package allomark-web-values` writes `www/src/generated/` from them, and fails if that was stale.

#![allow(missing_docs, reason = "the comments become the TypeScript's, where a plain field needs none")]

mod convert;
pub mod engine;
#[cfg(feature = "files")]
pub mod files;
pub mod notes;
mod refusal;
#[cfg(test)]
mod typescript;

pub use convert::{JsAudio, from_js, to_js};
pub use refusal::{Reason, Refusal, Result};
