//! Typed words and figures.

use allomark_phonetics::{Accent, normalise};

use crate::dictionary;

#[test]
fn case_spacing_and_punctuation_do_not_matter() {
    for typed in
        ["Don't stop", " DON’T\u{a0} stop! ", "“don`t” — stop…", "\u{feff}don't\tst\u{ad}op.", "ｄｏｎ'ｔ, stop"]
    {
        assert_eq!(normalise(typed), "don't stop");
        let prompt = dictionary().prompt(typed, Accent::Us).unwrap();
        assert_eq!(prompt.transcription().to_string(), "D OW1 N T | S T AA1 P");
    }
}

#[test]
fn figures_and_signs_are_read_aloud() {
    let cases = [
        ("13", "thirteen"),
        ("0", "zero"),
        ("007", "zero zero seven"),
        ("1,200,015", "one million two hundred thousand fifteen"),
        ("3.14", "three point one four"),
        ("1984", "nineteen eighty four"),
        ("2005", "two thousand five"),
        ("7:05", "seven oh five"),
        ("12:00", "twelve o'clock"),
        ("21st", "twenty first"),
        ("12th", "twelfth"),
        ("1990s", "nineteen nineties"),
        ("$2.50", "two dollars fifty"),
        ("£1 & 5%", "one pound and five percent"),
        ("mp3", "mp three"),
    ];
    assert_eq!(cases.map(|(typed, _)| normalise(typed)), cases.map(|(_, said)| said));
}

#[test]
fn british_hundreds_take_and() {
    let words = |accent| dictionary().prompt("101", accent).unwrap().words.len();
    assert_eq!((words(Accent::Us), words(Accent::Gb)), (3, 4));
}

#[test]
fn any_typing_gives_an_error_or_a_prompt_whose_words_all_have_sounds() {
    let letters: Vec<char> = "aitos019 ,.:'-$%½é猫\u{301}".chars().collect();
    let mut random = fastrand::Rng::with_seed(4);
    let mut accepted = 0;
    for _ in 0..400 {
        let typed: String = (0..random.usize(0..6)).map(|_| letters[random.usize(..letters.len())]).collect();
        if let Ok(prompt) = dictionary().prompt(&typed, Accent::Gb) {
            assert!(prompt.words.iter().all(|word| !word.pronunciations[0].is_empty()), "{typed}");
            accepted += 1;
        }
    }
    assert!(accepted > 50);
}
