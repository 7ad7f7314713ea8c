//! Typed text as a key to search by, which needs no dictionary. `reading` says how a text is read aloud.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use crate::{Accent, number};

pub(crate) const APOSTROPHES: [char; 6] = ['’', '‘', 'ʼ', '`', '´', '′'];
const HYPHENS: [char; 2] = ['\u{2010}', '\u{2011}'];
/// Soft hyphens, zero-width spaces and direction marks, which come along with pasted text.
pub(crate) const INVISIBLE: [char; 6] = ['\u{ad}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}', '\u{feff}'];
/// Punctuation that may stand inside a word: "don't", "e-mail", "a.m.".
const JOINERS: [char; 3] = ['\'', '-', '.'];

const SIGNS: [(char, &str); 5] = [('&', "and"), ('%', "percent"), ('+', "plus"), ('@', "at"), ('=', "equals")];
const CURRENCIES: [(char, &str); 3] = [('$', "dollar"), ('£', "pound"), ('€', "euro")];
/// Latin letters that do not decompose into a plain letter and an accent.
const LIGATURES: [(char, &str); 5] = [('æ', "ae"), ('œ', "oe"), ('ß', "ss"), ('ø', "o"), ('ł', "l")];

/// The form under which typed texts are the same prompt: lower case, no punctuation, figures in words.
///
/// ```
/// assert_eq!(allomark_phonetics::normalise(" Don’t  double-click 13! "), "don't double click thirteen");
/// ```
pub fn normalise(text: &str) -> String {
    words(text, Accent::Us).join(" ").replace(['-', '.'], " ").to_lowercase()
}

/// A word as dictionaries list it: in lower case and without accents.
pub(crate) fn headword(word: &str) -> String {
    let mut plain = String::new();
    for letter in word.nfkd().filter(|&letter| !is_combining_mark(letter)).flat_map(char::to_lowercase) {
        match LIGATURES.iter().find(|(ligature, _)| *ligature == letter) {
            Some((_, letters)) => plain.push_str(letters),
            None => plain.push(letter),
        }
    }
    plain
}

/// Whether the character is said as a word of its own, or is part of a figure.
pub(crate) fn is_figure_or_sign(letter: char) -> bool {
    letter.is_numeric() || SIGNS.iter().chain(&CURRENCIES).any(|(sign, _)| *sign == letter)
}

/// The words in the case that was typed, with figures and signs written out.
fn words(text: &str, accent: Accent) -> Vec<String> {
    let text: String = text.replace(APOSTROPHES, "'").replace(HYPHENS, "-").replace(INVISIBLE, "").nfkc().collect();
    let mut words = Vec::new();
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        let after_first = &rest[first.len_utf8()..];
        rest = if first.is_ascii_digit() {
            push_figure(&mut words, rest, accent)
        } else if is_letter(first) {
            let (word, after) = split_run(rest, is_letter, &JOINERS);
            words.push(word.to_owned());
            after
        } else if let Some((_, unit)) = CURRENCIES.iter().find(|(sign, _)| *sign == first) {
            push_price(&mut words, after_first, unit, accent)
        } else {
            words.extend(SIGNS.iter().find(|(sign, _)| *sign == first).map(|(_, name)| name.to_string()));
            after_first
        };
    }
    words
}

fn is_letter(letter: char) -> bool {
    (letter.is_alphanumeric() && !letter.is_ascii_digit()) || is_combining_mark(letter)
}

/// Splits off the leading members, with the single joiners that stand between them.
fn split_run<'a>(text: &'a str, is_member: impl Fn(char) -> bool, joiners: &[char]) -> (&'a str, &'a str) {
    let mut end = 0;
    for (index, letter) in text.char_indices() {
        if is_member(letter) {
            end = index + letter.len_utf8();
        } else if index > end || !joiners.contains(&letter) {
            break;
        }
    }
    text.split_at(end)
}

fn push_figure<'a>(words: &mut Vec<String>, text: &'a str, accent: Accent) -> &'a str {
    let (figure, rest) = split_run(text, |digit| digit.is_ascii_digit(), &[',', '.', ':']);
    let (ending, after_ending) = split_run(rest, is_letter, &['\'']);
    let (spoken, rest) = match number::read_with_ending(figure, ending, accent) {
        Some(spoken) => (spoken, after_ending),
        None => (number::read(figure, accent), rest),
    };
    words.extend(spoken);
    rest
}

/// `$2.50` is "two dollars fifty".
fn push_price<'a>(words: &mut Vec<String>, text: &'a str, unit: &str, accent: Accent) -> &'a str {
    let (figure, rest) = split_run(text, |digit| digit.is_ascii_digit(), &[',', '.']);
    let (whole, cents) = figure.split_once('.').filter(|(_, cents)| cents.len() == 2).unwrap_or((figure, ""));
    words.extend(number::read(whole, accent));
    words.push(if whole == "1" { unit.to_owned() } else { format!("{unit}s") });
    words.extend(number::read(cents.trim_start_matches('0'), accent));
    rest
}
