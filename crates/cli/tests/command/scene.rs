//! A folder to run the command in, and the recordings to run it on.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

pub const COMMAND: &str = env!("CARGO_BIN_EXE_allomark");

/// One woman saying numbers, from `asterisk-core-sounds-en-g722`.
const NUMBERS: &str = "/usr/share/asterisk/sounds/en_US_f_Allison/digits";

/// A man reading Jane Austen, from `pocketsphinx-testdata`.
pub const SENTENCE_FILE: &str =
    "/usr/share/pocketsphinx/test/data/librivox/sense_and_sensibility_01_austen_64kb-0930.wav";
pub const SENTENCE: &str = "he might even have been made amiable himself";

pub struct Scene(TempDir);

/// What a run printed, and its exit status.
#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Scene {
    pub fn new() -> Scene {
        Scene(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|cause| panic!("{name}: {cause}"))
    }

    /// Saves a spoken number under this name, after 0.3 s of silence.
    pub fn number(&self, number: u32, name: &str) {
        self.filtered(number, "anull", name);
    }

    /// As [`number`](Self::number), through an ffmpeg filter.
    pub fn filtered(&self, number: u32, filter: &str, name: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        let filters = format!("{filter},adelay=300,apad=pad_dur=0.3");
        self.run(&format!("ffmpeg -v error -nostdin -f g722 -i {NUMBERS}/{number}.g722 -af {filters} \"{name}\"")).ok();
    }

    pub fn silence(&self, name: &str) {
        self.run(&format!("sox -n -r 16000 -b 16 {name} trim 0 1")).ok();
    }

    /// Runs a shell line here, in which `allomark` is the command under test.
    pub fn run(&self, line: &str) -> Run {
        let line = format!("set -o pipefail; allomark() {{ \"$ALLOMARK\" \"$@\"; }}; {line}");
        let mut shell = Command::new("bash");
        shell.args(["-c", &line]).current_dir(self.0.path()).env("ALLOMARK", COMMAND);
        let output = shell.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR").output().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Run { status: output.status.code(), out: text(&output.stdout), err: text(&output.stderr) }
    }

    /// The result of `allomark assess` with these arguments.
    #[track_caller]
    pub fn assess(&self, arguments: &str) -> Value {
        self.run(&format!("allomark assess {arguments} --json")).json()
    }

    /// Each tier of a TextGrid as Praat reads it: its name, and its labels that are not empty.
    pub fn opened_in_praat(&self, textgrid: &str) -> Vec<String> {
        self.write("tiers.praat", format!("Read from file: \"{textgrid}\"\n{}", include_str!("tiers.praat")));
        let run = self.run("HOME=$PWD praat --no-pref-files --utf8 --run tiers.praat").ok();
        run.out.lines().map(str::to_owned).collect()
    }
}

impl Run {
    #[track_caller]
    pub fn ok(self) -> Run {
        assert_eq!(self.status, Some(0), "{self:?}");
        self
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.ok().out).unwrap()
    }

    pub fn json_lines(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// Asserts status 1, no results, and one line that has all these words.
    #[track_caller]
    pub fn refused(self, words: &[&str]) {
        assert_eq!((self.status, &*self.out, self.err.lines().count()), (Some(1), "", 1), "{self:?}");
        self.told(words);
    }

    /// Asserts that one line of standard error has all these words.
    #[track_caller]
    pub fn told(&self, words: &[&str]) {
        assert!(self.err.lines().any(|line| words.iter().all(|word| line.contains(word))), "{words:?}: {self:?}");
    }
}

/// One field of every item of a list, with spaces between them.
pub fn each(list: &Value, field: &str) -> String {
    let text = |item: &Value| item[field].as_str().map_or_else(|| item[field].to_string(), str::to_owned);
    list.as_array().unwrap().iter().map(text).collect::<Vec<_>>().join(" ")
}

/// Where each sound of an assessment starts, and where the last one ends.
pub fn boundaries(assessment: &Value) -> Vec<f64> {
    let sounds = assessment["sounds"].as_array().unwrap();
    let times = sounds.iter().map(|sound| &sound["start"]).chain(sounds.last().map(|sound| &sound["end"]));
    times.map(|time| time.as_f64().unwrap()).collect()
}

#[track_caller]
pub fn assert_near(found: &[f64], expected: &[f64], tolerance: f64, subject: &str) {
    let is_near = found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance);
    assert!(is_near, "{subject}: {found:?} is not {expected:?}");
}

/// Whether the attempt was judged, and no sound was blamed.
pub fn passes(assessment: &Value) -> bool {
    let verdicts = each(&assessment["sounds"], "verdict");
    assessment["status"] == "assessed" && !verdicts.contains("wrong") && !verdicts.contains("missing")
}
