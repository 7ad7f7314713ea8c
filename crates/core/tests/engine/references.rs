//! Attempts against a prompt, against recordings alone, and against references spliced from other words.

use allomark_core::{Audio, Engine, Error, Mark, Method, Options, Seconds, Status, Take, Verdict};
use allomark_phonetics::Transcription;

use crate::speech::*;

fn assert_marked_alike(found: &[Mark], expected: &[Mark], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    let error = found.iter().zip(expected).map(|(found, expected)| (found.start - expected.start).0.abs()).sum::<f64>();
    assert!(error / (found.len() as f64) < tolerance, "{found:?} against {expected:?}");
}

#[test]
fn a_sentence_gets_its_words_and_allophones() {
    let sentence = sentence();
    let found = Engine::new().assess(&sentence.target(), &sentence.audio, &Options::default()).unwrap();
    assert_eq!((found.status, found.text.as_str()), (Status::Assessed, "go forward ten meters"));
    assert_eq!(
        found.words.iter().map(|word| word.text.as_str()).collect::<Vec<_>>(),
        ["go", "forward", "ten", "meters"]
    );
    let ten: Vec<_> = found.sounds.iter().filter(|sound| sound.word == 2).collect();
    assert_eq!((ten[0].allophone.as_str(), ten[1].label().as_str()), ("tʰ", "EH1"));
    assert_eq!((found.words[2].start, found.words[2].end), (ten[0].start, ten[2].end));
}

#[test]
fn one_wrong_sound_lowers_the_score_more_than_its_share() {
    let engine = Engine::new();
    let assess = |phones| {
        let target = engine.prepare(&prompt("", phones), &[]).unwrap();
        engine.assess(&target, &word("seven").audio, &Options::default()).unwrap()
    };
    let (right, wrong) = (assess("S EH1 V AH0 N"), assess("F EH1 V AH0 N"));
    let mean = wrong.sounds.iter().map(|sound| sound.score).sum::<f64>() / 5.0;
    assert!(wrong.score.unwrap() < mean && mean < right.score.unwrap(), "{wrong:?}");
}

#[test]
fn english_labels_in_either_notation_make_the_prompt() {
    let (engine, word) = (Engine::new(), word("three"));
    let mut takes = word.takes();
    let in_arpabet =
        engine.assess(&engine.prepare_references(&takes).unwrap(), &word.audio, &Options::default()).unwrap();
    takes[0].marks.iter_mut().zip(["θ", "ɹ", "ˈiː"]).for_each(|(mark, label)| mark.label = label.into());
    let in_ipa = engine.assess(&engine.prepare_references(&takes).unwrap(), &word.audio, &Options::default()).unwrap();
    assert_eq!(in_ipa, in_arpabet);
    assert_eq!(in_ipa.sounds.iter().map(|sound| sound.label()).collect::<Vec<_>>(), ["TH", "R", "IY1"]);

    let kept = engine.assess(&engine.prepare_labels("tri", &takes).unwrap(), &word.audio, &Options::default()).unwrap();
    assert_eq!((kept.text.as_str(), kept.sounds[0].phone.as_str()), ("tri", "θ"));
}

#[test]
fn any_labels_are_carried_over_by_both_methods() {
    let engine = Engine::new();
    for word in SPOKEN.iter() {
        let target = engine.prepare_references(&relabelled(word.takes())).unwrap();
        for options in METHODS.map(Options::from) {
            let found = engine.assess(&target, &word.audio, &options).unwrap();
            assert_eq!((found.status, found.sounds[1].phone.as_str()), (Status::Assessed, "ʘ2"));
            assert!(!verdicts(&found).into_iter().any(Verdict::is_fault), "{found:?}");
            assert_marked_alike(&engine.mark(&target, &word.audio, &options).unwrap(), &word.take().marks, 0.02);
        }
    }
}

