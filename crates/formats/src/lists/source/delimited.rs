//! Splits CSV and its relatives into rows. It forgives what a strict reader silently misreads in a typed list: a
//! space before a quoted cell, and a quote that is never closed, which would swallow every row after it.

use std::borrow::Cow;

use crate::Result;
use crate::lists::row::{Budget, Row};

/// The rows that are not empty, one by one.
pub(super) fn rows(mut rest: &str, separator: char, mut budget: Budget) -> impl Iterator<Item = Result<Row>> {
    let mut number = 0;
    let mut next_row = move || {
        while !rest.is_empty() {
            number += 1;
            let mut row = Row::new(number);
            for column in 0.. {
                let (cell, after) = quoted_cell(rest, separator).unwrap_or_else(|| plain_cell(rest, separator));
                budget.spend_cell(&cell)?;
                row.push(column, &cell);
                rest = after.get(1..).unwrap_or_default();
                if !after.starts_with(separator) {
                    break;
                }
            }
            if !row.cells.is_empty() {
                return budget.spend_row().map(|()| Some(row));
            }
        }
        Ok(None)
    };
    std::iter::from_fn(move || next_row().transpose())
}

/// A cell, and the text from its separator on.
fn plain_cell(text: &str, separator: char) -> (Cow<'_, str>, &str) {
    let (cell, after) =
        text.split_at(text.bytes().position(|byte| byte == separator as u8 || byte == b'\n').unwrap_or(text.len()));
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
