//! `allomark-formats` as fb87cfb released it.

use std::fmt::Debug;
use std::fmt::Display;
use std::str::FromStr;

use allomark_formats::{Error, Result, audio, lesson, limits, lists, marks, pack, read_text};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::Auto;

fn lesson_flag(value: lesson::Flag) {
    implements!(lesson::Flag: Auto + Debug + Clone + PartialEq + Serialize + Display);
    match value {
        lesson::Flag::NoSpeech
        | lesson::Flag::DifferentWord
        | lesson::Flag::TooNoisy
        | lesson::Flag::MarksTooLong
        | lesson::Flag::Guessed
        | lesson::Flag::NoLabels => {}
        lesson::Flag::Doubtful { sounds } => {
            let _: Vec<String> = sounds;
        }
        lesson::Flag::MarkCount { expected, found } => {
            let _: (usize, usize) = (expected, found);
        }
        lesson::Flag::Unmarked { message } => {
            let _: String = message;
        }
        _ => {}
    }
}

fn lesson_marked(value: lesson::Marked) {
    implements!(lesson::Marked: Auto + Debug + Clone + PartialEq + Serialize);
    let lesson::Marked { marks, flag, usable, .. } = value;
    let _: (Vec<allomark_core::Mark>, Option<lesson::Flag>, bool) = (marks, flag, usable);
}

fn lesson_recording(value: lesson::Recording) {
    implements!(lesson::Recording: Auto + Debug + Clone + PartialEq);
    let lesson::Recording { word, speaker, audio, marks } = value;
    let _: (usize, String, allomark_core::Audio, Option<Vec<allomark_core::Mark>>) = (word, speaker, audio, marks);
}

fn lesson_file_match(value: lesson::FileMatch) {
    implements!(lesson::FileMatch: Auto + Debug + Clone + PartialEq + Serialize);
    let lesson::FileMatch { file, word, speaker, marks_file, .. } = value;
    let _: (usize, usize, String, Option<usize>) = (file, word, speaker, marks_file);
}

fn lesson_matches(value: lesson::Matches) {
    implements!(lesson::Matches: Auto + Debug + Clone + Default + PartialEq + Serialize);
    let lesson::Matches { recordings, unmatched, .. } = value;
    let _: (Vec<lesson::FileMatch>, Vec<usize>) = (recordings, unmatched);
}

fn lesson_cause(value: lesson::Cause) {
    implements!(lesson::Cause: Auto + Debug + Clone + PartialEq + Serialize);
    match value {
        lesson::Cause::NoText => {}
        lesson::Cause::Unknown { words } => {
            let _: Vec<allomark_phonetics::UnknownWord> = words;
        }
        lesson::Cause::Phones { message } => {
            let _: String = message;
        }
        lesson::Cause::Text { message } => {
            let _: String = message;
        }
        _ => {}
    }
}

fn lesson_entry(value: lesson::Entry) {
    implements!(lesson::Entry: Auto + Debug + Clone + PartialEq + Serialize);
    let lesson::Entry { row, word, choices, .. } = value;
    let _: (usize, pack::Word, Vec<String>) = (row, word, choices);
}

fn lesson_problem(value: lesson::Problem) {
    implements!(lesson::Problem: Auto + Debug + Clone + PartialEq + Serialize + Display);
    let lesson::Problem { row, text, cause, .. } = value;
    let _: (usize, String, lesson::Cause) = (row, text, cause);
}

fn lesson_resolved(value: lesson::Resolved) {
    implements!(lesson::Resolved: Auto + Debug + Clone + Default + PartialEq + Serialize);
    let lesson::Resolved { entries, problems, .. } = value;
    let _: (Vec<lesson::Entry>, Vec<lesson::Problem>) = (entries, problems);
}

fn lesson_review(value: lesson::Review) {
    implements!(lesson::Review: Auto + Debug + Clone + PartialEq + Serialize);
    let lesson::Review { word, marks, flag, rank, kept, reasons, .. } = value;
    let _: (usize, Vec<allomark_core::Mark>, Option<lesson::Flag>, usize, bool, Vec<allomark_core::select::Rejection>) =
        (word, marks, flag, rank, kept, reasons);
}

