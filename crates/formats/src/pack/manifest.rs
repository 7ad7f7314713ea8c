//! `manifest.json`: what a pack holds. Nothing in it depends on the phone model.

use allomark_core::Mark;
use allomark_core::limits::{MAX_ATTEMPT, MAX_PHONES, MAX_REFERENCES};
use allomark_phonetics::{Accent, Prompt, Script, Transcription, is_english};
use serde::{Deserialize, Serialize};

use super::stays_inside;
use crate::error::{place, refuse};
use crate::limits::{PACK_WORDS, check_count};
use crate::{Error, Result};

const FORMAT: &str = "allomark-pack";

/// Rises only when older releases would misread a pack. They skip fields that they do not know.
const VERSION: u64 = 1;

/// The contents of a pack.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Manifest {
    #[serde(default = "this_format")]
    format: String,
    #[serde(default = "this_version")]
    version: u64,
    /// What learners see it as.
    #[serde(default)]
    pub title: String,
    /// A BCP 47 tag, such as `en` or `pl`.
    #[serde(default = "english")]
    pub language: String,
    /// Whose allophone rules apply to an English pack.
    #[serde(default)]
    pub accent: Accent,
    /// Whether its voices were made by speech synthesis.
    #[serde(default)]
    pub synthetic: bool,
    /// The words, in the order in which they are taught.
    pub words: Vec<Word>,
}

/// A word or phrase in one sense. A heteronym is two words with one text.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Word {
    /// As it is written.
    pub text: String,
    /// ARPAbet with ` | ` between words; in another language, its own labels with spaces between them.
    #[serde(default)]
    pub phones: String,
    /// Other pronunciations that count as right.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub variants: Vec<String>,
    /// Empty unless sounds were guessed. Then, for each of its words, what [`ScriptWord::doubts`] holds.
    ///
    /// [`ScriptWord::doubts`]: allomark_phonetics::ScriptWord::doubts
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub doubts: Vec<Option<Vec<Vec<usize>>>>,
    /// The lesson that it belongs to.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lesson: Option<String>,
    /// Its sense, or a hint.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// Its recordings, the best first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub takes: Vec<PackTake>,
}

/// A marked recording in a pack.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PackTake {
    /// The path of its Ogg Opus file in the pack.
    pub audio: String,
    /// Who speaks; may be empty.
    #[serde(default)]
    pub speaker: String,
    /// Its sounds in order.
    pub marks: Vec<Mark>,
}

fn this_format() -> String {
    FORMAT.into()
}

fn this_version() -> u64 {
    VERSION
}

fn english() -> String {
    "en".into()
}

impl Manifest {
    /// A manifest with no words yet.
    pub fn new(title: impl Into<String>, language: impl Into<String>, accent: Accent) -> Manifest {
        let (title, language) = (title.into(), language.into());
        Manifest {
            format: this_format(),
            version: VERSION,
            title,
            language,
            accent,
            synthetic: false,
            words: Vec::new(),
        }
    }

    /// Whether the phones are English ones, so that the dictionary, the allophone rules and the tips apply.
    pub fn is_english(&self) -> bool {
        is_english(&self.language)
    }

    pub(super) fn parse(json: &[u8]) -> Result<Manifest> {
        /// The two fields that every version has. They are read alone, since the rest of a newer pack may not parse.
        #[derive(Deserialize)]
        struct Identity {
            format: Option<String>,
            version: Option<serde_json::Value>,
        }
        let json = json.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(json);
        let broken = |cause: serde_json::Error| {
            let what: String = cause.to_string().chars().filter(|c| !c.is_control()).take(200).collect();
            refuse::broken_manifest(what).at(place::pack())
        };
        let identity: Identity = serde_json::from_slice(json).map_err(broken)?;
        if identity.format.as_deref() != Some(FORMAT) {
            return Err(refuse::foreign_manifest());
        }
        match identity.version.and_then(|version| version.as_u64()) {
            Some(VERSION) => {}
            Some(newer) if newer > VERSION => return Err(Error::Newer(newer)),
            _ => return Err(refuse::no_version().at(place::pack())),
        }
        let manifest: Manifest = serde_json::from_slice(json).map_err(broken)?;
        manifest.check().map_err(|cause| cause.at(place::pack()))?;
        Ok(manifest)
    }

