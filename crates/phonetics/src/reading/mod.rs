//! From typed text to every way of reading it aloud.

mod context;
mod phrases;
mod spoken;
mod written;

use std::ops::Range;

use self::context::Neighbours;
use self::phrases::Phrase;
use self::spoken::Spelling;
use self::written::{Pin, Written};
use crate::dictionary::distinct;
use crate::grammar::{MOST_READINGS, likeliest_choices};
use crate::text::headword;
use crate::{
    Accent, Dictionary, Error, MAX_PHONES, Phone, Prompt, PromptWord, Script, ScriptWord, Segment, Stress, Token,
    UnknownWord,
};

/// How many words before one with several senses are looked at.
const CONTEXT: usize = 5;

impl Dictionary {
    /// Every usual way of reading a text: its figures, signs and short forms in words, and each word with the
    /// pronunciations that fit its place. A word may be followed by its own sounds in brackets: `read [rɛd]`.
    ///
    /// Unknown words are refused, unless the dictionary was made [`with_guesses`](Self::with_guesses).
    pub fn script(&self, text: &str, accent: Accent) -> Result<Script, Error> {
        let written = written::split(text, accent)?;
        let pieces = pieces(phrases::find(self, &written, accent), written.len());
        let mut tokens = self.tokens(&pieces, &written, accent)?;
        self.fit_senses(&mut tokens, accent);
        for (token, piece) in tokens.iter_mut().zip(&pieces) {
            pin_sounds(token, &written[piece.words.clone()]);
        }
        match tokens.as_mut_slice() {
            [] => return Err(Error::Empty),
            [only] => stress_lone_word(only),
            _ => {}
        }
        if accent == Accent::Gb {
            accept_linking_r(&mut tokens);
        }
        Ok(Script { text: joined(&written, |word| &word.text), accent, tokens })
    }

    /// The likeliest reading of a text's [`script`](Self::script).
    pub fn prompt(&self, text: &str, accent: Accent) -> Result<Prompt, Error> {
        Ok(self.script(text, accent)?.prompt())
    }

    fn tokens(&self, pieces: &[Phrase], written: &[Written], accent: Accent) -> Result<Vec<Token>, Error> {
        let (mut tokens, mut unknown) = (Vec::<Token>::new(), Vec::<UnknownWord>::new());
        // Guesses and suggestions take time, and the words of a long text or of a token's readings repeat.
        let mut looked_up: Vec<(&str, Spelling, Result<ScriptWord, UnknownWord>)> = Vec::new();
        let mut phones = 0;
        for piece in pieces {
            let own = &written[piece.words.clone()];
            let spelling = match tokens.last() {
                _ if own.iter().any(|word| matches!(word.pin, Some(Pin::Guess))) => Spelling::Meant,
                Some(last) if !ends_sentence(last) => Spelling::InSentence,
                _ => Spelling::Unchecked,
            };
            let mut readings: Vec<Vec<ScriptWord>> = Vec::new();
            for (nth, reading) in piece.readings.iter().enumerate() {
                let mut words = Vec::new();
                for word in reading.split(' ') {
                    let known = looked_up.iter().position(|one| (one.0, one.1) == (word, spelling));
                    let index = known.unwrap_or_else(|| {
                        let found =
                            if word == phrases::PINNED { Ok(blank()) } else { self.spoken(word, spelling, accent) };
                        looked_up.push((word, spelling, found));
                        looked_up.len() - 1
                    });
                    let found = &looked_up[index].2;
                    if nth == 0 {
                        phones += found.as_ref().map_or(1, |one| one.word.pronunciations.first().map_or(0, Vec::len));
                        let is_new = |new: &&UnknownWord| unknown.iter().all(|named| named.word != new.word);
                        unknown.extend(found.as_ref().err().filter(is_new).cloned());
                    }
                    words.push(found.as_ref().ok().cloned());
                }
                readings.extend(words.into_iter().collect::<Option<Vec<_>>>());
            }
            phones += own.iter().filter_map(given_sounds).map(Vec::len).sum::<usize>();
            if phones > MAX_PHONES {
                return Err(Error::TooLong { limit: MAX_PHONES });
            }
            let (text, typed) = (joined(own, |word| &word.text), joined(own, |word| &word.typed));
            for blank in readings.iter_mut().flatten().filter(|one| one.word.text.is_empty()) {
                self.name_pinned(blank, own, accent);
            }
            tokens.push(Token { text, typed, readings });
        }
        if unknown.is_empty() { Ok(tokens) } else { Err(Error::UnknownWords(unknown)) }
    }

    /// A word whose sounds are given is still looked up, for its senses.
    fn name_pinned(&self, blank: &mut ScriptWord, written: &[Written], accent: Accent) {
        let pinned = written.iter().find(|word| given_sounds(word).is_some());
        let text = pinned.map_or("", |word| word.text.trim_matches(|letter: char| !letter.is_alphanumeric()));
        blank.word = PromptWord { text: text.to_owned(), pronunciations: self.pronunciations(text, accent) };
    }

    fn fit_senses(&self, tokens: &mut [Token], accent: Accent) {
        let mut words: Vec<Option<String>> = Vec::new();
        let mut starts = Vec::new();
        for token in tokens.iter() {
            starts.push(words.len());
            words.extend(token.readings[0].iter().map(|one| Some(one.word.text.to_lowercase())));
            words.extend(token.ends_phrase().then_some(None));
        }
        for (token, start) in tokens.iter_mut().zip(starts) {
            // In "well-read" or "read/write" the neighbours say nothing about the part.
            let [reading] = &mut token.readings[..] else { continue };
            let is_whole = reading.len() == 1;
            for word in reading {
                let before = words[..start].iter().rev().take(CONTEXT).map_while(Option::as_deref);
                let after = words.get(start + 1).and_then(Option::as_deref).filter(|_| is_whole);
                self.choose_senses(word, &Neighbours { before: before.filter(|_| is_whole).collect(), after }, accent);
            }
        }
    }
}

