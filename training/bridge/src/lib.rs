//! The core crate behind a C interface, for `training/phone_model/bridge.py`.

mod boundaries;
mod details;

use std::slice::{from_raw_parts, from_raw_parts_mut};
use std::sync::Mutex;

use allomark_core::Audio;
use allomark_core::training::{self, Model};
use allomark_phonetics::{Prompt, Transcription};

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

/// The units' names, separated by spaces.
///
/// # Safety
/// `out` has room for 1,000 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn unit_names(out: *mut u8) -> usize {
    let names = training::unit_names(&model()).join(" ");
    assert!(names.len() <= 1000);
    unsafe { deliver(names.as_bytes(), out) }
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
    warp: f32,
    gains: &[f32; 257],
    out: *mut [f32; 64],
) -> usize {
    unsafe {
        deliver(
            &training::features(from_raw_parts(samples, sample_count), from_raw_parts(starts, frames), warp, gains),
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
    links: *const [u32; 4],
    link_count: usize,
    costs: *const f32,
    frames: usize,
    cap: f32,
    out: *mut [u32; 3],
) -> usize {
    let model = model();
    let costs = unsafe { from_raw_parts(costs, frames * training::costs_a_frame(&model)) };
    unsafe { deliver(&training::align(&model, from_raw_parts(links, link_count), costs, cap), out) }
}

/// [`training::findings`] as JSON, for prompts given one a line: an accent, a tab, and phones.
///
/// # Safety
/// Each array is as long as its count says; `out` has room for `room` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn findings(
    samples: *const f32,
    sample_count: usize,
    lines: *const u8,
    line_bytes: usize,
    out: *mut u8,
    room: usize,
) -> usize {
    let (samples, lines) = unsafe { (from_raw_parts(samples, sample_count), from_raw_parts(lines, line_bytes)) };
    let audio = Audio::new(samples.to_vec(), 16_000).expect("a usual rate");
    let prompts: Vec<_> = String::from_utf8_lossy(lines).lines().map(prompt).collect();
    let json = serde_json::to_vec(&training::findings(&model(), &audio, &prompts)).expect("plain numbers");
    assert!(json.len() <= room);
    unsafe { deliver(&json, out) }
}

fn prompt(line: &str) -> Prompt {
    let (accent, phones) = line.split_once('\t').expect("an accent and phones");
    let (accent, phones) = (accent.parse().expect("an accent"), Transcription::parse(phones).expect("phones"));
    Prompt::from_transcription("", &phones, accent)
}
