//! What the method found, and how that becomes a draft.

use std::ops::Range;

use allomark_phonetics::{Allophone, Phone};

use super::Reference;
use super::reading::{Aside, Reading};
use crate::draft::Draft;
use crate::listen::signal::frame_time;
use crate::values::{Extra, ExtraWord, Frames, Status, Verdict};

/// An attempt as this method sees it.
#[derive(Clone, Debug)]
pub(crate) struct Judged {
    pub(crate) status: Status,
    /// The sounds of the words that were said, in the pronunciations that fit best; none if there was no speech.
    pub(crate) sounds: Vec<JudgedSound>,
    pub(crate) additions: Vec<AddedSound>,
    pub(super) reading: Reading,
}

#[derive(Clone, Debug)]
pub(crate) struct JudgedSound {
    pub(crate) allophone: Allophone,
    pub(crate) frames: Range<Frames>,
    pub(crate) verdict: Verdict,
    pub(crate) score: f32,
    pub(crate) heard: Option<Phone>,
    pub(crate) heard_ipa: Option<String>,
    pub(crate) cost: f32,
    pub(crate) similarity: f32,
}

impl JudgedSound {
    fn unsaid(allophone: Allophone, at: Frames) -> JudgedSound {
        let (frames, verdict) = (at..at, Verdict::Missing);
        JudgedSound { allophone, frames, verdict, score: 0.0, heard: None, heard_ipa: None, cost: 0.0, similarity: 0.0 }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct AddedSound {
    /// The sound that it follows.
    pub(crate) after: Option<usize>,
    pub(crate) phone: Phone,
    pub(crate) frames: Range<Frames>,
}

impl Judged {
    /// Puts the sounds of the skipped words among the others, and numbers the words as the text does.
    fn restore_skipped(&mut self, reference: &Reference) {
        let (graph, said) = (&reference.graph, std::mem::take(&mut self.sounds));
        let mut at = said.first().map_or(Frames(0), |first| first.frames.start);
        let (mut said, mut places) = (said.chunk_by(|one, next| one.allophone.word == next.allophone.word), Vec::new());
        for (number, word) in self.reading.words.iter().enumerate() {
            let first = self.sounds.len();
            if let Some(sounds) = word.frames.as_ref().and_then(|_| said.next()) {
                places.extend(first..first + sounds.len());
                self.sounds.extend_from_slice(sounds);
                at = sounds[sounds.len() - 1].frames.end;
            } else {
                let slots = &graph.slots[graph.ways[word.way].forms[0].clone()];
                self.sounds.extend(slots.iter().map(|slot| JudgedSound::unsaid(slot.allophone.clone(), at)));
            }
            self.sounds[first..].iter_mut().for_each(|sound| sound.allophone.word = number);
        }
        self.additions.iter_mut().for_each(|added| added.after = added.after.map(|sound| places[sound]));
    }

    pub(crate) fn into_draft(mut self, reference: &Reference) -> Draft {
        self.restore_skipped(reference);
        let allophones = self.sounds.iter().map(|sound| sound.allophone.clone()).collect();
        let mut draft = Draft::of_allophones(allophones, reference.accent);
        for (sound, found) in draft.sounds.iter_mut().zip(self.sounds) {
            (sound.start, sound.end) = (frame_time(found.frames.start), frame_time(found.frames.end));
            [sound.score, sound.cost, sound.similarity] = [found.score, found.cost, found.similarity].map(f64::from);
            (sound.verdict, sound.heard) = (found.verdict, found.heard.map(|phone| phone.name().to_owned()));
            sound.heard_ipa = found.heard_ipa;
        }
        let extra = |added: AddedSound| Extra {
            after: added.after.map_or(-1, |sound| sound as i32),
            heard: added.phone.name().to_owned(),
            start: frame_time(added.frames.start),
            end: frame_time(added.frames.end),
        };
        let extra_word = |Aside { place, frames, kind }: Aside| {
            let [start, end] = [frames.start, frames.end].map(|frame| frame_time(Frames(frame)));
            ExtraWord { after: place as i32 - 1, start, end, kind }
        };
        Draft {
            status: self.status,
            words: self.reading.words.iter().map(|word| reference.graph.ways[word.way].word.clone()).collect(),
            extra: self.additions.into_iter().map(extra).collect(),
            extra_words: self.reading.asides.into_iter().map(extra_word).collect(),
            ..draft
        }
    }
}
