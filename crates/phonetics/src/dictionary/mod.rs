//! From typed text to pronunciations.

mod file;
mod near;

use std::{borrow::Cow, fmt};

use self::file::{Entry, File};
use crate::Phone::*;
use crate::notation::MAX_TYPED_BYTES;
use crate::text::{headword, words};
use crate::{Accent, Error, MAX_PHONES, MAX_WORDS, Prompt, PromptWord, Segment, Stress, UnknownWord, to_british};

/// A search for near spellings reads the whole dictionary, so only a prompt's first unknown words get one.
const MAX_SEARCHES: usize = 5;

/// American and British pronunciations of English words.
#[derive(Clone)]
pub struct Dictionary {
    file: File,
}

impl Dictionary {
    /// Opens the bytes of the `allomark-dictionary` crate. Only the header is read, so this takes microseconds.
    pub fn from_bytes(bytes: impl Into<Cow<'static, [u8]>>) -> Result<Self, Error> {
        Ok(Self { file: File::open(bytes.into())? })
    }

    /// Every word that has a pronunciation in the accent, in byte order.
    pub fn headwords(&self, accent: Accent) -> impl Iterator<Item = &str> {
        self.entries(accent).filter_map(|entry| str::from_utf8(entry.word).ok())
    }

    /// The pronunciations of one word, the usual one first; none for an unknown word.
    pub fn pronunciations(&self, word: &str, accent: Accent) -> Vec<Vec<Segment>> {
        let word = headword(word);
        let mut found = self.listed(&word, accent);
        if found.is_empty()
            && let Some(owner) = word.strip_suffix("'s")
        {
            found = self.listed(owner, accent).into_iter().map(possessive).collect();
        }
        found
    }

    /// The prompt for a typed word or phrase. Case, punctuation and the kind of apostrophe do not matter, and figures
    /// are read aloud.
    pub fn prompt(&self, text: &str, accent: Accent) -> Result<Prompt, Error> {
        let too_long = Error::TooLong { limit: MAX_PHONES };
        let count = text.split_whitespace().filter(|word| word.contains(char::is_alphanumeric)).count();
        if count > MAX_WORDS {
            return Err(Error::TooManyWords { count, limit: MAX_WORDS });
        }
        if text.len() > MAX_TYPED_BYTES {
            return Err(too_long);
        }
        let mut words: Vec<PromptWord> =
            words(text, accent).iter().flat_map(|word| self.look_up(word, accent)).collect();
        if words.iter().map(|word| word.pronunciations.first().map_or(1, Vec::len)).sum::<usize>() > MAX_PHONES {
            return Err(too_long);
        }
        self.refuse_unknown(&words, accent)?;
        match words.as_mut_slice() {
            [] => return Err(Error::Empty),
            // A word said alone is stressed, whatever its usual form in a sentence.
            [only] => only.pronunciations.sort_by_key(|form| !form.iter().any(|segment| segment.is_stressed())),
            phrase if accent == Accent::Gb => accept_linking_r(phrase),
            _ => {}
        }
        Ok(Prompt { text: text.split_whitespace().collect::<Vec<_>>().join(" "), accent, words })
    }

    fn entries(&self, accent: Accent) -> impl Iterator<Item = Entry<'_>> {
        self.file
            .entries()
            .filter(move |entry| !entry.american.is_empty() || (accent == Accent::Gb && entry.british.is_some()))
    }

    fn listed(&self, word: &str, accent: Accent) -> Vec<Vec<Segment>> {
        let Some(entry) = self.file.find(word) else { return Vec::new() };
        let mut found = Vec::new();
        let forms = match (accent, entry.british) {
            (Accent::Us, _) => self.file.decode(entry.american),
            (Accent::Gb, Some(british)) if !british.is_empty() => self.file.decode(british),
            (Accent::Gb, _) => self.file.decode(entry.american).iter().map(|form| to_british(word, form)).collect(),
        };
        for form in forms {
            if !found.contains(&form) {
                found.push(form);
            }
        }
        found
    }

    /// A typed word, or its parts where the dictionary lacks the whole: "well-lit", "B.B.C.".
    fn look_up(&self, typed: &str, accent: Accent) -> Vec<PromptWord> {
        // Dictionaries list initials and the names of letters with their last full stop.
        let is_initials = typed.contains('.') && typed.split('.').all(|part| part.chars().count() == 1);
        let word = |text: String| PromptWord { pronunciations: self.pronunciations(&text, accent), text };
        let with_stop = |text: &str| word(if is_initials { format!("{text}.") } else { text.to_owned() });
        let whole = with_stop(typed);
        if whole.pronunciations.is_empty() { typed.split(['-', '.']).map(with_stop).collect() } else { vec![whole] }
    }

    fn refuse_unknown(&self, words: &[PromptWord], accent: Accent) -> Result<(), Error> {
        let mut unknown: Vec<UnknownWord> = Vec::new();
        for word in words.iter().filter(|word| word.pronunciations.is_empty()) {
            if unknown.iter().all(|named| named.word != word.text) {
                let search = || near::spellings(&headword(&word.text), self.entries(accent));
                let suggestions = if unknown.len() < MAX_SEARCHES { search() } else { Vec::new() };
                unknown.push(UnknownWord { word: word.text.clone(), suggestions });
            }
        }
        if unknown.is_empty() { Ok(()) } else { Err(Error::UnknownWords(unknown)) }
    }
}

impl fmt::Debug for Dictionary {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Dictionary").finish_non_exhaustive()
    }
}

fn possessive(mut owner: Vec<Segment>) -> Vec<Segment> {
    match owner.last().map(|segment| segment.phone) {
        Some(S | Z | SH | ZH | CH | JH) => {
            owner.extend([Segment { phone: IH, stress: Some(Stress::Unstressed) }, Z.into()])
        }
        Some(last) if !last.is_voiced() => owner.push(S.into()),
        _ => owner.push(Z.into()),
    }
    owner
}

/// British speakers may say a word's final r when the next word starts with a vowel: "far away".
fn accept_linking_r(phrase: &mut [PromptWord]) {
    let is_vowel = |segment: Option<&Segment>| segment.is_some_and(|segment| segment.phone.is_vowel());
    for index in 1..phrase.len() {
        let precedes_vowel = phrase[index].pronunciations.iter().any(|form| is_vowel(form.first()));
        let word = &mut phrase[index - 1];
        let spelling = headword(&word.text);
        if precedes_vowel && (spelling.ends_with('r') || spelling.ends_with("re")) {
            let open = word.pronunciations.iter().filter(|form| is_vowel(form.last()));
            let linked: Vec<_> = open.map(|form| [form.as_slice(), &[R.into()]].concat()).collect();
            word.pronunciations.extend(linked);
        }
    }
}
