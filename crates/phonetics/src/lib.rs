//! English phones and their notations, allophone rules, pronunciation look-up and transcription alignment.
//! Nothing here knows about audio.

mod accent;
mod allophone;
mod articulation;
mod error;
mod notation;
mod phone;
mod prompt;
mod segment;
mod syllable;
mod transcription;

pub use accent::Accent;
pub use allophone::{Allophone, Traits, allophones};
pub use articulation::{Articulation, Manner, Place, Quality};
pub use error::{Error, UnknownWord};
pub use phone::Phone;
pub use prompt::{Prompt, PromptWord};
pub use segment::{Segment, Stress};
pub use transcription::{MAX_PHONES, Transcription};
