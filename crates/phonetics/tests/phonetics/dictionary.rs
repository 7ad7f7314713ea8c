//! Looking words up in both accents.

use allomark_phonetics::Accent::{self, Gb, Us};
use allomark_phonetics::{Dictionary, Error, Phone, Segment, Transcription, to_british};

use crate::dictionary;

fn forms(word: &str, accent: Accent) -> Vec<String> {
    dictionary().pronunciations(word, accent).into_iter().map(|form| Transcription::from(form).to_string()).collect()
}

#[track_caller]
fn check_usual(accent: Accent, cases: &[(&str, &str)]) {
    let usual = |text| dictionary().prompt(text, accent).unwrap().transcription().to_string();
    let wrong: Vec<_> = cases.iter().map(|&(text, phones)| (usual(text), phones)).filter(|(a, b)| a != b).collect();
    assert_eq!(wrong, []);
}

#[test]
fn american_words_come_with_their_variants() {
    check_usual(Us, &[("three", "TH R IY1"), ("Scroll down!", "S K R OW1 L | D AW1 N"), ("café", "K AH0 F EY1")]);
    assert_eq!(forms("either", Us), ["IY1 DH ER0", "AY1 DH ER0"]);
    assert_eq!(forms("read", Us), ["R IY1 D", "R EH1 D"]);
}

#[test]
fn a_word_alone_is_stressed_and_in_a_phrase_may_be_weak() {
    check_usual(Us, &[("and", "AE1 N D"), ("you and me", "Y UW1 | AH0 N D | M IY1"), ("a.m.", "EY1 | EH1 M")]);
}

#[test]
fn british_words_have_british_vowels_and_no_final_r() {
    check_usual(Gb, &[("stop", "S T OH1 P"), ("car", "K AA1"), ("here", "HH IA1"), ("water", "W AO1 T AH0")]);
    check_usual(Gb, &[("bath", "B AA1 TH"), ("asked", "AA1 S K T"), ("new", "N Y UW1"), ("z", "Z EH1 D")]);
    check_usual(Gb, &[("colour", "K AH1 L AH0"), ("centre", "S EH1 N T AH0"), ("there", "DH EA1")]);
    check_usual(Gb, &[("August", "AO1 G AH0 S T"), ("network", "N EH1 T W ER2 K"), ("measles", "M IY1 Z AH0 L Z")]);
    assert!(forms("polish", Gb).contains(&"P OW1 L IH0 SH".into()) && forms("from", Gb).contains(&"F R AH0 M".into()));
}

#[test]
fn a_british_r_may_link_to_the_next_word() {
    let count = |text| dictionary().prompt(text, Gb).unwrap().words[0].pronunciations.len();
    assert_eq!((count("far away"), count("far back")), (2, 1));
}

#[test]
fn rules_make_british_pronunciations_from_american_ones() {
    for (word, american, british) in [
        ("harbor", "HH AA1 R B ER0", "HH AA1 B AH0"),
        ("hurry", "HH ER1 IY0", "HH AH1 R IY0"),
        ("father", "F AA1 DH ER0", "F AA1 DH AH0"),
        ("bother", "B AA1 DH ER0", "B OH1 DH AH0"),
        ("fairy", "F EH1 R IY0", "F EA1 R IY0"),
        ("ferry", "F EH1 R IY0", "F EH1 R IY0"),
        ("tune", "T UW1 N", "T Y UW1 N"),
    ] {
        let converted = to_british(word, &Transcription::parse(american).unwrap().words[0]);
        assert_eq!(Transcription::from(converted).to_string(), british);
    }
}

#[test]
fn every_listed_word_is_found_and_has_only_its_accents_phones() {
    let dictionary = dictionary();
    let may_follow_r = |next: &Segment| next.phone.is_vowel() || matches!(next.phone, Phone::Y | Phone::W);
    for (accent, step) in [(Us, 1), (Gb, 7)] {
        let mut checked = 0;
        for word in dictionary.headwords(accent).step_by(step) {
            let forms = dictionary.pronunciations(word, accent);
            assert!(!forms.is_empty() && forms.iter().all(|form| !form.is_empty()), "{word}");
            for form in forms {
                let is_foreign = |index: usize| match accent {
                    Us => form[index].phone >= Phone::OH,
                    Gb => form[index].phone == Phone::R && !form.get(index + 1).is_some_and(may_follow_r),
                };
                assert!(!(0..form.len()).any(is_foreign), "{word} {}", Transcription::from(form));
            }
            checked += step;
        }
        assert!(checked > 120_000);
    }
}

