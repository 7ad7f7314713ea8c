//! Divides a typed line at its dashes, commas or wide gaps.

use super::{Divider, Line};
use crate::Result;
use crate::lists::english::{English, is_among, is_other_script};
use crate::lists::reader::Reader;
use crate::lists::row::{Budget, Row, SAMPLE, ends_sentence, is_capitalised, mostly, share, word_count};
use crate::lists::{Shape, marker, phones, speech_parts};

/// What stands between a word and its meaning. Of two that start at one place, the earlier here is taken.
#[rustfmt::skip]
const GLOSS_SIGNS: [(&str, Divider); 13] = [
    ("=>", Divider::Equals), ("=", Divider::Equals), ("->", Divider::Dash), ("→", Divider::Dash), ("::", Divider::Dash),
    ("--", Divider::Dash), (" -", Divider::Dash), ("- ", Divider::Dash), ("–", Divider::Dash), ("—", Divider::Dash),
    (":", Divider::Dash), ("：", Divider::Dash), (" | ", Divider::Dash),
];

const COMMAS: [char; 5] = [',', ';', '，', '、', '；'];

/// Words after which a comma is a pause: "yes, please".
const OPENERS: &str =
    "yes no well oh hello hi hey sorry please thanks thank ok okay excuse good goodbye bye right sure now so";
const SUBJECTS: &str = "i you he she it we they";

/// A line with more commas is a list, even if it ends in a full stop.
const MOST_CLAUSES: usize = 20;

/// A meaning stands after at most this many bytes.
const LONGEST_HEADWORD: usize = 160;

/// The line with what is in brackets and transcriptions blanked out, byte for byte, so that no divider is found there.
fn masked(line: &str) -> String {
    let (mut mask, mut depth, mut end) = (String::with_capacity(line.len()), 0usize, 0);
    for (at, letter) in line.char_indices() {
        if letter == '/' && at >= end && line[..at].ends_with(' ') {
            end = at + phones::enclosed(&line[at..]).map_or(0, |(phones, _)| phones.len());
        }
        depth += usize::from(matches!(letter, '(' | '[' | '（'));
        if depth > 0 || at < end {
            mask.extend(std::iter::repeat_n('_', letter.len_utf8()))
        } else {
            mask.push(letter)
        }
        depth = depth.saturating_sub(usize::from(matches!(letter, ')' | ']' | '）')));
    }
    mask
}

fn split_at_all<'a>(line: &'a str, mask: &str, places: impl Iterator<Item = (usize, usize)>) -> Vec<&'a str> {
    let mut from = 0;
    let pieces =
        places.chain([(mask.len(), 0)]).map(|(at, length)| &line[std::mem::replace(&mut from, at + length)..at]);
    pieces.map(str::trim).filter(|piece| !piece.is_empty()).collect()
}

/// The first sign that has a word before it and a meaning after.
fn gloss_sign(line: &str) -> Option<(&'static str, Divider)> {
    let start =
        (0..=line.len().min(LONGEST_HEADWORD)).rfind(|&at| line.is_char_boundary(at)).map(|end| &line[..end])?;
    if !start.contains(['=', '-', '→', ':', '–', '—', '：', '|']) {
        return None;
    }
    let mask = masked(start);
    let (at, sign, divider) = GLOSS_SIGNS
        .iter()
        .filter_map(|&(sign, divider)| Some((mask.find(sign)?, sign, divider)))
        .min_by_key(|found| found.0)?;
    let (before, after) = (line[..at].trim_end(), &line[at + sign.len()..]);
    // "10:30", "pages 3–5" and "it is -5" are whole.
    let is_in_figure = after.starts_with(char::is_numeric) && (sign == " -" || line[..at].ends_with(char::is_numeric));
    let is_sum = sign == "=" && !after.contains(char::is_alphabetic);
    let is_gloss =
        before.contains(char::is_alphabetic) && after.contains(char::is_alphanumeric) && !after.starts_with("//");
    let sign = match sign {
        " -" if after.starts_with('>') => "->",
        " -" if after.starts_with('-') => "--",
        " -" if after.starts_with(' ') => " - ",
        _ => sign,
    };
    (is_gloss && !is_in_figure && !is_sum).then_some((sign, divider))
}

