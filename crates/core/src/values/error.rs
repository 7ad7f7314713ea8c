//! Why the engine could not do what it was asked.

use std::fmt::Display;

use allomark_phonetics::Argument;

use super::Seconds;
use super::cause::{Arguments, Cause};
use super::limits::{MAX_ATTEMPT, MAX_PHONES, MAX_RATE, MAX_REFERENCES, MIN_RATE};

/// The result of a call that can be refused.
pub type Result<T> = std::result::Result<T, Error>;

/// A refused call. Silence or another word is no error: it is an assessment with that [`Status`](crate::Status).
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[cfg_attr(feature = "typescript", derive(strum::EnumIter))]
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

impl Error {
    /// What went wrong, as a name in kebab case that never changes. With [`Error::arguments`], it lets a caller word
    /// the error in its own way. Each cause of a [`Error::BadTake`] and of an [`Error::Unsupported`] has its own.
    pub fn code(&self) -> &'static str {
        self.as_values().0
    }

    /// The values that go with the code, by name: `actual`, `expected`, `limit` and the like. Times are in seconds,
    /// and `take` and `mark` count from 1, as in the message.
    pub fn arguments(&self) -> Vec<(&'static str, Argument)> {
        self.as_values().1
    }

    /// An error for each code.
    #[cfg(feature = "typescript")]
    pub fn examples() -> impl Iterator<Item = Error> {
        let causes = Cause::ALL.iter().map(|cause| Error::Unsupported(cause.example()));
        <Error as strum::IntoEnumIterator>::iter().chain(causes)
    }

    fn as_values(&self) -> (&'static str, Arguments) {
        let over = |actual: Argument, limit: Argument| vec![("actual", actual), ("limit", limit)];
        let read =
            |sentence: &str, other| Cause::read(sentence).unwrap_or_else(|| (other, vec![("cause", sentence.into())]));
        match self {
            Error::Rate(rate) => (
                "sample-rate",
                vec![("actual", (*rate).into()), ("least", MIN_RATE.into()), ("limit", MAX_RATE.into())],
            ),
            Error::TooLong(length) => ("too-long", over(length.0.into(), MAX_ATTEMPT.0.into())),
            Error::TooManyPhones(count) => ("too-many-phones", over((*count).into(), MAX_PHONES.into())),
            Error::TooManyReferences(count) => ("too-many-references", over((*count).into(), MAX_REFERENCES.into())),
            Error::EmptyPrompt => ("empty-prompt", Vec::new()),
            Error::NoReferences => ("no-references", Vec::new()),
            Error::BadTake { take, cause } => {
                let (code, mut arguments) = read(cause, "bad-take");
                arguments.insert(0, ("take", (take + 1).into()));
                (code, arguments)
            }
            Error::NoSpeech => ("no-speech", Vec::new()),
            Error::Unsupported(cause) => read(cause, "unsupported"),
        }
    }
}

impl Cause {
    pub(crate) fn bad_take(self, take: usize, values: &[&dyn Display]) -> Error {
        Error::BadTake { take, cause: self.sentence(values) }
    }

    pub(crate) fn unsupported(self, values: &[&dyn Display]) -> Error {
        Error::Unsupported(self.sentence(values))
    }
}
