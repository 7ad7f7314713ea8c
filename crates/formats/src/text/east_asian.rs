//! Recognises Chinese, Japanese and Korean encodings, also from the few characters beside a list's English words,
//! which are too few for a statistical guess.

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, SHIFT_JIS};

/// With this many characters, the detector's guess is better than the rules here.
const ENOUGH_TO_GUESS: usize = 12;
const ENOUGH_FOR_KOREAN: usize = 5;

/// The encoding of a text that is not UTF-8, if it is an East Asian one. `guess` is the detector's.
pub(super) fn encoding(bytes: &[u8], guess: &'static Encoding) -> Option<&'static Encoding> {
    let is_guess_eastern = [GBK, SHIFT_JIS, BIG5, EUC_KR, EUC_JP].contains(&guess);
    if is_guess_eastern && Tally::of(bytes, guess).is_some_and(|tally| tally.all >= ENOUGH_TO_GUESS && tally.is_apart())
    {
        return Some(guess);
    }
    // Korean syllables have the bytes of common Chinese characters, and the detector needs a few to tell them apart.
    let is_korean = guess == EUC_KR && Tally::of(bytes, guess).is_some_and(|tally| tally.all >= ENOUGH_FOR_KOREAN);
    let candidates = is_korean.then_some(EUC_KR).into_iter().chain([GBK, SHIFT_JIS]);
    candidates.chain(is_guess_eastern.then_some(guess)).find(|encoding| {
        Tally::of(bytes, encoding).is_some_and(|tally| tally.common * 4 >= tally.all * 3 && tally.is_apart())
    })
}

/// Counts of a text's two-byte characters.
#[derive(Default)]
struct Tally {
    all: usize,
    /// Those of everyday use.
    common: usize,
    /// Those that stand alone in a Latin word, as when the bytes of "’s" or "ça" are taken for one.
    inside_words: usize,
}

impl Tally {
    /// None if the text cannot be in this encoding.
    fn of(bytes: &[u8], encoding: &'static Encoding) -> Option<Tally> {
        let mut tally = Tally::default();
        let (mut rest, mut before) = (bytes, b' ');
        while let [lead, trail, after @ ..] = rest {
            let is_half_width = encoding == SHIFT_JIS && (0xA1..=0xDF).contains(lead);
            if lead.is_ascii() || is_half_width {
                tally.all += usize::from(is_half_width);
                (rest, before) = (&rest[1..], *lead);
                continue;
            }
            encoding.decode_without_bom_handling_and_without_replacement(&rest[..2])?;
            let next = after.first().copied().unwrap_or(b' ');
            let is_alone = before.is_ascii() && next.is_ascii();
            let touches = [before, next].iter().filter(|byte| byte.is_ascii_alphabetic()).count();
            let is_sign = is_punctuation(encoding, *lead);
            tally.all += 1;
            tally.common += usize::from(is_sign || is_common(encoding, *lead, *trail));
            tally.inside_words += usize::from(is_alone && !is_sign && touches > usize::from(!trail.is_ascii()));
            (rest, before) = (after, 0x80);
        }
        (tally.all > 0).then_some(tally)
    }

    fn is_apart(&self) -> bool {
        self.inside_words * 4 < self.all
    }
}

/// The rows of signs. In GBK, row A8 has the few IPA letters that Chinese Windows can save.
fn is_punctuation(encoding: &'static Encoding, lead: u8) -> bool {
    if encoding == SHIFT_JIS { lead == 0x81 } else { matches!(lead, 0xA1..=0xA3) || encoding == GBK && lead == 0xA8 }
}

/// Each standard puts its everyday characters first: kana and level 1 of JIS X 0208, level 1 of GB 2312 and Big5, and
/// the syllables of KS X 1001.
fn is_common(encoding: &'static Encoding, lead: u8, trail: u8) -> bool {
    match lead {
        _ if encoding == SHIFT_JIS => matches!(lead, 0x82 | 0x83 | 0x88..=0x98),
        _ if encoding == BIG5 => matches!(lead, 0xA4..=0xC6),
        _ if trail < 0xA1 => false,
        0xA4 | 0xA5 => encoding == EUC_JP,
        0xB0..=0xC8 => true,
        0xC9..=0xD7 => encoding != EUC_KR,
        _ => false,
    }
}
