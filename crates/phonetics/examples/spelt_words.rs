//! Prints what the guess model learns from: an accent, a word, and the sounds that each of its letters begins.

use std::io::{self, BufWriter, Write};

use allomark_phonetics::{Accent, Dictionary, Transcription, spell};

#[path = "../tests/phonetics/held_out.rs"]
mod held_out;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let dictionary = Dictionary::from_bytes(allomark_dictionary::BYTES)?;
    let mut out = BufWriter::new(io::stdout().lock());
    for accent in [Accent::Us, Accent::Gb] {
        for word in held_out::words(&dictionary, accent, false) {
            let usual = dictionary.pronunciations(word, accent).remove(0);
            let mut labels = Vec::new();
            for letters in spell(word, &usual.clone().into()) {
                let sounds: Vec<_> = letters.sounds.iter().map(|&index| usual[index]).collect();
                labels.push(Transcription::from(sounds).to_string());
                labels.resize(labels.len() + letters.text.len() - 1, String::new());
            }
            writeln!(out, "{accent}\t{word}\t{}", labels.join(","))?;
        }
    }
    Ok(out.flush()?)
}
