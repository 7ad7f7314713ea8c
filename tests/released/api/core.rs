//! `allomark-core` as fb87cfb released it.

use std::fmt::Debug;
use std::fmt::Display;
use std::hash::Hash;
use std::ops::Add;
use std::ops::Sub;
use std::str::FromStr;

use allomark_core::{
    Assessment, Attempt, Audio, Detail, DetailKind, Engine, Error, Extra, Figure, Frames, Image, Mark, Method, Options,
    Panel, Result, Samples, Seconds, Sound, Speaker, Status, Take, Target, Verdict, Warning, Word, limits, select,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::Auto;

fn select_ranking(value: select::Ranking) {
    implements!(select::Ranking: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let select::Ranking { rank, kept, rejected, coefficient, .. } = value;
    let _: (usize, bool, Vec<select::Rejection>, f64) = (rank, kept, rejected, coefficient);
}

fn select_rejection(value: select::Rejection) {
    implements!(select::Rejection: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned + Display);
    let select::Rejection { sound, label, criterion, error, .. } = value;
    let _: (usize, String, select::Criterion, f64) = (sound, label, criterion, error);
}

fn select_criterion(value: select::Criterion) {
    implements!(select::Criterion: Auto + Debug + Clone + Copy + PartialEq + Eq + Serialize + DeserializeOwned);
    match value {
        select::Criterion::Duration | select::Criterion::Cost => {}
        _ => {}
    }
}

fn select_example(value: select::Example) {
    implements!(select::Example: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let select::Example { allophone, phone, take, sound, start, end, .. } = value;
    let _: (String, String, usize, usize, Seconds, Seconds) = (allophone, phone, take, sound, start, end);
}

fn assessment(value: Assessment) {
    implements!(Assessment: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let Assessment { status, text, score, words, sounds, extra, warnings, .. } = value;
    let _: (Status, String, Option<f64>, Vec<Word>, Vec<Sound>, Vec<Extra>, Vec<Warning>) =
        (status, text, score, words, sounds, extra, warnings);
}

fn detail(value: Detail) {
    implements!(Detail: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let Detail { kind, value, unit, low, high, ok, advice, .. } = value;
    let _: (DetailKind, f64, String, Option<f64>, Option<f64>, bool, Option<String>) =
        (kind, value, unit, low, high, ok, advice);
}

fn detail_kind(value: DetailKind) {
    implements!(DetailKind: Auto + Debug + Clone + Copy + PartialEq + Eq + Hash + Serialize + DeserializeOwned + Display);
    match value {
        DetailKind::Aspiration | DetailKind::FinalVoicing | DetailKind::Reduction | DetailKind::Stress => {}
        _ => {}
    }
}

fn extra(value: Extra) {
    implements!(Extra: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let Extra { after, heard, start, end, .. } = value;
    let _: (i32, String, Seconds, Seconds) = (after, heard, start, end);
}

fn sound(value: Sound) {
    implements!(Sound: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let Sound { phone, allophone, word, stress, start, end, verdict, score, heard, cost, similarity, details, .. } =
        value;
    let _: (String, String, usize, Option<u8>, Seconds, Seconds, Verdict, f64, Option<String>, f64, f64, Vec<Detail>) =
        (phone, allophone, word, stress, start, end, verdict, score, heard, cost, similarity, details);
    let _: fn(&Sound) -> String = Sound::label;
}

fn status(value: Status) {
    implements!(Status: Auto + Debug + Clone + Copy + PartialEq + Eq + Hash + Serialize + DeserializeOwned + Display);
    match value {
        Status::Assessed | Status::NoSpeech | Status::DifferentWord | Status::TooNoisy => {}
        _ => {}
    }
}

fn verdict(value: Verdict) {
    implements!(Verdict: Auto + Debug + Clone + Copy + PartialEq + Eq + Hash + Serialize + DeserializeOwned + Display);
    match value {
        Verdict::Good | Verdict::Close | Verdict::Wrong | Verdict::Missing | Verdict::Unsure => {}
        _ => {}
    }
    let _: fn(Verdict) -> bool = Verdict::is_fault;
}

fn warning(value: Warning) {
    implements!(Warning: Auto + Debug + Clone + Copy + PartialEq + Eq + Hash + Serialize + DeserializeOwned + Display);
    match value {
        Warning::Clipping | Warning::Noise | Warning::NarrowBand => {}
        _ => {}
    }
}

fn word(value: Word) {
    implements!(Word: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let Word { text, start, end, .. } = value;
    let _: (String, Seconds, Seconds) = (text, start, end);
}

fn attempt() {
    implements!(Attempt: Send + Sync + Unpin + Debug);
    let _: fn(&mut Attempt, &Target) = Attempt::expect;
    let _: fn(&mut Attempt, &[f32]) = Attempt::push;
    let _: fn(&Attempt) -> f32 = Attempt::level;
    let _: fn(&Attempt) -> bool = Attempt::has_ended;
    let _: fn(&Attempt) -> Audio = Attempt::audio;
}

fn audio() {
    implements!(Audio: Auto + Clone + PartialEq + Debug);
    let _: fn(Vec<f32>, u32) -> Result<Audio> = Audio::new;
    let _: fn(&Audio) -> &[f32] = Audio::samples;
    let _: fn(&Audio) -> u32 = Audio::rate;
    let _: fn(&Audio) -> Seconds = Audio::duration;
    let _: fn(&Audio, u32) -> Result<Audio> = Audio::resampled;
}

fn mark(value: Mark) {
    implements!(Mark: Auto + Debug + Clone + PartialEq + Serialize + DeserializeOwned);
    let Mark { label, start, end } = value;
    let _: (String, Seconds, Seconds) = (label, start, end);
}

fn take(value: Take) {
    implements!(Take: Auto + Debug + Clone + PartialEq);
    let Take { audio, marks } = value;
    let _: (Audio, Vec<Mark>) = (audio, marks);
}

fn engine() {
    implements!(Engine: Send + Sync + Unpin + Clone + Default + Debug);
    let _: fn() -> Engine = Engine::new;
    fn with_examples(
        this: Engine,
        lend: impl Fn(allomark_phonetics::Accent, &mut dyn FnMut(&[Mark]) -> bool) -> Vec<Take> + Send + Sync + 'static,
    ) -> Engine {
        Engine::with_examples(this, lend)
    }
    let _: fn(&Engine, &allomark_phonetics::Prompt, &[Take]) -> Result<Target> = Engine::prepare;
    let _: fn(&Engine, &[Take]) -> Result<Target> = Engine::prepare_references;
    let _: fn(&Engine, &str, &[Take]) -> Result<Target> = Engine::prepare_labels;
    let _: fn(&Engine, &Target, &Audio, &Options) -> Result<Assessment> = Engine::assess;
    let _: fn(&Engine, u32) -> Result<Attempt> = Engine::listen;
    let _: fn(&Engine, &mut Attempt, &Target, &Options) -> Result<Assessment> = Engine::finish;
    let _: fn(&Engine, &Target, &Audio, &Options) -> Result<Vec<Mark>> = Engine::mark;
    let _: fn(&Engine, &[&str], &Audio) -> Result<Vec<Mark>> = Engine::guess_marks;
    let _: fn(&Engine, &[(&Target, &Audio)]) -> Result<Speaker> = Engine::enrol;
    let _: fn(&Engine, &Target, &Audio, &Options) -> Result<Figure> = Engine::figure;
}

fn error(value: Error) {
    implements!(Error: Auto + Debug + Clone + PartialEq + std::error::Error + Display);
    match value {
        Error::EmptyPrompt | Error::NoReferences | Error::NoSpeech => {}
        Error::Rate(inner) => {
            let _: u32 = inner;
        }
        Error::TooLong(inner) => {
            let _: Seconds = inner;
        }
        Error::TooManyPhones(inner) => {
            let _: usize = inner;
        }
        Error::TooManyReferences(inner) => {
            let _: usize = inner;
        }
        Error::BadTake { take, cause } => {
            let _: (usize, String) = (take, cause);
        }
        Error::Unsupported(inner) => {
            let _: String = inner;
        }
        _ => {}
    }
}

fn figure(value: Figure) {
    implements!(Figure: Auto + Debug + Clone + PartialEq + Serialize);
    let Figure { text, method, matrix, path, attempt, reference, assembled, .. } = value;
    let _: (String, Method, Image, Vec<[Seconds; 2]>, Panel, Panel, bool) =
        (text, method, matrix, path, attempt, reference, assembled);
    let _: fn(&Figure) -> String = Figure::to_svg;
}

fn image(value: Image) {
    implements!(Image: Auto + Debug + Clone + PartialEq + Serialize);
    let Image { width, height, pixels, .. } = value;
    let _: (usize, usize, Vec<u8>) = (width, height, pixels);
}

fn panel(value: Panel) {
    implements!(Panel: Auto + Debug + Clone + PartialEq + Serialize);
    let Panel { start, end, spectrogram, waveform, pitch, marks, .. } = value;
    let _: (Seconds, Seconds, Image, Vec<u8>, Vec<u16>, Vec<Mark>) = (start, end, spectrogram, waveform, pitch, marks);
    let _: fn(&Audio) -> Panel = Panel::of;
}

fn method(value: Method) {
    implements!(Method: Auto + Display + Debug + Clone + Copy + Default + PartialEq + Eq + Hash + Serialize + DeserializeOwned + FromStr<Err = Error>);
    implements!(Options: From<Method>);
    match value {
        Method::Phonetic | Method::Spectral => {}
        _ => {}
    }
}

fn options(value: Options) {
    implements!(Options: Auto + Debug + Clone + Default + Serialize + DeserializeOwned + From<Method>);
    let Options { method, speaker, .. } = value;
    let _: (Method, Option<Speaker>) = (method, speaker);
}

fn speaker() {
    implements!(Speaker: Auto + Debug + Clone + Serialize + DeserializeOwned);
}

fn target() {
    implements!(Target: Auto + Clone + Debug);
}

fn frames(value: Frames) {
    implements!(Frames: Auto + Debug + Clone + Copy + Default + PartialEq + Eq + PartialOrd + Ord + Hash);
    let Frames(inner) = value;
    let _: usize = inner;
}

fn samples(value: Samples) {
    implements!(Samples: Auto + Debug + Clone + Copy + Default + PartialEq + Eq + PartialOrd + Ord + Hash);
    let Samples(inner) = value;
    let _: usize = inner;
    let _: fn(Samples, u32) -> Seconds = Samples::to_seconds;
}

fn seconds(value: Seconds) {
    implements!(Seconds: Auto + Debug + Clone + Copy + Default + PartialEq + PartialOrd + Serialize + DeserializeOwned + Add<Output = Seconds> + Sub<Output = Seconds>);
    let Seconds(inner) = value;
    let _: f64 = inner;
    let _: fn(Seconds, u32) -> Samples = Seconds::to_samples;
}

fn functions_and_constants() {
    const _: Seconds = limits::MAX_ATTEMPT;
    const _: usize = limits::MAX_PHONES;
    const _: usize = limits::MAX_REFERENCES;
    const _: u32 = limits::MIN_RATE;
    const _: u32 = limits::MAX_RATE;
    let _: fn(&[Take], &[Take]) -> Result<Vec<select::Ranking>> = select::rank_takes;
    let _: fn(&[Take], allomark_phonetics::Accent) -> Result<Vec<select::Example>> = select::best_examples;
    fn result<T>(value: Result<T>) -> std::result::Result<T, Error> {
        value
    }
}
