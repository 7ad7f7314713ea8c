//! Any bytes are refused, or give ordered marks that survive being written and read again.
#![no_main]

use allomark_core::{Mark, Seconds};
use allomark_formats::marks::{Format, as_english, read, write};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(marks) = read(bytes, 16_000) else { return };
    assert!(marks.iter().all(|mark| mark.start.0 >= 0.0 && mark.start < mark.end));
    assert!(marks.is_sorted_by(|a, b| a.end <= b.start));
    let times = |marks: &[Mark]| marks.iter().map(|mark| (mark.start, mark.end)).collect::<Vec<_>>();
    let again = read(write(Format::TextGrid, &marks, Seconds(1.0), 16_000).as_bytes(), 16_000).unwrap();
    assert_eq!(times(&again), times(&marks));
    assert!(as_english(marks).is_sorted_by(|a, b| a.end <= b.start));
});
