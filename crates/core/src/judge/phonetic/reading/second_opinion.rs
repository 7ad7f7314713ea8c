//! Holds each misreading against the plain reading, in which every word was said once. The graph's prices cannot know
//! what the scorer does: which misfits are only an accent.

use super::super::judged::{Judged, JudgedSound};
use super::Reading;
use crate::values::ExtraKind;

// In points of sounds' scores.
/// Skipped words were said after all if their sounds reach this in the plain reading.
const UNSAID: f32 = 55.0;
/// How much worse the words around an aside may be for it; and around a repeat, whose last reading may have a slip.
const WORSE: f32 = 10.0;
const WORSE_REPEATED: f32 = 80.0;

/// What an added sound loses.
const ADDED: f32 = 50.0;

/// A sound of no more frames has only been fitted in, whatever it scores.
const SQUEEZED: usize = 4;

impl Reading {
    /// The same words, each said once and nothing else; none if that is what was read.
    pub(in crate::judge::phonetic) fn plain(&self) -> Option<Reading> {
        let mut words = self.words.clone();
        words.iter_mut().for_each(|word| word.frames = word.frames.clone().or(Some(0..0)));
        (!self.asides.is_empty() || self.said().len() < words.len()).then(|| Reading { words, asides: Vec::new() })
    }

    /// Without the misreadings that leave their surroundings worse off than they are among the `plain` sounds. None
    /// if there are no such.
    pub(in crate::judge::phonetic) fn revised(&self, own: &Judged, plain: &Judged) -> Option<Reading> {
        let [own, plain] = [own, plain].map(words_of);
        let said: Vec<usize> = (0..self.words.len()).filter(|&word| self.words[word].frames.is_some()).collect();
        if own.len() != said.len() || plain.len() != self.words.len() || self.words.len() == 1 {
            return None;
        }
        let mut revised = None;
        for gap in 0..=said.len() {
            let first = gap.checked_sub(1).map_or(0, |before| said[before] + 1);
            let skipped = first..said.get(gap).copied().unwrap_or(self.words.len());
            let kinds = self.asides.iter().filter(|aside| aside.place == first).map(|aside| aside.kind);
            let allowed =
                kinds.map(|kind| if kind == ExtraKind::Repeated { WORSE_REPEATED } else { WORSE }).reduce(f32::max);
            let around =
                (gap.saturating_sub(1)..said.len().min(gap + 2)).map(|near| own[near].lost - plain[said[near]].lost);
            let unsaid = plain[skipped.clone()].iter().flat_map(|word| word.sounds).map(|sound| {
                let is_squeezed = sound.frames.end.0 - sound.frames.start.0 <= SQUEEZED;
                (if is_squeezed { 0.0 } else { sound.score }) - UNSAID
            });
            if (allowed.is_some() || !skipped.is_empty()) && around.chain(unsaid).sum::<f32>() > allowed.unwrap_or(0.0)
            {
                let Reading { words, asides } = revised.get_or_insert_with(|| self.clone());
                asides.retain(|aside| aside.place != first);
                words[skipped].iter_mut().for_each(|word| word.frames = Some(0..0));
            }
        }
        revised
    }
}

struct JudgedWord<'a> {
    sounds: &'a [JudgedSound],
    /// In points, with the sounds that were added to it.
    lost: f32,
}

fn words_of<'a>(judged: &'a Judged) -> Vec<JudgedWord<'a>> {
    let mut end = 0;
    let word = |sounds: &'a [JudgedSound]| {
        let places = end..end + sounds.len();
        end = places.end;
        let added = judged.additions.iter().filter(|added| places.contains(&added.after.unwrap_or(0))).count();
        let lost: f32 = sounds.iter().map(|sound| 100.0 - sound.score).sum();
        JudgedWord { sounds, lost: lost + ADDED * added as f32 }
    };
    judged.sounds.chunk_by(|one, next| one.allophone.word == next.allophone.word).map(word).collect()
}
