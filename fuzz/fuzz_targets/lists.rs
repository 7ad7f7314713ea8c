//! Any bytes are refused, or give rows in order. The rows then serve as words, and their notes as file names.
#![no_main]

use allomark_formats::lesson::{match_files, resolve};
use allomark_formats::lists::{Shape, read_batch, read_words, read_words_as};
use allomark_formats::pack::Word;
use allomark_phonetics::{Accent, Dictionary};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(rows) = read_batch(bytes) {
        assert!(rows.is_sorted_by(|a, b| a.row < b.row));
    }
    let Ok(list) = read_words(bytes) else { return };
    assert!(list.rows.is_sorted_by(|a, b| a.row <= b.row || a.sheet.is_some()));
    let dictionary = Dictionary::from_bytes(allomark_dictionary::BYTES).unwrap();
    let answer = Shape::ALL[bytes.len() % Shape::ALL.len()];
    if let Ok(english) = read_words_as(bytes, Some(&dictionary), &[answer]) {
        let given: Vec<_> = english.rows.into_iter().filter(|row| row.phones.is_some()).collect();
        resolve(&given, &dictionary, Accent::Us, "en");
    }
    let words: Vec<Word> = list.rows.iter().map(|row| Word::new(&row.text, "")).collect();
    let paths: Vec<&str> = list.rows.iter().filter_map(|row| row.note.as_deref()).collect();
    let matches = match_files(&paths, &words);
    assert!(
        matches.recordings.iter().all(|found| found.word < words.len() && !matches.unmatched.contains(&found.file))
    );
});
