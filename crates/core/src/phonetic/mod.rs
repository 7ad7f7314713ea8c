//! The phonetic method: the main paper's warp and cost over the phone model's frames, with rivals and durations.

mod account;
mod addition;
mod chain;
pub(crate) mod choice;
pub(crate) mod evidence;
mod inputs;
pub(crate) mod lattice;
mod matching;
mod mend;
mod prices;
mod reference;
mod rivals;
mod scoring;
mod variation;
mod verdict;

use std::ops::Range;

use allomark_phonetics::{Allophone, Phone};

use self::chain::{Chain, Role, Said};
use self::evidence::{Findings, examine};
pub(crate) use self::reference::{Recording, Reference};
use self::verdict::Setting;
use crate::model::Heard;
use crate::signal::Quality;
use crate::{Status, Verdict};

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
    pub(crate) frames: Range<usize>,
    pub(crate) verdict: Verdict,
    pub(crate) score: f32,
    pub(crate) heard: Option<Phone>,
    pub(crate) cost: f32,
    pub(crate) similarity: f32,
}

#[derive(Clone, Debug)]
pub(crate) struct AddedSound {
    /// The sound that it follows.
    pub(crate) after: Option<usize>,
    pub(crate) phone: Phone,
    pub(crate) frames: Range<usize>,
}

/// Whether anyone spoke: breath, music and noise have no vowel.
pub(crate) fn has_speech(heard: &Heard) -> bool {
    evidence::has_speech(&heard.costs)
}

/// Judges an attempt.
#[inline(never)]
pub(crate) fn judge(reference: &Reference, heard: &Heard, quality: &Quality) -> Judged {
    if !has_speech(heard) {
        return Judged { status: Status::NoSpeech, sounds: Vec::new(), additions: Vec::new() };
    }
    let (mut chain, findings) = find(reference, heard);
    let setting = Setting::new(&chain, quality);
    let grades = setting.grades(&findings);
    account::settle(&mut chain, &findings, &grades, &setting, &heard.costs);
    let (sounds, additions) = account::tell(&chain, &findings, &grades);
    let slips = additions.len() + sounds.iter().filter(|sound| sound.verdict != Verdict::Good).count();
    Judged { status: setting.status(&findings, slips), sounds, additions }
}

/// The mended chain, and the evidence on each of its sounds.
pub(crate) fn find(reference: &Reference, heard: &Heard) -> (Chain, Findings) {
    let (mut chain, _) = reference.rough_chain(&heard.costs);
    let findings = examine(&mut chain, heard, reference.accent);
    (chain, findings)
}

/// Places the prompt's sounds, taking the speaker to have said them all. Empty if the frames are too few.
pub(crate) fn align(reference: &Reference, heard: &Heard) -> Vec<(Allophone, Range<usize>)> {
    let (mut chain, _) = reference.rough_chain(&heard.costs);
    for index in 0..chain.items.len() {
        if let Role::Sound(slot, Said::Nothing) = chain.items[index].role {
            chain.recast(index, Role::Sound(slot, Said::Expected), &heard.costs);
        }
    }
    let placed = chain.items.iter().filter_map(|item| match item.role {
        Role::Sound(slot, _) => Some((chain.slots[slot].allophone.clone(), item.frames.clone())),
        _ => None,
    });
    placed.collect()
}

#[cfg(test)]
mod tests;
