//! A list of sample numbers whose columns are swapped, or that has more than a label and a number: an index, an end,
//! a time in seconds, the word.

use allomark_core::limits::MAX_ATTEMPT;

/// What a header may call the column of labels, and that of first samples. The likeliest name is first.
const LABEL_NAMES: [&str; 7] = ["allophone", "phone", "label", "sound", "segment", "symbol", "ipa"];
const START_NAMES: [&str; 4] = ["sample", "start", "onset", "begin"];

/// Wider lines are no table of marks.
const MOST_COLUMNS: usize = 32;

/// A sound and its samples.
pub(super) struct Onset<'a> {
    pub line: usize,
    pub label: &'a str,
    pub start: u64,
    pub end: Option<u64>,
}

/// The sounds of numbered lines, unless they are in one of the usual layouts or in none.
pub(super) fn read<'a>(lines: &[(usize, &'a str)], most_headings: usize) -> Option<Vec<Onset<'a>>> {
    let separator =
        ['\t', ';', ',', ' '].into_iter().find(|&sign| lines.last().is_some_and(|last| last.1.contains(sign)))?;
    let cells = |&(_, line): &(usize, &'a str)| -> Vec<&'a str> {
        let filled = line.split(separator).filter(|cell| separator != ' ' || !cell.is_empty());
        filled.take(MOST_COLUMNS).map(unquoted).collect()
    };
    let rows: Vec<Vec<&str>> = lines.iter().map(cells).collect();
    let is_heading = |row: &&Vec<&str>| !row.iter().any(|cell| cell.starts_with(char::is_numeric));
    let (headings, rows) = rows.split_at(rows.iter().take(most_headings).take_while(is_heading).count());
    let table = Table { header: headings.last().map_or(&[], Vec::as_slice), rows };

    let label = table.label_column()?;
    let (start, end) = table.sample_columns(label)?;
    let width = rows.iter().map(|row| row.iter().filter(|cell| !cell.is_empty()).count()).max()?;
    let is_usual = (label, start, width) == (0, 1, 2) || table.opens_with_span();
    let onset = |(row, &(line, _)): (&Vec<&'a str>, &(usize, &str))| {
        let end = end.and_then(|end| row.get(end)?.parse().ok());
        Some(Onset { line, label: row.get(label).copied().unwrap_or_default(), start: row[start].parse().ok()?, end })
    };
    if is_usual { None } else { rows.iter().zip(&lines[headings.len()..]).map(onset).collect() }
}

/// A finite number, with a decimal point or the comma that Audacity writes in many countries.
pub(super) fn number(word: &str) -> Option<f64> {
    word.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).unwrap_or(cell).trim()
}

struct Table<'a> {
    header: &'a [&'a str],
    rows: &'a [Vec<&'a str>],
}

impl Table<'_> {
    fn columns(&self) -> std::ops::Range<usize> {
        0..self.rows.first().map_or(0, Vec::len)
    }

    fn named(&self, names: &[&str], among: &[usize]) -> Option<usize> {
        let has =
            |column: usize, name: &str| self.header.get(column).is_some_and(|cell| cell.to_lowercase().contains(name));
        names.iter().find_map(|name| among.iter().copied().find(|&column| has(column, name)))
    }

    fn whole_numbers(&self, column: usize) -> Option<Vec<u64>> {
        self.rows.iter().map(|row| row.get(column)?.parse().ok()).collect()
    }

    /// Of the columns of text, the one that changes most from line to line, as a word or a speaker does not.
    fn label_column(&self) -> Option<usize> {
        let cells =
            |column: usize| self.rows.iter().filter_map(move |row| row.get(column)).filter(|cell| !cell.is_empty());
        let is_text = |&column: &usize| cells(column).any(|cell| number(cell).is_none());
        let texts: Vec<usize> = self.columns().filter(is_text).collect();
        let changes =
            |column: usize| cells(column).zip(cells(column).skip(1)).filter(|(one, next)| one != next).count();
        let shortness = |column: usize| std::cmp::Reverse(cells(column).map(|cell| cell.len()).max());
        let likeliest = || texts.iter().copied().rev().max_by_key(|&column| (changes(column), shortness(column)));
        self.named(&LABEL_NAMES, &texts).or_else(likeliest)
    }

    /// The column of first samples, and that of ends if there is one. Indexes, lengths and milliseconds are all lower.
    fn sample_columns(&self, label: usize) -> Option<(usize, Option<usize>)> {
        let highest = |column: usize| self.whole_numbers(column)?.into_iter().max();
        let varies = |column: usize| {
            self.rows.len() == 1 || self.rows[0].get(column) != self.rows[self.rows.len() - 1].get(column)
        };
        let is_samples = |&column: &usize| {
            column != label && varies(column) && highest(column).is_some_and(|top| top as f64 > MAX_ATTEMPT.0)
        };
        let numbers: Vec<usize> = self.columns().filter(is_samples).collect();
        let last = numbers.iter().copied().rev().max_by_key(|&column| highest(column))?;
        let before_last = numbers.iter().copied().find(|&column| self.is_end(column, last));
        let start = before_last.or_else(|| self.named(&START_NAMES, &numbers)).unwrap_or(last);
        Some((start, self.columns().find(|&column| self.is_end(start, column))))
    }

    /// Whether the first two columns are a start and an end, and not a sample number beside an index or a time.
    fn opens_with_span(&self) -> bool {
        let highest = |column: usize| self.rows.iter().filter_map(|row| number(row.get(column)?)).reduce(f64::max);
        let (Some(start), Some(end)) = (highest(0), highest(1)) else { return false };
        let is_small = |top: f64| top <= MAX_ATTEMPT.0 + self.rows.len() as f64;
        self.rows[0].iter().take(2).all(|cell| number(cell).is_some())
            && (self.rows.len() == 1 || is_small(start) == is_small(end))
    }

    /// Whether each of one column's numbers lies between its row's start and the next row's.
    fn is_end(&self, start: usize, end: usize) -> bool {
        let (Some(starts), Some(ends)) = (self.whole_numbers(start), self.whole_numbers(end)) else { return false };
        starts != ends
            && starts.iter().zip(&ends).all(|(start, end)| start <= end)
            && ends.iter().zip(&starts[1..]).all(|(end, next)| end <= next)
    }
}
