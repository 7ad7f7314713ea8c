//! What can be wrong with typed text and transcriptions.

use std::fmt;

/// Why a text or a transcription cannot be a prompt.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The accent is neither American nor British.
    #[error("unknown accent {0:?}: choose us or gb")]
    UnknownAccent(String),
    /// A symbol of a transcription is no English phone.
    #[error("{0:?} is not an English sound in ARPAbet or IPA")]
    UnknownPhone(String),
    /// Ordinary spelling was given where a transcription belongs.
    #[error("{0:?} is a spelling: give its sounds in ARPAbet (TH R IY1) or IPA (/θriː/)")]
    NotATranscription(String),
    /// The text or transcription holds no word.
    #[error("the prompt has no words or sounds")]
    Empty,
    /// The prompt has more phones than [`MAX_PHONES`](crate::MAX_PHONES).
    #[error("the prompt has more than {limit} sounds: split it into sentences")]
    TooLong {
        /// The most phones that a prompt may have.
        limit: usize,
    },
    /// Words of the text that the dictionary lacks, in order.
    #[error("not in the dictionary: {}", .0.iter().map(UnknownWord::to_string).collect::<Vec<_>>().join(", "))]
    UnknownWords(Vec<UnknownWord>),
    /// The bytes are not a whole dictionary.
    #[error("the dictionary file is damaged")]
    DamagedDictionary,
    /// The dictionary was written by a later release.
    #[error("the dictionary file has format version {0}, which needs a newer Allomark")]
    NewerDictionary(u32),
    /// A line of a table of sound sets cannot be read.
    #[error("line {line} is not a set: write a name, then replace, drop or add, a whole number, and the sounds")]
    MalformedSet {
        /// The line's number, from 1.
        line: usize,
    },
    /// The table of sound sets has none of this name.
    #[error("no set of sounds is named {name:?}; the optional ones are: {}", .optional.join(", "))]
    UnknownSet {
        /// The name that was asked for.
        name: String,
        /// The sets that can be turned on.
        optional: Vec<String>,
    },
}

/// A word that the dictionary lacks.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct UnknownWord {
    /// The word as typed.
    pub word: String,
    /// Dictionary words that are spelt almost alike, nearest first.
    pub suggestions: Vec<String>,
}

impl fmt::Display for UnknownWord {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:?}", self.word)?;
        match self.suggestions.as_slice() {
            [] => Ok(()),
            [only] => write!(formatter, " (did you mean {only}?)"),
            [others @ .., last] => write!(formatter, " (did you mean {} or {last}?)", others.join(", ")),
        }
    }
}
