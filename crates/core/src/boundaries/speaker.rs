//! What is learned of one speaker's voice.

use serde::{Deserialize, Serialize};

use super::patterns::{SpeakerPatterns, learn_patterns};
use crate::draft::Span;
use crate::values::{Error, Result};

/// Changes with the way patterns are measured, never with the phone model: they do not depend on it.
const VERSION: u32 = 1;

/// One speaker's own patterns, from [`Engine::enrol`](crate::Engine::enrol). They move boundaries, and never change
/// a verdict. Store them with serde; what is stored carries a version, and is checked when it is read.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Speaker {
    version: Version,
    units: Units,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(try_from = "u32")]
struct Version(u32);

impl TryFrom<u32> for Version {
    type Error = String;

    fn try_from(version: u32) -> std::result::Result<Version, String> {
        match version {
            VERSION => Ok(Version(version)),
            _ => Err(format!(
                "the speaker's patterns have version {version}, and this Allomark reads version {VERSION}; update it, or enrol again"
            )),
        }
    }
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(try_from = "Vec<SpeakerPatterns>")]
struct Units(Vec<SpeakerPatterns>);

impl TryFrom<Vec<SpeakerPatterns>> for Units {
    type Error = &'static str;

    fn try_from(units: Vec<SpeakerPatterns>) -> std::result::Result<Units, &'static str> {
        let sound = !units.is_empty() && units.iter().all(SpeakerPatterns::is_sound);
        sound.then_some(Units(units)).ok_or("the speaker's patterns are damaged; enrol again")
    }
}

impl Speaker {
    /// Learns from recordings at 16 kHz, each with its refined spans.
    pub(crate) fn learn(recordings: &[(&[f32], &[Span])]) -> Result<Speaker> {
        let units = learn_patterns(recordings);
        if units.is_empty() {
            return Err(Error::NoSpeech);
        }
        Ok(Speaker { version: Version(VERSION), units: Units(units) })
    }

    pub(crate) fn patterns(&self) -> &[SpeakerPatterns] {
        &self.units.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIRST_VERSION: &str = r#"{"version":1,"units":[{"phone":"T","class":"burst","patterns":[[-9.5,1.25,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.5]]}]}"#;

    fn refusal(file: &str) -> String {
        serde_json::from_str::<Speaker>(file).unwrap_err().to_string()
    }

    #[test]
    fn a_file_of_the_first_version_is_read_and_written_alike() {
        let speaker: Speaker = serde_json::from_str(FIRST_VERSION).unwrap();
        assert_eq!(serde_json::to_string(&speaker).unwrap(), FIRST_VERSION);
    }

    #[test]
    fn another_version_is_named_whatever_follows_it() {
        assert!(refusal(r#"{"version":2,"units":"of another shape"}"#).contains("version 2"));
    }

    #[test]
    fn damaged_patterns_are_refused() {
        assert!(refusal(r#"{"version":1,"units":[]}"#).contains("damaged"));
        assert!(refusal(r#"{"version":1,"units":[{"phone":"T","class":"burst","patterns":[]}]}"#).contains("damaged"));
        assert!(refusal(&FIRST_VERSION.replace("-9.5", "1e30")).contains("damaged"));
        assert!(refusal(&FIRST_VERSION.replace("-9.5,", "")).contains("length"));
    }

    #[test]
    fn nothing_is_learnt_from_nothing() {
        assert_eq!(Speaker::learn(&[]).unwrap_err(), Error::NoSpeech);
    }
}
