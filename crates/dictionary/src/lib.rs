//! Allomark's pronouncing dictionary: the Carnegie Mellon Pronouncing Dictionary, with British pronunciations from
//! misaki and word frequencies from wordfreq. Their licences are `LICENSE-CMUDICT`, `LICENSE-MISAKI` and
//! `LICENSE-RANKS`.

/// The dictionary file, for `allomark_phonetics::Dictionary::from_bytes`. It is UTF-8 text.
pub static BYTES: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/dictionary.txt"));

/// The model that guesses sounds from a spelling, for `allomark_phonetics::Dictionary::with_guesses`.
pub static GUESSES: &[u8] = include_bytes!("../guesses.bin");
