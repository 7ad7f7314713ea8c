//! A prompt with its references, prepared once for any number of attempts.

pub(crate) mod labels;
mod splice;

use std::fmt;
use std::sync::{Arc, OnceLock};

use allomark_phonetics::{MAX_WORDS, Phone, Prompt, PromptWord, Script, Transcription, allophones};

pub(crate) use self::splice::Examples;
use self::splice::splice;
use crate::draft::{Draft, DraftWord};
use crate::judge::phonetic::{Recording, Reference};
use crate::judge::recordings::{Comparison, Spectrum};
use crate::listen::model::{Embedding, Model};
use crate::listen::signal::{HOP, RATE, condition};
use crate::values::limits::{MAX_PHONES, MAX_REFERENCES};
use crate::values::{Cause, Error, Result, Samples, Seconds, Take};

/// A prompt with its references. Clones share them.
#[derive(Clone)]
pub struct Target(pub(crate) Arc<Prepared>);

pub(crate) struct Prepared {
    pub(crate) text: String,
    /// Those of the likeliest reading.
    pub(crate) words: Vec<DraftWord>,
    pub(crate) takes: Vec<Take>,
    pub(crate) language: Language,
    /// The model that it was prepared with.
    pub(crate) model: Model,
    /// Made on first use: most learners never ask for it.
    spectral: OnceLock<Comparison<Spectrum>>,
}

pub(crate) enum Language {
    /// Phones that the model knows.
    English {
        prompt: Prompt,
        reference: Box<Reference>,
        /// Which of the prompt's pronunciations each take is of, if any.
        pronunciations: Vec<Option<Transcription>>,
    },
    /// Labels that mean only what the takes make of them.
    Other(Comparison<Embedding>),
}

impl Target {
    #[inline(never)]
    pub(crate) fn english(script: &Script, takes: &[Take], model: &Model) -> Result<Target> {
        let script = checked(script)?;
        let prompt = script.prompt();
        check_takes(takes)?;
        let pronunciations: Vec<_> = takes.iter().map(|take| labels::pronunciation(&prompt, &take.marks)).collect();
        let recording = |(index, (take, pronunciation)): (usize, (&Take, &Option<Transcription>))| {
            let said = pronunciation.clone().or_else(|| labels::transcription(&take.marks));
            let expected = || prompt.transcription().segments().count();
            let said = said.ok_or_else(|| Cause::UNLIKE_PROMPT.bad_take(index, &[&take.marks.len(), &expected()]))?;
            Ok(listen_to(take, said.segments().map(|segment| segment.phone), model))
        };
        let recordings: Vec<_> = takes.iter().zip(&pronunciations).enumerate().map(recording).collect::<Result<_>>()?;
        let reference = Box::new(Reference::new(&script, &recordings, model.units()));
        let (text, words) = (prompt.text.clone(), reference.likeliest_words());
        Ok(Target::new(text, words, takes, Language::English { prompt, reference, pronunciations }, model))
    }

    /// The first take's labels name the sounds. An empty text is replaced by them.
    #[inline(never)]
    pub(crate) fn labelled(text: &str, takes: &[Take], model: &Model) -> Result<Target> {
        let marks = &first_of_alike(takes)?.marks;
        let labels: Vec<&str> = marks.iter().map(|mark| mark.label.as_str()).collect();
        let text = if text.trim().is_empty() { labels.join(" ") } else { text.to_owned() };
        let comparison = Comparison::new(Draft::of_labels(labels), takes, model)?;
        let word = PromptWord { text: text.clone(), pronunciations: Vec::new() };
        Ok(Target::new(
            text,
            vec![DraftWord { word, token: 0, ends_phrase: true }],
            takes,
            Language::Other(comparison),
            model,
        ))
    }

    /// English if the first take's labels are.
    pub(crate) fn of_takes(takes: &[Take], model: &Model) -> Result<Target> {
        match labels::transcription(&first_of_alike(takes)?.marks) {
            Some(said) => {
                let prompt = Prompt::from_transcription("", &said, labels::accent(&said));
                Target::english(&Script::from(&prompt), takes, model)
            }
            None => Target::labelled("", takes, model),
        }
    }

    fn new(text: String, words: Vec<DraftWord>, takes: &[Take], language: Language, model: &Model) -> Target {
        let (takes, model) = (takes.to_vec(), model.clone());
        Target(Arc::new(Prepared { text, words, takes, language, model, spectral: OnceLock::new() }))
    }
}

