//! Which letters spell which sounds: the cheapest cover of both by the table of graphemes.

use std::{collections::BTreeMap, sync::LazyLock};

use serde::Serialize;
use unicode_normalization::char::is_combining_mark;

use crate::notation::MAX_TYPED_BYTES;
use crate::text::{headword, is_figure_or_sign};
use crate::{MAX_PHONES, Phone, Transcription};

/// Letters that are read together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Letters {
    /// The letters as they stand in the text.
    pub text: String,
    /// Indexes into the sounds of the whole transcription; none for silent letters, spaces and punctuation.
    pub sounds: Vec<usize>,
}

// Only the order of these costs matters: two usual readings beat a rare one, and any reading beats a guess.
const USUAL: u32 = 2;
const RARE: u32 = 5;
const GUESS: u32 = 12;
/// Added where a guess reads a vowel letter as a consonant, or the reverse.
const UNLIKE: u32 = 4;
/// Added where a word's first sound falls inside a written word.
const OUT_OF_STEP: u32 = 1;

struct Reading {
    phones: Vec<Phone>,
    cost: u32,
    only_finally: bool,
}

const LONGEST_GRAPHEME: usize = 4;

static GRAPHEMES: LazyLock<BTreeMap<&str, Vec<Reading>>> = LazyLock::new(|| {
    let lines = include_str!("../tables/graphemes.txt").lines().filter(|line| !line.starts_with('#'));
    lines.filter_map(|line| line.split_once(' ')).map(|(letters, readings)| parse_row(letters, readings)).collect()
});

fn parse_row<'a>(letters: &'a str, readings: &str) -> (&'a str, Vec<Reading>) {
    let (usual, rare) = readings.split_once(';').unwrap_or((readings, ""));
    let priced =
        usual.split_whitespace().map(|text| (text, USUAL)).chain(rare.split_whitespace().map(|text| (text, RARE)));
    let reading = |(text, cost): (&str, u32)| {
        let names = text.split('+').filter(|name| *name != "-");
        let phones = names.map(|name| Phone::from_name(name).expect("the table of graphemes names phones")).collect();
        Reading { phones, cost, only_finally: letters.ends_with('$') }
    };
    (letters.trim_end_matches('$'), priced.map(reading).collect())
}

/// A letter with its accents, a whole figure, or one space or punctuation mark.
struct Unit {
    text: String,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// With the letter's plain lower-case form.
    Letter(char),
    Figure,
    Gap,
}

fn units(text: &str) -> Vec<Unit> {
    let mut units: Vec<Unit> = Vec::new();
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        let joins_digits = ",.:".contains(letter) && letters.peek().is_some_and(char::is_ascii_digit);
        let continues_figure = is_figure_or_sign(letter) || letter.is_alphabetic() || joins_digits;
        match units.last_mut() {
            Some(last) if is_combining_mark(letter) || (last.kind == Kind::Figure && continues_figure) => {
                last.text.push(letter);
            }
            _ => units.push(Unit { text: letter.to_string(), kind: kind_of(letter) }),
        }
    }
    units
}

fn kind_of(letter: char) -> Kind {
    if is_figure_or_sign(letter) {
        Kind::Figure
    } else if letter.is_alphabetic() {
        Kind::Letter(headword(&letter.to_string()).chars().next().unwrap_or(letter))
    } else {
        Kind::Gap
    }
}

/// One group: how many units and sounds it covers.
#[derive(Clone, Copy)]
struct Step {
    units: usize,
    sounds: usize,
    cost: u32,
}

struct Phrase<'a> {
    units: &'a [Unit],
    phones: Vec<Phone>,
    /// For each sound, and for the end, whether a word starts there.
    word_starts: Vec<bool>,
}

