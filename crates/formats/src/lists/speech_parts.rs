//! The names of the parts of speech, as dictionaries and textbooks print them beside a word.

use super::english::{is_among, is_other_script};

/// Short forms that are no English word, and so are known without brackets.
const SHORT: &str = "n v vb vt vi adj adv prep conj pron interj det aux phr pl exclam abbr";

/// What is a part of speech only in brackets, in a cell of its own, or after one of the above.
const LONG: &str = "\
    noun verb adjective adverb preposition conjunction pronoun interjection determiner exclamation article phrasal \
    modal auxiliary plural countable uncountable transitive intransitive phrase idiom number";

fn is_joiner(letter: char) -> bool {
    letter.is_whitespace() || ".,;/&+()[]".contains(letter)
}

/// Whether the text is nothing but parts of speech: "n.", "adj/adv", "phrasal verb", "n [C]".
pub(super) fn is_all(text: &str) -> bool {
    let mut words = text.split(is_joiner).filter(|word| !word.is_empty());
    let is_name = |word: &str| is_among(word, SHORT) || is_among(word, LONG);
    words.next().is_some_and(is_name) && words.all(|word| is_name(word) || is_among(word, "c u t i"))
}

/// The short forms that open the text, and what follows. Without a full stop one counts only before no other word, so
/// that "rock n roll" keeps its own.
pub(super) fn leading(text: &str) -> Option<(&str, &str)> {
    let (mut end, mut rest) = (0, text);
    loop {
        let (word, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_lowercase()).unwrap_or(rest.len()));
        let is_last = after.trim_start().chars().next().is_none_or(|c| ",/&([".contains(c) || is_other_script(c));
        let after = after.strip_prefix('.').or((is_last || is_among(word, "phr")).then_some(after));
        let Some(after) = after.filter(|_| is_among(word, SHORT)) else {
            return (end > 0).then(|| text.split_at(end));
        };
        end = text.len() - after.len();
        rest = after.trim_start_matches([' ', ',', '/', '&']);
    }
}
