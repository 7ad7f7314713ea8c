//! Which letters go with which sounds.

use allomark_phonetics::{Accent, Transcription, spell};

use crate::dictionary;

/// Each group of letters with its number of sounds.
fn groups(text: &str, accent: Accent) -> String {
    let letters = spell(text, &dictionary().prompt(text, accent).unwrap().transcription());
    letters.iter().map(|group| format!("{}{}", group.text, group.sounds.len())).collect::<Vec<_>>().join("·")
}

#[test]
fn letters_are_grouped_by_the_sounds_they_spell() {
    let cases = [
        ("three", "th1·r1·ee1"),
        ("Wednesday", "W1·e1·d0·n1·e0·s1·d1·ay1"),
        ("six", "s1·i1·x2"),
        ("eight", "eigh1·t1"),
        ("knife", "k0·n1·i1·f1·e0"),
        ("double", "d1·ou1·b1·le2"),
        ("picture", "p1·i1·c1·t1·ure1"),
        ("Don’t go!", "D1·o1·n1·’0·t1· 0·g1·o1·!0"),
        ("page 13", "p1·a1·g1·e0· 0·135"),
    ];
    assert_eq!(cases.map(|(text, _)| groups(text, Accent::Us)), cases.map(|(_, expected)| expected));
    assert_eq!(groups("car", Accent::Gb), "c1·ar1");
}

#[test]
fn any_text_and_any_sounds_are_covered_once_and_in_order() {
    let letters: Vec<char> = "aeghinorstT 1$'-.é\u{301}İß猫".chars().collect();
    let phones = ["TH", "R", "IY1", "AH0", "N", "S", "|"];
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..3000 {
        let text: String = (0..random.usize(0..10)).map(|_| letters[random.usize(..letters.len())]).collect();
        let typed: Vec<_> = (0..random.usize(0..8)).map(|_| phones[random.usize(..phones.len())]).collect();
        let transcription = Transcription::parse(&typed.join(" ")).unwrap_or_default();
        let groups = spell(&text, &transcription);
        assert_eq!(groups.iter().map(|group| group.text.as_str()).collect::<String>(), text);
        let sounds = groups.iter().flat_map(|group| group.sounds.iter().copied());
        assert!(sounds.eq(0..transcription.segments().count()), "{text:?} {transcription}");
    }
}
