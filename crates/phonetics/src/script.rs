//! A text with every way of reading it aloud.

use crate::{Accent, Prompt, PromptWord};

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
}

impl Script {
    /// The likeliest reading.
    pub fn prompt(&self) -> Prompt {
        let words = self.tokens.iter().filter_map(|token| token.readings.first()).flatten();
        Prompt { text: self.text.clone(), accent: self.accent, words: words.map(|one| one.word.clone()).collect() }
    }
}

impl Token {
    /// Whether its punctuation allows a pause after it.
    pub fn ends_phrase(&self) -> bool {
        let mut marks = self.text.chars().rev().take_while(|letter| !letter.is_alphanumeric());
        marks.any(|mark| ".,;:!?…—–)".contains(mark))
    }
}

impl From<PromptWord> for ScriptWord {
    fn from(word: PromptWord) -> ScriptWord {
        ScriptWord { word, doubts: None }
    }
}

impl From<&Prompt> for Script {
    /// One reading, with a token for each word. They keep their punctuation if the text has as many words.
    fn from(prompt: &Prompt) -> Script {
        let written: Vec<&str> = prompt.text.split_whitespace().collect();
        let token = |(index, word): (usize, &PromptWord)| Token {
            text: if written.len() == prompt.words.len() { written[index].to_owned() } else { word.text.clone() },
            readings: vec![vec![word.clone().into()]],
        };
        let tokens = prompt.words.iter().enumerate().map(token).collect();
        Script { text: prompt.text.clone(), accent: prompt.accent, tokens }
    }
}