#[test]
fn without_english_a_replaced_sound_is_still_found_and_another_word_refused() {
    let engine = Engine::new();
    let target = engine.prepare_references(&relabelled(word("nine").takes())).unwrap();
    let [nine, five] = [word("nine").take(), word("five").take()];
    let at = |take: &Take| take.marks[1].start.to_samples(RATE).0;
    let fine = audio([&five.audio.samples()[..at(&five)], &nine.audio.samples()[at(&nine)..]].concat());
    let found = engine.assess(&target, &fine, &Options::default()).unwrap();
    let good: Vec<_> = verdicts(&found).into_iter().map(|verdict| verdict == Verdict::Good).collect();
    assert_eq!(good, [false, true, true], "{found:?}");
    assert_eq!(engine.assess(&target, &word("six").audio, &Options::default()).unwrap().status, Status::DifferentWord);
}

#[test]
fn a_reference_may_be_one_word_of_a_longer_recording() {
    let (engine, take) = (Engine::new(), word("seven").take());
    let before = word("nine").audio.samples();
    let offset = word("nine").audio.duration();
    let moved = |mark: &Mark| Mark { label: mark.label.clone(), start: mark.start + offset, end: mark.end + offset };
    let longer = audio([before, take.audio.samples(), word("two").audio.samples()].concat());
    let target = engine.prepare_references(&[Take { audio: longer, marks: take.marks.iter().map(moved).collect() }]);
    let marks = engine.mark(&target.unwrap(), &take.audio, &Method::Spectral.into()).unwrap();
    assert_marked_alike(&marks, &take.marks, 0.01);
}

#[test]
fn the_spectral_method_follows_the_pronunciation_of_the_takes() {
    let (engine, word) = (Engine::new(), word("seven"));
    let mut prompt = prompt("seven", "S EH1 V N");
    prompt.accept(&Transcription::parse("S EH1 V AH0 N").unwrap());
    let found = engine.assess(&engine.prepare(&prompt, &word.takes()).unwrap(), &word.audio, &Method::Spectral.into());
    assert_eq!(found.unwrap().sounds.len(), 5);
}

#[test]
fn the_spectral_method_splices_a_reference_for_a_prompt_without_takes() {
    let others = ["two", "seven", "nine", "eight"].into_iter().flat_map(|text| word(text).takes()).collect();
    let (engine, ten, options) = (lending(others), word("ten"), Method::Spectral.into());
    assert_eq!(engine.assess(&ten.target(), &ten.audio, &options).unwrap().sounds.len(), 3);
    assert_marked_alike(&engine.mark(&ten.target(), &ten.audio, &options).unwrap(), &ten.take().marks, 0.02);

    let three = word("three");
    let refusal = engine.assess(&three.target(), &three.audio, &options).unwrap_err();
    assert!(refusal.to_string().contains("need a recording with IY"), "{refusal}");
}

#[test]
fn a_target_that_lacked_examples_serves_once_there_are_some() {
    let (two, options) = (word("two"), Method::Spectral.into());
    let target = two.target();
    assert!(matches!(Engine::new().assess(&target, &two.audio, &options), Err(Error::Unsupported(_))));
    assert_eq!(lending(two.takes()).assess(&target, &two.audio, &options).unwrap().status, Status::Assessed);
}

#[test]
fn marks_are_guessed_for_any_labels() {
    let (engine, six) = (Engine::new(), word("six").take());
    let guess = |labels: &[&str], audio: &Audio| engine.guess_marks(labels, audio);
    let near_english = guess(&["sʲ", "ɨ", "k", "sʲ"], &six.audio).unwrap();
    assert_eq!(near_english[1].label, "ɨ");
    assert_marked_alike(&near_english, &six.marks, 0.02);
    assert_marked_alike(&guess(&["一", "二", "三", "四"], &six.audio).unwrap(), &six.marks, 0.02);
    let whole = &guess(&["speech"], &six.audio).unwrap()[0];
    assert!(whole.start < six.marks[0].end && whole.end > six.marks[3].start && whole.start > Seconds(0.1));
    assert_eq!(guess(&["a"], &audio(room(1.0))), Err(Error::NoSpeech));
    assert_eq!(guess(&[], &six.audio), Err(Error::EmptyPrompt));
}
