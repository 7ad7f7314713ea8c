//! From what was typed to a prompt with its references.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock};

use allomark_core::{Engine, Take, Target};
use allomark_phonetics::{Accent, Dictionary, Error, Guessing, Prompt, Script, Transcription, normalise};
use anyhow::{Result, anyhow, bail};
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::input;
use crate::library::{Entry, Library};
use crate::terminal::name;

/// The most prepared prompts that wait for a later row. It bounds the memory of a list of thousands of words.
const MOST_KEPT: usize = 1024;

/// What a recording should say, as it was typed.
#[derive(clap::Args, Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Typed {
    /// What is said: a word of a pack, or any text
    #[arg(long, allow_hyphen_values = true)]
    pub text: Option<String>,
    /// What is said, in ARPAbet or IPA with "|" between words; wins over the pronunciation of --text
    #[arg(long)]
    pub phones: Option<String>,
}

impl Typed {
    pub fn is_empty(&self) -> bool {
        self.text.is_none() && self.phones.is_none()
    }
}

/// Where pronunciations and reference recordings come from.
#[derive(clap::Args)]
pub struct Sources {
    /// The target accent [default: us, or that of --pack]
    #[arg(long, ignore_case = true, value_parser = accent_parser())]
    accent: Option<Accent>,
    /// A pack whose words and recordings come before the bundled ones; may be repeated
    #[arg(long, value_name = "FILE")]
    pack: Vec<PathBuf>,
    /// A marked recording to compare with; may be repeated
    #[arg(long, value_name = "AUDIO=MARKS", value_parser = parse_reference, conflicts_with = "pack")]
    reference: Vec<(PathBuf, PathBuf)>,
    /// Guess the sounds of a word even if it looks like a typing mistake
    #[arg(long)]
    guess: bool,
    /// Assemble every reference, and use no bundled take
    #[arg(long, hide = true)]
    without_recordings: bool,
}

pub fn accent_parser() -> impl TypedValueParser<Value = Accent> {
    let names = [clap::builder::PossibleValue::new("us"), clap::builder::PossibleValue::new("gb").alias("uk")];
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Accent>())
}

/// A path may itself hold an equals sign, so the split is where both sides exist.
fn parse_reference(pair: &str) -> Result<(PathBuf, PathBuf), &'static str> {
    let splits = || pair.match_indices('=').map(|(at, _)| (PathBuf::from(&pair[..at]), PathBuf::from(&pair[at + 1..])));
    let best = splits().min_by_key(|(audio, marks)| (!audio.exists(), !marks.exists()));
    best.filter(|(audio, marks)| audio != Path::new("") && marks != Path::new(""))
        .ok_or("give a recording and its marks, as in take.wav=take.TextGrid")
}

impl Sources {
    pub fn has_references(&self) -> bool {
        !self.reference.is_empty()
    }

    /// Every file that these arguments name.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        let references = self.reference.iter().flat_map(|(audio, marks)| [audio, marks]);
        self.pack.iter().chain(references).map(PathBuf::as_path)
    }
}

/// A prompt whose references are prepared.
pub struct Prepared {
    pub target: Target,
    /// None where only the references say what the sounds are.
    pub prompt: Option<Prompt>,
    /// The prompt with its other readings.
    pub script: Option<Script>,
    /// Whether it is a word of a pack in another language, whose labels may look like English phones.
    pub is_foreign: bool,
    /// The sense or hint that a pack gives the word.
    pub note: Option<String>,
}

/// Finds prompts and prepares them.
pub struct Prompts {
    pub engine: Engine,
    pub accent: Accent,
    own: Library,
    references: Vec<Take>,
    reference_names: Vec<String>,
    uses_bundled_takes: bool,
    guessing: Guessing,
    /// Opened for the first unknown word.
    guesser: OnceLock<Dictionary>,
}

pub fn dictionary() -> Dictionary {
    static BUNDLED: OnceLock<Dictionary> = OnceLock::new();
    let open = || Dictionary::from_bytes(allomark_dictionary::BYTES).expect("the bundled dictionary is whole");
    BUNDLED.get_or_init(open).clone()
}

pub fn guessing_dictionary(guessing: Guessing) -> Dictionary {
    dictionary().with_guesses(allomark_dictionary::GUESSES, guessing).expect("the bundled guess model is whole")
}

