//! Finds transcriptions among words, and tells them from respellings such as "nife".

use allomark_phonetics::{Accent, Segment, Transcription};

use super::english::English;

/// A slash or bracket that is not closed within this many bytes opens no transcription.
const LONGEST: usize = 400;

/// How dictionaries say whose pronunciation follows.
#[rustfmt::skip]
const ACCENT_LABELS: [(&str, Accent); 12] = [
    ("BrE", Accent::Gb), ("Br", Accent::Gb), ("UK", Accent::Gb), ("GB", Accent::Gb), ("RP", Accent::Gb),
    ("NAmE", Accent::Us), ("AmE", Accent::Us), ("Am", Accent::Us), ("US", Accent::Us), ("GA", Accent::Us),
    ("英", Accent::Gb), ("美", Accent::Us),
];

pub(super) fn has_ipa_letter(text: &str) -> bool {
    text.contains(|c| matches!(c, '\u{250}'..='\u{2B8}' | 'ˈ' | 'ˌ' | 'ː' | 'æ' | 'ð' | 'θ' | 'ŋ'))
}

/// Whether it is ARPAbet, with a vowel, as "n" and "v" have not.
pub(super) fn is_arpabet(text: &str) -> bool {
    let symbols =
        text.split(|c: char| c.is_whitespace() || "/[],.-_|;".contains(c)).filter(|symbol| !symbol.is_empty());
    let segments: Option<Vec<Segment>> = symbols.map(|symbol| symbol.parse().ok()).collect();
    segments.is_some_and(|segments| {
        segments.iter().any(|segment| segment.phone.is_vowel())
            && (segments.len() > 1 || text.contains(['0', '1', '2']))
    })
}

/// The transcription in slashes or square brackets that opens the text, and what follows it.
pub(super) fn enclosed(text: &str) -> Option<(&str, &str)> {
    let (opening, closing) =
        [('/', '/'), ('[', ']'), ('\\', '\\'), ('［', '］')].into_iter().find(|pair| text.starts_with(pair.0))?;
    let rest = &text[opening.len_utf8()..];
    let (length, _) = rest.char_indices().take_while(|(at, _)| *at < LONGEST).find(|(_, c)| *c == closing)?;
    let (inside, after) = (&rest[..length], &rest[length + closing.len_utf8()..]);
    // Most lower-case words are also valid IPA, so without its own letters a text must show more than that.
    let is_plain_ipa = opening == '/' && inside.trim() == inside && !after.starts_with(char::is_alphanumeric)
        || inside.contains([':', '\'']) && Transcription::parse(inside).is_ok();
    let is_phones =
        has_ipa_letter(inside) || is_arpabet(inside) || is_plain_ipa && inside.contains(char::is_alphabetic);
    is_phones.then(|| text.split_at(text.len() - after.len()))
}

fn accent_label(text: &str) -> Option<(Accent, &str)> {
    ACCENT_LABELS.iter().find_map(|(label, accent)| {
        let rest = text.trim_start_matches('(').strip_prefix(label)?;
        (!rest.starts_with(|c: char| c.is_ascii_alphabetic()))
            .then(|| (*accent, rest.trim_start_matches([' ', ':', '.', ')'])))
    })
}

/// The transcriptions that open the text, with their accents' labels, and what follows them.
pub(super) fn leading(text: &str) -> Option<(&str, &str)> {
    let (mut end, mut found, mut rest) = (0, 0, text);
    while let Some((_, after)) = enclosed(accent_label(rest).map_or(rest, |(_, after)| after)) {
        (end, found) = (text.len() - after.len(), found + 1);
        rest = without_joiner(after);
    }
    // In "the US /ju ɛs/" the label is the word.
    let is_word = found == 1 && (text.starts_with("US") || text.starts_with("UK"));
    (found > 0 && !is_word).then(|| text.split_at(end))
}

