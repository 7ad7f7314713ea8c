//! Word lists without a header: one word a line, a line of words, or columns pasted from a spreadsheet.

use allomark_phonetics::Transcription;

use super::table::{Row, named_columns};
use super::{Source, WordRow, delimited, tidy};
use crate::Result;
use crate::error::refuse;

pub(super) fn read(source: &Source) -> Result<Vec<WordRow>> {
    let rows = match source {
        Source::Sheets(sheets) => sheets.first().cloned().unwrap_or_default(),
        Source::Text(text) => split(text)?,
    };
    if rows.first().is_some_and(|row| named_columns(row).len() > 1) {
        return Err(refuse::no_text_column());
    }
    if let [Row { number, cells }] = rows.as_slice()
        && cells.len() > 2
        && !has_phones(&rows)
    {
        return Ok(cells
            .iter()
            .map(|(_, cell)| WordRow { row: *number, text: tidy(cell), ..WordRow::default() })
            .collect());
    }
    let mut words = by_columns(&rows);
    if words.iter().filter(|word| without_bullet(&word.text).is_some()).count() * 2 > words.len() {
        for word in &mut words {
            word.text = without_bullet(&word.text).unwrap_or(&word.text).to_owned();
        }
    }
    Ok(words)
}

/// Commas and semicolons are part of the text ("Yes, please") unless the list shows that they separate cells.
fn split(text: &str) -> Result<Vec<Row>> {
    let lines = delimited::read(text, '\t')?;
    if lines.iter().any(|line| line.cells.len() > 1) {
        return Ok(lines);
    }
    for separator in [';', ','] {
        let rows = delimited::read(text, separator)?;
        let is_line_of_words = matches!(rows.as_slice(), [row] if row.cells.len() > 2);
        let is_padded = rows.iter().all(|row| row.cells.len() == 1) && text.contains(separator);
        let is_header = rows.first().is_some_and(|row| named_columns(row).len() > 1);
        let all_split = rows.len() > 2 && rows.iter().all(|row| row.cells.len() > 1);
        let is_table = all_split && (separator == ';' || !text.contains(", "));
        if is_line_of_words || is_padded || is_header || is_table || has_phones(&rows) {
            return Ok(rows);
        }
    }
    Ok(lines)
}

/// The first column that is not a numbering holds the words. Of the others, one may hold phones; the rest are notes.
fn by_columns(rows: &[Row]) -> Vec<WordRow> {
    let mut columns: Vec<usize> = rows.iter().flat_map(|row| &row.cells).map(|cell| cell.0).collect();
    columns.sort_unstable();
    columns.dedup();
    let is_numbering =
        |column: usize| mostly(rows, column, |cell| cell.trim_end_matches(['.', ')']).parse::<u32>().is_ok());
    if columns.len() > 1 && is_numbering(columns[0]) {
        columns.remove(0);
    }
    let Some((&text, others)) = columns.split_first() else { return Vec::new() };
    let phones = others.iter().copied().find(|&column| mostly(rows, column, looks_like_phones));
    let word = |row: &Row| {
        let notes = row.cells.iter().filter(|cell| cell.0 > text && Some(cell.0) != phones).map(|cell| tidy(&cell.1));
        WordRow {
            row: row.number,
            text: row.cell(text).map(tidy).unwrap_or_default(),
            phones: phones.and_then(|column| row.cell(column)).map(tidy),
            lesson: None,
            note: Some(notes.collect::<Vec<_>>().join("; ")).filter(|note| !note.is_empty()),
        }
    };
    rows.iter().map(word).collect()
}

fn has_phones(rows: &[Row]) -> bool {
    mostly(rows, 1, looks_like_phones)
}

/// Whether most of a column's filled cells pass a test.
fn mostly(rows: &[Row], column: usize, test: impl Fn(&str) -> bool) -> bool {
    let cells = || rows.iter().filter_map(|row| row.cell(column));
    cells().filter(|cell| test(cell)).count() * 2 > cells().count()
}

/// Most lower-case words are also valid IPA, so a cell must show more than that it can be read.
fn looks_like_phones(cell: &str) -> bool {
    let has_ipa =
        cell.starts_with(['/', '[']) || cell.contains(|c| matches!(c, '\u{250}'..='\u{2FF}' | 'æ' | 'ð' | 'θ' | 'ŋ'));
    let is_arpabet =
        cell.contains(' ') && cell.split_whitespace().all(|phone| phone.trim_end_matches(['0', '1', '2']).len() <= 2);
    (has_ipa || is_arpabet) && Transcription::parse(cell).is_ok()
}

/// The text after "1.", "2)", "-" or "•".
fn without_bullet(text: &str) -> Option<&str> {
    let after_digits = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let bullets: &[char] = if after_digits.len() < text.len() { &['.', ')'] } else { &['-', '*', '•', '–'] };
    let rest = after_digits.strip_prefix(bullets)?;
    (!rest.is_empty() && !rest.starts_with(|c: char| c.is_ascii_digit())).then(|| rest.trim_start())
}
