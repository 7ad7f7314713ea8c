//! The narrow IPA of the Montreal Forced Aligner (McAuliffe and Sonderegger, "English MFA dictionary").

use allomark_core::{Mark, Seconds};
use allomark_phonetics::{Accent, Phone, Transcription};

/// The phones of its dictionaries for the US, the UK, India and Nigeria.
const PHONES: &str = "\
    a aj aw aː b bʲ c cʰ cʷ d dʒ dʲ d̪ e ej eː f fʲ fʷ h i iː j k kp kʰ kʷ l m mʲ m̩ n n̩ o ow oː p pʰ pʲ pʷ s t tʃ \
    tʰ tʲ tʷ t̪ u uː v vʲ vʷ w z æ ç ð ŋ ɐ ɑ ɑː ɒ ɒː ɔ ɔj ɖ ə əw ɚ ɛ ɛː ɜ ɜː ɝ ɟ ɟʷ ɡ ɡb ɡʷ ɪ ɫ ɫ̩ ɱ ɲ ɹ ɾ ɾʲ ɾ̃ ʃ ʈ \
    ʈʲ ʈʷ ʉ ʉː ʊ ʋ ʎ ʒ ʔ θ";

/// Its vowels that most languages have, and the letters that the engine reads for them in English.
const PLAIN_VOWELS: [(&str, &str); 5] = [("a", "æ"), ("aː", "ɑː"), ("eː", "eɪ"), ("o", "oʊ"), ("oː", "oʊ")];

/// Letters that, among its phones, tell of English and of hardly any other language.
const ENGLISH_SIGNS: [&str; 16] = ["ɹ", "ɒ", "ɚ", "ɝ", "ɜ", "ʷ", "ʈ", "ɖ", "ʋ", "ʉ", "ɫ̩", "ej", "ow", "əw", "ɔj", "cʰ"];

pub(super) fn is_english(marks: &[Mark]) -> bool {
    let has_plain_vowel = marks.iter().any(|mark| PLAIN_VOWELS.iter().any(|(vowel, _)| *vowel == mark.label));
    // English has palatal consonants only where the next sound makes them so; Russian and Spanish have them anywhere.
    let is_in_place = |(mark, next): (&Mark, &str)| {
        !mark.label.contains(['ʲ', 'ɲ', 'ʎ', 'ç']) || next.starts_with(['i', 'ɪ', 'j', 'ʉ', 'ʊ', 'ə', 'ɚ'])
    };
    marks.iter().all(|mark| PHONES.split(' ').any(|phone| phone == mark.label))
        && (has_sign(marks) || !has_plain_vowel && with_next(marks).all(is_in_place))
}

fn has_sign(marks: &[Mark]) -> bool {
    marks.iter().any(|mark| ENGLISH_SIGNS.iter().any(|sign| mark.label.contains(sign)))
}

/// Each mark and the label after it.
fn with_next(marks: &[Mark]) -> impl Iterator<Item = (&Mark, &str)> {
    marks.iter().zip(marks.iter().skip(1).map(|next| next.label.as_str()).chain([""]))
}

pub(super) fn to_phonemes(marks: &[Mark]) -> Vec<Mark> {
    let has_english_vowel = has_sign(marks) || marks.iter().any(|mark| mark.label.contains(['ə', 'ɪ', 'æ']));
    let mut phonemes = Vec::new();
    for (index, (mark, next)) in with_next(marks).enumerate() {
        let is_before_th = matches!(next, "θ" | "ð");
        let closes_r = next == "ɹ" && marks.get(index + 2).is_none_or(|after| !is_vowel(&after.label));
        let label = match mark.label.as_str() {
            // It writes a th that was said as a stop so.
            "t̪" if has_english_vowel && !is_before_th => "θ",
            "d̪" if has_english_vowel && !is_before_th => "ð",
            "ɒ" if closes_r => "ɔ",
            "kp" => "p",
            "ɡb" => "b",
            label => PLAIN_VOWELS.iter().find(|(vowel, _)| *vowel == label).map_or(label, |(_, meant)| meant),
        };
        if !label.contains(['ʲ', 'ʷ', 'c', 'ç', 'ɟ', 'ɲ', 'ʎ', 'ʈ', 'ɖ', 'ʋ']) {
            phonemes.push(Mark { label: label.to_owned(), ..mark.clone() });
            continue;
        }
        // A consonant that holds a glide shares its time with it, since the aligner gives no boundary.
        let mut sounds = phones(&format!("{label} {next}"));
        sounds.truncate(sounds.len().saturating_sub(phones(next).len()));
        let share = (mark.end - mark.start).0 / sounds.len() as f64;
        let edge = |nth: usize| if nth == sounds.len() { mark.end } else { mark.start + Seconds(share * nth as f64) };
        for (nth, sound) in sounds.iter().enumerate() {
            phonemes.push(Mark { label: sound.ipa(Accent::Us).to_owned(), start: edge(nth), end: edge(nth + 1) });
        }
    }
    phonemes
}

fn phones(labels: &str) -> Vec<Phone> {
    Transcription::parse(labels).unwrap_or_default().segments().map(|segment| segment.phone).collect()
}

fn is_vowel(label: &str) -> bool {
    phones(label).first().is_some_and(|phone| phone.is_vowel())
}
