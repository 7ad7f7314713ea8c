//! Collects the paragraphs and tables of a document, or the cells of a sheet, into blocks of rows.

use std::mem::take;

use super::SUBJECT;
use crate::Result;
use crate::limits::{SPREADSHEET_BYTES, check_bytes};
use crate::lists::row::{Budget, Row};
use crate::lists::source::Block;

pub(super) struct Page {
    budget: Budget,
    blocks: Vec<Block>,
    rows: Vec<Row>,
    /// The number of the last row or line.
    number: usize,
    /// The open paragraph, or all those of the open cell.
    text: String,
    is_heading: bool,
    /// How many tables are open. One inside a cell is read as lines of that cell.
    tables: usize,
    row: Row,
    column: usize,
    bytes: usize,
}

impl Page {
    pub fn new(budget: Budget) -> Page {
        let (blocks, rows, text, row) = Default::default();
        Page { budget, blocks, rows, number: 0, text, is_heading: false, tables: 0, row, column: 0, bytes: 0 }
    }

    pub fn write(&mut self, text: &str) {
        self.text += text;
    }

    pub fn mark_heading(&mut self) {
        self.is_heading = self.tables == 0;
    }

    /// The bullet or number that a word processor draws is not in the text.
    pub fn mark_item(&mut self) {
        if self.tables == 0 && self.text.is_empty() && !self.is_heading {
            self.write("• ");
        }
    }

    pub fn close_paragraph(&mut self) -> Result<()> {
        self.text.push('\n');
        if self.tables > 0 {
            return Ok(());
        }
        let (text, is_heading) = (take(&mut self.text), take(&mut self.is_heading));
        for line in text.lines() {
            self.row.is_heading = is_heading;
            line.split('\t').try_for_each(|cell| self.add_cell(cell, 1, 1))?;
            self.add_row(1)?;
        }
        Ok(())
    }

    pub fn open_table(&mut self) {
        self.close_block();
        self.tables += 1;
    }

    pub fn close_table(&mut self) {
        self.tables = self.tables.saturating_sub(1);
        self.close_block();
    }

    /// Ends a cell that stands `repeats` times and is `width` columns wide.
    pub fn close_cell(&mut self, repeats: usize, width: usize) -> Result<()> {
        if self.tables != 1 {
            return Ok(());
        }
        let text = take(&mut self.text);
        self.add_cell(&text, repeats, width)
    }

    pub fn close_row(&mut self, repeats: usize) -> Result<()> {
        if self.tables == 1 { self.add_row(repeats) } else { Ok(()) }
    }

    /// The blocks since the last call. Rows are numbered anew after it.
    pub fn take_blocks(&mut self) -> Vec<Block> {
        self.close_block();
        self.number = 0;
        take(&mut self.blocks)
    }

    fn add_cell(&mut self, text: &str, repeats: usize, width: usize) -> Result<()> {
        // A sheet pads its rows with one empty cell that is repeated thousands of times.
        if !text.trim().is_empty() {
            for offset in 0..repeats {
                self.spend(text)?;
                self.row.push(self.column.saturating_add(offset), text);
            }
        }
        self.column = self.column.saturating_add(repeats.saturating_mul(width));
        Ok(())
    }

    fn add_row(&mut self, repeats: usize) -> Result<()> {
        let row = take(&mut self.row);
        for offset in (0..repeats).take_while(|_| !row.cells.is_empty()) {
            self.budget.spend_row()?;
            row.texts().filter(|_| offset > 0).try_for_each(|text| self.spend(text))?;
            self.rows.push(Row { number: self.number.saturating_add(offset + 1), ..row.clone() });
        }
        (self.number, self.column) = (self.number.saturating_add(repeats), 0);
        Ok(())
    }

    fn spend(&mut self, cell: &str) -> Result<()> {
        self.bytes += cell.len();
        check_bytes(SUBJECT, self.bytes, SPREADSHEET_BYTES)?;
        self.budget.spend_cell(cell)
    }

    fn close_block(&mut self) {
        if self.tables == 0 && !self.rows.is_empty() {
            self.blocks.push(Block::Rows(take(&mut self.rows)));
        }
    }
}
