//! First boundaries for labels that have no marked recording to follow, for a teacher to correct.

use std::array;
use std::ops::Range;

use crate::listen::model::{EMBEDDING, Embedding};

/// How many frames a boundary may lie from its place in an even split, at most.
const REACH: usize = 30;

/// The cost of a sound that is twice or half as long as the mean, in frames' worth of complete unlikeness.
const UNEVEN: f32 = 0.5;

/// Splits frames into `count` runs that are each as steady as can be, and not far from equal in length.
/// There must be at least as many frames as runs.
pub(crate) fn steady_runs(frames: &[Embedding], count: usize) -> Vec<Range<usize>> {
    let mut sums = vec![[0.0_f32; EMBEDDING]];
    for frame in frames {
        let before = sums[sums.len() - 1];
        sums.push(array::from_fn(|axis| before[axis] + frame[axis]));
    }
    let mean_length = frames.len() as f32 / count as f32;
    let cost = |start: usize, end: usize| {
        // Frames have unit length, so this is the sum of their distances from their mean direction.
        let resultant = sums[end].iter().zip(sums[start]).map(|(end, start)| (end - start).powi(2)).sum::<f32>().sqrt();
        let length = (end - start) as f32;
        length - resultant + UNEVEN * (length / mean_length).log2().powi(2)
    };
    let places = |boundary: usize| {
        let even = boundary * frames.len() / count;
        let reach = if boundary == count { 0 } else { REACH };
        even.saturating_sub(reach).max(boundary)..(even + reach).min(frames.len() - (count - boundary)) + 1
    };
    // For each boundary, its possible places, each with the least cost so far and the index of the place before.
    let mut stages = vec![vec![(0, 0.0, 0)]];
    for boundary in 1..=count {
        let best = |end: usize| {
            let starts = stages[boundary - 1].iter().enumerate().filter(|(_, (start, ..))| *start < end);
            let totals = starts.map(|(from, &(start, total, _))| (end, total + cost(start, end), from));
            totals.min_by(|a, b| a.1.total_cmp(&b.1))
        };
        stages.push(places(boundary).filter_map(best).collect());
    }
    let (mut runs, mut index) = (Vec::with_capacity(count), 0);
    for pair in stages.windows(2).rev() {
        let (end, _, from) = pair[1][index];
        runs.push(pair[0][from].0..end);
        index = from;
    }
    runs.reverse();
    runs
}

#[cfg(test)]
mod tests {
    use super::*;

    fn frames(lengths: &[usize]) -> Vec<Embedding> {
        let run = |(sound, &length)| vec![array::from_fn(|axis| f32::from(axis == sound % EMBEDDING)); length];
        lengths.iter().enumerate().flat_map(run).collect()
    }

    #[test]
    fn boundaries_fall_where_the_sound_changes() {
        assert_eq!(steady_runs(&frames(&[6, 25, 9, 14]), 4), [0..6, 6..31, 31..40, 40..54]);
    }

    #[test]
    fn any_number_of_runs_covers_the_frames() {
        for (length, count) in [(1, 1), (7, 7), (8, 7), (200, 1), (200, 3), (500, 120)] {
            let runs = steady_runs(&frames(&[length]), count);
            assert_eq!((runs.len(), runs[0].start, runs[count - 1].end), (count, 0, length));
            assert!(runs.iter().all(|run| !run.is_empty()) && runs.windows(2).all(|pair| pair[0].end == pair[1].start));
        }
    }
}
