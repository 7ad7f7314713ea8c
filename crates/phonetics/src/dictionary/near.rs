//! What the writer of an unknown word may have meant: words that few slips lead from, the commonest first.

use super::file::{EVERYDAY, Entry};

const MAX_EDITS: usize = 2;
const MAX_SUGGESTIONS: usize = 3;
const LONGEST: usize = 24;

// The costs of slips, in ranks: a slip of cost 9 is outweighed by a word that is a thousand times as common.
// They are set by judgement, not fitted.
const TRIPLING: u8 = 1;
const DOUBLING: u8 = 5;
const SWAP: u8 = 6;
const OMISSION: u8 = 7;
const SAME_SOUND: u8 = 7;
const OTHER_VOWEL: u8 = 8;
const STRAY_KEY: u8 = 9;
const ANY_LETTER: u8 = 12;
const NAME: i32 = 5;
const OTHER_INITIAL: i32 = 4;
/// How much worse than the first a later suggestion may be.
const SPREAD: i32 = 5;

/// The words that may be suggested, by their length.
pub(crate) struct Spellings {
    by_length: Vec<Vec<Candidate>>,
    letters: Vec<u8>,
}

struct Candidate {
    set: u32,
    start: u32,
    rank: u8,
    is_name: bool,
}

#[derive(Default)]
pub(crate) struct Near {
    pub suggestions: Vec<String>,
    /// The rank of the word that was probably meant, if this is probably a typing mistake.
    pub meant: Option<u8>,
}

impl Spellings {
    pub(super) fn index<'a>(entries: impl Iterator<Item = Entry<'a>>) -> Spellings {
        let mut index = Spellings { by_length: (0..=LONGEST).map(|_| Vec::new()).collect(), letters: Vec::new() };
        for entry in entries {
            let is_common = if entry.is_name() { entry.rank > EVERYDAY } else { entry.rank > 0 };
            let is_plain = || entry.word.iter().all(|letter| matches!(letter, b'a'..=b'z' | b'\''));
            if is_common && !entry.is_unfit && entry.word.len() <= LONGEST && is_plain() {
                let (set, start) = (letter_set(entry.word), index.letters.len() as u32);
                let candidate = Candidate { set, start, rank: entry.rank, is_name: entry.is_name() };
                index.by_length[entry.word.len()].push(candidate);
                index.letters.extend(entry.word);
            }
        }
        index
    }

    pub fn near(&self, headword: &str) -> Near {
        let typed = headword.as_bytes();
        if !headword.is_ascii() || typed.len() > LONGEST {
            return Near::default();
        }
        // The shorter a word, the more real words lie near it by chance.
        let (likely, most) = match typed.len() {
            0..=1 => return Near::default(),
            2..=4 => (OMISSION, ANY_LETTER),
            5 => (OMISSION, SWAP + OTHER_VOWEL),
            6 => (STRAY_KEY, 2 * OTHER_VOWEL),
            7 => (2 * OMISSION, 2 * STRAY_KEY),
            _ => (2 * OTHER_VOWEL, ANY_LETTER + OTHER_VOWEL),
        };
        let likely = if typed.iter().any(|&letter| is_vowel(letter)) { likely } else { likely.max(STRAY_KEY) };
        let set = letter_set(typed);
        let mut near = Near::default();
        let mut found: Vec<(i32, &[u8])> = Vec::new();
        for length in typed.len().saturating_sub(MAX_EDITS).max(1)..=LONGEST.min(typed.len() + MAX_EDITS) {
            // Letters that must be added or dropped leave fewer edits for the others.
            let spare = |longer: usize, shorter: usize| MAX_EDITS - longer.saturating_sub(shorter);
            let (new, lost) = (spare(typed.len(), length), spare(length, typed.len()));
            let may_be_near = |one: &&Candidate| has_at_most(one.set & !set, new) && has_at_most(set & !one.set, lost);
            for candidate in self.by_length[length].iter().filter(may_be_near) {
                let word = &self.letters[candidate.start as usize..][..length];
                let Some(cost) = slips(word, typed, most) else { continue };
                if cost <= likely && candidate.rank >= EVERYDAY && !candidate.is_name {
                    near.meant = near.meant.max(Some(candidate.rank));
                }
                let doubts = NAME * i32::from(candidate.is_name) + OTHER_INITIAL * i32::from(word[0] != typed[0]);
                let score = i32::from(cost) + doubts - i32::from(candidate.rank);
                found.insert(found.partition_point(|&(other, _)| other <= score), (score, word));
                found.truncate(MAX_SUGGESTIONS);
            }
        }
        let close_to_best = found.iter().take_while(|(score, _)| *score <= found[0].0 + SPREAD);
        near.suggestions = close_to_best.map(|(_, word)| String::from_utf8_lossy(word).into_owned()).collect();
        near
    }
}

