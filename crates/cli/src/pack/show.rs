//! `allomark pack show`.

use std::path::PathBuf;

use allomark_formats::pack::{Manifest, Word};
use anstyle::Style;
use anyhow::Result;

use crate::input;
use crate::table::{Cell, table};
use crate::terminal::{counted, print, print_json};

#[derive(clap::Args)]
pub struct Arguments {
    /// The pack
    file: PathBuf,
    /// Print the pack's manifest
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let pack = input::pack(&arguments.file)?;
    let manifest = pack.manifest();
    if arguments.json {
        return print_json(&serde_json::to_string(manifest)?);
    }
    let rows: Vec<_> = manifest.words.iter().map(|word| row(manifest, word)).collect::<Result<_>>()?;
    let title = Cell::new(if manifest.title.is_empty() { "Untitled" } else { &manifest.title });
    let language = if manifest.is_english() {
        format!("accent {}", manifest.accent)
    } else {
        format!("language {}", manifest.language)
    };
    print(&format!(
        "{}: {}, {}{}, {}\n\n{}",
        title.styled(Style::new().bold()),
        counted(manifest.words.len(), "word"),
        counted(manifest.words.iter().map(|word| word.takes.len()).sum(), "take"),
        if manifest.synthetic { " in synthetic voices" } else { "" },
        Cell::new(language),
        table(["text", "IPA", "phones", "takes", "speakers", "lesson", "note"], &rows)
    ))
}

fn row(manifest: &Manifest, word: &Word) -> Result<[Cell; 7]> {
    let ipa = match manifest.is_english() {
        true => format!("/{}/", word.prompt(manifest.accent)?.transcription().ipa(manifest.accent)),
        false => String::new(),
    };
    let phones: Vec<&str> = [&word.phones].into_iter().chain(&word.variants).map(String::as_str).collect();
    let mut speakers: Vec<&str> =
        word.takes.iter().map(|take| &*take.speaker).filter(|name| !name.is_empty()).collect();
    speakers.sort_unstable();
    speakers.dedup();
    Ok([
        Cell::new(&word.text),
        Cell::new(ipa),
        Cell::new(phones.join("; ")),
        if word.takes.is_empty() { Cell::default() } else { Cell::number(word.takes.len().to_string()) },
        Cell::new(speakers.join(", ")),
        Cell::new(word.lesson.as_deref().unwrap_or_default()),
        Cell::new(word.note.as_deref().unwrap_or_default()),
    ])
}
