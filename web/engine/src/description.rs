//! What the page shows of a word's sounds and spelling.

use allomark_core::Assessment;
use allomark_phonetics::{Accent, Phone, Script, Segment, Stress, Transcription, allophones, spell};
use allomark_web_values::engine::{Allophone, LetterGroup, PhoneEntry, Token, WordDescription};
use allomark_web_values::{Result, to_js};
use wasm_bindgen::prelude::*;

pub fn of_script(script: &Script) -> WordDescription {
    let prompt = script.prompt();
    let token = |token: &allomark_phonetics::Token| Token {
        text: token.text.clone(),
        words: token.readings.iter().take(1).flatten().map(|one| one.word.text.clone()).collect(),
    };
    let tokens: Vec<Token> = script.tokens.iter().map(token).collect();
    let owners = tokens.iter().enumerate().flat_map(|(index, token)| token.words.iter().map(move |_| index));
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
        letters: letter_groups(&prompt.text, &tokens, owners.zip(transcription.words).collect()),
        tokens,
        notes: crate::notes::of_script(script),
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
        tokens: vec![Token { text: text.into(), words: vec![text.into()] }],
        notes: Vec::new(),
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
        words.push((assessment.words[sounds[0].word].token, segments.collect::<Result<_>>()?));
    }
    Ok(letter_groups(&word.text, &word.tokens, words))
}

/// `words` has each word's token and sounds. Tokens are spelt one by one, so a passage takes no longer for each.
fn letter_groups(text: &str, tokens: &[Token], words: Vec<(usize, Vec<Segment>)>) -> Vec<LetterGroup> {
    let written: Vec<&str> = tokens.iter().map(|token| token.text.as_str()).collect();
    let is_whole = written.join(" ") == text;
    let (mut groups, mut first) = (Vec::new(), 0);
    for own in words.chunk_by(|one, next| !is_whole || one.0 == next.0) {
        let said = Transcription { words: own.iter().map(|(_, sounds)| sounds.clone()).collect() };
        groups.extend((first > 0).then(|| LetterGroup { text: " ".into(), sounds: Vec::new() }));
        for group in spell(if is_whole { written[own[0].0] } else { text }, &said) {
            groups.push(LetterGroup {
                text: group.text,
                sounds: group.sounds.iter().map(|sound| first + sound).collect(),
            });
        }
        first += said.segments().count();
    }
    groups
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
