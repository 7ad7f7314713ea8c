//! The causes of the errors that carry a sentence.
//!
//! Callers match and build those variants with a `String`, so the sentence is all that they can hold. Each cause has
//! one template, which both writes the sentence and gives its values back.

use std::fmt::Display;

use allomark_phonetics::Argument;

/// A code, and a sentence with `{#name}` for each number and `{name}` for each text.
#[derive(Clone, Copy)]
pub(crate) struct Cause {
    code: &'static str,
    template: &'static str,
}

macro_rules! causes {
    ($($name:ident $code:literal $template:literal;)*) => {
        impl Cause {
            $(pub(crate) const $name: Cause = Cause { code: $code, template: $template };)*
            pub(super) const ALL: &[Cause] = &[$(Cause::$name),*];
        }
    };
}

causes! {
    TAKE_TOO_LONG "take-too-long" "the recording is {#actual} seconds long; the limit is {#limit} seconds";
    MARK_COUNT "take-mark-count" "it has {#actual} marks, and must have from 1 to {#limit}";
    MARK_OUT_OF_ORDER "take-mark-out-of-order" "mark {#mark} is out of order: it runs from {#start} to {#end} s";
    MARK_PAST_END "take-mark-past-end" "mark {#mark} ends at {#actual} s, and the recording is {#limit} s long";
    SILENT_TAKE "take-silent" "there is no sound between its marks";
    UNLIKE_PROMPT "take-unlike-prompt" "it has {#actual} marks, and the prompt has {#expected} sounds";
    UNLIKE_FIRST "take-unlike-first" "it has {#actual} marks, and the first reference has {#expected} sounds";
    TOO_MANY_WORDS "passage-too-long" "the text has {#actual} words; the limit is {#limit}";
    UNKNOWN_METHOD "unknown-method" "there is no method \"{name}\"; use phonetic or spectral";
    UNKNOWN_STRICTNESS "unknown-strictness" "there is no strictness \"{name}\"; use gentle, normal or strict";
    NO_EXAMPLE "no-example" "the spectral method and the figure need a recording with {phone}, and there is none";
    TOO_SHORT "speech-too-short" "the speech is too short to hold all the sounds";
    ENROL_NOT_ENGLISH "enrol-not-english" "a speaker's patterns can be learned only from English";
    OTHER_MODEL "other-model" "the target or the attempt was made with another model";
}

/// Values by name.
pub(super) type Arguments = Vec<(&'static str, Argument)>;

impl Cause {
    /// The words before the first value, and each value's name with the words after it.
    fn pieces(self) -> (&'static str, Vec<(&'static str, &'static str)>) {
        let mut pieces = self.template.split('{');
        (pieces.next().unwrap_or_default(), pieces.filter_map(|piece| piece.split_once('}')).collect())
    }

    /// The sentence, with the values in the order of the template.
    pub(crate) fn sentence(self, values: &[&dyn Display]) -> String {
        let (opening, pieces) = self.pieces();
        debug_assert_eq!(pieces.len(), values.len());
        pieces
            .iter()
            .zip(values)
            .fold(opening.to_owned(), |before, ((_, after), value)| format!("{before}{value}{after}"))
    }

    /// The sentence with made-up values.
    #[cfg(feature = "typescript")]
    pub(super) fn example(self) -> String {
        self.sentence(&vec![&7 as &dyn Display; self.pieces().1.len()])
    }

    fn values_in(self, sentence: &str) -> Option<Arguments> {
        let (opening, pieces) = self.pieces();
        let (mut rest, mut values) = (sentence.strip_prefix(opening)?, Vec::new());
        for (index, &(name, after)) in pieces.iter().enumerate() {
            // The last value may be the user's text, which may hold any words.
            let value;
            (value, rest) =
                if index + 1 == pieces.len() { (rest.strip_suffix(after)?, "") } else { rest.split_once(after)? };
            values.push(match name.strip_prefix('#') {
                Some(name) => (name, Argument::Number(value.parse().ok()?)),
                None => (name, value.into()),
            });
        }
        rest.is_empty().then_some(values)
    }

    /// The code and the values of a sentence, if it is one of these.
    pub(super) fn read(sentence: &str) -> Option<(&'static str, Arguments)> {
        Cause::ALL.iter().find_map(|cause| Some((cause.code, cause.values_in(sentence)?)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_sentence_gives_back_its_own_code_and_values() {
        for cause in Cause::ALL {
            let (_, pieces) = cause.pieces();
            let numbers = [7.0, -0.25, 1e9];
            let values: Vec<_> = numbers.iter().take(pieces.len()).map(|number| number as &dyn Display).collect();
            let argument = |(&(name, _), number): (&(&'static str, _), f64)| match name.strip_prefix('#') {
                Some(name) => (name, number.into()),
                None => (name, number.to_string().into()),
            };
            let expected = pieces.iter().zip(numbers).map(argument).collect();
            assert_eq!(Cause::read(&cause.sentence(&values)), Some((cause.code, expected)));
            assert_eq!(Cause::ALL.iter().filter(|other| other.code == cause.code).count(), 1);
        }
    }
}
