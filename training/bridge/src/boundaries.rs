//! The refining of boundaries, for `training/boundaries/bridge.py`.

use std::cell::RefCell;
use std::slice::from_raw_parts;

use allomark_core::Audio;
use allomark_core::training::boundaries::{Warped, run};
use allomark_phonetics::{Accent, Prompt, Transcription};

thread_local! {
    static RECORDINGS: RefCell<Vec<Warped>> = const { RefCell::new(Vec::new()) };
    static ANSWER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Warps a recording at 16 kHz against American phones, keeps it, and returns its index.
///
/// # Safety
/// Each array is as long as its count says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn keep_warped(
    samples: *const f32,
    sample_count: usize,
    phones: *const u8,
    phone_bytes: usize,
) -> usize {
    let (samples, phones) = unsafe { (from_raw_parts(samples, sample_count), from_raw_parts(phones, phone_bytes)) };
    let audio = Audio::new(samples.to_vec(), 16_000).expect("a usual rate");
    let phones = Transcription::parse(&String::from_utf8_lossy(phones)).expect("phones");
    let warped = Warped::new(&crate::model(), &audio, &Prompt::from_transcription("", &phones, Accent::Us))
        .expect("a usual length");
    RECORDINGS.with_borrow_mut(|recordings| {
        recordings.push(warped);
        recordings.len() - 1
    })
}

/// Runs a trial, given as JSON, on the recordings kept. Returns the length of the answer.
///
/// # Safety
/// `trial` is as long as its count says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn run_trial(trial: *const u8, bytes: usize) -> usize {
    let trial = serde_json::from_slice(unsafe { from_raw_parts(trial, bytes) }).expect("a trial");
    let outcomes = RECORDINGS.with_borrow(|recordings| run(recordings, &trial));
    ANSWER.set(serde_json::to_vec(&outcomes).expect("plain numbers"));
    ANSWER.with_borrow(Vec::len)
}

/// The last trial's outcomes, as JSON.
///
/// # Safety
/// `out` has room for the length that [`run_trial`] returned.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn trial_answer(out: *mut u8) -> usize {
    unsafe { crate::deliver(&ANSWER.take(), out) }
}
