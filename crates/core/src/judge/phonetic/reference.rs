//! What an English prompt is compared with: its units strung together in every accepted pronunciation, as Makino
//! and Wakita assemble a reference, and the same sounds as the recordings have them, if there are any.

use std::ops::Range;

use allomark_phonetics::{Accent, Phone, Prompt, Segment, Transcription, allophones};

use super::choice::Choice;
use super::hypothesis::{Hypothesis, Item, Role, Said};
use super::lattice::{Link, best_path};
use super::mend::mend;
use super::priors::{self, Priors};
use super::variation::{Slot, slots};
use super::warp_cost::RecordedSound;
use crate::listen::model::units::{Costs, Unit, Units};
use crate::listen::model::{Embedding, ModelFrames};

/// In the rough warp no frame costs more than this many nats, and leaving a sound out costs this much more than it
/// does when mending, so that a wrong sound keeps its place until its rivals have been tried.
const ROUGH_CAP: f32 = 8.0;
const ROUGH_SKIP: f32 = 20.0;
/// What a pronunciation other than the usual one must gain, in nats.
const VARIANT_PRICE: f32 = 2.0;
/// How far a recording's sound may be from a slot's place in the usual pronunciation and still be its example.
const DRIFT: usize = 2;

/// A marked recording as the model heard it.
pub(crate) struct Recording {
    pub(crate) heard: ModelFrames,
    /// Each mark's phone, if it is an English one, and its frames.
    pub(crate) sounds: Vec<(Option<Phone>, Range<usize>)>,
}

impl Recording {
    /// The frames of the `phone` that is nearest to `place` among the marks.
    fn example(&self, phone: Phone, place: usize) -> Option<&[Embedding]> {
        let near = self.sounds.iter().enumerate().take(place + DRIFT + 1).skip(place.saturating_sub(DRIFT));
        let same = near.filter(|(_, sound)| sound.0 == Some(phone));
        let (_, (_, frames)) = same.min_by_key(|(mark, _)| mark.abs_diff(place))?;
        self.heard.embeddings.get(frames.start..frames.end.min(self.heard.embeddings.len()))
    }
}

#[derive(Debug)]
pub(crate) struct Reference {
    pub(crate) accent: Accent,
    pub(super) priors: Priors,
    silence: Unit,
    links: Vec<Link>,
    /// For each link but the pauses: its slot, and about where it comes in the prompt.
    slots: Vec<Option<(Slot, usize)>>,
}

impl Reference {
    pub(crate) fn new(prompt: &Prompt, recordings: &[Recording], units: &Units) -> Self {
        let (accent, priors) = (prompt.accent, Priors::new(units, prompt.accent));
        let mut reference = Self { accent, priors, silence: units.silence, links: Vec::new(), slots: Vec::new() };
        let (mut node, mut place) = (reference.add_pause(0), 0);
        let usual = |word: Option<usize>| prompt.words.get(word?)?.pronunciations.first().cloned();
        for (number, word) in prompt.words.iter().enumerate() {
            let variants: Vec<_> = word.pronunciations.iter().filter(|variant| !variant.is_empty()).collect();
            let (start, end) = (node, node + variants.iter().map(|variant| variant.len() - 1).sum::<usize>() + 1);
            for (rank, &variant) in variants.iter().enumerate() {
                let slots = word_slots(usual(number.checked_sub(1)), variant, usual(Some(number + 1)), accent, units);
                for (index, mut slot) in slots.into_iter().enumerate() {
                    let from = if index == 0 { start } else { node };
                    node += usize::from(index + 1 < variant.len());
                    let to = if index + 1 < variant.len() { node } else { end };
                    let entry = if index == 0 && rank > 0 { VARIANT_PRICE } else { 0.0 };
                    let skip = priors::of_leaving_out(&slot) + if slot.optional { 0.0 } else { ROUGH_SKIP };
                    slot.allophone.word = number;
                    reference.priors.expect(&slot, units);
                    reference.links.push(Link { from, to, choice: slot.choice, entry, skip });
                    reference.slots.push(Some((slot, place + index)));
                }
            }
            if let Some(usual) = variants.first() {
                (node, place) = (reference.add_pause(end), place + usual.len());
            }
        }
        reference.adopt_accent(recordings);
        for (slot, place) in reference.slots.iter_mut().flatten() {
            slot.recorded =
                RecordedSound::new(recordings.iter().filter_map(|take| take.example(slot.allophone.phone, *place)));
        }
        reference
    }

    fn add_pause(&mut self, from: usize) -> usize {
        self.links.push(Link { from, to: from + 1, choice: Choice::only(self.silence), entry: 0.0, skip: 0.0 });
        self.slots.push(None);
        from + 1
    }

    /// Accents differ in their vowels and their r. Where most of the recordings have another vowel than the
    /// dictionary's, or no r, that is the target too.
    fn adopt_accent(&mut self, recordings: &[Recording]) {
        let mut departures: Vec<(usize, Said)> = Vec::new();
        for recording in recordings {
            let (mut hypothesis, links) = self.rough_hypothesis(&recording.heard.costs);
            mend(&mut hypothesis, &recording.heard, &self.priors);
            departures.extend(hypothesis.items.iter().filter_map(|item| match item.role {
                Role::Sound(slot, said) if said != Said::Expected => Some((links[slot], said)),
                _ => None,
            }));
        }
        for &(link, said) in &departures {
            let common = 2 * departures.iter().filter(|&&other| other == (link, said)).count() > recordings.len();
            let Some((slot, _)) = self.slots[link].as_mut().filter(|_| common) else { continue };
            let phone = slot.allophone.phone;
            let closing_r = phone == Phone::R && !slot.starts_word && !slot.before_vowel;
            match said {
                Said::Rival(unit) if unit.is_vowel() && (phone.is_vowel() || closing_r) => {
                    slot.choice.accept(unit, 0.0)
                }
                Said::Nothing if closing_r => slot.optional = true,
                _ => continue,
            }
            self.links[link].choice = slot.choice;
        }
    }

    /// The pronunciation that fits best, roughly placed, and the link of each of its slots.
    pub(crate) fn rough_hypothesis(&self, costs: &[Costs]) -> (Hypothesis, Vec<usize>) {
        let (mut hypothesis, mut links) =
            (Hypothesis { slots: Vec::new(), items: Vec::new(), silence: self.silence }, Vec::new());
        for visit in best_path(&self.links, costs, ROUGH_CAP) {
            let role = self.slots[visit.link].as_ref().map_or(Role::Pause, |(slot, _)| {
                hypothesis.slots.push(slot.clone());
                links.push(visit.link);
                Role::Sound(links.len() - 1, if visit.frames.is_empty() { Said::Nothing } else { Said::Expected })
            });
            hypothesis.items.push(Item { role, frames: visit.frames });
        }
        (hypothesis, links)
    }
}

/// The slots of one pronunciation between the usual ones of its neighbours.
fn word_slots(
    before: Option<Vec<Segment>>,
    word: &[Segment],
    after: Option<Vec<Segment>>,
    accent: Accent,
    units: &Units,
) -> Vec<Slot> {
    let skipped = before.as_ref().map_or(0, Vec::len);
    let words = [before, Some(word.to_vec()), after].into_iter().flatten().collect();
    slots(&allophones(&Transcription { words }, accent), accent, units).drain(skipped..).take(word.len()).collect()
}