fn lists_word_list(value: lists::WordList) {
    implements!(lists::WordList: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let lists::WordList { title, rows, .. } = value;
    let _: (Option<String>, Vec<lists::WordRow>) = (title, rows);
}

fn lists_word_row(value: lists::WordRow) {
    implements!(lists::WordRow: Auto + Debug + Clone + Default + PartialEq + Serialize + DeserializeOwned);
    let lists::WordRow { row, text, phones, lesson, note, .. } = value;
    let _: (usize, String, Option<String>, Option<String>, Option<String>) = (row, text, phones, lesson, note);
}

fn lists_batch_row(value: lists::BatchRow) {
    implements!(lists::BatchRow: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let lists::BatchRow { row, audio, text, phones, .. } = value;
    let _: (usize, String, Option<String>, Option<String>) = (row, audio, text, phones);
}

fn marks_format(value: marks::Format) {
    implements!(marks::Format: Auto + Debug + Clone + Copy + Default + PartialEq + Eq + Serialize + DeserializeOwned + FromStr<Err = Error>);
    match value {
        marks::Format::TextGrid | marks::Format::Samples | marks::Format::Htk | marks::Format::Audacity => {}
        _ => {}
    }
    let _: fn(marks::Format) -> &'static str = marks::Format::extension;
}

fn pack_manifest(value: pack::Manifest) {
    implements!(pack::Manifest: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let pack::Manifest { title, language, accent, synthetic, words, .. } = value;
    let _: (String, String, allomark_phonetics::Accent, bool, Vec<pack::Word>) =
        (title, language, accent, synthetic, words);
    fn new(
        title: impl Into<String>,
        language: impl Into<String>,
        accent: allomark_phonetics::Accent,
    ) -> pack::Manifest {
        pack::Manifest::new(title, language, accent)
    }
    let _: fn(&pack::Manifest) -> bool = pack::Manifest::is_english;
}

fn pack_pack_take(value: pack::PackTake) {
    implements!(pack::PackTake: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let pack::PackTake { audio, speaker, marks, .. } = value;
    let _: (String, String, Vec<allomark_core::Mark>) = (audio, speaker, marks);
}

fn pack_word(value: pack::Word) {
    implements!(pack::Word: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let pack::Word { text, phones, variants, lesson, note, takes, .. } = value;
    let _: (String, String, Vec<String>, Option<String>, Option<String>, Vec<pack::PackTake>) =
        (text, phones, variants, lesson, note, takes);
    fn new(text: impl Into<String>, phones: impl Into<String>) -> pack::Word {
        pack::Word::new(text, phones)
    }
    let _: fn(&pack::Word, allomark_phonetics::Accent) -> Result<allomark_phonetics::Prompt> = pack::Word::prompt;
}

fn pack_pack_writer() {
    implements!(pack::PackWriter: Auto + Debug);
    let _: fn(pack::Manifest) -> pack::PackWriter = pack::PackWriter::new;
    let _: fn(&mut pack::PackWriter, pack::Word) -> usize = pack::PackWriter::add_word;
    let _: fn(&mut pack::PackWriter, usize, &str, &allomark_core::Take) -> Result<()> = pack::PackWriter::add_take;
    let _: fn(&mut pack::PackWriter, usize, &str, Vec<u8>, Vec<allomark_core::Mark>) -> Result<()> =
        pack::PackWriter::add_encoded_take;
    let _: fn(pack::PackWriter) -> Result<Vec<u8>> = pack::PackWriter::finish;
}

fn pack_pack() {
    implements!(pack::Pack: Auto + Debug);
    fn open(bytes: impl Into<std::borrow::Cow<'static, [u8]>>) -> Result<pack::Pack> {
        pack::Pack::open(bytes)
    }
    let _: fn(&pack::Pack) -> &pack::Manifest = pack::Pack::manifest;
    fn audio_bytes<'s>(this: &'s pack::Pack, take: &pack::PackTake) -> Result<std::borrow::Cow<'s, [u8]>> {
        pack::Pack::audio_bytes(this, take)
    }
    let _: fn(&pack::Pack, &pack::PackTake) -> Result<allomark_core::Take> = pack::Pack::take;
    let _: fn(&pack::Pack, &pack::Word) -> Result<Vec<allomark_core::Take>> = pack::Pack::takes;
    let _: fn(&pack::Pack, &allomark_core::Engine, &pack::Word) -> Result<allomark_core::Target> = pack::Pack::target;
}

fn error(value: Error) {
    implements!(Error: Auto + Debug + Clone + PartialEq + std::error::Error + Display + From<allomark_core::Error>);
    match value {
        Error::Malformed(inner) => {
            let _: String = inner;
        }
        Error::Unsupported(inner) => {
            let _: String = inner;
        }
        Error::OverLimit { subject, limit, unit } => {
            let _: (&'static str, usize, &'static str) = (subject, limit, unit);
        }
        Error::Newer(inner) => {
            let _: u64 = inner;
        }
        Error::Engine(inner) => {
            let _: allomark_core::Error = inner;
        }
        _ => {}
    }
}

fn functions_and_constants() {
    let _: fn(&allomark_core::Audio) -> Result<Vec<u8>> = audio::write_opus;
    let _: fn(&allomark_core::Audio) -> Vec<u8> = audio::write_wav;
    let _: fn(&[u8]) -> Result<allomark_core::Audio> = audio::read;
    let _: fn(&allomark_core::Engine, &pack::Manifest, &lesson::Recording) -> usize = lesson::choose_sense;
    let _: fn(&allomark_core::Engine, &pack::Manifest, &[&lesson::Recording]) -> Option<allomark_core::Speaker> =
        lesson::enrol;
    let _: fn(&allomark_core::Engine, &[allomark_core::Take], &allomark_core::Audio) -> lesson::Marked =
        lesson::mark_like;
    let _: fn(
        &allomark_core::Engine,
        &pack::Manifest,
        &lesson::Recording,
        Option<&allomark_core::Speaker>,
    ) -> lesson::Marked = lesson::mark_take;
    let _: fn(&str) -> bool = lesson::is_recording_name;
    let _: fn(&[&str], &[pack::Word]) -> lesson::Matches = lesson::match_files;
    let _: fn(
        &[lists::WordRow],
        &allomark_phonetics::Dictionary,
        allomark_phonetics::Accent,
        &str,
    ) -> lesson::Resolved = lesson::resolve;
    let _: fn(pack::Manifest, &[lesson::Recording], &[lesson::Review]) -> Result<Vec<u8>> = lesson::build_pack;
    fn review(
        engine: &allomark_core::Engine,
        manifest: &pack::Manifest,
        recordings: &[lesson::Recording],
        progress: impl FnMut(usize, usize),
    ) -> Vec<lesson::Review> {
        lesson::review(engine, manifest, recordings, progress)
    }
    let _: fn(&allomark_core::Take) -> allomark_core::Take = lesson::trim;
    const _: usize = limits::FILE_BYTES;
    const _: usize = limits::AUDIO_SAMPLES;
    const _: usize = limits::TEXT_BYTES;
    const _: usize = limits::LIST_ROWS;
    const _: usize = limits::SPREADSHEET_BYTES;
    const _: usize = limits::PACK_WORDS;
    const _: usize = limits::PACK_FILES;
    const _: usize = limits::PACK_BYTES;
    const _: usize = limits::MANIFEST_BYTES;
    let _: fn(&[u8]) -> Result<lists::WordList> = lists::read_words;
    let _: fn(&[u8]) -> Result<Vec<lists::BatchRow>> = lists::read_batch;
    let _: fn(&[u8], u32) -> Result<Vec<allomark_core::Mark>> = marks::read;
    let _: fn(marks::Format, &[allomark_core::Mark], allomark_core::Seconds, u32) -> String = marks::write;
    let _: fn(marks::Format, &allomark_core::Assessment, allomark_core::Seconds, u32) -> String =
        marks::write_assessment;
    let _: fn(&[(&str, &[allomark_core::Mark])], allomark_core::Seconds) -> String = marks::write_tiers;
    const _: &str = pack::EXTENSION;
    fn result<T>(value: Result<T>) -> std::result::Result<T, Error> {
        value
    }
    let _: fn(&[u8]) -> Result<String> = read_text;
}
