//! Any bytes are refused, or give finite samples within the limit.
#![no_main]

use allomark_core::limits::MAX_ATTEMPT;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(audio) = allomark_formats::audio::read(bytes) {
        assert!(audio.samples().iter().all(|sample| sample.is_finite()));
        assert!(audio.duration().0 <= MAX_ATTEMPT.0 + 2.0);
    }
});
