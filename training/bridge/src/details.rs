//! The readings of allophone details, for `training/details/readings.py`.

use std::slice::from_raw_parts;

use allomark_core::{Audio, training};

/// The readings of a recording at 16 kHz, as JSON. The prompt is JSON too.
///
/// # Safety
/// Each array is as long as its count says; `out` has room for `room` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn detail_readings(
    samples: *const f32,
    sample_count: usize,
    prompt: *const u8,
    prompt_bytes: usize,
    out: *mut u8,
    room: usize,
) -> usize {
    let (samples, prompt) = unsafe { (from_raw_parts(samples, sample_count), from_raw_parts(prompt, prompt_bytes)) };
    let audio = Audio::new(samples.to_vec(), 16_000).expect("a usual rate");
    let prompt = serde_json::from_slice::<crate::Asked>(prompt).expect("a prompt").prompt();
    let model = crate::model();
    let readings = training::details::read(&model, &audio, &prompt).expect("a usual length");
    let json = serde_json::to_vec(&readings).expect("plain numbers");
    assert!(json.len() <= room);
    unsafe { crate::deliver(&json, out) }
}
