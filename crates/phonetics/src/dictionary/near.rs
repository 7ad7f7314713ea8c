//! What the writer of an unknown word may have meant.

use std::cmp::Reverse;

use super::file::Entry;

const MAX_EDITS: usize = 2;
const MAX_SUGGESTIONS: usize = 3;

/// The nearest spellings. CMUdict is full of surnames, so a word that the British dictionary lacks counts as further.
pub(super) fn spellings<'a>(word: &str, entries: impl Iterator<Item = Entry<'a>>) -> Vec<String> {
    let typed = word.as_bytes();
    let letters = letter_set(typed);
    let max_edits = MAX_EDITS.min(typed.len() / 2);
    let could_be_near = |entry: &Entry| {
        entry.word.len().abs_diff(typed.len()) <= max_edits
            && (letter_set(entry.word) ^ letters).count_ones() as usize <= 2 * max_edits
    };
    let mut near = Vec::new();
    for entry in entries.filter(could_be_near) {
        let Ok(candidate) = str::from_utf8(entry.word) else { continue };
        let mut edits = strsim::osa_distance(word, candidate);
        // People spell by ear: "elefant".
        if candidate.contains("ph") {
            edits = edits.min(strsim::osa_distance(word, &candidate.replace("ph", "f")));
        }
        if edits <= max_edits {
            let distance =
                2 * edits + 2 * usize::from(entry.british.is_none()) + usize::from(letter_set(entry.word) != letters);
            near.push((distance, Reverse(shared_ends(typed, entry.word)), candidate));
        }
    }
    near.sort_unstable();
    let nearest = near.first().map_or(0, |&(distance, ..)| distance);
    let close_to_nearest = near.iter().take_while(|&&(distance, ..)| distance <= nearest + 1);
    close_to_nearest.take(MAX_SUGGESTIONS).map(|&(.., candidate)| candidate.to_owned()).collect()
}

fn letter_set(word: &[u8]) -> u32 {
    word.iter().fold(0, |set, letter| set | 1 << (letter % 32))
}

/// Slips are rarest at the ends of a word.
fn shared_ends(one: &[u8], other: &[u8]) -> usize {
    let start = one.iter().zip(other).take_while(|(ours, theirs)| ours == theirs).count();
    start + one.iter().rev().zip(other.iter().rev()).take_while(|(ours, theirs)| ours == theirs).count()
}
