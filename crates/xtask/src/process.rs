//! Running other programs.

use std::env;
use std::ffi::OsStr;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};

use crate::progress::say;

/// The checkout's root.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("xtask is two folders below the root")
}

/// A command that runs in the checkout's root.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command.current_dir(root());
    command
}

pub fn cargo<const N: usize>(arguments: [&str; N]) -> Command {
    let mut cargo = command("cargo");
    cargo.args(arguments);
    cargo
}

/// npm, in a folder of the checkout.
pub fn npm<const N: usize>(folder: &str, arguments: [&str; N]) -> Command {
    let mut npm = command(if cfg!(windows) { "npm.cmd" } else { "npm" });
    npm.args(arguments).current_dir(root().join(folder));
    npm
}

pub fn find_program(name: &str) -> Option<PathBuf> {
    let file = format!("{name}{}", env::consts::EXE_SUFFIX);
    env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(&file)).find(|path| path.is_file())
}

/// Waits until no other xtask holds the lock at `path`, and holds it until the result is dropped.
pub fn lock(path: &Path) -> Result<File> {
    fs::create_dir_all(path.parent().context("a lock needs a folder")?)?;
    let file = File::create(path).with_context(|| format!("cannot write {}", path.display()))?;
    if file.try_lock().is_err() {
        say("Waiting for another build");
        file.lock()?;
    }
    Ok(file)
}

/// Ways to run a command, whose errors quote it.
pub trait Run {
    fn run(&mut self) -> Result<()>;
    /// Returns what it printed, trimmed.
    fn read(&mut self) -> Result<String>;
    /// Ends the command once it has run for longer than `limit`, which is asked again and again.
    fn run_within(&mut self, limit: impl FnMut() -> Duration) -> Result<()>;
    /// The command as one would type it.
    fn line(&self) -> String;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        let status = self.status().with_context(|| format!("cannot start `{}`", self.line()))?;
        ensure!(status.success(), "`{}` failed ({status})", self.line());
        Ok(())
    }

    fn read(&mut self) -> Result<String> {
        let output = self.output().with_context(|| format!("cannot start `{}`", self.line()))?;
        let complaint = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success(), "`{}` failed: {}", self.line(), complaint.trim());
        Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    fn run_within(&mut self, mut limit: impl FnMut() -> Duration) -> Result<()> {
        let mut child = self.stdin(Stdio::null()).spawn().with_context(|| format!("cannot start `{}`", self.line()))?;
        let started = Instant::now();
        while started.elapsed() < limit() {
            if let Some(status) = child.try_wait()? {
                ensure!(status.success(), "`{}` failed ({status})", self.line());
                return Ok(());
            }
            std::thread::sleep(Duration::from_millis(50));
        }
        child.kill()?;
        child.wait()?;
        bail!("`{}` did not finish in {} seconds", self.line(), limit().as_secs())
    }

    fn line(&self) -> String {
        let words = std::iter::once(self.get_program()).chain(self.get_args()).map(OsStr::to_string_lossy);
        let quoted = words.map(|word| if word.contains(' ') { format!("'{word}'") } else { word.into_owned() });
        quoted.collect::<Vec<_>>().join(" ")
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_command_that_hangs_is_ended_and_quoted() {
        let error = command("sleep").arg("600").run_within(|| Duration::from_secs(1)).unwrap_err();
        assert_eq!(error.to_string(), "`sleep 600` did not finish in 1 seconds");
    }

    #[test]
    fn a_failure_carries_the_programs_complaint() {
        let error = command("sh").args(["-c", "echo broken >&2; exit 3"]).read().unwrap_err();
        assert_eq!(error.to_string(), "`sh -c 'echo broken >&2; exit 3'` failed: broken");
    }
}
