//! Choosing among takes.

use serde::{Deserialize, Serialize};

use crate::{Error, Result, Seconds, Take};

/// How one take compares with the other takes of its word.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ranking {
    /// Its place: 0 is the best.
    pub rank: usize,
    /// Whether it should serve as a reference. The best take always does.
    pub kept: bool,
    /// Its allophones that failed a test.
    pub rejected: Vec<Rejection>,
    /// The mean selection coefficient of its allophones, from 0 (typical) to 1.
    pub coefficient: f64,
}

/// An allophone that is too unlike the other copies of it. Displays as a sentence for a teacher.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rejection {
    /// An index into the take's marks.
    pub sound: usize,
    /// That mark's label.
    pub label: String,
    /// The test that it failed.
    pub criterion: Criterion,
    /// Its relative error, with a sign: 0.9 is 90% more than expected.
    pub error: f64,
}

/// The paper's two tests.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Criterion {
    /// Formula 1: its duration against the reference's.
    Duration,
    /// Formula 2: its matching cost against the average.
    Cost,
}

/// The most typical copy of one allophone.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Example {
    /// The allophone in IPA, or the label where it is no English phone.
    pub allophone: String,
    /// Its phone in ARPAbet without stress, or the label.
    pub phone: String,
    /// An index into the takes.
    pub take: usize,
    /// An index into that take's marks.
    pub sound: usize,
    /// Where it starts in the take.
    pub start: Seconds,
    /// Where it ends.
    pub end: Seconds,
}

impl std::fmt::Display for Rejection {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}", self.label)
    }
}

/// One ranking for each of `takes`.
pub fn rank_takes(_takes: &[Take], _references: &[Take]) -> Result<Vec<Ranking>> {
    Err(Error::NoReferences)
}

/// The best example of each allophone.
pub fn best_examples(_takes: &[Take], _accent: allomark_phonetics::Accent) -> Result<Vec<Example>> {
    Err(Error::NoReferences)
}
