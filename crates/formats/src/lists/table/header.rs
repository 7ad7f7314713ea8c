//! Finds the row that says which column is which.

use super::names::{self, Column, Name};
use crate::lists::english::is_among;
use crate::lists::outline::Outline;
use crate::lists::reader::Reader;
use crate::lists::row::{Row, is_capitalised, mostly, tidy};
use crate::lists::source::Block;
use crate::lists::{LeftOut, Shape};

/// How many rows that are not empty are searched for the header.
const DEPTH: usize = 12;

/// A wider row is a line of words.
const WIDEST: usize = 256;

/// The names that may make a header alone. Any other, such as "sentence", is a word to practise.
const LONE_NAMES: &str = "text word words audio vocabulary vocab wordlist phrases sentences terms";

#[derive(Debug, Clone, Copy, PartialEq)]
enum Likelihood {
    Unlikely,
    Likely,
    Certain,
}

#[derive(Debug)]
pub(in crate::lists) struct Header {
    pub separator: Option<char>,
    pub(super) row: Row,
    /// The cells that are known names, each with its index.
    pub(super) names: Vec<(usize, Name)>,
    likelihood: Likelihood,
}

impl Header {
    /// The row near the top that names the most columns, `key` among them, under any of the block's separators.
    pub fn of(block: &Block, key: Column) -> Option<Header> {
        let under = |&separator: &Option<char>| {
            // The rows below a header tell whether it is one.
            let rows = block.top(separator, 2 * DEPTH);
            let headers = (0..rows.len().min(DEPTH)).rev().filter_map(|index| Header::at(&rows, index, key, separator));
            headers.max_by_key(|header| header.names.len())
        };
        block
            .separators()
            .iter()
            .rev()
            .filter_map(under)
            .max_by_key(|header| (header.names.len(), header.row.cells.len()))
    }

    /// The first row, if it has two cells or more and all are names, with one for the words.
    pub fn certain(rows: &[Row]) -> Option<Header> {
        Header::at(rows, 0, Column::Text, None)
            .filter(|header| header.likelihood == Likelihood::Certain && header.names.len() > 1)
    }

    /// Whether the row names columns, but none for the words.
    pub fn lacks_words(row: &Row) -> bool {
        let columns = row.texts().take(WIDEST).map(|cell| Some(names::read(cell)?.column)).collect::<Option<Vec<_>>>();
        columns.is_some_and(|columns| {
            columns.len() > 1
                && (columns.contains(&Column::Phones)
                    || columns.contains(&Column::Note) && row.texts().all(is_capitalised))
                && !columns.contains(&Column::Text)
        })
    }

    fn at(rows: &[Row], index: usize, key: Column, separator: Option<char>) -> Option<Header> {
        let (above, row) =
            (&rows[..index], rows.get(index).filter(|row| row.cells.len() <= WIDEST && !row.is_heading)?);
        let named = row.cells.iter().filter_map(|(column, cell)| Some((*column, names::read(cell)?)));
        // A batch has many columns of its user's own, which must not pass for its prompts.
        let mut names: Vec<(usize, Name)> = named.filter(|(_, name)| name.is_exact || key == Column::Text).collect();
        if key == Column::Text {
            name_the_words(row, &mut names);
        }
        let header = Header { separator, row: row.clone(), names, likelihood: Likelihood::Likely };
        let column = header.first(key)?;
        let as_wide = above.iter().filter(|above| above.cells.len() >= row.cells.len()).count();
        let can_be = match (header.names.len(), row.cells.len()) {
            (2.., width) => as_wide <= 2 || header.names.len() == width && width > 2 || key == Column::Audio,
            (_, 2..) => as_wide == 0,
            _ => is_among(&names::words(row.cell(column)?).concat(), LONE_NAMES) && are_titles(above, row),
        };
        can_be.then(|| Header { likelihood: header.weigh(column, &rows[index + 1..]), ..header })
    }

    /// "Word" above "ship" is a header, but "word" above "world" is a word.
    fn weigh(&self, column: usize, below: &[Row]) -> Likelihood {
        let cell = self.row.cell(column).unwrap_or_default();
        let (name, width, named) = (cell.to_lowercase(), self.row.cells.len(), self.names.len());
        let words = || below.iter().filter_map(|row| row.cell(column));
        let has_like = words().next().map(str::to_lowercase).is_some_and(|word| {
            let rhymes = word.chars().rev().take(2).eq(name.chars().rev().take(2));
            !word.contains(' ') && (rhymes || word.chars().take(3).eq(name.chars().take(3)))
        });
        let stands_out =
            cell.ends_with(':') || is_capitalised(cell) && !mostly(words(), is_capitalised) || !cell.is_ascii();
        let is_languages =
            self.names.iter().filter(|(_, name)| name.column == Column::Translation).count() + 1 == width && width > 2;
        let is_over_figures = self.row.cells.iter().any(|(other, name)| {
            name.parse::<f64>().is_err()
                && mostly(below.iter().filter_map(|row| row.cell(*other)), |cell| cell.parse::<f64>().is_ok())
        });
        let are_all_words = self.names.iter().all(|(_, name)| name.column == Column::Text);
        let has_names = named > 1 && !(are_all_words && (has_like || below.is_empty()));
        if has_names && named == width && !is_languages {
            Likelihood::Certain
        } else if below.is_empty() && name != "text" {
            Likelihood::Unlikely
        } else if stands_out || is_over_figures || name == "text" && !(has_like && width == 1) {
            if named > 1 || name == "text" || width == 1 { Likelihood::Certain } else { Likelihood::Likely }
        } else if has_names && 2 * named >= width || is_capitalised(cell) && !has_like {
            Likelihood::Likely
        } else {
            Likelihood::Unlikely
        }
    }

