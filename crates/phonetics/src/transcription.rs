//! The sounds of a word or phrase.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::syllable::syllables;
use crate::{Accent, Error, Segment, Stress, notation};

/// The most words in a prompt, as they are written: two minutes of brisk reading.
pub const MAX_WORDS: usize = 300;

/// The most phones in a prompt. English has about four to a word, which leaves room for long words and figures.
pub const MAX_PHONES: usize = 8 * MAX_WORDS;

/// The sounds of each word of a phrase. It is displayed and serialised as ARPAbet, with ` | ` between words.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Transcription {
    /// The words in order.
    pub words: Vec<Vec<Segment>>,
}

impl Transcription {
    /// Reads ARPAbet (either case, stress optional) or IPA, with `|` between words.
    pub fn parse(typed: &str) -> Result<Self, Error> {
        notation::read(typed, None)
    }

    /// As [`parse`](Self::parse), settling by the accent what British and American dictionaries write alike: the
    /// `ɜr` of "furry" is one American sound and two British ones.
    pub fn parse_in(typed: &str, accent: Accent) -> Result<Self, Error> {
        notation::read(typed, Some(accent))
    }

    /// All the sounds, in order.
    pub fn segments(&self) -> impl Iterator<Item = Segment> + '_ {
        self.words.iter().flatten().copied()
    }

    /// Whether both have the same phones, with the same stress where both give one. Word breaks do not count.
    pub fn agrees_with(&self, other: &Transcription) -> bool {
        self.segments().count() == other.segments().count()
            && self.segments().zip(other.segments()).all(|(ours, theirs)| ours.agrees_with(theirs))
    }

    /// Phonemic IPA without slashes. Stress is marked in words of more than one syllable.
    pub fn ipa(&self, accent: Accent) -> String {
        self.words.iter().map(|word| word_ipa(word, accent)).collect::<Vec<_>>().join(" ")
    }
}

fn word_ipa(word: &[Segment], accent: Accent) -> String {
    let syllables = syllables(word);
    let mut ipa = String::new();
    for (index, segment) in word.iter().enumerate() {
        let opened = syllables.iter().find(|syllable| syllable.start == index && syllables.len() > 1);
        match opened.and_then(|syllable| word[syllable.vowel].stress) {
            Some(Stress::Primary) => ipa.push('ˈ'),
            Some(Stress::Secondary) => ipa.push('ˌ'),
            _ => {}
        }
        ipa.push_str(segment.ipa(accent));
    }
    ipa
}

impl From<Vec<Segment>> for Transcription {
    fn from(word: Vec<Segment>) -> Self {
        Self { words: vec![word] }
    }
}

impl fmt::Display for Transcription {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let arpabet = |word: &Vec<Segment>| word.iter().map(Segment::to_string).collect::<Vec<_>>().join(" ");
        formatter.pad(&self.words.iter().map(arpabet).collect::<Vec<_>>().join(" | "))
    }
}

impl FromStr for Transcription {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self, Error> {
        Self::parse(typed)
    }
}

impl Serialize for Transcription {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Transcription {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::parse(&String::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
