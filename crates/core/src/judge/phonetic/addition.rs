//! What tells a sound that the speaker added from a breath, a hum or a noise in the room.

use allomark_phonetics::{Accent, Phone};

use super::hypothesis::{Hypothesis, Item, Role};
use super::variation::is_transition;
use super::warp_cost::against_patterns;
use crate::dsp::warp::Warper;
use crate::listen::model::ModelFrames;
use crate::listen::model::units::Unit;

/// Its loudness is held against this many frames on each side.
const SURROUNDINGS: usize = 100;

/// The measurements of one added sound.
#[derive(Clone, Debug)]
pub(crate) struct Addition {
    pub(crate) item: usize,
    pub(crate) unit: Unit,
    /// How many nats better the frames fit with it, after its price.
    pub(crate) gain: f32,
    pub(crate) frames: usize,
    /// How many decibels it lies under the speech around it.
    pub(crate) faintness: f32,
    /// Formula 3, signed, against its unit's stored patterns.
    pub(crate) pattern_excess: f32,
    /// Whether a pause comes right before it, and right after it.
    pub(crate) beside_pause: [bool; 2],
    /// Whether natives too make it, on the way from one sound to the next.
    pub(crate) is_transition: bool,
}

impl Addition {
    pub(super) fn measure(
        hypothesis: &Hypothesis,
        item: usize,
        unit: Unit,
        gain: f32,
        heard: &ModelFrames,
        warper: &mut Warper,
        accent: Accent,
    ) -> Self {
        let frames = hypothesis.items[item].frames.clone();
        let around = frames.start.saturating_sub(SURROUNDINGS)..heard.energies.len().min(frames.end + SURROUNDINGS);
        // The pieces of one long added sound must not excuse each other.
        let is_other = |one: &&Item| one.role != Role::Added(unit);
        let before = nearest_phone(hypothesis, hypothesis.items[..item].iter().rev().filter(is_other));
        let after = nearest_phone(hypothesis, hypothesis.items[item + 1..].iter().filter(is_other));
        let embeddings = &heard.embeddings[frames.clone()];
        Self {
            item,
            unit,
            gain,
            frames: frames.len(),
            faintness: heard.loudness(around) - heard.loudness(frames),
            pattern_excess: if embeddings.is_empty() {
                0.0
            } else {
                against_patterns(warper, embeddings, heard.model.patterns(unit)).excess()
            },
            beside_pause: [before.is_none(), after.is_none()],
            is_transition: unit.phone().is_some_and(|phone| is_transition(before, phone, after, accent)),
        }
    }
}

/// The phone of the first item that has frames, unless that is a pause.
fn nearest_phone<'a>(hypothesis: &Hypothesis, mut side: impl Iterator<Item = &'a Item>) -> Option<Phone> {
    match side.find(|item| !item.frames.is_empty())?.role {
        Role::Sound(slot, _) => Some(hypothesis.slots[slot].allophone.phone),
        Role::Added(unit) => unit.phone(),
        Role::Pause => None,
    }
}
