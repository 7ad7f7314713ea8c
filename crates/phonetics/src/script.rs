//! A text with every way of reading it aloud.

use unicode_normalization::UnicodeNormalization;

use crate::text::{INVISIBLE, headword};
use crate::{Accent, Prompt, PromptWord, Segment};

/// A text, cut where it may be read in more than one way. A [`Prompt`] is one way through it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Script {
    /// The text as it is shown.
    pub text: String,
    /// The target accent.
    pub accent: Accent,
    /// Its pieces in order.
    pub tokens: Vec<Token>,
}

/// A piece of text that is read as a whole: mostly a word, but also "$0.99" or "5 May".
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Token {
    /// As it was written, with the punctuation around it.
    pub text: String,
    /// The same, with any sounds that were typed after it in brackets.
    pub typed: String,
    /// The words that may be said for it, the likeliest reading first. None is empty.
    pub readings: Vec<Vec<ScriptWord>>,
}

/// One spoken word of a reading.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ScriptWord {
    /// The word and its pronunciations.
    pub word: PromptWord,
    /// If they were guessed from the spelling: for each, the indices of the sounds that the guess is unsure of.
    pub doubts: Option<Vec<Vec<usize>>>,
    /// If they were guessed: dictionary words that are spelt almost alike, the likeliest first.
    pub suggestions: Vec<String>,
    /// If its pronunciation depends on its meaning: every sense, also those that do not fit here.
    pub senses: Vec<Sense>,
}

/// One meaning of a word such as "read" or "record".
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Sense {
    /// `noun`, `verb`, `past`, `adjective` or `name`.
    pub part: String,
    /// A few words that tell it from the others; empty where the part of speech does.
    pub gloss: String,
    /// The usual one first.
    pub pronunciations: Vec<Vec<Segment>>,
}

impl Script {
    /// The likeliest reading.
    pub fn prompt(&self) -> Prompt {
        let words = self.tokens.iter().filter_map(|token| token.readings.first()).flatten();
        Prompt { text: self.text.clone(), accent: self.accent, words: words.map(|one| one.word.clone()).collect() }
    }
}

impl Token {
    /// Whether a reading has other words than the written ones, or spells a word out.
    pub fn is_read_otherwise(&self, reading: &[ScriptWord]) -> bool {
        let words = |text: &str| -> Vec<String> {
            let parts = text.split(|letter: char| !letter.is_alphanumeric()).filter(|part| !part.is_empty());
            parts.map(headword).collect()
        };
        let said: Vec<String> = reading.iter().flat_map(|one| words(&one.word.text)).collect();
        let written: String = self.text.replace(INVISIBLE, "").nfc().collect();
        said != words(&written)
    }

    /// Whether its punctuation allows a pause after it.
    pub fn ends_phrase(&self) -> bool {
        let mut marks = self.text.chars().rev().take_while(|letter| !letter.is_alphanumeric());
        marks.any(|mark| ".,;:!?…—–)".contains(mark))
    }
}

impl From<PromptWord> for ScriptWord {
    fn from(word: PromptWord) -> ScriptWord {
        ScriptWord { word, doubts: None, suggestions: Vec::new(), senses: Vec::new() }
    }
}

impl From<&Prompt> for Script {
    /// One reading, with a token for each word. They keep their punctuation if the text has as many words.
    fn from(prompt: &Prompt) -> Script {
        let written: Vec<&str> = prompt.text.split_whitespace().collect();
        let token = |(index, word): (usize, &PromptWord)| {
            let text = if written.len() == prompt.words.len() { written[index] } else { &word.text };
            Token { text: text.to_owned(), typed: text.to_owned(), readings: vec![vec![word.clone().into()]] }
        };
        let tokens = prompt.words.iter().enumerate().map(token).collect();
        Script { text: prompt.text.clone(), accent: prompt.accent, tokens }
    }
}
