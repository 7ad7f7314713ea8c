//! What holds for any input, on seeded random ones.

use allomark_core::{Assessment, Audio, Engine, Error, Mark, Panel, Seconds, Status, Target, Verdict, Warning};
use allomark_phonetics::Phone;
use fastrand::Rng;

use crate::speech::*;

const RATES: [u32; 8] = [4_000, 8_000, 11_025, 16_000, 22_050, 44_100, 48_000, 96_000];

/// Stretches of speech, noise, silence, tones and numbers that are no sound, in any order and at any loudness.
fn any_samples(random: &mut Rng) -> Vec<f32> {
    let mut samples = Vec::new();
    for _ in 0..random.usize(0..5) {
        let longest = random.choice([3, 400, 8000, 16_000]).unwrap();
        let (length, pitch) = (random.usize(1..longest), random.f32() * random.f32());
        let gain = random.choice([1.0, 1.0, 1.0, 1.0, 0.01, 30.0, 1e-30, 1e9]).unwrap();
        let speech = SPOKEN[random.usize(..SPOKEN.len())].audio.samples();
        let (kind, from) = (random.usize(0..9), random.usize(2000..6000));
        let sample = |at: usize| match kind {
            0 => random.f32() - 0.5,
            1 => 0.0,
            2 => 0.7,
            3 => (at as f32 * pitch).sin(),
            4 => random.choice([f32::NAN, f32::INFINITY, f32::MIN, f32::MIN_POSITIVE, 1.0, -1.0]).unwrap(),
            _ => speech[(from + at) % speech.len()],
        };
        samples.extend((0..length).map(sample).map(|sample| gain * sample));
    }
    samples
}

fn any_phones(random: &mut Rng) -> String {
    let longest = random.choice([2, 6, 60]).unwrap();
    let count = random.usize(1..longest);
    let phone =
        |_| format!("{} {}", random.choice(Phone::ALL).unwrap().name(), if random.u8(..5) == 0 { "| " } else { "" });
    (0..count).map(phone).collect()
}

fn assert_ordered(spans: impl Iterator<Item = (Seconds, Seconds)>, audio: &Audio, context: &impl std::fmt::Debug) {
    let times: Vec<f64> = spans.flat_map(|(start, end)| [start.0, end.0]).chain([audio.duration().0]).collect();
    assert!(times[0] >= 0.0 && times.is_sorted(), "{times:?} in {context:?}");
}

fn assert_well_formed(found: &Assessment, sounds: usize, audio: &Audio) {
    assert_eq!(found.sounds.len(), if found.status == Status::NoSpeech { 0 } else { sounds }, "{found:?}");
    assert_eq!(found.score.is_some(), found.status == Status::Assessed);
    let mut said: Vec<_> = (0..).zip(&found.sounds).map(|(index, sound)| (2 * index, sound.start, sound.end)).collect();
    said.extend(found.extra.iter().map(|extra| (2 * extra.after + 1, extra.start, extra.end)));
    said.sort_by_key(|&(place, ..)| place);
    assert_ordered(said.iter().map(|&(_, start, end)| (start, end)), audio, found);
    assert_ordered(found.words.iter().map(|word| (word.start, word.end)), audio, found);
    for sound in &found.sounds {
        assert!((0.0..=100.0).contains(&sound.score) && sound.word < found.words.len(), "{sound:?}");
        assert!([sound.cost, sound.similarity].iter().all(|value| value.is_finite() && *value >= 0.0), "{sound:?}");
        assert!(sound.verdict != Verdict::Missing || sound.start == sound.end, "{sound:?}");
    }
    assert!(found.score.is_none_or(|score| (0.0..=100.0).contains(&score)), "{found:?}");
    serde_json::from_str::<Assessment>(&serde_json::to_string(found).unwrap()).expect("no number became null");
}

/// Whether there were marks to check.
fn check_marks(marks: Result<Vec<Mark>, Error>, count: usize, audio: &Audio) -> bool {
    match marks {
        Ok(marks) => {
            assert!(marks.len() == count && marks.iter().all(|mark| mark.start < mark.end), "{marks:?}");
            assert_ordered(marks.iter().map(|mark| (mark.start, mark.end)), audio, &marks);
            true
        }
        Err(error) => {
            assert!(matches!(error, Error::NoSpeech | Error::Unsupported(_)), "{error}");
            false
        }
    }
}

/// A word with its takes, as English and as another language.
fn targets(word: &Word) -> [Target; 2] {
    let (engine, takes) = (Engine::new(), word.takes());
    [engine.prepare(&word.prompt, &takes).unwrap(), engine.prepare_references(&relabelled(takes)).unwrap()]
}

#[test]
fn any_samples_give_ordered_sounds_inside_the_recording() {
    let (engine, targets) = (Engine::new(), targets(word("seven")));
    let (mut with_speech, mut marked, mut guessed) = (0, 0, 0);
    for seed in 0..160 {
        let mut random = Rng::with_seed(seed);
        let rate = if random.bool() { RATE } else { random.choice(RATES).unwrap() };
        let audio = Audio::new(any_samples(&mut random), rate).unwrap();
        let (target, options) = (&targets[random.usize(0..2)], METHODS[random.usize(0..2)].into());
        let found = engine.assess(target, &audio, &options).unwrap();
        assert_well_formed(&found, 5, &audio);
        marked += usize::from(check_marks(engine.mark(target, &audio, &options), 5, &audio));
        guessed += usize::from(check_marks(engine.guess_marks(&["ʘ", "ǂ", "ǁ"], &audio), 3, &audio));
        match engine.figure(target, &audio, &options) {
            Ok(figure) => assert_eq!(figure.attempt.marks.len(), figure.reference.marks.len()),
            Err(error) => assert_eq!((error, found.status), (Error::NoSpeech, Status::NoSpeech)),
        }
        assert_eq!(Panel::of(&audio).end, audio.duration());
        with_speech += usize::from(found.status != Status::NoSpeech);
    }
    assert!(with_speech.min(marked).min(guessed) > 30, "{with_speech} had speech, {marked} marks, {guessed} guesses");
}

