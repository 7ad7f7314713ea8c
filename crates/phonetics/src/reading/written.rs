//! A text as its written words, within the limits, with the pronunciations that were typed beside them.

use unicode_normalization::UnicodeNormalization;

use crate::notation::MAX_TYPED_BYTES;
use crate::text::{APOSTROPHES, INVISIBLE};
use crate::{Accent, Error, MAX_PHONES, MAX_WORDS, Segment, Transcription};

/// The most characters between two spaces. It leaves room for a web address.
const MOST_CHARACTERS: usize = 100;
/// The most pieces between spaces that a typed pronunciation may have.
const LONGEST_PIN: usize = 40;

/// What stands between two spaces.
pub(super) struct Written {
    pub text: String,
    /// With its pin, if it has one.
    pub typed: String,
    pub pin: Option<Pin>,
}

/// What the brackets after a word say.
pub(super) enum Pin {
    /// `read [rɛd]`, `read /rɛd/` or `read [R EH1 D]`.
    Sounds(Vec<Segment>),
    /// `thre [?]`: it is no typing mistake.
    Guess,
}

pub(super) fn split(text: &str, accent: Accent) -> Result<Vec<Written>, Error> {
    let check_count = |words: &mut dyn Iterator<Item = &str>| {
        let count = words.filter(|word| word.contains(char::is_alphanumeric)).count();
        if count > MAX_WORDS { Err(Error::TooManyWords { count, limit: MAX_WORDS }) } else { Ok(()) }
    };
    if text.len() > MAX_TYPED_BYTES {
        check_count(&mut text.split_whitespace())?;
        return Err(Error::TooLong { limit: MAX_PHONES });
    }
    let pieces: Vec<&str> = text.split_whitespace().collect();
    let mut words: Vec<Written> = Vec::new();
    let mut rest = &pieces[..];
    while let Some(&piece) = rest.first() {
        let length = pin_last(&mut words, rest, accent).unwrap_or_else(|| {
            words.push(Written { text: piece.to_owned(), typed: piece.to_owned(), pin: None });
            1
        });
        rest = &rest[length..];
    }
    check_count(&mut words.iter().map(|word| word.text.as_str()))?;
    match words.iter().map(|word| plain(&word.text).chars().count()).find(|&length| length > MOST_CHARACTERS) {
        Some(length) => Err(Error::WordTooLong { length, limit: MOST_CHARACTERS }),
        None => Ok(words),
    }
}

/// If the pieces start with a pin, gives it to the last words and tells how many pieces it took.
fn pin_last(words: &mut [Written], pieces: &[&str], accent: Accent) -> Option<usize> {
    let close = match pieces[0].chars().next()? {
        '[' => ']',
        '/' => '/',
        _ => return None,
    };
    let closes = |(index, piece): (usize, &&str)| piece[usize::from(index == 0)..].contains(close);
    let length = 1 + pieces.iter().take(LONGEST_PIN).enumerate().position(closes)?;
    let typed = pieces[..length].join(" ");
    let (inside, after) = typed[1..].split_once(close)?;
    // "[sic]", "[a]" and "either / or / both" are text.
    let is_phonetic = !inside.is_ascii() || (inside.contains(['0', '1', '2']) && inside.contains(char::is_uppercase));
    let is_bracketed = inside.trim() == inside && !after.contains(char::is_alphanumeric);
    let pins = match inside {
        _ if !is_bracketed => return None,
        "?" => vec![Pin::Guess],
        _ if is_phonetic || close == '/' => {
            let sounds = Transcription::parse_in(&typed[..typed.len() - after.len()], accent).ok()?;
            if sounds.words.len() > words.len() {
                vec![Pin::Sounds(sounds.segments().collect())]
            } else {
                sounds.words.into_iter().map(Pin::Sounds).collect()
            }
        }
        _ => return None,
    };
    let first = words.len().checked_sub(pins.len())?;
    let pinned = &mut words[first..];
    if pinned.iter().any(|word| word.pin.is_some() || !word.text.contains(char::is_alphanumeric)) {
        return None;
    }
    pinned.iter_mut().zip(pins).for_each(|(word, pin)| word.pin = Some(pin));
    let last = pinned.last_mut()?;
    last.text.push_str(after);
    last.typed = format!("{} {typed}", last.typed);
    Some(length)
}

/// The word with one form of each apostrophe, dash, letter and figure.
pub(super) fn plain(word: &str) -> String {
    let mut plain = String::new();
    for letter in word.nfc() {
        match letter {
            _ if APOSTROPHES.contains(&letter) => plain.push('\''),
            _ if INVISIBLE.contains(&letter) => {}
            // With the marks that choose an emoji's style, or frame it as a key.
            '™' | '®' | '\u{fe00}'..='\u{fe0f}' | '\u{20e3}' => {}
            '\u{2010}'..='\u{2013}' | '−' => plain.push('-'),
            '“' | '”' | '„' | '″' => plain.push('"'),
            'º' | '˚' => plain.push('°'),
            '²' | '³' | 'µ' => plain.push(letter),
            // Footnote marks.
            '¹' | '⁰' | '⁴'..='⁹' => {}
            '¼'..='¾' | '⅐'..='⅞' => {
                if plain.ends_with(|last: char| last.is_ascii_digit()) {
                    plain.push(' ');
                }
                plain.extend(letter.nfkc());
            }
            _ => plain.extend(letter.nfkc()),
        }
    }
    plain.replace('⁄', "/")
}
