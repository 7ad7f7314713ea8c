//! Text in columns, which stay straight under IPA's combining marks and wide scripts.

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use crate::terminal::plain;

/// A piece of text with its colour.
#[derive(Clone, Default)]
pub struct Cell {
    text: String,
    style: Style,
    is_number: bool,
}

impl Cell {
    pub fn new(text: impl AsRef<str>) -> Cell {
        Cell { text: plain(text.as_ref()), ..Cell::default() }
    }

    /// A cell that stands at the right of its column.
    pub fn number(text: impl AsRef<str>) -> Cell {
        Cell { is_number: true, ..Cell::new(text) }
    }

    pub fn styled(self, style: Style) -> Cell {
        Cell { style, ..self }
    }

    pub fn width(&self) -> usize {
        self.text.width()
    }

    /// The cell, filled out to a width.
    pub fn padded(&self, width: usize) -> String {
        let padding = " ".repeat(width.saturating_sub(self.width()));
        if self.is_number { format!("{padding}{self}") } else { format!("{self}{padding}") }
    }
}

impl std::fmt::Display for Cell {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Cell { text, style, .. } = self;
        if text.is_empty() { Ok(()) } else { write!(f, "{style}{text}{style:#}") }
    }
}

/// The rows under their headings. A column with nothing in it is left out.
pub fn table<const COLUMNS: usize>(headings: [&str; COLUMNS], rows: &[[Cell; COLUMNS]]) -> String {
    /// One long note would otherwise push every row past the screen.
    const WIDEST: usize = 48;
    let heading = |column: usize| {
        let is_number = rows.iter().any(|row| row[column].is_number);
        Cell { text: headings[column].into(), style: Style::new().dimmed(), is_number }
    };
    let headings: [Cell; COLUMNS] = std::array::from_fn(heading);
    let widths = (0..COLUMNS).filter_map(|column| {
        let widest = rows.iter().map(|row| row[column].width()).max().filter(|&widest| widest > 0)?;
        Some((column, widest.min(WIDEST).max(headings[column].width())))
    });
    let widths: Vec<(usize, usize)> = widths.collect();
    let line = |row: &[Cell; COLUMNS]| {
        let cells: Vec<String> = widths.iter().map(|&(column, width)| row[column].padded(width)).collect();
        format!("  {}\n", cells.join("  ").trim_end())
    };
    [&headings].into_iter().chain(rows).map(line).collect()
}
