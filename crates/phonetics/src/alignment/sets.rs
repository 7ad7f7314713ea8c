//! Edit costs from sets of sounds: the paper's best method.

use std::str::FromStr;

use super::{FULL_COST, Pair, cheapest_alignment};
use crate::Error;

/// What one shared set takes off an edit: the paper's 0.1. Its table 5 finds anything up to 0.5 as good.
const STEP: i64 = FULL_COST as i64 / 10;

/// A language's sets of sounds that replace each other, are dropped or are added more readily than others.
///
/// It is parsed from a table with a set on each line: a name, `replace`, `drop` or `add`, the tenths to take off that
/// edit's cost, and the members. A line `stress` lists the stress marks: sounds that differ only in these match, and
/// a mark as a member stands for every sound that bears it. A line `optional` names the sets that are off until
/// [`enable`](Self::enable)d. `#` starts a comment line. The default has no sets, which is Levenshtein's distance.
#[derive(Clone, Debug, Default)]
pub struct SoundSets {
    sets: Vec<Set>,
    stress_marks: Vec<char>,
    disabled: Vec<String>,
}

#[derive(Clone, Debug)]
struct Set {
    name: String,
    edit: Edit,
    steps: i8,
    members: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Edit {
    Replace,
    Drop,
    Add,
}

/// A symbol without its stress, and the indexes of the sets that it is in.
struct Sound {
    bare: String,
    sets: Vec<usize>,
}

impl SoundSets {
    /// The sets for English in ARPAbet.
    pub fn english() -> Self {
        include_str!("../../tables/english-sets.txt").parse().expect("the English table is well formed")
    }

    /// The paper's sets for Russian in IPA, with `'` before a stressed vowel.
    pub fn russian() -> Self {
        include_str!("../../tables/russian-sets.txt").parse().expect("the Russian table is well formed")
    }

    /// Turns on an optional set. English and Russian have `voicing`, `palatalisation` and `weak-vowels`.
    pub fn enable(&mut self, name: &str) -> Result<(), Error> {
        if self.sets.iter().all(|set| set.name != name) {
            return Err(Error::UnknownSet { name: name.to_owned(), optional: self.disabled.clone() });
        }
        self.disabled.retain(|disabled| disabled != name);
        Ok(())
    }

    /// Pairs the expected with the heard symbols, in order. Time and memory grow with the product of their numbers.
    pub fn align(&self, expected: &[impl AsRef<str>], heard: &[impl AsRef<str>]) -> Vec<Pair> {
        let expected: Vec<Sound> = expected.iter().map(|symbol| self.sound(symbol.as_ref())).collect();
        let heard: Vec<Sound> = heard.iter().map(|symbol| self.sound(symbol.as_ref())).collect();
        cheapest_alignment(expected.len(), heard.len(), |(ours, theirs)| {
            match (ours.map(|index| &expected[index]), theirs.map(|index| &heard[index])) {
                (Some(ours), Some(theirs)) if ours.bare == theirs.bare => 0,
                (Some(ours), Some(theirs)) => self.cost(Edit::Replace, ours, theirs),
                (Some(dropped), None) => self.cost(Edit::Drop, dropped, dropped),
                (None, Some(added)) => self.cost(Edit::Add, added, added),
                (None, None) => 0,
            }
        })
    }

    fn sound(&self, symbol: &str) -> Sound {
        let bare = symbol.replace(self.stress_marks.as_slice(), "");
        let marks = symbol.replace(|letter| !self.stress_marks.contains(&letter), "");
        let is_in =
            |set: &Set| set.members.iter().any(|member| member == symbol || *member == bare || *member == marks);
        let sets = self.sets.iter().enumerate().filter(|(_, set)| is_in(set) && !self.disabled.contains(&set.name));
        Sound { sets: sets.map(|(index, _)| index).collect(), bare }
    }

    /// Each set that holds both sounds lowers the cost, but never to that of a match.
    fn cost(&self, edit: Edit, one: &Sound, other: &Sound) -> u32 {
        let shared = one.sets.iter().filter(|index| other.sets.contains(index)).map(|&index| &self.sets[index]);
        let steps: i64 = shared.filter(|set| set.edit == edit).map(|set| i64::from(set.steps)).sum();
        (i64::from(FULL_COST) - STEP * steps).clamp(1, 2 * i64::from(FULL_COST)) as u32
    }
}

impl FromStr for SoundSets {
    type Err = Error;

    fn from_str(table: &str) -> Result<Self, Error> {
        let mut parsed = Self::default();
        let table = table.trim_start_matches('\u{feff}');
        for (index, line) in table.lines().enumerate().filter(|(_, line)| !line.trim_start().starts_with('#')) {
            let owned = |words: &[&str]| words.iter().map(|word| word.to_string()).collect::<Vec<_>>();
            match line.split_whitespace().collect::<Vec<_>>().as_slice() {
                [] => {}
                ["stress", marks @ ..] => parsed.stress_marks.extend(marks.concat().chars()),
                ["optional", names @ ..] => parsed.disabled.extend(owned(names)),
                fields => parsed.sets.push(parse_set(fields).ok_or(Error::MalformedSet { line: index + 1 })?),
            }
        }
        Ok(parsed)
    }
}

fn parse_set(fields: &[&str]) -> Option<Set> {
    let [name, edit, steps, members @ ..] = fields else { return None };
    let edit = match *edit {
        "replace" => Edit::Replace,
        "drop" => Edit::Drop,
        "add" => Edit::Add,
        _ => return None,
    };
    let members = members.iter().map(|member| member.to_string()).collect();
    Some(Set { name: name.to_string(), edit, steps: steps.parse().ok()?, members })
}
