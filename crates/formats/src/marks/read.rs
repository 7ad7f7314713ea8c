//! Tells the formats of marks apart, and holds what they say to the same rules.

use allomark_core::Mark;
use allomark_core::limits::MAX_PHONES;
use unicode_normalization::UnicodeNormalization;

use super::{CLOSING_LABEL, lines, textgrid};
use crate::error::refuse;
use crate::limits::check_count;
use crate::{Result, read_text};

/// What HTK, Kaldi, the Montreal Forced Aligner, Festival, TIMIT and MAUS call a pause or a noise.
const PAUSES: &[&str] = &[
    "",
    CLOSING_LABEL,
    "_",
    "sil",
    "sp",
    "pau",
    "h#",
    "epi",
    "silence",
    "pause",
    "!sil",
    "<sil>",
    "<eps>",
    "<p>",
    "<p:>",
    "<usb>",
    "<nib>",
    "<",
    ">",
];

/// The Montreal Forced Aligner's one label for all the sounds of a word that its dictionary lacks.
const UNKNOWN_WORD: &str = "spn";

/// Labels that are dragged out one by one overlap a little. Up to this many seconds, they are made to meet.
const SLIGHT_OVERLAP: f64 = 0.01;

/// The sounds in a TextGrid, a list of sample numbers, an HTK label file or an Audacity label track, in order and
/// without the pauses. `rate` is the recording's sample rate, by which sample numbers become seconds.
pub fn read(bytes: &[u8], rate: u32) -> Result<Vec<Mark>> {
    if bytes.starts_with(b"ooBinaryFile") {
        return Err(refuse::binary_textgrid());
    }
    let text = read_text(bytes)?;
    let Some(first_line) = text.lines().find(|line| !line.trim().is_empty()) else {
        return Err(refuse::empty_file());
    };
    let is_praat = first_line.contains("ooTextFile") || first_line.contains("Praat chronological");
    let mut marks = if is_praat { textgrid::read(&text)? } else { lines::read(&text, rate)? };
    marks.iter_mut().for_each(|mark| mark.label = mark.label.trim().nfc().collect());
    marks.retain(|mark| !is_pause(&mark.label) && mark.start != mark.end);
    check_count("the file of marks", marks.len(), MAX_PHONES, "sounds")?;
    if marks.is_empty() {
        return Err(refuse::no_marks());
    }
    if let Some(unknown) = marks.iter().find(|mark| mark.label == UNKNOWN_WORD) {
        return Err(refuse::unaligned_word(unknown.start.0));
    }
    marks.sort_by(|a, b| a.start.0.total_cmp(&b.start.0));
    settle(&mut marks)?;
    Ok(marks)
}

pub(super) fn is_pause(label: &str) -> bool {
    PAUSES.iter().any(|pause| pause.eq_ignore_ascii_case(label.trim()))
}

/// Checks that the sounds follow one another, and closes slight overlaps.
fn settle(marks: &mut [Mark]) -> Result<()> {
    for index in 0..marks.len() {
        let Mark { label, start, end } = marks[index].clone();
        if !(start.0 >= 0.0 && end > start && end.0.is_finite()) {
            return Err(refuse::backward_mark(label, start.0, end.0));
        }
        let Some(before) = marks[..index].last_mut().filter(|before| before.end > start) else { continue };
        if (before.end - start).0 > SLIGHT_OVERLAP || before.start >= start {
            return Err(refuse::overlapping_marks(&before.label, label, start.0));
        }
        before.end = start;
    }
    Ok(())
}
