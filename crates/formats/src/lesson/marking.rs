//! Marks one recording of a word, and flags it if it does not seem to be that word.

use std::fmt;

use allomark_core::{Assessment, Audio, Engine, Mark, Options, Speaker, Status, Take, Target};
use allomark_phonetics::Prompt;
use serde::Serialize;

use crate::error::refuse;
use crate::marks::as_english;
use crate::pack::{Manifest, Word};
use crate::{Error, Result};

/// Makino and Wakita learned a speaker's patterns from 70 words. More only costs time.
const MOST_ENROLLED: usize = 70;

/// How many points better another sense of a heteronym must score before a take is moved to it.
const CLEARLY_BETTER: f64 = 5.0;

/// Marks from another program may pass the recording's end by a frame of this many seconds.
const LAST_FRAME: f64 = 0.03;

/// A recording of one word of a pack.
#[derive(Debug, Clone, PartialEq)]
pub struct Recording {
    /// An index into the manifest's words.
    pub word: usize,
    /// Who speaks. Recordings with the same name, even an empty one, are taken for one person's.
    pub speaker: String,
    /// The sound.
    pub audio: Audio,
    /// The teacher's own marks, which win over the engine's.
    pub marks: Option<Vec<Mark>>,
}

/// Where a recording's sounds are.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Marked {
    /// Empty if it could not be marked.
    pub marks: Vec<Mark>,
    /// What the teacher should know of it.
    pub flag: Option<Flag>,
    /// Whether it can serve as a reference without the teacher's word for it.
    pub usable: bool,
    /// What [`Flag::Unmarked`] tells of, with its code and arguments.
    #[serde(skip)]
    pub error: Option<Error>,
}

/// Why a recording needs a look. It displays as the end of a sentence about the recording.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "FlagKind"))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Flag {
    /// It holds no speech.
    NoSpeech,
    /// It is another word.
    DifferentWord,
    /// There is too much noise to tell.
    TooNoisy,
    /// Some sounds are not the word's. It may be a near word or a regional accent, so it stays usable.
    Doubtful {
        /// Their labels.
        sounds: Vec<String>,
    },
    /// The teacher's marks do not have the word's number of sounds, so the engine's are used.
    MarkCount {
        /// The word's number of sounds.
        expected: usize,
        /// The number of marks.
        found: usize,
    },
    /// The teacher's marks run past the recording's end, so the engine's are used.
    MarksTooLong,
    /// A word of another language has no marked take to follow, so its boundaries are a guess.
    Guessed,
    /// A word of another language has neither labels nor marks.
    NoLabels,
    /// The engine refused it.
    Unmarked {
        /// Why.
        message: String,
    },
}

impl fmt::Display for Flag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Flag::NoSpeech => write!(f, "no speech was found in it"),
            Flag::DifferentWord => write!(f, "it sounds like a different word"),
            Flag::TooNoisy => write!(f, "it is too noisy"),
            Flag::Doubtful { sounds } => write!(f, "{} did not sound as expected; listen to it", sounds.join(", ")),
            Flag::MarkCount { expected, found } => {
                write!(f, "its file of marks has {found} sounds and the word has {expected}, so it was marked anew")
            }
            Flag::MarksTooLong => write!(f, "its file of marks runs past its end, so it was marked anew"),
            Flag::Guessed => write!(f, "its boundaries are a guess; mark one take of the word yourself"),
            Flag::NoLabels => write!(f, "the word is not English, so it needs phones in the list or a file of marks"),
            Flag::Unmarked { message } => write!(f, "it could not be marked: {message}"),
        }
    }
}

impl Marked {
    pub(super) fn refused(flag: Flag) -> Marked {
        Marked { marks: Vec::new(), flag: Some(flag), usable: false, error: None }
    }

    fn or_refused(marked: Result<Marked>) -> Marked {
        marked.unwrap_or_else(|cause| match cause {
            Error::Engine(allomark_core::Error::NoSpeech) => Marked::refused(Flag::NoSpeech),
            other => {
                let flag = Flag::Unmarked { message: other.to_string() };
                Marked { error: Some(other), ..Marked::refused(flag) }
            }
        })
    }
}

/// Marks a recording, with its speaker's own patterns if there are any. Marks that the teacher gave are kept if they
/// fit the word; in English their labels become its phones.
pub fn mark_take(engine: &Engine, manifest: &Manifest, recording: &Recording, speaker: Option<&Speaker>) -> Marked {
    Marked::or_refused(word_of(manifest, recording).and_then(|word| {
        if !manifest.is_english() {
            return mark_other_language(engine, word, recording);
        }
        let prompt = word.prompt(manifest.accent)?;
        let mut options = Options::default();
        options.speaker = speaker.cloned();
        let automatic = mark_against(engine, &engine.prepare(&prompt, &[])?, &recording.audio, &options);
        let Some(given) = &recording.marks else { return automatic };
        match fit(given, &recording.audio)
            .and_then(|given| relabel(given.clone(), &prompt).or_else(|_| relabel(as_english(given), &prompt)))
        {
            Ok(marks) => {
                Ok(Marked { marks, flag: automatic.ok().and_then(|marked| marked.flag), usable: true, error: None })
            }
            Err(flag) => {
                automatic.map(|marked| if marked.usable { Marked { flag: Some(flag), ..marked } } else { marked })
            }
        }
    }))
}

