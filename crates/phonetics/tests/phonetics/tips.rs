//! The table of tips, and the rule that chooses from it.

use std::collections::HashSet;

use allomark_phonetics::{Phone, Segment, Tip};

fn key(expected: &str, heard: Option<&str>, ends_word: bool) -> &'static str {
    Tip::for_sound(expected.parse().unwrap(), heard, ends_word).unwrap().key
}

#[test]
fn the_most_particular_tip_wins() {
    assert_eq!(key("D", Some("T"), true), "D-as-T-final");
    assert_eq!(key("D", Some("T"), false), "D-as-T");
    assert_eq!(key("TH", Some("S"), true), "TH-as-S");
    assert_eq!(key("TH", Some("M"), false), "TH");
    assert_eq!([key("AH1", None, false), key("AH0", None, false)], ["AH", "AX"]);
}

#[test]
fn every_sound_has_a_tip_of_its_own() {
    let sounds = Phone::ALL.map(Segment::from).into_iter().chain(["AH0".parse().unwrap()]);
    let tips: HashSet<&str> = sounds.map(|sound| Tip::for_sound(sound, None, false).unwrap().text).collect();
    assert_eq!(tips.len(), Phone::ALL.len() + 1);
}

#[test]
fn every_line_is_whole_sentences_under_a_key_that_can_be_reached() {
    let lines = include_str!("../../tables/tips.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let keys: HashSet<&str> = Tip::all().map(|tip| tip.key).collect();
    assert_eq!(keys.len(), lines.count(), "a line is malformed, or repeats a key");
    for Tip { key, text, .. } in Tip::all() {
        assert!(text.starts_with(char::is_uppercase) && text.ends_with('.'), "{key}");
        assert_eq!(text.matches('*').count() % 2, 0, "{key}");
        if !key.starts_with("added-") && !key.starts_with("detail-") {
            let is_sound = |name: &str| name.parse::<Segment>().is_ok_and(|sound| sound.chart_name() == name);
            let key = key.strip_suffix(']').and_then(|key| key.split_once("-as-[")).map_or(key, |(sound, _)| sound);
            assert!(key.trim_end_matches("-final").split("-as-").all(is_sound), "{key}");
        }
    }
}

#[test]
fn plain_text_has_quotes_for_asterisks() {
    assert_eq!(Tip::named("JH").unwrap().to_string(), "Say \"ch\", but softly and with your voice on.");
}
