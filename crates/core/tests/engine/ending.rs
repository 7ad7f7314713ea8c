//! An attempt ends by itself when the speaker stops, and not before.

use allomark_core::{Audio, Ending, Engine, Samples, Seconds, Target};

use crate::speech::*;

/// When the attempt ended, pushed as a browser would push it.
fn ended_at(audio: &Audio, expected: Option<&Target>) -> Option<Seconds> {
    let mut attempt = Engine::new().listen(audio.rate()).unwrap();
    expected.inspect(|target| attempt.expect(target));
    let ended = audio.samples().chunks(128).position(|piece| {
        attempt.push(piece);
        attempt.has_ended()
    });
    ended.map(|piece| Samples(128 * (piece + 1)).to_seconds(audio.rate()))
}

fn length(samples: &[f32]) -> Seconds {
    Samples(samples.len()).to_seconds(RATE)
}

fn assert_ends_soon_after(spoken: &[f32], audio: &Audio, expected: Option<&Target>) {
    let wait = (ended_at(audio, expected).expect("it never ended") - length(spoken)).0;
    let longest = if expected.is_some() { 0.3 } else { 0.5 };
    assert!((0.1..=longest).contains(&wait), "it ended {wait:.3} s after the speech");
}

#[test]
fn the_end_of_a_word_is_noticed_within_300_ms() {
    for word in SPOKEN.iter() {
        let spoken = [room(0.5), word.bare()].concat();
        let in_a_room = audio([spoken.clone(), room(1.0)].concat());
        let in_noise = audio(in_a_room.samples().iter().zip(noise(4.0, 0.02)).map(|(a, b)| a + b).collect());
        let gated = audio([spoken.clone(), vec![0.0; 16_000]].concat());
        for audio in [in_a_room.resampled(48_000).unwrap(), in_a_room, in_noise, gated] {
            assert_ends_soon_after(&spoken, &audio, Some(&word.target()));
        }
    }
}

#[test]
fn a_long_closure_or_a_short_pause_does_not_end_it() {
    for (first, second) in [("eight", "two"), ("six", "three"), ("nine", "five")] {
        let spoken = [room(0.3), word(first).bare(), room(0.2), word(second).bare()].concat();
        assert_ends_soon_after(&spoken, &audio([spoken.clone(), room(1.0)].concat()), None);
    }
}

#[test]
fn a_hesitation_does_not_end_a_phrase_that_is_unfinished() {
    let phrase = prompt("two five nine", "T UW1 | F AY1 V | N AY1 N");
    let target = Engine::new().prepare(&phrase, &[]).unwrap();
    let spoken =
        [room(0.3), word("two").bare(), room(3.0), word("five").bare(), room(3.0), word("nine").bare()].concat();
    let audio = audio([spoken.clone(), room(1.0)].concat());
    assert_ends_soon_after(&spoken, &audio, Some(&target));
    assert!(ended_at(&audio, None).unwrap() < length(&spoken));
}

#[test]
fn it_shows_the_word_that_is_next_and_says_when_it_gave_up() {
    let target = Engine::new().prepare(&prompt("two five nine", "T UW1 | F AY1 V | N AY1 N"), &[]).unwrap();
    let mut attempt = Engine::new().listen(RATE).unwrap();
    attempt.expect(&target);
    let mut after = |samples: Vec<f32>| {
        attempt.push(&samples);
        let progress = attempt.progress();
        (progress.token, progress.is_waiting, progress.ending)
    };
    assert_eq!(after(room(2.0)), (Some(0), false, None));
    assert_eq!(after([word("two").bare(), room(1.0)].concat()), (Some(1), true, None));
    assert_eq!(after([word("five").bare(), room(3.0)].concat()), (Some(2), true, None));
    assert_eq!(after(room(1.5)), (Some(2), true, Some(Ending::GaveUp)));
}

#[test]
fn a_far_quiet_voice_is_followed_too() {
    let spoken = [room(0.5), word("nine").bare()].concat();
    let faint = audio([spoken.clone(), room(1.0)].concat().iter().map(|sample| sample * 3e-3).collect());
    assert_ends_soon_after(&spoken, &faint, Some(&word("nine").target()));
}

#[test]
fn a_whole_sentence_ends_as_soon_as_a_word_does() {
    let sentence = sentence();
    let end = sentence.take().marks.last().unwrap().end;
    let audio = audio([sentence.audio.samples(), &room(2.0)].concat());
    assert_ends_soon_after(&audio.samples()[..end.to_samples(RATE).0], &audio, Some(&sentence.target()));
}

#[test]
fn a_click_does_not_start_it_and_silence_ends_it_after_seven_seconds() {
    let clicked = [room(0.3), noise(0.005, 1.0), room(9.0)].concat();
    for samples in [clicked, vec![0.0; 160_000]] {
        for expected in [None, Some(&word("nine").target())] {
            let ended = ended_at(&audio(samples.clone()), expected).unwrap().0;
            assert!((7.0..7.2).contains(&ended), "{ended}");
        }
    }
}

#[test]
fn the_meter_follows_the_voice() {
    let mut attempt = Engine::new().listen(RATE).unwrap();
    let level = |piece: &[f32]| {
        attempt.push(piece);
        attempt.level()
    };
    let levels: Vec<f32> = [word("nine").audio.samples(), &room(0.3)].concat().chunks(800).map(level).collect();
    assert!(levels[2] < 0.1 && levels.iter().any(|&level| level > 0.7) && levels[levels.len() - 1] < 0.1, "{levels:?}");
}
