//! Unit selection on recordings.

use allomark_core::select::{Criterion, best_examples, rank_takes};
use allomark_core::{Seconds, Take};
use allomark_phonetics::Accent;

use crate::speech::*;

/// The take with one sound said three times over.
fn drawled(take: &Take, sound: usize) -> Take {
    let (samples, mut marks) = (take.audio.samples(), take.marks.clone());
    let [start, end] = [marks[sound].start, marks[sound].end].map(|time| time.to_samples(RATE).0);
    let added = Seconds(2.0 * (marks[sound].end - marks[sound].start).0);
    marks[sound].end = marks[sound].end + added;
    marks[sound + 1..].iter_mut().for_each(|mark| (mark.start, mark.end) = (mark.start + added, mark.end + added));
    Take { audio: audio([&samples[..end], &samples[start..end], &samples[start..]].concat()), marks }
}

#[test]
fn a_drawled_take_is_set_aside_with_its_reason_and_the_middle_voice_is_best() {
    let seven = word("seven");
    let takes = [vec![drawled(&seven.take(), 0), seven.take()], seven.takes()].concat();
    let rankings = rank_takes(&takes, &[]).unwrap();
    assert_eq!(rankings.iter().map(|ranking| ranking.kept).collect::<Vec<_>>(), [false, true, true, true, true]);
    let [reason] = &rankings[0].rejected[..] else { panic!("{rankings:?}") };
    assert_eq!((rankings[0].rank, reason.sound, reason.criterion), (4, 0, Criterion::Duration));
    // The other voices' median S is 2.6% longer than this one was, so three times it is 192% more.
    assert_eq!(reason.to_string(), "its S is 192% longer than usual");
    assert_eq!(rankings[1].rank, 0, "{rankings:?}");
}

#[test]
fn a_sound_of_the_right_length_but_another_kind_is_rejected_by_its_cost() {
    let six = word("six");
    let mut takes = [vec![six.take()], six.takes()].concat();
    let mut samples = takes[0].audio.samples().to_vec();
    let [start, end] = [takes[0].marks[3].start, takes[0].marks[3].end].map(|time| time.to_samples(RATE).0);
    samples[start..end].copy_from_slice(&noise(1.0, 0.3)[..end - start]);
    takes[0].audio = audio(samples);
    let rejected = &rank_takes(&takes, &[]).unwrap()[0].rejected;
    assert!(rejected.iter().any(|reason| (reason.sound, reason.criterion) == (3, Criterion::Cost)), "{rejected:?}");
}

#[test]
fn a_lone_take_is_kept_even_against_a_reference_that_rejects_it() {
    let take = word("nine").take();
    let slow = [drawled(&take, 1)];
    let alone = &rank_takes(&slow, &[]).unwrap()[0];
    assert!(alone.kept && alone.rejected.is_empty() && alone.coefficient == 0.0);
    let against = &rank_takes(&slow, &[take]).unwrap()[0];
    assert!(against.kept && against.rejected.len() == 1);
    assert_eq!(rank_takes(&[], &[]), Ok(Vec::new()));
}

#[test]
fn each_allophone_gets_one_example_and_never_a_rejected_one() {
    let ten = word("ten");
    let takes = [vec![drawled(&ten.take(), 0)], ten.takes(), word("two").takes(), word("sixteen").takes()].concat();
    let examples = best_examples(&takes, Accent::Us).unwrap();
    let of_t: Vec<_> = examples.iter().filter(|example| example.phone == "T").collect();
    assert_eq!(of_t.len(), 2, "{of_t:?}");
    assert!(of_t.iter().all(|example| example.take != 0));
    for example in &examples {
        let mark = &takes[example.take].marks[example.sound];
        assert!(mark.label.starts_with(&example.phone) && (mark.start, mark.end) == (example.start, example.end));
    }
}
