//! Text in whatever encoding an editor, a spreadsheet or Praat saved it.

mod east_asian;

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
    Ok(with_plain_line_ends(text))
}

/// `\r\n`, a lone `\r`, and the `\r\r\n` of a file that was converted twice all become `\n`.
fn with_plain_line_ends(text: String) -> String {
    if !text.contains('\r') {
        return text;
    }
    let mut plain = String::with_capacity(text.len());
    for (at, letter) in text.char_indices() {
        match (letter, &text.as_bytes()[at + 1..]) {
            ('\r', [b'\n', ..] | [b'\r', b'\n', ..]) => {}
            ('\r', _) => plain.push('\n'),
            _ => plain.push(letter),
        }
    }
    plain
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
    if let Ok(text) = str::from_utf8(bytes) {
        return Ok(text.to_owned());
    }
    let sample = sample(bytes);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    let guess = detector.guess(None, Utf8Detection::Deny);
    if let Some(encoding) = east_asian::encoding(&sample, guess) {
        return Ok(CodePage::Named(encoding).decode(bytes));
    }
    Ok(if is_nearly_utf8(&sample) { mended_utf8(bytes) } else { code_page(&sample, guess).decode(bytes) })
}

/// The first lines that are not plain ASCII. Guessing from a whole file of the largest size would take many seconds.
fn sample(bytes: &[u8]) -> Vec<u8> {
    const ENOUGH: usize = 1 << 16;
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')).filter(|line| !line.is_ascii());
    let from_first_word = |line: &'_ [u8]| {
        let first = line.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
        first.saturating_sub(ENOUGH / 2)
    };
    lines.flat_map(|line| &line[from_first_word(line)..]).copied().take(ENOUGH).collect()
}

/// UTF-8, in which a few stray bytes are letters that were pasted from a Western code page. Text that is wholly in a
/// code page makes valid sequences only by chance, and fewer than invalid ones.
fn is_nearly_utf8(bytes: &[u8]) -> bool {
    let valid: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    valid >= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}

fn mended_utf8(bytes: &[u8]) -> String {
    let western: Vec<char> = CodePage::Named(WINDOWS_1252).decode(&Vec::from_iter(0..=u8::MAX)).chars().collect();
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text.extend(chunk.invalid().iter().map(|&byte| western[usize::from(byte)]));
    }
    text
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

#[derive(Clone, Copy)]
enum CodePage {
    Named(&'static Encoding),
    Dos,
}

impl CodePage {
    fn decode(self, bytes: &[u8]) -> String {
        let letters: Vec<char> = DOS_LETTERS.chars().collect();
        let dos = |&byte: &u8| match byte.checked_sub(0x80) {
            Some(index) => letters.get(usize::from(index)).copied().unwrap_or(char::REPLACEMENT_CHARACTER),
            None => char::from(byte),
        };
        match self {
            CodePage::Named(encoding) => encoding.decode_without_bom_handling(bytes).0.into_owned(),
            CodePage::Dos => bytes.iter().map(dos).collect(),
        }
    }
}

/// No file names its code page. Each candidate is read, and the one whose words look whole is taken.
fn code_page(bytes: &[u8], guessed: &'static Encoding) -> CodePage {
    let [guessed, western] = [guessed, WINDOWS_1252].map(CodePage::Named);
    let mut distinct = [false; 128];
    bytes.iter().filter_map(|byte| byte.checked_sub(0x80)).for_each(|high| distinct[usize::from(high)] = true);
    let has_foreign_word = bytes.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii()));
    let high = bytes.iter().filter(|byte| !byte.is_ascii()).count();
    let can_guess = has_foreign_word || (high >= ENOUGH_TO_GUESS && distinct.iter().filter(|&&seen| seen).count() > 2);
    let [first, second] = if can_guess { [guessed, western] } else { [western, guessed] };
    let candidates = [first, CodePage::Named(MACINTOSH), CodePage::Dos, second];
    candidates.into_iter().min_by_key(|page| oddities(&page.decode(bytes))).unwrap_or(first)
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
