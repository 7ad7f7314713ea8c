//! What is refused, and with which words.

use allomark_core::limits::{MAX_ATTEMPT, MAX_PHONES, MAX_RATE, MAX_REFERENCES, MIN_RATE};
use allomark_core::{Audio, Engine, Error, Seconds, Take};

use crate::speech::*;

#[test]
fn rates_outside_the_limits_are_refused() {
    for rate in [0, MIN_RATE - 1, MAX_RATE + 1] {
        assert_eq!(Audio::new(vec![0.1], rate), Err(Error::Rate(rate)));
        assert_eq!(Engine::new().listen(rate).unwrap_err(), Error::Rate(rate));
        assert_eq!(word("two").audio.resampled(rate), Err(Error::Rate(rate)));
    }
}

#[test]
fn odd_rates_within_the_limits_give_the_same_boundaries() {
    let (engine, word) = (Engine::new(), word("nine"));
    let vowel = |audio: &Audio| engine.mark(&word.target(), audio, &Default::default()).unwrap()[1].start.0;
    for rate in [11_127, 44_101, MAX_RATE] {
        assert!((vowel(&word.audio.resampled(rate).unwrap()) - vowel(&word.audio)).abs() < 0.011, "{rate}");
    }
}

#[test]
fn a_recording_over_the_limit_is_refused_and_an_attempt_stops_at_it() {
    let (engine, target) = (Engine::new(), word("two").target());
    let long = Audio::new(vec![0.0; MAX_ATTEMPT.to_samples(MIN_RATE).0 + 400], MIN_RATE).unwrap();
    let refusal = engine.assess(&target, &long, &Default::default()).unwrap_err();
    assert_eq!(refusal.to_string(), "the recording is 120.1 seconds long; the limit is 120 seconds");
    let mut attempt = engine.listen(MIN_RATE).unwrap();
    attempt.push(long.samples());
    assert!(attempt.has_ended() && attempt.audio().duration() == MAX_ATTEMPT);
    assert!(engine.finish(&mut attempt, &target, &Default::default()).is_ok());
}

#[test]
fn prompts_and_references_are_counted() {
    let (engine, two) = (Engine::new(), word("two"));
    let mut prompt = two.prompt.clone();
    prompt.words = vec![prompt.words[0].clone(); MAX_PHONES / 2];
    assert!(engine.prepare(&prompt, &[]).is_ok());
    prompt.words.push(prompt.words[0].clone());
    assert_eq!(engine.prepare(&prompt, &[]).unwrap_err(), Error::TooManyPhones(MAX_PHONES + 2));
    prompt.words.iter_mut().for_each(|word| word.pronunciations[0].clear());
    assert_eq!(engine.prepare(&prompt, &[]).unwrap_err(), Error::EmptyPrompt);
    assert_eq!(engine.prepare_references(&[]).unwrap_err(), Error::NoReferences);
    let many = vec![two.take(); MAX_REFERENCES + 1];
    assert_eq!(engine.prepare(&two.prompt, &many).unwrap_err(), Error::TooManyReferences(MAX_REFERENCES + 1));
}

#[test]
fn a_bad_take_is_named_with_its_fault() {
    type Damage = fn(&mut Take);
    let damages: [(Damage, &str); 8] = [
        (|take| take.marks.clear(), "it has 0 marks"),
        (|take| take.marks.truncate(2), "it has 2 marks, and the first reference has 3 sounds"),
        (|take| take.marks.swap(0, 1), "mark 2 is out of order"),
        (|take| take.marks[0].start = Seconds(-1.0), "mark 1 is out of order"),
        (|take| take.marks[1].end = Seconds(f64::NAN), "mark 2 is out of order"),
        (|take| take.marks[2].end = Seconds(9.0), "mark 3 ends at 9.000 s"),
        (|take| take.audio = audio(vec![0.0; 32_000]), "there is no sound between its marks"),
        (|take| take.audio = Audio::new(vec![0.1; 121 * 4000], 4000).unwrap(), "the recording is 121.0 seconds long"),
    ];
    let good = word("nine").take();
    for (damage, cause) in damages {
        let mut takes = [good.clone(), good.clone()];
        damage(&mut takes[1]);
        let refusal = Engine::new().prepare_references(&takes).unwrap_err().to_string();
        assert!(refusal.starts_with(&format!("reference 2: {cause}")), "{refusal}");
    }
}

#[test]
fn any_marks_in_order_serve_as_a_reference() {
    let (engine, six) = (Engine::new(), word("six"));
    let mut served = 0;
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut take = six.take();
        let (reach, end) = (random.choice([0.002, 0.05, 2.0]).unwrap(), take.audio.duration().0 + 0.02);
        let from = random.f64() * end;
        let mut times: Vec<f64> = (0..8).map(|_| (from + reach * (random.f64() - 0.5)).clamp(0.0, end)).collect();
        times.sort_by(f64::total_cmp);
        for (mark, times) in take.marks.iter_mut().zip(times.chunks(2)) {
            (mark.start, mark.end) = (Seconds(times[0]), Seconds(times[usize::from(random.u8(..4) > 0)]));
        }
        let takes = vec![take; random.usize(1..5)];
        let Ok(target) =
            engine.prepare_references(&if random.bool() { relabelled(takes.clone()) } else { takes.clone() })
        else {
            continue;
        };
        for options in METHODS.map(Into::into) {
            let found = engine.assess(&target, &six.audio, &options).unwrap();
            assert!(
                found.sounds.len() == 4 && found.sounds.iter().all(|sound| sound.similarity.is_finite()),
                "{found:?}"
            );
            assert!(!engine.figure(&target, &six.audio, &options).unwrap().to_svg().contains("NaN,"));
        }
        assert!(
            allomark_core::select::rank_takes(&takes, &[]).unwrap().iter().all(|take| take.coefficient.is_finite())
        );
        served += 1;
    }
    assert!(served > 30, "{served}");
}
