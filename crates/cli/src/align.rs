//! `allomark align`: marks where each sound of a transcript lies, in one recording or many.

use std::collections::HashSet;
use std::path::{Component, Path, PathBuf};

use allomark_core::{Audio, Mark, Options, Status};
use allomark_formats::marks::{self, Format};
use allomark_phonetics::{Prompt, Transcription, allophones};
use anyhow::{Context, Result, bail, ensure};
use clap::CommandFactory;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;

use crate::assess::Analysis;
use crate::corpus::{self, Item, NO_TRANSCRIPT, Origin};
use crate::output::{self, Inputs};
use crate::prompts::{Prepared, Prompts, Sources, Typed};
use crate::terminal::{counted, io_error, name, tell};

#[derive(clap::Args)]
pub struct Arguments {
    /// A recording, or a folder of them. Each says what its transcript (NAME.txt or NAME.lab) does, or else its name
    #[arg(required_unless_present = "batch")]
    path: Option<PathBuf>,
    #[command(flatten)]
    typed: Typed,
    /// Mark every row of a list with the columns audio, and text or phones
    #[arg(long, value_name = "LIST", conflicts_with_all = ["path", "text", "phones"], requires = "output")]
    batch: Option<PathBuf>,
    /// The file to write, or for many recordings the folder [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Praat's TextGrid, "allophone, sample number" lines, or HTK or Audacity labels [default: textgrid]
    #[arg(long, ignore_case = true, value_parser = format_parser())]
    format: Option<Format>,
    /// Label sounds with their allophones in IPA, not in ARPAbet. A TextGrid always has both
    #[arg(long)]
    ipa: bool,
    #[command(flatten)]
    sources: Sources,
    #[command(flatten)]
    analysis: Analysis,
}

fn format_parser() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(["textgrid", "samples", "htk", "audacity"]).try_map(|name| name.parse::<Format>())
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let is_many = arguments.path.as_ref().is_none_or(|path| path.is_dir());
    if is_many && arguments.output.is_none() {
        let message = "a folder of recordings needs --output FOLDER for their marks";
        crate::Call::command().error(ErrorKind::MissingRequiredArgument, message).exit();
    }
    let (prompts, options) = (Prompts::open(&arguments.sources)?, arguments.analysis.options()?);
    let has_references = arguments.sources.has_references();
    let given = Some(&arguments.typed).filter(|typed| !typed.is_empty() || has_references);
    let items = match (&arguments.path, &arguments.batch) {
        (Some(path), _) => corpus::from_path(path, given)?,
        (None, list) => corpus::from_list(list.as_deref().context("give a recording or --batch")?, !has_references)?,
    };
    let named = [&arguments.batch, &arguments.analysis.speaker].into_iter().filter_map(Option::as_deref);
    let inputs = Inputs::new(items.iter().flat_map(Item::paths).chain(arguments.sources.paths()).chain(named));

    let output = arguments.output.as_deref().unwrap_or(Path::new("-"));
    let is_folder = is_many || output.is_dir();
    ensure!(!is_folder || !output.is_file(), "{}: this is a file, not a folder", output.display());
    let is_lab = !is_folder && output.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("lab"));
    let format = arguments.format.unwrap_or(if is_lab { Format::Htk } else { Format::TextGrid });
    let mut taken = HashSet::new();
    let mut save = |item: &Item, (text, doubt): (String, Option<&str>)| {
        let path = if is_folder { place(output, item, format, &mut taken)? } else { output.to_owned() };
        inputs.protect(&path)?;
        doubt.inspect(|doubt| tell(format_args!("{}: check its marks: {doubt}", name(&item.path))));
        output::write(&path, text.as_bytes())
    };
    let mut failed = 0;
    corpus::process(
        &items,
        &prompts,
        |item, prepared, audio| {
            let (marks, doubt) = mark(&prompts, item, &prepared, &audio, &options)?;
            Ok((write(format, arguments.ipa, marks, &prepared, &audio), doubt))
        },
        |item, marked| match marked.and_then(|marked| save(item, marked)) {
            Err(cause) if is_many => {
                failed += 1;
                tell(format_args!("{cause:#}"));
                Ok(())
            }
            saved => saved,
        },
    )?;
    ensure!(failed == 0, "{failed} of {} could not be marked", counted(items.len(), "recording"));
    if is_many {
        tell(format_args!("marked {} into {}", counted(items.len(), "recording"), output.display()));
    }
    Ok(())
}

