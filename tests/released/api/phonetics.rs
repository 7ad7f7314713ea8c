//! `allomark-phonetics` as fb87cfb released it.

use std::fmt::Debug;
use std::fmt::Display;
use std::hash::Hash;
use std::str::FromStr;

use allomark_phonetics::{
    Accent, Allophone, Articulation, Dictionary, Error, EstimatedCosts, Letters, MAX_PHONES, Manner, Pair, Phone,
    Place, Prompt, PromptWord, Quality, Segment, SoundSets, Stress, Traits, Transcription, UnknownWord, allophones,
    compare, normalise, spell, to_british,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::Auto;

fn accent(value: Accent) {
    implements!(Accent: Auto + Clone + Copy + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash + Serialize + DeserializeOwned + Display + FromStr<Err = Error>);
    match value {
        Accent::Us | Accent::Gb => {}
    }
    const fn name(this: Accent) -> &'static str {
        Accent::name(this)
    }
}

fn estimated_costs() {
    implements!(EstimatedCosts: Auto + Clone + Debug + Default);
    let _: fn(&mut EstimatedCosts, Option<&str>, Option<&str>) = EstimatedCosts::observe;
    let _: fn(&EstimatedCosts, Option<&str>, Option<&str>) -> f64 = EstimatedCosts::cost;
    fn align(this: &EstimatedCosts, expected: &[impl AsRef<str>], heard: &[impl AsRef<str>]) -> Vec<Pair> {
        EstimatedCosts::align(this, expected, heard)
    }
}

fn sound_sets() {
    implements!(SoundSets: Auto + Clone + Debug + Default + FromStr<Err = Error>);
    let _: fn() -> SoundSets = SoundSets::english;
    let _: fn() -> SoundSets = SoundSets::russian;
    let _: fn(&mut SoundSets, &str) -> std::result::Result<(), Error> = SoundSets::enable;
    fn align(this: &SoundSets, expected: &[impl AsRef<str>], heard: &[impl AsRef<str>]) -> Vec<Pair> {
        SoundSets::align(this, expected, heard)
    }
}

fn allophone(value: Allophone) {
    implements!(Allophone: Auto + Clone + Debug + PartialEq + Eq + Serialize);
    let Allophone { phone, stress, word, ipa, traits, .. } = value;
    let _: (Phone, Option<Stress>, usize, String, Traits) = (phone, stress, word, ipa, traits);
}

fn traits(value: Traits) {
    implements!(Traits: Auto + Clone + Copy + Debug + Default + PartialEq + Eq + Hash + Serialize);
    let Traits {
        aspirated,
        unaspirated,
        flapped,
        glottal,
        unreleased,
        clear,
        dark,
        devoiced,
        clipped,
        nasalised,
        syllabic,
        reduced,
        silent,
        ..
    } = value;
    let _: (bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool) = (
        aspirated,
        unaspirated,
        flapped,
        glottal,
        unreleased,
        clear,
        dark,
        devoiced,
        clipped,
        nasalised,
        syllabic,
        reduced,
        silent,
    );
}

fn articulation(value: Articulation) {
    implements!(Articulation: Auto + Clone + Copy + Debug + PartialEq + Serialize);
    let Articulation { voiced, manner, place, rounded, vowel, glide, rhotic, .. } = value;
    let _: (bool, Manner, Option<Place>, bool, Option<Quality>, Option<Quality>, bool) =
        (voiced, manner, place, rounded, vowel, glide, rhotic);
}

fn manner(value: Manner) {
    implements!(Manner: Auto + Clone + Copy + Debug + PartialEq + Eq + Hash + Serialize);
    match value {
        Manner::Stop
        | Manner::Affricate
        | Manner::Fricative
        | Manner::Nasal
        | Manner::Lateral
        | Manner::Approximant
        | Manner::Vowel
        | Manner::Diphthong => {}
        _ => {}
    }
}

fn place(value: Place) {
    implements!(Place: Auto + Clone + Copy + Debug + PartialEq + Eq + Hash + Serialize);
    match value {
        Place::Bilabial
        | Place::Labiodental
        | Place::Dental
        | Place::Alveolar
        | Place::Postalveolar
        | Place::Palatal
        | Place::Velar
        | Place::Labiovelar
        | Place::Glottal => {}
        _ => {}
    }
}

fn quality(value: Quality) {
    implements!(Quality: Auto + Clone + Copy + Debug + PartialEq + Serialize);
    let Quality { height, backness, rounded, .. } = value;
    let _: (f32, f32, bool) = (height, backness, rounded);
}

fn dictionary() {
    implements!(Dictionary: Auto + Clone + Debug);
    fn from_bytes(bytes: impl Into<std::borrow::Cow<'static, [u8]>>) -> std::result::Result<Dictionary, Error> {
        Dictionary::from_bytes(bytes)
    }
    fn headwords(this: &Dictionary, accent: Accent) -> impl Iterator<Item = &str> {
        Dictionary::headwords(this, accent)
    }
    let _: fn(&Dictionary, &str, Accent) -> Vec<Vec<Segment>> = Dictionary::pronunciations;
    let _: fn(&Dictionary, &str, Accent) -> std::result::Result<Prompt, Error> = Dictionary::prompt;
}

fn error(value: Error) {
    implements!(Error: Auto + Clone + Debug + PartialEq + Eq + std::error::Error + Display);
    match value {
        Error::Empty | Error::DamagedDictionary => {}
        Error::UnknownAccent(inner) => {
            let _: String = inner;
        }
        Error::UnknownPhone(inner) => {
            let _: String = inner;
        }
        Error::NotATranscription(inner) => {
            let _: String = inner;
        }
        Error::TooLong { limit } => {
            let _: usize = limit;
        }
        Error::UnknownWords(inner) => {
            let _: Vec<UnknownWord> = inner;
        }
        Error::NewerDictionary(inner) => {
            let _: u32 = inner;
        }
        Error::MalformedSet { line } => {
            let _: usize = line;
        }
        Error::UnknownSet { name, optional } => {
            let _: (String, Vec<String>) = (name, optional);
        }
        _ => {}
    }
}

