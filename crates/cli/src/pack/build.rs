//! `allomark pack build`.

use std::path::{Path, PathBuf};

use allomark_formats::lesson::{Cause, resolve};
use allomark_formats::lists::Shape;
use allomark_formats::pack::{Manifest, PackWriter};
use allomark_phonetics::{Accent, Guessing};
use anyhow::{Context, Result, ensure};

use super::list;
use super::recordings::Folder;
use crate::output::{self, Inputs};
use crate::prompts::{accent_parser, dictionary, guessing_dictionary};
use crate::remarks;
use crate::terminal::{counted, name, tell};

#[derive(clap::Args)]
pub struct Arguments {
    /// Words or sentences (text, CSV, xlsx, ods, docx, odt), or a table with text and, optionally, phones, lesson, note
    list: PathBuf,
    /// Settle what is in doubt about the list's shape; may be repeated
    #[arg(long, value_name = "SHAPE", ignore_case = true, value_parser = list::shape_parser())]
    read_as: Vec<Shape>,
    /// Recordings named after the words, such as ship.wav, ship_anna_2.m4a or anna/ship.wav
    #[arg(long, value_name = "FOLDER")]
    recordings: Option<PathBuf>,
    /// The pack to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// What learners see the pack as [default: the list's own title, or its file name]
    #[arg(long)]
    title: Option<String>,
    /// Whose pronunciations are looked up
    #[arg(long, default_value = "us", ignore_case = true, value_parser = accent_parser())]
    accent: Accent,
    /// The words' language, such as pl. Only English is looked up; others need recordings
    #[arg(long, value_name = "TAG", default_value = "en")]
    language: String,
    /// Keep words that no dictionary has, with sounds guessed from their spelling
    #[arg(long)]
    guess: bool,
    /// Keep this recording, or all those in this folder, even if set aside; may be repeated
    #[arg(long, value_name = "PATH", requires = "recordings")]
    keep: Vec<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let Arguments { list: path, output, .. } = arguments;
    let list = list::read(path, &arguments.language, &arguments.read_as)?;
    let stem = || path.file_stem().filter(|_| path != Path::new("-")).map(|stem| stem.to_string_lossy().into_owned());
    let title = arguments.title.clone().or(list.title).or_else(stem).unwrap_or_default();
    let mut manifest = Manifest::new(title, arguments.language.trim(), arguments.accent);

    let dictionary = if arguments.guess { guessing_dictionary(Guessing::Always) } else { dictionary() };
    let mut resolved = resolve(&list.rows, &dictionary, manifest.accent, &manifest.language);
    resolved.problems.iter().for_each(|problem| tell(format_args!("{}: {problem}", name(path))));
    let is_guessable =
        |cause: &Cause| matches!(cause, Cause::Unknown { words } if words.iter().all(|word| word.guessable));
    if resolved.problems.iter().any(|problem| is_guessable(&problem.cause)) {
        tell(format_args!("--guess keeps unknown words, with sounds guessed from their spelling"));
    }
    for entry in resolved.entries.iter_mut().filter(|entry| !entry.word.doubts.is_empty()) {
        let script = entry.word.script(manifest.accent)?;
        for spoken in script.tokens.iter().flat_map(|token| &token.readings).flatten() {
            let guess = remarks::guess(spoken, manifest.accent);
            guess.inspect(|guess| tell(format_args!("{}: row {}: {guess}", name(path), entry.row)));
        }
        entry.choices.clear();
    }
    ensure!(!resolved.entries.is_empty(), "{}: no word of the list can be used", name(path));
    for entry in resolved.entries.iter().filter(|entry| !entry.choices.is_empty() && !entry.word.phones.contains('|')) {
        let (row, text, choices) = (entry.row, &entry.word.text, entry.choices.join("; "));
        tell(format_args!("{}: row {row}: {text:?} accepts {choices}; give its phones to choose one", name(path)));
    }
    manifest.words = resolved.entries.into_iter().map(|entry| entry.word).collect();

    let folder = arguments.recordings.as_deref().map(|folder| Folder::open(folder, &manifest, &arguments.keep));
    let folder = folder.transpose()?;
    Inputs::new(folder.iter().flat_map(Folder::paths).chain([&**path])).protect(output)?;
    let takes = folder.map(|folder| folder.takes(&mut manifest)).transpose()?.unwrap_or_default();
    if !manifest.is_english() {
        let recorded: std::collections::HashSet<usize> = takes.iter().map(|take| take.word).collect();
        for (_, word) in manifest.words.iter().enumerate().filter(|(index, _)| !recorded.contains(index)) {
            tell(format_args!("{:?} has no recording, which a word that is not English needs", word.text));
        }
    }

    let summary = format!("{} and {}", counted(manifest.words.len(), "word"), counted(takes.len(), "take"));
    let mut writer = PackWriter::new(manifest);
    for take in takes {
        writer.add_encoded_take(take.word, &take.speaker, take.opus, take.marks)?;
    }
    output::write(output, &writer.finish().with_context(|| output.display().to_string())?)?;
    tell(format_args!("wrote {summary} to {}", output.display()));
    Ok(())
}
