//! Judging by recordings alone, as for a language that the model does not know, where the references are by other
//! speakers than the attempt: four bundled synthetic voices against one real woman.

use std::fs;

use allomark_core::{Assessment, Audio, Engine, Method, Options, Status, Target};
use allomark_formats::audio;
use allomark_formats::pack::Pack;

use crate::scene::Scene;

struct Number {
    english: Target,
    /// The same takes, with labels that are no English phones.
    foreign: Target,
    spoken: Audio,
}

/// From zero to twelve, as the first bundled lesson has them.
fn numbers() -> Vec<Number> {
    let (engine, scene, pack) = (Engine::new(), Scene::new(), Pack::open(allomark_voices_us::PACKS[0]).unwrap());
    let number = |(value, word)| {
        let mut takes = pack.takes(word).unwrap();
        let english = engine.prepare_references(&takes).unwrap();
        for take in &mut takes {
            (1..).zip(&mut take.marks).for_each(|(place, mark)| mark.label = format!("ʘ{place}"));
        }
        let file = format!("{value}.wav");
        scene.number(value, &file);
        let spoken = audio::read(&fs::read(scene.path(&file)).unwrap()).unwrap();
        Number { english, foreign: engine.prepare_labels("", &takes).unwrap(), spoken }
    };
    let numbers: Vec<_> = (0..).zip(&pack.manifest().words).map(number).collect();
    assert_eq!(numbers.len(), 13);
    numbers
}

fn passes(found: &Assessment) -> bool {
    found.status == Status::Assessed && !found.sounds.iter().any(|sound| sound.verdict.is_fault())
}

#[test]
fn the_right_word_mostly_passes_and_another_hardly_ever() {
    let (engine, numbers) = (Engine::new(), numbers());
    let (mut right, mut wrong) = (0, 0);
    for (asked, prompt) in numbers.iter().enumerate() {
        for (said, attempt) in numbers.iter().enumerate() {
            let found = engine.assess(&prompt.foreign, &attempt.spoken, &Options::default()).unwrap();
            *(if asked == said { &mut right } else { &mut wrong }) += usize::from(passes(&found));
        }
    }
    assert!(right >= 11 && wrong <= 3, "{right} of 13 right words pass, and {wrong} of 156 others");
}

#[test]
fn marks_are_carried_over_by_both_methods() {
    let (engine, numbers) = (Engine::new(), numbers());
    for method in [Method::Phonetic, Method::Spectral] {
        let (mut errors, mut even_errors) = (Vec::new(), Vec::new());
        for Number { english, foreign, spoken } in &numbers {
            let expected = engine.mark(english, spoken, &Options::default()).unwrap();
            let found = engine.mark(foreign, spoken, &method.into()).unwrap();
            assert_eq!(found.len(), expected.len());
            let (start, end) = (expected[0].start.0, expected[expected.len() - 1].end.0);
            for (place, (found, mark)) in found.iter().zip(&expected).enumerate().skip(1) {
                errors.push((found.start - mark.start).0.abs());
                even_errors.push((start + (end - start) * place as f64 / expected.len() as f64 - mark.start.0).abs());
            }
        }
        let [error, even] = [errors, even_errors].map(|all| all.iter().sum::<f64>() / all.len() as f64);
        assert!(error < even / 2.0, "{method}: {error:.3} s off on average, and equal parts are {even:.3} s off");
    }
}
