//! Where syllables start, by the longest onset that English allows.

use crate::Phone::{self, *};
use crate::Segment;

/// The first consonant of a two-consonant onset, and those that may follow it.
const CLUSTERS: [(Phone, &[Phone]); 13] = [
    (P, &[L, R, Y]),
    (B, &[L, R, Y]),
    (T, &[R, W, Y]),
    (D, &[R, W, Y]),
    (K, &[L, R, W, Y]),
    (G, &[L, R, W, Y]),
    (F, &[L, R, Y]),
    (V, &[Y]),
    (TH, &[R, W, Y]),
    (SH, &[R]),
    (HH, &[W, Y]),
    (M, &[Y]),
    (S, &[P, T, K, F, M, N, L, W, Y]),
];

fn is_onset(consonants: &[Segment]) -> bool {
    match consonants {
        [] => true,
        [only] => only.phone != NG,
        [first, second] => CLUSTERS.iter().any(|(head, next)| *head == first.phone && next.contains(&second.phone)),
        [first, second, _] => first.phone == S && matches!(second.phone, P | T | K) && is_onset(&consonants[1..]),
        _ => false,
    }
}

/// A syllable of a word, as indexes of its segments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Syllable {
    pub start: usize,
    pub vowel: usize,
}

pub(crate) fn syllables(word: &[Segment]) -> Vec<Syllable> {
    let mut found: Vec<Syllable> = Vec::new();
    for vowel in (0..word.len()).filter(|&index| word[index].phone.is_vowel()) {
        let start = found.last().map_or(0, |previous| {
            (previous.vowel + 1..vowel).find(|&start| is_onset(&word[start..vowel])).unwrap_or(vowel)
        });
        found.push(Syllable { start, vowel });
    }
    found
}
