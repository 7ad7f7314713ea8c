//! What the page says about each token of a text: its readings, guesses and senses.

use allomark_phonetics::{Accent, Script, ScriptWord, Segment, Token, Transcription};
use allomark_web_values::notes::{Form, NotedWord, Sense, TokenNote};

pub fn of_script(script: &Script) -> Vec<TokenNote> {
    let note = |token: &Token| {
        let said = |reading: &Vec<ScriptWord>| reading.iter().map(|one| &*one.word.text).collect::<Vec<_>>().join(" ");
        let likeliest = token.readings.first().map_or(&[][..], Vec::as_slice);
        TokenNote {
            typed: token.typed.clone(),
            readings: token.readings.iter().map(said).collect(),
            differs: token.is_read_otherwise(likeliest),
            words: likeliest.iter().map(|spoken| word(spoken, script.accent)).collect(),
        }
    };
    script.tokens.iter().map(note).collect()
}

fn word(spoken: &ScriptWord, accent: Accent) -> NotedWord {
    let form = |sounds: &Vec<Segment>| {
        let transcription = Transcription::from(sounds.clone());
        Form { phones: transcription.to_string(), ipa: transcription.ipa(accent) }
    };
    let sense = |sense: &allomark_phonetics::Sense| Sense {
        part: sense.part.clone(),
        gloss: sense.gloss.clone(),
        forms: sense.pronunciations.iter().map(form).collect(),
    };
    NotedWord {
        text: spoken.word.text.clone(),
        forms: spoken.word.pronunciations.iter().map(form).collect(),
        guessed: spoken.doubts.is_some(),
        suggestions: spoken.suggestions.clone(),
        senses: spoken.senses.iter().map(sense).collect(),
    }
}
