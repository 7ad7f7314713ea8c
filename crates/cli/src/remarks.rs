//! What a report says about the text itself: how its figures were read, its guesses, and which accepted form was said.

use allomark_core::{Assessment, Status};
use allomark_phonetics::{Accent, Script, ScriptWord, Segment, Sense, Transcription};

pub fn on_text(script: &Script, assessment: &Assessment) -> Vec<String> {
    let mut remarks = Vec::new();
    for (index, token) in script.tokens.iter().enumerate() {
        let said = assessment.words.iter().enumerate().filter(|(_, word)| word.token == index);
        let (places, words): (Vec<usize>, Vec<&str>) = said.map(|(place, word)| (place, word.text.as_str())).unzip();
        let is_said = |reading: &&Vec<ScriptWord>| reading.iter().map(|one| &one.word.text).eq(&words);
        let Some(reading) = token.readings.iter().find(is_said).or(token.readings.first()) else { continue };
        if token.is_read_otherwise(reading) {
            let words: Vec<&str> = reading.iter().map(|one| one.word.text.as_str()).collect();
            remarks.push(format!("{:?} is read as {:?}.", token.text, words.join(" ")));
        }
        remarks.extend(reading.iter().filter_map(|spoken| guess(spoken, script.accent)));
        if let ([spoken], [place], Status::Assessed) = (&reading[..], &places[..], assessment.status) {
            let sounds = assessment.sounds.iter().filter(|sound| sound.word == *place);
            let form: Vec<Segment> = sounds.filter_map(|sound| sound.label().parse().ok()).collect();
            remarks.extend(other_form(spoken, &form, script));
        }
    }
    remarks
}

pub fn ipa(form: &[Segment], accent: Accent) -> String {
    Transcription::from(form.to_vec()).ipa(accent)
}

pub fn sense_name(sense: &Sense) -> String {
    if sense.gloss.is_empty() { sense.part.clone() } else { format!("{}, {}", sense.part, sense.gloss) }
}

pub fn guess(spoken: &ScriptWord, accent: Accent) -> Option<String> {
    let (text, sounds) =
        (&spoken.word.text, ipa(spoken.doubts.as_ref().and(spoken.word.pronunciations.first())?, accent));
    let meant = match &spoken.suggestions[..] {
        [] => String::new(),
        all => format!(" Did you mean {}?", all.join(", ")),
    };
    Some(format!("{text:?} is in no dictionary, so /{sounds}/ is a guess from its spelling.{meant}"))
}

/// In a sentence only another sense is worth telling: its small words have weak forms all the time.
fn other_form(spoken: &ScriptWord, said: &[Segment], script: &Script) -> Option<String> {
    let (usual, others) = spoken.word.pronunciations.split_first()?;
    let sense_of =
        |form: &[Segment]| spoken.senses.iter().find(|sense| sense.pronunciations.iter().any(|own| own == form));
    let other_sense = sense_of(said).filter(|&sense| Some(sense) != sense_of(usual));
    if !others.iter().any(|form| form == said) || (script.tokens.len() > 1 && other_sense.is_none()) {
        return None;
    }
    let sense = other_sense.map(|sense| format!(" ({})", sense_name(sense))).unwrap_or_default();
    let (said, usual) = (ipa(said, script.accent), ipa(usual, script.accent));
    Some(format!("{:?} was judged as /{said}/{sense}, which is accepted as well as /{usual}/.", spoken.word.text))
}
