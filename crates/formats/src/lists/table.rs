//! Rows of cells, and the header that says which column is which.

use super::tidy;

/// How many rows that are not empty are searched for the header.
pub(super) const HEADER_DEPTH: usize = 12;

/// Cells to the right of this many are not read.
pub(super) const MOST_COLUMNS: usize = 256;

/// Zero-width spaces, direction marks and soft hyphens, which come along with text copied from a page.
pub(super) const INVISIBLE: [char; 6] = ['\u{200B}', '\u{200E}', '\u{200F}', '\u{2060}', '\u{FEFF}', '\u{AD}'];

/// A row with something in it.
#[derive(Debug, Clone)]
pub(super) struct Row {
    /// From 1, counting empty rows.
    pub number: usize,
    /// The cells that are not empty, each with its column, in order.
    pub cells: Vec<(usize, String)>,
}

impl Row {
    pub fn push(&mut self, column: usize, cell: &str) {
        let is_blank = |c: char| c.is_whitespace() || INVISIBLE.contains(&c);
        let cell = cell.trim_matches(is_blank);
        if !cell.is_empty() && column < MOST_COLUMNS {
            self.cells.push((column, cell.to_owned()));
        }
    }

    pub fn cell(&self, column: usize) -> Option<&str> {
        self.cells.iter().find(|cell| cell.0 == column).map(|cell| cell.1.as_str())
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Column {
    Audio,
    Text,
    Phones,
    Lesson,
    Note,
}

/// What each column may be called. Where a header has two of a column's names, the earlier one here wins.
const NAMES: &[(Column, &[&str])] = &[
    (Column::Audio, &["audio", "audiofile", "recording", "file", "filename", "path", "wav"]),
    (
        Column::Text,
        &["text", "word", "words", "phrase", "phrases", "sentence", "prompt", "transcript", "english", "term"],
    ),
    (Column::Phones, &["phones", "phonemes", "ipa", "arpabet", "pronunciation", "transcription", "phonetics"]),
    (Column::Lesson, &["lesson", "topic", "unit", "category"]),
    (Column::Note, &["note", "notes", "hint", "comment", "comments", "meaning", "sense", "definition"]),
];

/// The names that make a header with no other known column. Any other, such as "sentence", is a word to practise.
const LONE_NAMES: &[&str] = &["text", "word", "words", "audio"];

#[derive(Debug)]
pub(super) struct Header {
    pub title: Option<String>,
    row: Row,
    columns: Vec<(Column, usize)>,
    separator: Option<char>,
}

impl Header {
    /// The row near the top that names the most columns, `key` among them.
    pub fn find(rows: &[Row], key: Column, separator: Option<char>) -> Option<Header> {
        let header_at = |(index, row): (usize, &Row)| {
            let columns = named_columns(row);
            let key_cell = row.cell(columns.iter().find(|(column, _)| *column == key)?.1)?;
            let is_header = match (columns.len(), row.cells.len()) {
                (2.., _) => true,
                (_, 2..) => rows[..index].iter().all(|above| above.cells.len() < row.cells.len()),
                _ => LONE_NAMES.contains(&name(key_cell).as_str()) && are_titles(&rows[..index], row),
            };
            let title = rows[..index].iter().find_map(|row| title(row, separator));
            is_header.then(|| Header { title, row: row.clone(), columns, separator })
        };
        rows.iter().take(HEADER_DEPTH).enumerate().rev().filter_map(header_at).max_by_key(|header| header.columns.len())
    }

    /// Orders the readings of one file under different separators.
    pub fn strength(&self) -> (usize, usize) {
        (self.columns.len(), self.row.cells.len())
    }

    /// Whether `row` is one of the table's own. Lists that were joined repeat their header.
    pub fn is_above(&self, row: &Row) -> bool {
        row.number > self.row.number && (row.cells != self.row.cells || self.row.cells.len() == 1)
    }

    /// The cell as it was written.
    pub fn cell(&self, row: &Row, column: Column) -> Option<String> {
        let index = self.columns.iter().find(|(known, _)| *known == column)?.1;
        let is_last = self.row.cells.last().is_some_and(|last| last.0 == index);
        match self.separator.filter(|&separator| is_last && separator != '\t' && column != Column::Audio) {
            // People who type a list do not quote the comma in "Keep it short, not sheep".
            Some(separator) => {
                let parts: Vec<&str> = row.cells.iter().filter(|cell| cell.0 >= index).map(|cell| &*cell.1).collect();
                (!parts.is_empty()).then(|| parts.join(&format!("{separator} ")))
            }
            None => row.cell(index).map(str::to_owned),
        }
    }

    /// The cell as text to show or look up.
    pub fn prose(&self, row: &Row, column: Column) -> Option<String> {
        self.cell(row, column).map(|cell| tidy(&cell)).filter(|cell| !cell.is_empty())
    }
}

/// A header cell without its case, punctuation and remarks: "Phones (IPA):" is "phones".
fn name(cell: &str) -> String {
    let before_remark = cell.split('(').next().unwrap_or(cell);
    before_remark.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

pub(super) fn named_columns(row: &Row) -> Vec<(Column, usize)> {
    let cells: Vec<(usize, String)> = row.cells.iter().map(|(index, cell)| (*index, name(cell))).collect();
    let place = |names: &[&str]| names.iter().find_map(|name| cells.iter().find(|cell| cell.1 == *name));
    NAMES.iter().filter_map(|(column, names)| Some((*column, place(names)?.0))).collect()
}

/// Tells a title above a lone "text" from a list that has the word "text" in it.
fn are_titles(above: &[Row], header: &Row) -> bool {
    let is_phrase = |row: &Row| row.cells.len() > 1 || row.cells[0].1.contains([' ', ':', '=']);
    above.last().is_none_or(|last| {
        above.len() <= 3 && above.iter().all(is_phrase) || above.len() == 1 && last.number + 1 < header.number
    })
}

/// The text of a row above the header. Excel's `sep=;` is none.
fn title(row: &Row, separator: Option<char>) -> Option<String> {
    let cells: Vec<&str> = row.cells.iter().map(|cell| cell.1.as_str()).collect();
    let line = cells.join(if separator == Some(',') { ", " } else { " " });
    Some(tidy(line.trim_start_matches('#'))).filter(|title| !title.is_empty() && !title.starts_with("sep="))
}
