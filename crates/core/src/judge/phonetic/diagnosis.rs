//! Says what happened: which sounds were replaced, missing or added.

use std::ops::Range;

use allomark_phonetics::{Manner, Phone, Segment, compare};

use super::evidence::{Evidence, Findings};
use super::hypothesis::{Hypothesis, Item, Role, Said};
use super::judged::{AddedSound, JudgedSound};
use super::variation::Slot;
use super::verdict::{Conditions, Grade};
use crate::listen::model::units::{Costs, Unit, Units};
use crate::values::{Frames, Verdict};

/// In nats. A close sound is named by its accent unless another phoneme fits this much better, and a wrong one by the
/// other phoneme unless its accent does.
const ACCENT_FIRST: f32 = 4.0;

/// Makes the hypothesis agree with the verdicts. Mending follows the slightest gain, so this undoes most of its edits.
pub(super) fn settle(
    hypothesis: &mut Hypothesis,
    findings: &Findings,
    grades: &[Grade],
    conditions: &Conditions,
    costs: &[Costs],
) {
    for addition in findings.additions.iter().rev() {
        // Added silence is a hesitation, which is no slip but keeps its frames.
        if !addition.unit.is_silence() && (addition.is_transition || !conditions.is_clearly_added(addition, findings)) {
            hypothesis.remove(addition.item, costs);
        }
    }
    for index in 0..hypothesis.items.len() {
        let Role::Sound(slot, said) = hypothesis.items[index].role else { continue };
        let settled = match grades[slot].verdict {
            Verdict::Wrong if is_drawn_out(&hypothesis.slots, slot, findings.sounds[slot].rival.unit) => Said::Nothing,
            Verdict::Wrong => Said::Rival(findings.sounds[slot].rival.unit),
            Verdict::Missing => Said::Nothing,
            _ => Said::Expected,
        };
        if settled != said {
            hypothesis.recast(index, Role::Sound(slot, settled), costs);
        }
    }
    let mut start = 0;
    while start < hypothesis.items.len() {
        let slips = hypothesis.items[start..].iter().take_while(|item| is_slip(item)).count();
        start += if slips > 1 { pair_anew(hypothesis, start..start + slips) } else { 1 };
    }
}

/// Whether what was heard in a consonant's place is only more of the consonant before it. A long nasal fades into a
/// murmur that is like any nasal.
fn is_drawn_out(slots: &[Slot], slot: usize, heard: Unit) -> bool {
    let before = slot.checked_sub(1).filter(|_| !slots[slot].starts_word).map(|before| slots[before].allophone.phone);
    let is_nasal = |phone: Phone| phone.manner() == Manner::Nasal;
    before
        .zip(heard.phone())
        .is_some_and(|(before, heard)| !before.is_vowel() && (before == heard || is_nasal(before) && is_nasal(heard)))
}

fn is_slip(item: &Item) -> bool {
    match item.role {
        Role::Sound(_, said) => said != Said::Expected,
        Role::Added(unit) => !unit.is_silence(),
        Role::Pause => false,
    }
}

/// The audio says which sounds were heard in a run of slips, but not which stands for which expected one: Kocharov's
/// alignment does. Returns the run's new length.
fn pair_anew(hypothesis: &mut Hypothesis, run: Range<usize>) -> usize {
    let (mut slots, mut said) = (Vec::new(), Vec::new());
    for item in &hypothesis.items[run.clone()] {
        if let Role::Sound(slot, _) = item.role {
            slots.push(slot);
        }
        if let Role::Sound(_, Said::Rival(unit)) | Role::Added(unit) = item.role {
            said.extend(unit.phone().map(|phone| (Segment { phone, stress: None }, unit, item.frames.clone())));
        }
    }
    let expected = slots.iter().map(|&slot| &hypothesis.slots[slot].allophone);
    let expected: Vec<_> = expected.map(|sound| Segment { phone: sound.phone, stress: None }).collect();
    let heard: Vec<_> = said.iter().map(|&(segment, ..)| segment).collect();
    let mut reached = hypothesis.items[run.start].frames.start;
    let mut items = Vec::new();
    for (ours, theirs) in compare(&expected, &heard) {
        let frames = theirs.map_or(reached..reached, |theirs| said[theirs].2.clone());
        reached = frames.end;
        let role = match (ours, theirs) {
            (Some(ours), Some(theirs)) => Role::Sound(slots[ours], Said::Rival(said[theirs].1)),
            (Some(ours), None) => Role::Sound(slots[ours], Said::Nothing),
            (None, Some(theirs)) => Role::Added(said[theirs].1),
            (None, None) => continue,
        };
        items.push(Item { role, frames });
    }
    let length = items.len();
    hypothesis.items.splice(run, items);
    length
}

