//! The `allomark` command.

mod advice;
mod align;
mod assess;
mod compare;
mod corpus;
mod enrol;
mod input;
mod library;
mod output;
mod pack;
mod parallel;
mod prompts;
mod reading;
mod remarks;
mod report;
mod table;
mod terminal;
mod tiers;
mod transcribe;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "Examples:
  allomark assess take.wav --text three
  allomark assess --batch class.tsv --json
  allomark align recordings --output marks
  allomark pack build words.csv --recordings voice --output lesson.allomark

Exit status: 0 when the input was read, whatever the verdicts; 1 when it was not; 2 for a wrong call.";

/// Marks the allophones of spoken English and judges each one.
#[derive(Parser)]
#[command(name = "allomark", version, after_help = EXAMPLES)]
struct Call {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Judge each sound of a recording, or of a list of recordings
    Assess(assess::Arguments),
    /// Mark where each sound starts and ends, in a recording or a folder of them
    Align(align::Arguments),
    /// Learn one speaker's patterns from their recordings, for --speaker
    #[command(alias = "enroll")]
    Enrol(enrol::Arguments),
    /// Show how a text may be read: its figures and short forms in words, and each word's sounds
    Transcribe(transcribe::Arguments),
    /// Pair the sounds of an expected transcription with those of a heard one
    Compare(compare::Arguments),
    /// Make or inspect a pack: a teacher's words and recordings in one file
    #[command(subcommand)]
    Pack(pack::Command),
}

fn main() -> ExitCode {
    let outcome = match Call::parse().command {
        Command::Assess(arguments) => assess::run(&arguments),
        Command::Align(arguments) => align::run(&arguments),
        Command::Enrol(arguments) => enrol::run(&arguments),
        Command::Transcribe(arguments) => transcribe::run(&arguments),
        Command::Compare(arguments) => compare::run(&arguments),
        Command::Pack(command) => pack::run(&command),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) if cause.is::<terminal::ClosedPipe>() => ExitCode::SUCCESS,
        Err(cause) => {
            terminal::tell(format_args!("{cause:#}"));
            ExitCode::FAILURE
        }
    }
}
