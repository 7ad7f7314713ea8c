//! Allomark's engine: marks the allophones of an attempt and judges each one. It uses no files, clock or browser.
//!
//! An [`Engine`] turns a prompt and its marked recordings into a [`Target`], and compares attempts with it: whole,
//! as [`Audio`], or while they are being spoken, as an [`Attempt`].

mod analysis;
mod assembly;
mod assessment;
mod attempt;
mod audio;
mod comparison;
mod details;
mod draft;
mod engine;
mod error;
mod features;
mod figure;
mod guess;
mod kernel;
mod labels;
pub mod limits;
mod marking;
mod model;
mod options;
mod phonetic;
mod refine;
pub mod select;
mod signal;
mod speaker;
mod target;
mod time;
#[cfg(feature = "unstable-training")]
pub mod training;
mod warp;

pub use assessment::{Assessment, Detail, DetailKind, Extra, Sound, Status, Verdict, Warning, Word};
pub use attempt::Attempt;
pub use audio::{Audio, Mark, Take};
pub use engine::Engine;
pub use error::{Error, Result};
pub use figure::{Figure, Image, Panel};
pub use options::{Method, Options};
pub use speaker::Speaker;
pub use target::Target;
pub use time::{Frames, Samples, Seconds};
