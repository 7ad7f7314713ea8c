//! Boundaries in real speech: with English labels, with labels of no known language, and with a speaker's patterns.

use allomark_core::{Assessment, Audio, Engine, Options, Seconds, Speaker};

use crate::speech::{RATE, SPOKEN, relabelled, word};

/// The power of the 15 ms from `start` on, in decibels.
fn level(audio: &Audio, start: f64) -> f32 {
    let samples = &audio.samples()[Seconds(start).to_samples(RATE).0..][..240];
    10.0 * samples.iter().map(|sample| sample * sample).sum::<f32>().log10()
}

#[test]
fn a_first_stop_starts_where_the_silence_ends_and_a_closure_where_the_vowel_does() {
    let step = |text: &str, sound: usize| {
        let (audio, start) = (&word(text).audio, word(text).take().marks[sound].start.0);
        level(audio, start + 0.01) - level(audio, start - 0.025)
    };
    let steps = [step("two", 0), step("ten", 0), -step("six", 2), -step("October", 1)];
    assert!(steps.iter().all(|&decibels| decibels > 10.0), "{steps:?}");
}

#[test]
fn unknown_labels_get_the_boundaries_of_english_ones() {
    let (engine, mut differences) = (Engine::new(), Vec::new());
    for word in SPOKEN.iter() {
        let target = engine.prepare_labels("", &relabelled(word.takes())).unwrap();
        let marks = engine.mark(&target, &word.audio, &Options::default()).unwrap();
        differences
            .extend(marks.iter().zip(word.take().marks).map(|(found, english)| (found.start - english.start).0.abs()));
    }
    let near = differences.iter().filter(|&&difference| difference < 0.005).count();
    assert!(differences.len() > 30 && 3 * near > 2 * differences.len(), "{differences:?}");
}

#[test]
fn a_speakers_patterns_move_boundaries_and_nothing_else() {
    let (engine, targets) = (Engine::new(), SPOKEN.iter().map(|word| word.target()).collect::<Vec<_>>());
    let recordings: Vec<_> = targets.iter().zip(SPOKEN.iter().map(|word| &word.audio)).collect();
    let stored = serde_json::to_string(&engine.enrol(&recordings).unwrap()).unwrap();
    let mut adapted = Options::default();
    adapted.speaker = Some(serde_json::from_str::<Speaker>(&stored).unwrap());
    let timeless = |mut assessment: Assessment| {
        assessment.words.clear();
        assessment.sounds.iter_mut().for_each(|sound| (sound.start, sound.end) = Default::default());
        assessment.extra.iter_mut().for_each(|extra| (extra.start, extra.end) = Default::default());
        assessment
    };
    let (mut moved, mut faults) = (0, 0);
    for (index, word) in SPOKEN.iter().enumerate() {
        for target in [&targets[index], &targets[(index + 1) % targets.len()]] {
            let [plain, own] =
                [&Options::default(), &adapted].map(|options| engine.assess(target, &word.audio, options).unwrap());
            moved += usize::from(plain != own);
            faults += own.sounds.iter().filter(|sound| sound.verdict.is_fault()).count();
            assert_eq!(timeless(plain), timeless(own));
        }
    }
    assert!(moved >= SPOKEN.len() && faults >= SPOKEN.len(), "{moved} moved, {faults} faults");
}
