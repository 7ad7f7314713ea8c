//! Decides which columns of a list without a header are words, and what the others are.

use std::collections::{BTreeMap, BTreeSet};

use super::{Divider, Line, parts};
use crate::lists::english::{English, is_among, is_other_script};
use crate::lists::entry::{Entry, headword};
use crate::lists::reader::Reader;
use crate::lists::row::{SAMPLE, is_capitalised, mostly, share, tidy, word_count};
use crate::lists::{Shape, phones, speech_parts};

/// So many columns are a grid of words, whatever is in them.
const SURELY_A_GRID: usize = 12;

/// The lines, moved left so that words stand in the first column, however they were indented.
pub(super) fn aligned(mut lines: Vec<Line>) -> Vec<Line> {
    let mut starts = BTreeMap::<usize, usize>::new();
    lines
        .iter()
        .filter(|line| !line.row.is_heading)
        .for_each(|line| *starts.entry(line.row.cells[0].0).or_default() += 1);
    let usual = starts.into_iter().rev().max_by_key(|start| start.1).map_or(0, |start| start.0);
    let is_table = mostly(&lines, |line| line.row.cells.len() > 1);
    let widest = lines.iter().map(|line| line.row.cells.len()).max().unwrap_or(0);
    for line in &mut lines {
        // In a table, a short row that starts further right lacks its word.
        let first = line.row.cells[0].0;
        let indent = if is_table && line.row.cells.len() < widest { first.min(usual) } else { first };
        line.row.cells.iter_mut().for_each(|cell| cell.0 -= indent);
    }
    lines
}

/// A cell that belongs to a word.
pub(super) struct Beside {
    text: String,
    is_phones: bool,
}

impl Beside {
    /// Phones beside several words, which `is_shared` tells, are only a note to each.
    pub fn add_to(&self, entry: &mut Entry, is_shared: bool, english: English) {
        match (is_shared, self.is_phones) {
            (true, _) => entry.add_own_note(&self.text),
            (false, true) => entry.add_phones(&self.text, true, english),
            (false, false) => entry.add_cell(&self.text, english),
        }
    }
}

#[derive(Default)]
struct Plan {
    words: BTreeSet<usize>,
    phones: BTreeSet<usize>,
}

/// A plan for the lines of each divider, since one page may have both "cat, dog, cow" and "ship - a big boat".
pub(super) struct Plans(BTreeMap<Divider, Plan>);

impl Plans {
    pub fn of(lines: &[Line], reader: &mut Reader) -> Plans {
        let mut groups = BTreeMap::<Divider, Vec<&Line>>::new();
        let divided = lines.iter().filter(|line| !line.row.is_heading && !is_lone_word(line));
        divided.for_each(|line| groups.entry(line.divider).or_default().push(line));
        Plans(groups.into_iter().map(|(divider, lines)| (divider, plan(&lines, reader))).collect())
    }

    /// Each word of a line, with the cells up to the next. The word is empty where the line has only other cells.
    pub fn words<'a>(&self, line: &'a Line) -> Vec<(&'a str, Vec<Beside>)> {
        let Some(plan) = self.0.get(&line.divider).filter(|_| !is_lone_word(line)) else {
            return line.row.texts().map(|text| (text, Vec::new())).collect();
        };
        let (mut words, mut before) = (Vec::<(&str, Vec<Beside>)>::new(), Vec::new());
        for (column, cell) in &line.row.cells {
            if plan.words.contains(column) && (words.is_empty() || !is_remark(cell)) {
                words.push((cell, std::mem::take(&mut before)));
            } else {
                let beside = Beside { text: tidy(cell), is_phones: plan.phones.contains(column) };
                words.last_mut().map_or(&mut before, |word| &mut word.1).push(beside);
            }
        }
        if words.is_empty() { vec![("", before)] } else { words }
    }
}

fn is_lone_word(line: &Line) -> bool {
    matches!(line.row.cells[..], [(0, _)])
}

/// Whether a cell among words is about the one before it.
fn is_remark(cell: &str) -> bool {
    phones::is_all(cell) || cell.len() > 1 && speech_parts::leading(cell).is_some_and(|(_, rest)| rest.is_empty())
}

