//! Other tools' labels for English, in the IPA that the engine reads.

use allomark_core::Mark;

use super::{montreal, sampa};

/// Rewrites marks that are English in SAMPA or in the Montreal Forced Aligner's IPA, with one mark for each phoneme.
/// Any others stay as they are. Call it only where the words may be English: a short word of another language can
/// have the same labels.
pub fn as_english(mut marks: Vec<Mark>) -> Vec<Mark> {
    if sampa::is_english(&marks) {
        sampa::to_ipa(&mut marks);
        return marks;
    }
    if montreal::is_english(&marks) { montreal::to_phonemes(&marks) } else { marks }
}
