//! The evidence in the form that the fitted weights take. The fitting script is handed these very numbers.

use std::ops::Range;

use allomark_phonetics::Phone;
use serde::Serialize;

use super::addition::Addition;
use super::evidence::{Evidence, Findings};
use crate::listen::model::scoring::{ADDED, CONTEXT, OWN, WHOLE};
use crate::listen::model::units::Units;

/// One sound's inputs.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct SoundInputs {
    pub(super) unit: usize,
    /// What fits best in its place, which is silence for no sound at all.
    pub(super) rival: usize,
    /// Vowel, sonorant or obstruent.
    pub(super) class: usize,
    pub(super) own: [f32; OWN],
    /// How the sounds around it fared.
    pub(super) context: [f32; CONTEXT],
}

/// Keeps the sign and tames the size: the step from 5 nats to 10 says more than the one from 50 to 55.
fn tamed(value: f32) -> f32 {
    value.abs().ln_1p().copysign(value)
}

fn flag(value: bool) -> f32 {
    f32::from(u8::from(value))
}

fn mean(values: impl ExactSizeIterator<Item = f32>) -> f32 {
    let count = values.len().max(1);
    values.sum::<f32>() / count as f32
}

impl Evidence {
    pub(super) fn seems_missing(&self) -> bool {
        self.missing_gain > self.rival_gain && !self.optional
    }

    fn gain(&self) -> f32 {
        if self.seems_missing() { self.missing_gain } else { self.rival_gain }
    }

    fn doubt(&self) -> f32 {
        tamed(self.gain() / 5.0)
    }

    /// How unlike anything stored it is, whichever sound was said.
    fn strangeness(&self) -> f32 {
        tamed(self.pattern_excess.min(self.rival_excess))
    }

    fn own(&self, strangeness: f32, is_last: bool) -> [f32; OWN] {
        let warp = self.recording_excess.map_or(self.pattern_excess, |excess| (excess + self.pattern_excess) / 2.0);
        [
            // The warp: its cost against correct speakers' average, and against the rival's patterns.
            tamed(warp),
            tamed(self.pattern_excess) - tamed(self.rival_excess),
            // The rivals.
            self.doubt(),
            tamed(2.0 * self.gain() / self.frames.max(5) as f32),
            self.doubt().max(0.0),
            tamed(self.frame_cost),
            self.rival_price.min(20.0) / 10.0,
            flag(self.seems_missing()),
            // The duration.
            self.length.clamp(0.0, 3.0),
            (-self.length).clamp(0.0, 3.0),
            // A last sound is drawn out if it is there at all, and can be squeezed into the silence if it is not.
            flag(is_last && !self.optional) * (-self.length).clamp(0.0, 3.0),
            flag(self.seems_missing()) * self.doubt().max(0.0),
            strangeness,
            // The place.
            flag(self.starts_word),
            flag(self.ends_word),
            flag(self.optional),
            1.0,
        ]
    }
}

impl Addition {
    pub(super) fn inputs(&self) -> [f32; ADDED] {
        let phone = self.unit.phone();
        let [leads, trails] = self.beside_pause.map(flag);
        [
            tamed(self.gain / 5.0),
            tamed(self.gain / self.frames.max(1) as f32),
            tamed(self.frames as f32 / 10.0),
            self.faintness.min(50.0) / 15.0,
            tamed(self.pattern_excess),
            leads,
            trails,
            flag(phone.is_some_and(Phone::is_vowel)),
            flag(phone.is_some_and(Phone::is_obstruent)),
            flag(matches!(phone, Some(Phone::S | Phone::Z | Phone::SH | Phone::CH | Phone::JH))),
        ]
    }
}

impl Findings {
    /// The unit and the inputs of each addition that may be a slip.
    #[cfg(feature = "unstable-training")]
    pub(crate) fn addition_inputs(&self) -> Vec<(usize, [f32; ADDED])> {
        let slips = self.additions.iter().filter(|added| !added.unit.is_silence() && !added.is_transition);
        slips.map(|added| (added.unit.index(), added.inputs())).collect()
    }

    pub(crate) fn sound_inputs(&self, units: &Units) -> Vec<SoundInputs> {
        // Bounded, so that a long sentence costs no more per sound than a short one.
        const SURROUNDINGS: usize = 25;
        let doubts: Vec<f32> = self.sounds.iter().map(Evidence::doubt).collect();
        let others = |index: usize, reach: usize, value: &dyn Fn(usize) -> f32| {
            let span: Range<usize> = index.saturating_sub(reach)..doubts.len().min(index + reach + 1);
            (span.clone().map(value).sum::<f32>() - value(index)) / (span.len() - 1).max(1) as f32
        };
        // An odd microphone, room or voice misleads the model, and so excuses a sound. A clear one accuses none.
        let strangeness = mean(self.sounds.iter().map(Evidence::strangeness)).max(0.0);
        let inputs = |(index, sound): (usize, &Evidence)| SoundInputs {
            unit: sound.unit.index(),
            rival: if sound.seems_missing() { units.silence } else { sound.rival }.index(),
            class: sound
                .unit
                .phone()
                .map_or(0, |phone| usize::from(!phone.is_vowel()) + usize::from(phone.is_obstruent())),
            own: sound.own(strangeness, index + 1 == doubts.len()),
            context: [
                index.checked_sub(1).map_or(-1.0, |before| doubts[before]),
                doubts.get(index + 1).copied().unwrap_or(-1.0),
                others(index, 1, &|other| tamed(self.sounds[other].frame_cost)),
                others(index, 3, &|other| doubts[other]),
                others(index, SURROUNDINGS, &|other| doubts[other]),
                others(index, SURROUNDINGS, &|other| tamed(self.sounds[other].frame_cost)),
                others(index, SURROUNDINGS, &|other| tamed(self.sounds[other].pattern_excess)),
                others(index, SURROUNDINGS, &|other| self.sounds[other].length.clamp(-3.0, 3.0)),
                tamed(10.0 * self.additions.len() as f32 / doubts.len() as f32),
                tamed(10.0 * self.unexplained as f32 / self.speech.max(1) as f32),
            ],
        };
        self.sounds.iter().enumerate().map(inputs).collect()
    }

    /// What tells another word from a slip in the right one.
    pub(crate) fn whole_inputs(&self) -> [f32; WHOLE] {
        let count = self.sounds.len().max(1) as f32;
        let mut doubts: Vec<f32> = self.sounds.iter().map(Evidence::doubt).collect();
        doubts.extend(self.additions.iter().map(|added| tamed(added.gain / 5.0)));
        doubts.sort_by(|a, b| b.total_cmp(a));
        let worst = |rank: usize| doubts.get(rank).copied().unwrap_or(-2.0);
        let clear = self.sounds.iter().filter(|sound| sound.gain() < 0.0);
        let share = |frames: usize| frames as f32 / self.speech.max(1) as f32;
        [
            count.min(30.0).ln(),
            worst(0),
            worst(1),
            worst(2),
            mean(self.sounds.iter().map(Evidence::doubt)),
            mean(self.sounds.iter().map(|sound| tamed(sound.frame_cost))),
            clear.clone().count() as f32 / count,
            share(clear.map(|sound| sound.frames).sum()).min(1.5),
            mean(self.sounds.iter().map(|sound| flag(sound.seems_missing() && sound.gain() > 0.0))),
            tamed(self.additions.len() as f32 / count),
            share(self.additions.iter().map(|added| added.frames).sum()).min(1.0),
            share(self.unexplained),
        ]
    }
}
