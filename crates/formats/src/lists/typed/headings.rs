//! Finds the lines that name a list or a part of it.

use super::{Line, parts};
use crate::lists::Shape;
use crate::lists::english::is_among;
use crate::lists::reader::Reader;
use crate::lists::row::{Row, ends_sentence, is_capitalised, mostly, word_count};

/// What a course numbers.
const COUNTED: &str = "unit lesson week chapter module list part section set group topic exercise test level term day";

/// Words of a list's own title.
const TITLE_WORDS: &str =
    "vocabulary vocab words list wordlist spellings homework pairs phrases sentences pronunciation";

const MOST_WORDS: usize = 10;

/// `is_followed` tells that a table comes after the last line.
pub(super) fn mark(lines: &mut [Line], is_followed: bool, reader: &mut Reader) {
    let is_list_of_such = mostly(lines.iter(), |line| line.row.only().is_some_and(is_counted)) && lines.len() > 2;
    let is_spaced_out = lines.len() > 2 && mostly(lines.windows(2), |pair| pair[1].row.number > pair[0].row.number + 1);
    for index in 0..lines.len() {
        let (line, next) = (&lines[index], lines.get(index + 1));
        let Some(text) = line.row.only().filter(|_| !line.row.is_heading && (next.is_some() || is_followed)) else {
            continue;
        };
        if text.starts_with('#') && text.trim_start_matches('#').starts_with(' ') {
            lines[index].row.is_heading = true;
            continue;
        }
        if word_count(text) > MOST_WORDS || ends_sentence(text) {
            continue;
        }
        let has_words = text.split_once(':').is_some_and(|(_, rest)| parts::listed(rest).is_some());
        let is_announced =
            text.ends_with([':', '：']) || !line.is_item && is_counted(text) && !has_words && !is_list_of_such;
        let opens = index == 0 || lines[index - 1].row.is_heading || lines[index - 1].row.number + 1 < line.row.number;
        let stands_out = || match next {
            None => true,
            Some(next) => {
                let is_other_case = next.row.texts().next().is_some_and(|first| !is_capitalised(first));
                let is_apart = index == 0 && next.row.number > line.row.number + 1;
                let names_words = word_count(text) > 1 && text.split(' ').any(|word| is_among(word, TITLE_WORDS));
                next.is_item
                    || index == 0 && names_words
                    || is_other_case && (is_apart && !is_spaced_out || has_parts(&next.row))
                    || is_apart && next.row.only().is_some_and(|prose| ends_sentence(prose) && prose.contains(". "))
            }
        };
        let is_set_off = opens && !line.is_item && is_capitalised(text) && !has_parts(&line.row) && stands_out();
        if is_announced || is_set_off {
            lines[index].row.is_heading = reader.choose(Shape::Headings, text) == Shape::Headings;
        }
    }
}

fn has_parts(row: &Row) -> bool {
    row.only().is_none_or(|text| parts::has_gloss(text) || parts::listed(text).is_some())
}

/// Whether the text opens as "Unit 3" does.
fn is_counted(text: &str) -> bool {
    let mut words = text.split_whitespace();
    words.next().is_some_and(|word| is_among(word, COUNTED))
        && words.next().is_some_and(|word| word.starts_with(char::is_numeric))
}

pub(super) fn name(row: &Row) -> String {
    row.line(" ").trim_start_matches(['#', ' ']).trim_end_matches([':', '：', ' ']).to_owned()
}
