//! Allophone details in real words, as they were said and with a lapse edited in.

use allomark_core::{Audio, Detail, DetailKind, Engine, Options, Seconds, Sound, Verdict};

use crate::speech::{RATE, audio, prompt, word};

fn sounds(phones: &str, audio: &Audio) -> Vec<Sound> {
    let target = Engine::new().prepare(&prompt("", phones), &[]).unwrap();
    Engine::new().assess(&target, audio, &Options::default()).unwrap().sounds
}

fn detail(sound: &Sound, kind: DetailKind) -> &Detail {
    sound.details.iter().find(|detail| detail.kind == kind).unwrap_or_else(|| panic!("no {kind} in {sound:?}"))
}

#[test]
fn a_native_speakers_aspiration_voicing_and_stress_are_in_range() {
    let cases =
        [("two", 0, DetailKind::Aspiration), ("five", 2, DetailKind::FinalVoicing), ("October", 3, DetailKind::Stress)];
    for (text, index, kind) in cases {
        let said = sounds(&word(text).prompt.transcription().to_string(), &word(text).audio);
        assert!(detail(&said[index], kind).ok, "{text}: {:?}", said[index]);
    }
}

#[test]
fn ten_with_its_aspiration_cut_out_is_no_longer_good() {
    let ten = &word("ten").audio;
    let whole = sounds("T EH1 N", ten);
    let onset_time = detail(&whole[0], DetailKind::Aspiration).value / 1000.0;
    let voice = whole[1].start.0;
    let [from, to] = [voice - onset_time + 0.02, voice].map(|time| Seconds(time).to_samples(RATE).0);
    let cut = sounds("T EH1 N", &audio([&ten.samples()[..from], &ten.samples()[to..]].concat()));
    assert_eq!(whole[0].verdict, Verdict::Good);
    assert!(cut[0].verdict != Verdict::Good && !detail(&cut[0], DetailKind::Aspiration).ok, "{:?}", cut[0]);
}

#[test]
fn in_unedited_words_only_the_stressed_syllable_stands_out() {
    let cases = [
        ("October", "AA0 K T OW1 B ER0", 3, true),
        ("October", "AA1 K T OW2 B ER0", 0, false),
        ("October", "AA0 K T OW2 B ER1", 5, false),
        ("seven", "S EH1 V AH0 N", 1, true),
        ("seven", "S EH2 V AH1 N", 3, false),
    ];
    for (text, phones, vowel, is_stressed) in cases {
        let said = sounds(phones, &word(text).audio);
        assert_eq!(detail(&said[vowel], DetailKind::Stress).value > 0.0, is_stressed, "{phones}: {:?}", said[vowel]);
    }
}

/// The sounds of a word whose samples, up to the end of the `last` sound, are multiplied by `gain`.
fn with_quieter_start(text: &str, phones: &str, last: usize, gain: f32) -> Vec<Sound> {
    let whole = &word(text).audio;
    let mut samples = whole.samples().to_vec();
    let end = sounds(phones, whole)[last].end.to_samples(RATE).0;
    samples[..end].iter_mut().for_each(|sample| *sample *= gain);
    sounds(phones, &audio(samples))
}

/// This shows what a lapse does to the verdict. How often real misplaced stress is caught is measured on `stress`.
#[test]
fn a_syllable_that_should_be_stressed_and_is_edited_10_db_down_is_a_lapse() {
    let edited = with_quieter_start("October", "AA1 K T OW2 B ER0", 1, 0.3);
    assert!(!detail(&edited[0], DetailKind::Stress).ok, "{:?}", edited[0]);
    assert_eq!(edited[0].verdict, Verdict::Close);
}

#[test]
fn a_full_vowel_that_is_weaker_than_the_expected_one_does_not_take_the_stress() {
    let edited = with_quieter_start("seven", "S EH2 V AH1 N", 2, 0.25);
    assert!(detail(&edited[3], DetailKind::Stress).ok, "{:?}", edited[3]);
}

#[test]
fn a_stress_detail_names_the_stressed_syllable_and_the_expected_one() {
    let cases = [
        ("October", "AA0 K T OW1 B ER0", 3, [2, 2]),
        ("October", "AA0 K T OW2 B ER1", 5, [2, 3]),
        ("seven", "S EH1 V AH0 N", 1, [1, 1]),
        ("seven", "S EH2 V AH1 N", 3, [1, 2]),
    ];
    for (text, phones, vowel, [stressed, expected]) in cases {
        let said = &sounds(phones, &word(text).audio)[vowel];
        let found = detail(said, DetailKind::Stress);
        assert_eq!((found.stressed, found.expected), (Some(stressed), Some(expected)), "{phones}: {said:?}");
        assert_eq!(found.ok, stressed == expected, "{phones}: {said:?}");
    }
}
