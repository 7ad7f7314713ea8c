//! Reads the files that a call names. Every refusal starts with the file's name.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use allomark_core::{Audio, Mark, Speaker, Take};
use allomark_formats::limits::{FILE_BYTES, TEXT_BYTES, TRANSCRIPT_BYTES};
use allomark_formats::lists::{self, BatchRow, Shape, WordList};
use allomark_formats::pack::Pack;
use allomark_formats::{audio, marks, read_text};
use allomark_phonetics::Dictionary;
use anyhow::{Context, Result, anyhow, bail, ensure};
use walkdir::WalkDir;

use crate::terminal::{io_error, name};

/// Parses the file's bytes, or those of standard input for `-`.
fn parse<T, E: Into<anyhow::Error>>(
    path: &Path,
    limit: usize,
    parser: impl FnOnce(Vec<u8>) -> Result<T, E>,
) -> Result<T> {
    bytes(path, limit).and_then(|bytes| parser(bytes).map_err(Into::into)).with_context(|| name(path))
}

fn bytes(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let too_large = || anyhow!("the file is over the limit of {} MiB", limit >> 20);
    let (mut source, size): (Box<dyn Read>, u64) = if path == Path::new("-") {
        (Box::new(io::stdin().lock()), 0)
    } else {
        ensure!(!path.is_dir(), "this is a folder, not a file");
        let file = File::open(path).map_err(io_error)?;
        let size = file.metadata().map_err(io_error)?.len();
        (Box::new(file), size)
    };
    ensure!(size <= limit as u64, too_large());
    // A pipe has no size to ask for. The buffer doubles, but never past the limit and the one byte that breaks it.
    let mut bytes = Vec::new();
    loop {
        let room = bytes.len().max(size as usize + 1).max(1 << 16).min(limit + 1 - bytes.len());
        bytes.try_reserve_exact(room).map_err(|_| anyhow!("there is not enough memory to read it"))?;
        if source.by_ref().take(room as u64).read_to_end(&mut bytes).map_err(io_error)? < room {
            return Ok(bytes);
        }
        ensure!(bytes.len() <= limit, too_large());
    }
}

pub fn audio(path: &Path) -> Result<Audio> {
    parse(path, FILE_BYTES, |bytes| audio::read(&bytes))
}

/// The marks of a recording at this sample rate.
pub fn marks(path: &Path, rate: u32) -> Result<Vec<Mark>> {
    parse(path, TEXT_BYTES, |bytes| marks::read(&bytes, rate))
}

pub fn take(recording: &Path, marks_file: &Path) -> Result<Take> {
    let audio = audio(recording)?;
    Ok(Take { marks: marks::as_english(marks(marks_file, audio.rate())?), audio })
}

pub fn text(path: &Path) -> Result<String> {
    parse(path, TEXT_BYTES, |bytes| read_text(&bytes))
}

/// What a recording says.
pub fn transcript(path: &Path) -> Result<String> {
    parse(path, TRANSCRIPT_BYTES, |bytes| read_text(&bytes))
}

pub fn pack(path: &Path) -> Result<Pack> {
    parse(path, FILE_BYTES, Pack::open)
}

/// `dictionary` is given for a list in English.
pub fn words(path: &Path, dictionary: Option<&Dictionary>, shapes: &[Shape]) -> Result<WordList> {
    parse(path, TEXT_BYTES, |bytes| lists::read_words_as(&bytes, dictionary, shapes))
}

pub fn batch(path: &Path) -> Result<Vec<BatchRow>> {
    parse(path, TEXT_BYTES, |bytes| lists::read_batch(&bytes))
}

pub fn speaker(path: &Path) -> Result<Speaker> {
    let speaker = serde_json::from_str(&text(path)?);
    speaker.with_context(|| format!("{}: not a speaker file that this release reads; run `allomark enrol`", name(path)))
}

/// The files in a folder and below it, relative to it and in order, without the hidden ones.
pub fn files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    if !std::fs::metadata(folder).map_err(io_error).with_context(|| name(folder))?.is_dir() {
        bail!("{}: this is a file, not a folder", name(folder));
    }
    let is_shown = |entry: &walkdir::DirEntry| {
        let file_name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !(file_name.starts_with('.') || file_name == "__MACOSX")
    };
    let mut files = Vec::new();
    for entry in WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter().filter_entry(is_shown) {
        let path = match entry {
            Ok(entry) if entry.file_type().is_file() => entry.into_path(),
            Ok(_) => continue,
            Err(cause) if cause.loop_ancestor().is_some() => continue,
            Err(cause) => match cause.path().map(Path::to_owned) {
                // A link that leads nowhere is refused when it is read, and stops no other file.
                Some(link) if link.is_symlink() => link,
                path => return Err(io_error(cause.into()).context(name(path.as_deref().unwrap_or(folder)))),
            },
        };
        files.push(path.strip_prefix(folder)?.to_owned());
    }
    Ok(files)
}
