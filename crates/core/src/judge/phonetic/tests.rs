//! The method on frames made from the stored patterns, so that what was said is known exactly.

use allomark_phonetics::{Accent, Phone, Prompt, Transcription};

use super::*;
use crate::listen::model::units::{MOST_UNITS, PARTS};
use crate::listen::model::{Cues, Model};
use crate::values::Verdict::{self, *};

pub(super) const CLEAN: Quality = Quality { clipped: 0.0, snr_db: 50.0, bandwidth_hz: 8000.0 };
const FRAMES_PER_PART: usize = 4;

pub(super) fn said(units: &str) -> ModelFrames {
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
            heard.cues.push(Cues { stress: 0.0, other_voices: -4.0, echo: -4.0, whisper: -6.0 });
            heard.energies.push(if unit.is_silence() { 1e-6 } else { 1.0 });
        }
    }
    heard
}

pub(super) fn reference(phones: &str, accent: Accent, recordings: &[Recording]) -> Reference {
    let prompt = Prompt::from_transcription("", &Transcription::parse(phones).unwrap(), accent);
    Reference::new(&(&prompt).into(), recordings, Model::default().units())
}

pub(super) fn normally(reference: &Reference, heard: &ModelFrames, quality: &Quality) -> Judged {
    judge(reference, heard, quality, Strictness::Normal)
}

