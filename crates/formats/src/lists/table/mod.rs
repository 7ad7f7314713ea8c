//! The words of a table whose header names its columns.

mod header;
mod names;

use std::collections::BTreeMap;
use std::ops::Range;

pub(super) use header::Header;
pub(super) use names::Column;

use super::entry::{self, Entry};
use super::outline::Outline;
use super::reader::Reader;
use super::row::{Row, tidy};
use super::{LeftOut, WordRow, marker};
use crate::Result;

pub(super) fn read<'a>(
    header: &Header,
    rows: impl Iterator<Item = &'a Row>,
    reader: &mut Reader,
    outline: &mut Outline,
) -> Result<()> {
    let groups = groups(header);
    let mut unused = BTreeMap::new();
    for row in rows {
        // Markdown draws a rule under its header.
        if row.texts().all(|cell| cell.len() >= 3 && cell.trim_matches([':', '-']).is_empty()) {
            continue;
        }
        if row.is_heading {
            outline.add_heading(row.line(" "));
            continue;
        }
        let lesson = header.first(Column::Lesson).and_then(|index| header.prose(row, index));
        let entries: Vec<Entry> = groups.iter().flat_map(|group| group.entries(header, row, reader)).collect();
        let lone_lesson = (entries.is_empty() && lesson.is_some()).then(Entry::default);
        for entry in entries.into_iter().chain(lone_lesson) {
            outline.add_word(WordRow { lesson: lesson.clone(), ..entry.into_row(row.number) })?;
        }
        for (index, cell) in row.cells.iter().filter(|cell| !is_used(header, cell.0)) {
            unused.entry(*index).or_insert(cell);
        }
    }
    for (index, first) in unused {
        outline.leave_out(LeftOut::Column(tidy(header.row.cell(index).unwrap_or(first))));
    }
    Ok(())
}

/// Whether a column is read, or only counts the rows.
fn is_used(header: &Header, index: usize) -> bool {
    let last = header.row.cells.last().map_or(0, |cell| cell.0);
    let index = if index > last && header.runs_on(last).is_some() { last } else { index };
    header.names.iter().any(|(named, name)| {
        *named == index
            && match name.column {
                Column::Unused | Column::Audio => false,
                Column::Lesson => header.first(Column::Lesson) == Some(index),
                _ => true,
            }
    })
}

/// A column of words, and the columns that belong to it.
struct Group {
    words: usize,
    columns: Range<usize>,
}

/// One group, unless the best name for the words stands twice: "Word 1, Word 2", or "Word, Meaning, Word, Meaning".
fn groups(header: &Header) -> Vec<Group> {
    let name =
        |index: usize| header.names.iter().find(|named| named.0 == index).map(|(_, name)| (name.column, name.rank));
    let best = header.first(Column::Text).and_then(name);
    let words: Vec<usize> = header.names.iter().map(|named| named.0).filter(|&index| name(index) == best).collect();
    let group = |(nth, &column): (usize, &usize)| Group {
        words: column,
        columns: if nth == 0 { 0 } else { column }..words.get(nth + 1).copied().unwrap_or(usize::MAX),
    };
    words.iter().enumerate().map(group).collect()
}

impl Group {
    fn entries(&self, header: &Header, row: &Row, reader: &mut Reader) -> Vec<Entry> {
        let beside = header.names.iter().filter(|(index, _)| self.columns.contains(index) && *index != self.words);
        let beside = beside.filter(|(_, name)| {
            !matches!(name.column, Column::Index | Column::Lesson | Column::Unused | Column::Audio)
        });
        let cells: Vec<(Column, String)> =
            beside.filter_map(|(index, name)| Some((name.column, header.prose(row, *index)?))).collect();
        let mut entries = match header.prose(row, self.words) {
            // The teacher's phones are of the whole cell.
            Some(text) if cells.iter().any(|cell| cell.0 == Column::Phones) && text.contains('/') => {
                vec![Entry::plain(&text)]
            }
            Some(text) => entry::read(marker::without_plain(&text), reader),
            None if cells.is_empty() => Vec::new(),
            None => vec![Entry::default()],
        };
        let is_shared = entries.len() > 1;
        for entry in &mut entries {
            for (column, cell) in &cells {
                match column {
                    Column::Phones | Column::Pronunciation if !is_shared => {
                        entry.add_phones(cell, *column == Column::Phones, reader.english);
                    }
                    _ => entry.add_own_note(cell),
                }
            }
        }
        entries
    }
}
