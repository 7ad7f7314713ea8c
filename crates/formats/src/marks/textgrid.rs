//! Reads Praat's TextGrid. As in Praat, only numbers and quoted texts count, so the long and short forms are one.

use allomark_core::limits::MAX_PHONES;
use allomark_core::{Mark, Seconds};

use super::read::is_pause;
use super::{sampa, trigraphs};
use crate::error::{place, quoted, refuse};
use crate::limits::check_count;
use crate::{Error, Result};

/// The usual names of the tier of sounds, the likeliest first. `MAU` is WebMAUS's.
const SOUND_TIERS: &[&str] = &[
    "phones",
    "phone",
    "allophones",
    "allophone",
    "phonemes",
    "phoneme",
    "segments",
    "segment",
    "sounds",
    "sound",
    "phonetic",
    "phonemic",
    "phon",
    "phn",
    "seg",
    "mau",
    "ipa",
];

/// The usual names of tiers that hold something else.
const OTHER_TIERS: &[&str] = &[
    "words",
    "word",
    "ort",
    "kan",
    "text",
    "sentence",
    "sentences",
    "utterance",
    "utterances",
    "syllables",
    "syllable",
    "verdicts",
    "notes",
    "comments",
];

struct Tier {
    name: String,
    /// Its intervals that are no pause.
    marks: Vec<Mark>,
}

/// The labelled intervals of the tier of sounds.
pub(super) fn read(text: &str) -> Result<Vec<Mark>> {
    let mut values = Values { whole: text, rest: text };
    if values.text()?.contains("chronological") {
        return Err(refuse::chronological_textgrid());
    }
    let class = values.text()?;
    if class != "TextGrid" {
        return Err(refuse::not_a_textgrid(class));
    }
    values.span()?;
    let mut tiers = Vec::new();
    // A count only ends a loop, which the end of the text ends sooner: nothing is allocated on its word.
    for _ in 0..values.count()? {
        tiers.extend(read_tier(&mut values)?);
    }
    let Tier { name, mut marks } = sound_tier(tiers)?;
    check_count("the file of marks", marks.len(), MAX_PHONES, "sounds")?;
    marks.iter_mut().for_each(|mark| mark.label = trigraphs::replace(&mark.label));
    // WebMAUS writes SAMPA unless it is asked for IPA or ARPAbet.
    if name.split(|c: char| !c.is_alphabetic()).any(|part| part.eq_ignore_ascii_case("mau")) {
        sampa::to_ipa(&mut marks);
    }
    Ok(marks)
}

/// An interval tier, or nothing for a point tier.
fn read_tier(values: &mut Values) -> Result<Option<Tier>> {
    let (class, name) = (values.text()?, values.text()?);
    values.span()?;
    let count = values.count()?;
    match class.as_str() {
        "IntervalTier" => {
            let mut marks = Vec::new();
            for _ in 0..count {
                let ((start, end), label) = (values.span()?, values.text()?);
                marks.extend((!is_pause(&label)).then_some(Mark { label, start, end }));
            }
            Ok(Some(Tier { name, marks }))
        }
        "TextTier" => {
            (0..count).try_for_each(|_| values.number().and_then(|_| values.text()).map(drop))?;
            Ok(None)
        }
        _ => Err(values.fault(refuse::unknown_tier_class(class))),
    }
}

fn sound_tier(mut tiers: Vec<Tier>) -> Result<Tier> {
    tiers.retain(|tier| !tier.marks.is_empty());
    // Aligners add the speaker to the name: "anna - phones".
    let rank = |tier: &Tier, names: &[&str]| {
        let name = tier.name.to_lowercase();
        names.iter().position(|usual| name.split(|c: char| !c.is_alphabetic()).any(|part| part == *usual))
    };
    // WebMAUS ends the name of every tier in "MAU", so a name that also says "words" comes last.
    let order =
        |index: usize| Some((rank(&tiers[index], OTHER_TIERS).is_some(), rank(&tiers[index], SOUND_TIERS)?, index));
    let named = (0..tiers.len()).filter_map(order).min();
    let unnamed: Vec<usize> = (0..tiers.len()).filter(|&index| rank(&tiers[index], OTHER_TIERS).is_none()).collect();
    match (named, unnamed.as_slice()) {
        (Some((_, _, index)), _) | (None, &[index]) => Ok(tiers.swap_remove(index)),
        _ if tiers.is_empty() => Err(refuse::no_intervals()),
        _ => {
            let names: Vec<String> = tiers.iter().take(8).map(|tier| quoted(&tier.name)).collect();
            Err(refuse::no_sound_tier(names.join(", ")))
        }
    }
}

enum Value {
    Number(f64),
    Text(String),
}

/// The numbers and texts of a Praat file, in order.
struct Values<'a> {
    whole: &'a str,
    rest: &'a str,
}

impl Values<'_> {
    fn next(&mut self) -> Result<Value> {
        let is_gap = |c: char| c.is_whitespace() || c == '=';
        loop {
            self.rest = self.rest.trim_start_matches(is_gap);
            let closing = match self.rest.chars().next() {
                None => return Err(self.fault(refuse::cut_off_textgrid())),
                Some('"') => return self.quoted_text(),
                Some('!') => self.rest.find('\n'),
                Some('[') => self.rest.find(']'),
                Some(_) => self.rest.find(is_gap),
            };
            let (word, rest) = self.rest.split_at(closing.unwrap_or(self.rest.len()));
            self.rest = rest;
            if word.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '-' | '+' | '.')) {
                let number = super::columns::number(word).map(Value::Number);
                return number.ok_or_else(|| self.fault(refuse::bad_number(word)));
            }
        }
    }

    /// A text may span lines, and has each of its own quotes doubled.
    fn quoted_text(&mut self) -> Result<Value> {
        let mut pieces = Vec::new();
        while let Some(inside) = self.rest.strip_prefix('"') {
            let (piece, rest) = inside.split_once('"').ok_or_else(|| self.fault(refuse::unclosed_quote()))?;
            pieces.push(piece);
            self.rest = rest;
        }
        Ok(Value::Text(pieces.join("\"")))
    }

    fn number(&mut self) -> Result<f64> {
        match self.next()? {
            Value::Number(number) => Ok(number),
            Value::Text(text) => Err(self.fault(refuse::number_expected(text))),
        }
    }

    fn text(&mut self) -> Result<String> {
        match self.next()? {
            Value::Text(text) => Ok(text),
            Value::Number(number) => Err(self.fault(refuse::text_expected(number))),
        }
    }

    fn count(&mut self) -> Result<usize> {
        Ok(self.number()? as usize)
    }

    fn span(&mut self) -> Result<(Seconds, Seconds)> {
        Ok((Seconds(self.number()?), Seconds(self.number()?)))
    }

    fn fault(&self, cause: Error) -> Error {
        let read = &self.whole[..self.whole.len() - self.rest.len()];
        cause.at(place::line(read.matches('\n').count() + 1))
    }
}
