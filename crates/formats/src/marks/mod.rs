//! Files of marks: where each sound of a recording starts and ends.

#[cfg(feature = "full")]
mod columns;
#[cfg(feature = "full")]
mod english;
#[cfg(feature = "full")]
mod lines;
#[cfg(feature = "full")]
mod montreal;
#[cfg(feature = "full")]
mod read;
#[cfg(feature = "full")]
mod sampa;
#[cfg(feature = "full")]
mod textgrid;
#[cfg(feature = "full")]
mod trigraphs;
mod write;

use std::str::FromStr;

use serde::{Deserialize, Serialize};

#[cfg(feature = "full")]
pub use english::as_english;
#[cfg(feature = "full")]
pub use read::read;
pub use write::{write, write_assessment, write_tiers};

use crate::error::refuse;
use crate::{Error, Result};

/// HTK counts time in units of 100 ns.
const HTK_TICKS_A_SECOND: f64 = 1e7;

/// The label that closes a sound before a pause, in the list of sample numbers.
const CLOSING_LABEL: &str = "#";

/// A way of writing marks.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// Praat's TextGrid, in its long form.
    #[default]
    TextGrid,
    /// Rafałko and Czyżewski's list: "allophone, sample number".
    Samples,
    /// An HTK label file.
    Htk,
    /// An Audacity label track.
    Audacity,
}

impl Format {
    /// The usual ending of such a file's name, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Format::TextGrid => "TextGrid",
            Format::Htk => "lab",
            Format::Samples | Format::Audacity => "txt",
        }
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Format> {
        match name.trim().to_ascii_lowercase().as_str() {
            "textgrid" => Ok(Format::TextGrid),
            "samples" => Ok(Format::Samples),
            "htk" => Ok(Format::Htk),
            "audacity" => Ok(Format::Audacity),
            _ => Err(refuse::unknown_format(name)),
        }
    }
}
