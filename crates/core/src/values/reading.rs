//! What the engine says about the words of an attempt: which were said, what else was, how fast, and to what tune.

use serde::{Deserialize, Serialize};

use super::Seconds;

/// The judgement of one word of the prompt.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "SpokenWord"))]
#[non_exhaustive]
pub struct Word {
    /// The word as written, or as it is said where the text has figures or signs.
    pub text: String,
    /// Where its first sound starts.
    pub start: Seconds,
    /// Where its last sound ends; a skipped word ends where it starts.
    pub end: Seconds,
    /// The grade.
    #[serde(default)]
    pub verdict: WordVerdict,
    /// From 0 to 100.
    #[serde(default)]
    pub score: f64,
    /// The piece of the text that it is said for: an index into the tokens of the [`Script`](allomark_phonetics::Script).
    #[serde(default)]
    pub token: usize,
}

/// The grade of a word: that of its worst sound. An added sound makes it wrong.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum WordVerdict {
    /// Every sound is good.
    Good,
    /// Some sound is close.
    Close,
    /// Some sound is wrong, or was added.
    Wrong,
    /// Some sound was left out.
    Missing,
    /// The recording cannot tell of some sound, and the rest are good.
    #[default]
    Unsure,
    /// It was not said.
    Skipped,
}

impl WordVerdict {
    /// Whether it was said, with no fault.
    pub fn is_correct(self) -> bool {
        matches!(self, WordVerdict::Good | WordVerdict::Close | WordVerdict::Unsure)
    }
}

/// Speech that is not in the prompt. No sound is blamed for it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ExtraWord {
    /// The index of the word that it follows, or -1 before the first.
    pub after: i32,
    /// Where it starts.
    pub start: Seconds,
    /// Where it ends.
    pub end: Seconds,
    /// What it was.
    pub kind: ExtraKind,
}

/// The kinds of speech that are not in the prompt.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ExtraKind {
    /// Other words.
    Added,
    /// Another reading of one or more of the prompt's words.
    Repeated,
    /// A word that was broken off, with any words before it that were then read again.
    FalseStart,
    /// An "um" or an "er".
    Filler,
}

/// A silence of 0.3 s or more between words.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Pause {
    /// The index of the word that it follows, or -1 before the first.
    pub after: i32,
    /// Where it starts.
    pub start: Seconds,
    /// Where it ends.
    pub end: Seconds,
    /// Whether it lies between two words with no punctuation between them.
    pub in_phrase: bool,
}

/// How much of a text was read, and how fast. These are counts, and no mark of fluency.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Pace {
    /// The words that were not skipped.
    pub words_read: usize,
    /// Those of them with no fault.
    pub words_correct: usize,
    /// Correct words a minute, from the start of the speech to its end.
    pub correct_per_minute: f64,
    /// The pauses inside a phrase.
    pub pauses_in_phrases: usize,
}

/// The pitch of a reading.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Melody {
    /// For each word, the pitch in eight equal stretches of it, in semitones above the speaker's median. None where
    /// there is no voice.
    pub words: Vec<Vec<Option<f64>>>,
    /// The last clear movement of the pitch; none if the end has too little voice to tell.
    pub ending: Option<Cadence>,
}

/// How the pitch moved at the end.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Cadence {
    /// Upwards.
    Rose,
    /// Downwards.
    Fell,
    /// Hardly at all.
    Level,
}

/// How far an attempt has come while it is being spoken.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "ReadingProgress"))]
#[non_exhaustive]
pub struct Progress {
    /// The piece of the text that is being read, or is next, as in [`Word::token`]. None after the last, and where no
    /// English prompt is expected.
    pub token: Option<usize>,
    /// Whether the speaker has paused with words still to read.
    pub is_waiting: bool,
    /// Why the attempt is over, if it is.
    pub ending: Option<Ending>,
}

/// Why an attempt ended by itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Ending {
    /// The speaker finished, or never began.
    Done,
    /// Words remained, and the speaker did not go on with them.
    GaveUp,
    /// It reached [`MAX_ATTEMPT`](super::limits::MAX_ATTEMPT).
    TimeUp,
}
