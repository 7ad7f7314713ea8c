//! The order of slips, and their tips.

use allomark_advice::Spot::{Extra, Sound};
use allomark_advice::{Spot, slips};
use allomark_core::Assessment;
use serde_json::{Value, json};

/// Good sounds but for `changes`, with a vowel added after each of `added`. "|" starts another word.
fn judged(phones: &str, changes: &[(usize, Value)], added: &[i32]) -> Assessment {
    let mut sounds = Vec::new();
    for (word, phones) in phones.split('|').enumerate() {
        sounds.extend(phones.split_whitespace().map(|phone| {
            json!({ "phone": phone, "allophone": phone, "word": word, "start": 0, "end": 0, "verdict": "good",
                    "score": 90, "cost": 0, "similarity": 0, "details": [] })
        }));
    }
    for (index, change) in changes {
        sounds[*index].as_object_mut().unwrap().extend(change.as_object().unwrap().clone());
    }
    let extra: Vec<Value> =
        added.iter().map(|after| json!({ "after": after, "heard": "AH", "start": 0, "end": 0 })).collect();
    let assessment =
        json!({ "status": "assessed", "text": "", "words": [], "sounds": sounds, "extra": extra, "warnings": [] });
    serde_json::from_value(assessment).unwrap()
}

fn heard_as(heard: &str, score: f64) -> Value {
    json!({ "verdict": "wrong", "heard": heard, "score": score })
}

fn tips(assessment: &Assessment, is_english: bool) -> Vec<&'static str> {
    slips(assessment, is_english).iter().map(|slip| slip.tip.map_or("", |tip| tip.key)).collect()
}

#[test]
fn faults_come_first_then_added_sounds_then_close_ones() {
    let changes = [
        (0, json!({ "verdict": "close", "score": 60 })),
        (1, heard_as("L", 30.0)),
        (2, json!({ "verdict": "close", "score": 1 })),
        (3, json!({ "verdict": "missing", "score": 20 })),
        (4, json!({ "verdict": "unsure", "score": 0 })),
    ];
    let spots: Vec<Spot> = slips(&judged("TH R IH L Z", &changes, &[2]), true).iter().map(|slip| slip.spot).collect();
    assert_eq!(spots, [Sound(3), Sound(1), Extra(0), Sound(2), Sound(0)]);
    assert_eq!(slips(&judged("TH R IY", &[], &[]), true), []);
}

#[test]
fn voicing_gets_another_tip_at_the_end_of_any_word() {
    let changes = [0, 2, 5].map(|index| (index, heard_as("T", 10.0)));
    assert_eq!(tips(&judged("D AE D | D IH D", &changes, &[]), true), ["D-as-T", "D-as-T-final", "D-as-T-final"]);
}

#[test]
fn an_added_sound_gets_the_tip_for_its_place() {
    assert_eq!(tips(&judged("TH R IY", &[], &[-1, 0, 2]), true), ["added-first", "added-middle", "added-last"]);
}

#[test]
fn a_lapse_gives_the_tip_only_within_the_right_sound() {
    let details = json!([{ "kind": "final-voicing", "value": 30, "unit": "ms", "low": 90, "ok": false }]);
    let tip = |verdict| tips(&judged("B EH D", &[(1, json!({ "verdict": verdict, "details": details }))], &[]), true);
    assert_eq!([tip("close"), tip("wrong")], [["detail-final-voicing-ms"], ["EH"]]);
}

#[test]
fn another_languages_labels_are_not_read_as_english() {
    assert_eq!(tips(&judged("TH", &[(0, heard_as("S", 10.0))], &[0]), false), ["", "added-last"]);
}
