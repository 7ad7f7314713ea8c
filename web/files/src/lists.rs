//! Word lists, their pronunciations, and the names of recordings.

use allomark_formats::lesson::{self, Problem};
use allomark_formats::lists::{self, Shape, WordList, WordRow};
use allomark_formats::pack::{Manifest, Word};
use allomark_phonetics::Dictionary;
use allomark_web_values::files::{List, LookUp, PackedWord, Pronunciation, Row, UnderstoodList, WordProblem};
use allomark_web_values::{Refusal, from_js, to_js};
use wasm_bindgen::prelude::*;

use crate::refusal::Result;
use crate::words::{ipa, manifest_from, word_from};

/// The title and rows of pasted text or a spreadsheet's file.
#[wasm_bindgen(js_name = readList)]
pub fn read_list(bytes: &[u8]) -> Result<JsValue> {
    Ok(to_js(&understood(lists::read_words(bytes)?).list)?)
}

/// As `readList`, with the list's questions, which `answers` settle.
#[wasm_bindgen(js_name = understandList)]
pub fn understand_list(bytes: &[u8], answers: JsValue) -> Result<JsValue> {
    understand(bytes, None, answers)
}

fn understand(bytes: &[u8], dictionary: Option<&Dictionary>, answers: JsValue) -> Result<JsValue> {
    Ok(to_js(&understood(lists::read_words_as(bytes, dictionary, &from_js::<Vec<Shape>>(answers)?)?))?)
}

fn understood(WordList { title, rows, questions, left_out, .. }: WordList) -> UnderstoodList {
    let rows = rows.into_iter().map(|row| Row {
        row: row.row,
        text: row.text,
        typed: row.phones.unwrap_or_default(),
        lesson: row.lesson.unwrap_or_default(),
        note: row.note.unwrap_or_default(),
    });
    UnderstoodList { list: List { title: title.unwrap_or_default(), rows: rows.collect() }, questions, left_out }
}

/// Which of the paths are takes of which words.
#[wasm_bindgen(js_name = matchFiles)]
pub fn match_files(paths: Vec<String>, words: JsValue) -> Result<JsValue> {
    let words: Vec<Word> = from_js::<Vec<PackedWord>>(words)?.iter().map(word_from).collect();
    Ok(to_js(&lesson::match_files(&paths.iter().map(String::as_str).collect::<Vec<_>>(), &words))?)
}

/// The pronouncing dictionary.
#[wasm_bindgen]
pub struct Lexicon(Dictionary);

#[wasm_bindgen]
impl Lexicon {
    /// Opens the site's dictionary file.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: Vec<u8>) -> Result<Lexicon> {
        Ok(Lexicon(Dictionary::from_bytes(bytes)?))
    }

    /// As the function of this name, for a list in English.
    #[wasm_bindgen(js_name = understandList)]
    pub fn understand_list(&self, bytes: &[u8], answers: JsValue) -> Result<JsValue> {
        understand(bytes, Some(&self.0), answers)
    }

    /// Each row's pronunciations, or its problem.
    #[wasm_bindgen(js_name = lookUp)]
    pub fn look_up(&self, language: JsValue, rows: JsValue) -> Result<JsValue> {
        let manifest = manifest_from(language)?;
        Ok(to_js(&from_js::<Vec<Row>>(rows)?.into_iter().map(|row| self.resolve(&manifest, row)).collect::<Vec<_>>())?)
    }
}

impl Lexicon {
    fn resolve(&self, manifest: &Manifest, Row { text, typed, .. }: Row) -> LookUp {
        let mut row = WordRow::default();
        (row.text, row.phones) = (text, Some(typed));
        let mut resolved = lesson::resolve(&[row], &self.0, manifest.accent, &manifest.language);
        let Some(entry) = resolved.entries.pop() else {
            return LookUp { problem: resolved.problems.pop().map(word_problem), ..LookUp::default() };
        };
        let choices = entry.choices.into_iter().map(|phones| Pronunciation { ipa: ipa(manifest, &phones), phones });
        LookUp {
            ipa: ipa(manifest, &entry.word.phones),
            phones: entry.word.phones,
            variants: entry.word.variants,
            choices: choices.collect(),
            problem: None,
        }
    }
}

fn word_problem(Problem { cause, error, .. }: Problem) -> WordProblem {
    WordProblem { cause, reason: error.map(|error| Refusal::from(error).reason) }
}
