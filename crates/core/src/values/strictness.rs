//! How much is asked of a speaker.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Cause, Error, Result};

/// Where the thresholds between verdicts lie. A sound's score is the same at each.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Strictness {
    /// Only plain slips are faults.
    Gentle,
    /// What the accuracy figures are measured at.
    #[default]
    Normal,
    /// A sound must be clearly right to be good.
    Strict,
}

impl Strictness {
    /// The steps by which the thresholds rise.
    pub(crate) fn leniency(self) -> f32 {
        match self {
            Strictness::Gentle => 1.0,
            Strictness::Normal => 0.0,
            Strictness::Strict => -1.0,
        }
    }
}

impl FromStr for Strictness {
    type Err = Error;

    fn from_str(name: &str) -> Result<Strictness> {
        match name.trim().to_ascii_lowercase().as_str() {
            "gentle" => Ok(Strictness::Gentle),
            "normal" => Ok(Strictness::Normal),
            "strict" => Ok(Strictness::Strict),
            _ => Err(Cause::UNKNOWN_STRICTNESS.unsupported(&[&name.escape_debug()])),
        }
    }
}
