//! What can be wrong with typed text and transcriptions.

use std::fmt;

use crate::Argument;

/// Why a text or a transcription cannot be a prompt.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "typescript", derive(strum::EnumIter))]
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
    /// The text has more written words than [`MAX_WORDS`](crate::MAX_WORDS).
    #[error("the text has {count} words, and the limit is {limit}: split it into passages")]
    TooManyWords {
        /// How many it has.
        count: usize,
        /// The most that it may have.
        limit: usize,
    },
    /// The text runs on without a space for longer than any word.
    #[error("the text has {length} characters without a space, and the limit is {limit}")]
    WordTooLong {
        /// How many characters.
        length: usize,
        /// The most that a written word may have.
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

impl Error {
    /// A stable name for what went wrong, for whoever words it in another language.
    pub fn code(&self) -> &'static str {
        match self {
            Self::UnknownAccent(_) => "unknown-accent",
            Self::UnknownPhone(_) => "unknown-phone",
            Self::NotATranscription(_) => "not-a-transcription",
            Self::Empty => "no-words",
            Self::TooLong { .. } => "text-too-long",
            Self::TooManyWords { .. } => "too-many-text-words",
            Self::WordTooLong { .. } => "word-too-long",
            Self::UnknownWords(_) => "unknown-words",
            Self::DamagedDictionary => "damaged-dictionary",
            Self::NewerDictionary(_) => "newer-dictionary",
            Self::MalformedSet { .. } => "malformed-set",
            Self::UnknownSet { .. } => "unknown-set",
        }
    }

    /// The values that the wording of its [`code`](Self::code) needs, by name.
    pub fn arguments(&self) -> Vec<(&'static str, Argument)> {
        match self {
            Self::Empty | Self::DamagedDictionary => Vec::new(),
            Self::UnknownAccent(actual) | Self::UnknownPhone(actual) | Self::NotATranscription(actual) => {
                vec![("actual", actual.as_str().into())]
            }
            Self::TooLong { limit } => vec![("limit", (*limit).into())],
            Self::TooManyWords { count: actual, limit } | Self::WordTooLong { length: actual, limit } => {
                vec![("actual", (*actual).into()), ("limit", (*limit).into())]
            }
            Self::UnknownWords(words) => {
                let words: Vec<&str> = words.iter().map(|unknown| unknown.word.as_str()).collect();
                vec![("actual", words.join(", ").into())]
            }
            Self::NewerDictionary(version) => vec![("actual", (*version).into())],
            Self::MalformedSet { line } => vec![("line", (*line).into())],
            Self::UnknownSet { name, optional } => {
                vec![("actual", name.as_str().into()), ("expected", optional.join(", ").into())]
            }
        }
    }
}

/// A word that the dictionary lacks.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct UnknownWord {
    /// The word as typed.
    pub word: String,
    /// Dictionary words that are spelt almost alike, the likeliest first.
    pub suggestions: Vec<String>,
    /// Whether it is probably a slip for one of them.
    pub mistyped: bool,
    /// Whether its sounds can be guessed: not if it is in another script.
    pub guessable: bool,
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