/// What a sound that is no fault leant towards, if anything fits better than it.
fn leaning(sound: &Evidence) -> Option<Unit> {
    let best = if sound.accent.gain + ACCENT_FIRST > sound.rival.gain { sound.accent } else { sound.rival };
    (best.unpriced_gain > 0.0).then_some(best.unit)
}

/// The settled hypothesis as sounds and additions.
pub(super) fn tell(
    hypothesis: &Hypothesis,
    findings: &Findings,
    grades: &[Grade],
    units: &Units,
) -> (Vec<JudgedSound>, Vec<AddedSound>) {
    let (mut sounds, mut additions) = (Vec::<JudgedSound>::new(), Vec::new());
    for Item { role, frames } in hypothesis.items.iter().cloned() {
        let frames = Frames::range(frames);
        match role {
            Role::Sound(slot, said) => {
                let (allophone, found) = (hypothesis.slots[slot].allophone.clone(), &findings.sounds[slot]);
                let is_accent = found.accent.gain > found.rival.gain.max(0.0) + ACCENT_FIRST;
                let (verdict, heard, unit) = match (said, grades[slot].verdict) {
                    (Said::Expected, Verdict::Close) => (Verdict::Close, None, leaning(found)),
                    (Said::Expected, verdict) => (verdict, None, None),
                    // Pairing anew found the expected phoneme among the slips.
                    (Said::Rival(unit), _) if unit.phone() == Some(allophone.phone) => (Verdict::Close, None, None),
                    (Said::Rival(_), _) if is_accent => (Verdict::Wrong, None, Some(found.accent.unit)),
                    (Said::Rival(unit), _) => (Verdict::Wrong, unit.phone(), Some(unit)),
                    (Said::Nothing, _) => (Verdict::Missing, None, None),
                };
                let (heard_ipa, matched) = (unit.map(|unit| units.ipa(unit).to_owned()), found.reported);
                let (score, cost, similarity) =
                    (grades[slot].score, matched.cost * matched.steps, matched.excess().abs());
                sounds.push(JudgedSound { allophone, frames, verdict, score, heard, heard_ipa, cost, similarity });
            }
            Role::Added(unit) if frames.start < frames.end => {
                let after = sounds.len().checked_sub(1);
                additions.extend(unit.phone().map(|phone| AddedSound { after, phone, frames }));
            }
            _ => {}
        }
    }
    additions.retain(|added| !join_neighbour(added, &mut sounds));
    (sounds, additions)
}

/// A sound is not added beside itself: that is one long sound. Gives its frames to such a neighbour, if it has one.
fn join_neighbour(added: &AddedSound, sounds: &mut [JudgedSound]) -> bool {
    let is_same = |sound: &&mut JudgedSound| sound.allophone.phone == added.phone || sound.heard == Some(added.phone);
    let (before, after) = sounds.split_at_mut(added.after.map_or(0, |sound| sound + 1));
    let Some(sound) = before.last_mut().filter(is_same).or(after.first_mut().filter(is_same)) else { return false };
    if sound.verdict != Verdict::Missing && sound.frames.end == added.frames.start {
        sound.frames.end = added.frames.end;
    } else if sound.verdict != Verdict::Missing && sound.frames.start == added.frames.end {
        sound.frames.start = added.frames.start;
    }
    true
}
