//! Many recordings, each with what it says: the rows of a list, or the files of a folder with their transcripts.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use allomark_core::Audio;
use allomark_formats::lesson::is_recording_name;
use allomark_phonetics::Transcription;
use anyhow::{Context, Result, anyhow, ensure};

use crate::prompts::{Prepared, Prompts, SharedPrompts, Typed};
use crate::terminal::{name, progress, tell};
use crate::{input, parallel};

/// The endings of transcripts, the preferred one first. Aligners have made `lab` usual.
const TRANSCRIPTS: [&str; 2] = ["txt", "lab"];

/// One recording and its prompt.
pub struct Item {
    /// Where the recording is.
    pub path: PathBuf,
    /// Its path from the list or the folder.
    pub listed: PathBuf,
    pub typed: Typed,
    pub origin: Origin,
}

/// What told an item's prompt.
pub enum Origin {
    /// The call itself.
    Call,
    /// This row of a list.
    Row(usize),
    /// This transcript.
    Transcript(PathBuf),
    /// The recording's own name.
    Name,
    /// A transcript that cannot be read, for this cause.
    Unreadable(String),
}

/// The rows of a batch list. Without `needs_prompts`, it may name recordings only.
pub fn from_list(list: &Path, needs_prompts: bool) -> Result<Vec<Item>> {
    let rows = input::batch(list)?;
    if rows.is_empty() {
        tell(format_args!("{}: the list has no rows under its header", name(list)));
    }
    let has_prompts = rows.is_empty() || rows.iter().any(|row| row.text.is_some() || row.phones.is_some());
    ensure!(has_prompts || !needs_prompts, "{}: the list needs a column \"text\" or \"phones\"", name(list));
    let folder = list.parent().unwrap_or(Path::new(""));
    let item = |row: allomark_formats::lists::BatchRow| {
        // A list that was made on Windows has its separator.
        let listed = [row.audio.clone(), row.audio.replace('\\', "/")].map(PathBuf::from);
        let listed = if listed[0] != listed[1] && folder.join(&listed[1]).exists() { &listed[1] } else { &listed[0] };
        let typed = Typed { text: row.text, phones: row.phones };
        Item { path: folder.join(listed), listed: listed.clone(), typed, origin: Origin::Row(row.row) }
    };
    Ok(rows.into_iter().map(item).collect())
}

/// One recording, or those of a folder. `given` is what they all say; without it, each says what its transcript does.
pub fn from_path(path: &Path, given: Option<&Typed>) -> Result<Vec<Item>> {
    let (folder, files, recordings);
    if path.is_dir() {
        (folder, files) = (path, input::files_in(path)?);
        recordings = files.iter().filter(|file| is_recording_name(&file.to_string_lossy())).cloned().collect();
    } else {
        let file = Path::new(path.file_name().with_context(|| format!("{}: there is no such file", name(path)))?);
        folder = path.parent().unwrap_or(Path::new(""));
        let beside = TRANSCRIPTS.iter().flat_map(|ending| [ending.to_string(), ending.to_uppercase()]);
        files = beside.map(|ending| file.with_extension(ending)).filter(|file| folder.join(file).is_file()).collect();
        recordings = vec![file.to_owned()];
    }
    ensure!(!recordings.is_empty(), "{}: there are no recordings in the folder", name(path));

    let mut transcripts = HashMap::new();
    for ending in TRANSCRIPTS.iter().rev() {
        let of_kind = files.iter().filter(|file| file.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending)));
        transcripts.extend(of_kind.map(|file| (file.with_extension(""), folder.join(file))));
    }
    let item = |listed: PathBuf| {
        let (typed, origin) = match (given, transcripts.get(&listed.with_extension(""))) {
            (Some(given), _) => (given.clone(), Origin::Call),
            (None, Some(transcript)) => match input::transcript(transcript) {
                Ok(text) => (transcribed(&text), Origin::Transcript(transcript.clone())),
                Err(cause) => (Typed::default(), Origin::Unreadable(format!("{cause:#}"))),
            },
            (None, None) => (named(&listed), Origin::Name),
        };
        Item { path: folder.join(&listed), listed, typed, origin }
    };
    Ok(recordings.into_iter().map(item).collect())
}

