//! Rows of cells, which every kind of file is first read as.

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::Result;
use crate::limits::{BATCH_CELLS, LIST_ROWS, PACK_WORDS, TRANSCRIPT_BYTES, WORD_LIST_CELLS, check_bytes, check_count};

/// Zero-width spaces, direction marks and soft hyphens, which come along with text copied from a page.
const INVISIBLE: [char; 6] = ['\u{200B}', '\u{200E}', '\u{200F}', '\u{2060}', '\u{FEFF}', '\u{AD}'];

/// A list's shape is judged by this many of its rows.
pub(super) const SAMPLE: usize = 200;

/// A row with something in it.
#[derive(Debug, Clone, Default)]
pub(super) struct Row {
    /// From 1, counting empty rows.
    pub number: usize,
    /// The cells that are not empty, each with its column, in order.
    pub cells: Vec<(usize, String)>,
    /// Whether its file marks it as a heading.
    pub is_heading: bool,
}

impl Row {
    pub fn new(number: usize) -> Row {
        Row { number, ..Row::default() }
    }

    pub fn push(&mut self, column: usize, cell: &str) {
        let cell = cell.trim_matches(|c: char| c.is_whitespace() || INVISIBLE.contains(&c));
        if !cell.is_empty() {
            self.cells.push((column, cell.to_owned()));
        }
    }

    pub fn cell(&self, column: usize) -> Option<&str> {
        self.cells.binary_search_by_key(&column, |cell| cell.0).ok().map(|index| self.cells[index].1.as_str())
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(|cell| cell.1.as_str())
    }

    /// Its text, if it has one cell.
    pub fn only(&self) -> Option<&str> {
        if let [(_, only)] = self.cells.as_slice() { Some(only) } else { None }
    }

    /// The row on one line.
    pub fn line(&self, separator: &str) -> String {
        tidy(&self.texts().collect::<Vec<_>>().join(separator))
    }
}

/// Counts rows and cells as they are read, so that a file past a limit is refused without reading the rest.
#[derive(Debug, Clone, Copy)]
pub(super) struct Budget {
    is_for_words: bool,
    rows: usize,
    cells: usize,
}

impl Budget {
    pub fn for_words() -> Budget {
        Budget { is_for_words: true, rows: 0, cells: 0 }
    }

    pub fn for_batch() -> Budget {
        Budget { is_for_words: false, ..Budget::for_words() }
    }

    pub fn spend_row(&mut self) -> Result<()> {
        self.rows += 1;
        // A word list may have as many rows again of headings, wrapped lines and unused numbers.
        if self.is_for_words && self.rows > 2 * PACK_WORDS {
            check_count("the list", self.rows, PACK_WORDS, "words")?;
        }
        check_count("the list", self.rows, LIST_ROWS, "rows")
    }

    pub fn spend_cell(&mut self, cell: &str) -> Result<()> {
        self.cells += usize::from(!cell.is_empty());
        check_bytes("a line or cell of the list", cell.len(), TRANSCRIPT_BYTES)?;
        check_count("the list", self.cells, if self.is_for_words { WORD_LIST_CELLS } else { BATCH_CELLS }, "cells")
    }
}

/// Text without what a word processor adds to it: odd spaces, curly apostrophes, invisible marks, split accents.
pub(crate) fn tidy(text: &str) -> String {
    let plain = |text: &str| text.replace(INVISIBLE, "").replace(['’', '‘'], "'");
    let spaced = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    match text {
        _ if text.is_ascii() => spaced(text),
        _ if is_nfc(text) => spaced(&plain(text)),
        _ => spaced(&plain(&text.nfc().collect::<String>())),
    }
}

/// The share of the first items that pass a test, and 0 if there are none.
pub(super) fn share<T>(items: impl IntoIterator<Item = T>, mut test: impl FnMut(T) -> bool) -> f64 {
    let (passed, all) =
        items.into_iter().take(SAMPLE).fold((0, 0), |(passed, all), item| (passed + u32::from(test(item)), all + 1));
    f64::from(passed) / f64::from(u32::max(all, 1))
}

pub(super) fn mostly<T>(items: impl IntoIterator<Item = T>, test: impl FnMut(T) -> bool) -> bool {
    share(items, test) > 0.5
}

pub(super) fn word_count(text: &str) -> usize {
    text.split_whitespace().count()
}

pub(super) fn is_capitalised(text: &str) -> bool {
    text.chars().find(|c| c.is_alphabetic()).is_some_and(char::is_uppercase)
}

/// Whether the text ends as a sentence does, perhaps inside quotes.
pub(super) fn ends_sentence(text: &str) -> bool {
    text.trim_end_matches(['"', '”', '’', '\'', '»', ')']).ends_with(['.', '?', '!', '…', '。', '？', '！'])
}
