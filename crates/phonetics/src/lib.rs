//! English phones and their notations, allophone rules, pronunciation look-up, transcription alignment and tips.
//! Nothing here knows about audio.

mod accent;
mod alignment;
mod allophone;
mod american;
mod argument;
mod articulation;
mod british;
mod dictionary;
mod error;
mod grammar;
mod guess;
mod ipa;
mod language;
mod notation;
mod number;
mod phone;
mod prompt;
mod reading;
mod script;
mod segment;
mod spelling;
mod syllable;
mod text;
mod tip;
mod transcription;

pub use accent::Accent;
pub use alignment::{EstimatedCosts, Pair, SoundSets, compare};
pub use allophone::{Allophone, Traits, allophones};
pub use argument::Argument;
pub use articulation::{Articulation, Manner, Place, Quality};
pub use british::to_british;
pub use dictionary::{Dictionary, Guessing};
pub use error::{Error, UnknownWord};
pub use language::{ENGLISH_NAMES, is_english};
pub use phone::Phone;
pub use prompt::{Prompt, PromptWord};
pub use script::{Script, ScriptWord, Sense, Token};
pub use segment::{Segment, Stress};
pub use spelling::{Letters, spell};
pub use text::normalise;
pub use tip::Tip;
pub use transcription::{MAX_PHONES, MAX_WORDS, Transcription};