/// Marks a recording by carrying over the marks of other takes of its word. It works in any language.
pub fn mark_like(engine: &Engine, references: &[Take], audio: &Audio) -> Marked {
    let target = engine.prepare_labels("", references).map_err(Error::from);
    Marked::or_refused(target.and_then(|target| mark_against(engine, &target, audio, &Options::default())))
}

/// Learns one speaker's patterns from those of their recordings that are the word. None where there are too few, or
/// the pack is not English.
pub fn enrol(engine: &Engine, manifest: &Manifest, recordings: &[&Recording]) -> Option<Speaker> {
    if !manifest.is_english() {
        return None;
    }
    let sound = recordings.iter().filter_map(|recording| {
        let (target, assessment) = assess_as(engine, manifest, word_of(manifest, recording).ok()?, &recording.audio)?;
        (assessment.status == Status::Assessed).then_some((target, &recording.audio))
    });
    let sound: Vec<(Target, &Audio)> = sound.take(MOST_ENROLLED).collect();
    let takes: Vec<_> = sound.iter().map(|(target, audio)| (target, *audio)).collect();
    if takes.is_empty() { None } else { engine.enrol(&takes).ok() }
}

/// The word that a recording is of: its own, unless it is clearly another sense with the same spelling. A file named
/// "record" does not say whether it is the noun or the verb.
pub fn choose_sense(engine: &Engine, manifest: &Manifest, recording: &Recording) -> usize {
    let Some(own) = manifest.words.get(recording.word).filter(|_| manifest.is_english()) else { return recording.word };
    let is_rival = |(_, word): &(usize, &Word)| word.text.eq_ignore_ascii_case(&own.text) && word.phones != own.phones;
    let score =
        |word: &Word| assess_as(engine, manifest, word, &recording.audio).and_then(|(_, a)| a.score).unwrap_or(0.0);
    let rivals = manifest.words.iter().enumerate().filter(is_rival).map(|(index, word)| (index, score(word)));
    let best = rivals.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|best| best.1 > score(own) + CLEARLY_BETTER);
    best.map_or(recording.word, |best| best.0)
}

fn word_of<'a>(manifest: &'a Manifest, recording: &Recording) -> Result<&'a Word> {
    manifest.words.get(recording.word).ok_or_else(|| refuse::no_such_word(recording.word))
}

fn assess_as(engine: &Engine, manifest: &Manifest, word: &Word, audio: &Audio) -> Option<(Target, Assessment)> {
    let target = engine.prepare(&word.prompt(manifest.accent).ok()?, &[]).ok()?;
    let assessment = engine.assess(&target, audio, &Options::default()).ok()?;
    Some((target, assessment))
}

fn mark_against(engine: &Engine, target: &Target, audio: &Audio, options: &Options) -> Result<Marked> {
    let assessment = engine.assess(target, audio, options)?;
    let faults = assessment.sounds.iter().filter(|sound| sound.verdict.is_fault());
    let sounds: Vec<String> = faults.map(|sound| sound.allophone.clone()).collect();
    let flag = match assessment.status {
        Status::Assessed => (!sounds.is_empty()).then_some(Flag::Doubtful { sounds }),
        Status::DifferentWord => Some(Flag::DifferentWord),
        Status::TooNoisy => Some(Flag::TooNoisy),
        _ => return Ok(Marked::refused(Flag::NoSpeech)),
    };
    // Even a take that is set aside gets marks, so that the teacher can overrule.
    Ok(Marked {
        marks: engine.mark(target, audio, options)?,
        flag,
        usable: assessment.status == Status::Assessed,
        error: None,
    })
}

fn mark_other_language(engine: &Engine, word: &Word, recording: &Recording) -> Result<Marked> {
    let labels: Vec<&str> = word.phones.split_whitespace().filter(|label| *label != "|").collect();
    match recording.marks.as_deref().map(|given| fit(given, &recording.audio)) {
        Some(Ok(marks)) if !marks.is_empty() => Ok(Marked { marks, flag: None, usable: true, error: None }),
        _ if labels.is_empty() => Ok(Marked::refused(Flag::NoLabels)),
        _ => Ok(Marked {
            marks: engine.guess_marks(&labels, &recording.audio)?,
            flag: Some(Flag::Guessed),
            usable: true,
            error: None,
        }),
    }
}

/// The teacher's marks, inside the recording.
fn fit(given: &[Mark], audio: &Audio) -> std::result::Result<Vec<Mark>, Flag> {
    let mut marks = given.to_vec();
    if let Some(last) = marks.last_mut().filter(|last| last.end > audio.duration()) {
        if (last.end - audio.duration()).0 > LAST_FRAME || last.start >= audio.duration() {
            return Err(Flag::MarksTooLong);
        }
        last.end = audio.duration();
    }
    Ok(marks)
}

/// Labels the marks with the first pronunciation that has as many sounds, whatever notation they were in.
fn relabel(mut marks: Vec<Mark>, prompt: &Prompt) -> std::result::Result<Vec<Mark>, Flag> {
    let usual = prompt.transcription();
    let mut changed = prompt.words.iter().enumerate().flat_map(|(index, word)| {
        let usual = &usual;
        word.pronunciations.iter().map(move |pronunciation| {
            let mut variant = usual.clone();
            variant.words[index].clone_from(pronunciation);
            variant
        })
    });
    let Some(fitting) = changed.find(|variant| variant.segments().count() == marks.len()) else {
        return Err(Flag::MarkCount { expected: usual.segments().count(), found: marks.len() });
    };
    marks.iter_mut().zip(fitting.segments()).for_each(|(mark, segment)| mark.label = segment.to_string());
    Ok(marks)
}
