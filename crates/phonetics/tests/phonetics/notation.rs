//! ARPAbet and IPA as people type and paste them.

use allomark_phonetics::Accent::{Gb, Us};
use allomark_phonetics::{Error, Phone, Transcription};

#[track_caller]
fn check(arpabet: &str, typed: &[&str]) {
    for text in typed {
        assert_eq!(Transcription::parse(text).map(|read| read.to_string()).as_deref(), Ok(arpabet), "{text}");
    }
}

#[test]
fn arpabet_is_read_in_any_case_and_spacing() {
    check(
        "TH R IY1",
        &["th r iy1", " TH\tR\u{a0} IY1\r\n", "/TH R IY1/", "TH,R,IY1", "TH-R-IY1", "\u{feff}Th R Iy1 |"],
    );
    check("G OW | B AE K", &["g ow|b ae k"]);
    check("AH0 G OW1", &["ax g ow1"]);
}

#[test]
fn ipa_is_read_as_dictionaries_print_it() {
    check("TH R IY1", &["θri", "/θriː/", "[θɹiː]", "/ˈθri:/", "θ r iː", "\\ˈθri\\"]);
    check("CH ER1 CH", &["t͡ʃɝt͡ʃ", "ʧɜːʧ", "/tʃɜːrtʃ/", "t͜ʃɜ˞t͜ʃ"]);
    check("AH0 G OW1", &["əˈɡoʊ", "ə'goʊ", "ə’gəʊ", "/ә.ˈɡəʊ/"]);
    check("B AH1 T AH0 N", &["ˈbʌtn̩", "[ˈbʌʔn̩]", "/ˈbʌt.ᵊn/", "/ˈbʌt(ə)n/"]);
    check("K L EH1 V ER0", &["[ˈkʰl̥ɛvɚ]", "/ˈklevər/"]);
    check("G OW1 | B AE1 K", &["/ɡoʊ bæk/", "ɡ oʊ | b æ k"]);
    check("V IH1 D IH0 OW0", &["/ˈvɪdɪəʊ/"]);
    check("P EH1 N", &["pen", "/pen/"]);
}

#[test]
fn the_montreal_forced_aligners_ipa_is_read() {
    check("B AY1 T", &["/bajt/", "b aj t"]);
    check("HH AW1 S", &["h aw s", "/haws/"]);
    check("K EY1 K", &["cʰ ej k", "c ej k"]);
    check("T OY1", &["tʰ ɔj"]);
    check("G OW1 IH0 NG", &["ˈɡəwɪŋ", "ˈɡ əw ɪ ŋ", "ˈɡowɪŋ"]);
    check("AH0 W EY1", &["əweɪ", "ə w ej", "əˈwej"]);
    check("N IY1", &["ɲ iː"]);
    check("T IY1", &["tʲ iː", "ʈʲ iː"]);
    check("M Y UW1 T", &["mʲ ʉː t", "mʲ j ʉː t", "[mʲuːt]"]);
    check("HH Y UW1 JH", &["ç ʉː dʒ", "[çjuːdʒ]"]);
    check("K W IH1 K", &["cʷ ɪ k", "[kʷwɪk]"]);
    check("T UW1", &["[tʷuː]"]);
    check("R EH1 D", &["[ɹʷɛd]"]);
    check("B AH1 T AH0 N", &["b ɐ ʔ n̩", "b ɐ ʔ ə n̩"]);
    check("TH AO1 T", &["θ ɒː t"]);
    check("S N AO1 R", &["s n ɒ ɹ"]);
    check("S OH1 R IY0", &["ˈsɒɹi"]);
    check("W IH1 N ER0", &["w ɪ ɾ̃ ɚ"]);
    check("G IH1 V", &["ɟ ɪ ʋ"]);
    check("L IY1 D", &["ʎ iː ɖ"]);
}

#[test]
fn the_accent_settles_r() {
    let read = |typed, accent| Transcription::parse_in(typed, accent).unwrap().to_string();
    assert_eq!([read("ˈfɜːri", Us), read("ˈfɜːri", Gb)], ["F ER1 IY0", "F ER1 R IY0"]);
    assert_eq!([read("hɪə(r)", Us), read("hɪə(r)", Gb)], ["HH IH1 R", "HH IA1"]);
}

#[test]
fn what_cannot_be_read_is_named() {
    assert_eq!(Transcription::parse("TH R IX9"), Err(Error::UnknownPhone("IX9".into())));
    assert_eq!(Transcription::parse("TH1 R IY"), Err(Error::UnknownPhone("TH1".into())));
    assert_eq!(Transcription::parse("/bøf/"), Err(Error::UnknownPhone("ø".into())));
    assert_eq!(Transcription::parse("/cell/"), Err(Error::UnknownPhone("c".into())));
    assert_eq!(Transcription::parse("S V t"), Err(Error::UnknownPhone("S V t".into())));
    assert_eq!(Transcription::parse("T r i:"), Err(Error::UnknownPhone("i:".into())));
    assert_eq!(Transcription::parse("three"), Err(Error::NotATranscription("three".into())));
    assert_eq!(Transcription::parse(" / | / "), Err(Error::Empty));
    assert_eq!(Transcription::parse(&"AA ".repeat(2401)), Err(Error::TooLong { limit: 2400 }));
}

#[test]
fn ipa_marks_stress_at_the_start_of_the_syllable() {
    let ipa = |phones: &str, accent| phones.parse::<Transcription>().unwrap().ipa(accent);
    assert_eq!(ipa("TH ER2 T IY1 N", Us), "ˌθɝˈtin");
    assert_eq!(ipa("IH0 K S P L EY1 N | N OW1", Gb), "ɪkˈspleɪn nəʊ");
}

#[test]
fn every_phone_is_read_back_from_its_name_and_its_symbol() {
    for phone in Phone::ALL {
        for typed in [phone.name().to_owned(), format!("/{}/", phone.ipa(Us)), format!("/{}/", phone.ipa(Gb))] {
            let read: Vec<_> = Transcription::parse(&typed).unwrap().segments().map(|sound| sound.phone).collect();
            assert_eq!(read, [phone], "{typed}");
        }
    }
}

#[test]
fn any_typing_gives_an_error_or_a_transcription_that_is_stored_unchanged() {
    let letters: Vec<char> = "aeiIptkrsnAHY01 |/ˈˌːəɪʊʃθ'.-()\u{329}\u{361}˞é猫".chars().collect();
    let mut random = fastrand::Rng::with_seed(2);
    let mut accepted = 0;
    for _ in 0..20_000 {
        let typed: String = (0..random.usize(0..8)).map(|_| letters[random.usize(..letters.len())]).collect();
        if let Ok(read) = Transcription::parse(&typed) {
            let stored = serde_json::to_string(&read).unwrap();
            assert_eq!(serde_json::from_str::<Transcription>(&stored).unwrap(), read, "{typed}");
            accepted += 1;
        }
    }
    assert!(accepted > 2000);
}
