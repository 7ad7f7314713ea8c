//! Takes the bullets, letters and numbers off a list's rows.

use super::{Divider, Line};
use crate::lists::Shape;
use crate::lists::marker::{self, Marker};
use crate::lists::reader::Reader;
use crate::lists::row::{Row, SAMPLE, share};

pub(super) fn read(rows: &[Row], reader: &mut Reader) -> Vec<Line> {
    let rows: Vec<Row> = rows.iter().flat_map(|row| run_in_items(&with_plain_spaces(row))).collect();
    let habits = Habits::of(&rows, reader);
    let lines = rows.into_iter().map(|row| habits.strip(row));
    // What is left without a letter or a figure is a rule, or a dash between two cells.
    let is_text = |cell: &(usize, String)| cell.1.contains(char::is_alphanumeric) && !matches!(&*cell.1, "vs" | "vs.");
    let cleared = lines.map(|mut line| {
        line.row.cells.retain(is_text);
        // Markdown's bold.
        line.row
            .cells
            .iter_mut()
            .filter(|cell| cell.1.contains("**"))
            .for_each(|cell| cell.1 = cell.1.replace("**", ""));
        line
    });
    cleared.filter(|line| !line.row.cells.is_empty()).collect()
}

/// No-break and other odd spaces count as the usual one, and an ideographic space as a wide gap.
fn with_plain_spaces(row: &Row) -> Row {
    let mut row = row.clone();
    for (_, cell) in row.cells.iter_mut().filter(|cell| !cell.1.is_ascii()) {
        *cell = cell.replace('\u{3000}', "   ").replace(|c: char| c.is_whitespace() && !c.is_ascii(), " ");
    }
    row
}

/// One row for each item of "1. ship 2. sheep" or "ship • sheep".
fn run_in_items(row: &Row) -> Vec<Row> {
    let Some(line) = row.only().filter(|_| !row.is_heading) else { return vec![row.clone()] };
    let mut starts: Vec<usize> = line.match_indices(" • ").chain(line.match_indices(" · ")).map(|(at, _)| at).collect();
    if starts.is_empty() {
        starts = later_labels(line);
    }
    starts.sort_unstable();
    let ends = starts.iter().copied().chain([line.len()]);
    let item = |(start, end): (usize, usize)| {
        let mut item = Row::new(row.number);
        item.push(row.cells[0].0, &line[start..end]);
        item
    };
    [0].into_iter().chain(starts.iter().copied()).zip(ends).map(item).filter(|item| !item.cells.is_empty()).collect()
}

/// Where the labels stand that continue the series of a line's first one.
fn later_labels(line: &str) -> Vec<usize> {
    let Some((label, sign)) =
        line.split_once(' ').and_then(|(first, _)| first.split_at_checked(first.len().checked_sub(1)?))
    else {
        return Vec::new();
    };
    let next = |step: u32| match (label.parse::<u32>(), label.as_bytes()) {
        (Ok(number), _) => Some(number.checked_add(step)?.to_string()),
        (_, [letter @ b'a'..=b'y']) => char::from_u32(u32::from(*letter) + step).map(String::from),
        _ => None,
    };
    let mut from = 0;
    let place = |step| {
        let label = format!(" {}{sign} ", next(step).filter(|_| matches!(sign, "." | ")"))?);
        from += line[from..].find(&label)? + 1;
        Some(from)
    };
    (1..).map_while(place).collect()
}

/// Which of the markers that could be something else are markers in this list.
struct Habits {
    dashes: bool,
    letters: bool,
    numbers: bool,
    symbols: Vec<char>,
}

fn marker_of(row: &Row) -> Option<(Marker, &str)> {
    let (marker, rest) = marker::read(&row.cells.first()?.1)?;
    Some((marker, if rest.is_empty() { row.texts().nth(1).unwrap_or_default() } else { rest }))
}