#[test]
fn any_prompt_gets_one_sound_for_each_phone() {
    let engine = Engine::new();
    let (mut with_speech, mut marked) = (0, 0);
    for seed in 0..300 {
        let mut random = Rng::with_seed(seed);
        let prompt = prompt("", &any_phones(&mut random));
        let (target, count) = (engine.prepare(&prompt, &[]).unwrap(), prompt.transcription().segments().count());
        let audio =
            if random.bool() { audio(any_samples(&mut random)) } else { SPOKEN[seed as usize % 10].audio.clone() };
        let found = engine.assess(&target, &audio, &Default::default()).unwrap();
        assert_well_formed(&found, count, &audio);
        marked += usize::from(check_marks(engine.mark(&target, &audio, &Default::default()), count, &audio));
        with_speech += usize::from(found.status != Status::NoSpeech);
    }
    assert!(with_speech > 150 && marked > 120, "only {with_speech} had speech, and {marked} were marked");
}

#[test]
fn pushing_in_pieces_equals_assessing_the_whole() {
    let (engine, targets) = (Engine::new(), targets(word("six")));
    for seed in 0..48 {
        let mut random = Rng::with_seed(seed);
        let rate = RATES[seed as usize % RATES.len()];
        let samples = match seed % 3 {
            0 => any_samples(&mut random),
            _ => {
                let spoken = SPOKEN[random.usize(..SPOKEN.len())].audio.resampled(rate).unwrap();
                [&vec![0.0; random.usize(0..3000)], spoken.samples(), &vec![0.0; random.usize(0..3000)]].concat()
            }
        };
        let (mut attempt, mut rest) = (engine.listen(rate).unwrap(), &samples[..]);
        let longest = random.choice([2, 129, 5000]).unwrap();
        while !rest.is_empty() {
            attempt.push(rest.split_off(..random.usize(0..=longest).min(rest.len())).unwrap());
            assert!((0.0..=1.0).contains(&attempt.level()));
        }
        let whole = Audio::new(samples, rate).unwrap();
        assert_eq!(attempt.audio(), whole);
        for options in METHODS.map(Into::into) {
            let target = &targets[random.usize(0..2)];
            assert_eq!(
                engine.finish(&mut attempt, target, &options),
                engine.assess(target, &whole, &options),
                "{seed}"
            );
        }
        attempt.push(&[0.5; 100]);
        assert!(attempt.has_ended() && attempt.audio() == whole);
    }
}

#[test]
fn gain_and_added_silence_change_no_verdict_and_move_the_boundaries_along() {
    let (engine, mut random) = (Engine::new(), Rng::with_seed(1));
    for word in SPOKEN.iter() {
        for (target, options) in targets(word).iter().flat_map(|target| METHODS.map(|method| (target, method.into()))) {
            let original = engine.assess(target, &word.audio, &options).unwrap();
            assert_eq!(original.status, Status::Assessed, "{}", word.prompt.text);
            let (gain, before) = (10.0_f32.powf(-2.0 * random.f32()), random.usize(0..40_000));
            let mut samples = vec![0.0; before];
            samples.extend(word.audio.samples().iter().map(|sample| gain * sample));
            samples.resize(samples.len() + random.usize(0..20_000), 0.0);
            let changed = engine.assess(target, &audio(samples), &options).unwrap();
            assert_eq!((changed.status, verdicts(&changed)), (original.status, verdicts(&original)));
            for (changed, original) in changed.sounds.iter().zip(&original.sounds) {
                let moved = (changed.start - original.start).0 - before as f64 / f64::from(RATE);
                assert!(moved.abs() < 0.011, "{changed:?} against {original:?}");
            }
        }
    }
}

#[test]
fn silence_and_noise_get_no_score() {
    let (engine, targets) = (Engine::new(), targets(word("two")));
    for samples in [Vec::new(), vec![0.0; 16_000], vec![0.3; 16_000], room(1.5), noise(1.5, 0.5)] {
        for (target, options) in targets.iter().flat_map(|target| METHODS.map(|method| (target, method.into()))) {
            let found = engine.assess(target, &audio(samples.clone()), &options).unwrap();
            assert_eq!((found.status, found.score, found.sounds.len()), (Status::NoSpeech, None, 0));
        }
    }
}

#[test]
fn each_flaw_of_a_recording_gets_its_own_warning() {
    let word = word("seven");
    let warnings = |audio: &Audio| Engine::new().assess(&word.target(), audio, &Default::default()).unwrap().warnings;
    let samples = word.audio.samples();
    assert_eq!(warnings(&word.audio), []);
    assert_eq!(
        warnings(&audio(samples.iter().map(|sample| (8.0 * sample).clamp(-1.0, 1.0)).collect())),
        [Warning::Clipping]
    );
    assert_eq!(warnings(&audio(samples.iter().zip(noise(3.0, 0.1)).map(|(a, b)| a + b).collect())), [Warning::Noise]);
    let headset = word.audio.resampled(8_000).unwrap().resampled(48_000).unwrap();
    assert_eq!(warnings(&headset), [Warning::NarrowBand]);
}
