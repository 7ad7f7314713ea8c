//! The crate through its public interface.

mod alignment;
mod allophones;
mod dictionary;
mod notation;
mod spelling;
mod text;
mod tips;

use allomark_phonetics::Dictionary;

fn dictionary() -> Dictionary {
    Dictionary::from_bytes(allomark_dictionary::BYTES).unwrap()
}
