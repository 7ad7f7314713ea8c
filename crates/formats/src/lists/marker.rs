//! The bullet, letter or number before an item of a list.

/// Bullets of word processors. Word's own come as letters of its symbol fonts, in Unicode's private area.
const BULLETS: &str = "•◦‣⁃∙·▪▫■□◼◻●○◆◇❖►▶▸➢➣➤➔→⇒✓✔☐☑☒★☆✦※・§";

/// Signs that are bullets only before a space, or where most lines have them: "-ing" and "-5" are words.
const DASHES: &str = "-–—*+>";

/// What Word's bullets turn into without their font. Each is followed by a tab.
const SYMBOL_FONT: [&str; 8] = ["o", "Ø", "ü", "v", "q", "n", "Ÿ", "¨"];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Marker {
    /// It can be nothing else: "•", "- ", "1.", "(a)".
    Plain,
    /// "-" with no space after it.
    Dash,
    /// A letter of a symbol font.
    Symbol(char),
    /// "a." or "iv.", which may also be an initial. It holds whether it is the first of its series.
    Letter(bool),
    /// "3" or "1.2", which may also be a quantity. It holds the last of its figures.
    Number(u32),
}

/// The marker that opens a cell, and the text after it, which is empty where the marker has the cell to itself.
pub(super) fn read(cell: &str) -> Option<(Marker, &str)> {
    let first = cell.chars().next()?;
    let after_first = &cell[first.len_utf8()..];
    let is_apart = |rest: &str| rest.chars().next().is_none_or(char::is_whitespace);
    let (marker, rest) = match first {
        _ if BULLETS.contains(first) || matches!(first, '\u{F000}'..='\u{F0FF}' | '①'..='⒛') => {
            (Marker::Plain, after_first)
        }
        _ if DASHES.contains(first) && is_apart(after_first) => (Marker::Plain, after_first),
        _ if DASHES.contains(first) && after_first.starts_with(char::is_alphabetic) => (Marker::Dash, after_first),
        _ if SYMBOL_FONT.contains(&&cell[..first.len_utf8()]) && is_apart(after_first) => {
            (Marker::Symbol(first), after_first)
        }
        _ => ordinal(cell)?,
    };
    let rest = rest.trim_start();
    // A task list has a box after its bullet.
    Some((marker, ["[ ] ", "[x] "].iter().find_map(|task| rest.strip_prefix(task)).unwrap_or(rest)))
}

fn ordinal(cell: &str) -> Option<(Marker, &str)> {
    let inner = cell.strip_prefix(['(', '（', '[', '#']).unwrap_or(cell);
    let is_figure = inner.starts_with(|c: char| c.is_ascii_digit());
    let length =
        inner.find(|c: char| if is_figure { !c.is_ascii_digit() && c != '.' } else { !c.is_ascii_alphabetic() });
    let label = inner[..length.unwrap_or(inner.len())].trim_end_matches('.');
    let rest = &inner[label.len()..];
    let is_roman = ["ivx", "IVX"].iter().any(|numerals| label.chars().all(|c| numerals.contains(c)));
    if label.is_empty()
        || label.len()
            > if is_figure {
                8
            } else if is_roman {
                6
            } else {
                1
            }
    {
        return None;
    }
    let is_apart = |rest: &str| rest.chars().next().is_none_or(char::is_whitespace);
    if let Some(rest) = rest.strip_prefix([')', '）']).or(rest.strip_prefix(']').filter(|_| is_figure)) {
        // "(v) borrow" opens with a part of speech.
        let may_be_other = inner.len() < cell.len() && !is_figure;
        return Some((if may_be_other { Marker::Letter(is_first(label)) } else { Marker::Plain }, rest));
    }
    if !is_figure {
        return rest
            .strip_prefix('.')
            .filter(|rest| is_apart(rest))
            .map(|rest| (Marker::Letter(is_first(label)), rest));
    }
    if let Some(rest) = rest.strip_prefix(['.', '、', '．']) {
        return Some((Marker::Plain, rest.strip_prefix([')', '-']).unwrap_or(rest)));
    }
    let after_sign =
        rest.trim_start_matches(' ').strip_prefix(['-', '–', ':']).filter(|rest| !rest.starts_with(char::is_numeric));
    let number = label.rsplit('.').next()?.parse().ok()?;
    after_sign.or(is_apart(rest).then_some(rest)).map(|rest| (Marker::Number(number), rest))
}

fn is_first(label: &str) -> bool {
    matches!(label, "a" | "A" | "i" | "I")
}

/// The text after a marker that can be nothing else.
pub(super) fn without_plain(cell: &str) -> &str {
    match read(cell) {
        Some((Marker::Plain, rest)) if !rest.is_empty() => rest,
        _ => cell,
    }
}
