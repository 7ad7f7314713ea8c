//! Runs the programs that make and open real files.

use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};

/// A folder that goes away with its files.
pub struct Folder(PathBuf);

impl Folder {
    pub fn new() -> Folder {
        static MADE: AtomicUsize = AtomicUsize::new(0);
        let name = format!("formats-{}-{}", std::process::id(), MADE.fetch_add(1, Ordering::Relaxed));
        let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&path).unwrap();
        Folder(path)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.join(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.join(name)).unwrap()
    }

    /// Runs a command line here, and returns what it printed.
    pub fn run(&self, line: &str) -> Vec<u8> {
        let mut words = line.split_whitespace();
        let program = words.next().unwrap();
        let output = Command::new(program).args(words).current_dir(&self.0).output();
        let output =
            output.unwrap_or_else(|cause| panic!("{program} is needed; `cargo xtask test` installs it: {cause}"));
        assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
        output.stdout
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        fs::remove_dir_all(&self.0).ok();
    }
}

/// Converts a WAV file with ffmpeg. The last word of `options` names the output; `-` is a pipe, in which ffmpeg
/// cannot go back to fill in sizes, like a browser's recorder.
pub fn ffmpeg(wav: &[u8], options: &str) -> Vec<u8> {
    convert(wav, "ffmpeg -v error -nostdin -i in.wav", options)
}

/// As [`ffmpeg`], with SoX.
pub fn sox(wav: &[u8], options: &str) -> Vec<u8> {
    convert(wav, "sox -R in.wav", options)
}

fn convert(wav: &[u8], program: &str, options: &str) -> Vec<u8> {
    let folder = Folder::new();
    folder.write("in.wav", wav);
    let printed = folder.run(&format!("{program} {options}"));
    match options.split_whitespace().last() {
        Some("-") | None => printed,
        Some(name) => folder.read(name),
    }
}
