//! The files that the worker opens: packs and the dictionary.

use allomark_phonetics::{Error, Guessing};
use allomark_web_values::engine::{PackContents, PackWord};
use allomark_web_values::{Result, to_js};
use wasm_bindgen::prelude::*;

/// An opened pack.
#[wasm_bindgen]
pub struct Pack(pub(crate) allomark_formats::pack::Pack);

#[wasm_bindgen]
impl Pack {
    /// Reads the manifest; audio is decoded when a word is opened.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: Vec<u8>) -> Result<Pack> {
        Ok(Pack(allomark_formats::pack::Pack::open(bytes)?))
    }

    /// The title and the words.
    #[wasm_bindgen(unchecked_return_type = "PackContents")]
    pub fn contents(&self) -> Result<JsValue> {
        let manifest = self.0.manifest();
        let accent = manifest.accent;
        let words = manifest.words.iter().map(|word| {
            Ok(PackWord {
                text: &word.text,
                phones: &word.phones,
                ipa: if manifest.is_english() {
                    word.prompt(accent)?.transcription().ipa(accent)
                } else {
                    String::new()
                },
                lesson: word.lesson.as_deref(),
                note: word.note.as_deref(),
                voices: word.takes.iter().map(|take| take.speaker.as_str()).collect(),
            })
        });
        to_js(&PackContents {
            title: &manifest.title,
            language: &manifest.language,
            accent,
            synthetic: manifest.synthetic,
            words: words.collect::<Result<_>>()?,
        })
    }
}

/// The pronouncing dictionary.
#[wasm_bindgen]
pub struct Dictionary(pub(crate) allomark_phonetics::Dictionary);

#[wasm_bindgen]
impl Dictionary {
    /// Opens the site's dictionary file.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: Vec<u8>) -> Result<Dictionary> {
        Ok(Dictionary(allomark_phonetics::Dictionary::from_bytes(bytes)?))
    }

    /// Whether a text has an unknown word that [`with_guesses`](Self::with_guesses) would guess.
    #[wasm_bindgen(js_name = wantsGuesses)]
    pub fn wants_guesses(
        &self,
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "Accent")] accent: &str,
    ) -> Result<bool> {
        Ok(match self.0.script(text, accent.parse()?) {
            Err(Error::UnknownWords(words)) => words.iter().any(|word| word.guessable && !word.mistyped),
            _ => false,
        })
    }

    /// The same dictionary, which guesses with the site's guess model unless a word looks like a typing mistake.
    #[wasm_bindgen(js_name = withGuesses)]
    pub fn with_guesses(&self, model: &[u8]) -> Result<Dictionary> {
        Ok(Dictionary(self.0.with_guesses(model, Guessing::UnlessMistyped)?))
    }
}
