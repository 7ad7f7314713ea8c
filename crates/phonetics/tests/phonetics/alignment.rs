//! Kocharov's alignment on his own examples and on learners' slips.

use allomark_phonetics::{Error, EstimatedCosts, Pair, SoundSets, Transcription, compare};

fn symbols(text: &str) -> Vec<&str> {
    text.split_whitespace().collect()
}

/// The paper's notation: `expected:heard`, with `-` for no sound.
fn tokens(expected: &str, heard: &str, pairs: &[Pair]) -> String {
    let name = |text, index: Option<usize>| index.map_or("-", |index| symbols(text)[index]);
    let token = |&(ours, theirs): &Pair| format!("{}:{}", name(expected, ours), name(heard, theirs));
    pairs.iter().map(token).collect::<Vec<_>>().join(" ")
}

fn by_sets(sets: &SoundSets, expected: &str, heard: &str) -> String {
    tokens(expected, heard, &sets.align(&symbols(expected), &symbols(heard)))
}

fn english(expected: &str, heard: &str) -> String {
    let segments = |text: &str| Transcription::parse(text).unwrap().segments().collect::<Vec<_>>();
    tokens(expected, heard, &compare(&segments(expected), &segments(heard)))
}

#[test]
fn the_papers_russian_examples_hold_with_and_without_the_optional_sets() {
    for optional in [None, Some("voicing"), Some("palatalisation"), Some("weak-vowels")] {
        let mut sets = SoundSets::russian();
        optional.into_iter().for_each(|name| sets.enable(name).unwrap());
        assert_eq!(by_sets(&sets, "b r a s 'a j i t", "b r s 'e t"), "b:b r:r a:- s:s 'a:'e j:- i:- t:t");
        assert_eq!(by_sets(&sets, "'a t tʲ i bʲ 'a", "a tʲ tʲ bʲ 'a"), "'a:a t:tʲ tʲ:tʲ i:- bʲ:bʲ 'a:'a");
        assert_eq!(by_sets(&sets, "k sʲ 'e nʲ i j a", "k sʲ 'e nʲ e e"), "k:k sʲ:sʲ 'e:'e nʲ:nʲ i:e j:- a:e");
    }
}

#[test]
fn without_sets_a_vowel_pairs_with_a_consonant() {
    assert_eq!(by_sets(&SoundSets::default(), "s i t", "s d"), "s:s i:d t:-");
    assert_eq!(by_sets(&SoundSets::russian(), "s i t", "s d"), "s:s i:- t:d");
}

#[test]
fn learners_slips_are_named_as_replaced_missing_or_added() {
    assert_eq!(english("S T AA1 P", "EH0 S T AA1"), "-:EH0 S:S T:T AA1:AA1 P:-");
    assert_eq!(english("S IH1 K S", "S IY1 K S AH0"), "S:S IH1:IY1 K:K S:S -:AH0");
    assert_eq!(english("TH R IY1", "S AH0 L IY1"), "TH:S -:AH0 R:L IY1:IY1");
    assert_eq!(english("M Y UW1 Z IH0 K", "M UH S IH K"), "M:M Y:- UW1:UH Z:S IH0:IH K:K");
    assert_eq!(english("M IH1 L K", "M IH1 UH0 K AH0"), "M:M IH1:IH1 L:UH0 K:K -:AH0");
}

#[test]
fn nothing_heard_leaves_every_sound_missing() {
    assert_eq!(by_sets(&SoundSets::english(), "N OW1", ""), "N:- OW1:-");
    assert_eq!(compare(&[], &[]), []);
}

#[test]
fn an_optional_set_settles_what_the_others_leave_open() {
    for (name, expected, heard, before, after) in [
        ("voicing", "K S", "Z", "K:Z S:-", "K:- S:Z"),
        ("palatalisation", "K S", "SH", "K:SH S:-", "K:- S:SH"),
        ("weak-vowels", "IY0 EY1", "EH", "IY0:EH EY1:-", "IY0:- EY1:EH"),
    ] {
        let mut sets = SoundSets::english();
        assert_eq!(by_sets(&sets, expected, heard), before);
        sets.enable(name).unwrap();
        assert_eq!(by_sets(&sets, expected, heard), after);
    }
    let message = SoundSets::english().enable("tones").unwrap_err().to_string();
    assert!(message.contains("tones") && message.contains("voicing"), "{message}");
}

#[test]
fn a_table_of_sets_is_read_for_any_language() {
    let sets: SoundSets = "\u{feff}# Spanish\r\n\r\nrhotics\treplace 1 r ɾ\r\n".parse().unwrap();
    assert_eq!(by_sets(&sets, "p r", "ɾ"), "p:- r:ɾ");
    for bad in ["\nrhotics swap 1 r ɾ", "\nrhotics replace many r ɾ", "\nrhotics"] {
        assert_eq!(bad.parse::<SoundSets>().unwrap_err(), Error::MalformedSet { line: 2 });
    }
}

#[test]
fn estimated_costs_follow_the_papers_formula_and_steer_the_alignment() {
    let mut costs = EstimatedCosts::default();
    assert_eq!(tokens("j i", "e", &costs.align(&["j", "i"], &["e"])), "j:e i:-");
    for (expected, heard, times) in [("j", None, 5), ("j", Some("i"), 1), ("j", Some("j"), 4), ("i", Some("e"), 1)] {
        (0..times).for_each(|_| costs.observe(Some(expected), heard));
    }
    costs.observe(None, Some("i"));
    assert_eq!(costs.cost(Some("j"), None), 0.5);
    assert_eq!(costs.cost(Some("j"), Some("i")), 0.9);
    assert_eq!(costs.cost(Some("j"), Some("j")), 0.0);
    assert_eq!(costs.cost(Some("j"), Some("e")), 1.0);
    assert_eq!(costs.cost(None, Some("i")), 0.5);
    assert_eq!(tokens("j i", "e", &costs.align(&["j", "i"], &["e"])), "j:- i:e");
}
