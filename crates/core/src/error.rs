//! Why the engine could not do what it was asked.

use crate::Seconds;
use crate::limits::{MAX_ATTEMPT, MAX_PHONES, MAX_RATE, MAX_REFERENCES, MIN_RATE};

/// The result of a call that can be refused.
pub type Result<T> = std::result::Result<T, Error>;

/// A refused call. Silence or another word is no error: it is an assessment with that [`Status`](crate::Status).
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The sample rate, in hertz, is outside the limits.
    #[error("the sample rate is {0} Hz; it must be from {MIN_RATE} to {MAX_RATE} Hz")]
    Rate(u32),
    /// A recording of this length is over the limit.
    #[error("the recording is {:.1} seconds long; the limit is {} seconds", .0.0, MAX_ATTEMPT.0)]
    TooLong(Seconds),
    /// A prompt or a take with this many sounds is over the limit.
    #[error("the prompt has {0} sounds; the limit is {MAX_PHONES}")]
    TooManyPhones(usize),
    /// This many references are over the limit.
    #[error("there are {0} reference recordings; the limit is {MAX_REFERENCES}")]
    TooManyReferences(usize),
    /// There is nothing to say.
    #[error("the prompt has no sounds")]
    EmptyPrompt,
    /// The call needs marked recordings and has none.
    #[error("there is no reference recording to compare with")]
    NoReferences,
    /// A marked recording cannot serve as a reference.
    #[error("reference {}: {cause}", take + 1)]
    BadTake {
        /// Its index among the takes given.
        take: usize,
        /// What is wrong with it.
        cause: String,
    },
    /// The recording holds no speech to mark, draw or learn from.
    #[error("no speech was found in the recording")]
    NoSpeech,
    /// The request is well formed, but cannot be served; the text says why.
    #[error("{0}")]
    Unsupported(String),
}
