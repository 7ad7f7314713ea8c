//! Telling typed ARPAbet from IPA, and reading the former.

use crate::{Accent, Error, MAX_PHONES, Segment, Transcription, ipa};

/// No prompt within the limit takes this many bytes to type, so longer input is refused unread.
pub(crate) const MAX_TYPED_BYTES: usize = 32 * MAX_PHONES;

const ENCLOSURES: [char; 11] = ['/', '\\', '[', ']', '{', '}', '⟨', '⟩', '"', '“', '”'];

/// Letters of ordinary spelling that English IPA in plain ASCII never has.
const SPELLINGS: [&str; 11] = ["th", "sh", "ph", "ee", "oo", "ea", "ll", "ss", "c", "q", "x"];

pub(crate) fn read(typed: &str, accent: Option<Accent>) -> Result<Transcription, Error> {
    if typed.len() > MAX_TYPED_BYTES {
        return Err(Error::TooLong { limit: MAX_PHONES });
    }
    let bare = typed.replace(ENCLOSURES, " ").replace(['\u{200b}', '\u{feff}'], "");
    let mut words = match read_arpabet(&bare) {
        Ok(words) if is_sampa(&bare, &words) => return Err(Error::UnknownPhone(typed.trim().to_owned())),
        Ok(words) => words,
        Err(error) if is_meant_as_arpabet(&bare) => return Err(error),
        Err(_) if is_spelling(typed) => return Err(Error::NotATranscription(typed.trim().to_owned())),
        // The IPA letter would make /cell/ "kell".
        Err(_) if bare.is_ascii() && symbols(&bare).any(|symbol| symbol.len() > 1 && symbol.contains('c')) => {
            return Err(Error::UnknownPhone("c".to_owned()));
        }
        Err(_) => ipa::read(&bare, accent)?,
    };
    words.retain(|word| !word.is_empty());
    match words.iter().map(Vec::len).sum() {
        0 => Err(Error::Empty),
        1..=MAX_PHONES => Ok(Transcription { words }),
        _ => Err(Error::TooLong { limit: MAX_PHONES }),
    }
}

fn symbols(arpabet: &str) -> impl Iterator<Item = &str> {
    arpabet.split(|letter: char| letter.is_whitespace() || ",.-_|".contains(letter)).filter(|symbol| !symbol.is_empty())
}

fn read_arpabet(typed: &str) -> Result<Vec<Vec<Segment>>, Error> {
    typed.split('|').map(|word| symbols(word).map(str::parse).collect()).collect()
}

/// SAMPA's `S V t` is "shut". Its other vowels are no ARPAbet, and so are refused anyway.
fn is_sampa(typed: &str, words: &[Vec<Segment>]) -> bool {
    typed.contains('V')
        && typed.bytes().any(|letter| letter.is_ascii_lowercase())
        && !words.iter().flatten().any(|segment| segment.phone.is_vowel())
}

/// IPA has no digits or capitals, and no two-letter symbols such as `iy`, though it has `aw` and `ow`.
fn is_meant_as_arpabet(typed: &str) -> bool {
    let is_arpabet_only =
        |symbol: &str| symbol.len() > 1 && !matches!(symbol, "aw" | "ow") && symbol.parse::<Segment>().is_ok();
    typed.is_ascii()
        && (typed.contains(|letter: char| letter.is_ascii_digit() || letter.is_ascii_uppercase())
            || symbols(typed).any(is_arpabet_only))
}

fn is_spelling(typed: &str) -> bool {
    typed.chars().all(|letter| letter.is_ascii_lowercase() || letter == ' ')
        && symbols(typed).any(|word| word != "c" && SPELLINGS.iter().any(|letters| word.contains(letters)))
}
