//! The phonetic method: the main paper's warp and cost over the phone model's frames, with rivals and durations.

mod accents;
mod addition;
pub(crate) mod choice;
mod diagnosis;
pub(crate) mod evidence;
mod graph;
mod hypothesis;
mod judged;
pub(crate) mod lattice;
mod mend;
mod priors;
mod reading;
mod reference;
mod rivals;
mod score_inputs;
mod scoring;
mod variation;
mod verdict;
mod warp_cost;

use std::ops::Range;

use allomark_phonetics::Allophone;

use self::evidence::{Findings, examine};
use self::hypothesis::{Hypothesis, Role, Said};
use self::judged::Judged;
pub(crate) use self::reading::Follower;
use self::reading::Reading;
pub(crate) use self::reference::{Recording, Reference};
use self::verdict::Conditions;
use crate::listen::model::ModelFrames;
use crate::listen::signal::Quality;
use crate::values::{Frames, Status, Strictness};

/// Judges an attempt.
#[inline(never)]
pub(crate) fn judge(reference: &Reference, heard: &ModelFrames, quality: &Quality, strictness: Strictness) -> Judged {
    if !heard.has_speech() {
        return Judged {
            status: Status::NoSpeech,
            sounds: Vec::new(),
            additions: Vec::new(),
            reading: Reading::default(),
        };
    }
    let conditions = Conditions::new(&heard.model, quality, strictness);
    let as_read = |reading: Reading| judge_as(reading, reference, heard, &conditions);
    let judged = as_read(Reading::of(reference, heard));
    let plain = judged.reading.plain().map(as_read);
    plain.and_then(|plain| judged.reading.revised(&judged, &plain)).map_or(judged, as_read)
}

fn judge_as(mut reading: Reading, reference: &Reference, heard: &ModelFrames, conditions: &Conditions) -> Judged {
    let heard = &*reading.without_asides(heard);
    let (mut hypothesis, findings) = find_among(&reading.said(), reference, heard);
    let grades = conditions.grades(&findings);
    diagnosis::settle(&mut hypothesis, &findings, &grades, conditions, &heard.costs);
    let (sounds, mut additions) = diagnosis::tell(&hypothesis, &findings, &grades, heard.model.units());
    reading.take_into_asides(&mut additions);
    let status = match conditions.status(&findings, &sounds, additions.len()) {
        Status::Assessed if reading.is_of_another_text() => Status::DifferentWord,
        status => status,
    };
    Judged { status, sounds, additions, reading }
}

/// The mended hypothesis that the likeliest reading was said, and the evidence on each of its sounds.
#[cfg(feature = "unstable-training")]
pub(crate) fn find(reference: &Reference, heard: &ModelFrames) -> (Hypothesis, Findings) {
    find_among(&reference.graph.likeliest(), reference, heard)
}

fn find_among(ways: &[usize], reference: &Reference, heard: &ModelFrames) -> (Hypothesis, Findings) {
    let (mut hypothesis, _) = reference.rough_hypothesis(ways, &heard.costs);
    let findings = examine(&mut hypothesis, heard, &reference.priors);
    (hypothesis, findings)
}

/// Places the prompt's sounds, taking the speaker to have said them all. Empty if the frames are too few.
pub(crate) fn align(reference: &Reference, heard: &ModelFrames) -> Vec<(Allophone, Range<Frames>)> {
    let (mut hypothesis, _) = reference.rough_hypothesis(&reference.graph.likeliest(), &heard.costs);
    for index in 0..hypothesis.items.len() {
        if let Role::Sound(slot, Said::Nothing) = hypothesis.items[index].role {
            hypothesis.recast(index, Role::Sound(slot, Said::Expected), &heard.costs);
        }
    }
    let placed = hypothesis.items.iter().filter_map(|item| match item.role {
        Role::Sound(slot, _) => Some((hypothesis.slots[slot].allophone.clone(), Frames::range(item.frames.clone()))),
        _ => None,
    });
    placed.collect()
}

#[cfg(test)]
mod tests;
