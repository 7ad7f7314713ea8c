//! An error as a code and arguments, for whoever words it in another language.

use allomark_phonetics::{Argument, Error as PhoneticsError, MAX_PHONES};

use super::Error;
use super::place::PLACES;
use super::refuse::CAUSES;
use super::template::Arguments;

/// The code of each unit that a limit counts.
const LIMITS: &[(&str, &str)] = &[
    ("MiB", "too-large"),
    ("seconds", "too-many-seconds"),
    ("samples over all its channels", "too-many-samples"),
    ("files", "too-many-files"),
    ("rows", "too-many-rows"),
    ("cells", "too-many-cells"),
    ("sheets", "too-many-sheets"),
    ("words", "too-many-words"),
    ("takes", "too-many-takes"),
    ("variants", "too-many-variants"),
    ("marks", "too-many-marks"),
    ("sounds", "too-many-marks"),
];

impl Error {
    /// A stable name for what went wrong.
    pub fn code(&self) -> &'static str {
        self.parts().0
    }

    /// The values that the wording of its [`code`](Self::code) needs, by name. Where the fault's place is known, they
    /// include some of `damaged` ("pack", "spreadsheet" or "document"), `file`, `word`, `text`, `take` and `line`.
    pub fn arguments(&self) -> Vec<(&'static str, Argument)> {
        self.parts().1
    }

    fn parts(&self) -> (&'static str, Arguments) {
        match self {
            Error::Malformed(message) | Error::Unsupported(message) => {
                read(message).unwrap_or_else(|| ("unreadable", vec![("detail", message.as_str().into())]))
            }
            Error::OverLimit { limit, unit, .. } => {
                let code = LIMITS.iter().find(|(known, _)| known == unit).map_or("over-limit", |(_, code)| code);
                (code, vec![("limit", (*limit).into())])
            }
            Error::Newer(version) => ("newer-pack", vec![("actual", (*version as f64).into())]),
            Error::Engine(error) => (error.code(), error.arguments()),
        }
    }

    /// An error for each of this crate's own codes.
    #[cfg(any(test, feature = "typescript"))]
    pub fn examples() -> Vec<Error> {
        let causes = CAUSES.iter().map(|(_, template)| Error::Malformed(template.example()));
        let units = LIMITS.iter().map(|(unit, _)| *unit).chain(["others"]);
        let limits = units.map(|unit| Error::OverLimit { subject: "the file", limit: 7, unit });
        causes.chain(limits).chain([Error::Newer(7), Error::Malformed("detail".into())]).collect()
    }

    /// The arguments that an error has at every place at once.
    #[cfg(feature = "typescript")]
    pub fn example_places() -> Vec<(&'static str, Argument)> {
        PLACES.iter().filter_map(|place| place.read(&place.example())).flatten().collect()
    }

    /// What an argument may call a file that is of the wrong kind.
    #[cfg(feature = "typescript")]
    pub fn file_kinds() -> Vec<&'static str> {
        super::FileKind::ALL.iter().map(|kind| kind.key()).collect()
    }
}

/// Takes the places off the front of a message first, since a cause that opens with a quote would swallow them.
fn read(message: &str) -> Option<(&'static str, Arguments)> {
    let placed = message.match_indices(": ").find_map(|(at, colon)| {
        let place = PLACES.iter().find_map(|place| place.read(&message[..at]))?;
        Some((place, &message[at + colon.len()..]))
    });
    let inner = placed.and_then(|(place, cause)| read(cause).map(|(code, values)| (code, [place, values].concat())));
    inner
        .or_else(|| CAUSES.iter().find_map(|(code, template)| Some((*code, template.read(message)?))))
        .or_else(|| bad_phones(message).map(|error| (error.code(), error.arguments())))
}

/// The message for a word's unreadable phones is the phonetics crate's own.
fn bad_phones(message: &str) -> Option<PhoneticsError> {
    let typed = || message.split('"').nth(1).unwrap_or_default().to_owned();
    let causes = [
        PhoneticsError::UnknownPhone(typed()),
        PhoneticsError::NotATranscription(typed()),
        PhoneticsError::Empty,
        PhoneticsError::TooLong { limit: MAX_PHONES },
    ];
    causes.into_iter().find(|cause| cause.to_string() == message)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::{FileKind, place, refuse};

    #[test]
    fn every_message_gives_back_its_code_and_its_slots_at_any_place() {
        for ((code, template), error) in CAUSES.iter().zip(Error::examples()) {
            let slots: Vec<&str> = template.slots.iter().map(|slot| slot.0).collect();
            let placed = error.clone().at(place::file("a")).at(place::word(3, "b")).at(place::pack());
            for (error, places) in [(error, &[][..]), (placed, &["damaged", "word", "text", "file"])] {
                let names: Vec<&str> = error.arguments().iter().map(|argument| argument.0).collect();
                assert_eq!((error.code(), names), (*code, [places, &slots].concat()), "{error}");
            }
        }
    }

    #[test]
    fn values_come_back_whatever_the_user_wrote() {
        let label = "ʃ: \"a\" is missing, take 2: {x}";
        let error = refuse::unordered_mark(label, 0.5, 1e300).at(place::take(2));
        assert_eq!(error.code(), "unordered-mark");
        let expected = [("take", 2.0.into()), ("label", label.into()), ("start", 0.5.into()), ("end", 1e300.into())];
        assert_eq!(error.arguments(), expected);
        assert_eq!(refuse::not_audio(FileKind::WebPage).arguments(), [("actual", "web-page".into())]);
    }

    #[test]
    fn unreadable_phones_have_the_code_of_their_cause() {
        let word = crate::pack::Word::new("ship", "SH QQ P");
        let error = word.prompt(allomark_phonetics::Accent::Us).unwrap_err().at(place::pack());
        assert_eq!(error.code(), "unknown-phone");
        assert_eq!(error.arguments(), [("damaged", "pack".into()), ("actual", "QQ".into())]);
    }
}
