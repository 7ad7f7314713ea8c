//! Words whose pronunciation depends on their meaning.

use super::derived::with_s;
use super::{Dictionary, Forms};
use crate::{Accent, Phone, Segment, Sense, Stress, to_british};

/// A sense, with what decides whether it fits a sentence.
pub(crate) struct Candidate<'a> {
    pub sense: Sense,
    pub parts: &'a str,
    pub is_loose: bool,
    /// Whether the dictionary lists no pronunciation for it.
    pub is_rare: bool,
}

impl Dictionary {
    /// The senses of a word, each with the pronunciations that are nearest to its own. None if it has only one.
    pub(crate) fn senses(&self, word: &str, forms: &Forms, accent: Accent) -> Vec<Candidate<'_>> {
        let rows_of = |word: &str| self.tables().senses.iter().filter(|row| row.word == word).collect::<Vec<_>>();
        let mut rows = rows_of(word);
        let stem = word.strip_suffix('s').filter(|_| rows.is_empty());
        if let Some(stem) = stem {
            rows = rows_of(stem);
            rows.retain(|row| row.parts.contains("noun") || row.parts.contains("verb"));
        }
        if rows.len() < 2 {
            return Vec::new();
        }
        let own = |american: &Vec<Segment>| {
            let american = if stem.is_some() { with_s(american.clone()) } else { american.clone() };
            if accent == Accent::Gb { to_british(word, &american) } else { american }
        };
        let anchors: Forms = rows.iter().map(|row| own(&row.american)).collect();
        let mut found = Vec::new();
        for (row, anchor) in rows.into_iter().zip(&anchors) {
            let rivals = |form: &Vec<Segment>, is_nearer: fn(&usize, &usize) -> bool| {
                let own = distance(form, anchor);
                anchors.iter().filter(|other| *other != anchor).any(|other| is_nearer(&distance(form, other), &own))
            };
            let nearest = forms.iter().filter(|form| !rivals(form, usize::lt)).cloned();
            // One with two main stresses serves both senses, so it cannot stand for either.
            let (shared, mut pronunciations): (Forms, Forms) = nearest.partition(|form| rivals(form, usize::le));
            let is_rare = shared.is_empty() && pronunciations.is_empty();
            if pronunciations.is_empty() {
                pronunciations.push(anchor.clone());
            }
            pronunciations.extend(shared);
            let part = row.parts.split(' ').next().unwrap_or_default().to_owned();
            let sense = Sense { part, gloss: row.gloss.clone(), pronunciations };
            found.push(Candidate { sense, parts: &row.parts, is_loose: row.is_loose, is_rare });
        }
        found
    }
}

/// An edit distance in which the place of the main stress counts most, and weak vowels least.
fn distance(one: &[Segment], other: &[Segment]) -> usize {
    let is_main = |sound: &Segment| sound.stress == Some(Stress::Primary);
    let is_weak = |sound: &Segment| sound.is_unstressed() && sound.phone != Phone::EY;
    let mut row: Vec<usize> = (0..=other.len()).map(|count| 3 * count).collect();
    for ours in one {
        let mut diagonal = row[0];
        row[0] += 3;
        for (index, theirs) in other.iter().enumerate() {
            let unlike = if is_weak(ours) && is_weak(theirs) { 1 } else { 2 };
            let change =
                unlike * usize::from(ours.phone != theirs.phone) + 3 * usize::from(is_main(ours) != is_main(theirs));
            let least = (diagonal + change).min(row[index].min(row[index + 1]) + 3);
            diagonal = std::mem::replace(&mut row[index + 1], least);
        }
    }
    row[other.len()]
}
