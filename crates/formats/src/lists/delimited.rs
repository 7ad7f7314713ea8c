//! Splits CSV and its relatives into rows. It forgives what a strict reader silently misreads in a typed list: a
//! space before a quoted cell, and a quote that is never closed, which would swallow every row after it.

use std::borrow::Cow;

use super::table::Row;
use crate::Result;
use crate::limits::{LIST_ROWS, check_count};

/// The likeliest first. A list of one column is taken as tab-separated, so that its commas stay in the text.
pub(super) const SEPARATORS: [char; 4] = ['\t', ',', ';', '|'];

/// All the rows that are not empty.
pub(super) fn read(text: &str, separator: char) -> Result<Vec<Row>> {
    let rows: Vec<Row> = rows(text, separator).take(LIST_ROWS + 1).collect();
    check_count("the list", rows.len(), LIST_ROWS, "rows")?;
    Ok(rows)
}

/// The rows that are not empty, one by one.
pub(super) fn rows(mut rest: &str, separator: char) -> impl Iterator<Item = Row> {
    let next_row = move |number: usize| {
        if rest.is_empty() {
            return None;
        }
        let mut row = Row { number, cells: Vec::new() };
        for column in 0.. {
            let (cell, after) = quoted_cell(rest, separator).unwrap_or_else(|| plain_cell(rest, separator));
            row.push(column, &cell);
            rest = after.get(1..).unwrap_or_default();
            if !after.starts_with(separator) {
                break;
            }
        }
        Some(row)
    };
    (1..).map_while(next_row).filter(|row| !row.cells.is_empty())
}

/// A cell, and the text from its separator on.
fn plain_cell(text: &str, separator: char) -> (Cow<'_, str>, &str) {
    let (cell, after) = text.split_at(text.find([separator, '\n']).unwrap_or(text.len()));
    (cell.into(), after)
}

/// As [`plain_cell`], if the whole cell is in quotes.
fn quoted_cell(text: &str, separator: char) -> Option<(Cow<'_, str>, &str)> {
    let is_padding = |c: char| c.is_whitespace() && c != separator && c != '\n';
    let mut rest = text.trim_start_matches(is_padding);
    let mut pieces = Vec::new();
    while let Some(inside) = rest.strip_prefix('"') {
        let (piece, after) = inside.split_once('"')?;
        pieces.push(piece);
        rest = after;
    }
    let after = rest.trim_start_matches(is_padding);
    let is_whole = !pieces.is_empty() && (after.is_empty() || after.starts_with([separator, '\n']));
    is_whole.then(|| (pieces.join("\"").into(), after))
}