    /// The manifest as it is stored, if it would be read again.
    #[cfg(feature = "full")]
    pub(super) fn into_json(self) -> Result<Vec<u8>> {
        self.check()?;
        let current = Manifest { format: this_format(), version: VERSION, ..self };
        serde_json::to_vec(&current).map_err(refuse::pack_not_written)
    }

    fn check(&self) -> Result<()> {
        check_count("the pack", self.words.len(), PACK_WORDS, "words")?;
        (1..)
            .zip(&self.words)
            .try_for_each(|(number, word)| word.check(self).map_err(|cause| cause.at(place::word(number, &word.text))))
    }
}

impl Word {
    /// A word with no takes.
    pub fn new(text: impl Into<String>, phones: impl Into<String>) -> Word {
        Word {
            text: text.into(),
            phones: phones.into(),
            variants: Vec::new(),
            doubts: Vec::new(),
            lesson: None,
            note: None,
            takes: Vec::new(),
        }
    }

    /// What a learner is asked to say, for a word of an English pack.
    pub fn prompt(&self, accent: Accent) -> Result<Prompt> {
        let parse =
            |phones: &str| Transcription::parse_in(phones, accent).map_err(|cause| Error::Malformed(cause.to_string()));
        let mut prompt = Prompt::from_transcription(&self.text, &parse(&self.phones)?, accent);
        for variant in &self.variants {
            prompt.accept(&parse(variant)?);
        }
        Ok(prompt)
    }

    /// Its [`prompt`](Self::prompt), with the doubts about any guessed sounds.
    pub fn script(&self, accent: Accent) -> Result<Script> {
        let mut script = Script::from(&self.prompt(accent)?);
        let words = script.tokens.iter_mut().flat_map(|token| &mut token.readings).flatten();
        for (spoken, doubts) in words.zip(&self.doubts) {
            let within = |all: &Vec<Vec<usize>>, (nth, length): (usize, usize)| {
                (0..length).filter(|index| all.get(nth).is_none_or(|doubts| doubts.contains(index))).collect()
            };
            let lengths = spoken.word.pronunciations.iter().map(Vec::len).enumerate();
            spoken.doubts = doubts.as_ref().map(|all| lengths.map(|form| within(all, form)).collect());
        }
        Ok(script)
    }

    fn check(&self, manifest: &Manifest) -> Result<()> {
        if self.text.trim().is_empty() {
            return Err(refuse::word_without_text());
        }
        check_count("a word", self.takes.len(), MAX_REFERENCES, "takes")?;
        check_count("a word", self.variants.len(), MOST_VARIANTS, "variants")?;
        if manifest.is_english() {
            self.prompt(manifest.accent)?;
        }
        (1..)
            .zip(&self.takes)
            .try_for_each(|(number, take)| take.check().map_err(|cause| cause.at(place::take(number))))
    }
}

/// Several times what any dictionary gives a word.
const MOST_VARIANTS: usize = 64;

impl PackTake {
    fn check(&self) -> Result<()> {
        /// Times that were rounded one by one may overlap by this many seconds.
        const ROUNDING: f64 = 0.001;
        if !stays_inside(&self.audio) {
            return Err(refuse::escaping_take(&self.audio));
        }
        if self.marks.is_empty() {
            return Err(refuse::take_without_marks());
        }
        check_count("a take", self.marks.len(), MAX_PHONES, "marks")?;
        let mut reached: f64 = 0.0;
        for Mark { label, start, end } in &self.marks {
            if !(start.0 >= (reached - ROUNDING).max(0.0) && end >= start && *end <= MAX_ATTEMPT) {
                return Err(refuse::unordered_mark(label, start.0, end.0));
            }
            reached = end.0;
        }
        Ok(())
    }
}
