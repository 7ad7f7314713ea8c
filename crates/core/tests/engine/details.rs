//! Allophone details in real words, as they were said and with a lapse edited in.

use allomark_core::{Audio, Detail, DetailKind, Engine, Options, Seconds, Sound, Verdict};

use crate::speech::{RATE, SPOKEN, audio, prompt, word};

fn sounds(phones: &str, audio: &Audio) -> Vec<Sound> {
    let target = Engine::new().prepare(&prompt("", phones), &[]).unwrap();
    Engine::new().assess(&target, audio, &Options::default()).unwrap().sounds
}

fn detail(sound: &Sound, kind: DetailKind) -> &Detail {
    sound.details.iter().find(|detail| detail.kind == kind).unwrap_or_else(|| panic!("no {kind} in {sound:?}"))
}

#[test]
fn a_native_speakers_words_have_details_and_no_lapse() {
    let said = SPOKEN.iter().flat_map(|word| sounds(&word.prompt.transcription().to_string(), &word.audio));
    let details: Vec<Detail> = said.flat_map(|sound| sound.details).collect();
    assert!(details.iter().all(|detail| detail.ok), "{details:?}");
    for kind in [DetailKind::Aspiration, DetailKind::FinalVoicing, DetailKind::Stress] {
        assert!(details.iter().any(|detail| detail.kind == kind), "{kind}");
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
fn stress_on_another_syllable_than_the_prompts_is_a_lapse() {
    let october = sounds("AA1 K T OW2 B ER0", &word("October").audio);
    assert!(!detail(&october[0], DetailKind::Stress).ok, "{:?}", october[0]);
    assert_eq!(october[0].verdict, Verdict::Close);
}
