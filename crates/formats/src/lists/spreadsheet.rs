//! Reads the visible sheets of an xlsx workbook.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{Data, Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::table::Row;
use crate::error::{FileKind, place, refuse};
use crate::limits::{LIST_ROWS, SPREADSHEET_BYTES, check_bytes, check_count};
use crate::{Error, Result, archive};

const SUBJECT: &str = "the unpacked spreadsheet";

pub(super) fn is_office_file(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

/// The rows of each sheet that has any.
pub(super) fn read(bytes: &[u8]) -> Result<Vec<Vec<Row>>> {
    check_archive(bytes)?;
    let damaged = |cause: XlsxError| refuse::damaged_spreadsheet(cause);
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let shown = workbook
        .sheets_metadata()
        .iter()
        .filter(|s| s.visible == SheetVisible::Visible && s.typ == SheetType::WorkSheet);
    let names: Vec<String> = shown.map(|sheet| sheet.name.clone()).collect();
    let mut sheets = Vec::new();
    let mut text_bytes = 0;
    for name in names {
        // Cell by cell: a whole range is allocated out to its furthest cell, however empty.
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let mut rows = BTreeMap::new();
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            let text = Data::from(cell.get_value().clone()).to_string();
            // Many cells may name one long shared string.
            text_bytes += text.len();
            check_bytes(SUBJECT, text_bytes, SPREADSHEET_BYTES)?;
            if !text.is_empty() {
                let number = (row as usize).saturating_add(1);
                rows.entry(number).or_insert(Row { number, cells: Vec::new() }).push(column as usize, &text);
                check_count("the list", rows.len(), LIST_ROWS, "rows")?;
            }
        }
        sheets.push(rows.into_values().filter(|row| !row.cells.is_empty()).collect::<Vec<_>>());
    }
    sheets.retain(|rows| !rows.is_empty());
    Ok(sheets)
}

/// Holds the workbook to the sizes that it claims before calamine, which has no limits, unpacks it.
fn check_archive(bytes: &[u8]) -> Result<()> {
    if !bytes.starts_with(b"PK") {
        return Err(refuse::not_a_list(FileKind::OldOffice));
    }
    let damaged = |cause: Error| cause.at(place::spreadsheet());
    let members = archive::members(bytes, SUBJECT, SPREADSHEET_BYTES).map_err(damaged)?;
    let has = |name: &str| members.iter().any(|member| member.name.eq_ignore_ascii_case(name));
    let others = [
        ("word/document.xml", FileKind::Word),
        ("content.xml", FileKind::OpenDocument),
        ("Index/Document.iwa", FileKind::NumbersOrPages),
        ("manifest.json", FileKind::Pack),
    ];
    if !has("xl/workbook.xml") {
        return Err(refuse::not_a_list(
            others.iter().find(|(name, _)| has(name)).map_or(FileKind::Zip, |(_, kind)| *kind),
        ));
    }
    members.iter().try_for_each(|member| member.unpack(bytes).map(drop)).map_err(damaged)
}
