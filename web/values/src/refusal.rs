//! Errors as the page receives them.

use std::collections::BTreeMap;

use allomark_phonetics::Argument;
use serde::Serialize;
use wasm_bindgen::JsValue;

use crate::to_js;

pub type Result<T> = std::result::Result<T, Refusal>;

/// What went wrong, for the page to put into its own words.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Reason {
    pub code: &'static str,
    #[cfg_attr(test, ts(type = "Record<string, string | number>"))]
    pub arguments: BTreeMap<&'static str, Argument>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "RefusalKind"))]
enum Kind {
    Input,
    UnknownWord,
}

/// Why the input of a call cannot be used. Thrown to JavaScript as a plain object.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Refusal {
    kind: Kind,
    /// In English, as the command would say it.
    pub message: String,
    /// The first word that the dictionary lacks, and its near spellings.
    word: String,
    suggestions: Vec<String>,
    #[serde(flatten)]
    pub reason: Reason,
}

impl Refusal {
    fn new(message: String, code: &'static str, arguments: Vec<(&'static str, Argument)>) -> Refusal {
        let reason = Reason { code, arguments: arguments.into_iter().collect() };
        Refusal { kind: Kind::Input, message, word: String::new(), suggestions: Vec::new(), reason }
    }

    /// The caller's own mistake, which no user can mend.
    pub fn bad_call(detail: impl ToString) -> Refusal {
        Refusal::new(detail.to_string(), "bad-call", vec![("detail", detail.to_string().into())])
    }
}

impl From<allomark_phonetics::Error> for Refusal {
    fn from(error: allomark_phonetics::Error) -> Refusal {
        let mut refusal = Refusal::new(error.to_string(), error.code(), error.arguments());
        if let allomark_phonetics::Error::UnknownWords(words) = error
            && let Some(first) = words.into_iter().next()
        {
            refusal = Refusal { kind: Kind::UnknownWord, word: first.word, suggestions: first.suggestions, ..refusal };
        }
        refusal
    }
}

impl From<allomark_core::Error> for Refusal {
    fn from(error: allomark_core::Error) -> Refusal {
        Refusal::new(error.to_string(), error.code(), error.arguments())
    }
}

impl From<allomark_formats::Error> for Refusal {
    fn from(error: allomark_formats::Error) -> Refusal {
        Refusal::new(error.to_string(), error.code(), error.arguments())
    }
}

impl From<serde_wasm_bindgen::Error> for Refusal {
    fn from(error: serde_wasm_bindgen::Error) -> Refusal {
        Refusal::bad_call(error)
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> JsValue {
        to_js(&refusal).unwrap_or_else(|_| refusal.message.into())
    }
}
