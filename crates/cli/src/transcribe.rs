//! `allomark transcribe`: how a text may be read.

use allomark_phonetics::{Accent, Guessing, Script, ScriptWord, Segment, Transcription};
use anyhow::Result;
use serde_json::{Value, json};

use crate::prompts::{accent_parser, guessing_dictionary};
use crate::remarks::{ipa, sense_name};
use crate::table::{Cell, table};
use crate::terminal::{print, print_json};

/// A text with no more readings than this gets them all.
const MOST_READINGS: usize = 256;

#[derive(clap::Args)]
pub struct Arguments {
    /// Any word, sentence or passage. Sounds in brackets after a word are its own: "read [R EH1 D]"
    #[arg(long, allow_hyphen_values = true)]
    text: String,
    /// Whose way of reading it
    #[arg(long, default_value = "us", ignore_case = true, value_parser = accent_parser())]
    accent: Accent,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let script = guessing_dictionary(Guessing::Always).script(&arguments.text, arguments.accent)?;
    if arguments.json {
        let reading = |choices: Vec<usize>| -> Vec<Value> {
            script.tokens.iter().zip(choices).flat_map(|(token, nth)| &token.readings[nth]).map(word_json).collect()
        };
        let readings: Vec<_> = choices(&script).into_iter().map(reading).collect();
        return print_json(&json!({ "readings": readings }).to_string());
    }
    let mut rows = Vec::new();
    for token in &script.tokens {
        for (nth, reading) in token.readings.iter().enumerate() {
            let said: Vec<&str> = reading.iter().map(|one| one.word.text.as_str()).collect();
            let usual = Transcription { words: reading.iter().map(|one| one.word.pronunciations[0].clone()).collect() };
            let notes: Vec<String> = reading.iter().filter_map(|one| note(one, reading.len(), script.accent)).collect();
            let written = if nth == 0 { token.text.clone() } else { String::new() };
            rows.push([written, said.join(" "), usual.ipa(script.accent), notes.join("; ")].map(Cell::new));
        }
    }
    print(&table(["written", "said", "sounds", "note"], &rows))
}

/// Which reading of each token makes each reading of the whole, the likeliest first. Where there would be too many,
/// the tokens change together, so that each one's every reading is still there.
fn choices(script: &Script) -> Vec<Vec<usize>> {
    let counts: Vec<usize> = script.tokens.iter().map(|token| token.readings.len()).collect();
    if counts.iter().fold(1, |product: usize, &count| product.saturating_mul(count)) > MOST_READINGS {
        let together = |nth| counts.iter().map(|&count| if nth < count { nth } else { 0 }).collect();
        return (0..counts.iter().copied().max().unwrap_or(1)).map(together).collect();
    }
    let mut all = vec![Vec::new()];
    for &count in &counts {
        all = all.iter().flat_map(|start| (0..count).map(move |nth| [&start[..], &[nth]].concat())).collect();
    }
    all.sort_by_key(|choices| choices.iter().sum::<usize>());
    all
}

fn word_json(spoken: &ScriptWord) -> Value {
    let arpabet = |forms: &[Vec<Segment>]| -> Vec<String> {
        forms.iter().map(|form| Transcription::from(form.clone()).to_string()).collect()
    };
    let word = &spoken.word;
    let mut object =
        json!({ "word": word.text, "phones": arpabet(&word.pronunciations), "guessed": spoken.doubts.is_some() });
    if let Some(doubts) = &spoken.doubts {
        (object["doubts"], object["suggestions"]) = (json!(doubts), json!(spoken.suggestions));
    }
    if !spoken.senses.is_empty() {
        let senses = spoken.senses.iter();
        object["senses"] = senses
            .map(|sense| json!({ "part": sense.part, "gloss": sense.gloss, "phones": arpabet(&sense.pronunciations) }))
            .collect();
    }
    object
}

/// A guess, the senses that fit, or a lone word's other pronunciations.
fn note(spoken: &ScriptWord, words: usize, accent: Accent) -> Option<String> {
    let forms = &spoken.word.pronunciations;
    let fitting = spoken.senses.iter().filter_map(|sense| {
        let form = sense.pronunciations.iter().find(|form| forms.contains(form))?;
        Some(format!("{}: {}", sense_name(sense), ipa(form, accent)))
    });
    let others: Vec<String> = forms[1..].iter().map(|form| ipa(form, accent)).collect();
    match &spoken.suggestions[..] {
        [_, ..] => Some(format!("guessed; did you mean {}?", spoken.suggestions.join(", "))),
        [] if spoken.doubts.is_some() => Some("guessed".into()),
        [] if !spoken.senses.is_empty() => Some(fitting.collect::<Vec<_>>().join("; ")),
        [] => (words == 1 && !others.is_empty()).then(|| format!("also {}", others.join(", "))),
    }
}
