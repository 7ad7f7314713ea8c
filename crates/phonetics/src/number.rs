//! Figures as they are read aloud.

use crate::Accent;

#[rustfmt::skip]
const UNITS: [&str; 20] = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve",
    "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
];
const TENS: [&str; 8] = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];
const SCALES: [(u64, &str); 4] =
    [(1_000_000_000, "billion"), (1_000_000, "million"), (1000, "thousand"), (100, "hundred")];
/// Longer figures are read digit by digit.
const MAX_DIGITS: usize = 12;

/// The ending of a cardinal, and the ordinal's that replaces it. The first match wins.
#[rustfmt::skip]
const ORDINALS: [(&str, &str); 8] = [
    ("one", "first"), ("two", "second"), ("three", "third"), ("ve", "fth"), ("eight", "eighth"), ("nine", "ninth"),
    ("y", "ieth"), ("", "th"),
];
const PLURALS: [(&str, &str); 3] = [("y", "ies"), ("x", "xes"), ("", "s")];

/// Reads digits with the separators of thousands, decimals or a time: `1,200`, `3.14`, `7:05`.
pub(crate) fn read(figure: &str, accent: Accent) -> Vec<String> {
    let mut words = Vec::new();
    if let Some((hours, minutes)) = figure.split_once(':') {
        words = read(hours.strip_prefix('0').filter(|hour| !hour.is_empty()).unwrap_or(hours), accent);
        match minutes.parse() {
            Ok(count) if minutes.len() == 2 => push_pair(&mut words, count, "o'clock"),
            _ => words.extend(read(minutes, accent)),
        }
    } else if let Some((whole, fraction)) = figure.split_once('.') {
        push_whole(&mut words, whole, accent);
        words.push("point".into());
        push_digits(&mut words, fraction);
    } else if let Ok(year @ (1100..=1999 | 2010..=2099)) = figure.parse::<u64>() {
        push_cardinal(&mut words, year / 100, accent);
        push_pair(&mut words, year % 100, "hundred");
    } else {
        push_whole(&mut words, figure, accent);
    }
    words
}

/// Reads a figure with the ending of an ordinal (`21st`) or a plural (`1990s`); `None` for other endings.
pub(crate) fn read_with_ending(figure: &str, ending: &str, accent: Accent) -> Option<Vec<String>> {
    let endings: &[(&str, &str)] = match ending.to_lowercase().as_str() {
        "st" | "nd" | "rd" | "th" => &ORDINALS,
        "s" | "'s" => &PLURALS,
        _ => return None,
    };
    let mut words = read(figure, accent);
    let last = words.last_mut()?;
    *last = endings.iter().find_map(|(old, new)| Some(format!("{}{new}", last.strip_suffix(old)?)))?;
    Some(words)
}

fn push_whole(words: &mut Vec<String>, figure: &str, accent: Accent) {
    let is_grouped = figure.split(',').skip(1).all(|group| group.len() == 3);
    let joined = if is_grouped { figure.replace(',', "") } else { figure.to_owned() };
    for digits in joined.split(',') {
        match digits.parse() {
            Ok(number) if digits.len() <= MAX_DIGITS && !digits.starts_with('0') => {
                push_cardinal(words, number, accent)
            }
            _ => push_digits(words, digits),
        }
    }
}

fn push_digits(words: &mut Vec<String>, digits: &str) {
    words.extend(digits.chars().filter_map(|digit| digit.to_digit(10)).map(|digit| UNITS[digit as usize].to_owned()));
}

/// The second half of a year or a time.
fn push_pair(words: &mut Vec<String>, number: u64, zero: &str) {
    match number {
        0 => words.push(zero.into()),
        1..=9 => words.extend(["oh".into(), UNITS[number as usize].into()]),
        _ => push_cardinal(words, number, Accent::Us),
    }
}

fn push_cardinal(words: &mut Vec<String>, number: u64, accent: Accent) {
    let rest = if let Some(&(scale, name)) = SCALES.iter().find(|(scale, _)| number >= *scale) {
        push_cardinal(words, number / scale, accent);
        words.push(name.into());
        if accent == Accent::Gb && (1..100).contains(&(number % scale)) {
            words.push("and".into());
        }
        number % scale
    } else if number >= 20 {
        words.push(TENS[number as usize / 10 - 2].into());
        number % 10
    } else {
        words.push(UNITS[number as usize].into());
        0
    };
    if rest > 0 {
        push_cardinal(words, rest, accent);
    }
}