pub(super) fn has_gloss(line: &str) -> bool {
    gloss_sign(line).is_some()
}

fn at_sign<'a>(line: &'a str, sign: &str) -> Vec<&'a str> {
    let mask = masked(line);
    // A meaning may have its own colon.
    let most = if sign.contains([':', '：']) { 1 } else { usize::MAX };
    split_at_all(line, &mask, mask.match_indices(sign).take(most).map(|(at, _)| (at, sign.len())))
}

fn at_commas(line: &str) -> Vec<&str> {
    let mask = masked(line);
    let is_in_figure = |at: usize| {
        mask[..at].ends_with(char::is_numeric) && mask.as_bytes().get(at + 1).is_some_and(u8::is_ascii_digit)
    };
    split_at_all(
        line,
        &mask,
        mask.match_indices(COMMAS).filter(|(at, _)| !is_in_figure(*at)).map(|(at, comma)| (at, comma.len())),
    )
}

fn at_gaps(line: &str, narrowest: usize) -> Vec<&str> {
    let (mask, gap) = (masked(line), " ".repeat(narrowest));
    // Typists put two spaces after a sentence.
    let is_gap = |&at: &usize| !mask[..at].ends_with(' ') && !ends_sentence(&mask[..at]);
    split_at_all(line, &mask, mask.match_indices(&gap).map(|(at, _)| at).filter(is_gap).map(|at| (at, 0)))
}

/// The items of "ship, sheep, ice cream", but not the clauses of "Yes, please" or "When it rains, we stay in."
pub(super) fn listed(line: &str) -> Option<Vec<&str>> {
    if !line.contains(COMMAS) {
        return None;
    }
    let mut parts = at_commas(line);
    let words = |part: &str| masked(part).split_whitespace().filter(|word| !word.starts_with('_')).count();
    let opens_with =
        |part: &str, set: &str| part.split([' ', '\'', '’']).next().is_some_and(|word| is_among(word, set));
    let is_clause = |part: &&str| words(part) > 1 && opens_with(part, SUBJECTS);
    let has_latin = |part: &str| part.contains(|c: char| c.is_ascii_alphabetic());
    let are_single = parts.iter().all(|part| words(part) <= 1);
    let is_list = match parts[..] {
        [] | [_] => false,
        // "ship n., v." is one entry.
        _ if parts.len() <= 4 && parts[1..].iter().any(|part| speech_parts::leading(part).is_some()) => false,
        // So is a word with several translations after it.
        [first, second, ..] if has_latin(first) && first.contains(is_other_script) && !has_latin(second) => false,
        [first, _] => {
            words(first) <= 2 && !ends_sentence(line) && !opens_with(first, OPENERS) && !parts.iter().any(is_clause)
        }
        _ if ends_sentence(line) && parts.len() <= MOST_CLAUSES => {
            are_single && line.ends_with('.') && !opens_with(line, OPENERS)
        }
        _ => {
            share(&parts, |part| words(part) <= 3 && !is_clause(part) && !ends_sentence(part)) >= 0.9
                || has_marks_of_a_table(&parts)
        }
    };
    if let Some(last) = parts.last_mut().filter(|last| last.matches('.').count() == 1) {
        *last = last.trim_end_matches('.');
    }
    is_list.then_some(parts)
}

/// Whether a later part is a transcription or a part of speech, which no sentence has.
fn has_marks_of_a_table(parts: &[&str]) -> bool {
    parts[1..].iter().take(2).any(|part| phones::is_all(part) || speech_parts::is_all(part))
}

/// How most of a list's lines are written.
struct Habits {
    glosses: bool,
    narrowest_gap: usize,
    /// What "ship-sheep" or "ship-barco" is divided by.
    hyphens: Option<Divider>,
}

