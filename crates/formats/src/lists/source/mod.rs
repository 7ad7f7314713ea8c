//! Any file as sheets of rows, before it is known what they mean.

mod anki;
mod delimited;
mod office;

use std::borrow::Cow;

use super::row::{Budget, Row};
use crate::error::refuse;
use crate::limits::{TEXT_BYTES, check_bytes};
use crate::{Result, read_text};

/// The shape of a text is judged by this many of its bytes.
const SAMPLE_BYTES: usize = 1 << 16;

/// A sheet of a workbook, or all of another file.
pub(super) struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    pub blocks: Vec<Block>,
}

/// Rows of one shape.
pub(super) enum Block {
    /// Text whose separator is not yet known.
    Text(String, Budget),
    /// A sheet's cells, or one table or run of paragraphs of a document.
    Rows(Vec<Row>),
    /// Flash cards, of which one side is the word.
    Cards(Vec<Row>),
}

/// The sheets that have anything in them.
pub(super) fn read(bytes: &[u8], budget: Budget) -> Result<Vec<Sheet>> {
    check_bytes("the list", bytes.len(), TEXT_BYTES)?;
    if office::is_office_file(bytes) {
        let mut sheets = office::read(bytes, budget)?;
        sheets.retain(|sheet| !sheet.blocks.is_empty());
        return Ok(sheets);
    }
    let text = unfenced(read_text(bytes)?);
    if text.trim().is_empty() {
        return Err(refuse::empty_list());
    }
    let block = match anki::read(&text, start(&text), budget)? {
        Some(cards) => Block::Cards(cards),
        None => Block::Text(text, budget),
    };
    Ok(vec![Sheet { name: String::new(), is_hidden: false, blocks: vec![block] }])
}

/// A list that was copied from a chat may be in a Markdown code block. Its lines keep their numbers.
fn unfenced(mut text: String) -> String {
    if text.starts_with("```") && text.trim_end().ends_with("\n```") {
        text.truncate(text.trim_end().len() - "```".len());
        text.drain(..text.find('\n').unwrap_or(0));
    }
    text
}

fn start(text: &str) -> &str {
    let text = text.trim_start_matches('\n');
    &text[..(0..=SAMPLE_BYTES.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)]
}

impl Block {
    /// What may separate its cells, the likeliest first. A list of one column is taken as tab-separated, so that its
    /// commas stay in the text.
    pub fn separators(&self) -> &'static [Option<char>] {
        if let Block::Text(..) = self { &[Some('\t'), Some(','), Some(';'), Some('|')] } else { &[None] }
    }

    /// The start of a text.
    pub fn sample(&self) -> &str {
        if let Block::Text(text, _) = self { start(text) } else { "" }
    }

    /// Up to `count` of its first rows. A very long one may be cut short.
    pub fn top(&self, separator: Option<char>, count: usize) -> Cow<'_, [Row]> {
        match self {
            Block::Text(text, _) => {
                let end = self.sample().as_bytes().as_ptr_range().end.addr() - text.as_ptr().addr();
                let rows = delimited::rows(&text[..end], separator.unwrap_or('\t'), Budget::for_batch());
                rows.map_while(Result::ok).take(count).collect()
            }
            Block::Rows(rows) | Block::Cards(rows) => rows[..count.min(rows.len())].into(),
        }
    }

    pub fn rows(&self, separator: Option<char>) -> Result<Cow<'_, [Row]>> {
        match self {
            Block::Text(text, budget) => delimited::rows(text, separator.unwrap_or('\t'), *budget).collect(),
            Block::Rows(rows) | Block::Cards(rows) => Ok(rows.into()),
        }
    }
}