impl Prompts {
    pub fn open(sources: &Sources) -> Result<Prompts> {
        let own = Library::new(sources.pack.iter().map(|path| input::pack(path)).collect::<Result<_>>()?);
        let references = sources.reference.iter().map(|(audio, marks)| input::take(audio, marks));
        let pair = |(audio, marks): &(PathBuf, PathBuf)| format!("{}={}", name(audio), name(marks));
        Ok(Prompts {
            engine: Engine::new().with_examples(|accent, wanted| Library::bundled(accent).lend(wanted)),
            accent: sources.accent.or(own.packs().first().map(|pack| pack.manifest().accent)).unwrap_or_default(),
            own,
            references: references.collect::<Result<_>>()?,
            reference_names: sources.reference.iter().map(pair).collect(),
            uses_bundled_takes: !sources.without_recordings,
            guessing: if sources.guess { Guessing::Always } else { Guessing::UnlessMistyped },
            guesser: OnceLock::new(),
        })
    }

    pub fn prepare(&self, typed: &Typed) -> Result<Prepared> {
        let text = typed.text.as_deref();
        if let Some(Entry { pack, word }) = self.foreign_word(typed) {
            let target = pack.target(&self.engine, word)?;
            return Ok(Prepared { target, prompt: None, script: None, is_foreign: true, note: word.note.clone() });
        }
        let (script, entry) = match (text, &typed.phones) {
            (_, Some(phones)) => {
                let phones = Transcription::parse_in(phones, self.accent)?;
                (Script::from(&Prompt::from_transcription(text.unwrap_or_default(), &phones, self.accent)), None)
            }
            (Some(text), None) => self.look_up(text)?,
            (None, None) if self.references.is_empty() => bail!("there is no text or phones to compare with"),
            (None, None) => {
                let target = self.engine.prepare_references(&self.references).map_err(|cause| self.blame(cause))?;
                return Ok(Prepared { target, prompt: None, script: None, is_foreign: false, note: None });
            }
        };
        let prompt = script.prompt();
        let takes = if self.references.is_empty() { self.takes(&prompt, entry)? } else { self.references.clone() };
        let target = self.engine.prepare_script(&script, &takes).map_err(|cause| self.blame(cause))?;
        Ok(Prepared {
            target,
            prompt: Some(prompt),
            script: Some(script),
            is_foreign: false,
            note: entry.and_then(|entry| entry.word.note.clone()),
        })
    }

