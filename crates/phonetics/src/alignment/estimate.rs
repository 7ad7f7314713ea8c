//! Edit costs from counts in aligned transcriptions: the paper's data-driven method.

use std::collections::BTreeMap;

use super::{FULL_COST, Pair, cheapest_alignment};

/// Costs of 1 − P(edit | sound), and 0 for a match. An edit that was never seen costs 1.
#[derive(Clone, Debug, Default)]
pub struct EstimatedCosts {
    sounds: BTreeMap<String, Counts>,
}

#[derive(Clone, Debug, Default)]
struct Counts {
    /// How often the sound was expected or added.
    total: u64,
    dropped: u64,
    added: u64,
    heard_as: BTreeMap<String, u64>,
}

impl EstimatedCosts {
    /// Counts one pair of an alignment that is known to be right.
    pub fn observe(&mut self, expected: Option<&str>, heard: Option<&str>) {
        let Some(sound) = expected.or(heard) else { return };
        let counts = self.sounds.entry(sound.to_owned()).or_default();
        counts.total += 1;
        match (expected, heard) {
            (Some(_), Some(heard)) => *counts.heard_as.entry(heard.to_owned()).or_default() += 1,
            (Some(_), None) => counts.dropped += 1,
            (None, _) => counts.added += 1,
        }
    }

    /// The cost of a pair, from 0 to 1.
    pub fn cost(&self, expected: Option<&str>, heard: Option<&str>) -> f64 {
        if expected == heard {
            return 0.0;
        }
        let Some(counts) = expected.or(heard).and_then(|sound| self.sounds.get(sound)) else { return 1.0 };
        let seen = match (expected, heard) {
            (Some(_), Some(heard)) => counts.heard_as.get(heard).copied().unwrap_or(0),
            (Some(_), None) => counts.dropped,
            (None, _) => counts.added,
        };
        1.0 - seen as f64 / counts.total as f64
    }

    /// Pairs the expected with the heard symbols, in order.
    pub fn align(&self, expected: &[impl AsRef<str>], heard: &[impl AsRef<str>]) -> Vec<Pair> {
        cheapest_alignment(expected.len(), heard.len(), |(ours, theirs)| {
            let cost = self.cost(ours.map(|index| expected[index].as_ref()), theirs.map(|index| heard[index].as_ref()));
            (cost * f64::from(FULL_COST)).round() as u32
        })
    }
}