/// What the first cells of a column are like.
struct Profile {
    column: usize,
    /// The cells without what is written beside their words.
    words: Vec<String>,
    english: f64,
    /// The share that are as short as a list's words, and do not open as a definition does.
    short: f64,
}

impl Profile {
    fn of(column: usize, cells: &[&str], english: English) -> Profile {
        let words: Vec<String> = cells.iter().map(|cell| headword(cell, english)).collect();
        let is_short = |text: &String| {
            let is_definition = text.split_once(' ').is_some_and(|(first, _)| is_among(first, "a an the to not"));
            word_count(text) <= 2 && !is_definition
        };
        Profile { column, english: share(&words, |text| english.knows(text)), short: share(&words, is_short), words }
    }

    fn has_words(&self) -> bool {
        self.english >= 0.6 && self.short >= 0.6
    }

    fn has_capitals(&self) -> bool {
        mostly(&self.words, |word| is_capitalised(word))
    }

    /// The dictionary has many Spanish and Italian words as names, but few English words end as they do.
    fn ends_in_vowels(&self) -> bool {
        mostly(&self.words, |word| word.ends_with(['a', 'i', 'o']))
    }

    /// Whether it is in another language than `other`, and not just rare words that `other` defines.
    fn translates(&self, other: &Profile) -> bool {
        let is_foreign = self.english <= 0.7 && other.english >= self.english + 0.3
            || self.words.len() > 2 && self.ends_in_vowels() && !other.ends_in_vowels() && other.short >= 0.8;
        let is_as_long =
            |(own, english): (&String, &String)| !own.is_ascii() || word_count(english) <= word_count(own) + 1;
        other.english >= 0.8 && is_foreign && mostly(self.words.iter().zip(&other.words), is_as_long)
    }

    /// Whether it names the speakers or groups of `other`: "A", "B", "A", or "Animals" before "cat, dog, cow".
    fn names_groups_of(&self, other: &Profile, english: English) -> bool {
        let repeats = 2 * self.words.iter().collect::<BTreeSet<_>>().len() <= self.words.len();
        let are_letters = self.words.iter().all(|word| word.len() == 1);
        let are_capitalised = self.words.iter().all(|word| is_capitalised(word));
        let is_group = |words: &String| {
            !is_capitalised(words) && english.knows(words) && parts::listed(words).is_some_and(|list| list.len() > 2)
        };
        other.english >= 0.8 && (are_letters || are_capitalised && repeats)
            || are_capitalised && mostly(&other.words, is_group)
    }
}

fn plan(lines: &[&Line], reader: &mut Reader) -> Plan {
    let english = reader.english;
    let mut columns = BTreeMap::<usize, Vec<&str>>::new();
    for (column, cell) in lines.iter().flat_map(|line| &line.row.cells) {
        let cells = columns.entry(*column).or_default();
        cells.extend((cells.len() < SAMPLE).then_some(cell.as_str()));
    }
    let is_wide = columns.len() >= SURELY_A_GRID;
    let is_spaced_labels = |cell: &&str| !english.is_expected() && cell.contains(' ') && phones::has_ipa_letter(cell);
    let phones =
        columns.iter().filter(|(_, cells)| mostly(*cells, |cell| phones::is_all(cell) || is_spaced_labels(cell)));
    let phones: BTreeSet<usize> = phones.map(|(column, _)| *column).filter(|&column| column > 0).collect();
    let are_figures = |cells: &[&str]| mostly(cells, |cell| cell.parse::<f64>().is_ok());
    let is_grid_of_figures = columns.values().next().is_some_and(|cells| are_figures(cells));
    let is_about_words = |cells: &[&str]| {
        let are_remarks = mostly(cells, |cell| speech_parts::is_all(cell) || phones::leading(cell).is_some());
        !is_wide && (are_remarks || are_figures(cells) && !is_grid_of_figures)
    };
    let plain =
        columns.iter().filter(|(column, cells)| **column == 0 || !phones.contains(column) && !is_about_words(cells));
    let plain: Vec<(usize, &Vec<&str>)> = plain.map(|(column, cells)| (*column, cells)).collect();
    let all = || plain.iter().map(|(column, _)| *column);
    if plain.len() < 2 {
        return Plan { words: all().collect(), phones };
    }
    let profiles: Vec<Profile> =
        plain.iter().take(SURELY_A_GRID).map(|(column, cells)| Profile::of(*column, cells, english)).collect();
    let has_remarks = (1..plain.len()).contains(&(columns.len() - plain.len())) && !is_wide;
    let (likeliest, is_doubtful) = likeliest(&profiles, lines, has_remarks, english);
    let example = lines.iter().find(|line| line.row.cells.len() > 1).unwrap_or(&lines[0]).row.line(" | ");
    // A page may set two lists side by side: word, meaning, word, meaning.
    let is_in_turn = |(nth, profile): (usize, &Profile)| profile.has_words() == nth.is_multiple_of(2);
    let alternate = profiles.len() >= 4 && profiles.iter().enumerate().all(is_in_turn);
    let words = match reader.settle(likeliest, is_doubtful, &example) {
        Shape::AllWords => all().collect(),
        Shape::SecondWords => {
            let best = profiles[1..].iter().find(|profile| profile.english >= 0.6).unwrap_or(&profiles[1]);
            BTreeSet::from([best.column])
        }
        _ if alternate => all().step_by(2).collect(),
        _ => all().take(1).collect(),
    };
    Plan { words, phones }
}

