//! Errors as codes and arguments, beside their released messages.

use allomark_core::{Audio, Engine, Error, Mark, Method, Seconds, Take};
use serde_json::{Value, json};

use crate::speech::*;

#[track_caller]
fn assert_error(error: Error, message: &str, code: &str, arguments: Value) {
    let found: Value = error.arguments().into_iter().map(|(name, value)| (name, json!(value))).collect();
    assert_eq!((error.to_string().as_str(), error.code(), found), (message, code, arguments));
}

fn take(seconds: f64, marks: &[(f64, f64)]) -> Take {
    let mark = |&(start, end)| Mark { label: "ʘ".into(), start: Seconds(start), end: Seconds(end) };
    Take { audio: audio(room(seconds)), marks: marks.iter().map(mark).collect() }
}

/// Of a take that follows a good one.
fn refusal(second: Take) -> Error {
    Engine::new().prepare_labels("", &[take(1.0, &[(0.1, 0.5)]), second]).unwrap_err()
}

#[test]
fn a_limit_comes_with_what_passed_it() {
    assert_error(
        Audio::new(vec![], 50).unwrap_err(),
        "the sample rate is 50 Hz; it must be from 4000 to 384000 Hz",
        "sample-rate",
        json!({"actual": 50.0, "least": 4000.0, "limit": 384_000.0}),
    );
    assert_error(
        Engine::new().guess_marks(&["a"], &audio(room(121.0))).unwrap_err(),
        "the recording is 121.0 seconds long; the limit is 120 seconds",
        "too-long",
        json!({"actual": 121.0, "limit": 120.0}),
    );
}

#[test]
fn each_fault_of_a_take_has_its_own_code() {
    assert_error(
        refusal(take(121.0, &[(0.1, 0.5)])),
        "reference 2: the recording is 121.0 seconds long; the limit is 120 seconds",
        "take-too-long",
        json!({"take": 2.0, "actual": 121.0, "limit": 120.0}),
    );
    assert_error(
        refusal(take(1.0, &[(0.1, 0.5), (0.25, 0.75)])),
        "reference 2: mark 2 is out of order: it runs from 0.25 to 0.75 s",
        "take-mark-out-of-order",
        json!({"take": 2.0, "mark": 2.0, "start": 0.25, "end": 0.75}),
    );
    assert_error(
        refusal(take(1.0, &[(0.1, 1.5)])),
        "reference 2: mark 1 ends at 1.500 s, and the recording is 1.000 s long",
        "take-mark-past-end",
        json!({"take": 2.0, "mark": 1.0, "actual": 1.5, "limit": 1.0}),
    );
    assert_error(
        refusal(take(1.0, &[(0.1, 0.2), (0.2, 0.3)])),
        "reference 2: it has 2 marks, and the first reference has 1 sounds",
        "take-unlike-first",
        json!({"take": 2.0, "actual": 2.0, "expected": 1.0}),
    );
    assert!(
        matches!(refusal(take(1.0, &[])), Error::BadTake { take: 1, cause } if cause.starts_with("it has 0 marks"))
    );
}

#[test]
fn a_users_text_stays_text() {
    assert_error(
        "{#7}; use phonetic or spectral".parse::<Method>().unwrap_err(),
        r#"there is no method "{#7}; use phonetic or spectral"; use phonetic or spectral"#,
        "unknown-method",
        json!({"name": "{#7}; use phonetic or spectral"}),
    );
    assert_eq!("7".parse::<Method>().unwrap_err().arguments(), [("name", "7".into())]);
}

#[test]
fn a_callers_own_sentence_is_passed_on() {
    assert_error(Error::Unsupported("not today".into()), "not today", "unsupported", json!({"cause": "not today"}));
    let error = Error::BadTake { take: 0, cause: "it hums".into() };
    assert_error(error, "reference 1: it hums", "bad-take", json!({"take": 1.0, "cause": "it hums"}));
}
