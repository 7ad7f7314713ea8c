//! The accents that can be the target.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::Error;

/// A model accent of English.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Accent {
    /// General American.
    #[default]
    Us,
    /// Standard southern British.
    Gb,
}

impl Accent {
    /// `us` or `gb`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Us => "us",
            Self::Gb => "gb",
        }
    }
}

impl fmt::Display for Accent {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Accent {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name.trim().to_lowercase().as_str() {
            "us" | "en-us" => Ok(Self::Us),
            "gb" | "uk" | "en-gb" => Ok(Self::Gb),
            _ => Err(Error::UnknownAccent(name.to_owned())),
        }
    }
}
