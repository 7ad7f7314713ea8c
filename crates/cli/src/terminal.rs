//! Standard output for results, and standard error for messages and progress.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use anyhow::{Result, anyhow};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// The reader of the results has gone, as `head` does. The run ends without a word.
#[derive(Debug)]
pub struct ClosedPipe;

impl Display for ClosedPipe {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("the pipe was closed")
    }
}

/// Prints results, with their colours only where a terminal shows them.
pub fn print(text: &str) -> Result<()> {
    write_all(anstream::stdout().lock(), text.as_bytes())
}

/// Prints the bytes of a file as they are.
pub fn print_bytes(bytes: &[u8]) -> Result<()> {
    write_all(io::stdout().lock(), bytes)
}

/// Prints one line of JSON.
pub fn print_json(json: &str) -> Result<()> {
    print_bytes(format!("{json}\n").as_bytes())
}

fn write_all(mut stream: impl Write, bytes: &[u8]) -> Result<()> {
    stream.write_all(bytes).and_then(|()| stream.flush()).map_err(|cause| io_error(cause).context("standard output"))
}

/// The system's words for a failure, without its number.
pub fn io_error(cause: io::Error) -> anyhow::Error {
    if cause.kind() == ErrorKind::BrokenPipe {
        return anyhow!(ClosedPipe);
    }
    let words = cause.to_string();
    anyhow!("{}", words.split(" (os error").next().unwrap_or(&words).to_lowercase())
}

/// Writes one line to standard error. A run does not fail because nobody is reading there.
pub fn tell(message: impl Display) {
    let _ = io::stderr().write_all(format!("allomark: {}\n", plain(&message.to_string())).as_bytes());
}

/// A user's text on one line, without the control characters that a terminal would obey.
pub fn plain(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// A path as messages name it.
pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

/// "1 word", "2 words".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A bar on standard error, drawn only where that is a terminal. Print inside its `suspend`.
pub fn progress(length: usize, noun: &'static str) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} {msg}, {eta} left").expect("a valid template");
    ProgressBar::new(length as u64).with_style(style).with_message(noun).with_finish(ProgressFinish::AndClear)
}
