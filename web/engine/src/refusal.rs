//! Errors as the page receives them: `EngineFailure` in `www/src/engine/errors.ts`.

use serde::Serialize;
use wasm_bindgen::JsValue;

pub type Result<T> = std::result::Result<T, Refusal>;

/// Why the input of a call cannot be used. Thrown to JavaScript as a plain object.
#[derive(Debug, Serialize)]
pub struct Refusal {
    kind: &'static str,
    message: String,
    word: String,
    suggestions: Vec<String>,
}

impl Refusal {
    pub fn new(cause: impl ToString) -> Refusal {
        Refusal { kind: "input", message: cause.to_string(), word: String::new(), suggestions: Vec::new() }
    }
}

impl From<allomark_phonetics::Error> for Refusal {
    fn from(error: allomark_phonetics::Error) -> Refusal {
        let mut refusal = Refusal::new(&error);
        if let allomark_phonetics::Error::UnknownWords(words) = error
            && let Some(first) = words.into_iter().next()
        {
            refusal = Refusal { kind: "unknown-word", word: first.word, suggestions: first.suggestions, ..refusal };
        }
        refusal
    }
}

impl From<allomark_core::Error> for Refusal {
    fn from(error: allomark_core::Error) -> Refusal {
        Refusal::new(error)
    }
}

impl From<allomark_formats::Error> for Refusal {
    fn from(error: allomark_formats::Error) -> Refusal {
        Refusal::new(error)
    }
}

impl From<serde_wasm_bindgen::Error> for Refusal {
    fn from(error: serde_wasm_bindgen::Error) -> Refusal {
        Refusal::new(error)
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> JsValue {
        serde_wasm_bindgen::to_value(&refusal).unwrap_or_else(JsValue::from)
    }
}
