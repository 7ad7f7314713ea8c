//! What the learner is asked to say.

use crate::{Accent, Segment, Transcription};

/// A word or phrase with every pronunciation that counts as right.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Prompt {
    /// The text as it is shown.
    pub text: String,
    /// The target accent.
    pub accent: Accent,
    /// The words in order.
    pub words: Vec<PromptWord>,
}

/// One word of a prompt.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PromptWord {
    /// The word as it is shown.
    pub text: String,
    /// The accepted pronunciations; the first is the usual one.
    pub pronunciations: Vec<Vec<Segment>>,
}

impl Prompt {
    /// A prompt with exactly these phones. Where the text does not have as many words as the transcription, the
    /// words are shown in IPA, as is the whole prompt where the text is empty.
    pub fn from_transcription(text: &str, transcription: &Transcription, accent: Accent) -> Self {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let mut names: Vec<String> = text.split_whitespace().map(str::to_owned).collect();
        if transcription.words.len() == 1 && !text.is_empty() {
            names = vec![text.clone()];
        } else if names.len() != transcription.words.len() {
            names = transcription.words.iter().map(|word| Transcription::from(word.clone()).ipa(accent)).collect();
        }
        let words = names.into_iter().zip(&transcription.words);
        Self {
            text: if text.is_empty() { transcription.ipa(accent) } else { text },
            accent,
            words: words.map(|(text, word)| PromptWord { text, pronunciations: vec![word.clone()] }).collect(),
        }
    }

    /// Accepts another pronunciation too, word by word. One with another number of words is ignored, unless the
    /// prompt is a single word.
    pub fn accept(&mut self, variant: &Transcription) {
        let joined = [variant.segments().collect()];
        let variants = if self.words.len() == 1 { &joined[..] } else { &variant.words };
        if variants.len() != self.words.len() {
            return;
        }
        for (word, variant) in self.words.iter_mut().zip(variants) {
            if !variant.is_empty() && !word.pronunciations.contains(variant) {
                word.pronunciations.push(variant.clone());
            }
        }
    }

    /// The usual pronunciation of every word.
    pub fn transcription(&self) -> Transcription {
        Transcription { words: self.words.iter().filter_map(|word| word.pronunciations.first().cloned()).collect() }
    }
}