/// The marks, and a reason to doubt them. Any speech can be forced to fit a transcript, so it is judged first.
fn mark(
    prompts: &Prompts,
    item: &Item,
    prepared: &Prepared,
    audio: &Audio,
    options: &Options,
) -> Result<(Vec<Mark>, Option<&'static str>)> {
    let doubt = match (prompts.engine.assess(&prepared.target, audio, options)?.status, &item.origin) {
        (Status::NoSpeech, _) => bail!(allomark_core::Error::NoSpeech),
        (Status::DifferentWord, Origin::Name) => bail!(NO_TRANSCRIPT),
        (Status::DifferentWord, _) => Some("it does not sound like its transcript"),
        (Status::TooNoisy, _) => Some("it is very noisy"),
        _ => None,
    };
    Ok((prompts.engine.mark(&prepared.target, audio, options)?, doubt))
}

/// Where a recording's marks go: at its own path under the folder, which a path in a list cannot lead out of.
fn place(folder: &Path, item: &Item, format: Format, taken: &mut HashSet<PathBuf>) -> Result<PathBuf> {
    let inside: PathBuf = match item.listed.is_absolute() {
        true => item.listed.file_name().unwrap_or_default().into(),
        false => item.listed.components().filter(|part| matches!(part, Component::Normal(_))).collect(),
    };
    let path = folder.join(inside).with_extension(format.extension());
    ensure!(taken.insert(path.clone()), "{}: another recording was marked into {}", name(&item.path), path.display());
    let parent = path.parent().unwrap_or(folder);
    std::fs::create_dir_all(parent).map_err(io_error).with_context(|| format!("{}: cannot write", parent.display()))?;
    Ok(path)
}

fn write(format: Format, in_ipa: bool, phones: Vec<Mark>, prepared: &Prepared, audio: &Audio) -> String {
    let said = prepared.prompt.as_ref().and_then(|prompt| Some((prompt, pronunciation(prompt, &phones)?)));
    let Some((prompt, said)) = said else { return marks::write(format, &phones, audio.duration(), audio.rate()) };
    let relabelled = phones.iter().zip(allophones(&said, prompt.accent));
    let ipa: Vec<Mark> = relabelled.map(|(mark, allophone)| Mark { label: allophone.ipa, ..mark.clone() }).collect();
    if format != Format::TextGrid {
        return marks::write(format, if in_ipa { &ipa } else { &phones }, audio.duration(), audio.rate());
    }
    let mut rest = phones.as_slice();
    let words = prompt.words.iter().zip(&said.words).filter_map(|(word, sounds)| {
        let own = rest.split_off(..sounds.len())?;
        Some(Mark { label: word.text.clone(), start: own.first()?.start, end: own.last()?.end })
    });
    let words: Vec<Mark> = words.collect();
    marks::write_tiers(&[("words", &words), ("phones", &phones), ("allophones", &ipa)], audio.duration())
}

/// The pronunciation of each word that the marks follow.
fn pronunciation(prompt: &Prompt, marks: &[Mark]) -> Option<Transcription> {
    // For each number of marks, one way in which the words so far use exactly those.
    let mut ways = std::collections::BTreeMap::from([(0, Transcription::default())]);
    for word in &prompt.words {
        for (used, said) in std::mem::take(&mut ways) {
            for sounds in &word.pronunciations {
                let Some(own) = marks.get(used..used + sounds.len()) else { continue };
                if own
                    .iter()
                    .zip(sounds)
                    .all(|(mark, sound)| mark.label.parse().is_ok_and(|own| sound.agrees_with(own)))
                {
                    let words = said.words.iter().chain([sounds]).cloned();
                    ways.entry(used + sounds.len()).or_insert_with(|| Transcription { words: words.collect() });
                }
            }
        }
    }
    ways.remove(&marks.len())
}