/// A transcript is phones only where it shows it: "S T AA1 P" and "/stɒp/" are, and "AH" is a word.
fn transcribed(transcript: &str) -> Typed {
    let line = transcript.split_whitespace().collect::<Vec<_>>().join(" ");
    let is_ipa = line.starts_with('/')
        || line.contains(|c| matches!(c, '\u{250}'..='\u{2BB}' | 'ˈ' | 'ː' | 'θ' | 'ð' | 'ŋ' | 'æ'));
    let is_symbol = |token: &str| token == "|" || token.parse::<allomark_phonetics::Segment>().is_ok();
    let is_arpabet = line.contains(['0', '1', '2', '|']) && line.split(' ').all(is_symbol);
    if (is_ipa || is_arpabet) && Transcription::parse(&line).is_ok() {
        Typed { text: None, phones: Some(line) }
    } else {
        Typed { text: Some(line), phones: None }
    }
}

/// The words of a name such as "03 ice_cream (2).wav", without its numbering.
fn named(file: &Path) -> Typed {
    let stem = file.file_stem().unwrap_or_default().to_string_lossy();
    let words: Vec<&str> = stem.split(|c: char| !c.is_alphabetic() && c != '\'').filter(|w| !w.is_empty()).collect();
    Typed { text: Some(if words.is_empty() { stem.to_string() } else { words.join(" ") }), phones: None }
}

impl Item {
    /// The files that it is read from.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        let transcript = if let Origin::Transcript(path) = &self.origin { Some(path.as_path()) } else { None };
        [self.path.as_path()].into_iter().chain(transcript)
    }

    fn open(&self, prepared: Result<Arc<Prepared>>) -> Result<(Arc<Prepared>, Audio)> {
        ensure!(self.listed != Path::new(""), "there is no recording in the column \"audio\"");
        let audio = input::audio(&self.path)?;
        let prepared = match &self.origin {
            Origin::Call => prepared,
            Origin::Row(_) => prepared.with_context(|| name(&self.path)),
            Origin::Transcript(transcript) => prepared.with_context(|| name(transcript)),
            Origin::Name => prepared.with_context(|| format!("{}: {NO_TRANSCRIPT}", name(&self.path))),
            Origin::Unreadable(cause) => Err(anyhow!("{cause}")),
        };
        Ok((prepared?, audio))
    }
}

/// Opens the refusal of a recording whose name was tried as its prompt.
pub const NO_TRANSCRIPT: &str =
    "there is no transcript of the same name (.txt or .lab), and the name is not what is said";

/// Does `work` on each recording with its prepared prompt, on every core and with a progress bar, and hands the
/// outcomes to `receive` in order. A recording that fails stops no other.
pub fn process<R: Send>(
    items: &[Item],
    prompts: &Prompts,
    work: impl Fn(&Item, Arc<Prepared>, Audio) -> Result<R> + Sync,
    mut receive: impl FnMut(&Item, Result<R>) -> Result<()>,
) -> Result<()> {
    let shared = SharedPrompts::new(prompts, items.iter().map(|item| &item.typed));
    let bar = progress(items.len(), "recordings");
    let outcome = |item: &Item| {
        let done = item.open(shared.take(&item.typed));
        let done = done.and_then(|(prepared, audio)| work(item, prepared, audio).with_context(|| name(&item.path)));
        bar.inc(1);
        match item.origin {
            Origin::Row(row) => done.with_context(|| format!("row {row}")),
            _ => done,
        }
    };
    parallel::in_order(items, outcome, |item, done| bar.suspend(|| receive(item, done)))
}