impl Prepared {
    /// The references of the spectral method: the takes of the pronunciation that most have, or spliced ones.
    pub(crate) fn spectral(&self, examples: &Examples) -> Result<&Comparison<Spectrum>> {
        if let Some(known) = self.spectral.get() {
            return Ok(known);
        }
        let comparison = match &self.language {
            Language::English { prompt, pronunciations, .. } => {
                let votes = |one: &&Transcription| pronunciations.iter().flatten().filter(|other| other == one).count();
                let commonest = pronunciations.iter().flatten().rev().max_by_key(votes);
                let said = commonest.cloned().unwrap_or_else(|| prompt.transcription());
                let blank = Draft::of_allophones(allophones(&said, prompt.accent), prompt.accent);
                let (takes, _) = self.takes_of(&blank, examples)?;
                Comparison::new(blank, &takes, &self.model)?
            }
            Language::Other(_) => {
                let labels = self.takes[0].marks.iter().map(|mark| mark.label.as_str());
                Comparison::new(Draft::of_labels(labels), &self.takes, &self.model)?
            }
        };
        Ok(self.spectral.get_or_init(|| comparison))
    }

    /// Takes with a mark for each sound of a draft, and whether they had to be spliced.
    pub(crate) fn takes_of(&self, draft: &Draft, examples: &Examples) -> Result<(Vec<Take>, bool)> {
        let Language::English { pronunciations, .. } = &self.language else { return Ok((self.takes.clone(), false)) };
        let phones = || draft.allophones.iter().map(|allophone| allophone.phone);
        let fits = |said: &Transcription| said.segments().map(|segment| segment.phone).eq(phones());
        let fitting = self.takes.iter().zip(pronunciations).filter(|(_, said)| said.as_ref().is_some_and(fits));
        match fitting.map(|(take, _)| take.clone()).collect::<Vec<_>>() {
            recorded if !recorded.is_empty() => Ok((recorded, false)),
            _ => Ok((splice(&draft.allophones, draft.accent, &self.takes, examples)?, true)),
        }
    }

    /// None where the prompt is not English.
    pub(crate) fn reference(&self) -> Option<&Reference> {
        if let Language::English { reference, .. } = &self.language { Some(reference) } else { None }
    }
}

impl fmt::Debug for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Target({:?} with {} takes)", self.0.text, self.0.takes.len())
    }
}

/// The script without its empty pronunciations, words and readings, if it is within the limits.
fn checked(script: &Script) -> Result<Script> {
    let written = script.text.split_whitespace().count();
    if written > MAX_WORDS {
        return Err(Cause::TOO_MANY_WORDS.unsupported(&[&written, &MAX_WORDS]));
    }
    let mut script = script.clone();
    for token in &mut script.tokens {
        for words in &mut token.readings {
            words.iter_mut().for_each(|one| one.word.pronunciations.retain(|form| !form.is_empty()));
            words.retain(|one| !one.word.pronunciations.is_empty());
        }
        token.readings.retain(|words| !words.is_empty());
    }
    script.tokens.retain(|token| !token.readings.is_empty());
    let likeliest = script.tokens.iter().flat_map(|token| &token.readings[0]);
    match likeliest.map(|one| one.word.pronunciations[0].len()).sum() {
        0 => Err(Error::EmptyPrompt),
        1..=MAX_PHONES => Ok(script),
        count => Err(Error::TooManyPhones(count)),
    }
}

fn check_takes(takes: &[Take]) -> Result<()> {
    if takes.len() > MAX_REFERENCES {
        return Err(Error::TooManyReferences(takes.len()));
    }
    Take::check_all(takes)
}

/// The first of takes that all have the same number of marks.
fn first_of_alike(takes: &[Take]) -> Result<&Take> {
    check_takes(takes)?;
    let first = takes.first().ok_or(Error::NoReferences)?;
    match takes.iter().position(|take| take.marks.len() != first.marks.len()) {
        Some(index) => Err(Cause::UNLIKE_FIRST.bad_take(index, &[&takes[index].marks.len(), &first.marks.len()])),
        None => Ok(first),
    }
}

/// Runs the model over a take, on the same samples as an attempt's signal would have, and skips the rest of the
/// analysis, which only attempts need.
fn listen_to(take: &Take, phones: impl Iterator<Item = Phone>, model: &Model) -> Recording {
    let (samples, rate) = (take.audio.samples(), take.audio.rate());
    let start = samples.iter().position(|&sample| sample != 0.0).unwrap_or(0);
    let end = samples.iter().rposition(|&sample| sample != 0.0).map_or(0, |last| last + 1);
    let heard = model.hear(&condition(&samples[start..end], rate, RATE));
    let offset = Samples(start).to_seconds(rate);
    let frame = |time: Seconds| (((time - offset).to_samples(RATE).0 + HOP / 2) / HOP).min(heard.embeddings.len());
    let sounds =
        phones.zip(&take.marks).map(|(phone, mark)| (Some(phone), frame(mark.start)..frame(mark.end))).collect();
    Recording { heard, sounds }
}
