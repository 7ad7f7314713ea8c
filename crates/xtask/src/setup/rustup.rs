//! Asking rustup for a part of the toolchain. Where its server cannot be reached, it hangs for minutes.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use anyhow::Result;

use crate::process::{Run, command};
use crate::progress::doing;

/// How long the first byte may take.
const FOR_AN_ANSWER: Duration = Duration::from_secs(10);
/// A target is about 25 MB.
const FOR_THE_DOWNLOAD: Duration = Duration::from_secs(600);

/// `rustup KIND add NAME`.
pub fn add(kind: &str, name: &str) -> Result<()> {
    let _doing = doing(format!("Adding the {name} {kind} with rustup"));
    let home = env::var_os("RUSTUP_HOME").map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".rustup")));
    command("rustup").args([kind, "add", name]).run_within(patience(home.unwrap_or_default().join("downloads")))
}

/// A time limit that is short until something arrives in the folder.
fn patience(downloads: PathBuf) -> impl FnMut() -> Duration {
    let before = bytes_in(&downloads);
    let mut has_answered = false;
    move || {
        has_answered |= bytes_in(&downloads) != before;
        if has_answered { FOR_THE_DOWNLOAD } else { FOR_AN_ANSWER }
    }
}

fn bytes_in(folder: &Path) -> u64 {
    let files = fs::read_dir(folder).into_iter().flatten().flatten();
    // On Windows, a folder's entry does not have the size of a file that is being written.
    files.filter_map(|file| fs::metadata(file.path()).ok()).map(|file| file.len()).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_server_that_sends_something_is_waited_for() -> Result<()> {
        let downloads = env::temp_dir().join(format!("allomark-downloads-{}", std::process::id()));
        fs::create_dir_all(&downloads)?;
        fs::write(downloads.join("earlier.partial"), "left over")?;
        let mut limit = patience(downloads.clone());
        // rustup makes the file before it connects.
        fs::write(downloads.join("target.partial"), "")?;
        assert_eq!(limit(), FOR_AN_ANSWER);
        fs::write(downloads.join("target.partial"), "the first bytes")?;
        assert_eq!(limit(), FOR_THE_DOWNLOAD);
        fs::remove_file(downloads.join("target.partial"))?;
        assert_eq!(limit(), FOR_THE_DOWNLOAD);
        Ok(fs::remove_dir_all(downloads)?)
    }
}
