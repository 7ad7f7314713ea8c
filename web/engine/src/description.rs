//! What the page shows of a word's sounds and spelling.

use allomark_core::Assessment;
use allomark_phonetics::{
    Accent, Articulation, Phone, Prompt, Segment, Stress, Traits, Transcription, allophones, spell,
};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::refusal::Result;
use crate::to_js;

#[derive(Serialize)]
pub struct Description {
    text: String,
    accent: Accent,
    english: bool,
    phones: String,
    ipa: String,
    sounds: Vec<Sound>,
    letters: Vec<LetterGroup>,
    pub voices: Vec<String>,
}

#[derive(Serialize)]
struct Sound {
    phone: String,
    allophone: String,
    stress: Option<u8>,
    word: usize,
    traits: Option<Traits>,
}

#[derive(Clone, Serialize)]
pub struct LetterGroup {
    text: String,
    sounds: Vec<usize>,
}

impl Description {
    pub fn of_prompt(prompt: &Prompt) -> Description {
        let transcription = prompt.transcription();
        let sounds = allophones(&transcription, prompt.accent).into_iter().map(|allophone| Sound {
            phone: allophone.phone.name().into(),
            allophone: allophone.ipa,
            stress: allophone.stress.map(stress_digit),
            word: allophone.word,
            traits: Some(allophone.traits),
        });
        Description {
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
    pub fn of_labels(text: &str, labels: &[&str], accent: Accent) -> Description {
        let sound =
            |&label: &&str| Sound { phone: label.into(), allophone: label.into(), stress: None, word: 0, traits: None };
        Description {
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
    pub fn letters_for(&self, assessment: &Assessment) -> Result<Vec<LetterGroup>> {
        if !self.english || assessment.sounds.is_empty() {
            return Ok(self.letters.clone());
        }
        let mut words = Vec::new();
        for sounds in assessment.sounds.chunk_by(|a, b| a.word == b.word) {
            let segments = sounds.iter().map(|sound| Ok(sound.label().parse::<Segment>()?));
            words.push(segments.collect::<Result<_>>()?);
        }
        Ok(letter_groups(&self.text, &Transcription { words }))
    }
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

#[derive(Serialize)]
struct PhoneEntry {
    phone: &'static str,
    ipa: &'static str,
    articulation: Articulation,
}

/// Every phone, with its IPA and articulation in an accent.
#[wasm_bindgen(unchecked_return_type = "Phone[]")]
pub fn phones(#[wasm_bindgen(unchecked_param_type = "Accent")] accent: &str) -> Result<JsValue> {
    let accent = accent.parse()?;
    let entry = |phone: Phone| PhoneEntry {
        phone: phone.name(),
        ipa: phone.ipa(accent),
        articulation: phone.articulation(accent),
    };
    to_js(&Phone::ALL.map(entry).as_slice())
}
