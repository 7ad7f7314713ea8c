//! The crate through its public interface.

mod alignment;
mod allophones;
mod dictionary;
mod guesses;
mod held_out;
mod notation;
mod reading;
mod senses;
mod spelling;
mod text;
mod tips;

use std::sync::LazyLock;

use allomark_phonetics::{Dictionary, Guessing, ScriptWord, Transcription};

fn dictionary() -> Dictionary {
    static BUNDLED: LazyLock<Dictionary> =
        LazyLock::new(|| Dictionary::from_bytes(allomark_dictionary::BYTES).unwrap());
    BUNDLED.clone()
}

fn guessing(guessing: Guessing) -> Dictionary {
    dictionary().with_guesses(allomark_dictionary::GUESSES, guessing).unwrap()
}

/// A word's pronunciations in ARPAbet.
fn arpabet(spoken: &ScriptWord) -> Vec<String> {
    spoken.word.pronunciations.iter().map(|form| Transcription::from(form.clone()).to_string()).collect()
}
