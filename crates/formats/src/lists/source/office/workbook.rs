//! Reads the sheets of an xlsx workbook.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::SUBJECT;
use crate::Result;
use crate::error::refuse;
use crate::limits::{SPREADSHEET_BYTES, WORKBOOK_SHEETS, check_bytes, check_count};
use crate::lists::row::{Budget, Row};
use crate::lists::source::{Block, Sheet};

pub(super) fn read(bytes: &[u8], mut budget: Budget) -> Result<Vec<Sheet>> {
    let damaged = |cause: XlsxError| refuse::damaged_spreadsheet(cause);
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let listed: Vec<_> =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect();
    check_count("the workbook", listed.len(), WORKBOOK_SHEETS, "sheets")?;
    let mut sheets = Vec::new();
    let mut text_bytes = 0;
    for sheet in listed {
        let is_hidden = sheet.visible != SheetVisible::Visible;
        // Cell by cell: a whole range is allocated out to its furthest cell, however empty.
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        let mut rows = BTreeMap::new();
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            let text = match cell.get_value() {
                // Excel keeps a typed "May 5" as a count of days.
                DataRef::DateTime(date) if date.is_datetime() && date.as_f64() >= 1.0 => {
                    let (year, month, day, ..) = date.to_ymd_hms_milli();
                    format!("{year}-{month:02}-{day:02}")
                }
                value => Data::from(value.clone()).to_string(),
            };
            // Many cells may name one long shared string, and many sheets one part full of empty cells.
            text_bytes += text.len() + "<c r=\"A1\"/>".len();
            check_bytes(SUBJECT, text_bytes, SPREADSHEET_BYTES)?;
            if text.trim().is_empty() {
                continue;
            }
            let number = (row as usize).saturating_add(1);
            budget.spend_cell(&text)?;
            if !rows.contains_key(&number) {
                budget.spend_row()?;
            }
            rows.entry(number).or_insert(Row::new(number)).push(column as usize, &text);
            if is_hidden {
                break;
            }
        }
        let mut rows: Vec<Row> = rows.into_values().filter(|row| !row.cells.is_empty()).collect();
        rows.iter_mut().for_each(|row| row.cells.sort_by_key(|cell| cell.0));
        let blocks = if rows.is_empty() { Vec::new() } else { vec![Block::Rows(rows)] };
        sheets.push(Sheet { name: sheet.name, is_hidden, blocks });
    }
    Ok(sheets)
}
