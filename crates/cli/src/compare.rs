//! `allomark compare`: Kocharov's alignment of an expected transcription with a heard one.

use std::path::{Path, PathBuf};

use allomark_phonetics::{Error, EstimatedCosts, MAX_PHONES, SoundSets, Transcription};
use anstyle::{AnsiColor, Style};
use anyhow::{Context, Result, ensure};

use crate::input;
use crate::table::{Cell, table};
use crate::terminal::{name, print, print_json};

#[derive(clap::Args)]
pub struct Arguments {
    /// The sounds that should have been said, in ARPAbet or IPA
    expected: String,
    /// The sounds that were heard
    heard: String,
    /// The sets of alike sounds: english, russian, or a file of your own. Except in English, spaces part the sounds
    #[arg(long, value_name = "NAME|FILE", default_value = "english")]
    sets: String,
    /// Turn on optional sets: voicing, palatalisation, weak-vowels
    #[arg(long, value_name = "SET", value_delimiter = ',')]
    enable: Vec<String>,
    /// Estimate the costs from right alignments, written as expected:heard with - for none. Spaces part the sounds
    #[arg(long, value_name = "FILE", conflicts_with_all = ["sets", "enable"])]
    costs: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let is_english = arguments.sets.eq_ignore_ascii_case("english");
    let mut sets = match arguments.sets.as_str() {
        _ if is_english => SoundSets::english(),
        name if name.eq_ignore_ascii_case("russian") => SoundSets::russian(),
        file => input::text(Path::new(file))?.parse().with_context(|| file.to_owned())?,
    };
    arguments.enable.iter().try_for_each(|name| sets.enable(name.trim()))?;
    let read = if is_english && arguments.costs.is_none() { english_sounds } else { labels };
    let expected = read(&arguments.expected).context("the expected sounds")?;
    let heard = read(&arguments.heard).context("the heard sounds")?;
    let pairs = match &arguments.costs {
        Some(path) => estimate(path)?.align(&expected, &heard).into_iter(),
        None => sets.align(&expected, &heard).into_iter(),
    };
    let pairs: Vec<_> = pairs.map(|(ours, theirs)| (ours.map(|i| &*expected[i]), theirs.map(|i| &*heard[i]))).collect();
    if arguments.json {
        return print_json(&serde_json::json!({ "pairs": pairs }).to_string());
    }
    print(&table(["expected", "heard", "change"], &pairs.into_iter().map(row).collect::<Vec<_>>()))
}

fn estimate(path: &Path) -> Result<EstimatedCosts> {
    let text = plain_stress(&input::text(path)?);
    ensure!(!text.trim().is_empty(), "{}: the file is empty", name(path));
    let mut costs = EstimatedCosts::default();
    for (number, line) in text.lines().enumerate().filter(|(_, line)| !line.trim_start().starts_with('#')) {
        for pair in line.split_whitespace() {
            let sides = pair.split_once(':').filter(|(expected, heard)| !expected.is_empty() && !heard.is_empty());
            let fault = || format!("{}: line {}: {pair:.40} is not expected:heard", name(path), number + 1);
            let (expected, heard) = sides.with_context(fault)?;
            costs.observe((expected != "-").then_some(expected), (heard != "-").then_some(heard));
        }
    }
    Ok(costs)
}

/// Tables write stress with an apostrophe.
fn plain_stress(typed: &str) -> String {
    typed.replace(['ˈ', '’'], "'")
}

/// Either side may be empty: nothing was said, or nothing should have been.
fn english_sounds(typed: &str) -> Result<Vec<String>> {
    match Transcription::parse(typed) {
        Err(Error::Empty) => Ok(Vec::new()),
        parsed => Ok(parsed?.segments().map(|segment| segment.to_string()).collect()),
    }
}

fn labels(typed: &str) -> Result<Vec<String>> {
    let bare = plain_stress(typed.trim().trim_matches(['/', '[', ']']));
    let labels: Vec<String> = bare.split_whitespace().filter(|label| *label != "|").map(str::to_owned).collect();
    ensure!(labels.len() <= MAX_PHONES, "there are {} sounds; the limit is {MAX_PHONES}", labels.len());
    Ok(labels)
}

fn row((expected, heard): (Option<&str>, Option<&str>)) -> [Cell; 3] {
    let unstressed = |label: &str| label.trim_end_matches(['0', '1', '2']).replace('\'', "");
    let (change, style) = match (expected, heard) {
        (Some(expected), Some(heard)) if unstressed(expected) == unstressed(heard) => ("", Style::new()),
        (Some(_), Some(_)) => ("replaced", AnsiColor::Red.on_default()),
        (Some(_), None) => ("missing", AnsiColor::Red.on_default()),
        (None, _) => ("added", AnsiColor::Magenta.on_default()),
    };
    [Cell::new(expected.unwrap_or("-")), Cell::new(heard.unwrap_or("-")), Cell::new(change).styled(style)]
}
