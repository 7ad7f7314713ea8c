//! Word lists and batch lists, as people type them and spreadsheets save them.

mod delimited;
mod headerless;
mod spreadsheet;
mod table;

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use crate::error::refuse;
use crate::limits::{PACK_WORDS, TEXT_BYTES, check_bytes, check_count};
use crate::{Result, read_text};
use table::{Column, Header, Row};

/// A teacher's list.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WordList {
    /// The line above the header, if there is one.
    pub title: Option<String>,
    /// The rows that are not empty.
    pub rows: Vec<WordRow>,
}

/// One word or phrase of a list.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct WordRow {
    /// Its number as a spreadsheet shows it, from 1.
    pub row: usize,
    /// The word. Empty where the row has only other cells.
    pub text: String,
    /// The teacher's own pronunciation, as typed.
    pub phones: Option<String>,
    /// The lesson that it belongs to.
    pub lesson: Option<String>,
    /// Its sense, or a hint.
    pub note: Option<String>,
}

/// One recording to assess.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct BatchRow {
    /// Its number as a spreadsheet shows it, from 1.
    pub row: usize,
    /// The recording's path, as written. Empty where the row gives none.
    pub audio: String,
    /// The prompt in letters.
    pub text: Option<String>,
    /// The prompt in phones.
    pub phones: Option<String>,
}

/// Reads a word list: a table with a `text` column, or one word a line.
pub fn read_words(bytes: &[u8]) -> Result<WordList> {
    let source = Source::read(bytes)?;
    let list = match source.find_table(Column::Text)? {
        Some((header, rows)) => {
            let word = |row: &Row| WordRow {
                row: row.number,
                text: header.prose(row, Column::Text).unwrap_or_default(),
                phones: header.prose(row, Column::Phones),
                lesson: header.prose(row, Column::Lesson),
                note: header.prose(row, Column::Note),
            };
            let has_content = |row: &WordRow| *row != WordRow { row: row.row, ..WordRow::default() };
            WordList { title: header.title.clone(), rows: rows.iter().map(word).filter(has_content).collect() }
        }
        None => WordList { title: None, rows: headerless::read(&source)? },
    };
    check_count("the list", list.rows.len(), PACK_WORDS, "words")?;
    if list.rows.is_empty() { Err(refuse::list_without_words()) } else { Ok(list) }
}

/// Reads a batch list: a table with the column `audio`. Its prompts are in the columns `text` and `phones`.
pub fn read_batch(bytes: &[u8]) -> Result<Vec<BatchRow>> {
    let Some((header, rows)) = Source::read(bytes)?.find_table(Column::Audio)? else {
        return Err(refuse::no_audio_column());
    };
    let recording = |row: &Row| BatchRow {
        row: row.number,
        audio: header.cell(row, Column::Audio).unwrap_or_default(),
        text: header.prose(row, Column::Text),
        phones: header.prose(row, Column::Phones),
    };
    Ok(rows.iter().map(recording).collect())
}

/// A list before its columns are known.
enum Source {
    Text(String),
    Sheets(Vec<Vec<Row>>),
}

impl Source {
    fn read(bytes: &[u8]) -> Result<Source> {
        check_bytes("the list", bytes.len(), TEXT_BYTES)?;
        if spreadsheet::is_office_file(bytes) {
            return spreadsheet::read(bytes).map(Source::Sheets);
        }
        let text = read_text(bytes)?;
        if text.trim().is_empty() { Err(refuse::empty_list()) } else { Ok(Source::Text(text)) }
    }

    /// The header that has the `key` column, and the rows below it.
    fn find_table(&self, key: Column) -> Result<Option<(Header, Vec<Row>)>> {
        let found = match self {
            Source::Sheets(sheets) => {
                sheets.iter().find_map(|rows| Some((Header::find(rows, key, None)?, rows.clone())))
            }
            Source::Text(text) => {
                // The separator is the one under which the header names the most columns.
                let under = |separator: char| {
                    let top: Vec<Row> = delimited::rows(text, separator).take(table::HEADER_DEPTH).collect();
                    Some((Header::find(&top, key, Some(separator))?, separator))
                };
                let best = delimited::SEPARATORS.into_iter().rev().filter_map(under).max_by_key(|(h, _)| h.strength());
                best.map(|(header, separator)| delimited::read(text, separator).map(|rows| (header, rows)))
                    .transpose()?
            }
        };
        Ok(found.map(|(header, mut rows)| {
            rows.retain(|row| header.is_above(row));
            (header, rows)
        }))
    }
}

/// Text without what a word processor adds to it: odd spaces, curly apostrophes, invisible marks, split accents.
pub(crate) fn tidy(text: &str) -> String {
    let plain =
        text.nfc().filter(|c| !table::INVISIBLE.contains(c)).map(|c| if matches!(c, '’' | '‘') { '\'' } else { c });
    plain.collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
}
