//! Allomark's pronouncing dictionary: the Carnegie Mellon Pronouncing Dictionary, with British pronunciations from
//! misaki. Their licences are `LICENSE-CMUDICT` and `LICENSE-MISAKI`.

/// The dictionary file, for `allomark_phonetics::Dictionary::from_bytes`. It is ASCII text.
pub static BYTES: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/dictionary.txt"));
