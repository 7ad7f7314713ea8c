//! Why bytes could not be read or written.

mod code;
mod kind;
pub(crate) mod place;
pub(crate) mod refuse;
mod template;

#[cfg(feature = "full")]
pub(crate) use kind::FileKind;
use place::Place;
#[cfg(feature = "full")]
pub(crate) use template::quoted;

/// The result of reading or writing.
pub type Result<T> = std::result::Result<T, Error>;

/// A refusal. It displays as one line that names the cause; the caller knows the file's name and adds it.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file is of the right kind, but broken.
    #[error("{0}")]
    Malformed(String),
    /// The file may be sound, but is not of a kind that is read.
    #[error("{0}")]
    Unsupported(String),
    /// The file is past one of the [`limits`](crate::limits).
    #[error("{subject} is over the limit of {limit} {unit}")]
    OverLimit {
        /// What is too large, such as "the recording".
        subject: &'static str,
        /// The most that is accepted.
        limit: usize,
        /// What the limit counts.
        unit: &'static str,
    },
    /// The pack has this format version, which a later release introduced.
    #[error("the pack was made by a newer Allomark (format version {0}); update Allomark to open it")]
    Newer(u64),
    /// The engine refused what was read.
    #[error(transparent)]
    Engine(#[from] allomark_core::Error),
}

impl Error {
    /// Says where in the file a fault lies.
    pub(crate) fn at(self, Place(place): Place) -> Error {
        match self {
            Error::Malformed(cause) => Error::Malformed(format!("{place}: {cause}")),
            Error::Unsupported(cause) => Error::Unsupported(format!("{place}: {cause}")),
            other => other,
        }
    }
}
