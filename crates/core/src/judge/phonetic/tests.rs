//! The method on frames made from the stored patterns, so that what was said is known exactly.

use allomark_phonetics::{Accent, Phone, Prompt, Transcription};

use super::*;
use crate::listen::model::Model;
use crate::listen::model::units::{MOST_UNITS, PARTS};
use crate::values::Verdict::*;

const CLEAN: Quality = Quality { clipped: 0.0, snr_db: 50.0, bandwidth_hz: 8000.0 };
const FRAMES_PER_PART: usize = 4;

fn said(units: &str) -> ModelFrames {
    let mut heard = ModelFrames::default();
    for name in format!("SIL SIL {units} SIL SIL").split_whitespace() {
        let unit = heard.model.units().named(name).unwrap();
        for part in (0..PARTS).flat_map(|part| [part; FRAMES_PER_PART]) {
            let mut costs = [[12.0; MOST_UNITS]; PARTS];
            for (other, costs) in costs.iter_mut().enumerate() {
                costs[unit.index()] = if other == part || unit.is_silence() { 0.0 } else { 2.0 };
            }
            heard.costs.push(costs);
            heard.embeddings.push(heard.model.patterns(unit).parts[part][0]);
            heard.energies.push(if unit.is_silence() { 1e-6 } else { 1.0 });
        }
    }
    heard
}

fn reference(phones: &str, accent: Accent, recordings: &[Recording]) -> Reference {
    let prompt = Prompt::from_transcription("", &Transcription::parse(phones).unwrap(), accent);
    Reference::new(&prompt, recordings, Model::default().units())
}

fn judged(phones: &str, units: &str) -> Judged {
    judge(&reference(phones, Accent::Us, &[]), &said(units), &CLEAN)
}

fn verdicts(judged: &Judged) -> Vec<Verdict> {
    assert_eq!(judged.status, Status::Assessed);
    judged.sounds.iter().map(|sound| sound.verdict).collect()
}

fn passes(judged: &Judged) -> bool {
    judged.additions.is_empty() && !verdicts(judged).into_iter().any(Verdict::is_fault)
}

#[test]
fn the_word_itself_is_good_and_in_its_place() {
    let found = judged("TH R IY1", "TH R IY");
    assert_eq!(verdicts(&found), [Good; 3]);
    assert_eq!(
        found.sounds.iter().map(|sound| sound.frames.clone()).collect::<Vec<_>>(),
        [24..36, 36..48, 48..60].map(Frames::range)
    );
}

#[test]
fn a_replaced_sound_is_named_and_its_neighbours_are_spared() {
    let found = judged("TH R IY1", "S R IY");
    assert_eq!(verdicts(&found), [Wrong, Good, Good]);
    assert_eq!(found.sounds[0].heard, Some(Phone::S));
    assert!(found.sounds[0].score < 40.0 && found.sounds[0].cost > found.sounds[1].cost);
}

#[test]
fn a_lost_final_consonant_is_missing_and_has_no_length() {
    let found = judged("F AY1 V", "F AY");
    assert_eq!(verdicts(&found), [Good, Good, Missing]);
    assert_eq!((found.sounds[2].frames.clone(), found.sounds[2].heard), (Frames::range(48..48), None));
}

#[test]
fn added_vowels_are_placed() {
    let added = |found: Judged| found.additions.iter().map(|added| (added.after, added.phone)).collect::<Vec<_>>();
    assert_eq!(added(judged("S T AA1 P", "EH S T AA P")), [(None, Phone::EH)]);
    assert_eq!(added(judged("S IH1 K S", "S IH K S AX")), [(Some(3), Phone::AH)]);
}

#[test]
fn a_murmur_far_under_the_word_is_no_added_sound() {
    let mut heard = said("EH S T AA P");
    heard.energies[24..36].fill(1e-4);
    assert!(passes(&judge(&reference("S T AA1 P", Accent::Us, &[]), &heard, &CLEAN)));
}

#[test]
fn native_variation_is_no_error() {
    let cases = [
        ("K AO1 T", "K AA T"),
        ("W AO1 T ER0", "W AO D ER"),
        ("B AH1 T AH0 N", "B AH T N"),
        ("S EH1 V AH0 N", "S EH V IH N"),
        ("P R IH1 N S", "P R IH N T S"),
    ];
    for (phones, units) in cases {
        assert!(passes(&judged(phones, units)), "{phones} said as {units}");
    }
}

#[test]
fn only_the_british_accent_may_drop_a_final_r() {
    let car = |accent| judge(&reference("K AA1 R", accent, &[]), &said("K AA"), &CLEAN);
    assert!(passes(&car(Accent::Gb)) && !passes(&car(Accent::Us)));
}

#[test]
fn a_vowel_that_the_recordings_share_becomes_the_target() {
    let recording = || Recording { heard: said("B UH S"), sounds: Vec::new() };
    let bus = |recordings: &[Recording]| judge(&reference("B AH1 S", Accent::Us, recordings), &said("B UH S"), &CLEAN);
    assert!(passes(&bus(&[recording(), recording()])) && !passes(&bus(&[])));
}

#[test]
fn another_word_and_silence_are_refused() {
    assert_eq!(judged("TH R IY1", "M AH N D EY").status, Status::DifferentWord);
    assert_eq!(judged("TH R IY1", "").status, Status::NoSpeech);
    assert_eq!(judged("TH R IY1", "HH F").status, Status::NoSpeech);
}

#[test]
fn a_vowel_that_its_l_has_swallowed_is_still_speech() {
    assert!(said("P L").has_speech() && !said("M").has_speech());
}

#[test]
fn a_telephone_cannot_tell_s_from_th() {
    let narrow = Quality { bandwidth_hz: 4000.0, ..CLEAN };
    let three = |units| verdicts(&judge(&reference("TH R IY1", Accent::Us, &[]), &said(units), &narrow));
    assert_eq!(three("S R IY"), [Unsure, Good, Good]);
    assert_eq!(three("TH L IY"), [Unsure, Wrong, Good]);
}

#[test]
fn one_slip_in_a_long_sentence_is_found() {
    let phones = ["M AY1 | SH IH1 P | K AE1 N | G OW1"; 20].join(" | ");
    let mut units = ["M AY SH IH P SIL K AE N G OW"; 20];
    units[13] = "M AY SH IH P SIL K UW N G OW";
    let found = verdicts(&judged(&phones, &units.join(" ")));
    assert_eq!((0..200).filter(|&index| found[index].is_fault()).collect::<Vec<_>>(), [136]);
}

#[test]
fn marking_gives_every_sound_frames_even_if_it_was_not_said() {
    let marks = align(&reference("F AY1 V", Accent::Us, &[]), &said("F AY"));
    assert!(marks.len() == 3 && marks.iter().all(|(_, frames)| frames.start < frames.end));
}
