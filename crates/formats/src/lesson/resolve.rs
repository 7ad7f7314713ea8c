//! Gives the rows of a list their pronunciations.

use std::fmt;

use allomark_phonetics::{Accent, Dictionary, Error, Prompt, Transcription, UnknownWord, is_english};
use serde::Serialize;

use crate::error::quoted;
use crate::lists::{WordRow, phones};
use crate::pack::Word;

/// More choices than this are no help to a teacher, who can type the phones instead.
const MOST_CHOICES: usize = 16;

/// A phrase with more words, or more ways to say it, offers no choice: all count, as its weak forms must.
const MOST_PHRASE_WORDS: usize = 2;
const MOST_PHRASE_CHOICES: usize = 3;

/// A list's rows, each either an entry or a problem.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Resolved {
    /// The rows that can be taught, in order.
    pub entries: Vec<Entry>,
    /// The others.
    pub problems: Vec<Problem>,
}

/// A row with its pronunciation.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Entry {
    /// The row's number.
    pub row: usize,
    /// The word for the pack. Until the teacher chooses, it accepts every pronunciation in the dictionary.
    pub word: Word,
    /// The dictionary's pronunciations in ARPAbet, the usual one first, where it has several and the row gave none.
    /// A sentence has no choices.
    pub choices: Vec<String>,
}

/// A row that cannot be taught. It displays as a line that names the row.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Problem {
    /// The row's number.
    pub row: usize,
    /// Its sheet, in a workbook with several.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// Its text.
    pub text: String,
    /// What is wrong with it.
    pub cause: Cause,
    /// What the message of its cause tells of, with its code and arguments.
    #[serde(skip)]
    pub error: Option<Error>,
}

/// What is wrong with a row.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Cause {
    /// It has other cells, but no word.
    NoText,
    /// The dictionary lacks some of its words, and it gives no phones.
    Unknown {
        /// Those words, with near spellings.
        words: Vec<UnknownWord>,
    },
    /// Its own phones cannot be read.
    Phones {
        /// Why not.
        message: String,
    },
    /// Its text cannot be a prompt.
    Text {
        /// Why not.
        message: String,
    },
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(sheet) = &self.sheet {
            write!(f, "sheet {}, ", quoted(sheet))?;
        }
        write!(f, "row {}: ", self.row)?;
        match &self.cause {
            Cause::NoText => write!(f, "there is no word"),
            Cause::Unknown { words } => {
                let words: Vec<String> = words.iter().map(UnknownWord::to_string).collect();
                write!(f, "not in the dictionary: {}; correct it, or give its phones", words.join(", "))
            }
            Cause::Phones { message } => write!(f, "the phones of {}: {message}", quoted(&self.text)),
            Cause::Text { message } => write!(f, "{}: {message}", quoted(&self.text)),
        }
    }
}

/// Looks each row up, unless it has its own phones, which always win. In another `language` than English nothing is
/// looked up: the phones are the teacher's own labels, and may be left for the marks to give.
pub fn resolve(rows: &[WordRow], dictionary: &Dictionary, accent: Accent, language: &str) -> Resolved {
    let mut resolved = Resolved::default();
    for row in rows {
        let mut doubts = Vec::new();
        let found = match row.phones.as_deref().filter(|phones| !phones.trim().is_empty()) {
            _ if row.text.trim().is_empty() => Err((Cause::NoText, None)),
            own if !is_english(language) => Ok((vec![own_labels(own.unwrap_or_default())], Vec::new())),
            Some(own) => own_phones(own, &row.text, accent)
                .map(|accepted| (accepted, Vec::new()))
                .map_err(|error| (Cause::Phones { message: error.to_string() }, Some(error))),
            None => look_up(&row.text, dictionary, accent, &mut doubts).map_err(|error| match error {
                Error::UnknownWords(words) => (Cause::Unknown { words }, None),
                other => (Cause::Text { message: other.to_string() }, Some(other)),
            }),
        };
        match found {
            Ok((mut accepted, choices)) => {
                let mut word = Word::new(row.text.trim(), accepted.remove(0));
                (word.variants, word.lesson, word.note) = (accepted, row.lesson.clone(), row.note.clone());
                word.doubts = doubts;
                resolved.entries.push(Entry { row: row.row, word, choices });
            }
            Err((cause, error)) => resolved.problems.push(Problem {
                row: row.row,
                sheet: row.sheet.clone(),
                text: row.text.clone(),
                cause,
                error,
            }),
        }
    }
    resolved
}

fn own_labels(typed: &str) -> String {
    typed.trim().trim_matches(['/', '[', ']']).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// One pronunciation, or several.
fn own_phones(typed: &str, text: &str, accent: Accent) -> Result<Vec<String>, Error> {
    let each = phones::alternatives(typed, text.trim().contains(' '), accent).into_iter().take(MOST_CHOICES);
    each.map(|phones| Transcription::parse_in(phones, accent).map(|phones| phones.to_string())).collect()
}

/// The accepted pronunciations, and the choices to offer. `doubts` is filled if a word is guessed.
fn look_up(
    text: &str,
    dictionary: &Dictionary,
    accent: Accent,
    doubts: &mut Vec<Option<Vec<Vec<usize>>>>,
) -> Result<(Vec<String>, Vec<String>), Error> {
    let script = dictionary.script(text, accent)?;
    let likeliest = || script.tokens.iter().filter_map(|token| token.readings.first()).flatten();
    if likeliest().any(|spoken| spoken.doubts.is_some()) {
        doubts.extend(likeliest().map(|spoken| spoken.doubts.clone()));
    }
    let prompt = script.prompt();
    // A pack accepts its variants word by word, so a phrase needs only as many as its most varied word has.
    let most = prompt.words.iter().map(|word| word.pronunciations.len()).max().unwrap_or(1);
    let accepted = (0..most.max(1)).map(|nth| pronounce(&prompt, |_| nth)).collect();

    let counts = prompt.words.iter().map(|word| word.pronunciations.len()).enumerate();
    let changes = counts.flat_map(|(word, count)| (1..count).map(move |nth| (word, nth)));
    let others = changes.map(|(changed, nth)| pronounce(&prompt, |word| if word == changed { nth } else { 0 }));
    let choices = std::iter::once(pronounce(&prompt, |_| 0)).chain(others).take(MOST_CHOICES);
    let count = 1 + prompt.words.iter().map(|word| word.pronunciations.len().saturating_sub(1)).sum::<usize>();
    let words = prompt.words.len();
    let is_offered = most > 1 && (words == 1 || words <= MOST_PHRASE_WORDS && count <= MOST_PHRASE_CHOICES);
    Ok((accepted, if is_offered { choices.collect() } else { Vec::new() }))
}

/// The prompt in ARPAbet, with each word's chosen pronunciation, or its usual one where it has no such.
fn pronounce(prompt: &Prompt, choice: impl Fn(usize) -> usize) -> String {
    let words =
        prompt.words.iter().enumerate().filter_map(|(index, word)| {
            word.pronunciations.get(choice(index)).or(word.pronunciations.first()).cloned()
        });
    Transcription { words: words.collect() }.to_string()
}
