//! Writes files whole or not at all, so that a failed run leaves what was there.

use std::collections::HashSet;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tempfile::NamedTempFile;

use crate::terminal::{io_error, print_bytes};

/// The files that a run reads, which it must not write over.
pub struct Inputs(HashSet<PathBuf>);

impl Inputs {
    pub fn new<'a>(paths: impl IntoIterator<Item = &'a Path>) -> Inputs {
        Inputs(paths.into_iter().filter(|path| path.is_file()).filter_map(|path| path.canonicalize().ok()).collect())
    }

    pub fn protect(&self, output: &Path) -> Result<()> {
        let is_input = output.canonicalize().is_ok_and(|output| self.0.contains(&output));
        ensure!(!is_input, "{}: this run reads that file; write to another", output.display());
        Ok(())
    }
}

/// Writes one file, or standard output for `-`.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    write_together(&[(path, bytes)])
}

/// Writes several files. None is replaced until all have reached the disk.
pub fn write_together(files: &[(&Path, &[u8])]) -> Result<()> {
    let named = |path: &Path| format!("{}: cannot write", path.display());
    let staged = files.iter().map(|&(path, bytes)| stage(path, bytes).with_context(|| named(path)));
    let staged: Vec<_> = staged.collect::<Result<_>>()?;
    for (&(path, bytes), staged) in files.iter().zip(staged) {
        let written = match staged {
            Some((file, target)) => file.persist(target).map(drop).map_err(|failure| failure.error),
            None if path == Path::new("-") => {
                print_bytes(bytes)?;
                continue;
            }
            None => fs::write(path, bytes),
        };
        written.map_err(io_error).with_context(|| named(path))?;
    }
    Ok(())
}

/// A full copy beside its target. None for a stream, such as a pipe or a device, which cannot be replaced.
fn stage(path: &Path, bytes: &[u8]) -> Result<Option<(NamedTempFile, PathBuf)>> {
    let existing = fs::metadata(path).ok();
    ensure!(!path.is_dir(), "this is a folder");
    if path == Path::new("-") || path.starts_with("/dev/fd") || path == Path::new("/dev/stdout") {
        return Ok(None);
    }
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return Ok(None);
    }
    ensure!(existing.as_ref().is_none_or(|existing| !existing.permissions().readonly()), "the file is read-only");
    // A link stays a link: the file that it leads to is replaced.
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = target.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    ensure!(folder.is_dir(), "there is no folder {}", folder.display());
    // `create_new` gives the permissions of any new file, where a temporary one would be private.
    let file = tempfile::Builder::new().prefix(".allomark-").make_in(folder, |path| fs::File::create_new(path));
    let mut file = file.map_err(io_error)?;
    file.write_all(bytes).map_err(io_error)?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions()).map_err(io_error)?;
        // Otherwise a power cut could leave an empty file where the old one was.
        file.as_file().sync_data().map_err(io_error)?;
    }
    Ok(Some((file, target)))
}
