//! What the method found, and how that becomes a draft.

use std::ops::Range;

use allomark_phonetics::{Accent, Allophone, Phone};

use crate::draft::Draft;
use crate::listen::signal::frame_time;
use crate::values::{Extra, Frames, Status, Verdict};

/// An attempt as this method sees it.
#[derive(Clone, Debug)]
pub(crate) struct Judged {
    pub(crate) status: Status,
    /// One for each sound of the pronunciation that fits best; none if there was no speech.
    pub(crate) sounds: Vec<JudgedSound>,
    pub(crate) additions: Vec<AddedSound>,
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

#[derive(Clone, Debug)]
pub(crate) struct AddedSound {
    /// The sound that it follows.
    pub(crate) after: Option<usize>,
    pub(crate) phone: Phone,
    pub(crate) frames: Range<Frames>,
}

impl Judged {
    pub(crate) fn into_draft(self, accent: Accent) -> Draft {
        let mut draft = Draft::of_allophones(self.sounds.iter().map(|sound| sound.allophone.clone()).collect(), accent);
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
        Draft { status: self.status, extra: self.additions.into_iter().map(extra).collect(), ..draft }
    }
}