fn letter_set(word: &[u8]) -> u32 {
    word.iter().fold(0, |set, letter| set | 1 << (letter % 32))
}

fn has_at_most(set: u32, count: usize) -> bool {
    let without_one = |set: u32| set & set.wrapping_sub(1);
    [set, without_one(set), without_one(without_one(set))][count] == 0
}

fn is_vowel(letter: u8) -> bool {
    matches!(letter, b'a' | b'e' | b'i' | b'o' | b'u' | b'y')
}

/// The cost of the cheapest slips that turn one word into the other, if it is no more than `most`.
fn slips(meant: &[u8], typed: &[u8], most: u8) -> Option<u8> {
    let mut costs = [[u8::MAX / 2; LONGEST + 1]; LONGEST + 1];
    costs[0][0] = 0;
    let is_doubled = |word: &[u8], end: usize| end > 1 && word[end - 1] == word[end - 2];
    let mut least_before = 0;
    for row in 0..=meant.len() {
        let mut least = u8::MAX;
        for column in row.saturating_sub(MAX_EDITS)..=typed.len().min(row + MAX_EDITS) {
            let mut cost = costs[row][column];
            if row > 0 {
                cost = cost.min(costs[row - 1][column] + if is_doubled(meant, row) { DOUBLING } else { OMISSION });
            }
            if column > 0 {
                let added = match (is_doubled(typed, column), is_doubled(typed, column - 1)) {
                    (true, true) => TRIPLING,
                    (true, false) => DOUBLING,
                    _ => STRAY_KEY,
                };
                cost = cost.min(costs[row][column - 1] + added);
            }
            if row > 0 && column > 0 {
                let (right, wrong) = (meant[row - 1], typed[column - 1]);
                cost = cost.min(costs[row - 1][column - 1] + replacement(right, wrong));
                if row > 1 && column > 1 && right == typed[column - 2] && wrong == meant[row - 2] {
                    cost = cost.min(costs[row - 2][column - 2] + SWAP);
                }
                // People spell by ear: "elefant".
                if row > 1 && wrong == b'f' && right == b'h' && matches!(meant[row - 2], b'p' | b'g') {
                    cost = cost.min(costs[row - 2][column - 1] + DOUBLING);
                }
            }
            costs[row][column] = cost;
            least = least.min(cost);
        }
        // A swap steps over one row.
        if least > most && least_before + DOUBLING > most {
            return None;
        }
        least_before = least;
    }
    Some(costs[meant.len()][typed.len()]).filter(|&cost| cost <= most)
}

fn replacement(right: u8, wrong: u8) -> u8 {
    /// Each letter's place on the keyboard, counted along the rows with a gap between them.
    const KEYS: [u8; 26] =
        [20, 44, 42, 22, 2, 23, 24, 25, 7, 26, 27, 28, 46, 45, 8, 9, 0, 3, 21, 4, 6, 43, 1, 41, 5, 40];
    let key = |letter: u8| KEYS.get(usize::from(letter.wrapping_sub(b'a'))).copied().unwrap_or(u8::MAX);
    match (right.min(wrong), right.max(wrong)) {
        _ if right == wrong => 0,
        (b'c', b'k' | b's') | (b's', b'z') | (b'g', b'j') | (b'i', b'y') => SAME_SOUND,
        _ if is_vowel(right) && is_vowel(wrong) => OTHER_VOWEL,
        _ if key(right).abs_diff(key(wrong)) == 1 => STRAY_KEY,
        _ => ANY_LETTER,
    }
}
