//! Workbooks and documents: xlsx, docx, ods and odt.

mod open_document;
mod page;
mod word;
mod workbook;
mod xml;

use super::Sheet;
use crate::error::{FileKind, place, refuse};
use crate::limits::SPREADSHEET_BYTES;
use crate::lists::row::Budget;
use crate::{Error, Result, archive};

const SUBJECT: &str = "the unpacked file";

/// Archives that are no list, by a file that each has.
const OTHERS: [(&str, FileKind); 4] = [
    ("ppt/presentation.xml", FileKind::Slides),
    ("Index/Document.iwa", FileKind::NumbersOrPages),
    ("manifest.json", FileKind::Pack),
    ("collection.anki2", FileKind::AnkiDeck),
];

pub(super) fn is_office_file(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

pub(super) fn read(bytes: &[u8], budget: Budget) -> Result<Vec<Sheet>> {
    if !bytes.starts_with(b"PK") {
        return Err(refuse::not_a_list(FileKind::OldOffice));
    }
    let damaged = |cause: Error| cause.at(place::document());
    let members = archive::members(bytes, SUBJECT, SPREADSHEET_BYTES).map_err(damaged)?;
    let find = |name: &str| members.iter().find(|member| member.name.eq_ignore_ascii_case(name));
    let unpack = |name: &str| find(name).map(|member| member.unpack(bytes).map_err(damaged)).transpose();
    if find("xl/workbook.xml").is_some() {
        // calamine has no limits, so the workbook is first held to the sizes that it claims.
        let checked = members.iter().try_for_each(|member| member.unpack(bytes).map(drop));
        checked.map_err(|cause| cause.at(place::spreadsheet()))?;
        return workbook::read(bytes, budget);
    }
    // Word on the web numbers its main part.
    if let Some(document) =
        unpack("word/document.xml")?.map_or_else(|| unpack("word/document2.xml"), |found| Ok(Some(found)))?
    {
        return word::read(&document, &unpack("word/styles.xml")?.unwrap_or_default(), budget);
    }
    match unpack("content.xml")? {
        Some(content) if content.trim_ascii_start().starts_with(b"<") || content.starts_with(b"\xEF\xBB\xBF") => {
            open_document::read(&content, budget)
        }
        Some(_) => Err(refuse::not_a_list(FileKind::OldOffice)),
        None => Err(refuse::not_a_list(
            OTHERS.iter().find(|(name, _)| find(name).is_some()).map_or(FileKind::Zip, |other| other.1),
        )),
    }
}
