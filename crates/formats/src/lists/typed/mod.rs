//! Lists without a header: lines as they were typed, or columns pasted from a spreadsheet.

mod columns;
mod headings;
mod items;
mod parts;
mod prose;
mod spaces;

use std::borrow::Cow;

use super::entry::{self, Entry};
use super::outline::Outline;
use super::reader::Reader;
use super::row::{Row, SAMPLE, ends_sentence, mostly, tidy, word_count};
use super::source::Block;
use super::table::{self, Header};
use super::{Shape, marker, phones};
use crate::Result;
use crate::error::refuse;
use crate::limits::{WORDS_BYTES, check_bytes};
use columns::Plans;

/// What divides a line into its parts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Divider {
    /// Tabs, cells or wide gaps.
    Cells,
    Commas,
    /// A dash or a colon, which may stand before a meaning or between the words of a pair.
    Dash,
    /// An equals sign, or the two sides of a card.
    Equals,
}

/// A row on its way to being words.
#[derive(Debug, Clone)]
struct Line {
    row: Row,
    /// Whether it had a bullet or a number.
    is_item: bool,
    divider: Divider,
}

/// The rows of a block. Commas and semicolons stay in the text unless it was saved as CSV.
pub(super) fn rows(block: &Block) -> Result<Cow<'_, [Row]>> {
    let text = block.sample();
    let is_csv = |&separator: &char| {
        let rows = block.top(Some(separator), SAMPLE);
        let lines = || text.lines().filter(|line| !line.trim().is_empty());
        let is_saved = |line: &str| is_saved_with(separator, line);
        let is_quoted = |line: &str| {
            let after_cell = line.strip_prefix('"').and_then(|rest| rest.split_once(&format!("\"{separator}")));
            after_cell.is_some_and(|(_, rest)| !rest.starts_with(' '))
        };
        let has_phones = rows.iter().any(|row| row.cells.len() > 1)
            && mostly(rows.iter().filter_map(|row| row.cell(1)), phones::is_all);
        let is_bare =
            mostly(rows.iter().filter_map(|row| row.cell(0)), |cell| !parts::has_gloss(cell)) || separator == '|';
        is_bare && (mostly(lines(), |line| is_saved(line) || is_quoted(line)) || has_phones && lines().any(is_saved))
    };
    block.rows(
        [';', ',', '|'].into_iter().find(|separator| !text.is_empty() && !text.contains('\t') && is_csv(separator)),
    )
}

/// People put a space after a comma, and programs do not. "1,000" is neither.
fn is_saved_with(separator: char, line: &str) -> bool {
    let Some((before, after)) = line.split_once(separator) else { return false };
    let is_figure = before.ends_with(char::is_numeric) && after.starts_with(char::is_numeric);
    let is_spaced = after.starts_with(['”', '’']) || after.trim_start_matches(['"', '\'']).starts_with(' ');
    let is_typing_slip = word_count(before) > 2 && ends_sentence(line) && after.starts_with(char::is_lowercase);
    !is_figure && (separator == '|' || !is_spaced && !is_typing_slip)
}

/// `is_followed` tells that another block of the same document comes next.
pub(super) fn read(
    block: &Block,
    rows: &[Row],
    is_followed: bool,
    reader: &mut Reader,
    outline: &mut Outline,
) -> Result<()> {
    // All that follows takes time in proportion to these cells.
    let first_cells = rows.iter().filter_map(|row| row.texts().next());
    check_bytes("the text of the list's words", first_cells.map(str::len).sum(), WORDS_BYTES)?;
    let is_cards = matches!(block, Block::Cards(_));
    let lines = match is_cards {
        true => rows.iter().map(|row| Line { row: row.clone(), is_item: false, divider: Divider::Equals }).collect(),
        false => prose::unwrapped(items::read(rows, reader)),
    };
    let mut lines = columns::aligned(lines);
    if !is_cards {
        headings::mark(&mut lines, is_followed, reader);
        lines = parts::divided(lines, reader)?;
    }
    if lines.first().is_some_and(|line| Header::lacks_words(&line.row)) {
        return Err(refuse::no_text_column());
    }
    // "Word - Meaning" shows as a header only now.
    let body = lines.iter().position(|line| !line.row.is_heading).unwrap_or(lines.len());
    let top: Vec<Row> = lines[body..].iter().take(SAMPLE).map(|line| line.row.clone()).collect();
    if let Some(header) = Header::certain(&top).filter(|header| header.is_taken(reader)) {
        let rows = lines.iter().enumerate().filter(|(index, _)| *index != body).map(|(_, line)| &line.row);
        return table::read(&header, rows, reader, outline);
    }
    let plans = Plans::of(&lines, reader);
    let are_words_spaced = spaces::separate_words(&lines, reader);
    for line in &lines {
        if line.row.is_heading {
            outline.add_heading(headings::name(&line.row));
            continue;
        }
        for (cell, beside) in plans.words(line) {
            let entries = entries(cell, beside.is_empty(), are_words_spaced, reader);
            let is_shared = entries.len() > 1;
            for mut entry in entries {
                for cell in &beside {
                    cell.add_to(&mut entry, is_shared, reader.english);
                }
                outline.add_word(entry.into_row(line.row.number))?;
            }
        }
    }
    Ok(())
}

/// The words in one cell. A cell with its own note or phones, which is not `is_alone`, is not cut into sentences.
fn entries(cell: &str, is_alone: bool, are_words_spaced: bool, reader: &mut Reader) -> Vec<Entry> {
    if cell.is_empty() {
        return vec![Entry::default()];
    }
    let mut entries = Vec::new();
    for line in cell.lines().map(|line| tidy(marker::without_plain(line.trim()))).filter(|line| !line.is_empty()) {
        let listed = parts::listed(&line).filter(|words| words.len() > 2);
        let listed = listed.filter(|_| reader.choose(Shape::SplitLines, &line) == Shape::SplitLines);
        for part in listed.unwrap_or_else(|| vec![&line]) {
            for entry in entry::read(part, reader) {
                match is_alone && entry.is_plain() {
                    true if are_words_spaced && spaces::is_run(&entry.text) => {
                        entries.extend(entry.text.split(' ').map(Entry::plain))
                    }
                    true => entries.extend(prose::cut(&entry.text, reader).into_iter().map(Entry::plain)),
                    false => entries.push(entry),
                }
            }
        }
    }
    entries
}
