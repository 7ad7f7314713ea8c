//! What counts as English.

/// The first parts of a language tag that mean English, in lower case.
pub const ENGLISH_NAMES: &[&str] = &["en", "eng", "english"];

/// Whether a language tag is English, of any region.
pub fn is_english(language: &str) -> bool {
    let primary = language.trim().split(['-', '_']).next().unwrap_or_default();
    ENGLISH_NAMES.iter().any(|name| primary.eq_ignore_ascii_case(name))
}
