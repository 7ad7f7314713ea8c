//! Word lists and batch lists, as people type them and as spreadsheets, word processors and Anki save them.
//!
//! A `source` gives blocks of rows. A block is a `table` under a header, or else lines as they were `typed`. Either
//! way its cells become words through `entry`.

mod english;
mod entry;
mod marker;
mod outline;
pub(crate) mod phones;
mod reader;
mod row;
mod shape;
mod source;
mod speech_parts;
mod table;
mod typed;

use allomark_phonetics::Dictionary;
use serde::{Deserialize, Serialize};

use crate::Result;
use crate::error::refuse;
use english::English;
use outline::Outline;
use reader::Reader;
pub(crate) use row::tidy;
use row::{Budget, Row};
pub use shape::{Question, Shape, Topic};
use source::Block;
use table::{Column, Header};

/// A teacher's list.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WordList {
    /// The line above the header or the words, if there is one.
    pub title: Option<String>,
    /// The words, in order.
    pub rows: Vec<WordRow>,
    /// Where the list can be read in several ways, and which was taken.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub questions: Vec<Question>,
    /// What the file holds that is in no row.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub left_out: Vec<LeftOut>,
}

/// One word or phrase of a list.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct WordRow {
    /// Its number as a spreadsheet shows it, from 1. The words of one line share it.
    pub row: usize,
    /// The sheet that the number belongs to, in a workbook with several.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The word. Empty where the row has only other cells.
    pub text: String,
    /// The teacher's own pronunciation, as typed.
    pub phones: Option<String>,
    /// The lesson that it belongs to.
    pub lesson: Option<String>,
    /// Its sense, or a hint.
    pub note: Option<String>,
}

/// A part of a file that was not used. It displays as a line that names it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", content = "text", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LeftOut {
    /// A line above a header, or a heading with no words under it.
    Line(String),
    /// A column that is none of the known ones, by its name or else its first cell.
    Column(String),
    /// A hidden sheet, by its name.
    HiddenSheet(String),
}

impl std::fmt::Display for LeftOut {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (what, text) = match self {
            LeftOut::Line(text) => ("line", text),
            LeftOut::Column(text) => ("column", text),
            LeftOut::HiddenSheet(text) => ("hidden sheet", text),
        };
        write!(f, "the {what} {} is left out", crate::error::quoted(text))
    }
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

/// Reads a word list of any language, in its likeliest shape.
pub fn read_words(bytes: &[u8]) -> Result<WordList> {
    read_words_as(bytes, None, &[])
}

/// Reads a word list. For English, the `dictionary` tells words from their translations, and phones from a respelling.
/// `answers` settle the [`questions`](WordList::questions) of an earlier reading.
pub fn read_words_as(bytes: &[u8], dictionary: Option<&Dictionary>, answers: &[Shape]) -> Result<WordList> {
    let sheets = source::read(bytes, Budget::for_words())?;
    let shown: Vec<_> = sheets.iter().filter(|sheet| !sheet.is_hidden).collect();
    let blocks = shown.iter().map(|sheet| sheet.blocks.len()).sum::<usize>();
    let mut reader = Reader::new(English(dictionary), answers, blocks == 1);
    let mut outline = Outline::default();
    for sheet in &shown {
        outline.open_sheet((shown.len() > 1).then_some(&*sheet.name));
        for (index, block) in sheet.blocks.iter().enumerate() {
            read_block(block, index + 1 < sheet.blocks.len(), &mut reader, &mut outline)?;
        }
    }
    sheets
        .iter()
        .filter(|sheet| sheet.is_hidden)
        .for_each(|sheet| outline.leave_out(LeftOut::HiddenSheet(tidy(&sheet.name))));
    let list = outline.finish(reader.into_questions());
    if list.rows.is_empty() { Err(refuse::list_without_words()) } else { Ok(list) }
}

fn read_block(block: &Block, is_followed: bool, reader: &mut Reader, outline: &mut Outline) -> Result<()> {
    let Some(header) = Header::of(block, Column::Text).filter(|header| header.is_taken(reader)) else {
        return typed::read(block, &typed::rows(block)?, is_followed, reader, outline);
    };
    let rows = block.rows(header.separator)?;
    header.read_above(&rows, outline);
    let below = rows.iter().filter(|row| header.is_above(row));
    if header.only_names_the_list() {
        return typed::read(block, &below.cloned().collect::<Vec<_>>(), is_followed, reader, outline);
    }
    table::read(&header, below, reader, outline)
}

/// Reads a batch list: a table with the column `audio`. Its prompts are in the columns `text` and `phones`.
pub fn read_batch(bytes: &[u8]) -> Result<Vec<BatchRow>> {
    let sheets = source::read(bytes, Budget::for_batch())?;
    let mut blocks = sheets.iter().filter(|sheet| !sheet.is_hidden).flat_map(|sheet| &sheet.blocks);
    let (header, block) = blocks
        .find_map(|block| Some((Header::of(block, Column::Audio)?, block)))
        .ok_or_else(refuse::no_audio_column)?;
    let recording = |row: &Row| BatchRow {
        row: row.number,
        audio: header.first(Column::Audio).and_then(|index| row.cell(index)).unwrap_or_default().to_owned(),
        text: header.first(Column::Text).and_then(|index| header.prose(row, index)),
        phones: header.first(Column::Phones).and_then(|index| header.prose(row, index)),
    };
    Ok(block.rows(header.separator)?.iter().filter(|row| header.is_above(row)).map(recording).collect())
}