fn judged(phones: &str, units: &str) -> Judged {
    normally(&reference(phones, Accent::Us, &[]), &said(units), &CLEAN)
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
fn slips_that_experts_often_let_pass_are_faults_in_a_sentence_too() {
    for (word, units, place) in [("TH IH1 NG", "S IH NG", 0), ("F UH1 L", "F u DARK_L", 1), ("K AH1 P", "K_H AA P", 1)]
    {
        let found = judged(&format!("M AY1 | N UW1 | {word} | F EH1 L"), &format!("M AY N UW {units} F EH DARK_L"));
        assert_eq!(verdicts(&found)[4 + place], Wrong, "{units}");
    }
}

#[test]
fn a_lost_final_consonant_is_missing_and_has_no_length() {
    let found = judged("F AY1 V", "F AY");
    assert_eq!(verdicts(&found), [Good, Good, Missing]);
    assert_eq!((found.sounds[2].frames.clone(), found.sounds[2].heard), (Frames::range(48..48), None));
}

#[test]
fn more_of_the_consonant_before_is_a_missing_sound_and_no_other_one() {
    assert_eq!(verdicts(&judged("N AY1 N Z", "N AY N M")), [Good, Good, Good, Missing]);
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
    assert!(passes(&normally(&reference("S T AA1 P", Accent::Us, &[]), &heard, &CLEAN)));
}

#[test]
fn native_variation_is_no_error() {
    let cases = [
        ("K AO1 T", "K_H AA T"),
        ("W AO1 T ER0", "W AO FLAP ER"),
        ("B AH1 T AH0 N", "B AH T N"),
        ("P L UH1 R AH0 L", "P_H L ER AX DARK_L"),
        ("B AH1 L B", "B OW DARK_L B"),
        ("S EH1 V AH0 N", "S EH V IH N"),
        ("P R IH1 N S", "P_H R IH N T S"),
        ("G OW1 | T AH0 | B EH1 D", "G OW FLAP AX B EH D"),
    ];
    for (phones, units) in cases {
        assert!(passes(&judged(phones, units)), "{phones} said as {units}");
    }
}

#[test]
fn only_the_british_accent_may_drop_a_final_r() {
    let car = |accent| normally(&reference("K AA1 R", accent, &[]), &said("K_H AA"), &CLEAN);
    assert!(passes(&car(Accent::Gb)) && !passes(&car(Accent::Us)), "{:?}", [car(Accent::Gb), car(Accent::Us)]);
}

#[test]
fn a_vowel_that_the_recordings_share_becomes_the_target() {
    let recording = || Recording { heard: said("B UH S"), sounds: Vec::new() };
    let bus =
        |recordings: &[Recording]| normally(&reference("B AH1 S", Accent::Us, recordings), &said("B UH S"), &CLEAN);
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
    let three = |units| verdicts(&normally(&reference("TH R IY1", Accent::Us, &[]), &said(units), &narrow));
    assert_eq!(three("S R IY"), [Unsure, Good, Good]);
    assert_eq!(three("TH L IY"), [Unsure, Wrong, Good]);
}

#[test]
fn one_slip_in_a_long_sentence_is_found() {
    let phones = ["M AY1 | SH IH1 P | K AE1 N | G OW1"; 20].join(" | ");
    let mut units = ["M AY SH IH P SIL K_H AE N G OW"; 20];
    units[13] = "M AY SH IH P SIL K_H UW N G OW";
    let found = verdicts(&judged(&phones, &units.join(" ")));
    assert_eq!((0..200).filter(|&index| found[index].is_fault()).collect::<Vec<_>>(), [136]);
}

#[test]
fn marking_gives_every_sound_frames_even_if_it_was_not_said() {
    let marks = align(&reference("F AY1 V", Accent::Us, &[]), &said("F AY"));
    assert!(marks.len() == 3 && marks.iter().all(|(_, frames)| frames.start < frames.end));
}

#[test]
fn a_sound_from_another_language_is_noticed_and_named() {
    let cases = [
        ("R EH1 D", "r EH D", 0, "r"),
        ("V EH1 R IY0", "V EH FLAP IY", 2, "ɾ"),
        ("R EH1 D", "ʁ EH D", 0, "ʁ"),
        ("HH AE1 M", "x AE M", 0, "x"),
        ("P EH1 N", "P EH N", 0, "p"),
        ("SH IH1 P", "SH IY P", 1, "i"),
        ("N EY1 M", "N e M", 1, "e"),
        ("N OW1 Z", "N o Z", 1, "o"),
        ("F UH1 T", "F u T", 1, "u"),
    ];
    for (phones, units, place, ipa) in cases {
        for (index, sound) in judged(phones, units).sounds.iter().enumerate() {
            let expected = if index == place { (false, Some(ipa)) } else { (true, None) };
            assert_eq!((sound.verdict == Good, sound.heard_ipa.as_deref()), expected, "{index} of {units}");
        }
    }
}

#[test]
fn a_stop_needs_its_puff_only_where_natives_give_it_one() {
    for (phones, units) in [("P EH1 N", "P_H EH N"), ("S P IH1 N", "S P IH N"), ("K AH1 P", "K_H AH P_H")] {
        assert!(verdicts(&judged(phones, units)).iter().all(|&verdict| verdict == Good), "{units}");
    }
}

#[test]
fn a_slip_has_one_verdict_and_a_like_score_in_a_word_and_in_a_sentence() {
    for units in ["S IH NG", "TH IY NG", "TH IH"] {
        let word = judged("TH IH1 NG", units);
        let sentence = judged("M AY1 | N UW1 | TH IH1 NG | F EH1 L", &format!("M AY N UW {units} F EH DARK_L"));
        for (alone, among) in word.sounds.iter().zip(&sentence.sounds[4..]) {
            assert_eq!(alone.verdict, among.verdict, "{units}");
            assert!((alone.score - among.score).abs() < 15.0, "{units}: {} and {}", alone.score, among.score);
        }
    }
}

#[test]
fn no_sound_is_added_beside_itself() {
    for (phones, units, phone) in [("R EH1 D", "r R EH D", Phone::R), ("K AA1 R", "K_H AA R r", Phone::R)] {
        assert!(judged(phones, units).additions.iter().all(|added| added.phone != phone), "{units}");
    }
}

#[test]
fn strictness_moves_verdicts_and_no_score() {
    let (ship, mut verdicts_moved) = (reference("SH IH1 P", Accent::Us, &[]), 0);
    let (right, wrong) = (said("SH IH P"), said("SH IY P"));
    for step in 0..=40 {
        let (mut heard, share) = (right.clone(), step as f32 / 40.0);
        let theirs = wrong.costs.as_flattened().as_flattened();
        for (cost, theirs) in heard.costs.as_flattened_mut().as_flattened_mut().iter_mut().zip(theirs) {
            // The right vowel's lead shrinks to nothing, and then the wrong one's grows.
            *cost = (*cost + (24.0 * share - 12.0).max(0.0)).min(theirs + (12.0 - 24.0 * share).max(0.0));
        }
        let levels = [Strictness::Gentle, Strictness::Normal, Strictness::Strict];
        let vowels = levels.map(|level| judge(&ship, &heard, &CLEAN, level).sounds.swap_remove(1));
        let ranks = vowels.each_ref().map(|vowel| u8::from(vowel.verdict != Good) + u8::from(vowel.verdict.is_fault()));
        assert!(ranks.is_sorted() && vowels.iter().all(|vowel| vowel.score == vowels[0].score), "{vowels:?}");
        verdicts_moved += usize::from(ranks[0] != ranks[2]);
    }
    assert!(verdicts_moved > 0);
}
