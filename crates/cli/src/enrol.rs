//! `allomark enrol`: learns one speaker's patterns from recordings without marks, after Makino and Wakita.

use std::path::PathBuf;

use allomark_core::{Options, Seconds, Status};
use anyhow::{Context, Result, bail, ensure};

use crate::corpus::{self, Item, NO_TRANSCRIPT, Origin};
use crate::output::{self, Inputs};
use crate::prompts::{Prompts, Sources};
use crate::terminal::{counted, name, tell};

/// Far more speech than the patterns need. The recordings after it are not kept in memory.
const ENOUGH_SPEECH: Seconds = Seconds(600.0);

#[derive(clap::Args)]
pub struct Arguments {
    /// A folder of recordings, each with a transcript or named after its word; or a list as for `assess --batch`
    #[arg(value_name = "FOLDER|LIST")]
    recordings: PathBuf,
    /// The speaker file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    sources: Sources,
}

pub fn run(Arguments { recordings, output, sources }: &Arguments) -> Result<()> {
    let prompts = Prompts::open(sources)?;
    let items = match recordings.is_dir() {
        true => corpus::from_path(recordings, None)?,
        false => corpus::from_list(recordings, true)?,
    };
    Inputs::new(items.iter().flat_map(Item::paths).chain(sources.paths()).chain([&**recordings])).protect(output)?;

    let (mut usable, mut length) = (Vec::new(), Seconds(0.0));
    corpus::process(
        &items,
        &prompts,
        |item, prepared, audio| match (
            prompts.engine.assess(&prepared.target, &audio, &Options::default())?.status,
            &item.origin,
        ) {
            (Status::Assessed, _) => Ok((prepared, audio)),
            (Status::DifferentWord, Origin::Name) => bail!(NO_TRANSCRIPT),
            (Status::DifferentWord, _) => bail!("it does not sound like its transcript"),
            (Status::TooNoisy, _) => bail!("it is too noisy"),
            _ => bail!(allomark_core::Error::NoSpeech),
        },
        |_, checked| {
            match checked {
                Ok(_) if length > ENOUGH_SPEECH => {}
                Ok((prepared, audio)) => {
                    length = length + audio.duration();
                    usable.push((prepared, audio));
                }
                Err(cause) => tell(format_args!("left out: {cause:#}")),
            }
            Ok(())
        },
    )?;
    ensure!(!usable.is_empty(), "{}: there is no recording to learn from", name(recordings));
    let pairs: Vec<_> = usable.iter().map(|(prepared, audio)| (&prepared.target, audio)).collect();
    let speaker = prompts.engine.enrol(&pairs).with_context(|| name(recordings))?;
    output::write(output, format!("{}\n", serde_json::to_string(&speaker)?).as_bytes())?;
    tell(format_args!("learned from {} into {}", counted(usable.len(), "recording"), output.display()));
    Ok(())
}
