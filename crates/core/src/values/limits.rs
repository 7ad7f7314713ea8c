//! What the engine accepts. Each limit is above real use and bounds the time and memory of one call.

use super::Seconds;

/// The longest attempt, and the longest reference recording: a passage.
pub const MAX_ATTEMPT: Seconds = Seconds(120.0);

/// The most phones in a prompt, or marks in a take.
pub const MAX_PHONES: usize = allomark_phonetics::MAX_PHONES;

/// The most reference takes of one prompt.
pub const MAX_REFERENCES: usize = 64;

/// The lowest sample rate, in hertz: half that of a telephone.
pub const MIN_RATE: u32 = 4_000;

/// The highest sample rate, in hertz.
pub const MAX_RATE: u32 = 384_000;
