//! Takes a word apart from what is written beside it: "borrow /ˈbɒrəʊ/ (v) 借", "ship/sheep".

use allomark_phonetics::Transcription;

use super::english::{English, is_among, is_other_script};
use super::reader::Reader;
use super::row::{ends_sentence, tidy, word_count};
use super::{Shape, WordRow, phones, speech_parts};

/// A longer cell is prose, in which brackets and slashes are part of the text.
const LONGEST_ENTRY: usize = 1000;

/// A part of speech stands after at most this many words.
const LONGEST_HEADWORD: usize = 4;

/// What stands between the words of a pair.
const PAIR_SIGNS: [&str; 10] = [" vs. ", " vs ", " Vs. ", " VS ", " versus ", "/", "／", " ~ ", "≠", "↔"];

/// What is said with its slash.
const WITH_SLASH: &str = "and/or km/h";

/// A word, with all that was found to belong to it.
#[derive(Debug, Clone, Default)]
pub(super) struct Entry {
    pub text: String,
    phones: Vec<String>,
    notes: Vec<String>,
}

impl Entry {
    pub fn plain(text: &str) -> Entry {
        Entry { text: text.to_owned(), ..Entry::default() }
    }

    pub fn is_plain(&self) -> bool {
        self.phones.is_empty() && self.notes.is_empty()
    }

    /// See [`phones::is_respelling`] for `is_announced`.
    pub fn add_phones(&mut self, cell: &str, is_announced: bool, english: English) {
        let is_note = phones::is_respelling(cell, &self.text, is_announced, english);
        if is_note { &mut self.notes } else { &mut self.phones }.push(cell.to_owned());
    }

    /// A note that has a cell to itself, and is kept as it is.
    pub fn add_own_note(&mut self, note: &str) {
        self.notes.push(note.to_owned());
    }

    fn add_note(&mut self, note: &str) {
        let note = note.trim_start_matches([' ', ',', ';', ':', '：']);
        let note = ["- ", "– ", "— ", "= "].iter().find_map(|sign| note.strip_prefix(sign)).unwrap_or(note);
        self.notes.extend((!note.is_empty()).then(|| note.to_owned()));
    }

    /// A cell of no known column: phones, a note, or phones and then a note.
    pub fn add_cell(&mut self, cell: &str, english: English) {
        match phones::leading(cell).or(phones::is_all(cell).then_some((cell, ""))) {
            Some((phones, rest)) => {
                self.add_phones(phones, true, english);
                self.add_note(rest);
            }
            None => self.add_note(cell),
        }
    }

    pub fn into_row(self, row: usize) -> WordRow {
        let joined = |parts: Vec<String>| (!parts.is_empty()).then(|| parts.join("; "));
        WordRow { row, text: self.text, phones: joined(self.phones), note: joined(self.notes), ..WordRow::default() }
    }
}

/// The words of a cell, with pairs taken apart.
pub(super) fn read(cell: &str, reader: &mut Reader) -> Vec<Entry> {
    let mut entries = Vec::new();
    for entry in annotated(&tidy(cell), reader.english) {
        // One transcription beside a pair is of both its words together.
        let sides = if entry.phones.is_empty() { sides(&entry.text) } else { None };
        match sides.filter(|_| reader.choose(Shape::PairsApart, &entry.text) == Shape::PairsApart) {
            Some(sides) => entries.extend(sides.iter().map(|side| Entry { text: (*side).to_owned(), ..entry.clone() })),
            None => entries.push(entry),
        }
    }
    entries
}

/// The first word of a cell, without what is beside it.
pub(super) fn headword(cell: &str, english: English) -> String {
    let text = annotated(&tidy(cell), english).swap_remove(0).text;
    sides(&text).map(|sides| sides[0].to_owned()).unwrap_or(text)
}

/// The words or phrases of "ship/sheep" or "thin vs. tin", but not of "1/2", "w/o" or "he/she is tall".
fn sides(text: &str) -> Option<Vec<&str>> {
    let sign =
        PAIR_SIGNS.into_iter().find(|sign| text.contains(sign) && !text.contains("</") && !text.contains("://"))?;
    let sides: Vec<&str> = text.split(sign).map(str::trim).collect();
    let counts = || sides.iter().map(|side| word_count(side));
    let is_spaced = sign.starts_with(' ') || text.contains(" / ");
    let is_word = |side: &&str| side.contains(char::is_alphabetic) && (is_spaced || !side.contains(char::is_numeric));
    let is_pair = match is_spaced {
        true => {
            counts().all(|count| count <= 3) || !ends_sentence(text) || sides.iter().all(|side| ends_sentence(side))
        }
        false => {
            counts().all(|count| count <= 2 && Some(count) == counts().next())
                && sides.iter().any(|side| side.chars().count() > 1)
                && !is_among(text, WITH_SLASH)
        }
    };
    (is_pair && sides.iter().all(is_word)).then_some(sides)
}

