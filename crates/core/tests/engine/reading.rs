//! Texts as people read them, made of real words.

use allomark_core::{Assessment, Engine, ExtraKind, Options, Status, Verdict, WordVerdict};
use allomark_phonetics::{Prompt, Script};

use crate::speech::*;

fn text(words: &str) -> Prompt {
    let own = words.split(' ').map(|text| word(text.trim_end_matches([',', '.'])).prompt.words[0].clone());
    Prompt { text: words.into(), words: own.collect(), ..word("two").prompt.clone() }
}

/// A dash is a pause of a second.
fn spoken(words: &str) -> Vec<f32> {
    let bare = SPOKEN.iter().map(|word| (&*word.prompt.text, word.bare()));
    let bare: std::collections::HashMap<_, _> = bare.chain([("-", room(1.0))]).collect();
    let pieces = words.split(' ').flat_map(|text| [bare[text].clone(), room(0.05)]);
    [room(0.3)].into_iter().chain(pieces).chain([room(0.3)]).flatten().collect()
}

fn judged(script: &Script, words: &str) -> Assessment {
    let engine = Engine::new();
    engine.assess(&engine.prepare_script(script, &[]).unwrap(), &audio(spoken(words)), &Options::default()).unwrap()
}

fn read(written: &str, words: &str) -> Assessment {
    judged(&(&text(written)).into(), words)
}

fn incorrect(assessment: &Assessment) -> Vec<(usize, WordVerdict)> {
    let verdicts = assessment.words.iter().map(|word| word.verdict).enumerate();
    verdicts.filter(|(_, verdict)| !verdict.is_correct()).collect()
}

#[test]
fn unsaid_words_have_no_time_and_lower_the_score_in_proportion() {
    let whole = read("five nine three ten", "five nine three ten");
    let half = read("five nine three ten", "five nine");
    assert_eq!((incorrect(&whole), incorrect(&half)), (vec![], [2, 3].map(|at| (at, WordVerdict::Skipped)).into()));
    assert!((0.45..0.55).contains(&(half.score.unwrap() / whole.score.unwrap())));
    assert!(half.sounds[6..].iter().all(|sound| sound.verdict == Verdict::Missing && sound.start == sound.end));
    assert_eq!((whole.pace.unwrap().words_read, half.pace.unwrap().words_read), (4, 2));
}

#[test]
fn words_that_are_added_or_repeated_are_placed_and_cost_nothing() {
    let found = read("five nine three ten", "five October nine three nine three ten");
    let extra: Vec<_> = found.extra_words.iter().map(|extra| (extra.after, extra.kind)).collect();
    assert_eq!((incorrect(&found), extra), (vec![], vec![(0, ExtraKind::Added), (0, ExtraKind::Repeated)]));
    assert!(found.extra_words[1].end <= found.words[1].start && found.score.unwrap() > 85.0);
}

#[test]
fn only_a_pause_without_punctuation_is_inside_a_phrase() {
    let found = read("five nine, three ten.", "five nine - three - - ten");
    let pauses: Vec<_> =
        found.pauses.iter().map(|one| (one.after, one.in_phrase, (one.end - one.start).0.round())).collect();
    assert_eq!((incorrect(&found), pauses), (vec![], vec![(1, false, 1.0), (2, true, 2.0)]));
    let (pace, seconds) = (found.pace.unwrap(), (found.words[3].end - found.words[0].start).0);
    assert!(pace.pauses_in_phrases == 1 && (pace.correct_per_minute - 4.0 * 60.0 / seconds).abs() < 0.1);
}

#[test]
fn the_reading_that_was_said_is_judged() {
    let mut script = Script::from(&text("two sixteen nine"));
    script.tokens[1].readings.push(text("ten six").words.into_iter().map(Into::into).collect());
    for said in ["two sixteen nine", "two ten six nine"] {
        let found = judged(&script, said);
        let words: Vec<_> = found.words.iter().map(|word| &*word.text).collect();
        assert_eq!((words.join(" "), incorrect(&found), found.extra_words.len()), (said.into(), vec![], 0));
        assert_eq!(found.words.last().unwrap().token, 2);
    }
}

#[test]
fn a_sound_that_a_guess_doubts_is_never_a_fault() {
    let mut script = Script::from(&prompt("fine", "F AY1 N"));
    assert_eq!(judged(&script, "nine").sounds[0].verdict, Verdict::Wrong);
    script.tokens[0].readings[0][0].doubts = Some(vec![vec![0]]);
    assert_eq!(judged(&script, "nine").sounds[0].verdict, Verdict::Unsure);
}

#[test]
fn a_passage_is_followed_past_a_skipped_paragraph() {
    let mut random = fastrand::Rng::with_seed(3);
    let mut words: Vec<&str> = (0..200).map(|_| &*SPOKEN[random.usize(..8)].prompt.text).collect();
    // Words of their own on each side, so that there is one way to tell what was skipped.
    (words[59], words[110]) = ("October", "sixteen");
    let found = read(&words.join(" "), &[&words[..60], &words[110..]].concat().join(" "));
    let skipped: Vec<_> = (0..200).filter(|&at| found.words[at].verdict == WordVerdict::Skipped).collect();
    assert_eq!((found.status, skipped, found.extra_words.len()), (Status::Assessed, (60..110).collect(), 0));
}

#[test]
fn a_text_past_the_limit_is_refused() {
    let prepared = |count| Engine::new().prepare(&text(&vec!["two"; count].join(" ")), &[]);
    assert!(prepared(300).is_ok());
    assert_eq!(prepared(301).unwrap_err().to_string(), "the text has 301 words; the limit is 300");
}