fn unknown_word(value: UnknownWord) {
    implements!(UnknownWord: Auto + Clone + Debug + PartialEq + Eq + Serialize + Display);
    let UnknownWord { word, suggestions, .. } = value;
    let _: (String, Vec<String>) = (word, suggestions);
}

fn phone(value: Phone) {
    implements!(Phone: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Serialize + DeserializeOwned + Display);
    implements!(Segment: From<Phone>);
    match value {
        Phone::AA
        | Phone::AE
        | Phone::AH
        | Phone::AO
        | Phone::AW
        | Phone::AY
        | Phone::B
        | Phone::CH
        | Phone::D
        | Phone::DH
        | Phone::EH
        | Phone::ER
        | Phone::EY
        | Phone::F
        | Phone::G
        | Phone::HH
        | Phone::IH
        | Phone::IY
        | Phone::JH
        | Phone::K
        | Phone::L
        | Phone::M
        | Phone::N
        | Phone::NG
        | Phone::OW
        | Phone::OY
        | Phone::P
        | Phone::R
        | Phone::S
        | Phone::SH
        | Phone::T
        | Phone::TH
        | Phone::UH
        | Phone::UW
        | Phone::V
        | Phone::W
        | Phone::Y
        | Phone::Z
        | Phone::ZH
        | Phone::OH
        | Phone::IA
        | Phone::EA
        | Phone::UA => {}
    }
    const _: [Phone; 43] = Phone::ALL;
    const fn name(this: Phone) -> &'static str {
        Phone::name(this)
    }
    let _: fn(&str) -> Option<Phone> = Phone::from_name;
    const fn ipa(this: Phone, accent: Accent) -> &'static str {
        Phone::ipa(this, accent)
    }
    const fn articulation(this: Phone, accent: Accent) -> Articulation {
        Phone::articulation(this, accent)
    }
    const fn manner(this: Phone) -> Manner {
        Phone::manner(this)
    }
    const fn place(this: Phone) -> Option<Place> {
        Phone::place(this)
    }
    const fn is_voiced(this: Phone) -> bool {
        Phone::is_voiced(this)
    }
    const fn is_vowel(this: Phone) -> bool {
        Phone::is_vowel(this)
    }
    const fn is_obstruent(this: Phone) -> bool {
        Phone::is_obstruent(this)
    }
}

fn prompt(value: Prompt) {
    implements!(Prompt: Auto + Clone + Debug + PartialEq + Eq + Hash);
    let Prompt { text, accent, words } = value;
    let _: (String, Accent, Vec<PromptWord>) = (text, accent, words);
    let _: fn(&str, &Transcription, Accent) -> Prompt = Prompt::from_transcription;
    let _: fn(&mut Prompt, &Transcription) = Prompt::accept;
    let _: fn(&Prompt) -> Transcription = Prompt::transcription;
}

fn prompt_word(value: PromptWord) {
    implements!(PromptWord: Auto + Clone + Debug + PartialEq + Eq + Hash);
    let PromptWord { text, pronunciations } = value;
    let _: (String, Vec<Vec<Segment>>) = (text, pronunciations);
}

fn segment(value: Segment) {
    implements!(Segment: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + From<Phone> + Display + FromStr<Err = Error>);
    let Segment { phone, stress } = value;
    let _: (Phone, Option<Stress>) = (phone, stress);
    let _: fn(Segment, Accent) -> &'static str = Segment::ipa;
    let _: fn(Segment) -> bool = Segment::is_stressed;
    let _: fn(Segment) -> bool = Segment::is_unstressed;
    let _: fn(Segment, Segment) -> bool = Segment::agrees_with;
}

fn stress(value: Stress) {
    implements!(Stress: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Serialize + DeserializeOwned);
    match value {
        Stress::Unstressed | Stress::Primary | Stress::Secondary => {}
    }
}

fn letters(value: Letters) {
    implements!(Letters: Auto + Clone + Debug + PartialEq + Eq + Serialize);
    let Letters { text, sounds, .. } = value;
    let _: (String, Vec<usize>) = (text, sounds);
}

fn transcription(value: Transcription) {
    implements!(Transcription: Auto + Clone + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash + From<Vec<Segment>> + Display + FromStr<Err = Error> + Serialize + DeserializeOwned);
    let Transcription { words } = value;
    let _: Vec<Vec<Segment>> = words;
    let _: fn(&str) -> std::result::Result<Transcription, Error> = Transcription::parse;
    let _: fn(&str, Accent) -> std::result::Result<Transcription, Error> = Transcription::parse_in;
    fn segments(this: &Transcription) -> impl Iterator<Item = Segment> + '_ {
        Transcription::segments(this)
    }
    let _: fn(&Transcription, &Transcription) -> bool = Transcription::agrees_with;
    let _: fn(&Transcription, Accent) -> String = Transcription::ipa;
}

fn functions_and_constants() {
    fn pair(value: Pair) -> (Option<usize>, Option<usize>) {
        value
    }
    let _: fn(&[Segment], &[Segment]) -> Vec<Pair> = compare;
    let _: fn(&Transcription, Accent) -> Vec<Allophone> = allophones;
    let _: fn(&str, &[Segment]) -> Vec<Segment> = to_british;
    let _: fn(&str, &Transcription) -> Vec<Letters> = spell;
    let _: fn(&str) -> String = normalise;
    const _: usize = MAX_PHONES;
}