    /// Whether the row is taken for a header, which in doubt the teacher decides.
    pub fn is_taken(&self, reader: &mut Reader) -> bool {
        let likeliest = if self.likelihood == Likelihood::Unlikely { Shape::NoHeader } else { Shape::Header };
        // A lone "Words" is never dropped without a word of it.
        let is_doubtful = self.likelihood != Likelihood::Certain || self.only_names_the_list();
        reader.settle(likeliest, is_doubtful, &self.row.line(" | ")) == Shape::Header
    }

    /// Whether it is a lone "Words", under which the lines may have any shape. Under "text" each line is one prompt.
    pub fn only_names_the_list(&self) -> bool {
        self.row.only().is_some_and(|name| !name.eq_ignore_ascii_case("text"))
    }

    /// Takes the first line above the header for a title, and names the others as left out.
    pub fn read_above(&self, rows: &[Row], outline: &mut Outline) {
        let above = rows.iter().take_while(|row| row.number < self.row.number);
        let lines = above
            .map(|row| tidy(row.line(if self.separator == Some(',') { ", " } else { " " }).trim_start_matches('#')));
        // Excel's `sep=;` is no title.
        let mut lines = lines.filter(|line| line.contains(char::is_alphanumeric) && !line.starts_with("sep="));
        lines.next().into_iter().for_each(|title| outline.add_title(title));
        lines.for_each(|line| outline.leave_out(LeftOut::Line(line)));
    }

    /// Whether `row` is one of the table's own. Lists that were joined repeat their header.
    pub fn is_above(&self, row: &Row) -> bool {
        row.number > self.row.number && (row.cells != self.row.cells || self.row.cells.len() == 1)
    }

    /// The index of the column with the best name for this purpose.
    pub fn first(&self, wanted: Column) -> Option<usize> {
        let serves = |column: Column| column == wanted || (wanted, column) == (Column::Phones, Column::Pronunciation);
        let names = self.names.iter().filter(|(_, name)| serves(name.column));
        names.min_by_key(|(_, name)| (name.column, name.rank)).map(|(index, _)| *index)
    }

    /// Whether the cells from this column on are one, as people who type a list do not quote the comma in
    /// "Keep it short, not sheep".
    pub(super) fn runs_on(&self, index: usize) -> Option<char> {
        self.separator
            .filter(|&separator| separator != '\t' && self.row.cells.last().is_some_and(|last| last.0 == index))
    }

    /// The cell as text to show or look up.
    pub fn prose(&self, row: &Row, index: usize) -> Option<String> {
        let cell = match self.runs_on(index) {
            Some(separator) => {
                let parts: Vec<&str> = row.cells.iter().filter(|cell| cell.0 >= index).map(|cell| &*cell.1).collect();
                tidy(&parts.join(&format!("{separator} ")))
            }
            None => tidy(row.cell(index)?),
        };
        Some(cell).filter(|cell| !cell.is_empty())
    }
}

/// Where every column but one has a known name, and none is for the words, that one is.
fn name_the_words(row: &Row, names: &mut Vec<(usize, Name)>) {
    let has = |wanted: &[Column]| names.iter().any(|(_, name)| wanted.contains(&name.column) && name.is_exact);
    let is_free =
        |index: &usize| names.iter().all(|(named, name)| named != index || name.column == Column::Translation);
    let free: Vec<usize> = row.cells.iter().map(|cell| cell.0).filter(is_free).collect();
    let is_header =
        has(&[Column::Phones, Column::Pronunciation]) || has(&[Column::Note]) && row.texts().all(is_capitalised);
    if let [only] = free[..]
        && is_header
        && names.iter().all(|(_, name)| name.column != Column::Text)
    {
        names.retain(|(index, _)| *index != only);
        names.push((only, Name { column: Column::Text, rank: 0, is_exact: false }));
        names.sort_by_key(|(index, _)| *index);
    }
}

/// Tells a title above a lone "text" from a list that has the word "text" in it.
fn are_titles(above: &[Row], header: &Row) -> bool {
    let is_phrase = |row: &Row| row.is_heading || row.cells.len() > 1 || row.cells[0].1.contains([' ', ':', '=']);
    above.last().is_none_or(|last| {
        above.len() <= 3 && above.iter().all(is_phrase) || above.len() == 1 && last.number + 1 < header.number
    })
}
