//! Anki's exports of notes and cards in plain text, with the `#key:value` lines of its manual's "Text files" or, from
//! older releases, without them.

use super::delimited;
use crate::Result;
use crate::lists::row::{Budget, Row};

#[rustfmt::skip]
const KEYS: [&str; 11] = [
    "separator", "html", "tags", "columns", "notetype", "deck", "if matches",
    "notetype column", "deck column", "tags column", "guid column",
];

const SEPARATORS: [(&str, char); 6] =
    [("tab", '\t'), ("comma", ','), ("semicolon", ';'), ("space", ' '), ("pipe", '|'), ("colon", ':')];

/// What shows that tab-separated text without those lines is Anki's.
const SIGNS: [&str; 7] = ["</b>", "</i>", "</div>", "</span>", "<br", "&nbsp;", "<img src=\"\""];

/// The cards, each deck under a heading, if the text is an export. `start` is its first part.
pub(super) fn read(text: &str, start: &str, budget: Budget) -> Result<Option<Vec<Row>>> {
    let setting = |line| str::strip_prefix(line, '#')?.split_once(':').filter(|(key, _)| KEYS.contains(key));
    let settings: Vec<(&str, &str)> = start.lines().map_while(setting).collect();
    let has_markup = start.lines().next().is_some_and(|first| first.contains('\t') && !first.starts_with("text\t"))
        && SIGNS.iter().any(|sign| start.contains(sign));
    let has_cards = start.contains("[sound:") || has_markup && !start.starts_with("audio\t");
    if settings.is_empty() && !has_cards {
        return Ok(None);
    }
    let value = |wanted: &str| settings.iter().find(|(key, _)| *key == wanted).map(|(_, value)| *value);
    let column = |key: &str| value(key)?.trim().parse::<usize>().ok()?.checked_sub(1);
    let named = value("separator").and_then(|name| {
        SEPARATORS.into_iter().find(|(word, sign)| name.trim().eq_ignore_ascii_case(word) || name.starts_with(*sign))
    });
    let guessed = || ['\t', ';', ','].into_iter().find(|&sign| start.contains(sign)).unwrap_or('\t');
    let separator = named.filter(|(_, sign)| start.contains(*sign)).map_or_else(guessed, |(_, sign)| sign);
    let has_html = value("html").is_none_or(|html| html.trim() != "false");
    let hidden = ["notetype column", "deck column", "tags column", "guid column"].map(column);
    let fields = |row: &Row| {
        let mut card = Row::new(row.number);
        let shown = row.cells.iter().filter(|cell| !hidden.contains(&Some(cell.0)));
        shown.for_each(|(column, field)| card.push(*column, &plain(field, has_html)));
        card
    };

    let (mut cards, mut deck) = (Vec::new(), None);
    let first_line = 1 + text.len() - text.trim_start_matches('\n').len();
    // "Front" and "Back" do not say which side is English.
    if let Some(names) = value("columns").filter(|names| !names.contains("Front")) {
        let mut header = Row::new(first_line);
        names.split(separator).enumerate().for_each(|(column, name)| header.push(column, name));
        cards.push(fields(&header));
    }
    for row in delimited::rows(text, separator, budget) {
        let row = row?;
        if row.number < first_line + settings.len() {
            continue;
        }
        let own = column("deck column").and_then(|column| row.cell(column)).or(value("deck"));
        if let Some(path) = own.filter(|_| own != deck.as_deref()) {
            let mut heading = Row { is_heading: true, ..Row::new(row.number) };
            heading.push(0, path.rsplit("::").next().unwrap_or(path));
            cards.push(heading);
            deck = Some(path.to_owned());
        }
        cards.push(fields(&row));
    }
    cards.retain(|card| !card.cells.is_empty());
    Ok(Some(cards))
}

/// A field as its card shows it, on one line and without sounds.
fn plain(field: &str, has_html: bool) -> String {
    let text = replaced(field, "[sound:", "]", |_| "");
    // A cloze is {{c1::answer::hint}}.
    let text = replaced(&text, "{{c", "}}", |cloze| cloze.split("::").nth(1).unwrap_or(cloze));
    if !has_html {
        return text.replace('\n', " ");
    }
    let text = replaced(&replaced(&text, "<style", "</style>", |_| ""), "<script", "</script>", |_| "");
    let text = replaced(&text, "<", ">", |tag| {
        let name = tag.trim_start_matches('/').split([' ', '/']).next().unwrap_or(tag);
        if ["br", "div", "p", "hr", "li", "td", "tr"].contains(&name) { " " } else { "" }
    });
    html_escape::decode_html_entities(&text).replace('\n', " ")
}

/// The text with each stretch from `opening` to `closing` replaced by what `with` makes of its inside.
fn replaced(mut rest: &str, opening: &str, closing: &str, with: impl Fn(&str) -> &str) -> String {
    let mut text = String::new();
    while let Some((before, from)) = rest.split_once(opening)
        && let Some((inside, after)) = from.split_once(closing)
    {
        text.extend([before, with(inside)]);
        rest = after;
    }
    text + rest
}
