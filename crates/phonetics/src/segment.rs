//! A phone with its stress.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::{Accent, Articulation, Error, Phone, Quality};

/// The stress of a vowel; `stress as u8` is its ARPAbet digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Stress {
    /// ARPAbet's 0.
    Unstressed,
    /// ARPAbet's 1.
    Primary,
    /// ARPAbet's 2.
    Secondary,
}

impl Stress {
    pub(crate) const ALL: [Stress; 3] = [Self::Unstressed, Self::Primary, Self::Secondary];
}

/// One sound of a transcription. It is written and parsed as ARPAbet: `TH`, `IY1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Segment {
    /// The phoneme.
    pub phone: Phone,
    /// `None` for a consonant, and for a vowel whose stress was not given.
    pub stress: Option<Stress>,
}

impl Segment {
    /// The phoneme's IPA symbol, with the weak vowels of unstressed syllables: `AH0` is ə.
    pub fn ipa(self, accent: Accent) -> &'static str {
        match (self.phone, self.is_unstressed(), accent) {
            (Phone::AH, true, _) | (Phone::ER, true, Accent::Gb) => "ə",
            (Phone::ER, true, Accent::Us) => "ɚ",
            (Phone::IY, true, _) => "i",
            (Phone::UW, true, _) => "u",
            _ => self.phone.ipa(accent),
        }
    }

    /// Its name in a learner's chart of sounds: the phone's, but `AX` for schwa, which is taught as a sound of its own.
    pub fn chart_name(self) -> &'static str {
        if self.is_schwa() { "AX" } else { self.phone.name() }
    }

    /// How it is made in the accent: as its phone, but schwa at the very middle of the vowel chart.
    pub fn articulation(self, accent: Accent) -> Articulation {
        let plain = self.phone.articulation(accent);
        let middle = Quality { height: 0.5, backness: 0.5, rounded: false };
        if self.is_schwa() { Articulation { vowel: Some(middle), ..plain } } else { plain }
    }

    fn is_schwa(self) -> bool {
        self.phone == Phone::AH && self.is_unstressed()
    }

    /// Whether this is a vowel marked with primary or secondary stress.
    pub fn is_stressed(self) -> bool {
        matches!(self.stress, Some(Stress::Primary | Stress::Secondary))
    }

    /// Whether this is a vowel marked as unstressed.
    pub fn is_unstressed(self) -> bool {
        self.stress == Some(Stress::Unstressed)
    }

    /// Whether both are the same phone, with the same stress where both give one.
    pub fn agrees_with(self, other: Segment) -> bool {
        self.phone == other.phone && (self.stress.is_none() || other.stress.is_none() || self.stress == other.stress)
    }
}

impl From<Phone> for Segment {
    fn from(phone: Phone) -> Self {
        Self { phone, stress: None }
    }
}

impl fmt::Display for Segment {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.phone.name())?;
        self.stress.map_or(Ok(()), |stress| write!(formatter, "{}", stress as u8))
    }
}

impl FromStr for Segment {
    type Err = Error;

    /// Reads one ARPAbet symbol in either case, or the weak vowels `AX`, `AXR` and `IX` of its longer form.
    fn from_str(symbol: &str) -> Result<Self, Error> {
        const WEAK_VOWELS: [(&str, Phone); 3] = [("AX", Phone::AH), ("AXR", Phone::ER), ("IX", Phone::IH)];
        let (name, stress) = match symbol.as_bytes().last() {
            Some(digit @ b'0'..=b'2') => (&symbol[..symbol.len() - 1], Some(Stress::ALL[usize::from(digit - b'0')])),
            _ => (symbol, None),
        };
        if let Some(&(_, phone)) = WEAK_VOWELS.iter().find(|(weak, _)| weak.eq_ignore_ascii_case(name)) {
            return Ok(Self { phone, stress: Some(Stress::Unstressed) });
        }
        Phone::from_name(name)
            .filter(|phone| stress.is_none() || phone.is_vowel())
            .map(|phone| Self { phone, stress })
            .ok_or_else(|| Error::UnknownPhone(symbol.to_owned()))
    }
}
