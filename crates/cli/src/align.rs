//! `allomark align`: marks where each sound of a transcript lies, in one recording or many.

use std::collections::HashSet;
use std::path::{Component, Path, PathBuf};

use allomark_core::{Assessment, Status, WordVerdict};
use allomark_formats::marks::Format;
use allomark_phonetics::Prompt;
use anyhow::{Context, Result, bail, ensure};
use clap::CommandFactory;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;

use crate::assess::Analysis;
use crate::corpus::{self, Item, NO_TRANSCRIPT, Origin};
use crate::output::{self, Inputs};
use crate::prompts::{Prompts, Sources, Typed};
use crate::terminal::{counted, io_error, name, tell};
use crate::tiers::Tiers;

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
            let assessment = prompts.engine.assess(&prepared.target, &audio, &options)?;
            let doubt = doubt(&assessment, item)?;
            let tiers = match &prepared.prompt {
                Some(prompt) if is_misread(&assessment, prompt) => Tiers::as_read(&assessment),
                prompt => Tiers::of(prompts.engine.mark(&prepared.target, &audio, &options)?, prompt.as_ref()),
            };
            Ok((tiers.written(format, arguments.ipa, &audio), doubt))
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

/// Any speech can be forced to fit a transcript, so it is judged first.
fn doubt(assessment: &Assessment, item: &Item) -> Result<Option<&'static str>> {
    let is_partial = assessment.words.iter().any(|word| word.verdict == WordVerdict::Skipped);
    Ok(match (assessment.status, &item.origin) {
        (Status::NoSpeech, _) => bail!(allomark_core::Error::NoSpeech),
        (Status::DifferentWord, Origin::Name) => bail!(NO_TRANSCRIPT),
        (Status::DifferentWord, _) => Some("it does not sound like its transcript"),
        (Status::TooNoisy, _) => Some("it is very noisy"),
        _ if is_partial => Some("some words of its transcript were not said, and have no marks"),
        _ if !assessment.extra_words.is_empty() => Some("some speech is not in its transcript, and has no marks"),
        _ => None,
    })
}

/// Whether anything else was said than the prompt's own words, once each.
fn is_misread(assessment: &Assessment, prompt: &Prompt) -> bool {
    let said = assessment.words.iter().filter(|word| word.verdict != WordVerdict::Skipped);
    let differs = !said.map(|word| &word.text).eq(prompt.words.iter().map(|word| &word.text));
    assessment.status == Status::Assessed && (differs || !assessment.extra_words.is_empty())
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
