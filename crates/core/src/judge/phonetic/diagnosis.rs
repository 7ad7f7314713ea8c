//! Says what happened: which sounds were replaced, missing or added.

use std::ops::Range;

use allomark_phonetics::{Segment, compare};

use super::evidence::Findings;
use super::hypothesis::{Hypothesis, Item, Role, Said};
use super::judged::{AddedSound, JudgedSound};
use super::verdict::{Conditions, Grade};
use crate::listen::model::units::Costs;
use crate::values::{Frames, Verdict};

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
        if !addition.unit.is_silence() && (addition.is_transition || !conditions.is_clearly_added(addition)) {
            hypothesis.remove(addition.item, costs);
        }
    }
    for index in 0..hypothesis.items.len() {
        let Role::Sound(slot, said) = hypothesis.items[index].role else { continue };
        let settled = match grades[slot].verdict {
            Verdict::Wrong => Said::Rival(findings.sounds[slot].rival),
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

/// The settled hypothesis as sounds and additions.
pub(super) fn tell(
    hypothesis: &Hypothesis,
    findings: &Findings,
    grades: &[Grade],
) -> (Vec<JudgedSound>, Vec<AddedSound>) {
    let (mut sounds, mut additions) = (Vec::<JudgedSound>::new(), Vec::new());
    for Item { role, frames } in hypothesis.items.iter().cloned() {
        let frames = Frames::range(frames);
        match role {
            Role::Sound(slot, said) => {
                let (allophone, matched) = (hypothesis.slots[slot].allophone.clone(), findings.sounds[slot].reported);
                let (verdict, heard) = match said {
                    Said::Expected => (grades[slot].verdict, None),
                    // The same phoneme, in another accent's way or in the wrong strength.
                    Said::Rival(unit) if unit.phone() == Some(allophone.phone) => (Verdict::Close, None),
                    Said::Rival(unit) => (Verdict::Wrong, unit.phone()),
                    Said::Nothing => (Verdict::Missing, None),
                };
                let (score, cost, similarity) =
                    (grades[slot].score, matched.cost * matched.steps, matched.excess().abs());
                sounds.push(JudgedSound { allophone, frames, verdict, score, heard, cost, similarity });
            }
            Role::Added(unit) if frames.start < frames.end => {
                additions.extend(unit.phone().map(|phone| AddedSound {
                    after: sounds.len().checked_sub(1),
                    phone,
                    frames,
                }));
            }
            _ => {}
        }
    }
    (sounds, additions)
}
