//! Reads the body of a docx document (ECMA-376, part 1, 17).

use std::collections::HashSet;

use super::page::Page;
use super::xml::{Node, attribute, count, walk};
use crate::Result;
use crate::lists::row::Budget;
use crate::lists::source::Sheet;

/// Tab stops, tracked changes that were taken out, the reading above a word, and a text box's second copy.
const SKIPPED: [&str; 6] = ["tabs", "del", "moveFrom", "pPrChange", "rt", "Fallback"];

pub(super) fn read(document: &[u8], styles: &[u8], budget: Budget) -> Result<Vec<Sheet>> {
    let Styles { headings, items } = Styles::read(styles)?;
    let mut page = Page::new(budget);
    let (mut is_in_text, mut width) = (false, 1);
    walk(document, &SKIPPED, |node| {
        match node {
            Node::Text(text) if is_in_text => page.write(text),
            Node::Open("t", _) => is_in_text = true,
            Node::Close("t") => is_in_text = false,
            Node::Open("tab" | "ptab", _) => page.write("\t"),
            Node::Open("br" | "cr" | "txbxContent", _) => page.write("\n"),
            Node::Open("noBreakHyphen", _) => page.write("-"),
            Node::Open("numPr", _) => page.mark_item(),
            Node::Open("pStyle", tag) => match attribute(tag, "val") {
                Some(style) if headings.contains(&style) => page.mark_heading(),
                Some(style) if items.contains(&style) => page.mark_item(),
                _ => {}
            },
            Node::Close("p") => page.close_paragraph()?,
            Node::Open("tbl", _) => page.open_table(),
            Node::Close("tbl") => page.close_table(),
            Node::Open("gridSpan", tag) => width = count(tag, "val"),
            Node::Close("tc") => page.close_cell(1, std::mem::replace(&mut width, 1))?,
            Node::Close("tr") => page.close_row(1)?,
            _ => {}
        }
        Ok(())
    })?;
    Ok(vec![Sheet { name: String::new(), is_hidden: false, blocks: page.take_blocks() }])
}

/// The ids of styles. Those differ with Word's language, but the names of its own styles do not.
#[derive(Default)]
struct Styles {
    headings: HashSet<String>,
    items: HashSet<String>,
}

impl Styles {
    fn read(xml: &[u8]) -> Result<Styles> {
        let (mut styles, mut id) = (Styles::default(), None);
        walk(xml, &[], |node| {
            match node {
                Node::Open("style", tag) => id = attribute(tag, "styleId"),
                Node::Open("numPr", _) => styles.items.extend(id.take()),
                Node::Open("name", tag) => {
                    let name = attribute(tag, "val").unwrap_or_default().to_lowercase();
                    if name.starts_with("heading ") || name == "title" || name == "subtitle" {
                        styles.headings.extend(id.take());
                    }
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(styles)
    }
}
