//! Any bytes are refused, or give rows in order. The rows then serve as words, and their notes as file names.
#![no_main]

use allomark_formats::lesson::match_files;
use allomark_formats::lists::{read_batch, read_words};
use allomark_formats::pack::Word;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(rows) = read_batch(bytes) {
        assert!(rows.is_sorted_by(|a, b| a.row < b.row));
    }
    let Ok(list) = read_words(bytes) else { return };
    assert!(list.rows.is_sorted_by_key(|row| row.row));
    let words: Vec<Word> = list.rows.iter().map(|row| Word::new(&row.text, "")).collect();
    let paths: Vec<&str> = list.rows.iter().filter_map(|row| row.note.as_deref()).collect();
    let matches = match_files(&paths, &words);
    assert!(
        matches.recordings.iter().all(|found| found.word < words.len() && !matches.unmatched.contains(&found.file))
    );
});
