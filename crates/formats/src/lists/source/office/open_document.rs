//! Reads the `content.xml` of an ods workbook or an odt document (OpenDocument 1.3, part 3). calamine would read a
//! workbook too, but sets aside room for every cell that a repeat count claims: up to a hundred million.

use std::collections::HashSet;

use super::page::Page;
use super::xml::{Node, attribute, count, walk};
use crate::Result;
use crate::error::{FileKind, refuse};
use crate::limits::{WORKBOOK_SHEETS, check_count};
use crate::lists::row::Budget;
use crate::lists::source::Sheet;

/// Comments, footnotes, deleted text, a picture's description, the reading above a word, and what is not in a cell.
const SKIPPED: [&str; 9] = [
    "annotation",
    "note",
    "tracked-changes",
    "title",
    "desc",
    "ruby-text",
    "table-of-content",
    "shapes",
    "content-validations",
];

/// A longer run of spaces says no more about the columns of a typed list.
const WIDEST_GAP: &str = "    ";

pub(super) fn read(content: &[u8], budget: Budget) -> Result<Vec<Sheet>> {
    let (mut sheets, mut page) = (Vec::<Sheet>::new(), Page::new(budget));
    let (mut style, mut hidden_styles, mut title_styles) = (None, HashSet::new(), HashSet::from(["Title".to_owned()]));
    let (mut is_workbook, mut paragraphs, mut cell_repeats, mut row_repeats) = (false, 0usize, 1, 1);
    walk(content, &SKIPPED, |node| {
        match node {
            Node::Open("presentation", _) => return Err(refuse::not_a_list(FileKind::Slides)),
            Node::Open("spreadsheet", _) => is_workbook = true,
            Node::Open("style", tag) => {
                style = attribute(tag, "name");
                title_styles
                    .extend(style.clone().filter(|_| attribute(tag, "parent-style-name").as_deref() == Some("Title")));
            }
            Node::Open("table-properties", tag) if attribute(tag, "display").as_deref() == Some("false") => {
                hidden_styles.extend(style.take());
            }
            Node::Open(name @ ("p" | "h"), tag) => {
                paragraphs += 1;
                if name == "h" || attribute(tag, "style-name").is_some_and(|style| title_styles.contains(&style)) {
                    page.mark_heading();
                }
            }
            Node::Close("p" | "h") => {
                paragraphs = paragraphs.saturating_sub(1);
                page.close_paragraph()?;
            }
            Node::Text(text) if paragraphs > 0 => page.write(&text.replace(['\n', '\t'], " ")),
            Node::Open("s", tag) => page.write(&WIDEST_GAP[..count(tag, "c").min(WIDEST_GAP.len())]),
            Node::Open("tab", _) => page.write("\t"),
            Node::Open("line-break", _) => page.write("\n"),
            Node::Open("list-item", _) => page.mark_item(),
            Node::Open("table", tag) => {
                page.open_table();
                if is_workbook {
                    let is_hidden = attribute(tag, "style-name").is_some_and(|style| hidden_styles.contains(&style));
                    sheets.push(Sheet {
                        name: attribute(tag, "name").unwrap_or_default(),
                        is_hidden,
                        blocks: Vec::new(),
                    });
                    check_count("the workbook", sheets.len(), WORKBOOK_SHEETS, "sheets")?;
                }
            }
            Node::Close("table") => {
                page.close_table();
                if let Some(sheet) = sheets.last_mut() {
                    sheet.blocks.extend(page.take_blocks());
                }
            }
            Node::Open("table-row", tag) => row_repeats = count(tag, "number-rows-repeated"),
            Node::Close("table-row") => page.close_row(row_repeats)?,
            Node::Open("table-cell" | "covered-table-cell", tag) => {
                cell_repeats = count(tag, "number-columns-repeated")
            }
            Node::Close("table-cell" | "covered-table-cell") => page.close_cell(cell_repeats, 1)?,
            _ => {}
        }
        Ok(())
    })?;
    if !is_workbook {
        sheets.push(Sheet { name: String::new(), is_hidden: false, blocks: page.take_blocks() });
    }
    Ok(sheets)
}