impl Habits {
    fn of(lines: &[Line], english: English) -> Habits {
        let texts: Vec<&str> =
            lines.iter().filter(|line| !line.row.is_heading).filter_map(|line| line.row.only()).take(SAMPLE).collect();
        let halves: Vec<(&str, &str)> =
            texts.iter().filter(|text| !has_gloss(text)).filter_map(|text| text.split_once('-')).collect();
        let are_hyphenated = halves.len() > 1 && halves.len() == texts.len();
        let are_pairs = || mostly(&halves, |(one, other)| english.are_alike(one, other));
        let are_translated = || mostly(&halves, |(one, other)| english.knows(one) && !english.knows(other));
        Habits {
            glosses: texts.len() > 1 && mostly(&texts, |text| has_gloss(text)),
            narrowest_gap: if texts.len() > 1 && share(&texts, |text| text.contains("  ")) > 0.7 { 2 } else { 3 },
            hyphens: (are_hyphenated && (are_pairs() || are_translated())).then_some(Divider::Dash),
        }
    }

    /// The parts of a line, what divides them, and whether the line might as well be said whole.
    fn divide<'a>(&self, line: &'a str, english: English) -> Option<(Vec<&'a str>, Divider, bool)> {
        if let Some((sign, divider)) = gloss_sign(line) {
            let parts = at_sign(line, sign);
            let [first, second, ..] = parts[..] else { return None };
            let is_sentence =
                divider == Divider::Dash && is_capitalised(line) && ends_sentence(line) && !ends_sentence(first);
            let is_prose = match self.glosses {
                true => is_sentence && word_count(first) > 3 && english.knows(second),
                false => {
                    is_sentence && (word_count(first) > 1 || !sign.ends_with(' ') && sign != ":")
                        || word_count(first) > 8
                }
            };
            if !is_prose {
                return Some((parts, divider, is_sentence));
            }
        }
        if let Some(divider) = self.hyphens {
            return Some((at_sign(line, "-"), divider, true));
        }
        let spaced = if line.contains("  ") { at_gaps(line, self.narrowest_gap) } else { Vec::new() };
        if spaced.len() > 1 && !phones::is_arpabet(line) {
            return Some((spaced, Divider::Cells, false));
        }
        let parts = listed(line)?;
        let may_be_whole = parts.len() < 5 && !has_marks_of_a_table(&parts);
        Some((parts, Divider::Commas, may_be_whole))
    }
}

/// One line for each entry of "ship - barco, sheep - oveja", or of a row whose every cell is such an entry.
fn side_by_side(line: Line) -> Vec<Line> {
    let are_entries = |parts: &Vec<&str>| parts.len() > 1 && parts.iter().all(|part| has_gloss(part));
    let entries = match line.row.only() {
        _ if line.row.is_heading || line.row.texts().next().is_none_or(|first| !has_gloss(first)) => None,
        Some(text) => [text.lines().collect(), at_commas(text), at_gaps(text, 3)].into_iter().find(are_entries),
        None => Some(line.row.texts().flat_map(str::lines).collect()).filter(are_entries),
    };
    let own_line = |entry: &str| Line {
        row: Row { cells: vec![(0, entry.to_owned())], ..Row::new(line.row.number) },
        is_item: line.is_item,
        divider: line.divider,
    };
    match entries {
        Some(entries) => entries.into_iter().map(own_line).collect(),
        None => vec![line],
    }
}

/// The lines, with a cell for each of their parts.
pub(super) fn divided(lines: Vec<Line>, reader: &mut Reader) -> Result<Vec<Line>> {
    let mut lines: Vec<Line> = lines.into_iter().flat_map(side_by_side).collect();
    let (habits, mut budget) = (Habits::of(&lines, reader.english), Budget::for_words());
    for line in lines.iter_mut().filter(|line| !line.row.is_heading) {
        budget.spend_row()?;
        let Some(text) = line.row.only().filter(|text| !text.contains('\n')) else { continue };
        let Some((parts, divider, may_be_whole)) = habits.divide(text, reader.english) else { continue };
        if reader.settle(Shape::SplitLines, may_be_whole, text) == Shape::SplitLines {
            parts.iter().try_for_each(|part| budget.spend_cell(part))?;
            let cells = (line.row.cells[0].0..)
                .zip(parts.into_iter().map(|part| marker::without_plain(part).to_owned()))
                .collect();
            (line.row.cells, line.divider) = (cells, divider);
        }
    }
    Ok(lines)
}