impl Habits {
    fn of(rows: &[Row], reader: &mut Reader) -> Habits {
        let rows: Vec<&Row> = rows.iter().filter(|row| !row.is_heading).take(SAMPLE).collect();
        let markers: Vec<(Marker, &str)> =
            rows.iter().filter_map(|row| marker_of(row)).filter(|found| !found.1.is_empty()).collect();
        let count = |wanted: Marker| markers.iter().filter(|found| found.0 == wanted).count();
        let is_bullet = |&symbol: &char| {
            let has_tab = rows.iter().any(|row| row.cells.len() > 1 && row.cells[0].1.chars().eq([symbol]));
            count(Marker::Symbol(symbol)) > 1 || has_tab && !"vqn".contains(symbol)
        };
        let symbols =
            markers.iter().filter_map(|found| if let Marker::Symbol(symbol) = found.0 { Some(symbol) } else { None });
        let letters = count(Marker::Letter(true)) + count(Marker::Letter(false));
        Habits {
            dashes: count(Marker::Dash) * 2 > rows.len(),
            letters: count(Marker::Letter(true)) > 0 && (letters > 1 || count(Marker::Plain) > 0 || rows.len() == 1)
                || letters > 2,
            numbers: are_numbered(&rows, reader),
            symbols: symbols.filter(is_bullet).collect(),
        }
    }

    fn takes(&self, marker: Marker) -> bool {
        match marker {
            Marker::Plain => true,
            Marker::Dash => self.dashes,
            Marker::Symbol(symbol) => self.symbols.contains(&symbol),
            Marker::Letter(_) => self.letters,
            Marker::Number(_) => self.numbers,
        }
    }

    fn strip(&self, mut row: Row) -> Line {
        let mut is_item = false;
        let is_lone = row.cells.len() == 1;
        for (index, (_, cell)) in row.cells.iter_mut().enumerate() {
            let Some((marker, rest)) = marker::read(cell).filter(|(marker, _)| self.takes(*marker)) else { continue };
            // Later cells have markers where a list is set in columns, but "3 legs" there is a note.
            let is_meant = match marker {
                _ if index == 0 => !(is_lone && rest.is_empty() && matches!(marker, Marker::Symbol(_))),
                Marker::Plain => is_item,
                Marker::Letter(_) => is_item && !matches!(&cell[..1], "n" | "v") && !cell.starts_with('('),
                Marker::Number(_) => is_item && rest.is_empty(),
                _ => false,
            };
            if is_meant {
                (*cell, is_item) = (rest.to_owned(), true);
            }
        }
        Line { row, is_item, divider: Divider::Cells }
    }
}

/// Whether bare numbers count the rows, as in "1 ship, 2 sheep", and not things, as in "3 ships, 12 sheep".
fn are_numbered(rows: &[&Row], reader: &mut Reader) -> bool {
    let numbered = |row: &&Row| match marker_of(row)? {
        (Marker::Number(number), rest) if rest.contains(char::is_alphabetic) => Some((number, rest.to_owned())),
        _ => None,
    };
    let found: Vec<(u32, String)> = rows.iter().filter_map(numbered).collect();
    let Some(first) = rows.iter().find(|row| numbered(row).is_some()) else { return false };
    let rises = share(found.windows(2), |pair| pair[1].0 == pair[0].0 + 1 || pair[1].0 == 1 && pair[0].0 > 2);
    let has_own_cell =
        first.cells.len() > 1 && marker::read(&first.cells[0].1).is_some_and(|(_, rest)| rest.is_empty());
    if has_own_cell {
        return found.len() * 2 > rows.iter().filter(|row| row.cells.len() > 1).count();
    }
    let is_series = rises > 0.6 && found.len() * 2 >= rows.len() && (found.len() > 2 || found[0].0 == 1);
    let is_plural = |rest: &str| {
        rest.split(' ')
            .next()
            .is_some_and(|word| word.ends_with('s') && !["ss", "us", "is"].iter().any(|end| word.ends_with(end)))
    };
    let are_counted = share(found.iter().filter(|item| item.0 > 1), |item| is_plural(&item.1)) >= 0.5
        && found.iter().all(|item| item.0 > 1 || !is_plural(&item.1));
    let are_alike = found.iter().all(|item| item.1 == found[0].1);
    let likeliest = if is_series && !are_counted && !are_alike { Shape::Numbering } else { Shape::NumbersSaid };
    reader.settle(likeliest, is_series, &first.line(" ")) == Shape::Numbering
}
