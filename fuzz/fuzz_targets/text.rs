//! Any text is refused, or is covered by tokens whose every reading can be said.
#![no_main]

use std::sync::LazyLock;

use allomark_phonetics::{Accent, Dictionary, Guessing};

static DICTIONARY: LazyLock<Dictionary> = LazyLock::new(|| {
    let dictionary = Dictionary::from_bytes(allomark_dictionary::BYTES).unwrap();
    dictionary.with_guesses(allomark_dictionary::GUESSES, Guessing::Always).unwrap()
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    let accent = if text.len().is_multiple_of(2) { Accent::Us } else { Accent::Gb };
    let Ok(script) = DICTIONARY.script(text, accent) else { return };
    assert_eq!(script.tokens.iter().map(|token| token.text.as_str()).collect::<Vec<_>>().join(" "), script.text);
    for token in &script.tokens {
        assert!(!token.readings.is_empty() && !token.readings.contains(&Vec::new()));
        let mut forms = token.readings.iter().flatten().map(|spoken| &spoken.word.pronunciations);
        assert!(forms.all(|forms| !forms.is_empty() && !forms.contains(&Vec::new())));
    }
});