/// At least one entry. A second begins where the text goes on as it began: "ship /ʃɪp/ sheep /ʃiːp/".
fn annotated(cell: &str, english: English) -> Vec<Entry> {
    if cell.len() > LONGEST_ENTRY {
        return vec![Entry::plain(cell)];
    }
    let (mut entries, mut rest) = (Vec::new(), cell);
    loop {
        let (before, from_word) = rest.split_at(word_start(rest, english));
        let (word, beside) = from_word.split_at(word_end(from_word, english));
        let mut entry = Entry::plain(word.trim_end_matches([' ', ',', ';']));
        let before = take_remarks(&mut entry, before, english);
        entry.add_note(before.trim_end_matches([' ', ':', '：', '=', '-', '–', '—']));
        rest = take_remarks(&mut entry, beside, english);
        let after_sign = PAIR_SIGNS.iter().find_map(|sign| rest.strip_prefix(sign.trim_start())).map(str::trim_start);
        let next = after_sign.unwrap_or(rest);
        let has_own_phones = || !entry.phones.is_empty() && phones::leading(&next[word_end(next, english)..]).is_some();
        let goes_on = next.starts_with(|c: char| c.is_ascii_alphabetic()) && (after_sign.is_some() || has_own_phones());
        if !goes_on {
            entry.add_note(rest);
            entries.push(entry);
            return entries;
        }
        entries.push(entry);
        rest = next;
    }
}

/// Gives the entry the transcriptions, brackets and parts of speech that open the text, and returns the rest.
fn take_remarks<'a>(entry: &mut Entry, mut text: &'a str, english: English) -> &'a str {
    loop {
        text = text.trim_start_matches([' ', ',', ';']);
        if let Some((phones, rest)) = phones::leading(text).or_else(|| bare_phones(text, english)) {
            entry.add_phones(phones, true, english);
            text = rest;
        } else if let Some((remark, rest)) = bracketed(text).or_else(|| speech_parts::leading(text)) {
            match phones::has_ipa_letter(remark) && phones::is_all(remark) {
                true => entry.add_phones(remark, true, english),
                false => entry.add_note(remark),
            }
            text = rest;
        } else {
            return text;
        }
    }
}

/// What is inside the brackets that open the text, and what follows them.
fn bracketed(text: &str) -> Option<(&str, &str)> {
    let pairs = [('(', ')'), ('[', ']'), ('（', '）'), ('【', '】')];
    let (opening, closing) = pairs.into_iter().find(|pair| text.starts_with(pair.0))?;
    let (inside, rest) = text[opening.len_utf8()..].split_once(closing)?;
    Some((inside.trim(), rest))
}

/// IPA or ARPAbet without slashes, up to the first word that is neither.
fn bare_phones<'a>(text: &'a str, english: English) -> Option<(&'a str, &'a str)> {
    if text.contains(['0', '1', '2'])
        && !text.contains(char::is_lowercase)
        && text.contains(' ')
        && phones::is_arpabet(text)
    {
        return Some((text, ""));
    }
    let is_ipa =
        |word: &&str| phones::has_ipa_letter(word) && !word.starts_with('(') && Transcription::parse(word).is_ok();
    let length: usize = text.split_inclusive(' ').take_while(is_ipa).map(str::len).sum();
    // Other languages spell with some of the IPA's letters.
    (length > 0 && english.is_expected()).then(|| (text[..length].trim_end(), &text[length..]))
}

/// Where the word begins, after "(to)", its transcription, or a translation in another script.
fn word_start(text: &str, english: English) -> usize {
    let latin = text
        .find(|c: char| c.is_ascii_alphabetic())
        .filter(|_| english.is_expected() && text.starts_with(is_other_script));
    let after_remark =
        phones::leading(text).or_else(|| bracketed(text)).map(|(_, rest)| rest).filter(|rest| rest.starts_with(' '));
    match after_remark.map(str::trim_start).filter(|rest| rest.starts_with(char::is_alphabetic)) {
        Some(rest) => text.len() - rest.len(),
        None => latin.filter(|&at| !phones::has_ipa_letter(&text[..at])).unwrap_or(0),
    }
}

/// Where the word ends and remarks on it begin.
fn word_end(text: &str, english: English) -> usize {
    let mut words = 0;
    let mut is_after_latin = false;
    let mut is_after_space = false;
    for (at, letter) in text.char_indices() {
        let rest = &text[at..];
        let opens = is_after_space || !letter.is_alphanumeric() && letter != ' ';
        let has_phones =
            || phones::leading(rest).is_some_and(|(phones, _)| is_after_space || phones::has_ipa_letter(phones));
        let has_remark = || {
            bracketed(rest).is_some_and(|(inside, after)| {
                let goes_on = after.trim_start().starts_with(|c: char| c.is_ascii_alphanumeric() || ".?!,".contains(c));
                !goes_on || speech_parts::is_all(inside) && (is_after_space || after.starts_with(' '))
            })
        };
        let has_label = || {
            words <= LONGEST_HEADWORD && speech_parts::leading(rest).is_some() || bare_phones(rest, english).is_some()
        };
        let changes_script = is_after_latin && english.is_expected() && is_other_script(letter);
        if at > 0 && (changes_script || opens && (has_phones() || has_remark()) || is_after_space && has_label()) {
            return at;
        }
        is_after_space = letter == ' ';
        words += usize::from(is_after_space);
        is_after_latin |= letter.is_ascii_alphabetic();
    }
    text.len()
}
