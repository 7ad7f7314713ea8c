//! Allomark's engine: marks the allophones of an attempt and judges each one. It uses no files, clock or browser.
//!
//! An [`Engine`] turns a prompt and its marked recordings into a [`Target`], and compares attempts with it: whole,
//! as [`Audio`], or while they are being spoken, as an [`Attempt`].
//!
//! ```
//! use allomark_core::{Audio, Engine, Options, Status};
//! use allomark_phonetics::{Accent, Prompt, Transcription};
//!
//! let engine = Engine::new();
//! let prompt = Prompt::from_transcription("three", &Transcription::parse("TH R IY1")?, Accent::Us);
//! let target = engine.prepare(&prompt, &[])?;
//!
//! let silence = Audio::new(vec![0.0; 16_000], 16_000)?;
//! let assessment = engine.assess(&target, &silence, &Options::default())?;
//! assert_eq!(assessment.status, Status::NoSpeech);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Layers
//!
//! Each imports only from those above it, and names the layer that it imports from. `cargo xtask test lint` holds the
//! code to this table.
//!
//! | Layer | Holds |
//! |---|---|
//! | `values` | times, limits, errors, audio and the assessment |
//! | `dsp` | the inner loops and dynamic time warping |
//! | `listen` | the signal, the phone model, and an attempt's analysis |
//! | `draft` | an assessment on its way, and its finishing |
//! | `judge` | following a reader, and verdicts: by the model's units, or by recordings alone |
//! | `boundaries` | the exact times of sounds, and a speaker's patterns |
//! | `details` | aspiration, voicing, reduction and stress |
//! | `target` | a prompt with its references |
//! | `attempt` | a recording in progress, and when it is over |
//! | `tools` | marking, selection and the figure |
//! | `pipeline` | the stages in order, in one function |
//! | `engine` | the entry point and its options |
//! | `training` | what the training scripts call, behind the feature `unstable-training` |

mod attempt;
mod boundaries;
mod details;
mod draft;
mod dsp;
mod engine;
mod judge;
mod listen;
mod pipeline;
mod target;
mod tools;
#[cfg(feature = "unstable-training")]
pub mod training;
mod values;

pub use attempt::Attempt;
pub use boundaries::Speaker;
pub use engine::{Engine, Options};
pub use target::Target;
pub use tools::figure::{Figure, Image, Panel};
pub use tools::select;
pub use values::{Assessment, Detail, DetailKind, Extra, Sound, Status, Verdict, Warning, Word};
pub use values::{Audio, Error, Frames, Mark, Method, Result, Samples, Seconds, Strictness, Take, limits};
pub use values::{Cadence, Ending, ExtraKind, ExtraWord, Melody, Pace, Pause, Progress, WordVerdict};