impl Phrase<'_> {
    fn is_letter(&self, unit: usize) -> bool {
        self.units.get(unit).is_some_and(|unit| matches!(unit.kind, Kind::Letter(_)))
    }

    /// The table's readings of the letters from this unit on, with the number of letters that each takes.
    fn readings(&self, unit: usize) -> Vec<(usize, &'static Reading)> {
        let mut letters = String::new();
        let mut found = Vec::new();
        for (count, next) in (1..=LONGEST_GRAPHEME).zip(&self.units[unit..]) {
            let Kind::Letter(letter) = next.kind else { break };
            letters.push(letter);
            let readings = GRAPHEMES.get(letters.as_str()).into_iter().flatten();
            let allowed = readings.filter(|reading| !reading.only_finally || !self.is_letter(unit + count));
            found.extend(allowed.map(|reading| (count, reading)));
        }
        found
    }

    fn for_each_step(&self, unit: usize, sound: usize, readings: &[(usize, &Reading)], mut offer: impl FnMut(Step)) {
        let ahead = &self.phones[sound..];
        match self.units.get(unit).map(|unit| unit.kind) {
            Some(Kind::Letter(letter)) => {
                let is_out_of_step = self.word_starts[sound] && unit > 0 && self.is_letter(unit - 1);
                for &(units, reading) in readings.iter().filter(|(_, reading)| ahead.starts_with(&reading.phones)) {
                    let sounds = reading.phones.len();
                    offer(Step {
                        units,
                        sounds,
                        cost: reading.cost + OUT_OF_STEP * u32::from(is_out_of_step && sounds > 0),
                    });
                }
                if let Some(next) = ahead.first() {
                    let is_unlike = "aeiouy".contains(letter) != next.is_vowel();
                    offer(Step { units: 1, sounds: 1, cost: GUESS + UNLIKE * u32::from(is_unlike) });
                }
                offer(Step { units: 1, sounds: 0, cost: GUESS });
            }
            Some(Kind::Figure) => {
                for sounds in 0..=ahead.len() {
                    let is_whole_words = sounds > 0 && self.word_starts[sound] && self.word_starts[sound + sounds];
                    offer(Step {
                        units: 1,
                        sounds,
                        cost: sounds as u32 * USUAL + if is_whole_words { 0 } else { GUESS },
                    });
                }
            }
            Some(Kind::Gap) => offer(Step { units: 1, sounds: 0, cost: 0 }),
            None => {}
        }
        if !ahead.is_empty() {
            offer(Step { units: 0, sounds: 1, cost: GUESS });
        }
    }

    /// The groups in order. Among equally cheap covers, the earlier letters take the sounds.
    fn cheapest_cover(&self) -> Vec<Step> {
        let width = self.phones.len() + 1;
        let mut cost_to_end = vec![0; (self.units.len() + 1) * width];
        let best_step = |cost_to_end: &[u32], unit: usize, sound: usize, readings: &[(usize, &Reading)]| {
            let mut best: Option<(u32, Step)> = None;
            self.for_each_step(unit, sound, readings, |step| {
                let total = step.cost + cost_to_end[(unit + step.units) * width + sound + step.sounds];
                if best.is_none_or(|(least, chosen)| total < least || (total == least && chosen.sounds == 0)) {
                    best = Some((total, step));
                }
            });
            best
        };
        for unit in (0..=self.units.len()).rev() {
            let readings = self.readings(unit);
            for sound in (0..width).rev() {
                let best = best_step(&cost_to_end, unit, sound, &readings);
                cost_to_end[unit * width + sound] = best.map_or(0, |(total, _)| total);
            }
        }
        let (mut unit, mut sound, mut steps) = (0, 0, Vec::new());
        while let Some((_, step)) = best_step(&cost_to_end, unit, sound, &self.readings(unit)) {
            (unit, sound) = (unit + step.units, sound + step.sounds);
            steps.push(step);
        }
        steps
    }
}

fn cover(units: &[Unit], transcription: &Transcription) -> Vec<Step> {
    let phones = transcription.segments().map(|segment| segment.phone).collect();
    let word_starts = transcription.words.iter().flat_map(|word| (0..word.len()).map(|index| index == 0));
    Phrase { units, phones, word_starts: word_starts.chain([true]).collect() }.cheapest_cover()
}

/// Splits a text into the groups of letters that spell its sounds. The groups' texts join to the text, and every
/// sound is in exactly one group, in order. A sound that no letter spells joins its neighbour.
pub fn spell(text: &str, transcription: &Transcription) -> Vec<Letters> {
    let count = transcription.segments().count();
    if text.len() > MAX_TYPED_BYTES || count > MAX_PHONES || !text.chars().any(|letter| kind_of(letter) != Kind::Gap) {
        return vec![Letters { text: text.to_owned(), sounds: (0..count).collect() }];
    }
    let units = units(text);
    let mut groups: Vec<Letters> = Vec::new();
    let mut waiting = Vec::new();
    let (mut unit, mut sound) = (0, 0);
    for step in cover(&units, transcription) {
        waiting.extend(sound..sound + step.sounds);
        let covered = &units[unit..unit + step.units];
        if let Some(first) = covered.first() {
            let sounds = if first.kind == Kind::Gap { Vec::new() } else { std::mem::take(&mut waiting) };
            groups.push(Letters { text: covered.iter().map(|unit| unit.text.as_str()).collect(), sounds });
        }
        (unit, sound) = (unit + step.units, sound + step.sounds);
    }
    if let Some(last) =
        groups.iter_mut().rev().find(|group| group.text.chars().any(|letter| kind_of(letter) != Kind::Gap))
    {
        last.sounds.extend(waiting);
    }
    groups
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Accent, Dictionary};

    #[test]
    fn the_table_explains_nearly_every_dictionary_word() {
        let dictionary = Dictionary::from_bytes(allomark_dictionary::BYTES).unwrap();
        for accent in [Accent::Us, Accent::Gb] {
            let (mut checked, mut guessed) = (0, Vec::new());
            for word in dictionary.headwords(accent).step_by(5) {
                let transcription = Transcription::from(dictionary.pronunciations(word, accent).remove(0));
                checked += 1;
                if cover(&units(word), &transcription).iter().any(|step| step.cost >= GUESS) {
                    guessed.push(format!("{word} {transcription}"));
                }
            }
            println!("{accent}: {} of {checked} words need a guess: {guessed:?}", guessed.len());
            assert!(checked > 20_000 && guessed.len() * 100 < checked);
        }
    }
}