#[test]
fn compounds_initials_and_possessives_are_built_from_their_parts() {
    check_usual(Us, &[("cat-shaped", "K AE1 T | SH EY1 P T"), ("X.Q.A.", "EH1 K S | K Y UW1 | EY1")]);
    check_usual(Us, &[("inbox’s", "IH1 N B AA2 K S IH0 Z"), ("screenshot's", "S K R IY1 N SH AA2 T S")]);
}

#[test]
fn unknown_words_are_all_named_with_near_spellings() {
    for (typo, meant) in [("wendesday", "wednesday"), ("recieve", "receive"), ("definately", "definitely")] {
        let Err(Error::UnknownWords(words)) = dictionary().prompt(typo, Us) else { panic!("{typo} is no word") };
        assert_eq!(words[0].suggestions[0], meant);
    }
    let message = dictionary().prompt("a Calculater and xqzzyv xqzzyv 猫", Us).unwrap_err().to_string();
    assert!(message.starts_with(r#"not in the dictionary: "Calculater" (did you mean calculate"#), "{message}");
    assert!(message.ends_with(r#"?), "xqzzyv", "猫""#), "{message}");
}

#[test]
fn empty_and_overlong_texts_are_refused() {
    assert_eq!(dictionary().prompt(" ?! ", Us), Err(Error::Empty));
    assert!(dictionary().prompt(&"three ".repeat(300), Us).is_ok());
    for count in [301, 1_000_000] {
        assert_eq!(dictionary().prompt(&"three ".repeat(count), Us), Err(Error::TooManyWords { count, limit: 300 }));
    }
    assert_eq!(dictionary().prompt(&"7".repeat(101), Us), Err(Error::WordTooLong { length: 101, limit: 100 }));
    for text in ["a".repeat(1 << 20), "777,777,777 ".repeat(300)] {
        assert_eq!(dictionary().prompt(&text, Us), Err(Error::TooLong { limit: 2400 }));
    }
}

#[test]
fn a_cut_foreign_or_newer_file_is_refused() {
    let bytes = allomark_dictionary::BYTES;
    for damaged in [&bytes[..bytes.len() - 1], &bytes[..10], b"", b"<!doctype html>\n<p>404\n"] {
        assert_eq!(Dictionary::from_bytes(damaged).unwrap_err(), Error::DamagedDictionary);
    }
    assert_eq!(Dictionary::from_bytes(&b"allomark-dictionary 3\n"[..]).unwrap_err(), Error::NewerDictionary(3));
}

#[test]
fn a_file_of_version_1_still_opens() {
    let old = Dictionary::from_bytes(&b"allomark-dictionary 1 7\nT UW1\ntwo\t!\"\n"[..]).unwrap();
    assert_eq!(old.prompt("Two!", Gb).unwrap().transcription().to_string(), "T UW1");
}

#[test]
fn each_accent_knows_every_word_of_the_other() {
    let dictionary = dictionary();
    let american: std::collections::HashSet<&str> = dictionary.headwords(Us).collect();
    let british_only: Vec<&str> = dictionary.headwords(Gb).filter(|word| !american.contains(word)).collect();
    assert!(british_only.len() > 1000);
    for word in british_only {
        let forms = dictionary.pronunciations(word, Us);
        assert!(!forms.is_empty() && forms.iter().flatten().all(|sound| sound.phone < Phone::OH), "{word}");
    }
}

fn unknown(word: &str) -> allomark_phonetics::UnknownWord {
    let Err(Error::UnknownWords(mut words)) = dictionary().prompt(word, Us) else { panic!("{word} is no word") };
    words.remove(0)
}

#[test]
fn a_slip_is_not_taken_for_a_regular_form_or_a_compound() {
    let slips = "stoped:stopped writting:writing begining:beginning makeing:making untill:until carefull:careful \
        truely:truly dont:don't teh:the elefant:elephant nesessary:necessary wensday:wednesday shcool:school \
        sixxx:six";
    for (typed, meant) in slips.split(' ').filter_map(|pair| pair.split_once(':')) {
        let word = unknown(typed);
        assert_eq!((word.suggestions[0].as_str(), word.mistyped), (meant, true));
        assert_eq!(forms(typed, Us), [""; 0]);
    }
    assert!(!unknown("teached").suggestions.is_empty() && !unknown("snorps").mistyped);
}

#[test]
fn nothing_offensive_is_suggested() {
    for word in ["fuck", "shit", "bitching", "pimp", "whore", "penis", "faggot", "retarded", "wanker", "slut", "rapist"]
    {
        assert!(!forms(word, Us).is_empty());
        let slip = format!("{}{word}", &word[..1]);
        assert!(!unknown(&slip).suggestions.contains(&word.to_owned()), "{slip}");
    }
    assert_eq!(unknown("ppudding").suggestions[0], "pudding");
}
