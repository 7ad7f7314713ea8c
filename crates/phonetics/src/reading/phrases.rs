//! Cuts a text into phrases, each with the words that may be said for it.
//!
//! A reading is words with spaces between them. The name of a letter is the letter and a full stop, and may have an
//! ending: `D.s`.

use std::ops::Range;

use super::written::{Pin, Written, plain};
use crate::grammar::{Matcher, is_letter};
use crate::text::headword;
use crate::{Accent, Dictionary};

/// The reading of a word whose sounds are given.
pub(super) const PINNED: &str = "\0";
/// Unknown capitals up to this many are spelt out.
const MOST_INITIALS: usize = 5;

pub(super) struct Phrase {
    /// The written words that it lies in.
    pub words: Range<usize>,
    pub readings: Vec<String>,
}

struct Text<'a> {
    dictionary: &'a Dictionary,
    letters: &'a [char],
    /// Whether it is all in capitals, which then say nothing about a word.
    is_shouted: bool,
}

pub(super) fn find(dictionary: &Dictionary, words: &[Written], accent: Accent) -> Vec<Phrase> {
    let (mut letters, mut owners) = (Vec::new(), Vec::new());
    for (index, word) in words.iter().enumerate() {
        // No rule reaches into a word whose sounds are given.
        let is_pinned = matches!(word.pin, Some(Pin::Sounds(_)));
        letters.extend(if is_pinned { PINNED.into() } else { plain(&word.text) }.chars().chain([' ']));
        owners.resize(letters.len(), index);
    }
    letters.pop();
    let is_shouted = words.len() > 1 && !letters.iter().any(|letter| letter.is_lowercase());
    let text = Text { dictionary, letters: &letters, is_shouted };
    let mut matcher = Matcher::new(&dictionary.tables().grammar, &letters, accent);
    let mut phrases = Vec::new();
    let mut at = 0;
    while at < letters.len() {
        let written = &words[owners[at]];
        let found = match letters[at] {
            ' ' => None,
            _ if matches!(written.pin, Some(Pin::Sounds(_))) => Some((at + 1, vec![PINNED.into()])),
            _ => match (matcher.longest(at), text.word(at)) {
                (Some(ruled), Some(word)) => Some(if word.0 > ruled.0 { word } else { ruled }),
                (ruled, word) => ruled.or(word),
            },
        };
        match found {
            Some((end, readings)) => {
                phrases.push(Phrase { words: owners[at]..owners[end - 1] + 1, readings });
                at = end;
            }
            None => at += 1,
        }
    }
    phrases
}

impl Text<'_> {
    fn at(&self, index: usize) -> char {
        self.letters.get(index).copied().unwrap_or(' ')
    }

    /// The end of the letters from here on, with the single joiners that stand between them.
    fn run(&self, start: usize, joiners: &str) -> usize {
        let mut end = start;
        while is_letter(self.at(end)) || (end > start && joiners.contains(self.at(end)) && is_letter(self.at(end + 1)))
        {
            end += 1;
        }
        end
    }

    /// The end and the readings of the word that starts here.
    fn word(&self, start: usize) -> Option<(usize, Vec<String>)> {
        let cut = |range: Range<usize>| self.letters[range].iter().collect::<String>();
        if self.at(start).is_ascii_digit() {
            // Only a dictionary without rules leaves a figure.
            return Some((start + 1, vec![cut(start..start + 1)]));
        }
        let is_known = |end: usize| !self.dictionary.pronunciations(&cut(start..end), Accent::Us).is_empty();
        let (mut end, hyphened) = (self.run(start, "'"), self.run(start, "'-"));
        if end == start {
            return None;
        } else if hyphened > end && is_known(hyphened) {
            return Some((hyphened, vec![cut(start..hyphened)]));
        }
        // "PowerPoint", but not "McTavish" or "PhDs".
        let starts_part = |&at: &usize| self.at(at - 1).is_lowercase() && self.at(at).is_uppercase();
        let is_prefix = |at: usize| self.dictionary.tables().has("name-prefixes", &cut(start..at));
        if let Some(part) = (start + 1..end).find(starts_part).filter(|&part| !is_prefix(part) && !is_known(end)) {
            end = part;
        }
        let (before, after) = (self.at(start.wrapping_sub(1)), self.at(end));
        let word = cut(start..end);
        let readings = self.spelt_or_said(&word, before.is_ascii_digit() || after.is_ascii_digit());
        let quote = |mark: char| if mark == '\'' { "'" } else { "" };
        let clipped = |one: String| if one == word { format!("{}{one}{}", quote(before), quote(after)) } else { one };
        Some((end, readings.into_iter().map(clipped).collect()))
    }

    /// Whether a word is said as one, spelt out, or either.
    fn spelt_or_said(&self, word: &str, is_beside_figure: bool) -> Vec<String> {
        let is_capitals = |text: &str| text.len() > 1 && text.bytes().all(|letter| letter.is_ascii_uppercase());
        let stem = word.strip_suffix("'s").or(word.strip_suffix('s').filter(|stem| is_capitals(stem))).unwrap_or(word);
        if !stem.bytes().all(|letter| letter.is_ascii_alphabetic()) || ["a", "A", "I", "i"].contains(&word) {
            return vec![word.to_owned()];
        }
        let names: Vec<String> = stem.chars().map(|letter| format!("{}.", letter.to_ascii_uppercase())).collect();
        let (said, spelt) = (word.to_owned(), names.join(" ") + &word[stem.len()..]);
        let (lower, dictionary) = (headword(stem), self.dictionary);
        let forms = dictionary.listed(&lower, Accent::Us);
        let of_letters =
            || stem.chars().flat_map(|letter| dictionary.letter(letter, Accent::Us)).map(|sound| sound.phone);
        let are_letters: Vec<bool> =
            forms.iter().map(|form| form.iter().map(|one| one.phone).eq(of_letters())).collect();
        let is_everyday = dictionary.entry(&lower).is_some_and(|entry| entry.is_everyday());
        let has_vowel = lower.contains(['a', 'e', 'i', 'o', 'u', 'y']);
        let is_short = stem.len() <= 3;

        if stem.len() == 1 || (!forms.is_empty() && !are_letters.contains(&false)) {
            vec![spelt]
        } else if are_letters.first() == Some(&true) {
            vec![spelt, said]
        } else if forms.is_empty() && (dictionary.tables().has("spelt-out", &lower) || (is_beside_figure && is_short)) {
            vec![spelt]
        } else if !is_capitals(stem) {
            vec![said]
        } else if forms.is_empty() {
            let is_word = !is_short && !dictionary.pronunciations(stem, Accent::Us).is_empty();
            let is_initials = !has_vowel || stem.len() <= if self.is_shouted { 4 } else { MOST_INITIALS };
            match (is_word, is_initials) {
                (true, true) => vec![said, spelt],
                (false, true) => vec![spelt],
                (_, false) => vec![said],
            }
        } else if dictionary.tables().has("spelt-in-capitals", &lower) || (is_short && !is_everyday) {
            if self.is_shouted && is_everyday { vec![said, spelt] } else { vec![spelt, said] }
        } else if (is_short && !self.is_shouted) || (!is_everyday && stem.len() <= MOST_INITIALS) {
            vec![said, spelt]
        } else {
            vec![said]
        }
    }
}
