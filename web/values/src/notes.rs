//! What the page may say about how a text is read.

use serde::Serialize;

/// About one token.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct TokenNote {
    /// With any sounds that were typed after it.
    pub typed: String,
    /// The words of each accepted reading, the likeliest first.
    pub readings: Vec<String>,
    /// Whether the likeliest reading is not simply what is written.
    pub differs: bool,
    /// The words of the likeliest reading.
    pub words: Vec<NotedWord>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct NotedWord {
    pub text: String,
    /// The accepted pronunciations, the usual one first.
    pub forms: Vec<Form>,
    /// Whether they come from the spelling alone.
    pub guessed: bool,
    /// Dictionary words that a guessed one may stand for.
    pub suggestions: Vec<String>,
    /// Every sense of a word such as "read", also those that are not accepted here.
    pub senses: Vec<Sense>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Sense {
    #[cfg_attr(test, ts(type = r#""noun" | "verb" | "past" | "adjective" | "name""#))]
    pub part: String,
    /// In English; empty where the part of speech says enough.
    pub gloss: String,
    pub forms: Vec<Form>,
}

/// One pronunciation.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Form {
    pub phones: String,
    pub ipa: String,
}