/// The likeliest shape of two or more columns of text, and whether another is likely enough to ask. `has_remarks`
/// tells that a column of phones or parts of speech stands among them, as it does in a table and not in a grid.
fn likeliest(profiles: &[Profile], lines: &[&Line], has_remarks: bool, english: English) -> (Shape, bool) {
    let (first, others, divider) = (&profiles[0], &profiles[1..], lines[0].divider);
    let mean = |measure: fn(&Profile) -> f64| {
        let cells = |profile: &Profile| profile.words.len() as f64;
        let sum: f64 = others.iter().map(|profile| measure(profile) * cells(profile)).sum();
        sum / others.iter().map(cells).sum::<f64>()
    };
    let (known, short) = (mean(|profile| profile.english), mean(|profile| profile.short));
    let is_glossed = matches!(divider, Divider::Dash | Divider::Equals);
    let is_other_script = others.iter().all(|profile| mostly(&profile.words, |word| word.contains(is_other_script)));
    let is_long_line = lines.len() == 1 && profiles.len() > 2 && !has_remarks;
    if !is_glossed && !is_other_script && (is_long_line || profiles.len() == SURELY_A_GRID && short >= 0.8) {
        return (Shape::AllWords, profiles.len() < 5);
    }
    let is_pair = |line: &&Line| match (line.row.cell(first.column), line.row.cell(others[0].column)) {
        (Some(one), Some(other)) => english.are_alike(&headword(one, english), &headword(other, english)),
        _ => false,
    };
    // German nouns may sound like their English words, but have capitals.
    let is_german = others[0].has_capitals() && !first.has_capitals();
    let are_pairs = divider != Divider::Equals && !is_german && short >= 0.8 && mostly(lines, is_pair);
    let is_grid = if english.is_expected() {
        let is_english = |profile: &Profile| profile.english >= 0.5 || profile.words.len() < 3;
        let is_translation = others.len() == 1 && (known < 0.9 || others[0].ends_in_vowels() || is_german);
        known >= 0.75 && short >= 0.8 && others.iter().all(is_english) && !is_translation && !has_remarks
    } else {
        divider == Divider::Commas && lines.iter().any(|line| line.row.cells.len() > 3)
    };
    let is_wide_grid = is_grid && others.len() > 1;
    let is_translated = !are_pairs && !is_wide_grid && others.iter().any(|other| first.translates(other));
    if is_translated || first.names_groups_of(&others[0], english) {
        (Shape::SecondWords, true)
    } else if are_pairs && (others.len() == 1 || known >= 0.9)
        || is_grid && !is_glossed
        || is_wide_grid && divider == Divider::Dash
    {
        (Shape::AllWords, true)
    } else {
        let may_be_words = known > 0.5 || first.english < 0.5;
        (Shape::FirstWords, short >= 0.6 && !is_other_script && may_be_words)
    }
}
