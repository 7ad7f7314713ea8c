//! The caller's choices for one assessment.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{Error, Result, Speaker};

/// How to assess. Start from [`Options::default`] and set what differs.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// What a frame is.
    pub method: Method,
    /// The speaker's own patterns, from [`Engine::enrol`](crate::Engine::enrol).
    pub speaker: Option<Speaker>,
}

impl From<Method> for Options {
    fn from(method: Method) -> Options {
        Options { method, ..Options::default() }
    }
}

/// What the warp compares.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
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
            _ => Err(Error::Unsupported(format!("there is no method {name:?}; use phonetic or spectral"))),
        }
    }
}
