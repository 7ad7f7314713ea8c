//! Aligning what was heard with what was expected, after Kocharov, "Phoneme Alignment Using the Information on
//! Phonological Processes in Continuous Speech": an edit distance in which likely edits cost less.

mod estimate;
mod sets;

use std::sync::LazyLock;

pub use self::estimate::EstimatedCosts;
pub use self::sets::SoundSets;
use crate::Segment;

/// An index into the expected sounds and one into the heard; `None` where a sound was added or is missing.
pub type Pair = (Option<usize>, Option<usize>);

/// The cost of an edit that nothing makes likely. Costs are whole numbers, so that ties are exact.
const FULL_COST: u32 = 1000;

/// Pairs the expected with the heard sounds of English, in order.
pub fn compare(expected: &[Segment], heard: &[Segment]) -> Vec<Pair> {
    static ENGLISH: LazyLock<SoundSets> = LazyLock::new(SoundSets::english);
    let names = |segments: &[Segment]| segments.iter().map(Segment::to_string).collect::<Vec<_>>();
    ENGLISH.align(&names(expected), &names(heard))
}

/// The cheapest alignment, given the cost of each pair. Of equally cheap ones, it pairs sounds as early as it can.
fn cheapest_alignment(expected: usize, heard: usize, cost: impl Fn(Pair) -> u32) -> Vec<Pair> {
    let width = heard + 1;
    let mut cost_to_end = vec![0; (expected + 1) * width];
    let after = |(row, column): (usize, usize), pair: Pair| {
        (row + usize::from(pair.0.is_some()), column + usize::from(pair.1.is_some()))
    };
    let best_step = |cost_to_end: &[u32], at: (usize, usize)| {
        let (ours, theirs) = (Some(at.0).filter(|&row| row < expected), Some(at.1).filter(|&column| column < heard));
        let steps = [(ours, theirs), (ours, None), (None, theirs)].into_iter().filter(|&pair| pair != (None, None));
        let total = |pair| {
            let (row, column) = after(at, pair);
            cost(pair) + cost_to_end[row * width + column]
        };
        steps.map(|pair| (total(pair), pair)).min_by_key(|&(total, _)| total)
    };
    for cell in (0..cost_to_end.len()).rev() {
        cost_to_end[cell] = best_step(&cost_to_end, (cell / width, cell % width)).map_or(0, |(total, _)| total);
    }
    let (mut at, mut pairs) = ((0, 0), Vec::new());
    while let Some((_, pair)) = best_step(&cost_to_end, at) {
        at = after(at, pair);
        pairs.push(pair);
    }
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;

    fn naive_cost(row: usize, column: usize, size: (usize, usize), cost: &impl Fn(Pair) -> u32) -> u32 {
        let (has_row, has_column) = (row < size.0, column < size.1);
        let replace = (has_row && has_column)
            .then(|| cost((Some(row), Some(column))) + naive_cost(row + 1, column + 1, size, cost));
        let drop = has_row.then(|| cost((Some(row), None)) + naive_cost(row + 1, column, size, cost));
        let add = has_column.then(|| cost((None, Some(column))) + naive_cost(row, column + 1, size, cost));
        [replace, drop, add].into_iter().flatten().min().unwrap_or(0)
    }

    #[test]
    fn the_alignment_is_as_cheap_as_an_exhaustive_search_finds() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let size = (random.usize(0..6), random.usize(0..6));
            let table: Vec<u32> = (0..49).map(|_| random.u32(0..10)).collect();
            let cost = |(row, column): Pair| table[row.unwrap_or(6) * 7 + column.unwrap_or(6)];
            let pairs = cheapest_alignment(size.0, size.1, cost);
            assert_eq!(pairs.iter().copied().map(cost).sum::<u32>(), naive_cost(0, 0, size, &cost));
            assert!(pairs.iter().filter_map(|pair| pair.0).eq(0..size.0));
            assert!(pairs.iter().filter_map(|pair| pair.1).eq(0..size.1));
        }
    }
}
