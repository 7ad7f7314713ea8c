//! The two ways to compare frames.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Cause, Error, Result};

/// What the warp compares.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// The phone model's view of each frame, which carries across speakers and microphones.
    #[default]
    Phonetic,
    /// FFT magnitudes, as in Rafałko and Czyżewski's paper.
    Spectral,
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Method> {
        match name.trim().to_ascii_lowercase().as_str() {
            "phonetic" => Ok(Method::Phonetic),
            "spectral" => Ok(Method::Spectral),
            _ => {
                let quoted = format!("{name:?}");
                Err(Cause::UNKNOWN_METHOD.unsupported(&[&&quoted[1..quoted.len() - 1]]))
            }
        }
    }
}
