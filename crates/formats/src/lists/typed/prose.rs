//! Paragraphs: joins their wrapped lines, and cuts them into sentences.

use super::{Line, parts};
use crate::lists::Shape;
use crate::lists::english::{is_among, is_function_word};
use crate::lists::reader::Reader;
use crate::lists::row::{ends_sentence, is_capitalised, word_count};

/// A line that was wrapped to fit a page or an email has at least this many words.
const WRAPPED_WORDS: usize = 6;

/// Short forms after which a full stop ends no sentence.
const TITLES: &str = "mr mrs ms mx dr prof rev sr jr st mt capt lt sgt gen gov vs e.g i.e cf approx";

/// Short forms that end no sentence where a figure follows.
const BEFORE_FIGURES: &str = "no p pp fig vol ch jan feb mar apr jun jul aug sep sept oct nov dec";

/// The lines, with each run that stops only at a sentence's end joined into one.
pub(super) fn unwrapped(lines: Vec<Line>) -> Vec<Line> {
    let mut joined = Vec::<Line>::with_capacity(lines.len());
    // Where the run of open lines starts in `joined`.
    let mut open = 0;
    for line in lines {
        if !joined.last().is_some_and(|last| open < joined.len() && continues(last, &line)) {
            open = joined.len();
        }
        let is_closed = line.row.only().is_none_or(ends_sentence);
        joined.push(line);
        if is_closed {
            let text = joined[open..].iter().flat_map(|line| line.row.texts()).collect::<Vec<_>>().join(" ");
            if joined.len() > open + 1 {
                joined.truncate(open + 1);
                joined[open].row.cells[0].1 = text;
            }
            open = joined.len();
        }
    }
    joined
}

fn continues(line: &Line, next: &Line) -> bool {
    let (Some(text), Some(rest)) = (line.row.only(), next.row.only()) else { return false };
    // Sentences that were typed one a line without full stops start with capitals, and hold no sentence's end.
    let is_mid_sentence = !is_capitalised(rest) || text.contains(". ") || text.ends_with(',');
    let opens_entry = rest.split(' ').nth(1).is_some_and(|second| ["-", "–", "="].contains(&second))
        || parts::has_gloss(text) && parts::has_gloss(rest);
    next.row.number == line.row.number + 1
        && !(next.is_item || next.row.is_heading || line.row.is_heading || opens_entry)
        && is_mid_sentence
        && word_count(text) >= WRAPPED_WORDS
}

/// The sentences of a text with single spaces, unless the teacher wants it whole.
pub(super) fn cut<'a>(text: &'a str, reader: &mut Reader) -> Vec<&'a str> {
    let sentences = sentences(text);
    if sentences.len() > 1 && reader.choose(Shape::Sentences, text) == Shape::Sentences {
        sentences
    } else {
        vec![text]
    }
}

fn sentences(text: &str) -> Vec<&str> {
    let has_capitals = is_capitalised(text);
    let (mut sentences, mut start, mut end) = (Vec::new(), 0, 0);
    let mut words = text.split(' ').peekable();
    while let (Some(word), Some(next)) = (words.next(), words.peek()) {
        end += word.len();
        if ends_here(word, next, has_capitals) {
            sentences.push(&text[start..end]);
            start = end + 1;
        }
        end += 1;
    }
    sentences.push(&text[start..]);
    sentences
}

fn ends_here(word: &str, next: &str, has_capitals: bool) -> bool {
    if !ends_sentence(word) {
        return false;
    }
    let Some(first) = next.chars().find(|c| c.is_alphanumeric()) else { return false };
    let stem = word.trim_start_matches(|c: char| !c.is_alphanumeric()).strip_suffix('.').unwrap_or_default();
    let is_initial = stem.len() == 1 && stem != "I" && is_capitalised(stem);
    // "The U.S. Army" goes on, and "at 5 p.m. We left" does not.
    let is_initials = stem.contains('.') && stem.split('.').all(|letter| letter.len() == 1);
    let opens_sentence = is_function_word(next) || is_among(next, "then after later");
    let is_short_form = is_among(stem, TITLES) && !(is_among(stem, "st") && opens_sentence)
        || first.is_numeric() && is_among(stem, BEFORE_FIGURES)
        || (is_initial || is_initials && is_capitalised(stem)) && !(opens_sentence && first.is_uppercase())
        || is_initials && !first.is_uppercase();
    // A quoted question may be followed by who asked it.
    !is_short_form && (!first.is_lowercase() || !has_capitals)
}