/// The full stop of "Dr." or "J." ends none.
fn ends_sentence(token: &Token) -> bool {
    let last = token.readings.first().and_then(|reading| reading.last()).map_or("", |one| &one.word.text);
    token.text.ends_with(['!', '?']) || (last.len() > 1 && token.text.ends_with(&format!("{last}.")))
}

fn blank() -> ScriptWord {
    PromptWord { text: String::new(), pronunciations: Vec::new() }.into()
}

fn given_sounds(word: &Written) -> Option<&Vec<Segment>> {
    if let Some(Pin::Sounds(sounds)) = &word.pin { Some(sounds) } else { None }
}

fn joined(words: &[Written], part: fn(&Written) -> &String) -> String {
    words.iter().map(|word| part(word).as_str()).collect::<Vec<_>>().join(" ")
}

/// Joins the phrases that share a written word, so that the pieces cover all `count` of those, and each has words.
fn pieces(phrases: Vec<Phrase>, count: usize) -> Vec<Phrase> {
    let mut groups: Vec<(Range<usize>, Vec<Vec<String>>)> = Vec::new();
    for Phrase { words, readings } in phrases {
        let may_be_silent = readings.iter().any(String::is_empty);
        match groups.last_mut() {
            Some((last, parts)) if last.end > words.start || (may_be_silent && parts[0] != [phrases::PINNED]) => {
                last.end = words.end;
                parts.push(readings);
            }
            _ if may_be_silent => {}
            Some((last, _)) => {
                last.end = words.start;
                groups.push((words, vec![readings]));
            }
            None => groups.push((0..words.end, vec![readings])),
        }
    }
    if let Some((last, _)) = groups.last_mut() {
        last.end = count;
    }
    let piece = |(words, parts): (Range<usize>, Vec<Vec<String>>)| {
        let reading = |choices: Vec<usize>| {
            let said = parts.iter().zip(choices).map(|(part, nth)| part[nth].as_str()).filter(|one| !one.is_empty());
            said.collect::<Vec<_>>().join(" ")
        };
        let counts: Vec<usize> = parts.iter().map(Vec::len).collect();
        Phrase {
            words,
            readings: distinct(likeliest_choices(&counts, MOST_READINGS).into_iter().map(reading).collect()),
        }
    };
    groups.into_iter().map(piece).collect()
}

/// Given sounds replace the dictionary's. If they are one sense's, that sense's other pronunciations count too.
fn pin_sounds(token: &mut Token, written: &[Written]) {
    let Some(given) = written.iter().find_map(given_sounds) else { return };
    // IPA leaves weaker stresses out more often than ARPAbet.
    let is_main = |sound: &Segment| sound.stress.map(|stress| stress == Stress::Primary);
    let is_same =
        |(a, b): (&Segment, &Segment)| a.phone == b.phone && is_main(b).is_none_or(|_| is_main(a) == is_main(b));
    let agrees = |form: &Vec<Segment>| form.len() == given.len() && form.iter().zip(given).all(is_same);
    for spoken in token.readings.iter_mut().flatten() {
        let sense = spoken.senses.iter().find(|sense| sense.pronunciations.iter().any(agrees));
        let others = sense.into_iter().flat_map(|sense| &sense.pronunciations);
        let first = others.clone().find(|form| agrees(form)).unwrap_or(given);
        spoken.word.pronunciations = distinct([first].into_iter().chain(others).cloned().collect());
    }
}

/// A word said alone is stressed, whatever its usual form in a sentence.
fn stress_lone_word(token: &mut Token) {
    for reading in &mut token.readings {
        if let [ScriptWord { word, doubts: None, .. }] = &mut reading[..] {
            let is_stressed = |form: &Vec<Segment>| form.iter().any(|segment| segment.is_stressed());
            let (strong, weak): (Vec<_>, Vec<_>) = word.pronunciations.drain(..).partition(is_stressed);
            word.pronunciations = [strong, weak].concat();
        }
    }
}

/// British speakers may say a word's final r when the next word starts with a vowel: "far away".
fn accept_linking_r(tokens: &mut [Token]) {
    let is_vowel = |segment: Option<&Segment>| segment.is_some_and(|segment| segment.phone.is_vowel());
    let mut token_starts_with_vowel = false;
    for token in tokens.iter_mut().rev() {
        let at_end = std::mem::take(&mut token_starts_with_vowel);
        for reading in &mut token.readings {
            let mut precedes_vowel = at_end;
            for ScriptWord { word, doubts, .. } in reading.iter_mut().rev() {
                let spelling = headword(&word.text);
                let links = precedes_vowel && (spelling.ends_with('r') || spelling.ends_with("re"));
                for index in 0..word.pronunciations.len() {
                    if links && is_vowel(word.pronunciations[index].last()) {
                        word.pronunciations.push([&word.pronunciations[index][..], &[Phone::R.into()]].concat());
                        doubts.iter_mut().for_each(|doubts| doubts.push(doubts[index].clone()));
                    }
                }
                precedes_vowel = word.pronunciations.iter().any(|form| is_vowel(form.first()));
            }
            token_starts_with_vowel |= precedes_vowel;
        }
    }
}
