//! Real recordings, and the changes that the tests make to them.

use std::process::Command;
use std::sync::LazyLock;

use allomark_core::{Assessment, Audio, Engine, Mark, Method, Options, Seconds, Take, Target, Verdict};
use allomark_phonetics::{Accent, Prompt, Transcription};

pub const RATE: u32 = 16_000;
pub const METHODS: [Method; 2] = [Method::Phonetic, Method::Spectral];

/// The words of Debian's `asterisk-core-sounds-en-g722` that are used: the file, the text and the phones.
const WORDS: [(&str, &str, &str); 10] = [
    ("2", "two", "T UW1"),
    ("3", "three", "TH R IY1"),
    ("5", "five", "F AY1 V"),
    ("6", "six", "S IH1 K S"),
    ("7", "seven", "S EH1 V AH0 N"),
    ("8", "eight", "EY1 T"),
    ("9", "nine", "N AY1 N"),
    ("10", "ten", "T EH1 N"),
    ("16", "sixteen", "S IH0 K S T IY1 N"),
    ("mon-9", "October", "AA0 K T OW1 B ER0"),
];

pub struct Word {
    pub prompt: Prompt,
    /// With a fifth of a second of a quiet room on each side.
    pub audio: Audio,
}

pub static SPOKEN: LazyLock<Vec<Word>> = LazyLock::new(|| {
    let word = |(file, text, phones)| {
        let samples =
            decode(&["-f", "g722", "-i", &format!("/usr/share/asterisk/sounds/en_US_f_Allison/digits/{file}.g722")]);
        Word { prompt: prompt(text, phones), audio: audio([room(0.2), samples, room(0.2)].concat()) }
    };
    WORDS.map(word).into()
});

pub fn word(text: &str) -> &'static Word {
    SPOKEN.iter().find(|word| word.prompt.text == text).unwrap()
}

/// A man's sentence from Debian's `pocketsphinx-testdata`.
pub fn sentence() -> Word {
    let samples = decode(&["-f", "s16le", "-ar", "16000", "-i", "/usr/share/pocketsphinx/test/data/goforward.raw"]);
    let phones = "G OW1 | F AO1 R W ER0 D | T EH1 N | M IY1 T ER0 Z";
    Word { prompt: prompt("go forward ten meters", phones), audio: audio(samples) }
}

fn decode(input: &[&str]) -> Vec<f32> {
    const ADVICE: &str = "ffmpeg and Debian's speech packages are needed; `cargo xtask test` installs them";
    let mut ffmpeg = Command::new("ffmpeg");
    let output =
        ffmpeg.args(["-v", "error", "-nostdin"]).args(input).args(["-f", "f32le", "-"]).output().expect(ADVICE);
    assert!(output.status.success(), "{ADVICE}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout.as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes)).collect()
}

pub fn prompt(text: &str, phones: &str) -> Prompt {
    Prompt::from_transcription(text, &Transcription::parse(phones).unwrap(), Accent::Us)
}

pub fn audio(samples: Vec<f32>) -> Audio {
    Audio::new(samples, RATE).unwrap()
}

/// The noise of a quiet room, 70 dB under full scale.
pub fn room(seconds: f64) -> Vec<f32> {
    noise(seconds, 1e-3)
}

pub fn noise(seconds: f64, size: f32) -> Vec<f32> {
    let mut random = fastrand::Rng::with_seed(seconds.to_bits());
    (0..Seconds(seconds).to_samples(RATE).0).map(|_| size * (random.f32() - 0.5)).collect()
}

/// Faster, higher and from a shorter vocal tract if `speed` is above 1.
pub fn sped(audio: &Audio, speed: f64) -> Audio {
    let rate = (f64::from(audio.rate()) * speed / 100.0).round() as u32 * 100;
    Audio::new(audio.samples().to_vec(), rate).unwrap().resampled(RATE).unwrap()
}

impl Word {
    pub fn target(&self) -> Target {
        Engine::new().prepare(&self.prompt, &[]).unwrap()
    }

    /// The word with the engine's marks.
    pub fn take(&self) -> Take {
        let marks = Engine::new().mark(&self.target(), &self.audio, &Options::default()).unwrap();
        Take { audio: self.audio.clone(), marks }
    }

    /// The samples from the start of its first sound to the end of its last.
    pub fn bare(&self) -> Vec<f32> {
        let marks = self.take().marks;
        self.audio.samples()[marks[0].start.to_samples(RATE).0..marks[marks.len() - 1].end.to_samples(RATE).0].to_vec()
    }

    /// The recording itself at three other speeds. They show that references are used, not how well another
    /// speaker's serve: the command's tests of other voices do that.
    pub fn takes(&self) -> Vec<Take> {
        let Take { audio, marks } = self.take();
        let voice = |speed: f64| {
            let moved = |mark: &Mark| Mark {
                label: mark.label.clone(),
                start: Seconds(mark.start.0 / speed),
                end: Seconds(mark.end.0 / speed),
            };
            Take { audio: sped(&audio, speed), marks: marks.iter().map(moved).collect() }
        };
        [0.9, 0.95, 1.1].map(voice).into()
    }
}

/// The takes with labels that are no English phones: ʘ1, ʘ2 and so on.
pub fn relabelled(mut takes: Vec<Take>) -> Vec<Take> {
    for take in &mut takes {
        (1..).zip(&mut take.marks).for_each(|(number, mark)| mark.label = format!("ʘ{number}"));
    }
    takes
}

/// An engine that borrows sounds from these American takes.
pub fn lending(takes: Vec<Take>) -> Engine {
    Engine::new().with_examples(move |accent, wanted| {
        takes.iter().filter(|take| accent == Accent::Us && wanted(&take.marks)).cloned().collect()
    })
}

pub fn verdicts(assessment: &Assessment) -> Vec<Verdict> {
    assessment.sounds.iter().map(|sound| sound.verdict).collect()
}
