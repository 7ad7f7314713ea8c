//! Real words in a classroom, in a hall and whispered: they pass, or the learner is told of the recording.

use allomark_core::{Assessment, Engine, Options, Status, Warning};

use crate::speech::*;

fn rms(samples: &[f32]) -> f32 {
    (samples.iter().map(|sample| sample * sample).sum::<f32>() / samples.len() as f32).sqrt()
}

/// Each word, changed.
fn assessed(change: impl Fn(&[f32]) -> Vec<f32>) -> Vec<Assessment> {
    let assess =
        |word: &Word| Engine::new().assess(&word.target(), &audio(change(word.audio.samples())), &Options::default());
    SPOKEN.iter().map(assess).map(Result::unwrap).collect()
}

fn passes(found: &Assessment) -> bool {
    found.status == Status::Assessed
        && found.extra.is_empty()
        && !verdicts(found).iter().any(|verdict| verdict.is_fault())
}

fn count(found: &[Assessment], test: impl Fn(&Assessment) -> bool) -> usize {
    found.iter().filter(|one| test(one)).count()
}

/// A man who is talking before the word begins, 15 dB under it.
fn beside_a_neighbour(word: &[f32]) -> Vec<f32> {
    let neighbour = sentence().audio;
    let talk = &neighbour.samples()[RATE as usize / 2..];
    let gain = 0.178 * rms(&word[RATE as usize / 5..word.len() - RATE as usize / 5]) / rms(talk);
    room(0.4).iter().chain(word).zip(talk.iter().cycle()).map(|(near, far)| near + gain * far).collect()
}

#[test]
fn a_clean_take_has_no_warning() {
    assert_eq!(count(&assessed(<[f32]>::to_vec), |found| !found.warnings.is_empty()), 0);
}

#[test]
fn the_near_voice_is_followed_through_a_neighbours() {
    let found = assessed(beside_a_neighbour);
    assert!(count(&found, passes) >= 8, "{found:?}");
    assert!(count(&found, |one| one.warnings.contains(&Warning::OtherVoices)) >= 8, "{found:?}");
}

#[test]
fn a_neighbour_is_left_out_of_an_attempt_as_of_a_whole_recording() {
    let (three, engine) = (word("three"), Engine::new());
    let (samples, mut attempt) = (beside_a_neighbour(three.audio.samples()), engine.listen(RATE).unwrap());
    samples.chunks(128).for_each(|piece| attempt.push(piece));
    let live = engine.finish(&mut attempt, &three.target(), &Options::default()).unwrap();
    assert_eq!(live, engine.assess(&three.target(), &audio(samples), &Options::default()).unwrap());
}

#[test]
fn a_hall_is_warned_of() {
    let found = assessed(|word| {
        // Scattered reflections that fall by 60 dB in 1.2 s.
        let (mut wet, mut random) = ([word, &room(0.4)].concat(), fastrand::Rng::with_seed(1));
        for _ in 0..600 {
            let delay = random.usize(100..12_000);
            let gain = 0.5 * (random.f32() - 0.5) * 1e-3f32.powf(delay as f32 / 19_200.0);
            wet.iter_mut().skip(delay).zip(word).for_each(|(sum, sample)| *sum += gain * sample);
        }
        wet.iter().map(|sample| 0.3 * sample).collect()
    });
    assert!(count(&found, |one| one.warnings.contains(&Warning::Echo)) >= 8, "{found:?}");
}

#[test]
fn a_whisper_is_warned_of() {
    let found = assessed(|word| {
        // Grains of 6 ms, scattered a little in time, keep the formants and lose the pitch.
        let (mut breath, mut random) = (vec![0.0; word.len()], fastrand::Rng::with_seed(2));
        for start in (200..word.len() - 400).step_by(16) {
            let (from, sign) = (start + random.usize(..320) - 160, if random.bool() { 0.3 } else { -0.3 });
            for at in 0..96 {
                breath[start + at] += sign * word[from + at] * (std::f32::consts::PI * at as f32 / 96.0).sin();
            }
        }
        breath
    });
    assert!(count(&found, |one| one.warnings.contains(&Warning::Whisper)) >= 8, "{found:?}");
}
