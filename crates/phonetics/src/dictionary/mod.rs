//! From a word to its pronunciations.

mod derived;
mod file;
mod near;
mod senses;
mod tables;

use std::sync::{Arc, OnceLock};
use std::{borrow::Cow, fmt};

pub(crate) use self::file::Entry;
use self::file::File;
use self::near::Spellings;
pub(crate) use self::senses::Candidate;
pub(crate) use self::tables::{Tables, segments};
use crate::american::to_american;
use crate::guess::Network;
use crate::text::headword;
use crate::{Accent, Error, Segment, to_british};

/// A word's pronunciations.
pub(crate) type Forms = Vec<Vec<Segment>>;

/// American and British pronunciations of English words. Clones share their data.
#[derive(Clone)]
pub struct Dictionary {
    shared: Arc<Shared>,
    pub(crate) guesser: Option<(Arc<Network>, Guessing)>,
}

/// The file, and what is made from it when it is first needed.
struct Shared {
    file: File,
    tables: OnceLock<Tables>,
    spellings: OnceLock<Spellings>,
}

/// Which unknown words get a guessed pronunciation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Guessing {
    /// All but likely typing mistakes, which are refused with their suggestions.
    UnlessMistyped,
    /// Every word in Latin letters.
    Always,
}

impl Dictionary {
    /// Opens the bytes of the `allomark-dictionary` crate. Only the header is read, so this takes microseconds.
    pub fn from_bytes(bytes: impl Into<Cow<'static, [u8]>>) -> Result<Self, Error> {
        let shared = Shared { file: File::open(bytes.into())?, tables: OnceLock::new(), spellings: OnceLock::new() };
        Ok(Self { shared: Arc::new(shared), guesser: None })
    }

    /// The same dictionary, whose scripts and prompts guess unknown words from their spelling. `model` is the
    /// `GUESSES` of the `allomark-dictionary` crate.
    pub fn with_guesses(&self, model: &[u8], guessing: Guessing) -> Result<Self, Error> {
        let network = Network::read(model).ok_or(Error::DamagedDictionary)?;
        Ok(Self { shared: Arc::clone(&self.shared), guesser: Some((Arc::new(network), guessing)) })
    }

    /// Every word that is listed for the accent, in byte order.
    pub fn headwords(&self, accent: Accent) -> impl Iterator<Item = &str> {
        let is_listed = move |entry: &Entry| !entry.american.is_empty() || (accent == Accent::Gb && !entry.is_name());
        self.shared.file.entries().filter(is_listed).filter_map(|entry| str::from_utf8(entry.word).ok())
    }

    /// The pronunciations of one word, the usual one first; none for an unknown word. The other accent's words and
    /// regular inflections are known. Nothing is guessed.
    pub fn pronunciations(&self, word: &str, accent: Accent) -> Vec<Vec<Segment>> {
        let plain = headword(word);
        if !word.is_ascii()
            && let Some(found) = self.accented(word, &plain, accent)
        {
            return found;
        }
        let found = self.listed(&plain, accent);
        if found.is_empty() { self.inflected(&plain, accent) } else { found }
    }

    pub(crate) fn entry(&self, headword: &str) -> Option<Entry<'_>> {
        self.shared.file.find(headword)
    }

    pub(crate) fn tables(&self) -> &Tables {
        self.shared.tables.get_or_init(|| Tables::read(&self.shared.file))
    }

    pub(crate) fn spellings(&self) -> &Spellings {
        self.shared.spellings.get_or_init(|| Spellings::index(self.shared.file.entries()))
    }

    pub(crate) fn listed(&self, word: &str, accent: Accent) -> Forms {
        let Some(entry) = self.entry(word) else { return Vec::new() };
        let decode = |field| self.shared.file.decode(field);
        distinct(match (accent, entry.british) {
            (Accent::Us, Some(british)) if entry.american.is_empty() => self
                .in_american_spelling(word)
                .unwrap_or_else(|| decode(british).iter().map(|form| to_american(word, form)).collect()),
            (Accent::Us, _) => decode(entry.american),
            (Accent::Gb, Some(british)) if !british.is_empty() => decode(british),
            (Accent::Gb, _) => decode(entry.american).iter().map(|form| to_british(word, form)).collect(),
        })
    }

    fn in_american_spelling(&self, british: &str) -> Option<Forms> {
        let mut respelt = self.tables().pairs("respellings").map(|(ours, theirs)| british.replace(ours, theirs));
        let entry = respelt.find_map(|word| self.entry(&word).filter(|entry| !entry.american.is_empty()))?;
        Some(self.shared.file.decode(entry.american))
    }
}

impl fmt::Debug for Dictionary {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Dictionary").finish_non_exhaustive()
    }
}

/// The items in their order, each once.
pub(crate) fn distinct<T: PartialEq>(items: Vec<T>) -> Vec<T> {
    let mut kept = Vec::new();
    for item in items {
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    kept
}
