//! Text in whatever encoding an editor, a spreadsheet or Praat saved it.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::refuse;
use crate::limits::{TEXT_BYTES, check_bytes};
use crate::{Result, foreign};

/// With fewer bytes above ASCII than this, a statistical guess takes the ï of "naïve" for a Czech ď.
const ENOUGH_TO_GUESS: usize = 12;

/// Bytes 0x80 to 0xA5 of the DOS code pages 850 and 437, which Excel still offers and `encoding_rs` lacks.
const DOS_LETTERS: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ";

/// Decodes a text file, by its byte-order mark or else by its contents. Every line of the result ends in `\n`.
pub fn read_text(bytes: &[u8]) -> Result<String> {
    check_bytes("the file", bytes.len(), TEXT_BYTES)?;
    if let Some(kind) = foreign::kind(bytes) {
        return Err(refuse::not_plain_text(kind));
    }
    let decoded = decode(bytes)?;
    // DOS ends a file with Ctrl-Z, and files that were joined keep their byte-order marks.
    let text = decoded.trim_end_matches(['\x1A', '\0']).replace('\u{FEFF}', "");
    if text.contains('\0') {
        return Err(refuse::not_text());
    }
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

fn decode(bytes: &[u8]) -> Result<String> {
    match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => return utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => return utf32(rest, u32::from_be_bytes),
        _ => {}
    }
    if let Some(encoding) = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(bytes)) {
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
        return text.map(Into::into).ok_or_else(|| refuse::bad_encoding(encoding.name()));
    }
    Ok(nearly_utf8(bytes).unwrap_or_else(|| decode_legacy(bytes)))
}

/// UTF-8, in which a few stray bytes are letters that were pasted from a Western code page. Text that is wholly in a
/// code page makes valid sequences only by chance, and fewer than invalid ones.
fn nearly_utf8(bytes: &[u8]) -> Option<String> {
    let (mut text, mut valid, mut stray) = (String::with_capacity(bytes.len()), 0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    (valid >= stray).then_some(text)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let text: Option<String> = bytes.chunks(4).map(|bytes| char::from_u32(unit(bytes.try_into().ok()?))).collect();
    text.ok_or_else(|| refuse::bad_encoding("UTF-32"))
}

/// In UTF-16, every ASCII character has a zero byte, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(1024)];
    let zeros = |side: usize| start.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let leans = |side: usize| zeros(side) > start.len() / 8 && zeros(1 - side) < zeros(side).div_ceil(8);
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|(side, _)| leans(*side)).map(|(_, encoding)| encoding)
}

/// Text in a code page, which no file names. Each candidate is read, and the one whose words look whole is taken.
fn decode_legacy(bytes: &[u8]) -> String {
    let by = |encoding: &'static Encoding| encoding.decode_without_bom_handling(bytes).0.into_owned();
    let dos = |&byte: &u8| match byte.checked_sub(0x80) {
        Some(index) => DOS_LETTERS.chars().nth(usize::from(index)).unwrap_or(char::REPLACEMENT_CHARACTER),
        None => char::from(byte),
    };
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let (guessed, western) = (by(detector.guess(None, Utf8Detection::Deny)), by(WINDOWS_1252));

    let mut distinct = [false; 128];
    bytes.iter().filter_map(|byte| byte.checked_sub(0x80)).for_each(|high| distinct[usize::from(high)] = true);
    let has_foreign_word = bytes.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii()));
    let high = bytes.iter().filter(|byte| !byte.is_ascii()).count();
    let can_guess = has_foreign_word || (high >= ENOUGH_TO_GUESS && distinct.iter().filter(|&&seen| seen).count() > 2);
    let [first, second] = if can_guess { [guessed, western] } else { [western, guessed] };
    let candidates = [first, by(MACINTOSH), bytes.iter().map(dos).collect(), second];
    candidates.into_iter().min_by_key(|text| oddities(text)).unwrap_or_default()
}

/// Counts what a wrong code page makes of letters: a capital or a sign inside a word, as in "cafŽ" and "caf‚".
fn oddities(text: &str) -> usize {
    const PUNCTUATION: &str = "’‘“”«»…–—·´°®™²³£€\u{A0}\u{AD}";
    let is_odd = |(before, c): &(char, char)| match c {
        c if c.is_ascii() => false,
        c if c.is_control() || *c == char::REPLACEMENT_CHARACTER => true,
        c if PUNCTUATION.contains(*c) => false,
        c => before.is_lowercase() && !c.is_lowercase(),
    };
    text.chars().zip(text.chars().skip(1)).filter(is_odd).count()
}