    fn foreign_word(&self, typed: &Typed) -> Option<Entry<'_>> {
        let entry = match (&typed.text, &typed.phones) {
            (_, Some(labels)) => self.own.labelled(labels),
            (text, None) => self.own.senses(text.as_deref()?).first().copied(),
        };
        entry.filter(|entry| !entry.pack.manifest().is_english())
    }

    /// The word in a pack, in any of the senses that it has there, or else the words in the dictionary.
    fn look_up(&self, text: &str) -> Result<(Script, Option<Entry<'_>>)> {
        let mut senses = self.own.senses(text);
        senses.retain(|sense| !sense.pack.manifest().is_english() || self.stands_for(sense, text, true));
        if senses.is_empty() {
            if !self.own.packs().is_empty() && self.own.packs().iter().all(|pack| !pack.manifest().is_english()) {
                bail!("{text:?} is not in the pack, and there is no dictionary of its language");
            }
            senses = Library::bundled(self.accent).senses(text);
            senses.retain(|sense| self.stands_for(sense, text, false));
        }
        let Some((first, others)) = senses.split_first() else {
            return Ok((self.script(text)?, None));
        };
        let accent = first.pack.manifest().accent;
        if others.is_empty() {
            return Ok((first.word.script(accent)?, Some(*first)));
        }
        let mut prompt = first.word.prompt(accent)?;
        for phones in others.iter().flat_map(|other| [&other.word.phones].into_iter().chain(&other.word.variants)) {
            prompt.accept(&Transcription::parse_in(phones, accent)?);
        }
        Ok((Script::from(&prompt), Some(*first)))
    }

    /// Whether a pack's word that was found for a text is what the text means: "-5" is not "five". A bundled word
    /// must also be all that it may mean, which "us" is not for "US".
    fn stands_for(&self, entry: &Entry, text: &str, is_own: bool) -> bool {
        let has_figure = text.contains(char::is_numeric);
        if entry.word.text == text.trim() || (is_own && !has_figure) {
            return true;
        }
        let scripts = [text, &entry.word.text].map(|text| dictionary().script(text, self.accent));
        let [Ok(typed), Ok(listed)] = scripts else { return true };
        let said = |script: &Script| {
            normalise(&script.prompt().words.into_iter().map(|word| word.text).collect::<Vec<_>>().join(" "))
        };
        let choices = |script: &Script| script.tokens.iter().map(|token| token.readings.len() - 1).sum::<usize>();
        (!has_figure || said(&typed) == said(&listed)) && (is_own || choices(&typed) <= choices(&listed))
    }

    fn script(&self, text: &str) -> Result<Script> {
        let script = dictionary().script(text, self.accent).or_else(|error| match error {
            Error::UnknownWords(_) => {
                self.guesser.get_or_init(|| guessing_dictionary(self.guessing)).script(text, self.accent)
            }
            other => Err(other),
        });
        script.map_err(|error| match &error {
            Error::UnknownWords(words) if words.iter().all(|word| word.guessable) => {
                anyhow!("{error}; --guess goes on with a guess from the spelling")
            }
            _ => error.into(),
        })
    }

    /// The word's own recordings, or those of a word that sounds the same. A teacher's come before the bundled ones.
    fn takes(&self, prompt: &Prompt, entry: Option<Entry>) -> Result<Vec<Take>> {
        let phones = prompt.transcription();
        let recorded = entry.filter(|entry| !entry.word.takes.is_empty());
        let is_own = |entry: &Entry| self.own.packs().iter().any(|pack| std::ptr::eq(pack, entry.pack));
        let bundled = || recorded.or_else(|| Library::bundled(prompt.accent).recorded_as(&phones));
        let own = recorded.filter(is_own).or_else(|| self.own.recorded_as(&phones));
        match own.or_else(|| self.uses_bundled_takes.then(bundled)?) {
            Some(Entry { pack, word }) => Ok(pack.takes(word)?),
            None => Ok(Vec::new()),
        }
    }

    /// The engine knows a reference by its number, and the user by its files.
    fn blame(&self, error: allomark_core::Error) -> anyhow::Error {
        match &error {
            allomark_core::Error::BadTake { take, cause } if *take < self.reference_names.len() => {
                anyhow!("{}: {cause}", self.reference_names[*take])
            }
            _ => error.into(),
        }
    }
}

type Slot = Arc<OnceLock<Result<Arc<Prepared>, String>>>;

/// The prompts of a list of recordings. Each is prepared once, and dropped after its last recording.
pub struct SharedPrompts<'a> {
    prompts: &'a Prompts,
    /// For each prompt, how many recordings are still to ask for it, and its preparation if that is kept.
    waiting: HashMap<&'a Typed, Mutex<(usize, Option<Slot>)>>,
    kept: AtomicUsize,
}

impl<'a> SharedPrompts<'a> {
    pub fn new(prompts: &'a Prompts, all: impl Iterator<Item = &'a Typed>) -> SharedPrompts<'a> {
        let mut uses: HashMap<&Typed, usize> = HashMap::new();
        all.for_each(|typed| *uses.entry(typed).or_default() += 1);
        let waiting = uses.into_iter().map(|(typed, uses)| (typed, Mutex::new((uses, None)))).collect();
        SharedPrompts { prompts, waiting, kept: AtomicUsize::new(0) }
    }

    /// Call it once for each of the prompts that `new` was given.
    pub fn take(&self, typed: &Typed) -> Result<Arc<Prepared>> {
        let slot = {
            let (uses_left, kept) = &mut *self.waiting[typed].lock().expect("nothing panics under this lock");
            *uses_left -= 1;
            let slot = kept.take().inspect(|_| _ = self.kept.fetch_sub(1, Ordering::Relaxed)).unwrap_or_default();
            if *uses_left > 0 && self.kept.load(Ordering::Relaxed) < MOST_KEPT {
                self.kept.fetch_add(1, Ordering::Relaxed);
                *kept = Some(Arc::clone(&slot));
            }
            slot
        };
        let prepare = || self.prompts.prepare(typed).map(Arc::new).map_err(|cause| format!("{cause:#}"));
        slot.get_or_init(prepare).clone().map_err(anyhow::Error::msg)
    }
}
