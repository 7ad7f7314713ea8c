//! The split of the dictionary into the words that the guess model learns from and those that test it.

use allomark_phonetics::{Accent, Dictionary};

/// The accent's words of plain letters on one side of the split. One in twenty is held out, in both accents alike.
pub fn words(dictionary: &Dictionary, accent: Accent, held_out: bool) -> impl Iterator<Item = &str> {
    let fnv = |word: &str| {
        word.bytes().fold(0x811c_9dc5_u32, |hash, letter| (hash ^ u32::from(letter)).wrapping_mul(0x0100_0193))
    };
    let plain = dictionary.headwords(accent).filter(|word| word.bytes().all(|letter| letter.is_ascii_lowercase()));
    plain.filter(move |word| ((fnv(word) >> 8) % 20 == 0) == held_out)
}
