//! Tells words that only spaces separate, as in a grid copied from a PDF, from phrases.

use super::Line;
use crate::lists::Shape;
use crate::lists::english::is_function_word;
use crate::lists::reader::Reader;
use crate::lists::row::{SAMPLE, mostly, share, word_count};

/// So many words without any punctuation are no sentence, whatever they are.
const ENDLESS: usize = 60;

/// Whether the text is words with no punctuation and hardly anything that binds them into a phrase.
pub(super) fn is_run(text: &str) -> bool {
    let count = word_count(text);
    count > 1
        && text.chars().all(|c| c.is_alphabetic() || c.is_whitespace() || "'’-".contains(c))
        && (count >= ENDLESS || share(text.split_whitespace(), is_function_word) < 0.15)
}

/// Whether each run in these lines is to be taken word by word.
pub(super) fn separate_words(lines: &[Line], reader: &mut Reader) -> bool {
    let texts: Vec<&str> =
        lines.iter().filter(|line| !line.row.is_heading).filter_map(|line| line.row.only()).take(SAMPLE).collect();
    let runs: Vec<&str> = texts.iter().copied().filter(|text| is_run(text)).collect();
    let Some(example) = runs.first() else { return false };
    let counts: Vec<usize> = runs.iter().map(|run| word_count(run)).collect();
    let mean = counts.iter().sum::<usize>() / counts.len();
    let is_usual = runs.len() * 3 >= texts.len() * 2;
    let english = reader.english;
    let are_pairs = runs.len() > 1
        && mostly(&runs, |run| {
            let words: Vec<&str> = run.split_whitespace().take(SAMPLE).collect();
            mostly(words.windows(2), |pair| english.are_alike(pair[0], pair[1]))
        });
    let is_even = counts.len() > 2 && mean > 3 && counts[..counts.len() - 1].iter().all(|&count| count == counts[0]);
    // Other languages have other words that bind a phrase. "Six slim swans swam south" has a capital alone.
    let is_sentence = |run: &&str| {
        run.starts_with(char::is_uppercase) && !run.split(' ').all(|word| word.starts_with(char::is_uppercase))
    };
    let is_grid = english.is_expected() && (is_even || mean >= 5) && (mean >= 12 || !mostly(&runs, is_sentence));
    let are_words = mean >= ENDLESS || is_usual && (are_pairs || is_grid);
    let likeliest = if are_words { Shape::SingleWords } else { Shape::Phrases };
    reader.settle(likeliest, are_words || is_usual && mean >= 3 && english.is_expected(), example) == Shape::SingleWords
}
