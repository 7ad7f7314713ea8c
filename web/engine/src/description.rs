//! What the page shows of a word's sounds and spelling.

use allomark_core::Assessment;
use allomark_phonetics::{Accent, Phone, Prompt, Segment, Stress, Transcription, allophones, spell};
use allomark_web_values::engine::{Allophone, LetterGroup, PhoneEntry, WordDescription};
use allomark_web_values::{Result, to_js};
use wasm_bindgen::prelude::*;

pub fn of_prompt(prompt: &Prompt) -> WordDescription {
    let transcription = prompt.transcription();
    let sounds = allophones(&transcription, prompt.accent).into_iter().map(|allophone| Allophone {
        phone: allophone.phone.name().into(),
        allophone: allophone.ipa,
        stress: allophone.stress.map(stress_digit),
        word: allophone.word,
        traits: Some(allophone.traits),
    });
    WordDescription {
        text: prompt.text.clone(),
        accent: prompt.accent,
        english: true,
        phones: transcription.to_string(),
        ipa: transcription.ipa(prompt.accent),
        sounds: sounds.collect(),
        letters: letter_groups(&prompt.text, &transcription),
        voices: Vec::new(),
    }
}

/// A word of another language, of which only the teacher's labels are known.
pub fn of_labels(text: &str, labels: &[&str], accent: Accent) -> WordDescription {
    let sound =
        |&label: &&str| Allophone { phone: label.into(), allophone: label.into(), stress: None, word: 0, traits: None };
    WordDescription {
        text: text.into(),
        accent,
        english: false,
        phones: labels.join(" "),
        ipa: String::new(),
        sounds: labels.iter().map(sound).collect(),
        letters: vec![LetterGroup { text: text.into(), sounds: (0..labels.len()).collect() }],
        voices: Vec::new(),
    }
}

/// Letter groups for the pronunciation that the assessment followed, which need not be the usual one.
pub fn letters_for(word: &WordDescription, assessment: &Assessment) -> Result<Vec<LetterGroup>> {
    if !word.english || assessment.sounds.is_empty() {
        return Ok(word.letters.clone());
    }
    let mut words = Vec::new();
    for sounds in assessment.sounds.chunk_by(|a, b| a.word == b.word) {
        let segments = sounds.iter().map(|sound| Ok(sound.label().parse::<Segment>()?));
        words.push(segments.collect::<Result<_>>()?);
    }
    Ok(letter_groups(&word.text, &Transcription { words }))
}

fn letter_groups(text: &str, transcription: &Transcription) -> Vec<LetterGroup> {
    spell(text, transcription).into_iter().map(|group| LetterGroup { text: group.text, sounds: group.sounds }).collect()
}

fn stress_digit(stress: Stress) -> u8 {
    match stress {
        Stress::Unstressed => 0,
        Stress::Primary => 1,
        Stress::Secondary => 2,
    }
}

/// Every phone, with its IPA and articulation in an accent.
#[wasm_bindgen(unchecked_return_type = "Phone[]")]
pub fn phones(#[wasm_bindgen(unchecked_param_type = "Accent")] accent: &str) -> Result<JsValue> {
    let accent = accent.parse()?;
    to_js(&Phone::ALL.map(|phone| PhoneEntry::new(phone.into(), accent)).as_slice())
}