fn without_joiner(text: &str) -> &str {
    let rest = text.trim_start_matches([' ', ',', ';', '，', '；']);
    rest.strip_prefix("or ").unwrap_or(rest)
}

/// Whether a cell is a transcription and nothing else.
pub(super) fn is_all(cell: &str) -> bool {
    let is_spaced = || {
        cell.contains(' ')
            && cell.split(' ').all(|symbol| symbol.len() == 1 || symbol.starts_with(|c: char| !c.is_ascii()))
    };
    cell.len() <= LONGEST
        && match leading(cell) {
            Some((_, rest)) => rest.trim().is_empty(),
            None => {
                (has_ipa_letter(cell) || is_arpabet(cell) || cell.is_ascii() && is_spaced())
                    && Transcription::parse(cell).is_ok()
            }
        }
}

/// Whether what stands for an English word's phones is ordinary letters, which would be misread as IPA. `is_announced`
/// tells that its column is named for a notation, and not just "pronunciation".
pub(super) fn is_respelling(cell: &str, word: &str, is_announced: bool, english: English) -> bool {
    if !english.is_expected() || has_ipa_letter(cell) || is_arpabet(cell) {
        return false;
    }
    let (bare, parsed) = (cell.trim_matches(['/', '[', ']']), Transcription::parse(cell));
    if bare.len() == cell.len() && !is_announced {
        let shows_ipa = cell.contains(':') || cell.contains(' ') && cell.split(' ').all(|symbol| symbol.len() <= 2);
        return !(parsed.is_ok() && shows_ipa || cell.contains(['0', '1', '2']));
    }
    let forms = english.forms(word);
    let vowels = parsed.ok().map(|read| read.segments().filter(|segment| segment.phone.is_vowel()).count());
    bare.bytes().all(|letter| letter.is_ascii_lowercase() || letter == b'-')
        && !forms.is_empty()
        && forms.iter().all(|form| Some(form.iter().filter(|phone| phone.is_vowel()).count()) != vowels)
}

/// Each pronunciation in a cell: `/ˈaɪðə/, /ˈiːðə/`, or `AY DH ER; IY DH ER`. Where they are labelled by accent, those
/// of this one. In a phrase, a bare comma is a pause.
pub(crate) fn alternatives(typed: &str, is_phrase: bool, accent: Accent) -> Vec<&str> {
    let (mut found, mut label, mut rest) = (Vec::new(), None, typed.trim());
    let mut are_joined = true;
    loop {
        let labelled = accent_label(rest);
        let Some((phones, after)) = enclosed(labelled.map_or(rest, |(_, after)| after)) else { break };
        label = labelled.map(|(accent, _)| accent).or(label);
        found.push((label, phones));
        rest = without_joiner(after);
        are_joined &= rest.is_empty() || after.trim_start() != rest || accent_label(rest).is_some();
    }
    // A phrase may have each of its words in slashes.
    if !rest.is_empty() || is_phrase && !are_joined {
        found = vec![(None, typed)];
    }
    let has_own = found.iter().any(|(label, _)| *label == Some(accent));
    found.retain(|(label, _)| !has_own || *label == Some(accent));
    let pieces = found.into_iter().flat_map(|(_, phones)| phones.split(';'));
    let is_whole =
        |phones: &str| is_phrase || phones.is_ascii() && phones.split(", ").all(|part| !part.trim().contains(' '));
    let pieces = pieces.flat_map(|phones| {
        if is_whole(phones) { vec![phones] } else { phones.split(", ").flat_map(|part| part.split(" or ")).collect() }
    });
    let pieces: Vec<&str> = pieces.filter(|phones| !phones.trim().is_empty()).collect();
    // "θ, r, iː" is one pronunciation.
    let is_one_sound = |phones: &&str| phones.trim_matches(['/', '[', ']', ' ']).chars().count() == 1;
    if pieces.is_empty() || pieces.len() > 2 && pieces.iter().any(is_one_sound) && !typed.contains(';') {
        return vec![typed];
    }
    pieces
}
