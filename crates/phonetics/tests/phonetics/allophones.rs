//! Each rule where it applies, and next to where it does not.

use allomark_phonetics::Accent::{self, Gb, Us};
use allomark_phonetics::{Traits, Transcription, allophones};
use unicode_normalization::UnicodeNormalization;

#[track_caller]
fn check(accent: Accent, cases: &[(&str, &str)]) {
    for (phones, narrow) in cases {
        let found: Vec<_> = allophones(&phones.parse().unwrap(), accent).into_iter().map(|sound| sound.ipa).collect();
        assert_eq!(found.join(" ").nfc().collect::<String>(), narrow.nfc().collect::<String>(), "{phones}");
    }
}

fn traits(phones: &str, index: usize) -> Traits {
    allophones(&phones.parse().unwrap(), Us)[index].traits
}

#[test]
fn stops_are_aspirated_where_they_open_a_word_or_a_stressed_syllable() {
    check(Us, &[("T UW1", "tʰ u"), ("T UW", "tʰ u"), ("S T EY1", "s t˭ eɪ"), ("AH0 P IY1 L", "ə pʰ i ɫ")]);
    check(Us, &[("T AH0 D EY1", "tʰ ə d eɪ"), ("P EY1 P ER0", "pʰ ĕɪ p ɚ"), ("IH0 K S P OW1 Z", "ɪ k s p˭ oʊ z")]);
}

#[test]
fn l_is_clear_before_a_vowel_and_dark_elsewhere() {
    check(Gb, &[("L IY1 V", "l iː v"), ("F UH1 L", "f ʊ ɫ"), ("B IH1 L D", "b ɪ ɫ d"), ("V AE1 L Y UW0", "v æ l j u")]);
}

#[test]
fn approximants_are_devoiced_only_after_an_aspirated_stop() {
    check(Us, &[("K L EH1 V ER0", "kʰ l̥ ɛ v ɚ"), ("K Y UW1", "kʰ j̊ u"), ("S P R EY1", "s p˭ ɹ eɪ")]);
}

#[test]
fn only_americans_flap_and_only_before_a_weak_vowel_or_across_words() {
    check(Us, &[("TH ER1 T IY0", "θ ɝ ɾ i"), ("R EH1 D IY0", "ɹ ɛ ɾ i"), ("SH AH1 T | AO1 F", "ʃ ʌ ɾ ɔ̆ f")]);
    check(Gb, &[("R EH1 D IY0", "ɹ e d i")]);
    assert!(!traits("TH ER2 T IY1 N", 2).flapped);
    assert!(!traits("B AH1 T AH0 N", 2).flapped && traits("B AH1 T AH0 N", 2).glottal);
}

#[test]
fn vowels_are_clipped_and_nasalised_by_what_closes_their_syllable() {
    check(Us, &[("S EH1 T", "s ɛ̆ t"), ("S EH1 D", "s ɛ d"), ("S EH1 N D", "s ɛ̃ n d"), ("AH0 N OY1", "ə n ɔɪ")]);
    check(Gb, &[("S IY1 T", "s iˑ t"), ("S IY1 D", "s iː d")]);
    assert!(traits("S EH1 N T", 1).clipped && traits("S EH1 N T", 1).nasalised);
}

#[test]
fn weak_syllables_have_reduced_vowels_and_syllabic_consonants() {
    check(Us, &[("D AH1 B AH0 L", "d ʌ b ᵊ ɫ̩"), ("S AH1 D AH0 N", "s ʌ d ᵊ n̩"), ("AH0 G OW1", "ə ɡ oʊ")]);
    assert!(traits("AH0 G OW1", 0).reduced && !traits("AH1 P", 0).reduced);
}

#[test]
fn british_r_is_silent_unless_a_vowel_follows() {
    check(Gb, &[("F AA1 R", "f ɑː ʳ"), ("F AA1 R | AH0 W EY1", "f ɑː ɹ ə w eɪ"), ("B ER1 D", "b ɜː d")]);
    check(Us, &[("F AA1 R", "f ɑ ɹ")]);
}

#[test]
fn every_sound_of_the_dictionary_gets_one_allophone_with_no_opposite_traits() {
    let dictionary = crate::dictionary();
    let mut checked = 0;
    for accent in [Us, Gb] {
        for word in dictionary.headwords(accent).step_by(20) {
            let transcription = Transcription::from(dictionary.pronunciations(word, accent).remove(0));
            let found = allophones(&transcription, accent);
            assert!(found.iter().map(|sound| sound.phone).eq(transcription.segments().map(|segment| segment.phone)));
            for traits in found.iter().map(|sound| sound.traits) {
                let kinds = [traits.aspirated, traits.unaspirated, traits.flapped, traits.clear, traits.dark];
                assert!(kinds.iter().filter(|&&applies| applies).count() <= 1, "{word}");
            }
            checked += 1;
        }
    }
    assert!(checked > 10_000);
}
