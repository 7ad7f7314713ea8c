//! `allomark assess`: judges each sound of a recording, or of every recording in a list.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use allomark_core::{Error, Method, Options, Strictness};
use allomark_formats::marks::{Format, write_assessment};
use anyhow::{Context, Result, ensure};
use clap::ArgGroup;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::output::{self, Inputs};
use crate::prompts::{Prompts, Sources, Typed};
use crate::terminal::{name, print, print_json, tell};
use crate::{corpus, input, report};

#[derive(clap::Args)]
#[command(group = ArgGroup::new("prompt").args(["text", "phones", "reference", "batch"]).multiple(true).required(true))]
#[command(override_usage = "allomark assess AUDIO (--text TEXT | --phones PHONES | --reference AUDIO=MARKS) [OPTIONS]
       allomark assess --batch LIST [OPTIONS]")]
pub struct Arguments {
    /// The recording, in any usual format; - is standard input
    #[arg(required_unless_present = "batch")]
    audio: Option<PathBuf>,
    #[command(flatten)]
    typed: Typed,
    /// Assess every row of a list with the columns audio, and text or phones
    #[arg(long, value_name = "LIST", conflicts_with_all = ["audio", "text", "phones", "textgrid", "plot"])]
    batch: Option<PathBuf>,
    #[command(flatten)]
    sources: Sources,
    #[command(flatten)]
    analysis: Analysis,
    /// How near a sound must be to count as good; it moves only the thresholds
    #[arg(long, default_value = "normal", ignore_case = true)]
    #[arg(value_parser = one_of::<Strictness>(&["gentle", "normal", "strict"]))]
    strictness: Strictness,
    /// Print JSON, one line for each recording
    #[arg(long)]
    json: bool,
    /// Write a Praat TextGrid with tiers for words, allophones and verdicts
    #[arg(long, value_name = "OUT")]
    textgrid: Option<PathBuf>,
    /// Draw both spectrograms, the distances between them and the warping path
    #[arg(long, value_name = "OUT.svg")]
    plot: Option<PathBuf>,
}

/// How recordings are analysed.
#[derive(clap::Args)]
pub struct Analysis {
    /// What is compared: the phone model's view of each frame, or its raw spectrum
    #[arg(long, default_value = "phonetic", ignore_case = true)]
    #[arg(value_parser = one_of::<Method>(&["phonetic", "spectral"]))]
    method: Method,
    /// Place boundaries with the speaker's own patterns, from `allomark enrol`
    #[arg(long, value_name = "FILE")]
    pub speaker: Option<PathBuf>,
}

fn one_of<T>(names: &'static [&str]) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = Error> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

impl Analysis {
    pub fn options(&self) -> Result<Options> {
        let mut options = Options::from(self.method);
        options.speaker = self.speaker.as_deref().map(input::speaker).transpose()?;
        Ok(options)
    }
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let (prompts, mut options) = (Prompts::open(&arguments.sources)?, arguments.analysis.options()?);
    options.strictness = arguments.strictness;
    match (&arguments.audio, &arguments.batch) {
        (Some(audio), _) => one(arguments, audio, &prompts, &options),
        (None, list) => batch(arguments, list.as_deref().context("give a recording or --batch")?, &prompts, &options),
    }
}

fn one(arguments: &Arguments, path: &Path, prompts: &Prompts, options: &Options) -> Result<()> {
    let inputs = Inputs::new(arguments.sources.paths().chain([path]).chain(arguments.analysis.speaker.as_deref()));
    let outputs = || arguments.textgrid.iter().chain(&arguments.plot);
    outputs().try_for_each(|output| inputs.protect(output))?;
    ensure!(arguments.plot.is_none() || arguments.plot != arguments.textgrid, "--textgrid and --plot name one file");

    let audio = input::audio(path)?;
    let prepared = prompts.prepare(&arguments.typed)?;
    let assessment = prompts.engine.assess(&prepared.target, &audio, options).with_context(|| name(path))?;

    let mut files: Vec<(&Path, String)> = Vec::new();
    if let Some(textgrid) = &arguments.textgrid {
        files.push((textgrid, write_assessment(Format::TextGrid, &assessment, audio.duration(), audio.rate())));
    }
    if let Some(plot) = &arguments.plot {
        match prompts.engine.figure(&prepared.target, &audio, options) {
            Ok(figure) => files.push((plot, figure.to_svg())),
            Err(Error::NoSpeech) => tell(format_args!("{} was not written: there is no speech to draw", name(plot))),
            Err(cause) => return Err(cause).with_context(|| format!("{}: cannot draw", name(plot))),
        }
    }
    output::write_together(&files.iter().map(|(path, text)| (*path, text.as_bytes())).collect::<Vec<_>>())?;

    if outputs().any(|output| output == Path::new("-")) {
        Ok(())
    } else if arguments.json {
        print_json(&serde_json::to_string(&assessment)?)
    } else {
        print(&report::full(&assessment, &prepared, prompts.accent))
    }
}

fn batch(arguments: &Arguments, list: &Path, prompts: &Prompts, options: &Options) -> Result<()> {
    let items = corpus::from_list(list, !arguments.sources.has_references())?;
    let lines = report::Lines::new(&items, prompts.accent);
    let mut failed = 0;
    corpus::process(
        &items,
        prompts,
        |item, prepared, audio| {
            let assessment = prompts.engine.assess(&prepared.target, &audio, options)?;
            Ok(if arguments.json { serde_json::to_string(&assessment)? } else { lines.assessed(item, &assessment) })
        },
        |item, line| {
            let line = line.unwrap_or_else(|cause| {
                failed += 1;
                let message = format!("{cause:#}");
                tell(format_args!("{}: {message}", name(list)));
                let json = || format!(r#"{{"status":"error","message":{}}}"#, serde_json::Value::from(message));
                if arguments.json { json() } else { lines.failed(item) }
            });
            if arguments.json { print_json(&line) } else { print(&line) }
        },
    )?;
    ensure!(failed == 0, "{}: {failed} of {} rows could not be assessed", name(list), items.len());
    Ok(())
}
