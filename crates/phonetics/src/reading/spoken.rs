//! The sounds of one word of a reading: listed, built from listed words, or guessed.

use crate::dictionary::{Forms, distinct};
use crate::guess::{Guess, MOST_LETTERS};
use crate::text::headword;
use crate::{Accent, Dictionary, Guessing, PromptWord, ScriptWord, Segment, UnknownWord};

/// What the text says about a word that no dictionary has.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spelling {
    Unchecked,
    /// With a capital inside a sentence it is a name, and no typing mistake.
    InSentence,
    Meant,
}

impl Dictionary {
    /// The name of a letter from a to z.
    pub(super) fn letter(&self, letter: char, accent: Accent) -> Vec<Segment> {
        self.listed(&format!("{}.", letter.to_ascii_lowercase()), accent).into_iter().next().unwrap_or_default()
    }

    pub(super) fn spoken(&self, word: &str, spelling: Spelling, accent: Accent) -> Result<ScriptWord, UnknownWord> {
        let known = |text: String, pronunciations: Forms| Ok(PromptWord { text, pronunciations }.into());
        if let [letter, b'.', ending @ ..] = word.as_bytes() {
            let name = self.listed(&format!("{}.", char::from(letter.to_ascii_lowercase())), accent);
            if !name.is_empty() {
                let forms = if ending.is_empty() { name } else { self.contracted(&name, "s", accent) };
                return known(word.replace('.', ""), forms);
            }
        }
        let bare = word.trim_matches('\'');
        let (plain, forms) = (headword(bare), self.pronunciations(bare, accent));
        let clipped = if bare == word { Vec::new() } else { self.clipped(&headword(word), accent) };
        // In 'robin' the apostrophes are quotation marks, but in "goin'" and "'cause" they stand for letters.
        let is_quoted = word.len() == bare.len() + 2 && bare.len() > 1;
        if !forms.is_empty() && (clipped.is_empty() || is_quoted) {
            return known(bare.to_owned(), forms);
        } else if !clipped.is_empty() {
            let rank = |word: &str| self.entry(word).map_or(0, |entry| entry.rank);
            let is_word = self.entry(&plain).is_some_and(|entry| entry.is_everyday()) && bare.len() > 1;
            let is_commoner = word.ends_with("in'") && rank(&plain) > rank(&format!("{plain}g"));
            return match (is_commoner && !forms.is_empty(), is_word && word.starts_with('\'')) {
                (true, _) => known(bare.to_owned(), distinct([forms, clipped].concat())),
                (_, true) => known(word.to_owned(), distinct([clipped, forms].concat())),
                _ => known(word.to_owned(), clipped),
            };
        }

        let near = self.spellings().near(&plain);
        let is_name = spelling == Spelling::InSentence && bare.starts_with(char::is_uppercase);
        let is_mistyped = near.meant.is_some() && spelling != Spelling::Meant && !is_name && bare.is_ascii();
        let (stem, ending) = plain.strip_suffix("'s").map_or((&*plain, None), |stem| (stem, Some("s")));
        let with_ending = |forms: Forms| ending.map_or(forms.clone(), |ending| self.contracted(&forms, ending, accent));
        let built = if near.meant.is_none() && bare.is_ascii() { self.built(stem, accent) } else { Vec::new() };
        if !built.is_empty() {
            return known(bare.to_owned(), with_ending(built));
        }

        let letters = guessable(bare, stem);
        let guesses = match (&letters, &self.guesser) {
            (Some(letters), Some((_, guessing))) if *guessing == Guessing::Always || !is_mistyped => {
                self.guesses(letters, accent)
            }
            _ => Vec::new(),
        };
        if guesses.is_empty() {
            let (word, suggestions) = (bare.to_owned(), near.suggestions);
            return Err(UnknownWord { word, suggestions, mistyped: is_mistyped, guessable: letters.is_some() });
        }
        let (forms, doubts) = guesses.into_iter().map(|guess| (guess.sounds, guess.doubts)).unzip();
        let word = PromptWord { text: bare.to_owned(), pronunciations: with_ending(forms) };
        Ok(ScriptWord { doubts: Some(doubts), suggestions: near.suggestions, ..word.into() })
    }

    /// Letters without a vowel are probably spelt out.
    fn guesses(&self, letters: &str, accent: Accent) -> Vec<Guess> {
        let has_vowel = letters.contains(['a', 'e', 'i', 'o', 'u', 'y']);
        let network = self.guesser.as_ref().filter(|_| has_vowel);
        let mut guesses = network.map(|(network, _)| network.guess(letters, accent)).unwrap_or_default();
        guesses.retain(|guess| guess.sounds.iter().any(|sound| sound.phone.is_vowel()));
        if guesses.is_empty() {
            let sounds: Vec<Segment> = letters.chars().flat_map(|letter| self.letter(letter, accent)).collect();
            guesses.extend((!sounds.is_empty()).then(|| Guess { doubts: (0..sounds.len()).collect(), sounds }));
        }
        guesses
    }
}

/// The word in the letters a to z, respelt where an accent tells how it sounds; `None` for another script.
fn guessable(word: &str, headword: &str) -> Option<String> {
    let word = word.to_lowercase();
    let mut letters = headword.replace(['\'', '-'], "");
    if word.trim_end_matches("'s").ends_with('é') {
        letters.pop();
        letters.push_str("ay");
    }
    let is_plain = letters.bytes().all(|letter| letter.is_ascii_lowercase());
    (is_plain && (1..=MOST_LETTERS).contains(&letters.len())).then_some(letters)
}
