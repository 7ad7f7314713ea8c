//! The core crate behind a C interface, for `training/shared/bridge.py`.

mod boundaries;
mod details;
mod phonetics;

use std::ops::Range;
use std::slice::{from_raw_parts, from_raw_parts_mut};
use std::sync::Mutex;

use allomark_core::Audio;
use allomark_core::training::{self, Model};
use allomark_phonetics::{Accent, Prompt, PromptWord, Transcription};
use serde::Deserialize;

/// Copies `values` to `out` and returns how many there were.
unsafe fn deliver<T: Copy>(values: &[T], out: *mut T) -> usize {
    unsafe { from_raw_parts_mut(out, values.len()) }.copy_from_slice(values);
    values.len()
}

/// What [`use_model`] loaded last.
static MODEL: Mutex<Option<Model>> = Mutex::new(None);

fn model() -> Model {
    MODEL.lock().expect("nothing panics with the lock").clone().unwrap_or_default()
}

/// Makes all later calls use this model file instead of the bundled one. Returns 0, or the length of the cause of
/// its refusal, which is then in `out`.
///
/// # Safety
/// `file` is as long as its count says; `out` has room for `room` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn use_model(file: *const u8, bytes: usize, out: *mut u8, room: usize) -> usize {
    match Model::from_bytes(unsafe { from_raw_parts(file, bytes) }) {
        Ok(model) => {
            *MODEL.lock().expect("nothing panics with the lock") = Some(model);
            0
        }
        Err(error) => {
            let cause = error.to_string().into_bytes();
            unsafe { deliver(&cause[..cause.len().min(room)], out) }
        }
    }
}

/// See [`training::features`].
///
/// # Safety
/// Each array is as long as its count says; `out` has room for `frames` frames.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn features(
    samples: *const f32,
    sample_count: usize,
    starts: *const u32,
    frames: usize,
    tract: f32,
    jaw: f32,
    gains: &[f32; 257],
    floor: f32,
    out: *mut [f32; 64],
) -> usize {
    unsafe {
        deliver(
            &training::features(
                from_raw_parts(samples, sample_count),
                from_raw_parts(starts, frames),
                training::Warp { tract, jaw },
                gains,
                floor,
            ),
            out,
        )
    }
}

/// See [`training::align`].
///
/// # Safety
/// Each array is as long as its count says; `out` has room for a visit to every link.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn align(
    links: *const [u32; 11],
    link_count: usize,
    costs: *const [[f32; 72]; 3],
    frames: usize,
    cap: f32,
    out: *mut [u32; 3],
) -> usize {
    unsafe { deliver(&training::align(from_raw_parts(links, link_count), from_raw_parts(costs, frames), cap), out) }
}

/// See [`training::pitch`].
///
/// # Safety
/// `samples` is as long as its count says; `out` has room for a value for each frame, and one more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn pitch(samples: *const f32, sample_count: usize, out: *mut f32) -> usize {
    let audio = Audio::new(unsafe { from_raw_parts(samples, sample_count) }.to_vec(), 16_000).expect("a usual rate");
    unsafe { deliver(&training::pitch(&audio), out) }
}

/// A prompt as the scripts give it.
#[derive(Deserialize)]
struct Asked {
    accent: Accent,
    /// Each word's pronunciations.
    words: Vec<Vec<Transcription>>,
    /// Where each take lies in the samples, with its marks.
    #[serde(default)]
    takes: Vec<(Range<usize>, training::Marks)>,
}

impl Asked {
    fn prompt(&self) -> Prompt {
        let word = |forms: &Vec<Transcription>| PromptWord {
            text: String::new(),
            pronunciations: forms.iter().map(|form| form.segments().collect()).collect(),
        };
        Prompt { text: String::new(), accent: self.accent, words: self.words.iter().map(word).collect() }
    }
}

/// [`training::findings`] as JSON, for `prompts` in JSON. The attempt is the first `attempt` of the samples.
///
/// # Safety
/// Each array is as long as its count says; `out` has room for `room` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn findings(
    samples: *const f32,
    sample_count: usize,
    attempt: usize,
    prompts: *const u8,
    prompt_bytes: usize,
    out: *mut u8,
    room: usize,
) -> usize {
    let (samples, prompts) = unsafe { (from_raw_parts(samples, sample_count), from_raw_parts(prompts, prompt_bytes)) };
    let audio = Audio::new(samples[..attempt].to_vec(), 16_000).expect("a usual rate");
    let prompts: Vec<Asked> = serde_json::from_slice(prompts).expect("prompts");
    let with_takes = |asked: Asked| {
        (asked.prompt(), asked.takes.into_iter().map(|(place, marks)| (&samples[place], marks)).collect())
    };
    let model = model();
    let found = training::findings(&model, &audio, prompts.into_iter().map(with_takes).collect());
    let json = serde_json::to_vec(&found.expect("a usual length")).expect("plain numbers");
    assert!(json.len() <= room);
    unsafe { deliver(&json, out) }
}
